import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import { isWithin, readTemplate } from '../paths/template';
import type { Container, Key } from '../values/containers';
import { copyContainer, defineKey, isContainer, readKey } from '../values/containers';

/**
 * A value that stands in for a part of the data while its own field is checked, as after `modifyValue` or inside
 * `anyOf`. Writing it into a copy of the data instead would cost a list's whole length for each of its rows.
 */
export interface Overlay {
  readonly template: Template;
  readonly value: unknown;
  readonly outer: Overlay | undefined;
}

export function readThrough(
  overlay: Overlay | undefined,
  data: unknown,
  template: Template,
  keys: readonly Key[],
): unknown {
  for (let layer = overlay; layer; layer = layer.outer) {
    if (isWithin(template, layer.template, keys))
      return readTemplate(layer.value, template, keys, layer.template.length);
  }
  return readTemplate(data, template, keys);
}

/** A value that a rule put in the place of another. */
export interface Change {
  readonly path: Path;
  readonly value: unknown;
}

/** The value at `depth` with the changes in it. It copies each container on the way once, and changes none. */
export function applyChanges(value: unknown, depth: number, changes: readonly Change[]): unknown {
  if (changes.length === 0) return value;
  const copies = new Set<unknown>();
  const apply = (current: unknown, change: Change, at: number): unknown => {
    const key = change.path[at];
    if (key === undefined) return change.value;
    const copy = copies.has(current) ? (current as Container) : isContainer(current) ? copyContainer(current) : {};
    copies.add(copy);
    defineKey(copy, key, apply(readKey(copy, key), change, at + 1));
    return copy;
  };
  return changes.reduce((current, change) => apply(current, change, depth), value);
}
