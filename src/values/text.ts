import { numberToText } from './decimal';

/** Text as it is, a finite number in plain digits, and `undefined` for all else. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) ? numberToText(value as number) : undefined;
}

/** The values that a parameter stands for: its text, the number that prints as it, and a boolean for `true` or `1`. */
export function valuesSpelledBy(text: string): (string | number | boolean)[] {
  const values: (string | number | boolean)[] = [text];
  if (asText(Number(text)) === text) values.push(Number(text));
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

// Zero-width spaces and direction marks come along when text is pasted.
const TRIMMED = /[\s\u200b\u200e\u200f]/;

export function trimText(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && TRIMMED.test(text.charAt(start))) start++;
  while (start < end && TRIMMED.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function toSnakeCase(name: string): string {
  return name.replace(/([\p{Ll}\d])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$1$2_').toLowerCase();
}

/** What follows the last dot of a file's name, in lower case. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot + 1).toLowerCase();
}
