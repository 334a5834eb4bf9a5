import { daysUntil, MONTHS, WEEKDAYS } from './calendar';
import type { Pieces } from './scan';

// Each pattern of varying width takes all that it can, as PHP does, so that no format can backtrack.
const ONE_OR_TWO_DIGITS = '\\d(?:\\d|(?!\\d))';

/** For each format letter, the piece of a date that it gives and a loose pattern for its text. */
export const LETTERS: Record<string, [piece: keyof Pieces | 'S', pattern: string]> = {
  Y: ['Y', '\\d{4}'],
  y: ['Y', '\\d\\d'],
  m: ['m', '\\d\\d'],
  n: ['m', ONE_OR_TWO_DIGITS],
  M: ['m', '\\w{3}'],
  F: ['m', MONTHS],
  d: ['d', '\\d\\d'],
  j: ['d', ONE_OR_TWO_DIGITS],
  D: ['D', '\\w{3}'],
  l: ['D', WEEKDAYS],
  S: ['S', '\\w\\w'],
  H: ['H', '\\d\\d'],
  G: ['H', ONE_OR_TWO_DIGITS],
  h: ['H', '\\d\\d'],
  g: ['H', ONE_OR_TWO_DIGITS],
  i: ['i', '\\d\\d'],
  s: ['s', '\\d\\d'],
  v: ['v', '\\d{3}'],
  u: ['v', '\\d{6}'],
  A: ['A', '\\w\\w'],
  a: ['A', '\\w\\w'],
  P: ['e', '[+-]\\d\\d:\\d\\d'],
  p: ['e', '[+-]\\d\\d:\\d\\d|Z'],
  O: ['e', '[+-]\\d{4}'],
  T: ['e', '[+-]\\d\\d:[0-5]\\d|[A-Z]{1,4}\\b'],
  e: ['e', '[+-]\\d\\d:[0-5]\\d|[A-Z]{1,4}\\b|[A-Z]\\w+/[A-Z][\\w/+-]+(?![\\w/+-])'],
  U: ['U', '-?\\d{1,13}(?!\\d)'],
};

const MONTH_NAMES = MONTHS.split('|');
const WEEKDAY_NAMES = WEEKDAYS.split('|');

/** An instant in a zone. `wall` holds the time on its clocks as if that were UTC. */
interface ZonedTime {
  readonly instant: number;
  readonly offset: number;
  readonly zone: string;
  readonly wall: Date;
  /** It may hold more digits than an instant does. */
  readonly fraction: string | undefined;
}

const pad = (number: number, width = 2): string => `${number}`.padStart(width, '0');

/** As in ISO 8601, a year that four digits cannot hold has six. */
function printYear({ wall }: ZonedTime): string {
  const year = wall.getUTCFullYear();
  return pad(Math.abs(year), year >= 0 && year <= 9999 ? 4 : 6);
}

function printOffset({ offset }: ZonedTime): string {
  const minutes = Math.floor(Math.abs(offset) / 60_000);
  return `${offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60) % 24)}:${pad(minutes % 60)}`;
}

const monthOf = ({ wall }: ZonedTime): string => MONTH_NAMES[wall.getUTCMonth()] ?? '';
const weekdayOf = ({ wall }: ZonedTime): string => WEEKDAY_NAMES[6 - daysUntil(6, +wall)] ?? '';
const hourOfTwelve = ({ wall }: ZonedTime): number => wall.getUTCHours() % 12 || 12;

/** What each letter prints. */
export const PRINTERS: Record<string, (time: ZonedTime) => string | number> = {
  Y: printYear,
  y: (time) => printYear(time).slice(2),
  m: ({ wall }) => pad(wall.getUTCMonth() + 1),
  n: ({ wall }) => wall.getUTCMonth() + 1,
  M: (time) => monthOf(time).slice(0, 3),
  F: monthOf,
  d: ({ wall }) => pad(wall.getUTCDate()),
  j: ({ wall }) => wall.getUTCDate(),
  D: (time) => weekdayOf(time).slice(0, 3),
  l: weekdayOf,
  S: ({ wall }) =>
    (Math.floor(wall.getUTCDate() / 10) !== 1 && ['th', 'st', 'nd', 'rd'][wall.getUTCDate() % 10]) || 'th',
  H: ({ wall }) => pad(wall.getUTCHours()),
  G: ({ wall }) => wall.getUTCHours(),
  h: (time) => pad(hourOfTwelve(time)),
  g: hourOfTwelve,
  i: ({ wall }) => pad(wall.getUTCMinutes()),
  s: ({ wall }) => pad(wall.getUTCSeconds()),
  v: ({ wall }) => pad(wall.getUTCMilliseconds(), 3),
  u: ({ wall, fraction }) => (fraction ?? pad(wall.getUTCMilliseconds(), 3)).padEnd(6, '0'),
  A: ({ wall }) => (wall.getUTCHours() < 12 ? 'AM' : 'PM'),
  a: ({ wall }) => (wall.getUTCHours() < 12 ? 'am' : 'pm'),
  P: printOffset,
  p: (time) => (time.offset ? printOffset(time) : 'Z'),
  O: (time) => printOffset(time).replace(':', ''),
  T: (time) => (time.zone.includes('/') ? printOffset(time) : time.zone),
  e: ({ zone }) => zone,
  U: ({ instant }) => Math.floor(instant / 1000),
};
