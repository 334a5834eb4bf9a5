import { readNumber } from '../../definitions/parameters';
import { sizingOf } from '../../definitions/setup';
import type { CompiledRule } from '../../engine/compiled-rule';
import { isNumeric, type Numeric } from '../../values/decimal';
import { toKilobytes } from '../../values/size';
import { both, keywords, type Verdict } from '../logic';
import { among, NOTHING, type Reading, UNKNOWN } from '../verdicts';
import { type ByRuleName, passes, type Translation } from './translation';

const INTEGER = { type: 'integer' };
const NUMERIC_TEXT = { pattern: '^[ \\t-\\r]*[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?[ \\t-\\r]*$' };
/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;

const finite = (limit: number): number | undefined => (Number.isFinite(limit) ? limit : undefined);

/** A limit stays text where a double would round it. */
const readLimit = (text: string): Numeric => toKilobytes(text) ?? readNumber(text);

export function counting(noun: 'Length' | 'Items' | 'Properties', min: number, max: number): Verdict {
  if (max < 0 || min === Infinity) return false;
  return keywords({ [`min${noun}`]: min > 0 ? Math.ceil(min) : undefined, [`max${noun}`]: finite(Math.floor(max)) });
}

function range(least: string | undefined, most: string | undefined, rule: CompiledRule): Reading {
  const min = least === undefined ? -Infinity : readLimit(least);
  const max = most === undefined ? Infinity : readLimit(most);
  if (typeof min === 'string' || typeof max === 'string') return UNKNOWN;
  const sizing = sizingOf(rule);
  return {
    ...NOTHING,
    string: sizing === 'number' ? undefined : counting('Length', min, max),
    // A rule has a guard for numbers only where it sizes them by their value.
    number: rule.check.guard?.number && keywords({ minimum: finite(min), maximum: finite(max) }),
    boolean: among([true, false].filter((value) => passes(rule, value))).boolean,
    array: counting('Items', min, max),
    object: counting('Properties', min, max),
    null: passes(rule, null),
  };
}

function comparison(keyword: string): Translation {
  return ([text = '']) => {
    const limit = isNumeric(text) && readLimit(text);
    return typeof limit === 'number' ? { ...NOTHING, string: undefined, number: { [keyword]: limit } } : UNKNOWN;
  };
}

function digits(min: number, max: number): Reading {
  if (max === 0) return NOTHING;
  const count = min === max ? min : `${Math.max(min, 1)},${finite(max) ?? ''}`;
  const limits = keywords({ minimum: min > 1 ? 10 ** (min - 1) : 0, maximum: finite(10 ** max - 1) });
  const isExact = (finite(max) ?? min) <= EXACT_DIGITS;
  return { ...NOTHING, string: { pattern: `^\\d{${count}}$` }, number: isExact ? both(INTEGER, limits) : undefined };
}

/** Validators divide doubles, and so find that 0.3 is no multiple of 0.1. Halves, quarters and the like are safe. */
function multipleOf(step: Numeric): Verdict | undefined {
  if (typeof step === 'string' || !Number.isInteger(step * 1024)) return undefined;
  return step !== 0 && { multipleOf: Math.abs(step) };
}

export const numberTranslations: ByRuleName<Translation> = {
  numeric: (_, rule) => ({ ...NOTHING, number: true, string: passes(rule, '1') && NUMERIC_TEXT }),
  integer: (_, rule) => ({ ...NOTHING, number: INTEGER, string: passes(rule, '1') && undefined }),
  decimal: ([min, max = min]) => ({ ...NOTHING, number: Number(max) === 0 ? INTEGER : undefined, string: undefined }),
  multiple_of: ([step = '']) => ({ ...NOTHING, number: multipleOf(readNumber(step)), string: undefined }),
  digits: ([count]) => digits(Number(count), Number(count)),
  digits_between: ([min, max]) => digits(Number(min), Number(max)),
  min_digits: ([min]) => digits(Number(min), Infinity),
  max_digits: ([max]) => digits(0, Number(max)),

  min: ([min], rule) => range(min, undefined, rule),
  max: ([max], rule) => range(undefined, max, rule),
  size: ([size], rule) => range(size, size, rule),
  between: ([min, max], rule) => range(min, max, rule),
  gt: comparison('exclusiveMinimum'),
  gte: comparison('minimum'),
  lt: comparison('exclusiveMaximum'),
  lte: comparison('maximum'),
};
