import type { Words } from '../../definitions/check';
import { withDecimalMark } from '../../values/readable-numbers';

/** A number as the message's language writes it. */
export const showNumber = (numeral: string, words: Words): string => withDecimalMark(numeral.trim(), words.locales);

/** A file size, with the language's word for the unit. */
export function showFileSize([amount, unit]: [string, string], words: Words): string {
  return `${showNumber(amount, words)} ${words.word(unit) ?? unit}`;
}
