import type { ParseResult } from '../api/base-schema';
import type { CallOptions } from '../definitions/context';
import type { Field } from '../engine/field';
import { type Path, parsePath, readPath } from '../paths/path';
import {
  type Container,
  copyContainer,
  defineKey,
  isContainer,
  type Key,
  type Keyed,
  presentKeys,
  readKey,
  writeKey,
} from '../values/containers';
import { fromWire } from './from-wire';
import { readInput } from './input';
import { instanceToInput, uncastFor } from './instance-to-input';
import { childFieldOf, fieldKeyOf } from './keys';
import { startsWith } from './mapper';
import type { ClassMetadata } from './metadata';
import { asRecord, dropNonFields, flatten } from './prepare-input';
import { schemasOfInstance } from './schemas';
import { type Instance, isDataObject, type MappedInput, ORIGIN, originOf, STATE } from './state';

const MAX_PATH_LENGTH = 256;

const prototypeOf = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : undefined;

/** A path of the input as a path of the fields, as far as this class names it. A field's own name wins. */
function toFieldPath({ mapInput, fields, readKeys }: ClassMetadata, path: Path): Path {
  const move = mapInput.without(fields).moves.find(({ from }) => startsWith(path, from));
  if (move) return [...move.to, ...path.slice(move.from.length)];
  return [fieldKeyOf(readKeys, String(path[0])), ...path.slice(1)];
}

/** Sets values in an instance's input. Each container on the way is copied, and only once. */
class InputEditor {
  private readonly copies = new Set<unknown>();

  setField(input: MappedInput, [first, ...rest]: Path, value: unknown): void {
    const key = String(first);
    const { metadata, kept } = input[ORIGIN];
    writeKey(input, key, this.setBelow(readKey(input, key), childFieldOf(metadata.readKeys, key), rest, value));
    if (kept?.has(key)) input[ORIGIN] = { ...input[ORIGIN], kept: new Map([...kept].filter(([name]) => name !== key)) };
  }

  private setBelow(held: unknown, field: Field | undefined, path: Path, value: unknown): unknown {
    const [first, ...rest] = path;
    if (first === undefined) return fromWire(value, field);
    const copy = this.copyOf(held, first);
    const metadata = originOf(copy)?.metadata;
    if (metadata) this.setField(copy as MappedInput, toFieldPath(metadata, path), value);
    else {
      const key = fieldKeyOf(field, String(first));
      defineKey(copy, key, this.setBelow(readKey(copy, key), childFieldOf(field, key), rest, value));
    }
    return copy;
  }

  /** A container of the editor's own that can take the key. */
  private copyOf(held: unknown, key: Key): Container {
    let copy: Container = typeof key === 'number' ? [] : {};
    if (isDataObject(held)) copy = instanceToInput(held);
    else if (isContainer(held)) copy = this.copies.has(held) ? held : copyContainer(held);
    // A row past the end would leave a gap. As an object, the list fails its rules instead.
    if (Array.isArray(copy) && !(typeof key === 'number' && key <= copy.length)) copy = { ...copy };
    this.copies.add(copy);
    return copy;
  }
}

/** What the argument of `fill` sets, by the path of the field. Mapped values come last, and so win. */
function changesIn(record: Keyed, metadata: ClassMetadata): [Path, unknown][] {
  const { fields, mapInput, readKeys } = metadata;
  const source = isDataObject(record) ? uncastFor(metadata, record) : record;
  const given = dropNonFields(metadata, flatten(metadata, source));
  const named = presentKeys(given).map((key): [Path, unknown] => {
    const isPath = key.includes('.') && !childFieldOf(readKeys, fieldKeyOf(readKeys, key));
    const path = isPath ? parsePath(key) : [key];
    // No rules nest so deep.
    return [path.length > MAX_PATH_LENGTH ? [key] : toFieldPath(metadata, path), given[key]];
  });
  const mapped = mapInput.without(fields).moves.map(({ from, to }): [Path, unknown] => [to, readPath(source, from)]);
  return [...named, ...mapped.filter(([, value]) => value !== undefined)];
}

/** The input of a `fill`: the instance as it is, with the fields in `changes` replaced, wholly or in part. */
export function inputAfterFill(
  target: Instance,
  partial: unknown,
  options: CallOptions | undefined,
): { input: ParseResult<unknown>; changes: string[] } {
  const instance = target as Instance & Keyed;
  const { metadata, tags } = instance[STATE];
  const given = readInput(partial, metadata, options);
  const record = given.success ? asRecord(schemasOfInstance(instance).schema.plan.read(given.data)) : undefined;
  if (!record) return { input: given, changes: [] };

  // An object that the field holds already, as after a spread, is cast already.
  const changes = changesIn(record, metadata).filter(
    ([path, value]) => !(path.length === 1 && prototypeOf(value) && value === instance[String(path[0])]),
  );
  const input = instanceToInput(instance);
  // The class alone does not declare a union's tag.
  for (const tag of tags) delete input[tag];
  const editor = new InputEditor();
  for (const [path, value] of changes) editor.setField(input, path, value);
  return { input: { success: true, data: input }, changes: changes.map(([path]) => String(path[0])) };
}

/** Takes over the fields of a valid instance. Objects that were not replaced stay the same objects. */
export function commit(target: Instance, valid: unknown, changes: readonly string[]): void {
  const instance = target as Instance & Keyed;
  const state = instance[STATE];
  const { checked, made } = (valid as Instance)[STATE];
  for (const key of state.metadata.fields) {
    const prototype = prototypeOf(instance[key]);
    const stays = prototype !== undefined && prototype === prototypeOf(made[key]) && !changes.includes(key);
    if (made[key] === undefined) delete instance[key];
    else if (!stays) instance[key] = made[key];
  }
  state.checked = checked;
  state.made = made;
}
