// What generated code needs in order to call users' rules.

import { judgeNow } from '../../engine/ask';
import type { CompiledRule } from '../../engine/compiled-rule';
import type { Context } from '../../engine/context';
import type { Field } from '../../engine/field';
import type { Answer, Run } from '../../engine/run';

/** The rules before the one that gave `result` have been called too, and passed. */
export function resumeAt(called: CompiledRule, result: unknown, context: Context): Run['lastCall'] {
  return (rule, value, run) => {
    if (rule !== called) return true;
    run.lastCall = undefined;
    return judgeNow(result, value, context, run);
  };
}

/**
 * For a rule in an async run, which keeps its answer. With `mayAssume`, one that is awaited counts as a pass.
 * Otherwise it gives `undefined`, and the field is put off.
 */
export function answerSoFar(field: Field, rule: CompiledRule, value: unknown, run: Run, mayAssume: boolean): Answer {
  const answer = run.answers?.answer(rule, value, run);
  if (answer !== undefined) return answer;
  if (mayAssume) run.waiting++;
  else run.answers?.putOff(field, rule, run);
  return mayAssume || undefined;
}
