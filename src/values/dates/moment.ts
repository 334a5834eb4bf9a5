import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { DAY, daysUntil, fieldsOf } from './calendar';
import { offsetAt, toInstant, writtenOffsetAt } from './offsets';
import { parseDate } from './parse';
import { type Shift, takeShift } from './relative';
import { dayOf, MAX_LENGTH, scan, timeOf } from './scan';

/** Gives the instant that a comparison's parameter means at the time `now`. */
export type Moment = (now: number, zone: string) => number;

/** Reads an absolute date, a bare year, a time of day or a relative date. Any other text gives `undefined`. */
export function parseMoment(text: string): Moment | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const lower = text
    .trim()
    .toLowerCase()
    .replace(/^\d{4}$/, '$&-01-01');
  if (parseDate(lower, 'UTC') !== undefined) {
    const date = lower.toUpperCase();
    return (_now, zone) => parseDate(date, zone) as number;
  }

  const [shift, parts] = takeShift(lower);
  const rest = parts.join(' ');
  const pieces = scan(rest);
  // A zone or a comma alone names no time.
  if (!pieces || (rest === lower && !pieces.m && !pieces.H)) return undefined;
  // As in PHP, `today` and its like cancel a time that stands before them.
  const time = scan(parts.at(-1) as string)?.H ? timeOf(pieces) : parts.length > 1 || pieces.m ? 0 : undefined;
  const keepsDay = !(pieces.d || shift.inMonth || (pieces.m && pieces.Y));
  const offsetOf = pieces.e ? writtenOffsetAt : offsetAt;

  const moment: Moment = (now, defaultZone) => {
    const zone = pieces.e ?? defaultZone;
    const clock = now + offsetOf(now, zone);
    const [year, month, day] = fieldsOf(clock);
    const start = dayOf(pieces, year, month) + (keepsDay ? (day - 1) * DAY : 0);
    const wall = shiftDay(start, shift) + (time ?? clock - Math.floor(clock / DAY) * DAY);
    // Clocks show an hour twice when they go back, and `now` knows which of the two it is in.
    return (wall === clock ? now : toInstant(wall, zone, offsetOf)) + shift.milliseconds;
  };
  return Number.isNaN(moment(0, 'UTC')) ? undefined : moment;
}

function shiftDay(start: number, { months, days, weekday, nth, inWeek, inMonth }: Shift): number {
  if (inMonth) {
    const first = startOfMonth(start, months + (nth < 0 ? 1 : 0));
    if (inMonth === 'day') return nth < 0 ? first - DAY : first;
    return first + (daysUntil(weekday as number, first) + 7 * (nth > 0 ? nth - 1 : nth) + days) * DAY;
  }
  let day = start;
  if (inWeek) {
    day += (daysUntil(1, start + DAY) - 6 + (((weekday ?? 1) + 6) % 7)) * DAY;
  } else if (weekday !== undefined) {
    day += (nth > 0 ? daysUntil(weekday, start + DAY) + 7 * nth - 6 : daysUntil(weekday, start) + 7 * nth) * DAY;
  }
  // Counting from the first of the month lets 31 January spill into March, as in PHP; dayjs alone would stop short.
  return startOfMonth(day, months) + (fieldsOf(day)[2] - 1 + days) * DAY;
}

function startOfMonth(day: number, monthsLater: number): number {
  // Extending here keeps the import free of side effects; dayjs installs a plugin only once.
  dayjs.extend(utc);
  return +dayjs.utc(day).date(1).add(monthsLater, 'month');
}
