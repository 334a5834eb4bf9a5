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

/** The year, month, day, hour, minute, second and millisecond of a wall time, padded with zeros. */
function paddedFields(wall: number): string[] {
  const date = new Date(wall);
  const year = date.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) return date.toJSON()?.match(/\d+/g) ?? [];
  const numbers = [date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours(), date.getUTCMinutes()];
  const pad = (number: number, width = 2): string => `${number}`.padStart(width, '0');
  return [
    pad(year, 4),
    ...numbers.map((number) => pad(number)),
    pad(date.getUTCSeconds()),
    pad(date.getUTCMilliseconds(), 3),
  ];
}

/** What each letter prints. `fraction` may hold more digits than an instant does. */
export function printLetters(
  instant: number,
  offset: number,
  zone: string,
  fraction?: string,
): Record<string, string | number | undefined> {
  const [Y = '', m = '', d = '', H = '', i, s, v = ''] = paddedFields(instant + offset);
  const F = MONTH_NAMES[+m - 1];
  const l = WEEKDAY_NAMES[6 - daysUntil(6, instant + offset)];
  const g = +H % 12 || 12;
  const P = offset === 0 ? '+00:00' : (offset < 0 ? '-' : '+') + paddedFields(Math.abs(offset)).slice(3, 5).join(':');
  return {
    Y,
    y: Y.slice(2),
    m,
    n: +m,
    M: F?.slice(0, 3),
    F,
    d,
    j: +d,
    D: l?.slice(0, 3),
    l,
    S: (d[0] !== '1' && ['th', 'st', 'nd', 'rd'][+d % 10]) || 'th',
    H,
    G: +H,
    h: `0${g}`.slice(-2),
    g,
    i,
    s,
    v,
    u: (fraction ?? v).padEnd(6, '0'),
    A: +H < 12 ? 'AM' : 'PM',
    a: +H < 12 ? 'am' : 'pm',
    P,
    p: offset ? P : 'Z',
    O: P.replace(':', ''),
    T: zone.includes('/') ? P : zone,
    e: zone,
    U: Math.floor(instant / 1000),
  };
}
