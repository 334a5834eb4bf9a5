import type { Failure } from '../messages/failure';
import { isBlank } from '../values/emptiness';
import { ask } from './ask';
import type { CompiledRule } from './compiled-rule';
import { EXCLUSION, IMPLICIT, ORDINARY } from './compiled-rule';
import type { Field } from './field';
import type { Run } from './run';

/** The field is excluded or still awaited: it has no output, and its children are not checked. */
export const DROPPED = Symbol('dropped');

export function stagesFor(field: Field, value: unknown): number {
  if (value === undefined && field.sometimes) return EXCLUSION;
  const isUnfilled = value === undefined || (value === null ? field.nullable : isBlank(value));
  return EXCLUSION | IMPLICIT | (isUnfilled ? 0 : ORDINARY);
}

/** Returns whether the failure ends its field. */
export function recordFailure(field: Field, rule: CompiledRule, failure: Failure, run: Run): boolean {
  if (rule.isSilent) run.silenced++;
  else run.record(failure);
  return run.halted || field.bail || rule.stage === IMPLICIT;
}

/** Runs a rule that has a test or is asked. It returns whether that ends its field, or else `DROPPED`. */
export function applyRule(field: Field, rule: CompiledRule, value: unknown, run: Run): boolean | typeof DROPPED {
  const { test } = rule;
  if (!test) {
    const answer = ask(rule, value, run);
    if (!answer) return run.answers?.goesOn(field, rule, run) ? false : DROPPED;
    return answer !== true && recordFailure(field, rule, answer, run);
  }
  if (run.view.lookingAhead?.includes(rule.check.comparesRowsAt as number)) {
    run.postpone();
    return DROPPED;
  }
  if (test(value, run)) return false;
  return rule.stage === EXCLUSION ? DROPPED : recordFailure(field, rule, run.failureOf(rule, value), run);
}

/** Whether a rule has no turn. A service is not asked about a value that has already failed. */
export function isSkipped(rule: CompiledRule, stages: number, hasFailed: boolean): boolean {
  return (rule.stage & stages) === 0 || (hasFailed && !rule.test && rule.check.asksService === true);
}

/** Runs a field's own rules of the given stages, and returns the value or `DROPPED`. */
export function runOwnRules(field: Field, value: unknown, run: Run, stages: number): unknown {
  const failuresBefore = run.failureCount;
  for (const rule of field.steps) {
    const ends = !isSkipped(rule, stages, run.failureCount > failuresBefore) && applyRule(field, rule, value, run);
    if (ends) return ends === DROPPED ? DROPPED : value;
  }
  return value;
}

/** Whether a blank would have passed the rules that it skipped. Custom and async rules are not called to find out. */
export function blankPasses(field: Field, value: unknown, run: Run): boolean {
  return typeof value === 'string' && field.steps.every(({ stage, test }) => stage !== ORDINARY || test?.(value, run));
}
