import { claimedKey } from '../engine/compiled-rule';
import type { Children, Field } from '../engine/field';
import { isIndex } from '../values/containers';
import { type Exporter, type FieldSchema, type Surroundings, UNCHECKED } from './exporter';
import { all, both, type JsonSchema, keywords, toSchema, type Verdict } from './logic';
import { render } from './render';
import { anyValues, rowsWithin } from './rules/containers';
import { containerOf } from './typed-form';
import { keepsItsSpelling } from './union';
import { ANYTHING, intersect, KINDS, unite, type Verdicts } from './verdicts';

/** Each position repeats the rows' schema, so a longer list is described as a whole. */
const MAX_POSITIONS = 64;

/** A child, with what has been said of it. */
interface Child extends FieldSchema {
  readonly field: Field;
}

/** A field's children, described. */
interface Family extends Omit<Children, 'named' | 'each'> {
  readonly named: readonly Child[];
  readonly each: Child | undefined;
}

export function schemaOf({ verdicts, notes }: FieldSchema): JsonSchema {
  return { ...render(verdicts), ...notes };
}

function requiredKeys({ named }: Family): string[] {
  return named.filter(({ verdicts }) => !verdicts.absent).map(({ field }) => field.key);
}

/** The keys that a rule such as `confirmed` reads without their being declared. */
function claimedKeys({ named, byKey }: Family): string[] {
  const rules = named.flatMap(({ field }) => field.steps);
  return rules.flatMap((rule) => claimedKey(rule) ?? []).filter((key) => !byKey.has(key));
}

function describeObject(family: Family, { side }: Exporter): Verdict {
  const { named, each, unknownKeys } = family;
  const isClosed = !each && (side === 'input' ? unknownKeys === 'reject' : unknownKeys !== 'keep');
  const properties = Object.fromEntries(named.map((child) => [child.field.key, schemaOf(child)]));
  const claimed = anyValues(isClosed && side === 'input' ? claimedKeys(family) : []);
  if (named.some(({ verdicts }) => KINDS.every((kind) => verdicts[kind] === false))) return false;
  const required = requiredKeys(family);
  const members = keywords({
    properties: named.length > 0 ? { ...properties, ...claimed } : undefined,
    required: required.length > 0 ? required : undefined,
    additionalProperties: isClosed ? false : each && schemaOf(each),
  });
  return all([members, ...named.map(({ onParent }) => onParent.object)]);
}

/** The limits that rules for single positions set on a list's length. */
function lengthOf(family: Family): Verdict {
  const isClosed = family.unknownKeys === 'reject' && !family.each;
  return all([
    ...requiredKeys(family).map((key) => isIndex(key) && { minItems: Number(key) + 1 }),
    !isClosed || { maxItems: rowsWithin(family.byKey) },
  ]);
}

/** Ajv's strict mode takes a schema for each position only where the length is fixed. */
function describeTuple({ named, each }: Family, limits: Verdict): Verdict | undefined {
  const { minItems, maxItems } = toSchema(limits);
  if (typeof minItems !== 'number' || minItems !== maxItems || minItems > MAX_POSITIONS) return undefined;
  const prefixItems = Array.from({ length: minItems }, (_, at) => {
    const row = named.find(({ field }) => field.key === String(at)) ?? each;
    return row ? schemaOf(row) : {};
  });
  return { prefixItems, minItems, maxItems };
}

function describeList(family: Family, own: Verdict, exporter: Exporter): Verdict {
  const { named, each } = family;
  if (each && named.length === 0) return both({ items: schemaOf(each) }, each.onParent.array);
  // The output may lack a row, and then the rows after it move up.
  const hasPositions = exporter.side === 'input';
  const length = !hasPositions || lengthOf(family);
  const tuple = hasPositions && describeTuple(family, both(own, length));
  if (tuple && exporter.canSay(tuple)) return tuple;
  for (const { field } of named) exporter.leaveOutAll(field);
  return both(length, !each || { items: render(named.map(({ verdicts }) => verdicts).reduce(unite, each.verdicts)) });
}

/** What a field's children ask of it. `own` is what its own rules ask. */
export function describeChildren(
  field: Field,
  own: Verdicts,
  surroundings: Surroundings,
  exporter: Exporter,
): Verdicts {
  const { children } = field;
  if (!children) return ANYTHING;
  const isList = containerOf(field) === 'array';
  const row = children.named.length > 0 ? 'some' : 'every';
  const emptyToNull = surroundings.emptyToNull || field.preparers.some(({ tidying }) => tidying?.emptyToNull);
  const { sharing, tags } = surroundings;
  const isOutput = exporter.side === 'output';
  const describe = (child: Field): Child => {
    const key = child === children.each ? undefined : child.key;
    const descriptions = surroundings.descriptions.below(key);
    // Either of the rule sets that share a member may convert it or drop it.
    if (isOutput && sharing === 'members') return { ...UNCHECKED, notes: descriptions.note(), field: child };
    const tag = key !== undefined && tags?.has(key) && (!isOutput || keepsItsSpelling(child)) && tags.get(key);
    // A blank picks no option, so the tag's schema need not allow for one.
    const described = exporter.describe(tag ? { ...child, promised: true } : child, {
      ...(isList ? { row } : { siblings: key === undefined ? undefined : children }),
      sharing: sharing === 'members' ? sharing : undefined,
      descriptions,
      emptyToNull,
    });
    return { ...described, verdicts: tag ? intersect(described.verdicts, tag) : described.verdicts, field: child };
  };
  const unknownKeyRule = sharing && !isOutput && children.unknownKeys === 'reject' && children.unknownKeyRule;
  if (unknownKeyRule) exporter.leaveOut(unknownKeyRule);
  const family: Family = {
    ...children,
    named: children.named.map(describe),
    each: children.each && describe(children.each),
    unknownKeys: sharing ? 'keep' : children.unknownKeys,
  };
  const orphans = children.whenAbsent === children.named ? family.named : children.whenAbsent.map(describe);
  const absent = orphans.every(({ verdicts, onParent }) => verdicts.absent && onParent.absent);
  return {
    ...ANYTHING,
    absent: absent || children.areOptional,
    // In the output a child with a default is always there, unless its parent is null.
    null: absent || isOutput || (field.nullIsAbsent && children.areOptional),
    array: isList && describeList(family, own.array, exporter),
    object: !isList && describeObject(family, exporter),
  };
}
