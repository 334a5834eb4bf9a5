// A field may hold one of several things, by a condition, a union or `anyOf`, and `lazy` keeps its rules elsewhere.

import { dataClassOf } from '../api/data-class';
import type { Field } from '../engine/field';
import { ownTagOf, sidesOf } from '../engine/field';
import { readKey } from '../values/containers';
import type { ClassMetadata } from './metadata';
import { toWireCase, type WireCase, wireCaseIn } from './wire-case';

/** Keeps the result for each field, since the readers ask again for each value. */
export function perField<Result>(compute: (field: Field) => Result): (field: Field) => Result {
  const results = new WeakMap<Field, Result>();
  return (field) => {
    if (!results.has(field)) results.set(field, compute(field));
    return results.get(field) as Result;
  };
}

function optionsOf(field: Field): Field[] {
  // The last side of a union is for a tag that picks no option.
  const sides = field.branch?.tag ? sidesOf(field).slice(0, -1) : sidesOf(field);
  return sides.flatMap((side) => side ?? []);
}

/** Each set of rules that may come to apply to the field's value. */
export const alternativesOf = perField((field): Field[] => {
  const found: Field[] = [];
  const all = new Set([field]);
  for (const one of all) {
    const inner = one.branch ? optionsOf(one) : one.steps.flatMap(({ subschema }) => subschema?.fields() ?? []);
    for (const added of inner) all.add(added);
    if (inner.length === 0 || (one.children && !one.branch)) found.push(one);
  }
  return found;
});

/** The classes that are among the field's own rules. */
export function ownClassesOf({ rules }: Field): ClassMetadata[] {
  return rules.flatMap(({ definition }) => (dataClassOf(definition) as { metadata?: ClassMetadata })?.metadata ?? []);
}

const classesOf = perField((field) => alternativesOf(field).flatMap(ownClassesOf));

/** The classes of which the field may hold an instance. */
export const classesAt = (field: Field | undefined): readonly ClassMetadata[] => (field ? classesOf(field) : []);

/** Whether any object in the field is read by a class, which then does its own mapping and reshaping. */
export const holdsOnlyClasses = perField(
  (field) =>
    classesAt(field).length > 0 && alternativesOf(field).every((one) => !one.children || ownClassesOf(one).length > 0),
);

/** The wire case of the field's own keys. */
export const wireCaseAt = perField((field): WireCase | undefined => {
  const scopes = field.engineRule('list')?.site.scopes ?? [];
  const own = field.branch ? undefined : ownClassesOf(field)[0];
  if (own) return own.wireCase;
  const depth = field.template.length - (field.branch ? 1 : 0);
  return wireCaseIn(
    scopes.findLast((scope) => scope.depth <= Math.max(depth, 0) && wireCaseIn(scope.options))?.options,
  );
});

/** The field, narrowed to the option that the value's tag picks. */
export function withTagApplied(field: Field | undefined, value: unknown): Field | undefined {
  if (!field) return undefined;
  const [only, other] = field.children ? [] : field.steps.flatMap(({ subschema }) => subschema?.fields() ?? []);
  const union = only && !other ? only : field;
  const tag = ownTagOf(union);
  if (tag === undefined) return field;
  const given = readKey(value, toWireCase(tag, wireCaseAt(union))) ?? readKey(value, tag);
  const side = union.branch?.tag?.sides.get(given);
  return side === undefined ? field : withTagApplied(union.branch?.take(side), value);
}
