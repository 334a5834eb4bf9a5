// What `rule.anyOf` and `rule.lazy` add to a field: other fields that describe the same value.

import { childOf, childrenOf, type Field } from '../engine/field';

const subschemasOf = ({ steps }: Field) => steps.flatMap(({ subschema }) => subschema ?? []);

/** The fields, with the options and called schemas that they lead to without going down into the value. */
export function withSubschemas(fields: readonly Field[]): Field[] {
  const found = new Set(fields);
  for (const field of found) for (const inner of subschemasOf(field).flatMap((one) => one.fields())) found.add(inner);
  return [...found];
}

/** Whether a schema leads back to itself on the same value. A validator would follow such a `$ref` for ever. */
export function isCircular(root: Field): boolean {
  return withSubschemas(subschemasOf(root).flatMap((subschema) => subschema.fields())).includes(root);
}

/** The roots of the schemas that `rule.lazy` calls for a field. */
export function calledBy(field: Field): Field[] {
  return subschemasOf(field).flatMap((subschema) => (subschema.isCalled ? subschema.fields() : []));
}

/** Whether users' code has the last word on a field's output, so that nothing is known of it. */
export function isConvertedByUser(field: Field): boolean {
  return withSubschemas([field]).some(({ finishers }) => finishers.length > 0);
}

/** What several sets of rules have in common: only the container that they describe, or some of its members too. */
export type Sharing = 'container' | 'members';

/** How a field's children and subschemas overlap, if it has more than one of these. */
export function sharingIn(field: Field): Sharing | undefined {
  const parts = subschemasOf(field).map((subschema) => withSubschemas(subschema.fields()));
  if (field.children) parts.push([{ ...field, steps: [] }]);
  if (parts.length < 2) return undefined;
  const overlap = (ours: Field[], theirs: Field[]): boolean =>
    ours.flatMap(childrenOf).some(({ key }) => theirs.some((other) => childOf(other, key)));
  return parts.some((ours) => parts.some((theirs) => ours !== theirs && overlap(ours, theirs)))
    ? 'members'
    : 'container';
}
