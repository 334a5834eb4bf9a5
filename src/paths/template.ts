import { isIndex, isRecord, type Key, readKey } from '../values/containers';

/** A path known in part: a number stands for the key that `*` has reached at that depth. */
export type Template = readonly (string | number)[];

/** Where a walk is: the whole data, and the key of the current row at each wildcard's depth. */
export interface Place {
  readonly data: unknown;
  readonly keys: readonly Key[];
}

export function readTemplate(template: Template, { data, keys }: Place): unknown {
  let value = data;
  for (const part of template) value = readKey(value, typeof part === 'number' ? (keys[part] as Key) : part);
  return value;
}

/** The path at a place. A written index such as `items.0` is a list position unless the data has an object there. */
export function locate(template: Template, place: Place): Key[] {
  return template.map((part, depth) => {
    if (typeof part === 'number') return place.keys[part] as Key;
    return isIndex(part) && !isRecord(readTemplate(template.slice(0, depth), place)) ? +part : part;
  });
}
