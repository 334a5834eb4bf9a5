import { isContainer, presentKeys } from './containers';
import { isNumeric, type Numeric } from './decimal';
import { isFile, isFileList } from './emptiness';
import { asText, countCodePoints } from './text';

/** What the rules beside a size rule say of the field: `number` sizes numeric text by value, `text` numbers by length. */
export type Sizing = 'number' | 'text' | undefined;

export function sizeOf(value: unknown, sizing: Sizing): Numeric | undefined {
  if (typeof value === 'string') return sizing === 'number' && isNumeric(value) ? value : countCodePoints(value);
  if (isNumeric(value)) return sizing === 'text' ? asText(value)?.length : value;
  if (value === null) return 0;
  if (Array.isArray(value) || isFileList(value)) return value.length;
  if (isFile(value)) return value.size / 1024;
  return isContainer(value) ? presentKeys(value).length : undefined;
}

export const SIZE_UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** Reads a size with a unit, such as `2M` or `500 kb`. The power is the unit's place in `SIZE_UNITS`. */
export function readSize(text: string): [amount: string, power: number] | undefined {
  const [, amount, letter = 'b'] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])b?|b)$/i.exec(text.trim()) ?? [];
  return amount === undefined ? undefined : [amount, 'bkmgt'.indexOf(letter.toLowerCase())];
}

/** A size with a unit, in kilobytes of 1,024 bytes. */
export function toKilobytes(text: string): number | undefined {
  const size = readSize(text);
  return size && Number(size[0]) * 1024 ** (size[1] - 1);
}
