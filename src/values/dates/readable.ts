import { DAY } from './calendar';
import { compileDateFormat } from './format';
import { offsetAt } from './offsets';

/** Its day, month and two-digit year cannot be mistaken for each other, and its month shows a leading zero. */
const EXAMPLE = '2035-03-28T17:30:45Z';

/** A text that a format in PHP's letters accepts. */
export function exampleOfFormat(format: string): string {
  return compileDateFormat(format).format(Date.parse(EXAMPLE), 'UTC');
}

/**
 * A wall time as the language writes it, or as ISO 8601 does for a language that `Intl` lacks. English names the month,
 * since its readers disagree on the order of the numbers. Elsewhere numbers spare the sentence an article or a case.
 */
function readableDate(wall: number, withTime: boolean, locales: readonly string[]): string {
  const [locale = 'en'] = locales;
  if (!Intl.DateTimeFormat?.supportedLocalesOf(locale).length) {
    return new Date(wall).toISOString().replace(/T(\d+:\d+).*/, withTime ? ' $1' : '');
  }
  const text = new Date(wall).toLocaleString(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    year: 'numeric',
    ...(/^en\b/.test(locale) ? { month: 'long', day: 'numeric' } : { month: '2-digit', day: '2-digit' }),
    ...(withTime && { hour: 'numeric', minute: '2-digit' }),
  });
  // Some languages end a date with a full stop, which the sentence would double.
  return text.replace(/\.$/, '');
}

/**
 * The day that a phrase such as `-18 years` means. The time is added where the phrase sets one, and where the refused
 * instant is on that very day, so that nobody is asked for the date that they gave. A year or a time of day stays.
 */
export function readableLimit(
  phrase: string,
  limit: number,
  refused: number | undefined,
  zone: string,
  locales: readonly string[],
): string {
  if (/^\s*(?:\d{4}|\d\d?(?::\d\d){0,2} ?(?:[ap]m)?)\s*$/i.test(phrase)) return phrase;
  const wallOf = (instant: number): number => instant + offsetAt(instant, zone);
  const wall = wallOf(limit);
  const isSameDay = refused !== undefined && Math.floor(wallOf(refused) / DAY) === Math.floor(wall / DAY);
  const setsTime = /hour|min|sec|noon|:|\d ?[ap]m/i.test(phrase);
  return readableDate(wall, wall % DAY !== 0 && (setsTime || isSameDay), locales);
}
