/**
 * A *wall time* is what a clock and a calendar show, counted in milliseconds as if they stood in UTC.
 * Inside this folder `NaN` stands for "no such time", so that a fault carries through the arithmetic.
 */

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

export const MONTHS = 'January|February|March|April|May|June|July|August|September|October|November|December';
export const WEEKDAYS = 'Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday';

/** The place in `MONTHS` or `WEEKDAYS` of a name or its abbreviation, from 0; -1 if it has none. */
export function indexOfName(names: string, name: string): number {
  const start = name.slice(0, 3).toLowerCase();
  return names.split('|').findIndex((candidate) => candidate.toLowerCase().startsWith(start));
}

/** Two-digit years run from 1970 to 2069. */
export function fullYear(year: string): number {
  return year.length > 3 || +year > 99 ? +year : +year + (+year < 70 ? 2000 : 1900);
}

/** The wall time at which a day starts, or `NaN` if the calendar has no such day. Months count from 1. */
export function startOfDay(year: number, month: number, day: number): number {
  const days = daysBefore(year, month) + day - 1;
  return month > 0 && month < 13 && day > 0 && (day < 29 || days < daysBefore(year, month + 1)) ? days * DAY : NaN;
}

/** Days from 1970 to a month. `Date.UTC` is slower, and reads the years 0 to 99 as 1900 to 1999. */
function daysBefore(year: number, month: number): number {
  // Counting from March puts the leap day last; starting 400 years early keeps the divisions positive.
  const years = year + (month < 3 ? 399 : 400);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) - 865_565;
}

/** How many days, from 0 to 6, lie between a wall time and a weekday (0 is Sunday). */
export function daysUntil(weekday: number, wall: number): number {
  return (weekday + 7 - new Date(wall).getUTCDay()) % 7;
}

/** Year, month (from 1), day, hour, minute, second and millisecond. */
export type Fields = [number, number, number, number, number, number, number];

export function fieldsOf(wall: number): Fields {
  const date = new Date(wall);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
  ];
}

/** The number at a place in the text that is known to hold digits, read without making a substring. */
export function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let index = start; index < start + count; index++) value = value * 10 + text.charCodeAt(index) - 48;
  return value;
}

export function unlessNaN(instant: number): number | undefined {
  return Number.isNaN(instant) ? undefined : instant;
}
