import { DAY, daysUntil, duration, indexOfName, MONTHS, startOfDay, WEEKDAYS } from './calendar';
import { ABBREVIATIONS } from './offsets';

/** No date is written at greater length, and the limit bounds the work of every pattern. */
export const MAX_LENGTH = 200;

/** The pieces of a written date, under PHP's letters. `v` is a fraction of a second, of any length. */
export type Pieces = Partial<Record<'Y' | 'm' | 'd' | 'D' | 'H' | 'i' | 's' | 'v' | 'A' | 'e' | 'U', string>>;

/** A pattern for each of the names, whole or cut to three letters. */
function namePattern(names: string): string {
  return names.replace(/(\w{3})(\w+)/g, '$1(?:$2)?');
}

export function weekdayPattern(): string {
  return `${namePattern(WEEKDAYS)}|tues|thurs?`;
}

/** The time, the zone and the weekday may stand anywhere; the date must be all that they leave. */
function buildPatterns(): RegExp[] {
  const year = '(?<Y>\\d{4})';
  const anyYear = '(?<Y>\\d{1,4})';
  const month = '(?<m>\\d\\d?)';
  const name = `[ .-]?(?<m>${namePattern(MONTHS)}|sept)\\.?[ -]?`;
  const day = '(?<d>\\d\\d?)(?:st|nd|rd|th)?';
  const hour = '(?:2[0-4]|[01]?\\d)';
  const minutes = '[:.](?<i>[0-5]?\\d)(?:[:.](?<s>60|[0-5]?\\d)(?:\\.(?<v>\\d+))?)?';
  const hourAlone = '(?= ?[ap]\\.?m)|(?<=t\\d\\d)';
  // A minus sign straight after a digit belongs to the date.
  const offset = `(?:gmt|utc|(?<= )|(?=\\+))[+-]${hour}(?::?[0-5]\\d)?`;
  const dates = [
    `${year}(?<m>\\d\\d)(?<d>\\d\\d)`,
    `${year}-${month}`,
    `${year}/${month}/${day}`,
    `${month}/${day}/${anyYear}`,
    `${day}[.-]${month}[.-]${year}`,
    `${day}\\.${month}\\.(?<Y>\\d\\d)`,
    `${anyYear}-${month}-${day}`,
    `${day}${name}(?:[ ,]*${anyYear})?`,
    `${name}${year}?`,
    `${name}${day}(?:[ ,.-]+${anyYear})?`,
    `${year}${name}(?:-${day})?`,
  ];
  return [
    `(?:^|[ ,]|(?<=\\d)t)(?<H>${hour})(?:${minutes}|${hourAlone})(?![.\\d])(?: ?(?<A>[ap])\\.?m\\b)?`,
    `(?<![a-z])(?<e>${offset}|[a-z]+/[a-z/_-]+|${Object.keys(ABBREVIATIONS).join('|')})\\b`,
    `\\b(?<D>${weekdayPattern()})\\b`,
    ...dates.map((date) => `^[ ,.]*${date}[ ,.]*$`),
  ].map((source) => new RegExp(source, 'i'));
}

let patterns: RegExp[] | undefined;

/** Splits a written date or time into its pieces, or gives `undefined` if anything is left over. */
export function scan(text: string): Pieces | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  patterns ??= buildPatterns();
  const pieces: Pieces = {};
  // Single spaces keep the patterns simple, and ISO 8601's compact time gets its colons.
  let rest = text
    .replace(/[\t-\r ]+/g, ' ')
    .replace(/(?:(?<=\d)t|(?<=^\d{8}))(\d\d)(\d\d)(\d\d)?/i, (_, H, i, s = 0) => ` ${H}:${i}:${s}`);
  for (const pattern of patterns) {
    const match = pattern.exec(rest);
    if (!match) continue;
    for (const name in match.groups) pieces[name as keyof Pieces] = match.groups[name];
    rest = `${rest.slice(0, match.index)} ${rest.slice(match.index + match[0].length)}`;
    if (rest === ' ') break;
  }
  // A twelve-hour clock has no hour 0.
  return /^[ ,.]*$/.test(rest) && !(pieces.A && Number(pieces.H) < 1) ? pieces : undefined;
}

/** The start of the day that the pieces name. `year` and `month` stand in for missing ones. */
export function dayOf({ Y, m, d = '1', D }: Pieces, year: number, month: number): number {
  const day = startOfDay(Y ? fullYear(Y) : year, m ? +m || indexOfName(MONTHS, m) + 1 : month, +d);
  // As in PHP, a weekday that does not fit the date moves it forward.
  return D ? day + daysUntil(indexOfName(WEEKDAYS, D), day) * DAY : day;
}

/** Two-digit years run from 1970 to 2069. */
function fullYear(year: string): number {
  return year.length > 2 ? +year : +year + (+year < 70 ? 2000 : 1900);
}

/** The time of day that the pieces name, in milliseconds. */
export function timeOf({ H = '', i = '', s = '', v = '', A }: Pieces): number {
  if (A && +H > 12) return NaN;
  return duration(A ? (+H % 12) + (/p/i.test(A) ? 12 : 0) : +H, +i, +s) + +v.slice(0, 3).padEnd(3, '0');
}
