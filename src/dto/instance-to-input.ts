import { copyContainer, type Keyed, readKey } from '../values/containers';
import type { ClassMetadata } from './metadata';
import { type Instance, type MappedInput, STATE, withOrigin } from './state';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** A field's value as input, and whether the value itself is to be kept in place of casting that input again. */
function inputOf(instance: Instance & Keyed, key: string): [input: unknown, isKept: boolean] {
  const { metadata, checked, made } = instance[STATE];
  const cast = metadata.casts.get(key);
  const value = instance[key];
  const before = readKey(checked, key) ?? value;
  const isUnchanged = Object.is(value, readKey(made, key));
  // An object may have been changed in place.
  if (!cast) return [isUnchanged && !isObject(value) ? before : value, false];
  if (isUnchanged) return [before, value !== undefined && value !== null];
  if (value === undefined || value === null || cast.readsOwnValues) return [value, false];
  return cast.uncast ? [cast.uncast(value), false] : [before, true];
}

/**
 * An instance as input to its own class. The rules see what they saw before, but for the fields that have been
 * assigned since, so a confirmation is still there and nothing is cast twice.
 */
export function instanceToInput(instance: Instance & Keyed): MappedInput {
  const { metadata, checked, tags } = instance[STATE];
  const kept = new Map<string, unknown>();
  const input = withOrigin(checked, { metadata, original: instance, kept });
  for (const tag of tags) input[tag] = instance[tag];
  for (const key of metadata.fields) {
    const [value, isKept] = inputOf(instance, key);
    input[key] = value;
    if (isKept) kept.set(key, instance[key]);
  }
  return input;
}

/** An instance as input to another class. A field that both classes cast is handed over as it was before its cast. */
export function uncastFor(other: ClassMetadata, instance: Instance & Keyed): Keyed {
  const { casts } = instance[STATE].metadata;
  const shared = [...casts].filter(
    ([key, cast]) => !cast.readsOwnValues && other.casts.has(other.mapInput.rename(key)),
  );
  if (shared.length === 0) return instance;
  const inputs = Object.fromEntries(shared.map(([key]) => [key, inputOf(instance, key)[0]]));
  // With a prototype, the copy is read as a model is, getters and all.
  return Object.assign(Object.create(copyContainer(instance)), instance, inputs);
}
