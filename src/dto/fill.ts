import type { ParseResult } from '../api/schema';
import type { CallOptions } from '../rules/context';
import { type Keyed, presentKeys, writeKey } from '../values/containers';
import { readInput } from './input';
import { asRecord, dropSpent, flatten } from './intake';
import { restate, uncastFor } from './restate';
import { isDataObject, NOTE, STATE, type Stateful } from './state';

const prototypeOf = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined;

/** The input of a `fill`: the instance as it is, with the keys in `changes` replaced. */
export function draftFor(
  target: Stateful,
  partial: unknown,
  options: CallOptions | undefined,
): { input: ParseResult<unknown>; changes: string[] } {
  const instance = target as Stateful & Keyed;
  const { blueprint } = instance[STATE];
  const input = readInput(partial, blueprint, options);
  const read = input.success ? blueprint.plan.read(input.data) : undefined;
  const record = asRecord(read);
  if (!record) return { input, changes: [] };

  const source = isDataObject(record) ? uncastFor(blueprint, record) : record;
  const given = dropSpent(
    blueprint,
    blueprint.mapInput.without(blueprint.fields).copyInto(flatten(blueprint, source), source),
  );
  // An object that the field holds already, as after a spread, is cast already.
  const changes = presentKeys(given).filter((key) => !(prototypeOf(given[key]) && given[key] === instance[key]));
  const draft = restate(instance);
  for (const key of changes) writeKey(draft, key, given[key]);
  const kept = new Map([...(draft[NOTE].kept ?? [])].filter(([key]) => !changes.includes(key)));
  draft[NOTE] = { ...draft[NOTE], kept };
  return { input: { success: true, data: draft }, changes };
}

/** Takes over the fields of a valid instance. Objects that were not replaced stay the same objects. */
export function commit(target: Stateful, valid: unknown, changes: readonly string[]): void {
  const instance = target as Stateful & Keyed;
  const state = instance[STATE];
  const { checked, made } = (valid as Stateful)[STATE];
  for (const key of state.blueprint.fields) {
    const prototype = prototypeOf(instance[key]);
    const stays = prototype !== undefined && prototype === prototypeOf(made[key]) && !changes.includes(key);
    if (made[key] === undefined) delete instance[key];
    else if (!stays) instance[key] = made[key];
  }
  state.checked = checked;
  state.made = made;
}
