import { broken, unsupported } from './faults';
import type { Scanner } from './scanner';
import { type CharacterSet, posixSet, propertySet, setSource, shorthandSet } from './sets';

/** One character, by its code point, or any one of a set. */
type Item = number | CharacterSet;

const CONTROL_ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };
const LAST_CODE_POINT = 0x10ffff;
const POSIX_CLASS = /^\[:(\^?)([a-z]+):\]/;
// Without the u flag PHP reads bytes, so that a range up to \xff is the idiom for "and all beyond ASCII".
const HIGH_BYTES = /^\\x(7f|80)-\\xff/i;

/** Translates the literal, the escape or the class that comes next. */
export function readCharacter(scanner: Scanner): string {
  if (POSIX_CLASS.test(scanner.rest)) broken('a POSIX class outside brackets', 'Write it as in [[:alpha:]]');
  if (scanner.take(/^\[/)) return readClass(scanner);
  const item = readItem(scanner);
  return typeof item === 'number' ? literal(item, /[$()*+.?[\\\]^{|}]/) : setSource(item);
}

function literal(code: number, special: RegExp): string {
  const char = String.fromCodePoint(code);
  if (code < 32) return `\\x${code.toString(16).padStart(2, '0')}`;
  return special.test(char) ? `\\${char}` : char;
}

function readClass(scanner: Scanner): string {
  const negated = scanner.take(/^\^/) !== null;
  const complements: string[] = [];
  let members = '';
  scanner.unquote();
  do {
    const set = readClassMember(scanner);
    if (set.negated) complements.push(setSource(set));
    else members += set.members;
    scanner.unquote();
  } while (!scanner.take(/^\]/));

  if (complements.length === 0) return setSource({ members, negated });
  // Classes do not nest. A look-ahead joins them and, unlike a plain choice, is never tried twice where they overlap.
  return `(?:(?${negated ? '!' : '='}[${members}]|${complements.join('|')})[^])`;
}

function readClassMember(scanner: Scanner): CharacterSet {
  const highBytes = !scanner.has('u') && scanner.take(HIGH_BYTES);
  if (highBytes) return { members: `\\x00-\\x${highBytes[1] === '80' ? '7f' : '7e'}`, negated: true };

  const posix = scanner.take(POSIX_CLASS);
  if (posix) return checkCase(scanner, posixSet(posix[2] as string, scanner.has('u'), posix[1] === '^'));

  const first = readItem(scanner);
  if (typeof first !== 'number') return first;
  scanner.unquote();
  // A hyphen before a set or the closing bracket is a plain hyphen.
  const last = scanner.take(/^-(?!\]|\\[dhpsvw]|\[:\^?[a-z]+:\])/i) ? (readItem(scanner) as number) : first;
  if (last < first) broken('a range that runs backwards', 'Swap its ends, or escape the hyphen');
  const ends = first === last ? [first] : [first, last];
  return { members: ends.map((code) => literal(code, /[-[\\\]^]/)).join('-'), negated: false };
}

function readItem(scanner: Scanner): Item {
  scanner.unquote();
  if (scanner.take(/^\\/)) return readEscape(scanner);
  return scanner.takeCharacter().codePointAt(0) ?? broken('a [ that is never closed', 'Add a ], or write \\[');
}

function readEscape(scanner: Scanner): Item {
  const shorthand = scanner.take(/^[dhsvw]/i);
  if (shorthand) return shorthandSet(shorthand[0], scanner.has('u'));

  const property = scanner.take(/^(p)(?:\{(\^?)([\w&:=]+)\}|([a-z]))/i);
  if (property) {
    const [, letter, caret, name, initial = ''] = property;
    return checkCase(scanner, propertySet(name ?? initial, (letter === 'P') !== (caret === '^')));
  }

  const hex = scanner.take(/^x(?:\{([\dA-Fa-f]+)\}|([\dA-Fa-f]{1,2}))/);
  if (hex) return readCode(scanner, hex, 16);

  const octal = scanner.take(/^(?:o\{([0-7]+)\}|([0-7]{1,3}))/);
  if (octal) return readCode(scanner, octal, 8);

  const control = scanner.take(/^c([ -~])/);
  if (control) return control[0].toUpperCase().charCodeAt(1) ^ 64;

  const char = scanner.takeCharacter();
  if (char === 'u') broken('a \\u escape, which PHP does not know', 'Write \\x{...} and add the u flag');
  const code = /[a-z]/i.test(char) ? CONTROL_ESCAPES[char] : char.codePointAt(0);
  return code ?? broken(`an unknown or incomplete escape \\${char}`, 'Correct it, or remove the backslash');
}

function readCode(scanner: Scanner, [text, braced, bare]: RegExpExecArray, radix: number): number {
  const code = Number.parseInt(braced ?? (bare as string), radix);
  if (code > 0x7f && !scanner.has('u')) unsupported(`byte matching (\\${text})`, 'Add the u flag to match characters');
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (isSurrogate || code > LAST_CODE_POINT) broken(`\\${text}, which is no character`, 'Give a whole code point');
  return code;
}

/** Under the i flag, PHP still tells capitals from small letters by their property; JavaScript does not. */
function checkCase(scanner: Scanner, set: CharacterSet): CharacterSet {
  if (scanner.has('i') && /^\\p\{(?:L[lut]\}|Lower|Upper)/.test(set.members)) {
    unsupported(`a test of case, ${set.members}, under the i flag`, 'Drop the flag, or write \\p{L}');
  }
  return set;
}
