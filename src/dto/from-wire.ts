import type { Field } from '../engine/field';
import { ownTagOf } from '../engine/field';
import { copyContainer, defineKey, isContainer, type Keyed, readKey } from '../values/containers';
import { classesAt, holdsOnlyClasses, perField, withTagApplied } from './alternatives';
import { childFieldOf, membersOf } from './keys';
import { isDataObject, originOf } from './state';

/** No data that passes is deeper, and a recursive schema sets no bound of its own. */
const MAX_DEPTH = 1024;

/** The keys to rename, by the fields' names. A nested class renames its own, but its union must find the tag first. */
function findRenames(declared: Field, field: Field): Map<string, string> {
  const classes = holdsOnlyClasses(field) ? classesAt(field) : [];
  const renames = new Map<string, string>();
  for (const [name, { wireKey }] of membersOf(field).byName) {
    if (!classes.some(({ readKeys }) => readKeys.children?.byKey.has(name))) renames.set(name, wireKey);
  }
  const tag = ownTagOf(declared);
  if (tag !== undefined) renames.set(tag, membersOf(declared).byName.get(tag)?.wireKey ?? tag);
  return renames;
}

const renamesOf = perField((declared) => perField((field) => findRenames(declared, field)));

/** The value with its declared keys named as the fields are. What changes is copied. A wire key wins over a name. */
export function fromWire(value: unknown, declared: Field | undefined, holders = new Set<unknown>()): unknown {
  if (!declared || !isContainer(value) || isDataObject(value) || originOf(value)) return value;
  if (holders.has(value) || holders.size >= MAX_DEPTH) return value;
  const field = withTagApplied(declared, value) ?? declared;
  const renames = renamesOf(declared)(field);
  const { each } = membersOf(field);
  let copy: Keyed | undefined;
  const take = (name: string, wireKey: string, child: Field | undefined): void => {
    const sent = readKey(value, wireKey);
    const given = sent === undefined ? readKey(value, name) : sent;
    const renamed = fromWire(given, child, holders);
    if (Object.is(renamed, given) && (sent === undefined || name === wireKey)) return;
    copy ??= copyContainer(value) as Keyed;
    if (!renames.has(wireKey)) delete copy[wireKey];
    defineKey(copy, name, renamed);
  };
  holders.add(value);
  for (const [name, wireKey] of renames) take(name, wireKey, childFieldOf(field, name));
  const named = each && new Set([...renames].flat());
  for (const key of named ? Object.keys(value) : []) if (!named?.has(key)) take(key, key, each);
  holders.delete(value);
  return copy ?? value;
}
