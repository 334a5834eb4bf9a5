// The keys of a field's members, as the rules name them and as the input does.

import type { Field } from '../engine/field';
import { ownTagOf } from '../engine/field';
import type { Path } from '../paths/path';
import { alternativesOf, classesAt, perField, wireCaseAt } from './alternatives';
import { startsWith } from './mapper';
import { toWireCase } from './wire-case';

interface Member {
  readonly field: Field | undefined;
  readonly wireKey: string;
}

interface MemberIndex {
  readonly byName: ReadonlyMap<string, Member>;
  readonly nameOfWireKey: ReadonlyMap<string, string>;
  readonly each: Field | undefined;
}

/** The named members in any of the field's alternatives. */
export const membersOf = perField((field): MemberIndex => {
  const byName = new Map<string, Member>();
  const nameOfWireKey = new Map<string, string>();
  const add = (name: string, child: Field | undefined, holder: Field): void => {
    const wireKey = toWireCase(name, wireCaseAt(holder));
    // Where conditions share a member, the field's own child has the rules of them all.
    if (!byName.has(name)) byName.set(name, { field: field.children?.byKey.get(name) ?? child, wireKey });
    if (!nameOfWireKey.has(wireKey)) nameOfWireKey.set(wireKey, name);
  };
  const tag = ownTagOf(field);
  if (tag !== undefined) add(tag, undefined, field);
  const alternatives = alternativesOf(field);
  for (const one of alternatives) for (const child of one.children?.named ?? []) add(child.key, child, one);
  const each = [field, ...alternatives].find(({ children }) => children?.each)?.children?.each;
  return { byName, nameOfWireKey, each };
});

/** The field of that name, or else the one for `*`. */
export function childFieldOf(field: Field | undefined, name: string): Field | undefined {
  const members = field && membersOf(field);
  return members?.byName.get(name)?.field ?? members?.each;
}

/** Only a declared key has a wire case. Any other is data. */
export function wireKeyOf(field: Field | undefined, name: string): string {
  return (field && membersOf(field).byName.get(name)?.wireKey) ?? name;
}

export function fieldKeyOf(field: Field | undefined, wireKey: string): string {
  return (field && membersOf(field).nameOfWireKey.get(wireKey)) ?? wireKey;
}

export function wirePathOf(field: Field | undefined, [key, ...rest]: Path): Path {
  if (key === undefined) return [];
  return [typeof key === 'number' ? key : wireKeyOf(field, key), ...wirePathOf(childFieldOf(field, String(key)), rest)];
}

const inputNamesOf = perField((field): readonly string[] => {
  const { byName, nameOfWireKey } = membersOf(field);
  const mapped = classesAt(field).flatMap(({ mapInput }) => mapInput.roots('from'));
  return [...new Set([...nameOfWireKey.keys(), ...byName.keys(), ...mapped])];
});

/** The keys that the rules or a mapping read from the field's input. */
export const inputNames = (field: Field | undefined): readonly string[] => (field ? inputNamesOf(field) : []);

/** The field that a key of the input leads to. */
export function inputChildOf(field: Field | undefined, key: string): Field | undefined {
  const renamed = classesAt(field).reduce((name, { mapInput }) => (name === key ? mapInput.rename(key) : name), key);
  return childFieldOf(field, renamed === key ? fieldKeyOf(field, key) : renamed);
}

/** A path of the input as a path of the fields. */
export function fieldPathOf(root: Field, path: Path): Path {
  const [found, rest] = [[] as Path[number][], [...path]];
  let field: Field | undefined = root;
  while (field && rest.length > 0) {
    const move = classesAt(field)
      .flatMap(({ mapInput }) => mapInput.moves)
      .find(({ from }) => startsWith(rest, from));
    const names: Path = move?.to ?? [fieldKeyOf(field, String(rest[0]))];
    rest.splice(0, move?.from.length ?? 1);
    found.push(...names);
    for (const name of names) field = childFieldOf(field, String(name));
  }
  return [...found, ...rest];
}
