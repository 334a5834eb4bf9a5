import { withDecimalMark } from '../../values/readable-numbers';
import type { Words } from '../check';

/** A number as the message's language writes it. */
export const showNumber = (numeral: string, words: Words): string => withDecimalMark(numeral.trim(), words.locales);

/** A file size, with the language's word for the unit. */
export function showFileSize([amount, unit]: [string, string], words: Words): string {
  return `${showNumber(amount, words)} ${words.word(unit) ?? unit}`;
}
