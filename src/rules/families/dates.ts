import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import type { Definition, FieldSetup } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import type { Cursor } from '../../definitions/reference';
import { isTimeFormat, parseMoment, timezoneFilter } from '../../values/dates';
import { isEmpty } from '../../values/emptiness';
import { instantOf } from '../../values/instant';
import { clockOf } from '../shared/clock';
import { formatsOf, inFormats, instantReader, type ReadInstant, withTimes } from '../shared/date-readers';
import { explainFormats, explainMoment } from '../shared/date-wording';
import { rulesOfOther } from '../shared/declared-rules';
import { quotedLabel, relate } from '../shared/relations';
import { stringCheck, textCheck } from '../shared/text';

/** The instant that a parameter names by itself. A relative one is worked out once in each run. */
function readMoment(text: string, read: ReadInstant, field: FieldSetup): ((at: Cursor) => number) | undefined {
  const fixed = read(text);
  if (fixed !== undefined) return () => fixed;
  const moment = parseMoment(text);
  const { now, timezone: zone } = clockOf(field);
  if (!moment) return undefined;
  const resolve = (clock: Date): number => moment(clock.getTime(), zone);
  return (at) => at.remember(resolve, at.remember(now, undefined, now), resolve);
}

function compareDates(parameter: string, inOrder: (difference: number) => boolean, field: FieldSetup): Check {
  const clock = clockOf(field);
  const formats = formatsOf(field.rules);
  const otherRules = rulesOfOther(field, parameter);
  const otherFormats = [...formatsOf(otherRules), ...formats];
  const hasNoDay = otherFormats.some(isTimeFormat);
  const readDate = instantReader(formats, clock);
  const read = withTimes(readDate, hasNoDay, clock);
  // As in Laravel, fractions of a second count only beside a format.
  const unit = formats.length > 0 ? 1 : 1000;
  const passes = (value: unknown, limit: number | undefined): boolean =>
    inOrder(Math.floor((read(value) ?? NaN) / unit) - Math.floor((limit ?? NaN) / unit));

  const other = field.site.reference(parameter);
  // A time of day that is today's is no fixed instant.
  const moment = otherRules ? undefined : readMoment(parameter, hasNoDay ? read : readDate, field);
  if (moment) {
    return {
      test: (value, at) => passes(value, moment(at)),
      ...explainMoment(parameter, moment, read, clock.timezone),
    };
  }

  const readOther = withTimes(instantReader(otherFormats, clock), hasNoDay, clock);
  // `null` skips the comparison: the field is declared, and is empty.
  const readLimit = (limit: unknown): number | null | undefined =>
    readOther(limit) ?? (otherRules && isEmpty(limit) ? null : undefined);
  return {
    ...relate(other, readLimit, (value, limit) => (limit === null ? read(value) !== undefined : passes(value, limit))),
    placeholders: {
      date: (words) => words.label(other),
      other: (words) => words.label(other),
      limit: (words) => quotedLabel(words, other),
    },
  };
}

const toDate = (instant: number | undefined): Date | undefined =>
  instant === undefined ? undefined : new Date(instant);

function comparison(inOrder: (difference: number) => boolean): Definition<['date'], undefined, undefined> {
  return { parameters: ['date'], compile: ([text], field) => compareDates(text, inOrder, field) };
}

/** A valid `Date`, or text that names a real day. */
export const date = builtIn('date', en.date, {
  type: 'date',
  parameters: ['...format?'],
  compile(formats, field) {
    const clock = clockOf(field);
    const readText = formats.length > 0 ? inFormats(formats, clock.timezone) : instantReader([], clock);
    const convert = instantReader(formatsOf(field.rules), clock);
    return {
      test: (value) => (typeof value === 'string' ? readText(value) : instantOf(value)) !== undefined,
      convert: (value) => (typeof value === 'string' ? toDate(convert(value)) : value),
      ...(formats.length > 0 && {
        wordedAs: () => ({ name: 'date_format', english: en.date_format }),
        ...explainFormats(formats),
      }),
    };
  },
});

/** Text in one of the formats: `date_format:H:i,H:i:s`. */
export const date_format = builtIn('date_format', en.date_format, {
  type: 'text',
  parameters: ['...format'],
  compile(formats, field) {
    const read = inFormats(formats, clockOf(field).timezone);
    return { ...textCheck((text) => read(text) !== undefined), ...explainFormats(formats) };
  },
});

/** The same instant as a date, a field or a relative date: `date_equals:2024-03-15`. */
export const date_equals = builtIn(
  'date_equals',
  en.date_equals,
  comparison((difference) => difference === 0),
);
/** Later: `after:2024-03-15`. */
export const after = builtIn(
  ['after', 'date_after'],
  en.after,
  comparison((difference) => difference > 0),
);
/** Not earlier: `after_or_equal:2024`. */
export const after_or_equal = builtIn(
  'after_or_equal',
  en.after_or_equal,
  comparison((difference) => difference >= 0),
);
/** Earlier: `before:18 years ago`. */
export const before = builtIn(
  ['before', 'date_before'],
  en.before,
  comparison((difference) => difference < 0),
);
/** Not later: `before_or_equal:now`. */
export const before_or_equal = builtIn(
  'before_or_equal',
  en.before_or_equal,
  comparison((difference) => difference <= 0),
);
/** An IANA zone's current name. */
export const timezone = builtIn('timezone', en.timezone, {
  type: 'string',
  parameters: ['region?', 'country?'],
  compile: ([region, country]) => stringCheck(timezoneFilter(region, country)),
});
