import type { ParsedRule, ValueType } from '../definitions/definition';
import { hasType } from '../definitions/setup';
import { EXCLUSION } from '../engine/compiled-rule';
import { type Field, type FieldRule, rulesOf, sidesOf } from '../engine/field';
import { fragmentOf } from './fragment';
import { narrow } from './narrow';
import { passes } from './rules/translation';
import { isCircular, withSubschemas } from './subschemas';
import { among, JSON_TYPES, type JsonType, NOTHING, type Verdicts } from './verdicts';

/** The first of these that a field's rules have decides. */
const JSON_TYPES_OF: readonly (readonly [ValueType, ...JsonType[]])[] = [
  ['list', 'array'],
  ['object', 'object'],
  ['array', 'array', 'object'],
  ['file', 'string'],
  ['date', 'string'],
  ['boolean', 'boolean'],
  ['string', 'string'],
  ['number', 'number'],
  ['digits', 'string'],
  ['text', 'string'],
];

/** Whether what follows a rule may never run, or may see another value than the one that was given. */
export function interrupts({ stage, definition }: FieldRule): boolean {
  return stage === EXCLUSION || definition.modifyValue !== undefined;
}

/** The one JSON type of a field that has child rules. */
export function containerOf({ children, shape }: Field): 'array' | 'object' {
  return children?.keepsArray && shape !== 'object' ? 'array' : 'object';
}

/** The types that a field's type rules or children give it, if it has any. */
export function declaredTypes(field: Field): readonly JsonType[] | undefined {
  if (field.children) return [containerOf(field)];
  const rules = rulesOf(field);
  const [decisive, ...types] = JSON_TYPES_OF.find(([type]) => hasType(rules, type)) ?? [];
  // `parse` keeps such digits as text, for their leading zeros.
  return decisive === 'number' && hasType(rules, 'digits') ? ['string', 'number'] : decisive && types;
}

/** The types that a rule leaves open on a field with no type rule. */
function impliedTypes(rule: FieldRule): readonly JsonType[] {
  if (rule.subschema) return rule.subschema.fields().flatMap((inner) => possibleTypes(inner));
  const fragment = fragmentOf(rule);
  if (fragment) return JSON_TYPES.filter((type) => narrow(fragment.demands, type) !== false);
  return rule.definition.type === 'choice' ? ['string'] : JSON_TYPES;
}

/** Whether all of a field's rules apply, always, to the value as it was given. */
export function isPlain({ branch, steps }: Field): boolean {
  return !branch && !steps.some(interrupts);
}

/** The JSON types that a field has in typed data: an `integer` is a number there, though `'5'` passes the rule too. */
export function typesOf(field: Field, declared = declaredTypes(field)): readonly JsonType[] {
  const implied = declared ? [declared] : field.steps.map(impliedTypes);
  return JSON_TYPES.filter(
    (type) => (type === 'null' && field.nullable) || implied.every((types) => types.includes(type)),
  );
}

/** As `typesOf`, for a field that may have conditions or be changed on its way. */
export function possibleTypes(field: Field, declared?: readonly JsonType[]): readonly JsonType[] {
  if (isCircular(field) || field.steps.some(interrupts)) return JSON_TYPES;
  if (!field.branch) return typesOf(field, declared);
  const sides = sidesOf(field).map((side) => (side ? possibleTypes(side, declared) : JSON_TYPES));
  return JSON_TYPES.filter((type) => sides.some((types) => types.includes(type)));
}

const builtInRulesOf = (field: Field): ParsedRule[] => rulesOf(field).filter(({ definition }) => definition.isBuiltIn);

/** A custom rule's `type` converts nothing, so the other spellings of that type reach the output. */
export function unconvertedTypes(field: Field): JsonType[] {
  const isUnconverted = (type: ValueType): boolean =>
    withSubschemas([field]).some((one) => hasType(rulesOf(one), type) && !hasType(builtInRulesOf(one), type));
  if (isUnconverted('boolean')) return ['string', 'number'];
  return isUnconverted('number') ? ['string'] : [];
}

/** What `parse` gives, where that is no longer what the field's rules speak of. */
export function convertedValues(field: Field): Verdicts | undefined {
  const rules = rulesOf(field);
  if (!field.converter || field.shape) return undefined;
  if (hasType(builtInRulesOf(field), 'date')) return { ...NOTHING, string: { format: 'date-time' } };
  // `rule.in` gives a value as it is listed, whatever type it came in.
  const converter = field.steps.find(({ check }) => check === field.converter);
  const listed = converter && fragmentOf(converter)?.demands.enum;
  if (Array.isArray(listed)) return among(listed);
  // Under `laravel()`, `in:0,1` refuses `false` but takes the 0 that becomes it.
  const takesZeroOnly = (rule: FieldRule): boolean =>
    rule.definition.type === 'choice' && passes(rule, 0) && !passes(rule, false);
  if (hasType(rules, 'boolean') && field.steps.some(takesZeroOnly)) return among([true, false]);
  return hasType(rules, 'number') && hasType(rules, 'digits')
    ? { ...NOTHING, string: { pattern: '^\\d+$' } }
    : undefined;
}
