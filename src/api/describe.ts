import type { CompiledRule } from '../engine/compiled-rule';
import { Stage } from '../engine/compiled-rule';
import type { Field, Subschema } from '../engine/field';
import { childOf, resolveBranches } from '../engine/field';
import type { Run } from '../engine/run';
import { Filler } from '../messages/placeholders';
import type { Wording } from '../messages/wording';
import { parsePath } from '../paths/path';
import type { RuleType } from '../rules/custom';
import type { ParsedRule, ValueType } from '../rules/definition';
import { hasType } from '../rules/setup';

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
  if (steps.some(({ subschema }) => subschema?.isCalled)) return 'object';
  return hasType(rules, 'text', 'choice') ? 'string' : undefined;
}

/** Whether the field is dropped, or with no data, whether it may be. */
function isExcluded({ steps, template }: Field, run: Run, hasData: boolean): boolean {
  return steps.some(({ stage, test }) => stage === Stage.exclusion && !(hasData && test?.(run.read(template), run)));
}

function isRequired(field: Field, run: Run, hasData: boolean): boolean {
  if (field.rules.some(({ definition }) => definition.role === 'default')) return false;
  if (field.sometimes && run.read(field.template) === undefined) return false;
  return field.steps.some(({ stage, test, level, definition }) =>
    hasData
      ? stage === Stage.implicit && test && !test(undefined, run) && !test('', run)
      : level === 0 && definition.role === 'required',
  );
}

/** Follows a key down the plan. `isSure` is false where the field's rules may not apply at all. */
function findField(
  root: Field,
  key: string,
  start: Run,
  hasData: boolean,
): { field: Field; run: Run; isSure: boolean } | undefined {
  let run = start;
  let isSure = true;
  const enter = (declared: Field | undefined): Field | undefined => {
    const entered = hasData ? resolveBranches(declared, run) : declared;
    isSure &&= !entered || !isExcluded(entered, run, hasData);
    return entered;
  };
  let field = enter(root);
  for (const part of parsePath(key)) {
    const name = String(part);
    let child = field?.children?.byKey.get(name) ?? field?.children?.each;
    while (field && !child) {
      const subschemas: Subschema[] = field.steps.flatMap(({ subschema }) => subschema ?? []);
      const subschema = subschemas.find((one) => one.fields().some((inner) => childOf(inner, name)));
      const inner = subschema?.fields().find((option) => childOf(option, name));
      const called: Run | undefined = subschema?.enter?.(run.read(field.template) ?? {}, run);
      isSure &&= called !== undefined;
      run = called ?? run;
      field = enter(inner);
      child = field?.children?.byKey.get(name) ?? field?.children?.each;
    }
    if (!field) return undefined;
    run.keys[field.template.length] = part;
    field = enter(child);
  }
  return field && { field, run, isSure };
}

export function describeField(
  root: Field,
  key: string,
  start: Run,
  hasData: boolean,
  wording: Wording,
): FieldDescription | undefined {
  const found = findField(root, key, start, hasData);
  if (!found) return undefined;
  const { field, run, isSure } = found;
  const certain = hasData ? field.rules : field.rules.filter(({ level }) => level === 0);
  const listed = (certain.length > 0 || field.branch ? certain : field.rules).filter(
    ({ subschema }) => !subschema?.isCalled,
  );
  const holdsSchema = field.children && field.children.whenAbsent !== field.children.named;
  if (field.rules.length === 0 && !field.branch && !holdsSchema) return undefined;
  const rules = listed.map(({ parsed }) => parsed).filter(({ definition }) => definition.role !== 'partial');
  const failure = run.failureOf(field.engineRule('list') as CompiledRule, undefined);
  return {
    label: new Filler(failure, wording).fill(':attribute'),
    required: isSure && isRequired(field, run, hasData),
    nullable: rules.some(({ definition }) => definition.role === 'nullable'),
    type: typeOf(field, rules),
    rules: rules.map(({ name, parameters }) => ({ name, parameters: [...parameters] })),
  };
}
