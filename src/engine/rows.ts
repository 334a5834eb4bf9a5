import { hasType } from '../definitions/setup';
import type { Container, Key, Keyed } from '../values/containers';
import { isIndex } from '../values/containers';
import type { Children, Field } from './field';
import { rulesOf } from './field';
import { see } from './overlay';
import type { FormRows, Run } from './run';

const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,14})$/;

/** A row's key as paths have it: a number for a row of a form, as for one of a list. */
export function rowKey(key: Key, children: Children, run: Run): Key {
  return typeof key === 'string' && children.promisesArray && run.options?.form && isIndex(key) ? +key : key;
}

export function closeUp(rows: Keyed, run: Run): Container {
  if (run.failures.length > 0 || run.options?.only) return rows;
  const list = Object.keys(rows)
    .sort((a, b) => +a - +b)
    .map((key) => rows[key]);
  run.notes.withGaps.set(list, rows);
  return list;
}

export const FORM_ROWS: FormRows = {
  isListWithGaps: (record) => Object.keys(record).every((key) => WHOLE_NUMBER.test(key)),
  closeUp,
};

/** A `FileList` as the field's rules want it: a list of its files, or its only file. */
function asWanted(field: Field, files: FileList): unknown {
  if (files.length === 0) return files;
  if (field.children || field.shape) return [...files];
  return files.length === 1 && hasType(rulesOf(field), 'file') ? files[0] : files;
}

export function readFileList(field: Field, files: FileList, run: Run): unknown {
  const value = asWanted(field, files);
  see(run, field.template, value);
  return value;
}
