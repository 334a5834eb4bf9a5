import { membersOfEnum } from '../builders/choices';
import { hasType } from '../definitions/setup';
import { type Field, rulesOf } from '../engine/field';
import { RuleParameterError } from '../errors';
import { oneOf } from '../rules/shared/choices';
import { checkClock } from '../rules/shared/clock';
import { isContainer } from '../values/containers';
import { copyData } from '../values/copy';
import { compileDateFormat, type DateFormat, parseDate } from '../values/dates';
import { isDate } from '../values/instant';
import { preview } from '../values/preview';
import { asText } from '../values/text';
import { dateFormatsOf } from './formats';
import { parseJson } from './json';

/** As in PHP. `JSON.stringify` could not write back much more. */
const MAX_JSON_DEPTH = 512;

/** Turns a value that has passed its rules into the field's value. `Output` is what `uncast` makes of that. */
export interface Cast<Value = unknown, Input = unknown, Output = unknown> {
  /** To fail, it throws or returns `undefined`. */
  cast(value: Input): Value | undefined;
  /** The reverse, for output. */
  uncast?(value: Value): Output;
}

/** A cast, or just its function. */
export type CastLike<Value = unknown, Input = unknown, Output = unknown> =
  Cast<Value, Input, Output> | ((value: Input) => Value | undefined);

/** What the shipped casts may say besides. */
export interface BoundCast extends Cast {
  /** The cast as it is for a field's rules and the validator's zone. */
  forField?(field: Field | undefined, timezone: string): BoundCast;
  /** Rewrites the input before the rules see it. */
  prepare?(value: unknown): unknown;
  /** Whether it takes the input as it came, and not as the rules convert it, and takes its own results too. */
  readonly readsOwnValues?: boolean | undefined;
  readonly isList?: boolean;
}

/** The formats and the zone of `cast.date`. */
export interface DateCastOptions {
  /** In PHP's letters. By default the format in the field's rules, or else whatever `date` takes. */
  input?: string | undefined;
  /** By default the input format, or else ISO 8601. */
  output?: string | undefined;
  /** The zone of text that has no offset. By default the validator's. */
  timezone?: string | undefined;
}

export function bindCast(given: CastLike, field: Field | undefined, timezone: string): BoundCast {
  const bound: BoundCast | undefined = typeof given === 'function' ? { cast: given } : given;
  if (typeof bound?.cast === 'function') return bound.forField?.(field, timezone) ?? bound;
  throw new RuleParameterError(`${preview(given) || 'undefined'} is not a cast. Use a function or { cast, uncast }.`);
}

/** The cast value, or `undefined`. `NaN` and an invalid date are how built-ins fail. */
export function runCast(cast: Cast, value: unknown): unknown {
  const result = cast.cast(value);
  return Number.isNaN(result instanceof Date ? +result : result) ? undefined : result;
}

/** As `runCast`, and `undefined` too where the cast throws. */
export function tryCast(cast: Cast, value: unknown): unknown {
  try {
    return runCast(cast, value);
  } catch {
    return undefined;
  }
}

function readFormat(format: string): DateFormat {
  try {
    return compileDateFormat(format);
  } catch (cause) {
    throw new RuleParameterError(`The date cast's format "${format}": ${(cause as Error).message}`, { cause });
  }
}

function dateCast(options: DateCastOptions, field?: Field, defaultZone = 'UTC'): BoundCast {
  const { input, output, timezone = defaultZone } = options;
  checkClock({ timezone });
  const rules = rulesOf(field);
  const inputs = (input === undefined ? dateFormatsOf(rules) : [input]).map(readFormat);
  const outputs = output === undefined ? [] : [readFormat(output)];
  const print = (date: Date, format: DateFormat | undefined): string =>
    format ? format.format(+date, timezone) : date.toISOString();
  const wantsText = hasType(rules, 'string', 'text');

  function read(text: string): number | undefined {
    const instants = [...inputs, ...outputs].map((format) => format.parse(text, timezone));
    return instants.find((instant) => instant !== undefined) ?? (inputs[0] ? undefined : parseDate(text, timezone));
  }

  return {
    cast: (value) => new Date(isDate(value) ? value : (read(asText(value) ?? '') ?? NaN)),
    uncast: (date) => (isDate(date) ? print(date, outputs[0] ?? inputs[0]) : date),
    prepare: (value) => (wantsText && isDate(value) ? print(value, inputs[0]) : value),
    forField: (own, zone) => dateCast(options, own, zone),
    readsOwnValues: true,
  };
}

function listCast(given: CastLike, field?: Field, timezone = 'UTC'): BoundCast {
  const row = bindCast(given, field?.children?.each, timezone);
  const isSkipped = (value: unknown): boolean => value === null && Boolean(field?.children?.each?.nullable);
  const forRows = (convert: (value: unknown) => unknown) => (list: unknown) =>
    Array.isArray(list) ? Array.from(list, (value) => (isSkipped(value) ? value : convert(value))) : list;
  return {
    cast(list) {
      const rows = forRows((value) => runCast(row, value))(list);
      return Array.isArray(rows) && !rows.includes(undefined) ? rows : undefined;
    },
    uncast: row.uncast && forRows((value) => row.uncast?.(value)),
    prepare: row.prepare && forRows((value) => row.prepare?.(value)),
    forField: (own, zone) => listCast(given, own, zone),
    readsOwnValues: row.readsOwnValues,
    isList: true,
  };
}

/** Counts level by level, so that depth needs no recursion, and a cycle is simply too deep. */
function isTooDeep(value: unknown): boolean {
  let level = [value].filter(isContainer);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === MAX_JSON_DEPTH) return true;
    level = [...new Set(level.flatMap((container) => Object.values(container)).filter(isContainer))];
  }
  return false;
}

/** The casts that rules do not already give. */
export const cast = {
  /** Text to a `Date`, and back. Text in the output format is read too. */
  date: (options: DateCastOptions = {}): Cast<Date, unknown, string> =>
    dateCast(options) as Cast<Date, unknown, string>,

  /** JSON text to its value, and back. `Value` is not checked. What is not text counts as decoded already. */
  json: <Value = unknown>(): Cast<Value, unknown, string> => ({
    cast(text) {
      const value = typeof text === 'string' ? parseJson(text) : copyData(text);
      return isTooDeep(value) ? undefined : (value as Value);
    },
    uncast: (value) => JSON.stringify(value),
  }),

  /** A value, or its text, to the member of a TypeScript enum or of an object of constants. */
  enum<const Enum extends Readonly<Record<string, string | number>>>(
    enumeration: Enum,
  ): Cast<Enum[keyof Enum & string], unknown, Enum[keyof Enum & string]> {
    const { convert } = oneOf(membersOfEnum(enumeration), false, false);
    return {
      cast: (value) =>
        (typeof value === 'object' ? undefined : convert?.(value)) as Enum[keyof Enum & string] | undefined,
      uncast: (member) => member,
    };
  },

  /** Each row of a list by another cast. */
  list: <Value, Input = unknown, Output = unknown>(
    row: CastLike<Value, Input, Output>,
  ): Cast<Value[], unknown, Output[]> => listCast(row as CastLike) as Cast<Value[], unknown, Output[]>,
};
