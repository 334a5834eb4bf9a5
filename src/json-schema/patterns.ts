// A JSON Schema pattern has no flags and is read in Unicode mode. A RegExp is exported only if it means the same there.

/** A class, an escape, a quantifier, the opening of a group, or one character. */
const TOKEN =
  /\[(?:\\.|[^\\\]])*\]|\\(?:[pPu]\{[^}]*\}|u.{4}|x..|c.|k<[^>]*>|\d+|.)|(?:[*+?]|\{[\d,]+\})\??|\((?:\?(?:<?[=!]|<[^>]*>|:))?|./gsu;
const BACK_REFERENCE = /^\\[1-9k]/;
const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz';
const UPPER_CASE = LOWER_CASE.toUpperCase();

/** Whether a token matches one character. */
const isAtom = (token: string): boolean => !/^(?:[()|^$*+?{]|\\[bBk1-9])/.test(token);

const matches = (atom: string, flags: string, text: string): boolean => new RegExp(`^${atom}$`, flags).test(text);

/** Whether, outside Unicode mode, a token matches half of a character such as an emoji. */
const isWide = (token: string): boolean => isAtom(token) && matches(token, '', '\ud83d');

/** Whether the token at `at` repeats freely up to something that cannot be inside a character. */
function takesWholeCharacters(tokens: readonly string[], at: number): boolean {
  const [quantifier = '', ...rest] = tokens.slice(at + 1);
  const [next = '$', afterNext = ''] = rest.filter((token) => token !== ')');
  const isBoundary = next === '$' || (isAtom(next) && !isWide(next) && !/^(?:[*?]|\{0)/.test(afterNext));
  return /^[*+]/.test(quantifier) && isBoundary;
}

function isAnchored(tokens: readonly string[]): boolean {
  let depth = 0;
  const hasOuterChoice = tokens.some((token) => {
    depth += Number(token.startsWith('(')) - Number(token === ')');
    return depth === 0 && token === '|';
  });
  return tokens[0] === '^' && !hasOuterChoice;
}

/** Whether a pattern that counts UTF-16 units gives the same verdicts when it counts code points. */
function survivesUnicodeMode(tokens: readonly string[]): boolean {
  const has = (kind: RegExp): boolean => tokens.some((token) => kind.test(token));
  if (has(/\\[pP]|\\u\{|\\u[dD][89a-fA-F]|[\u{d800}-\u{dfff}\u{10000}-\u{10ffff}]/u)) return false;
  // These hold between the halves of a character, where an unanchored search also looks.
  if (has(/^(?:\\B|\(\?<?!)/) && !isAnchored(tokens)) return false;
  if (!tokens.some(isWide)) return true;
  if (has(BACK_REFERENCE) || has(/^\(\?<[=!]/)) return false;
  return tokens.every(
    (token, at) =>
      !isWide(token) || (matches(token, 'u', '😀') && (tokens.length === 1 || takesWholeCharacters(tokens, at))),
  );
}

function inBothCases(token: string): string {
  if (!isAtom(token)) return token;
  const letters = [...LOWER_CASE, ...UPPER_CASE]
    .filter((letter) => matches(token, 'i', letter) !== matches(token, '', letter))
    .join('')
    .replace(LOWER_CASE, 'a-z')
    .replace(UPPER_CASE, 'A-Z');
  if (letters === '') return token;
  if (!token.startsWith('[')) return `[${token}${letters}]`;
  return token.replace(/^(\[\^?)(-?)/, (_, opening, hyphen) => `${opening}${letters}${hyphen && '\\-'}`);
}

/** Only among ASCII letters, and outside Unicode mode, does each letter have just one other case. */
function canSpellOutCase(tokens: readonly string[], { unicode, source }: RegExp): boolean {
  return !unicode && !/[^ -~]|\\u|\\x[^0-7]/.test(source) && !tokens.some((token) => BACK_REFERENCE.test(token));
}

function compilesInUnicodeMode(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** The `pattern` keyword that passes the same texts as a RegExp, if there is one. */
export function toPattern(regExp: RegExp): { pattern: string } | undefined {
  const { source, flags } = regExp;
  if (flags.includes('v') || !compilesInUnicodeMode(source)) return undefined;
  let tokens = [...source.matchAll(TOKEN)].map(([token]) => (regExp.dotAll && token === '.' ? '[\\s\\S]' : token));
  if (regExp.multiline && tokens.some((token) => token === '^' || token === '$')) return undefined;
  if (regExp.sticky) tokens = ['^', '(?:', ...tokens, ')'];
  if (!regExp.unicode && !survivesUnicodeMode(tokens)) return undefined;
  if (regExp.ignoreCase && !canSpellOutCase(tokens, regExp)) return undefined;
  return { pattern: (regExp.ignoreCase ? tokens.map(inBothCases) : tokens).join('') };
}

/** A pattern for any of the texts, taken literally. */
export function anyLiteral(texts: readonly string[]): string {
  const choice = texts.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|');
  return texts.length > 1 ? `(?:${choice})` : choice;
}
