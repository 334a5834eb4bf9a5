import type { Extension } from '../compiler/extension';
import type { Renaming } from '../engine/field';
import { parsePath } from '../paths/path';
import { underInputKey } from './error-keys';
import { withInputKeys } from './input-keys';
import { fieldPathOf } from './keys';

/** The rules of a class see the names of its fields, and its callers those of the input. */
const renaming: Renaming = {
  inputRoot: withInputKeys,
  fieldKey: (root, key) =>
    fieldPathOf(root, parsePath(key))
      .map((name) => String(name).replaceAll('.', '\\.'))
      .join('.'),
  underInputKey,
};

export const renamingKeys: Extension = ({ summary }) => {
  summary.renaming = renaming;
};
