import { duration, startOfDay } from './calendar';

/** Where the year, month, day, hour, minute, second and millisecond start in a text; -1 for one that it lacks. */
export type Places = [number, number, number, number, number, number, number];

/**
 * The wall time in a text whose shape has been checked, or `NaN` if a number is out of range.
 * Places from `end` on count as lacking.
 */
export function readFixedWidth(text: string, places: Places, end: number): number {
  const field = (index: number, width: number, fallback: number): number => {
    const start = places[index] as number;
    return start < 0 || start >= end ? fallback : digitsAt(text, start, width);
  };
  const hour = field(3, 2, 0);
  const minute = field(4, 2, 0);
  const second = field(5, 2, 0);
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  return (
    startOfDay(field(0, 4, 1970), field(1, 2, 1), field(2, 2, 1)) + duration(hour, minute, second) + field(6, 3, 0)
  );
}

/** The number at a place that is known to hold digits, read without making a substring. */
export function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let index = start; index < start + count; index++) value = value * 10 + text.charCodeAt(index) - 48;
  return value;
}
