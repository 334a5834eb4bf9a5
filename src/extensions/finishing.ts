import type { Extension } from '../compiler/extension';
import { Context } from '../engine/context';
import type { Field } from '../engine/field';
import { checkFully } from '../engine/interpreter';
import { callOnce } from '../engine/once';
import type { Run } from '../engine/run';

/** Hands the output of a field that passed to its rules' `finish`, each in turn. */
function finish(field: Field, checked: unknown, run: Run): unknown {
  let output = checked;
  for (const rule of field.finishers) {
    if (output === undefined || output === null) break;
    const before = output;
    output = callOnce(run, rule.parsed, field.template, () => rule.check.finish?.(before, new Context(rule, run)));
    if (output === undefined) run.fail(rule, before);
  }
  return output;
}

function visitAndFinish(field: Field, value: unknown, run: Run, isListRow: boolean): unknown {
  const { view, waiting, failures } = run;
  const failuresBefore = failures.length;
  let output = checkFully(field, value, run, isListRow);
  if (run.waiting > waiting) run.postpone();
  else if (failures.length === failuresBefore) output = finish(field, output, run);
  run.view = view;
  return output;
}

/** For rules that make something of the output in `parse`, once the children have passed. */
export const finishing: Extension = (field) => {
  field.finishers = field.rules.filter(({ check }) => check.finish);
  if (field.finishers.length > 0) field.visitAndFinish = visitAndFinish;
  // A user's `convert` takes the value as it passed, so no other rule converts it first.
  if (field.finishers.some(({ definition }) => definition.converts)) field.converter = undefined;
};
