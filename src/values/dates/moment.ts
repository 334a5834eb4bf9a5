import { DAY, daysUntil, validInstant } from './calendar';
import { offsetAt, toInstant } from './offsets';
import { parseDate } from './parse';
import { type Shift, takeShift } from './relative';
import { dayOf, MAX_LENGTH, scan, timeOf } from './scan';

/** Gives the instant that a comparison's parameter means at the time `now`. */
export type Moment = (now: number, zone: string) => number;

/** Reads an absolute date, a bare year, a time of day or a relative date. Any other text gives `undefined`. */
export function parseMoment(text: string): Moment | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const date = text.trim().replace(/^\d{4}$/, '$&-01-01');
  if (parseDate(date, 'UTC') !== undefined) return (_now, zone) => parseDate(date, zone) as number;

  const lower = date.toLowerCase().replace(/[\t-\r ]+/g, ' ');
  const [shift, rest] = takeShift(lower);
  const pieces = scan(rest);
  // A zone or a comma alone names no time.
  if (!pieces || (rest === lower && !pieces.m && !pieces.H)) return undefined;
  const { Y, m, d, H, e } = pieces;

  const moment: Moment = (now, zone) => {
    const clock = now + offsetAt(now, zone);
    const today = new Date(clock);
    const day =
      dayOf(pieces, today.getUTCFullYear(), today.getUTCMonth() + 1) +
      (Y || d || shift.edge ? 0 : (today.getUTCDate() - 1) * DAY);
    const time = H || m || shift.atMidnight ? timeOf(pieces) : clock - Math.floor(clock / DAY) * DAY;
    const wall = shiftDay(day, shift) + time;
    // Clocks show an hour twice when they go back, and `now` knows which of the two it is in.
    return (wall === clock && !e ? now : toInstant(wall, e ?? zone)) + shift.by[2] * 1000;
  };
  return validInstant(moment(0, 'UTC')) === undefined ? undefined : moment;
}

function shiftDay(start: number, { by: [months, days], weekday, side = 0, inWeek, edge }: Shift): number {
  let skipped = 0;
  if (inWeek) skipped = daysUntil(1, start + DAY) - 6 + (((weekday ?? 1) + 6) % 7);
  else if (weekday !== undefined)
    skipped = side > 0 ? daysUntil(weekday, start + DAY) + 1 : daysUntil(weekday, start) + 7 * side;
  const day = new Date(start + skipped * DAY);
  const month = day.getUTCMonth() + months;
  // A day past the month's end spills into the next, as in PHP, and day 0 is the last of the month before.
  return edge === 'last' ? day.setUTCMonth(month + 1, 0) : day.setUTCMonth(month, edge ? 1 : day.getUTCDate() + days);
}
