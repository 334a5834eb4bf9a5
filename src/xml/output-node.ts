import { classesAt, withTagApplied } from '../dto/alternatives';
import { padDecimal } from '../dto/formats';
import { childFieldOf, fieldKeyOf, inputNames, membersOf } from '../dto/keys';
import { startsWith } from '../dto/mapper';
import { kindOf } from '../dto/shape';
import { type Instance, isDataObject, STATE } from '../dto/state';
import { type Field, rulesOf } from '../engine/field';
import { type Path, readPath } from '../paths/path';
import { isContainer, type Key, presentKeys, readKey } from '../values/containers';
import { asText } from '../values/text';
import { type Hint, ITEM } from './element';

/** A value to be written, with what its reader will know of it. */
export interface OutputNode {
  readonly value: unknown;
  readonly path: Path;
  /** What the data object holds here, from which a nested object's class is known. */
  readonly held: unknown;
  readonly field: Field | undefined;
  /** Whether it belongs to a declared field. Nothing else is read back, so nothing else needs a hint. */
  readonly isDeclared: boolean;
  /** Whether its key comes from the data, and not from the rules or a mapping. */
  readonly hasDataKey?: boolean;
  /** The nearest data object, and the depth of its output. */
  readonly owner?: readonly [instance: Instance, depth: number] | undefined;
}

/** A member of a data object's output, or of an object that only its `mapOutput` made. */
function memberOf(owner: NonNullable<OutputNode['owner']>, value: unknown, path: Path): OutputNode {
  const [instance, depth] = owner;
  const { mapOutput, plan } = instance[STATE].metadata;
  const own = path.slice(depth);
  const move = mapOutput.moves.find(({ to }) => to.length === own.length && startsWith(own, to));
  const source = move?.from ?? (own.length === 1 ? [fieldKeyOf(plan.root, String(own[0]))] : undefined);
  const field = source?.reduce<Field | undefined>((parent, key) => childFieldOf(parent, String(key)), plan.root);
  const isDeclared = field !== undefined && own.length === 1 && source?.length === 1;
  return { value, path, held: source && field && readPath(instance, source), field, isDeclared, owner };
}

export function childNode({ value, path, held, field: declared, isDeclared, owner }: OutputNode, key: Key): OutputNode {
  const child = { value: readKey(value, key), path: [...path, key] };
  if (isDataObject(held) && !(isDeclared && classesAt(declared).length === 0)) {
    return memberOf([held, path.length], child.value, child.path);
  }
  if (owner && !declared && !isDeclared) return memberOf(owner, child.value, child.path);
  const field = withTagApplied(declared, held);
  const name = fieldKeyOf(field, String(key));
  const hasDataKey = !field || !membersOf(field).byName.has(name);
  return { ...child, held: readKey(held, name), field: childFieldOf(field, name), isDeclared, hasDataKey };
}

/** What the element must say of its type, because the rules alone would read it as something else. */
export function hintFor({ value, field, isDeclared }: OutputNode, itemName: string): Hint | undefined {
  if (!isDeclared) return undefined;
  const kind = kindOf(field);
  if (Array.isArray(value)) {
    const isPlain =
      kind === 'list'
        ? !inputNames(childFieldOf(field, '0')).includes(itemName)
        : kind === 'array' && itemName === ITEM;
    return isPlain ? undefined : 'list';
  }
  if (isContainer(value)) return kind === 'array' || presentKeys(value).length === 0 ? 'record' : undefined;
  if (kind !== 'any') return undefined;
  return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : undefined;
}

/** A number past 2^53 keeps its exponent, since its digits would claim to be exact. */
export function textFor({ value, field }: OutputNode): string {
  if (typeof value !== 'number') return String(value);
  if (Math.abs(value) >= 2 ** 53) return value.toExponential();
  return padDecimal(value, rulesOf(field)) ?? (Object.is(value, -0) ? '-0' : (asText(value) ?? String(value)));
}
