import { readSize, SIZE_UNITS } from './size';

/** A numeral with the language's decimal mark. Its digits stay as they are, so a year gets no thousands separator. */
export function withDecimalMark(numeral: string, locales: readonly string[]): string {
  return numeral.replace(/(?<=\d)\./, () => (0.5).toLocaleString(locales, { numberingSystem: 'latn' }).charAt(1));
}

/** A file size as it was written, such as `2M` or `500 kb`, with the unit in its usual spelling. */
export function writtenSize(text: string, bareUnit: 'B' | 'KB'): [amount: string, unit: string] {
  const size = readSize(text);
  return size ? [size[0], SIZE_UNITS[size[1]] as string] : [text.trim(), bareUnit];
}

/** A measured size, in the largest unit of which it has at least one. */
export function measuredSize(kilobytes: number): [amount: string, unit: string] {
  const power = Math.min(Math.max(Math.floor(Math.log2(kilobytes) / 10) + 1, 0), SIZE_UNITS.length - 1);
  return [String(Number((kilobytes / 1024 ** (power - 1)).toFixed(2))), SIZE_UNITS[power] as string];
}
