import type { Parts } from '../compiler/rule-set';
import { guideFor } from '../engine/form-guide';
import { nestForm } from '../paths/form';

export const readForm: NonNullable<Parts['readForm']> = (form, root) => nestForm(form, guideFor(root));
