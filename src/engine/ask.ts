import { AsyncRuleError, missingPart, RulepipeError } from '../errors';
import type { Failure } from '../messages/failure';
import { preview } from '../values/preview';
import { abandon, isThenable } from '../values/promises';
import type { CompiledRule } from './compiled-rule';
import { Context } from './context';
import type { Memo } from './memo';
import type { Answer, Checked, Run } from './run';

/** `canAwait` is whether the validator has the part that runs async rules. */
export function asyncRuleError(
  { site, name }: CompiledRule,
  canAwait = site.scope.environment.canAwait,
): RulepipeError {
  const problem = `Field "${site.key}", rule "${name}": it is async.`;
  const fix = 'Call validateAsync(), or on a schema parseAsync(), safeParseAsync() or passesAsync().';
  return canAwait ? new AsyncRuleError(`${problem} ${fix}`) : missingPart('asyncRules', problem);
}

/** Reads what a rule returned. `run` is at the value's place. */
export function judge(result: unknown, value: unknown, context: Context, run: Run): true | Failure {
  if (result === true) return true;
  if (result !== false && typeof result !== 'string') {
    const problem = `it returned ${preview(result) || 'undefined'}. Return true, false or a message.`;
    throw new RulepipeError(`Field "${context.key}", rule "${context.rule.name}": ${problem}`);
  }
  const failure = run.failureOf(context.rule, value);
  failure.returned = result || undefined;
  failure.placeholders = context.placeholders;
  return failure;
}

export function judgeNow(result: unknown, value: unknown, context: Context, run: Run): true | Failure {
  if (!isThenable(result)) return judge(result, value, context, run);
  abandon(result);
  throw asyncRuleError(context.rule);
}

/** Whether nothing but pure tests depends on a rule's answer, so that the walk can go on as if it had passed. */
export function canAssume(field: Checked, rule: CompiledRule): boolean {
  return !field.children && field.steps.findLast(({ test }) => !test) === rule;
}

/** Calls a rule that has no pure test. */
export function ask(rule: CompiledRule, value: unknown, run: Run): Answer {
  const { answers, view } = run;
  if (run.lastCall) return run.lastCall(rule, value, run);
  if (answers) return answers.answer(rule, value, run);
  if (rule.isAsync) throw asyncRuleError(rule);
  const call = (): Answer => {
    const context = new Context(rule, run);
    return judgeNow(rule.check.ask?.(value, context), value, context, run);
  };
  // What makes a walk repeat has made the memo too.
  return view.repeats ? (run.notes.memo as Memo).once(rule, rule.site.template, run.keys, call, view.memo?.()) : call();
}
