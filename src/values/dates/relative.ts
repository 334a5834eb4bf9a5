import { indexOfName, SECOND, WEEKDAYS } from './calendar';
import { weekdayPattern } from './scan';

/** What the relative phrases of a text ask for. */
export interface Shift {
  months: number;
  days: number;
  /** Elapsed time, which a change of the clocks does not stretch. */
  milliseconds: number;
  /** 0 is Sunday. */
  weekday?: number;
  /** The word before the weekday, as a count: 1 for `next`, -1 for `last`, 0 for `this` or none. */
  nth: number;
  /** `next week` and its like: the weekday is sought in that week, which starts on Monday. */
  inWeek?: boolean;
  /** `first day of`, `last friday of`: the day is sought in the month. */
  inMonth?: 'day' | 'weekday';
}

const COUNTS: Record<string, number> = {
  last: -1,
  previous: -1,
  this: 0,
  next: 1,
  first: 1,
  second: 2,
  third: 3,
  fourth: 4,
  fifth: 5,
};

const UNITS: Record<string, ['months' | 'days' | 'milliseconds', number]> = {
  year: ['months', 12],
  month: ['months', 1],
  fortnight: ['days', 14],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['milliseconds', 3600 * SECOND],
  minute: ['milliseconds', 60 * SECOND],
  min: ['milliseconds', 60 * SECOND],
  second: ['milliseconds', SECOND],
  sec: ['milliseconds', SECOND],
};

/**
 * Takes the relative phrases out of lower-case text. What is left comes back in parts, cut wherever a word such as
 * `today` or `monday` sets the time to midnight.
 */
export function takeShift(text: string): [shift: Shift, parts: string[]] {
  const shift: Shift = { months: 0, days: 0, milliseconds: 0, nth: 0 };
  const ordinal = `(${Object.keys(COUNTS).join('|')}) +`;
  const phrase = new RegExp(
    `\\b(first|last) day of\\b|(?:\\b${ordinal}|([+-] *\\d+|\\b\\d+) *)(${Object.keys(UNITS).join('|')})s?\\b` +
      `|\\b(?:${ordinal})?(${weekdayPattern()})( of)?\\b|\\b(?:ago|now|today|midnight|noon|tomorrow|yesterday)\\b`,
    'g',
  );
  const parts = [''];
  let end = 0;
  for (const match of text.matchAll(phrase)) {
    const [word, edge, unitOrdinal = '', amount, unit, weekdayOrdinal = 'this', weekday, of] = match;
    parts[parts.length - 1] += `${text.slice(end, match.index)} `;
    end = match.index + word.length;
    if (edge) {
      shift.nth = COUNTS[edge] as number;
      shift.inMonth = 'day';
    } else if (unit) {
      const [total, size] = UNITS[unit] as (typeof UNITS)[string];
      shift[total] += size * (amount ? +amount.replaceAll(' ', '') : (COUNTS[unitOrdinal] as number));
      if (unit === 'week' && !amount) shift.inWeek = true;
    } else if (word === 'ago') {
      shift.months *= -1;
      shift.days *= -1;
      shift.milliseconds *= -1;
    } else if (word !== 'now') {
      parts.push(word === 'noon' ? '12:00 ' : '');
      if (word === 'tomorrow') shift.days++;
      if (word === 'yesterday') shift.days--;
      if (of) shift.inMonth = 'weekday';
      if (weekday) {
        shift.weekday = indexOfName(WEEKDAYS, weekday);
        shift.nth = COUNTS[weekdayOrdinal] as number;
      }
    }
  }
  parts[parts.length - 1] += text.slice(end);
  return [shift, parts];
}
