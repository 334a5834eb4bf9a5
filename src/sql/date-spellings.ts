import { parseDate } from '../values/dates';
import { dayOf, scan, timeOf } from '../values/dates/scan';
import { isDate } from '../values/instant';
import type { Spelling } from './spellings';

/** A date and time, in the form `2024-03-15 10:30:00.000123`. */
interface Reading {
  /** As the value shows it, whatever its zone. For a `Date`, in UTC. */
  readonly wall: string;
  /** In UTC, if the value has a zone. */
  readonly utc: string | undefined;
}

/** `undefined` outside the years 1 to 9999. */
function format(time: number, microseconds = ''): string | undefined {
  const iso = new Date(time).toJSON();
  return /^(?!0000)\d{4}-/.test(iso) ? iso.slice(0, -1).replace('T', ' ') + microseconds : undefined;
}

/** Reads what the `date` rule passes, so that no setting of the server decides which of `03/04` is the month. */
function read(value: unknown): Reading | undefined {
  if (isDate(value)) {
    const utc = format(value.getTime());
    return utc ? { wall: utc, utc } : undefined;
  }
  if (typeof value !== 'string') return undefined;
  const instant = parseDate(value, 'UTC');
  const pieces = scan(value);
  if (instant === undefined || !pieces) return undefined;
  const microseconds = pieces.v?.slice(3, 6);
  const wall = format(dayOf(pieces, NaN, NaN) + timeOf(pieces), microseconds);
  const utc = format(instant, microseconds);
  return wall && utc ? { wall, utc: pieces.e && utc } : undefined;
}

export const day: Spelling = (value) => read(value)?.wall.slice(0, 10);

/** The time as written, with its zone dropped. */
export const wallTime: Spelling = (value) => read(value)?.wall;

/** A time with a zone goes to UTC, followed by `suffix`. One without stays as it is. */
export function utcTime(suffix = ''): Spelling {
  return (value) => {
    const reading = read(value);
    return reading?.utc ? reading.utc + suffix : reading?.wall;
  };
}
