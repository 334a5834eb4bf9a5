import type { Relation } from '../definitions/check';
import type { ParsedRule } from '../definitions/definition';
import { fromRulesOfOther } from '../rules/shared/declared-rules';
import { relate } from '../rules/shared/relations';
import { isContainer } from '../values/containers';
import { type Adapter, seenThrough } from './adapt';
import { isTruthy, looselyAmong, printScalar } from './php';

type View = (value: unknown) => unknown;

/** Beside `array`, a choice looks at each value in a container. */
function eachSeenThrough(view: View): View {
  return (value) => (isContainer(value) ? Object.values(value).map(view) : view(value));
}

/** PHP would also match `false` with `''`, and a float once it is rounded, but the inferred type has neither. */
const printTrue: View = (value) => (typeof value === 'boolean' ? (value ? '1' : undefined) : value);

/** For `in`: `true` is `'1'` and never `'true'`, and `false` is neither `'0'` nor `'false'`. */
export const listedAsInPhp: Adapter = (check) => ({
  ...seenThrough(eachSeenThrough(printTrue), check),
  convert: (value) => check.convert?.(printTrue(value)),
});

/** For `not_in`, which promises no type and so can print every scalar as PHP does. */
export const unlistedAsInPhp: Adapter = (check) => seenThrough(eachSeenThrough(printScalar), check);

const isPlainBoolean = ({ spelling, parameters }: ParsedRule): boolean =>
  spelling === 'boolean' && parameters.length === 0;

/**
 * For `required_if` and its kin. A boolean matches only `true` or `false`, and other values compare loosely.
 * If the other field has the `boolean` rule, those two words stand for whatever is truthy or falsy.
 */
export const conditionAsInPhp: Adapter = (check, [key, ...texts], field) => {
  const { other, digest, holds } = check.relation as Relation;
  const [matchesTrue, matchesFalse] = [texts.includes('true'), texts.includes('false')];
  const matcher = fromRulesOfOther(field, key as string, (rules) => {
    if (!rules?.some(isPlainBoolean)) return looselyAmong(texts);
    const isListed = looselyAmong(texts.filter((text) => text !== 'true' && text !== 'false'));
    return (value: unknown) => isListed(value) || (isTruthy(value) ? matchesTrue : matchesFalse);
  });
  const matches = (value: unknown): unknown => {
    if (value === undefined || value === null) return digest(value);
    if (typeof value === 'boolean') return value ? matchesTrue : matchesFalse;
    return matcher()(value);
  };
  return { ...check, ...relate(other, matches, holds) };
};
