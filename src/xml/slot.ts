import { classesAt, inputNames, kindOf } from '../dto/guide';
import { padDecimal } from '../dto/spelling';
import { isDataObject, STATE } from '../dto/state';
import { childOf, type Field, rulesOf } from '../engine/field';
import type { Path } from '../paths/path';
import { isContainer, type Key, presentKeys, readKey } from '../values/containers';
import { asText } from '../values/text';
import { type Hint, ITEM } from './element';

/** A value to be written, with what its reader will know of it. */
export interface Slot {
  readonly value: unknown;
  readonly path: Path;
  /** What the data object holds here, from which a nested object's class is known. */
  readonly held: unknown;
  readonly field: Field | undefined;
  /** Whether it belongs to a declared field. Nothing else is read back, so nothing else needs a hint. */
  readonly isDeclared: boolean;
}

export function childSlot({ value, path, held, field, isDeclared }: Slot, key: Key): Slot {
  const child = { value: readKey(value, key), path: [...path, key] };
  if (!isDataObject(held) || (isDeclared && classesAt(field).length === 0)) {
    return { ...child, held: readKey(held, key), field: childOf(field, String(key)), isDeclared };
  }
  const { blueprint } = held[STATE];
  const name = blueprint.mapOutput.origin(String(key));
  const own = blueprint.field(name);
  return { ...child, held: own && held[name], field: own, isDeclared: own !== undefined };
}

/** What the element must say of its type, because the rules alone would read it as something else. */
export function hintFor({ value, field, isDeclared }: Slot, itemName: string): Hint | undefined {
  if (!isDeclared) return undefined;
  const kind = kindOf(field);
  if (Array.isArray(value)) {
    const isPlain =
      kind === 'list' ? !inputNames(childOf(field, '0')).includes(itemName) : kind === 'array' && itemName === ITEM;
    return isPlain ? undefined : 'list';
  }
  if (isContainer(value)) return kind === 'array' || presentKeys(value).length === 0 ? 'record' : undefined;
  if (kind !== 'any') return undefined;
  return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : undefined;
}

/** A number past 2^53 keeps its exponent, since its digits would claim to be exact. */
export function textFor({ value, field }: Slot): string {
  if (typeof value !== 'number') return String(value);
  if (Math.abs(value) >= 2 ** 53) return value.toExponential();
  return padDecimal(value, rulesOf(field)) ?? (Object.is(value, -0) ? '-0' : (asText(value) ?? String(value)));
}
