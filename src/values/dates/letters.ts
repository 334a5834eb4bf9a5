import { daysUntil, fieldsOf, MINUTE, MONTHS, WEEKDAYS } from './calendar';
import type { Pieces } from './scan';

/** A format letter: the pattern of its text, and the piece of a date that the text gives. */
export type Letter = [pattern: string, piece?: keyof Pieces | 'U'];

const TWO = '\\d\\d';
const ONE_OR_TWO = '\\d\\d?';
const OFFSET = '[+-]\\d\\d:[0-5]\\d';

/** The patterns are loose, because text is printed again and compared. */
export const LETTERS: Record<string, Letter> = {
  Y: ['\\d{4}', 'Y'],
  y: [TWO, 'Y'],
  m: [TWO, 'm'],
  n: [ONE_OR_TWO, 'm'],
  M: ['\\w{3}', 'm'],
  F: [MONTHS, 'm'],
  d: [TWO, 'd'],
  j: [ONE_OR_TWO, 'd'],
  D: ['\\w{3}', 'D'],
  l: [WEEKDAYS, 'D'],
  S: ['\\w\\w'],
  H: [TWO, 'H'],
  G: [ONE_OR_TWO, 'H'],
  h: [TWO, 'H'],
  g: [ONE_OR_TWO, 'H'],
  i: [TWO, 'i'],
  s: [TWO, 's'],
  v: ['\\d{3}', 'f'],
  u: ['\\d{6}', 'f'],
  A: ['[AP]M', 'A'],
  a: ['[ap]m', 'A'],
  P: [OFFSET, 'e'],
  p: [`Z|${OFFSET}`, 'e'],
  O: ['[+-]\\d{4}', 'e'],
  T: [`[A-Z]{1,4}|${OFFSET}`, 'e'],
  e: [`[A-Z]{1,4}|[A-Z]\\w+/[A-Z][\\w/+-]+|${OFFSET}`, 'e'],
  U: ['-?\\d{1,13}', 'U'],
};

function pad(value: number, width = 2): string {
  return `${value}`.padStart(width, '0');
}

/** What each letter prints. `zone` is a name or an offset; `fraction` may hold more digits than an instant does. */
export function printLetters(
  instant: number,
  offset: number,
  zone: string,
  fraction?: string,
): Record<string, string | number | undefined> {
  const [year, month, day, hour, minute, second, millisecond] = fieldsOf(instant + offset);
  const F = MONTHS.split('|')[month - 1];
  const l = WEEKDAYS.split('|')[6 - daysUntil(6, instant + offset)];
  const g = hour % 12 || 12;
  const minutes = Math.trunc(Math.abs(offset) / MINUTE);
  const P = `${offset < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60))}:${pad(minutes % 60)}`;
  return {
    Y: pad(year, 4),
    y: pad(year % 100),
    m: pad(month),
    n: month,
    M: F?.slice(0, 3),
    F,
    d: pad(day),
    j: day,
    D: l?.slice(0, 3),
    l,
    S: ((day < 11 || day > 13) && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th',
    H: pad(hour),
    G: hour,
    h: pad(g),
    g,
    i: pad(minute),
    s: pad(second),
    v: pad(millisecond, 3),
    u: (fraction ?? pad(millisecond, 3)).padEnd(6, '0'),
    A: hour < 12 ? 'AM' : 'PM',
    a: hour < 12 ? 'am' : 'pm',
    P,
    p: offset ? P : 'Z',
    O: P.replace(':', ''),
    T: zone.includes('/') ? P : zone,
    e: zone,
    U: Math.floor(instant / 1000),
  };
}
