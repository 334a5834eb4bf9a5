import { warnOnce } from '../warnings';
import type { SpelledCondition, SpelledLookUp } from './spelled-look-up';

/** The conditions from a rule string whose text their column can never hold. A builder's values may be anyone's data. */
export function impossibleConditions(lookUp: SpelledLookUp): SpelledCondition[] {
  return lookUp.conditions.filter(({ condition: { column, values, isWritten }, held }) => {
    const [text] = values;
    if (!isWritten || typeof text !== 'string') return false;
    return held.length === 0 || lookUp.typeOf(column).allows?.(text) === false;
  });
}

/** Warns once for each column, since a rule string may be built from data, with a new text each time. */
export class ConditionWarnings {
  private readonly warned = new Set<string>();

  check(lookUp: SpelledLookUp): void {
    for (const { condition } of impossibleConditions(lookUp)) {
      const { column, values, negated } = condition;
      const name = `${lookUp.query.table}.${column}`;
      if (this.warned.has(name)) continue;
      this.warned.add(name);
      const text = JSON.stringify(String(values[0]).slice(0, 40));
      warnOnce(
        `A rule has a condition on ${name}, whose type, ${lookUp.typeOf(column).name}, cannot hold ${text}. ` +
          `${negated ? 'It leaves out no value' : 'No row meets it'}. Check the value in the rule string.`,
      );
    }
  }
}
