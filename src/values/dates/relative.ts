import { indexOfName, WEEKDAYS } from './calendar';
import { weekdayPattern } from './scan';

/** What the relative phrases of a text ask for. */
export interface Shift {
  /** Months, days and seconds. The seconds are elapsed time, which a change of the clocks does not stretch. */
  by: [number, number, number];
  /** 0 is Sunday. */
  weekday?: number;
  /** Where the weekday is sought: 1 after today, -1 before it, 0 from today on. */
  side?: number;
  /** `next week` and its like: the weekday is sought in that week, which starts on Monday. */
  inWeek?: boolean;
  /** `first` or `last` day of the month. */
  edge?: string;
  /** A word such as `today` or `monday` drops the present time of day. */
  atMidnight?: boolean;
}

const COUNTS: Record<string, number> = { last: -1, previous: -1, this: 0, next: 1, yesterday: -1, tomorrow: 1 };

/** The total in `Shift.by` that a unit adds to, and its size there. */
const UNITS: Record<string, [total: 0 | 1 | 2, size: number]> = {
  year: [0, 12],
  month: [0, 1],
  fortnight: [1, 14],
  week: [1, 7],
  day: [1, 1],
  hour: [2, 3600],
  minute: [2, 60],
  min: [2, 60],
  second: [2, 1],
  sec: [2, 1],
};

/** Takes the relative phrases out of lower-case text with single spaces, and gives what is left. */
export function takeShift(text: string): [shift: Shift, rest: string] {
  const shift: Shift = { by: [0, 0, 0] };
  const count = '\\b(last|previous|this|next) ';
  const phrase = new RegExp(
    `\\b(first|last) day of\\b|(?:${count}|([+-] ?\\d+|\\b\\d+) ?)(${Object.keys(UNITS).join('|')})s?\\b|` +
      `(?:${count})?\\b(${weekdayPattern()})\\b|\\b(?:ago|now|today|midnight|noon|yesterday|tomorrow)\\b`,
    'gi',
  );
  const rest = text.replace(phrase, (word, edge, unitCount, amount, unit, weekdayCount, weekday) => {
    if (edge) {
      shift.edge = edge;
    } else if (unit) {
      const [total, size] = UNITS[unit] as (typeof UNITS)[string];
      shift.by[total] += size * (COUNTS[unitCount] ?? +amount.replace(' ', ''));
      shift.inWeek ||= unit === 'week' && !amount;
    } else if (word === 'ago') {
      shift.by = shift.by.map((total) => -total) as Shift['by'];
    } else if (word !== 'now') {
      if (weekday) {
        shift.weekday = indexOfName(WEEKDAYS, weekday);
        shift.side = COUNTS[weekdayCount];
      }
      shift.by[1] += COUNTS[word] ?? 0;
      shift.atMidnight = true;
    }
    return word === 'noon' ? ' 12:00 ' : ' ';
  });
  return [shift, rest];
}
