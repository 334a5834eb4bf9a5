import { LETTERS } from './letters';

/** The PHP letter for each token of moment, dayjs and date-fns that differs from it. */
const FROM_MOMENT: Record<string, string> = {
  YYYY: 'Y',
  yyyy: 'Y',
  YY: 'y',
  yy: 'y',
  MMMM: 'F',
  MMM: 'M',
  MM: 'm',
  M: 'n',
  DD: 'd',
  dd: 'd',
  D: 'j',
  dddd: 'l',
  ddd: 'D',
  HH: 'H',
  H: 'G',
  hh: 'h',
  h: 'g',
  mm: 'm',
  ss: 's',
  SSS: 'v',
  T: '\\T',
  Z: 'P',
};

/** Throws a `SyntaxError` that gives the fix, unless the format is written in PHP's letters. */
export function checkFormat(format: string): void {
  const bare = format.replace(/\\./gs, ' ');
  if (/([YyMmDdHhs])\1/.test(bare)) {
    const fixed = format
      .replace(/(?<=h:?)mm|mm(?=:ss)/gi, 'i')
      .replace(/\\.|(\w)\1*/g, (token) => FROM_MOMENT[token] ?? token);
    throw new SyntaxError(`Date formats use PHP's letters, one for each part. Write "${fixed}" for "${format}".`);
  }
  for (const letter of bare.match(/[a-z]/gi) ?? []) {
    if (!LETTERS[letter]) {
      throw new SyntaxError(
        `"${letter}" is not a date format letter. Write \\${letter} for the letter itself, or use ${Object.keys(LETTERS).join(' ')}.`,
      );
    }
  }
}
