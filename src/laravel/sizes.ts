import type { Limits, Relation } from '../definitions/check';
import { hasType } from '../definitions/setup';
import { relate } from '../rules/shared/relations';
import { isNumeric } from '../values/decimal';
import { type Adapter, seenThrough } from './adapt';
import { printScalar, roundFloat, roundToPrecision } from './php';

const MAX_EXPONENT = 1000;

/** Laravel gives no size to numeric text with a huge exponent. */
function withinRange(value: unknown): unknown {
  const exponent = typeof value === 'string' && /e/i.test(value) && isNumeric(value) ? value.split(/e/i)[1] : 0;
  return Math.abs(Number(exponent)) > MAX_EXPONENT ? undefined : value;
}

/** Rounding a value cannot carry it past a limit that is round itself. */
function survivesRounding({ min = 0, max = 0 }: Limits): boolean {
  return roundToPrecision(min) === min && roundToPrecision(max) === max;
}

/** For `min`, `max`, `size` and `between`: a scalar is sized as its text, unless it is numeric beside a number rule. */
export const sizedAsInPhp: Adapter = (check, _, { rules }) => {
  const isNumberField = hasType(rules, 'number');
  const { number, ...guard } = check.guard ?? {};
  const view = (value: unknown): unknown => {
    if (isNumberField && typeof value === 'number') return roundFloat(value);
    // `null` has the size 0 already, and keeps the wording of its field's type.
    return value === null ? value : isNumberField ? withinRange(printScalar(value)) : printScalar(value);
  };
  return {
    ...seenThrough(view, check),
    guard: isNumberField && number && survivesRounding(number) ? { ...guard, number } : guard,
  };
};

/** For `gt` and its kin: floats are rounded, and two booleans compare as 1 and 0. */
export const comparedAsInPhp: Adapter = (check) => {
  const view = (value: unknown): unknown => withinRange(roundFloat(value));
  if (!check.relation) return seenThrough(view, check);
  const { other, digest, holds }: Relation = check.relation;
  return {
    ...check,
    ...relate(
      other,
      (limit) => (typeof limit === 'boolean' ? limit : digest(roundFloat(limit))),
      (value, limit, at) =>
        typeof limit === 'boolean'
          ? typeof value === 'boolean' && holds(Number(value), digest(Number(limit)), at)
          : holds(roundFloat(value), limit, at),
    ),
  };
};
