import type { Template } from '../paths/template';
import { isWithin, keyOf, readTemplate } from '../paths/template';
import type { Container, Key } from '../values/containers';
import { copyContainer, defineKey, isContainer, readKey } from '../values/containers';
import type { Run } from './run';
import type { Change, Overlaid, Overlay } from './view';
import { ViewCopy } from './view';

/** A container with more members than this is copied once for all its rows. */
const WIDE = 256;

/** A copy of `container` with one member replaced. */
function withMember(container: unknown, key: Key, value: unknown, run: Overlaid): Container {
  if (!isContainer(container)) return { [key]: value };
  const { latest } = run.notes;
  const last = latest.get(container);
  const copy = (last?.result as Container | undefined) ?? copyContainer(container);
  if (last) defineKey(copy, last.input as Key, readKey(container, last.input as Key));
  if (last || Object.keys(copy).length > WIDE) latest.set(container, { input: key, result: copy });
  defineKey(copy, key, value);
  return copy;
}

export class Layer implements Overlay {
  constructor(
    readonly template: Template,
    readonly value: unknown,
    readonly outer: Overlay | undefined,
  ) {}

  read(data: unknown, template: Template, keys: readonly Key[]): unknown {
    for (let layer: Overlay | undefined = this; layer; layer = layer.outer) {
      if (isWithin(template, layer.template, keys))
        return readTemplate(layer.value, template, keys, layer.template.length);
    }
    return readTemplate(data, template, keys);
  }

  readWhole(run: Overlaid, template: Template, keys: readonly Key[]): unknown {
    const value = this.read(run.data, template, keys);
    if (this.template.length <= template.length || !isWithin(this.template, template, keys)) return value;
    const below = this.template.slice(0, template.length + 1);
    return withMember(value, keyOf(below.at(-1) as Key, keys), this.readWhole(run, below, keys), run);
  }
}

/** Lets the field at `template`, and those below it, see another value there. */
export function see(run: Run, template: Template, value: unknown): void {
  const view = new ViewCopy(run.view);
  view.overlay = new Layer(template, value, view.overlay);
  run.view = view;
}

/** As `see`, for the value that the field goes on with, and outputs. */
export function replace(run: Run, template: Template, value: unknown): void {
  see(run, template, value);
  run.view.changes?.push({ path: run.locate(template), value });
}

/** A container with all its rows as `modifyValue` leaves them, those still to come too. */
export function readRows(run: Run, template: Template): unknown {
  let layer = run.view.rows;
  while (layer && layer.template.length !== template.length) layer = layer.outer;
  return layer ? layer.read(run.data, template, run.keys) : run.read(template);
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
