import type { TextTest } from './text-test';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
// Crockford's base 32. A first digit above 7 would overflow 128 bits.
const ULID = /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i;

/** A hyphenated UUID: of any kind, of version 1 to 8, all zeros (`0` or `nil`) or all ones (`max`). */
export function uuidTest(version: string | undefined): TextTest {
  if (version === undefined) return (text) => UUID.test(text);
  const kind = uuidKind(version);
  return (text) => UUID.test(text) && kind.test(text);
}

function uuidKind(version: string): RegExp {
  if (version === '0' || version === 'nil') return /^[0-]+$/;
  if (version === 'max') return /^[f-]+$/i;
  // Only the standard variant (8, 9, a or b) has versions.
  if (/^[1-8]$/.test(version)) return new RegExp(`^.{14}${version}.{4}[89ab]`, 'i');
  throw new SyntaxError(`"${version}" is no UUID version. Use 0 to 8, nil or max.`);
}

/** A ULID, in either case. */
export function isUlid(text: string): boolean {
  return ULID.test(text);
}
