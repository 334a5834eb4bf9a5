import { AsyncRuleError } from '../../errors';
import { abandon, isThenable } from '../../values/promises';
import { EXPAND, type Expandable, type FieldRules } from '../input';
import type { Conditional } from '../rule-set';

export type Data = Readonly<Record<string, unknown>>;

/** `row` is the row that `*` has reached, or the field's parent where there is no wildcard. */
export type DataTest = (data: Data, row: Data) => boolean;

export function toCondition(test: DataTest): Conditional['condition'] {
  return (context) => {
    const result: unknown = test(context.data as Data, (context.row ?? {}) as Data);
    if (!isThenable(result)) return Boolean(result);
    // A promise is truthy, and would choose the rules by accident.
    abandon(result);
    throw new AsyncRuleError(`Field "${context.key}": a condition returned a promise. Await its answer beforehand.`);
  };
}

export function when(condition: boolean | DataTest, rules: FieldRules, otherwise: FieldRules = []): Expandable {
  return {
    [EXPAND](reader) {
      const whenTrue = reader.readField(rules);
      const whenFalse = reader.readField(otherwise);
      if (typeof condition !== 'function') return condition ? whenTrue : whenFalse;
      return [{ kind: 'conditional', condition: toCondition(condition), whenTrue, whenFalse }];
    },
  };
}
