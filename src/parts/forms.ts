import type { Parts } from '../compiler/rule-set';
import { guideFor } from '../engine/form-guide';
import { isForm, nestForm } from '../paths/form';

export const readForm: NonNullable<Parts['readForm']> = (input, root) =>
  isForm(input) ? nestForm(input, guideFor(root)) : undefined;
