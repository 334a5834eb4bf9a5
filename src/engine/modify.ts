// What a walk does where a rule puts another value in the place of the one that it was given.

import type { Container } from '../values/containers';
import { isContainer } from '../values/containers';
import type { Numbering } from '../values/equality';
import { createNumbering, forget } from '../values/equality';
import type { CompiledRule } from './compiled-rule';
import { EXCLUSION } from './compiled-rule';
import { Context } from './context';
import type { Children, Field, FieldRule, Match, ModifyingWalk } from './field';
import { visitChildren } from './interpreter';
import { memoFor, once, rewrite } from './once';
import { applyChanges, Layer, replace } from './overlay';
import { applyRule, DROPPED, isSkipped, recordFailure, stagesFor } from './own-rules';
import { prepareValue } from './prepare';
import type { Run } from './run';
import { fork } from './run';

/** Calls `modifyValue`. From here on the field and its children see the result, prepared as any input is. */
function modify(field: Field, rule: FieldRule, value: unknown, run: Run): unknown {
  const { template } = field;
  let result = rewrite(run, rule.modification as object, template, value, () => {
    // It may work in place, as `sort` does.
    const numbering = run.notes.latest.get(createNumbering)?.result;
    if (numbering) forget(numbering as Numbering, value);
    return rule.definition.modifyValue?.(value, new Context(rule, run));
  });
  if (Object.is(result, value)) return value;
  if (isContainer(result)) {
    const container = result;
    run.view = { ...run.view, isModified: true, memo: memoFor(run, rule.check) };
    result = rewrite(run, rule.check, template, container, () => prepareValue(field, container, run, true));
  }
  replace(run, template, result);
  return result;
}

/** As `runOwnRules`, and returns the value as the rules leave it. What subschemas make of it is added to `matches`. */
function runModifyingRules(field: Field, input: unknown, run: Run, wanted: number, matches: Match[]): unknown {
  const failuresBefore = run.failureCount;
  let stages = wanted;
  let value = input;
  for (const rule of field.steps) {
    const hasFailed = run.failureCount > failuresBefore;
    if (isSkipped(rule, stages, hasFailed)) continue;
    if (rule.subschema) {
      if (rule.subschema.isCalled && hasFailed && !isContainer(value)) continue;
      const answer = rule.subschema.visit(field, value, run);
      if (!answer) {
        run.postpone();
        return DROPPED;
      }
      if ('combine' in answer) {
        // The first to be combined must know the value that the field ends with, or it takes that for an output.
        if (Object.is(answer.value, value)) matches.push(answer);
        else matches.unshift(answer);
        value = answer.value;
      }
      if ('combine' in answer ? run.halted : recordFailure(field, rule, answer, run)) break;
      continue;
    }
    const modified = rule.modification ? modify(field, rule, value, run) : value;
    if (!Object.is(modified, value)) {
      value = modified;
      stages = stagesFor(field, value);
      matches.length = 0;
      if ((rule.stage & stages) === 0) continue;
    }
    const ends = applyRule(field, rule, value, run);
    if (ends) return ends === DROPPED ? DROPPED : value;
  }
  return value;
}

/** Runs tests that have passed again, on the value that is output in place of the one that they saw. */
function recheck(rules: readonly CompiledRule[], field: Field, value: unknown, run: Run): void {
  const stages = stagesFor(field, value) & ~EXCLUSION;
  const broken = rules.find(({ stage, test, isSilent }) => stage & stages && !isSilent && test?.(value, run) === false);
  if (broken) run.fail(broken, value);
}

/** The same for the rules before a subschema that has changed the value. Those that it failed are reported already. */
export function recheckEarlier(
  rules: readonly CompiledRule[],
  field: Field,
  before: unknown,
  after: unknown,
  run: Run,
): void {
  const passed = rules.filter(({ test, check }) => check.comparesRowsAt === undefined && test?.(before, run));
  recheck(passed, field, after, run);
}

export const looksInside = ({ check }: CompiledRule): boolean | undefined => check.looksInside;

/**
 * The container with its rows modified, for a rule such as `distinct` that needs them all at its first.
 * The rows are walked once ahead, each as far as that rule. `undefined` means that some change awaits an answer.
 */
function lookAhead(field: Field, children: Children, container: Container, run: Run): unknown {
  const depth = field.template.length;
  const kept = once(run, children, field.template, () => [] as unknown[]);
  if (kept.length > 0) return kept[0];
  const [ahead, changes, lateBefore] = [fork(run), [], run.answers?.round.lateChanges];
  ahead.view = { ...run.view, changes, lookingAhead: [...(run.view.lookingAhead ?? []), depth] };
  visitChildren(field, children, container, ahead);
  if (run.answers?.round.lateChanges === lateBefore) kept.push(applyChanges(container, depth, changes));
  return kept[0];
}

/** Visits the children, and sees to the rules that look at several of them where they may be modified. */
function visitModified(field: Field, children: Children, container: Container, run: Run, hasPassed: boolean): unknown {
  const { template } = field;
  if (children.lookAhead) {
    run.view = { ...run.view, repeats: true };
    const value = lookAhead(field, children.lookAhead, container, run);
    if (!value) return run.postpone();
    run.view = { ...run.view, rows: new Layer(template, value, run.view.rows) };
  }
  const watching = hasPassed ? field.steps.filter(looksInside) : [];
  const changes = run.view.changes ?? [];
  const [changesBefore, failuresBefore] = [changes.length, run.failures.length];
  if (watching.length > 0) run.view = { ...run.view, changes };
  const output = visitChildren(field, children, container, run);
  if (watching.length > 0 && changes.length > changesBefore && run.failures.length === failuresBefore) {
    recheck(watching, field, applyChanges(container, template.length, changes.slice(changesBefore)), run);
  }
  return output;
}

export const MODIFYING_WALK: ModifyingWalk = { runRules: runModifyingRules, visitChildren: visitModified };
