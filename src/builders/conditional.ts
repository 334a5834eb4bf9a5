import type { Conditional } from '../compiler/rule-set';
import { AsyncRuleError } from '../errors';
import { choiceOf } from '../extensions/composing';
import type { Builder, Expandable, FieldRules } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import { abandon, isThenable } from '../values/promises';

export type Data = Readonly<Record<string, unknown>>;

/**
 * `row` is the row that `*` has reached, or the field's parent where there is no wildcard.
 * Neither has been checked yet, so their values are `unknown` unless the function annotates them.
 */
export type DataTest<Whole = Data, Row = Data> = (data: Whole, row: Row) => boolean;

export function toCondition<Whole, Row>(test: DataTest<Whole, Row>): NonNullable<Conditional['condition']> {
  return (context) => {
    const result: unknown = test(context.data as Whole, (context.row ?? {}) as Row);
    if (!isThenable(result)) return Boolean(result);
    // A promise is truthy, and would choose the rules by accident.
    abandon(result);
    throw new AsyncRuleError(`Field "${context.key}": a condition returned a promise. Await its answer beforehand.`);
  };
}

/** `rules` where the condition holds, and else `otherwise`. */
export const when = <const Then extends FieldRules, const Else extends FieldRules = [], Whole = Data, Row = Data>(
  condition: boolean | DataTest<Whole, Row>,
  rules: Then,
  otherwise: Else | [] = [],
): Builder<{ either: Then | Else }> => {
  return {
    [RECIPE]: ['when', condition, rules, otherwise],
    [EXPAND](reader) {
      const whenTrue = reader.readField(rules);
      const whenFalse = reader.readField(otherwise);
      if (typeof condition !== 'function') return condition ? whenTrue : whenFalse;
      return [choiceOf([whenTrue, whenFalse], { condition: toCondition(condition) })];
    },
  };
};

/** `required` where the condition holds: a boolean, or a function of the data and the row. */
export const requiredIf = <Whole = Data, Row = Data>(condition: boolean | DataTest<Whole, Row>): Expandable =>
  when(condition, 'required');

/** `prohibited` where the condition holds. */
export const prohibitedIf = <Whole = Data, Row = Data>(condition: boolean | DataTest<Whole, Row>): Expandable =>
  when(condition, 'prohibited');

/** Drops the field, unchecked, where the condition holds. */
export const excludeIf = <Whole = Data, Row = Data>(
  condition: boolean | DataTest<Whole, Row>,
): Builder<{ either: 'exclude' | [] }> => when(condition, 'exclude');
