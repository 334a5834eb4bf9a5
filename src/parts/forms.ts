import type { Parts } from '../compiler/rule-set';
import type { Field } from '../engine/field';
import { childOf } from '../engine/field';
import type { FormGuide } from '../paths/form';
import { isForm, nestForm } from '../paths/form';

function guideFor(field: Field): FormGuide {
  const { shape, children } = field;
  return {
    shape,
    collects: shape === 'list' || shape === 'array' || children?.each !== undefined,
    child(key) {
      const child = childOf(field, key);
      return child && guideFor(child);
    },
  };
}

export const readForm: NonNullable<Parts['readForm']> = (input, root) =>
  isForm(input) ? nestForm(input, guideFor(root)) : undefined;
