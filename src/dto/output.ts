import { childOf, type Field, rulesOf } from '../engine/field';
import { LimitError } from '../errors';
import { parsePath } from '../paths/path';
import { type Container, isPlainObject, type Keyed, presentKeys, writeKey } from '../values/containers';
import { isDate } from '../values/instant';
import type { Blueprint } from './blueprint';
import { formatDate } from './spelling';
import { isDataObject, STATE, type State, type Stateful } from './state';
import type { DataObject } from './types';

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
function outputNested(instance: Stateful, method: Method, included: readonly string[]): unknown {
  const state = instance[STATE];
  const own = state.included;
  state.included = [...own, ...included];
  try {
    return (instance as Stateful & DataObject)[method]();
  } finally {
    state.included = own;
  }
}

function jsonOf({ value, field }: Part, { plan }: Blueprint): unknown {
  if (typeof value === 'bigint') return String(value);
  const formatted = formatDate(value, rulesOf(field), plan.ruleSet.environment.timezone);
  const { toJSON } = Object(value);
  return formatted ?? (typeof toJSON === 'function' ? toJSON.call(value) : value);
}

/** A deep copy. It works through a queue, since data that no rule describes may be very deep, or hold itself. */
function copyOut(root: Part, method: Method, blueprint: Blueprint): unknown {
  const copies = new Map<unknown, Container>();
  const queue: [Part, Container][] = [];
  const start = (part: Part): unknown => {
    const { value, field, included } = part;
    if (isDataObject(value)) return outputNested(value, method, included);
    if (!Array.isArray(value) && !isPlainObject(value)) {
      if (method === 'toJSON') return jsonOf(part, blueprint);
      return isDate(value) ? new Date(value) : value;
    }
    const known = field ? undefined : copies.get(value);
    if (known) return known;
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    queue.push([part, copy]);
    return copy;
  };
  const result = start(root);
  for (const [{ value, field, included }, copy] of queue) {
    for (const key of presentKeys(value as Container)) {
      const paths = below(included, key, Array.isArray(value));
      writeKey(copy, key, start({ value: (value as Keyed)[key], field: childOf(field, key), included: paths }));
    }
  }
  return result;
}

function outputFields(instance: Keyed, { blueprint, included: paths }: State, method: Method): Keyed {
  const { fields, computed, casts, hidden, lazy } = blueprint;
  const data: Keyed = {};
  for (const key of [...fields, ...computed.keys()]) {
    const included = below(paths, key);
    if (hidden.has(key) || (lazy.has(key) && included.length === 0)) continue;
    const field = blueprint.field(key);
    const cast = casts.get(key);
    const held = instance[key];
    if (held === undefined) continue;
    // Where the rules allow no `null`, it is the cast that made one.
    const value = cast?.uncast && !(held === null && field?.nullable) ? cast.uncast(held) : held;
    data[key] = copyOut({ value, field, included }, method, blueprint);
  }
  return data;
}

export function output(instance: Stateful, method: Method): Keyed {
  const state = instance[STATE];
  if (state.isBeingOutput) {
    throw new LimitError(`This ${instance.constructor.name} holds itself. List the field that leads back as hidden.`);
  }
  state.isBeingOutput = true;
  try {
    return state.blueprint.mapOutput.move(outputFields(instance as Stateful & Keyed, state, method));
  } finally {
    state.isBeingOutput = false;
  }
}
