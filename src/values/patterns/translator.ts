import { readCharacter } from './characters';
import { broken, unsupported } from './faults';
import type { Scanner } from './scanner';
import { setSource, shorthandSet } from './sets';

const UNSUPPORTED: readonly (readonly [token: RegExp, feature: string])[] = [
  [/^\(\?>/, 'an atomic group'],
  [/^(?:\(\?(?:R|[+-]?\d|&|P>)|\\g[<'])/, 'recursion'],
  [/^\(\?\(/, 'a conditional'],
  [/^\(\?\|/, 'a branch reset'],
  [/^\(\?C/, 'a callout'],
  [/^\(\*/, 'a control verb'],
  [/^\\K/, 'a match reset'],
  [/^\\X/, 'grapheme matching'],
  [/^\\C/, 'byte matching'],
];

const QUANTIFIER = /^(?:[*+?]|\{(\d+)(?:,(\d*))?\})/;
// Older versions of PHP read these as text, newer ones as quantifiers.
const AMBIGUOUS_QUANTIFIER = /^\{(?=[ ,]*\d) *(?:\d+ *)?(?:, *(?:\d+ *)?)?\}/;
const REFERENCE = /^(?:\\g(-?\d+)|\\[gk]\{(-?\w+)\}|\\k<(\w+)>|\\k'(\w+)'|\(\?P=(\w+)\)|\\([1-9])(?!\d))/;
const MAX_DEPTH = 250;

/** Rewrites the structure of a PHP pattern (choices, groups, repeats and anchors) as JavaScript source. */
export class Translator {
  /** Each capturing group's name, or `undefined`, in order. */
  private readonly groups: (string | undefined)[] = [];
  /** The groups that are sure to have matched at this point. */
  private readonly matched: number[] = [];
  private depth = 0;

  constructor(private readonly scanner: Scanner) {}

  translate(): string {
    const source = this.choice();
    if (this.scanner.rest) broken('a ) that closes nothing', 'Remove it, or write \\)');
    return source;
  }

  private choice(): string {
    const matchedBefore = this.matched.length;
    let source = this.sequence();
    while (this.scanner.take(/^\|/)) {
      this.matched.length = matchedBefore;
      source += `|${this.sequence()}`;
      this.matched.length = matchedBefore;
    }
    return source;
  }

  private sequence(): string {
    const { scanner } = this;
    let source = '';
    for (scanner.skipIgnored(); /^[^|)]/.test(scanner.rest); scanner.skipIgnored()) {
      const options = scanner.take(/^\(\?([imsxU]*)(?:-([imsxU]*))?\)/);
      if (options) this.setOptions(options);
      else source += this.anchor() ?? this.repeatedAtom();
    }
    return source;
  }

  private setOptions([text, on = '', off = '']: RegExpExecArray): void {
    const { scanner } = this;
    const ignoredCase = scanner.has('i');
    if (on.includes('xx')) unsupported('the xx option');
    scanner.flags = [...(scanner.flags + on)].filter((flag) => !off.includes(flag)).join('');
    if (scanner.has('i') !== ignoredCase) {
      unsupported(`a case option for one part, ${text}`, 'Use the i flag, or classes such as [Aa]');
    }
  }

  private anchor(): string | undefined {
    const { scanner } = this;
    const token = scanner.take(/^(?:[$^]|\\[ABGZbz])/)?.[0];
    switch (token) {
      // JavaScript's own m flag would also end a line at CR, U+2028 and U+2029.
      case '^':
        return scanner.has('m') ? '(?:^|(?<=\\n)(?!$))' : '^';
      case '$':
        return scanner.has('m') ? '(?=\\n|$)' : '$';
      case '\\A':
      case '\\G':
        return '^';
      case '\\z':
        return '$';
      case '\\Z':
        return '(?=\\n?$)';
      default:
        return token && scanner.has('u') ? unicodeBoundary(token) : token;
    }
  }

  private repeatedAtom(): string {
    const { scanner } = this;
    const matchedBefore = this.matched.length;
    const atom = this.atom();
    scanner.skipIgnored();
    const [quantifier, min, max] = scanner.take(QUANTIFIER) ?? [];
    if (!quantifier) return atom;

    if (max && Number(max) < Number(min)) broken(`a quantifier ${quantifier} that runs backwards`, 'Swap its numbers');
    if (quantifier !== '+' && !Number(min)) this.matched.length = matchedBefore;
    scanner.skipIgnored();
    if (scanner.take(/^\+/)) unsupported(`a possessive quantifier, ${quantifier}+`, 'Remove the last +');
    const isLazy = (scanner.take(/^\?/) !== null) !== scanner.has('U');
    const isLookaround = /^\(\?<?[=!]/.test(atom);
    return (isLookaround ? `(?:${atom})` : atom) + quantifier + (isLazy ? '?' : '');
  }

  private atom(): string {
    const { scanner } = this;
    for (const [token, feature] of UNSUPPORTED) {
      const found = scanner.take(token);
      if (found) unsupported(`${feature}, ${found[0]}`);
    }
    const stray = scanner.take(QUANTIFIER);
    if (stray) broken(`a quantifier ${stray[0]} with nothing to repeat`, 'Remove it, or escape it');
    const ambiguous = scanner.take(AMBIGUOUS_QUANTIFIER);
    if (ambiguous) broken(`an ambiguous ${ambiguous[0]}`, 'Give a minimum and no spaces, as in {0,3}, or write \\{');

    if (scanner.take(/^\./)) return scanner.has('s') ? '[^]' : '[^\\n]';
    if (scanner.take(/^\\N(?!\{\D)/)) return '[^\\n]';
    if (scanner.take(/^\\R/)) return `(?:\\r\\n|(?!\\r\\n)${setSource(shorthandSet('v', scanner.has('u')))})`;
    return this.reference() ?? (scanner.take(/^\(/) ? this.group() : readCharacter(scanner));
  }

  private reference(): string | undefined {
    const { scanner, groups } = this;
    // From \10 on, a number is an octal character code unless it can be a group.
    const digits = /^\\([1-9]\d+)/.exec(scanner.rest)?.[1];
    const isGroup = digits && (Number(digits) <= groups.length || /^[89]/.test(digits));
    const match = scanner.take(isGroup ? /^\\(\d+)/ : REFERENCE);
    if (!match) return undefined;

    const target = match.slice(1).join('');
    const position = /^-?\d+$/.test(target) ? Number(target) : groups.indexOf(target) + 1;
    const group = position < 0 ? groups.length + 1 + position : position;
    // PHP fails a reference to a group that took no part; JavaScript lets it match nothing.
    if (!this.matched.includes(group)) {
      unsupported(
        `PHP's handling of a back-reference, ${match[0]}, to a group that may not have matched`,
        'Refer to an earlier group that always matches, such as (a?) for (a)?',
      );
    }
    return `(?:\\${group})`;
  }

  private group(): string {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    const matchedBefore = this.matched.length;
    if (++this.depth > MAX_DEPTH) broken(`groups more than ${MAX_DEPTH} deep`, 'Flatten it');
    const opening = this.groupOpening();
    const number = this.groups.length;
    const body = this.choice();
    if (!scanner.take(/^\)/)) broken('a ( that is never closed', 'Add a ), or write \\(');

    if (opening === '') this.matched.push(number);
    if (opening.endsWith('!')) this.matched.length = matchedBefore;
    scanner.flags = outerFlags;
    this.depth--;
    return `(${opening}${body})`;
  }

  /** What follows the `(` in JavaScript. Names are dropped, since references go by number. */
  private groupOpening(): string {
    const { scanner, groups } = this;
    const lookaround = scanner.take(/^\?<?[=!]/);
    if (lookaround) return lookaround[0];

    const options = scanner.take(/^\?([imsxU]*)(?:-([imsxU]*))?:/);
    if (options) {
      this.setOptions(options);
      return '?:';
    }
    const named = scanner.take(/^\?(?:P?<(?!\d)(\w+)>|'(?!\d)(\w+)')/);
    const name = named?.[1] ?? named?.[2];
    if (name && groups.includes(name)) broken(`two groups named ${name}`, 'Rename one');
    if (!named && scanner.rest.startsWith('?')) {
      broken(`an unknown kind of group, (${scanner.rest.slice(0, 3)}`, 'Correct it, or write \\(');
    }
    groups.push(name);
    return '';
  }
}

/** `\b` or `\B` between Unicode words; JavaScript's own know only ASCII. */
function unicodeBoundary(token: string): string {
  const word = setSource(shorthandSet('w', true));
  const [afterWord, afterOther] = token === '\\b' ? '!=' : '=!';
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}
