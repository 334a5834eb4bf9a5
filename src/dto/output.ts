import { type Field, rulesOf } from '../engine/field';
import { LimitError } from '../errors';
import { type Path, parsePath } from '../paths/path';
import { type Container, isPlainObject, type Keyed, presentKeys, writeKey } from '../values/containers';
import { isDate } from '../values/instant';
import { withTagApplied } from './alternatives';
import { formatDate } from './formats';
import { childFieldOf, wireKeyOf, wirePathOf } from './keys';
import type { ClassMetadata } from './metadata';
import { type Instance, isDataObject, STATE, type State } from './state';
import type { DataObject } from './types';
import { toWireCase } from './wire-case';

type Method = 'toObject' | 'toJSON';

/** A value to be output, with its rules and the paths that are included below it. */
interface Part {
  readonly value: unknown;
  readonly field: Field | undefined;
  readonly included: readonly string[];
}

/** What is left of the paths that go through a key. A path need not name the rows of a list. */
function below(included: readonly string[], key: string, isRow = false): string[] {
  return included.flatMap((path) => {
    const [first, ...rest] = path.split('.');
    if (first === key || first === '*') return rest.join('.');
    return isRow && typeof parsePath(path)[0] === 'string' ? path : [];
  });
}

/** Calls the object's own method, which a subclass may have replaced. */
function outputNested(instance: Instance, method: Method, included: readonly string[]): unknown {
  const state = instance[STATE];
  const own = state.included;
  state.included = [...own, ...included];
  try {
    return (instance as Instance & DataObject)[method]();
  } finally {
    state.included = own;
  }
}

function jsonOf({ value, field }: Part, { timezone }: ClassMetadata): unknown {
  if (typeof value === 'bigint') return String(value);
  const formatted = formatDate(value, rulesOf(field), timezone);
  const { toJSON } = Object(value);
  return formatted ?? (typeof toJSON === 'function' ? toJSON.call(value) : value);
}

/** A `Map` is an object where its keys can be an object's, and otherwise a list of pairs. */
function contentsOf(value: unknown): Container | undefined {
  if (Array.isArray(value) || isPlainObject(value)) return value;
  if (!(value instanceof Set || value instanceof Map) || 'toJSON' in value) return undefined;
  const isKey = (key: unknown): boolean =>
    typeof key === 'string' || (typeof key === 'number' && !value.has(String(key)));
  return value instanceof Map && [...value.keys()].every(isKey) ? Object.fromEntries(value) : [...value];
}

/** A deep copy. It works through a queue, since data that no rule describes may be very deep, or hold itself. */
function copyOut(root: Part, method: Method, metadata: ClassMetadata): unknown {
  const undescribed = new Map<unknown, Container>();
  const copies = new Map<Field | undefined, typeof undescribed>([[undefined, undescribed]]);
  const queue: [Part, Container][] = [];
  const start = (part: Part): unknown => {
    const { value, included } = part;
    if (isDataObject(value)) return outputNested(value, method, included);
    const contents = contentsOf(value);
    if (!contents) {
      if (method === 'toJSON') return jsonOf(part, metadata);
      return isDate(value) ? new Date(value) : value;
    }
    const field = withTagApplied(part.field, value);
    const known = copies.get(field) ?? new Map<unknown, Container>();
    // Rules lead round a cycle only through `lazy`. Under any others, each place gets a copy of its own.
    if (field?.summary.modifies) copies.set(field, known);
    if (known.has(value)) return known.get(value);
    const copy = Array.isArray(contents) ? [] : {};
    known.set(value, copy);
    undescribed.set(value, copy);
    queue.push([{ value: contents, field, included }, copy]);
    return copy;
  };
  const result = start(root);
  for (const [{ value, field, included }, copy] of queue) {
    for (const key of presentKeys(value as Container)) {
      const paths = below(included, key, Array.isArray(value));
      const child = start({ value: (value as Keyed)[key], field: childFieldOf(field, key), included: paths });
      writeKey(copy, metadata.mapOutput.convert ? key : wireKeyOf(field, key), child);
    }
  }
  return result;
}

/** A `mapOutput` function gets the names of the fields, and has the last word. */
function outputFields(instance: Keyed, { metadata, tags, included: paths }: State, method: Method): Keyed {
  const { fields, computed, casts, hidden, lazy, mapOutput, plan } = metadata;
  const wireCase = mapOutput.convert ? undefined : metadata.wireCase;
  const data: Keyed = {};
  for (const key of [...tags, ...fields, ...computed.keys()]) {
    const included = below(paths, key);
    if (hidden.has(key) || (lazy.has(key) && included.length === 0)) continue;
    const field = metadata.field(key);
    const cast = casts.get(key);
    const held = instance[key];
    if (held === undefined) continue;
    // Where the rules allow no `null`, it is the cast that made one.
    const value = cast?.uncast && !(held === null && field?.nullable) ? cast.uncast(held) : held;
    data[toWireCase(key, wireCase)] = copyOut({ value, field, included }, method, metadata);
  }
  if (mapOutput.convert) return mapOutput.convert(data) as Keyed;
  if (!wireCase) return mapOutput.move(data);
  const onWire = ([name, ...rest]: Path): Path => [
    toWireCase(String(name), wireCase),
    ...wirePathOf(childFieldOf(plan.root, String(name)), rest),
  ];
  return mapOutput.respell('from', onWire).move(data);
}

export function output(instance: Instance, method: Method): Keyed {
  const state = instance[STATE];
  if (state.isBeingOutput) {
    throw new LimitError(`This ${instance.constructor.name} holds itself. List the field that leads back as hidden.`);
  }
  state.isBeingOutput = true;
  try {
    return outputFields(instance as Instance & Keyed, state, method);
  } finally {
    state.isBeingOutput = false;
  }
}
