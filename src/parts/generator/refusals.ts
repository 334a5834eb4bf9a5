import type { CompiledRule } from '../../engine/compiled-rule';
import { EXCLUSION } from '../../engine/compiled-rule';
import type { Field } from '../../engine/field';
import { recordFailure } from '../../engine/own-rules';
import type { Run } from '../../engine/run';
import { isBlankText } from '../../values/emptiness';
import type { Code, Source } from './source';

/** Records a rule's failure, and returns whether that ends its field. */
function refuse(field: Field, rule: CompiledRule, value: unknown, run: Run): boolean {
  return recordFailure(field, rule, run.failureOf(rule, value), run);
}

/**
 * A function `(value, run)` that runs a field's tests in turn, and returns whether any failed. It is the commonest way
 * to fail, and calling each test from a line of its own is far faster than the interpreter's loop. It takes only
 * numbers and filled text, which no rule skips, and only a field whose rules are all pure tests.
 */
export function writeRefusals(field: Field, source: Source): Code | undefined {
  const { code } = source;
  const { steps, children, branch } = field;
  if (children || branch || !steps.every(({ test, stage }) => test && stage !== EXCLUSION)) return undefined;
  const writeTest = (rule: CompiledRule): Code =>
    code`if (!${rule.test}(value, run) && ${refuse}(${field}, ${rule}, value, run)) break tests;`;
  return source.helper(
    field,
    () => code`(value, run) => {
      if (typeof value === 'string' ? ${isBlankText}(value) : typeof value !== 'number') return false;
      const before = run.failures.length;
      tests: { ${source.join(steps.map(writeTest))} }
      if (run.failures.length === before) return false;
      run.halted ||= run.limits.stopOnFirstFailure;
      return true;
    }`,
  );
}
