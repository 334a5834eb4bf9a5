import type { Forms } from '../compiler/rule-set';
import { guideFor, inputRootOf } from '../engine/form-guide';
import { FORM_ROWS, readFileList } from '../engine/rows';
import { nestForm } from '../paths/form';

export const FORMS: Forms = {
  ...FORM_ROWS,
  read: (form, root) => nestForm(form, guideFor(inputRootOf(root))),
  readFileList,
};
