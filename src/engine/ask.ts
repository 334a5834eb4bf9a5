import { AsyncRuleError, RulepipeError } from '../errors';
import { Failure } from '../messages/failure';
import type { Check } from '../rules/check';
import type { Context } from '../rules/context';
import { preview } from '../values/preview';
import { abandon, isThenable } from '../values/promises';
import type { Branch, Field } from './field';
import type { Answer, Run } from './run';

export function asyncRuleError({ site, name }: Check): AsyncRuleError {
  const fix = 'Call validateAsync(), or on a schema parseAsync(), safeParseAsync() or passesAsync().';
  return new AsyncRuleError(`Field "${site.key}", rule "${name}": it is async. ${fix}`);
}

/** Reads what a rule returned. */
export function judge(result: unknown, value: unknown, context: Context): true | Failure {
  if (result === true) return true;
  const { check, place } = context;
  if (result !== false && typeof result !== 'string') {
    const problem = `it returned ${preview(result) || 'undefined'}. Return true, false or a message.`;
    throw new RulepipeError(`Field "${context.key}", rule "${check.name}": ${problem}`);
  }
  const failure = new Failure(check, value, place.data, place.keys);
  failure.returned = result || undefined;
  failure.placeholders = context.placeholders;
  return failure;
}

/** Calls a rule that has no pure test. */
export function ask(check: Check, value: unknown, run: Run): Answer {
  if (run.oracle) return run.oracle.answer(check, value, run);
  const context = run.contextFor(check);
  const result = check.binding.ask?.(value, context);
  if (!isThenable(result)) return judge(result, value, context);
  abandon(result);
  throw asyncRuleError(check);
}

/** The version of a field that its conditions choose, or `undefined` if that declares nothing. */
export function chooseBranch(field: Field, run: Run): Field | undefined {
  let chosen: Field | undefined = field;
  while (chosen?.branch) {
    const branch: Branch = chosen.branch;
    chosen = branch.take(run.once(branch, branch.check, branch.condition));
  }
  return chosen;
}
