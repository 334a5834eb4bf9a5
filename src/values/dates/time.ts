import { DAY, validInstant } from './calendar';
import { offsetAt, toInstant } from './offsets';
import { scan, timeOf } from './scan';

/** `10.30` could as well be a number or a day, so a time needs its colon, or am or pm. */
const TIME_START = /^\d\d?(?::\d| ?[ap]\.?m)/i;

/** Whether a format in PHP's letters gives a time of day and nothing of the date. */
export function isTimeFormat(format: string): boolean {
  const letters = format.replace(/\\./gs, '');
  return /[HGhg]/.test(letters) && !/[YymnMFdjDlU]/.test(letters);
}

/** The instant of a time of day on the day that `now` gives. With no clock it is on 1970-01-01, as a format's is. */
export function parseTime(text: string, zone: string, now?: () => Date): number | undefined {
  const pieces = TIME_START.test(text) ? scan(text) : undefined;
  if (!pieces?.H || pieces.m || pieces.D) return undefined;
  const instant = now?.().getTime();
  const day = instant === undefined ? 0 : Math.floor((instant + offsetAt(instant, zone)) / DAY) * DAY;
  return validInstant(toInstant(day + timeOf(pieces), pieces.e ?? zone));
}
