import { compileDateFormat, parseDate, parseMoment, timezoneFilter } from '../../values/dates';
import { isEmpty } from '../../values/emptiness';
import { instantOf } from '../../values/instant';
import { asText } from '../../values/text';
import type { Binding, Position } from '../binding';
import { DEFINITION, defineRule, type RuleDefinition } from '../definition';
import type { Environment } from '../environment';
import type { RuleUse } from '../rule-set';
import type { FieldSetup } from '../setup';
import { stringBinding, textBinding } from './text-bindings';

type ReadInstant = (value: unknown) => number | undefined;

function inFormats(formats: readonly string[], zone: string): ReadInstant {
  const compiled = formats.map(compileDateFormat);
  return (value) => {
    const text = asText(value);
    if (text === undefined) return undefined;
    for (const format of compiled) {
      const instant = format.parse(text, zone);
      if (instant !== undefined) return instant;
    }
    return undefined;
  };
}

/** The formats that a field's `date_format` and `date` rules name. A bad one is reported by its own rule. */
function formatsOf(rules: readonly RuleUse[] = []): string[] {
  const formats = rules.flatMap(({ definition, parameters }) =>
    definition === date[DEFINITION] || definition === dateFormat[DEFINITION] ? parameters : [],
  );
  return formats.filter((format) => {
    try {
      return compileDateFormat(format);
    } catch {
      return false;
    }
  });
}

/** Keeps the last two dates, since a range's ends are each checked, compared and converted in quick succession. */
function createTextReader(zone: string): (text: string) => number | undefined {
  let newer: [text: string, instant: number] | undefined;
  let older = newer;
  return (text) => {
    if (text === newer?.[0]) return newer[1];
    if (text === older?.[0]) return older[1];
    const instant = parseDate(text, zone);
    if (instant === undefined) return undefined;
    older = newer;
    newer = [text, instant];
    return instant;
  };
}

const textReaders = new WeakMap<Environment, ReturnType<typeof createTextReader>>();

/** Reads a `Date`, text in one of the formats, or else any text that `date` takes. */
function instantReader(formats: readonly string[], environment: Environment): ReadInstant {
  const readText = textReaders.get(environment) ?? createTextReader(environment.timezone);
  textReaders.set(environment, readText);
  const formatted = formats.length > 0 ? inFormats(formats, environment.timezone) : undefined;
  return (value) => formatted?.(value) ?? (typeof value === 'string' ? readText(value) : instantOf(value));
}

/** The instant that a parameter names by itself. A relative one is worked out once in each run. */
function readMoment(text: string, read: ReadInstant, field: FieldSetup): ((at: Position) => number) | undefined {
  const fixed = read(text);
  if (fixed !== undefined) return () => fixed;
  const moment = parseMoment(text);
  const { now, timezone } = field.environment;
  if (!moment) return undefined;
  const resolve = (clock: Date): number => moment(clock.getTime(), timezone);
  return (at) => at.rememberFor(resolve, at.rememberFor(now, undefined, now), resolve);
}

function compareDates(parameter: string, inOrder: (difference: number) => boolean, field: FieldSetup): Binding {
  const formats = formatsOf(field.rules);
  const read = instantReader(formats, field.environment);
  // As in Laravel, fractions of a second count only beside a format.
  const unit = formats.length > 0 ? 1 : 1000;
  const passes = (value: unknown, limit: number | undefined): boolean =>
    inOrder(Math.floor((read(value) ?? NaN) / unit) - Math.floor((limit ?? NaN) / unit));

  const other = field.site.reference(parameter);
  const otherRules = other.declaredRules?.();
  const moment = otherRules ? undefined : readMoment(parameter, read, field);
  if (moment) {
    return {
      test: (value, at) => passes(value, moment(at)),
      placeholders: { date: (words) => words.valueName(parameter) ?? words.word(parameter) ?? parameter },
    };
  }

  const readOther = instantReader([...formatsOf(otherRules), ...formats], field.environment);
  // `null` skips the comparison: the field is there, or declared, and is empty.
  const readLimit = (limit: unknown): number | null | undefined =>
    readOther(limit) ?? (isEmpty(limit) && (otherRules ?? limit) !== undefined ? null : undefined);
  return {
    ...other.relate(readLimit, (value, limit) => (limit === null ? read(value) !== undefined : passes(value, limit))),
    placeholders: { date: (words) => words.label(other), other: (words) => words.label(other) },
  };
}

function comparison(inOrder: (difference: number) => boolean): RuleDefinition<undefined, undefined> {
  return defineRule({ parameters: ['date'], create: ([text], field) => compareDates(text, inOrder, field) });
}

const date: RuleDefinition<'date', undefined> = defineRule({
  type: 'date',
  parameters: ['...format?'],
  create(formats, { rules, environment }) {
    const readText = formats.length > 0 ? inFormats(formats, environment.timezone) : instantReader([], environment);
    const convert = instantReader(formatsOf(rules), environment);
    return {
      test: (value) => (typeof value === 'string' ? readText(value) : instantOf(value)) !== undefined,
      convert: (value) => (typeof value === 'string' ? new Date(convert(value) as number) : value),
      wordedAs: () => (formats.length > 0 ? 'date_format' : undefined),
    };
  },
});

const dateFormat: RuleDefinition<'text', undefined> = defineRule({
  type: 'text',
  parameters: ['...format'],
  create(formats, { environment }) {
    const read = inFormats(formats, environment.timezone);
    return textBinding((text) => read(text) !== undefined);
  },
});

export const dateRules = {
  date,
  date_format: dateFormat,
  date_equals: comparison((difference) => difference === 0),
  after: comparison((difference) => difference > 0),
  after_or_equal: comparison((difference) => difference >= 0),
  before: comparison((difference) => difference < 0),
  before_or_equal: comparison((difference) => difference <= 0),
  timezone: defineRule({
    type: 'string',
    parameters: ['region?', 'country?'],
    create: ([region, country]) => stringBinding(timezoneFilter(region, country)),
  }),
};
