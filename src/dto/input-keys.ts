import type { Children, Field, FieldRule } from '../engine/field';
import { byKeyOf } from '../engine/field';
import type { Path } from '../paths/path';
import { ownClassesOf, perField } from './alternatives';
import { childFieldOf, wireKeyOf } from './keys';

const withNamed = (children: Children, named: readonly Field[]): Children => ({
  ...children,
  named,
  byKey: byKeyOf(named),
});

/** The children with `field` at a path among them. `parent` is the pattern for a level that only the path has. */
function withFieldAt(children: Children, [first, ...rest]: Path, field: Field, parent: Field): Children {
  const key = String(first);
  const empty = { ...withNamed(children, []), each: undefined };
  const holder = children.byKey.get(key) ?? {
    ...parent,
    steps: [],
    shape: undefined,
    branch: undefined,
    children: empty,
  };
  const child =
    rest.length === 0 ? field : { ...holder, children: withFieldAt(holder.children ?? empty, rest, field, parent) };
  return withNamed(children, [...children.named.filter((other) => other.key !== key), { ...child, key }]);
}

function inSubschema(rule: FieldRule): FieldRule {
  return rule.subschema ? Object.assign(Object.create(rule), { subschema: rule.subschema.map(withInputKeys) }) : rule;
}

/** These have their input keys already. */
const results = new WeakSet<Field>();

/**
 * The field with its members also under their wire keys and the paths that are mapped to them.
 * A form is nested before it is mapped, and its reader must know by then which names are lists.
 */
export const withInputKeys: (field: Field) => Field = perField((field) => {
  const result = results.has(field) ? field : addInputKeys(field);
  results.add(result);
  return result;
});

function addInputKeys(field: Field): Field {
  const steps = field.steps.map(inSubschema);
  if (!field.children) return { ...field, steps };
  const { named, each } = field.children;
  const spelt = named.flatMap((child) =>
    [...new Set([child.key, wireKeyOf(field, child.key)])].map((key) => ({ ...withInputKeys(child), key })),
  );
  let children: Children = { ...withNamed(field.children, spelt), each: each && withInputKeys(each) };
  for (const { from, to } of ownClassesOf(field).flatMap(({ mapInput }) => mapInput.moves)) {
    const target = to.reduce<Field | undefined>((parent, key) => childFieldOf(parent, String(key)), field);
    if (target) children = withFieldAt(children, from, withInputKeys(target), field);
  }
  return { ...field, steps, children };
}
