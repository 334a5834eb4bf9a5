import type { Failure } from '../messages/failure';
import { isContainer } from '../values/containers';
import { isBlank } from '../values/emptiness';
import { ask } from './ask';
import type { CompiledRule } from './compiled-rule';
import { Stage } from './compiled-rule';
import type { Field, Match } from './field';
import type { Answer, Run } from './run';

/** The field is excluded or still awaited: it has no output, and its children are not checked. */
export const DROPPED = Symbol('dropped');

export function stagesFor(field: Field, value: unknown): number {
  if (value === undefined && field.sometimes) return Stage.exclusion;
  const isSkipped = value === undefined || (value === null ? field.nullable : isBlank(value));
  return Stage.exclusion | Stage.implicit | (isSkipped ? 0 : Stage.ordinary);
}

/** Whether nothing but pure tests depends on a rule's answer, so that the walk can go on as if it had passed. */
function canAssume(field: Field, rule: CompiledRule, run: Run): boolean {
  return !field.children && !run.view.lookingAhead && field.steps.findLast(({ test }) => !test) === rule;
}

/** Returns whether the failure ends its field. */
export function recordFailure(field: Field, rule: CompiledRule, failure: Failure, run: Run): boolean {
  if (rule.isSilent) run.silenced++;
  else run.record(failure);
  return run.halted || field.bail || rule.stage === Stage.implicit;
}

/**
 * Runs a field's own rules of the given stages, and returns the value as they leave it.
 * What `anyOf` and called schemas make of it is added to `matches`.
 */
export function runOwnRules(field: Field, input: unknown, run: Run, wanted: number, matches?: Match[]): unknown {
  const failuresBefore = run.failureCount;
  let stages = wanted;
  let value = input;
  for (const rule of field.steps) {
    if ((rule.stage & stages) === 0) continue;
    const { test } = rule;
    let answer: Answer | Match;
    if (test) {
      const { lookingAhead } = run.view;
      if (lookingAhead?.includes(rule.check.comparesRowsAt as number)) answer = undefined;
      else if (test(value, run)) continue;
      else if (rule.stage === Stage.exclusion) return DROPPED;
      else answer = run.failureOf(rule, value);
    } else if (rule.subschema) {
      if (rule.subschema.isCalled && run.failureCount > failuresBefore && !isContainer(value)) continue;
      answer = rule.subschema.visit(field, value, run);
      if (answer && 'combine' in answer) {
        matches?.push(answer);
        value = answer.value;
        if (run.halted) break;
        continue;
      }
    } else {
      if (rule.check.asksService && run.failureCount > failuresBefore) continue;
      if (rule.modification) {
        const before = value;
        value = rule.modification.apply(field, rule, value, run);
        if (!Object.is(value, before)) {
          stages = stagesFor(field, value);
          matches?.splice(0);
        }
        if ((rule.stage & stages) === 0) continue;
      }
      answer = ask(rule, value, run);
    }
    if (answer === true) continue;
    if (answer === undefined) {
      if (rule.subschema || !canAssume(field, rule, run)) {
        run.postpone();
        return DROPPED;
      }
      run.waiting++;
      continue;
    }
    if (recordFailure(field, rule, answer as Failure, run)) break;
  }
  return value;
}

/** Whether a blank would have passed the rules that it skipped. Custom and async rules are not called to find out. */
export function blankPasses(field: Field, value: unknown, run: Run): boolean {
  return (
    typeof value === 'string' && field.steps.every(({ stage, test }) => stage !== Stage.ordinary || test?.(value, run))
  );
}
