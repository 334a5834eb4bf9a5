import { broken } from './faults';

/** Characters, as what goes between the brackets of a JavaScript class. */
export interface CharacterSet {
  members: string;
  negated: boolean;
}

/** Members without PHP's `u` flag, then with it where they differ. */
type Members = readonly [ascii: string, unicode?: string];

const DIGIT: Members = ['\\d', '\\p{Nd}'];
const WORD: Members = ['\\w', '\\p{L}\\p{N}_'];
const SPACE: Members = ['\\t-\\r ', '\\t-\\r\\x85\\u180e\\p{Z}'];
const BLANK: Members = ['\\t ', '\\t\\u180e\\p{Zs}'];
const ALPHANUMERIC: Members = ['A-Za-z\\d', '\\p{L}\\p{N}'];
const VISIBLE = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}';

const SHORTHANDS = { d: DIGIT, w: WORD, s: SPACE, h: BLANK, v: ['\\n-\\r', '\\n-\\r\\x85\\u2028\\u2029'] } as const;

const POSIX_CLASSES: Record<string, Members> = {
  alnum: ALPHANUMERIC,
  alpha: ['A-Za-z', '\\p{L}'],
  ascii: ['\\x00-\\x7f'],
  blank: BLANK,
  cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  digit: DIGIT,
  graph: ['!-~', VISIBLE],
  lower: ['a-z', '\\p{Ll}'],
  print: [' -~', `${VISIBLE}\\p{Zs}`],
  punct: ['!-/:-@[-`{-~', '\\p{P}$+<=>^`|~'],
  space: SPACE,
  upper: ['A-Z', '\\p{Lu}'],
  word: WORD,
  xdigit: ['\\dA-Fa-f'],
};

const PCRE_PROPERTIES = new Map([
  ['Xan', ALPHANUMERIC],
  ['Xps', SPACE],
  ['Xsp', SPACE],
  ['Xwd', WORD],
]);

function setOf([ascii, unicode = ascii]: Members, isUnicode: boolean, negated: boolean): CharacterSet {
  return { members: isUnicode ? unicode : ascii, negated };
}

/** The set for `\d`, `\w`, `\s`, `\h` or `\v`; a capital letter negates it. */
export function shorthandSet(letter: string, isUnicode: boolean): CharacterSet {
  const lower = letter.toLowerCase() as keyof typeof SHORTHANDS;
  return setOf(SHORTHANDS[lower], isUnicode, letter !== lower);
}

/** The set for `[:name:]`. */
export function posixSet(name: string, isUnicode: boolean, negated: boolean): CharacterSet {
  if (!Object.hasOwn(POSIX_CLASSES, name)) broken(`an unknown class [:${name}:]`, 'Use one such as [:alpha:]');
  return setOf(POSIX_CLASSES[name] as Members, isUnicode, negated);
}

/** The set for `\p{name}`: a category, a script or a binary property. */
export function propertySet(name: string, negated: boolean): CharacterSet {
  const [, scriptPrefix, bare = ''] = /^(?:(sc|script)[:=]|(?:scx|script_?extensions)[:=])?(.*)/is.exec(name) ?? [];
  // PHP ignores the case of a name; JavaScript does not.
  const titled = bare.replace(/[a-z]+/gi, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase());
  const special = PCRE_PROPERTIES.get(titled);
  if (special) return setOf(special, true, negated);

  const script = `${scriptPrefix ? 'sc' : 'scx'}=${titled}`;
  const property = /^L[&c]$/.test(titled) ? 'LC' : [bare, titled, script].find(isProperty);
  if (!property)
    broken(`an unknown property \\p{${name}}`, 'Use a category such as \\p{L} or a script such as \\p{Han}');
  return { members: `\\p{${property}}`, negated };
}

function isProperty(name: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${name}}`, 'u'));
  } catch {
    return false;
  }
}

/** A JavaScript atom that matches one character of the set. */
export function setSource({ members, negated }: CharacterSet): string {
  if (/^\\(?:[dw]|p\{[^}]*\})$/.test(members) && !negated) return members;
  return `[${negated ? '^' : ''}${members}]`;
}
