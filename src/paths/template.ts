import { type Key, readKey } from '../values/containers';

/** A path known in part: a number stands for the key that `*` has reached at that depth. */
export type Template = readonly (string | number)[];

/** `keys` holds the key of the current row at the depth of each wildcard. */
export function keyOf(part: string | number, keys: readonly Key[]): Key {
  return typeof part === 'number' ? (keys[part] as Key) : part;
}

/** Follows a template from `start`, which is the value at depth `from`. */
export function readTemplate(start: unknown, template: Template, keys: readonly Key[], from = 0): unknown {
  let value = start;
  for (let at = from; at < template.length; at++) value = readKey(value, keyOf(template[at] as Key, keys));
  return value;
}

/** Whether `template` is at or below `parent`, in the current rows. */
export function isWithin(template: Template, parent: Template, keys: readonly Key[]): boolean {
  return (
    template.length >= parent.length &&
    parent.every(
      (part, at) => part === template[at] || `${keyOf(part, keys)}` === `${keyOf(template[at] as Key, keys)}`,
    )
  );
}
