import { patternEnd } from './delimiters';
import { broken } from './faults';
import { Scanner } from './scanner';
import { Translator } from './translator';

// D is always in force, S is a hint about speed, and X (strict escapes) is how every pattern is read.
const UNKNOWN_FLAG = /[^imsuxADSUX\s]/u;
// A case option that only anchors precede covers the whole pattern.
const LEADING_CASE_OPTION = /^((?:\^|\\A)?\(\?[msxU]*)i([msxU]*(?:-[msxU]*)?\))/;
const NEEDS_UNICODE = /\\p\{|[\u{10000}-\u{10ffff}]/u;

/** Compiles a pattern in PHP's syntax, such as `/a|b/i`. Throws a `SyntaxError` that says what to change. */
export function compilePattern(pattern: string): RegExp {
  const text = pattern.trimStart();
  const end = patternEnd(text, 0);
  if (end === -1) broken('no pair of delimiters, or a [ that is never closed', 'Write it as in /^[a-z]+$/');
  const flags = text.slice(end);
  const unknown = UNKNOWN_FLAG.exec(flags);
  if (unknown) {
    broken(`an unsupported flag "${unknown[0]}"`, 'Use i, m, s, u, x, A, D, S or U, and escape any delimiter inside');
  }

  const written = text.slice(1, end - 1);
  const body = written.replace(LEADING_CASE_OPTION, '$1$2');
  const caseFlag = flags.includes('i') || body !== written ? 'i' : '';
  const source = new Translator(new Scanner(body, flags + caseFlag)).translate();
  // Unicode mode is kept off where it can be, since with i it lets [a-z] match the Kelvin sign and the long s.
  const unicodeFlag = flags.includes('u') || NEEDS_UNICODE.test(source) ? 'u' : '';
  return new RegExp(flags.includes('A') ? `^(?:${source})` : source, caseFlag + unicodeFlag);
}
