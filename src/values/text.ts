import { numberToText } from './decimal';

/** Text as it is, a finite number in plain digits, and `undefined` for all else. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) ? numberToText(value as number) : undefined;
}

/** The values that a parameter stands for: its text, the number that prints as it, and a boolean for `true` or `1`. */
export function valuesSpelledBy(text: string): (string | number | boolean)[] {
  const values: (string | number | boolean)[] = [text];
  if (text.charCodeAt(0) < 58 && asText(Number(text)) === text) values.push(Number(text));
  if (text === 'true' || text === '1') values.push(true);
  if (text === 'false' || text === '0') values.push(false);
  return values;
}

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let at = 1; at < text.length; at++) {
    if ((text.charCodeAt(at) & 0xfc00) === 0xdc00 && (text.charCodeAt(at - 1) & 0xfc00) === 0xd800) count--;
  }
  return count;
}

/** White space, and the invisible characters that come along with pasted text. They are those that Laravel trims. */
const INVISIBLE =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: each is meant alone.
  /^[\s\0\x85\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180e\u200b-\u200f\u2060-\u2065\u206a-\u206f\u2800\u3164\uffa0\u{1d159}\u{1d173}-\u{1d17a}\u{e0020}]$/u;

const isPlainLetter = (code: number): boolean => code > 32 && code < 133;

/** How many UTF-16 units of an invisible character lie next to `edge`, on the side that `step` points to. */
function invisibleWidth(text: string, edge: number, step: 1 | -1): number {
  const code = text.charCodeAt(step === 1 ? edge : edge - 1);
  if (code === 32 || isPlainLetter(code)) return code === 32 ? 1 : 0;
  const width = code >= 0xd800 && code < 0xe000 ? 2 : 1;
  return INVISIBLE.test(text.substring(edge, edge + step * width)) ? width : 0;
}

function trimEnds(text: string): string {
  let start = 0;
  let end = text.length;
  for (let width = 1; width > 0 && start < end; start += width) width = invisibleWidth(text, start, 1);
  for (let width = 1; width > 0 && start < end; end -= width) width = invisibleWidth(text, end, -1);
  return text.slice(start, end);
}

export function trimText(text: string): string {
  const isTrim =
    text.length === 0 || (isPlainLetter(text.charCodeAt(0)) && isPlainLetter(text.charCodeAt(text.length - 1)));
  return isTrim ? text : trimEnds(text);
}

export function toSnakeCase(name: string): string {
  return name.replace(/([\p{Ll}\d])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$1$2_').toLowerCase();
}

/** What follows the last dot of a file's name, in lower case. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot + 1).toLowerCase();
}
