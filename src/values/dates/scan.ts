import { DAY, daysUntil, fullYear, HOUR, indexOfName, MINUTE, MONTHS, SECOND, startOfDay, WEEKDAYS } from './calendar';

/** No date is written at greater length, and the limit bounds the work of every pattern. */
export const MAX_LENGTH = 200;

/** The pieces of a written date, under PHP's letters; `f` is a fraction of a second. */
export type Pieces = Partial<Record<'Y' | 'm' | 'd' | 'D' | 'H' | 'i' | 's' | 'f' | 'A' | 'e', string>>;

/** A pattern for each of the names, whole or cut to three letters. */
function namePattern(names: string): string {
  return names.toLowerCase().replace(/(\w{3})(\w+)/g, '$1(?:$2)?');
}

export function weekdayPattern(): string {
  return `${namePattern(WEEKDAYS)}|tues|weds?|thurs?`;
}

/** The ways to write a part of a date. Where two match the same text, the first has it. */
function buildShapes(): RegExp[] {
  const placeholders: Record<string, string> = {
    YEAR: '(?<Y>\\d{4})',
    ANYYEAR: '(?<Y>\\d{1,4})(?!:)',
    MONTH: '(?<m>1[0-2]|0?\\d)',
    NAME: `(?<m>${namePattern(MONTHS)}|sept)`,
    DAY: '(?<d>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
    HOUR: '(?<H>2[0-4]|[01]?\\d)',
    MINUTE: '(?<i>[0-5]?\\d)',
    SECOND: '(?<s>60|[0-5]?\\d)(?:\\.(?<f>\\d+))?',
    COMPACT: '(?<H>2[0-4]|[01]\\d)(?<i>[0-5]\\d)(?<s>60|[0-5]\\d)?',
    _: '[ .-]*',
  };
  return [
    't?HOUR[:.]MINUTE(?:[:.]SECOND)?',
    '(?<H>1[0-2]|0?[1-9])(?:[:.](?<i>[0-5]\\d)(?:[:.]SECOND)?)? *(?<A>[ap])\\.?m',
    'YEAR',
    't?COMPACT',
    'tHOUR',
    'YEAR(?<m>\\d\\d)(?<d>\\d\\d)(?:COMPACT)?',
    'YEAR-MONTH',
    'YEAR/MONTH/DAY',
    'YEAR:MONTH:DAY',
    'MONTH/DAY/ANYYEAR',
    'DAY[.-]MONTH[.-]YEAR',
    'DAY\\.MONTH\\.(?<Y>\\d\\d)',
    'ANYYEAR-MONTH-DAY',
    'DAY_NAME(?:_ANYYEAR)?',
    'NAME(?:_YEAR)?',
    'NAME_DAY(?:(?:[ ,.]+|-)ANYYEAR)?',
    'YEAR_NAME(?:-DAY)?',
    `(?<D>${weekdayPattern()})`,
    '\\(?(?<e>(?:gmt|utc)?[+-](?:2[0-4]|[01]?\\d)(?::?[0-5]\\d)?|[a-z]+(?:/[a-z_-]+)*)\\)?',
  ].map((shape) => {
    const source = shape.replace(/[A-Z]{3,}|_(?!-)/g, (name) => placeholders[name] as string);
    // A shape may not end in the middle of a number or a word.
    return new RegExp(`^${source}(?!(?<=\\d)\\d|(?<=[a-z])[a-z])`);
  });
}

let shapes: RegExp[] | undefined;

/** Splits lower-case text into pieces, taking the longest shape at each step. No piece may be given twice. */
export function scan(text: string): Pieces | undefined {
  shapes ??= buildShapes();
  const pieces: Pieces = {};
  let rest = text.replaceAll('\t', ' ');
  for (;;) {
    rest = rest.replace(/^[ \n\r\v,.]+/, '');
    if (!rest) return pieces;
    let longest: RegExpExecArray | undefined;
    for (const shape of shapes) {
      const match = shape.exec(rest);
      const isLonger = match && match[0].length > (longest?.[0].length ?? 0);
      if (isLonger && !givenPieces(match).some(([letter]) => letter in pieces)) longest = match;
    }
    if (!longest) return undefined;
    Object.assign(pieces, Object.fromEntries(givenPieces(longest)));
    rest = rest.slice(longest[0].length);
  }
}

function givenPieces(match: RegExpExecArray): [string, string][] {
  return Object.entries(match.groups as object).filter(([, piece]) => piece);
}

/** The start of the day that the pieces name; the arguments stand in for those that are missing. */
export function dayOf({ Y, m, d = '1', D }: Pieces, year: number, month: number): number {
  const day = startOfDay(Y ? fullYear(Y) : year, m ? +m || indexOfName(MONTHS, m) + 1 : month, +d);
  // As in PHP, a weekday that does not fit the date moves it forward.
  return D ? day + daysUntil(indexOfName(WEEKDAYS, D), day) * DAY : day;
}

/** The time of day that the pieces name, in milliseconds. */
export function timeOf({ H = '', i = '', s = '', f = '', A }: Pieces): number {
  const hour = A ? (+H % 12) + (/p/i.test(A) ? 12 : 0) : +H;
  return hour * HOUR + +i * MINUTE + +s * SECOND + +f.slice(0, 3).padEnd(3, '0');
}
