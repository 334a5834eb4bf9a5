import type { ParsedRule, ValueType } from '../definitions/definition';
import { hasType } from '../definitions/setup';
import type { CompiledRule } from '../engine/compiled-rule';
import { EXCLUSION, IMPLICIT } from '../engine/compiled-rule';
import type { Field } from '../engine/field';
import { rulesOf } from '../engine/field';
import type { Run } from '../engine/run';
import { Filler } from '../messages/placeholders';
import type { Wording } from '../messages/wording';
import type { Path } from '../paths/path';
import { parsePath } from '../paths/path';
import type { RuleType } from '../rules/custom';
import type { Key } from '../values/containers';
import { fieldKeysOf } from './field-keys';

/** What a schema says of one field. */
export interface FieldDescription {
  /** Its name in messages. */
  label: string;
  /** Whether it fails if it is left empty. */
  required: boolean;
  /** Whether it has the `nullable` rule. */
  nullable: boolean;
  /** What its rules let pass, if they say. */
  type: RuleType | undefined;
  /** Its own rules, in order. */
  rules: { name: string; parameters: string[] }[];
}

/** The first of these that a field's rules have decides. */
const TYPES: readonly (readonly [RuleType, ...ValueType[]])[] = [
  ['list', 'list'],
  ['object', 'object'],
  ['file', 'file'],
  ['date', 'date'],
  ['boolean', 'boolean'],
  ['string', 'string', 'digits'],
  ['number', 'number'],
];

function typeOf({ children, steps }: Field, rules: readonly ParsedRule[]): RuleType | undefined {
  const stated = TYPES.find(([, ...types]) => hasType(rules, ...types))?.[0];
  if (stated) return stated;
  if (children) return children.keepsArray ? 'list' : 'object';
  if (hasType(rules, 'array')) return 'list';
  const [called] = steps.flatMap(({ subschema }) => (subschema?.isCalled ? subschema.fields() : []));
  if (called) return typeOf({ ...called, steps: [] }, rulesOf(called));
  return hasType(rules, 'text', 'choice') ? 'string' : undefined;
}

/** Whether the field is dropped, or with no data, whether it may be. */
function isExcluded({ steps, template }: Field, run: Run, hasData: boolean): boolean {
  return steps.some(({ stage, test }) => stage === EXCLUSION && !(hasData && test?.(run.read(template), run)));
}

/** Rules that stand under more conditions than this depend on one of the field's own, and so may not apply. */
const ownLevel = ({ branch }: Field): number => branch?.rule.level ?? Infinity;

/** A child's default makes its parent too. */
function hasDefault({ rules, children }: Field): boolean {
  const makesParent = (child: Field): boolean => !child.sometimes && hasDefault(child);
  return (
    rules.some(({ definition }) => definition.role === 'default') || (children?.whenAbsent.some(makesParent) ?? false)
  );
}

function isRequired(field: Field, run: Run, hasData: boolean): boolean {
  if (hasDefault(field)) return false;
  if (field.sometimes && run.read(field.template) === undefined) return false;
  return field.steps.some(({ stage, test, level, definition }) =>
    hasData
      ? stage === IMPLICIT && test && !test(undefined, run) && !test('', run)
      : level <= ownLevel(field) && definition.role === 'required',
  );
}

/** A field that a key leads to. */
interface Found {
  readonly field: Field;
  readonly run: Run;
  /** False where the field's rules may not apply at all. */
  readonly isSure: boolean;
  /** Whether a condition chose this version, which counts as declared even if it has no rules. */
  readonly isChosen?: boolean;
}

/** The versions of a field that may apply. `next` is the key that is wanted below it. */
function versionsOf(found: Found, next: Key | undefined, hasData: boolean): Found[] {
  const { field, run, isSure } = found;
  const { branch, template } = field;
  const take = (side: number): Found[] => {
    const taken = branch?.take(side);
    return taken ? versionsOf({ ...found, field: taken, isChosen: true }, next, hasData) : [];
  };
  const canChoose = hasData && !(branch?.tag && run.locate(branch.tag.template).includes('*'));
  if (!branch || (next === undefined && !canChoose)) {
    return [{ ...found, isSure: isSure && !isExcluded(field, run, hasData) }];
  }
  // The last side of a union is the one that requires the tag, and lists all its values.
  if (next !== undefined && branch.tag?.template[template.length] === next) return take(branch.sideCount - 1);
  if (canChoose) return take(branch.choose(run));
  return Array.from({ length: branch.sideCount }, (_, side) => take(side)).flat();
}

/** What was found in each of some alternatives. It is sure to apply only if none of them lacks it. */
function inAnyOf(alternatives: readonly Found[][]): Found[] {
  const isInAll = alternatives.every((found) => found.length > 0);
  return alternatives.flat().map((found) => ({ ...found, isSure: found.isSure && isInAll }));
}

/** The fields at `path` below one: its own, or else those of its called schemas and its `anyOf` options. */
function find(start: Found, path: Path, hasData: boolean, entered: readonly Field[] = []): Found[] {
  const [key, ...rest] = path;
  const versions = versionsOf(start, key, hasData);
  if (key === undefined) return versions;
  const findIn = (found: Found): Found[] => {
    const { field, run, isSure } = found;
    const child = field.children?.byKey.get(String(key)) ?? field.children?.each;
    run.keys[field.template.length] = key;
    if (child) return find({ field: child, run, isSure }, rest, hasData);
    if (entered.includes(field)) return [];
    return field.steps.flatMap(({ subschema }) => {
      const called = subschema?.enter?.(run.read(field.template) ?? {}, run);
      if (!subschema || (subschema.isCalled && !called)) return [];
      const findInside = (inner: Field): Found[] =>
        find({ field: inner, run: called ?? run, isSure }, path, hasData, [...entered, field]);
      return inAnyOf(subschema.fields().map(findInside));
    });
  };
  return inAnyOf(versions.map(findIn));
}

function describeFound(
  { field, run, isSure, isChosen }: Found,
  hasData: boolean,
  wording: Wording,
): FieldDescription[] {
  const holdsSchema = field.children && field.children.whenAbsent !== field.children.named;
  const own = field.rules.filter(({ definition }) => definition.role !== 'partial');
  if (own.length === 0 && !field.branch && !isChosen && !holdsSchema) return [];
  const listed = own.filter((rule) => rule.level <= ownLevel(field) && !rule.subschema?.isCalled);
  const rules = listed.map(({ parsed }) => parsed);
  const failure = run.failureOf(field.engineRule('list') as CompiledRule, undefined);
  return [
    {
      label: new Filler(failure, wording).fill(':attribute'),
      required: isSure && isRequired(field, run, hasData),
      nullable: rules.some(({ definition }) => definition.role === 'nullable'),
      type: typeOf(field, rules),
      rules: rules.map(({ name, parameters }) => ({ name, parameters: [...parameters] })),
    },
  ];
}

/** What holds for a key that two options declare, whichever applies. */
function inCommon(a: FieldDescription, b: FieldDescription): FieldDescription {
  const others = new Set(b.rules.map((rule) => JSON.stringify(rule)));
  return {
    label: a.label,
    required: a.required && b.required,
    nullable: a.nullable && b.nullable,
    type: a.type === b.type ? a.type : undefined,
    rules: a.rules.filter((rule) => others.has(JSON.stringify(rule))),
  };
}

export function describeField(
  root: Field,
  key: string,
  run: Run,
  hasData: boolean,
  wording: Wording,
): FieldDescription | undefined {
  for (const name of fieldKeysOf(root, key)) {
    const descriptions = find({ field: root, run, isSure: true }, parsePath(name), hasData).flatMap((found) =>
      describeFound(found, hasData, wording),
    );
    if (descriptions.length > 0) return descriptions.reduce(inCommon);
  }
  return undefined;
}
