/**
 * A *wall time* is what a clock and a calendar show, counted in milliseconds as if they stood in UTC.
 * Inside this folder `NaN` stands for "no such time", so that a fault carries through the arithmetic.
 */

export const DAY = 86_400_000;

export const MONTHS = 'January|February|March|April|May|June|July|August|September|October|November|December';
export const WEEKDAYS = 'Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday';

/** The place in `MONTHS` or `WEEKDAYS` of a name or its abbreviation, from 0; -1 if it has none. */
export function indexOfName(names: string, name: string): number {
  return names
    .toLowerCase()
    .split('|')
    .findIndex((candidate) => candidate.startsWith(name.toLowerCase()));
}

/** The wall time at which a day starts, or `NaN` if the calendar has no such day. Months count from 1. */
export function startOfDay(year: number, month: number, day: number): number {
  const days = daysBefore(year, month) + day - 1;
  return month > 0 && month < 13 && day > 0 && days < daysBefore(year, month + 1) ? days * DAY : NaN;
}

/** Days from 1970 to a month. `Date.UTC` is slower, and reads the years 0 to 99 as 1900 to 1999. */
function daysBefore(year: number, month: number): number {
  // Counting from March puts the leap day last; starting 400 years early keeps the divisions positive.
  const years = year + (month < 3 ? 399 : 400);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) - 865_565;
}

export function duration(hours: number, minutes: number, seconds: number): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

/** How many days, from 0 to 6, lie between a wall time and a weekday (0 is Sunday). */
export function daysUntil(weekday: number, wall: number): number {
  return (weekday + 7 - new Date(wall).getUTCDay()) % 7;
}

/** The instant, if a `Date` can hold it. */
export function validInstant(instant: number): number | undefined {
  return Math.abs(instant) <= 8.64e15 ? instant : undefined;
}
