import type { Extension } from '../compiler/extension';
import type { Field } from '../engine/field';
import { childrenOf, optionsOf } from '../engine/field';
import { MODIFYING_WALK } from '../engine/modify';

/** Whether a rule of the field, or of one below it, compares the rows of the container at `depth`. */
function comparesRows(field: Field, depth: number): boolean {
  return (
    field.steps.some(({ check }) => check.comparesRowsAt === depth) ||
    [...optionsOf(field), ...childrenOf(field)].some((inner) => comparesRows(inner, depth))
  );
}

/** For rules that may put another value in the place of the one that they were given: `modifyValue` and subschemas. */
export const modifying: Extension = (field) => {
  const { children, template } = field;
  field.summary.modifies = true;
  field.modifyingWalk = MODIFYING_WALK;
  for (const rule of field.steps) if (rule.definition.modifyValue) rule.modification = {};
  const isCompared = (child: Field): boolean => child.summary.modifies && comparesRows(child, template.length);
  if (children?.each && childrenOf(field).some(isCompared)) children.lookAhead = { ...children };
};
