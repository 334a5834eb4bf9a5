import { childOf, type Field, rulesOf } from '../engine/field';
import type { Cursor } from '../rules/reference';
import { hasType } from '../rules/setup';
import { asBoolean } from '../values/booleans';
import { isNumeric, toExactNumber } from '../values/decimal';
import { trimText } from '../values/text';
import { BLUEPRINT, type Blueprint } from './blueprint';

/* What a field's rules tell the reader of a format that has only text. */

/** Type rules look at no other field. */
const NOWHERE: Cursor = {
  keys: [],
  read: () => undefined,
  readRows: () => undefined,
  remember: (_, input, compute) => compute(input),
};

const CONTAINER_TYPES = ['list', 'object', 'array'];

/** The classes of which the field may hold an instance. */
export function classesAt(field: Field | undefined): Blueprint[] {
  return field?.rules.flatMap(({ definition }) => (definition as { [BLUEPRINT]?: Blueprint })[BLUEPRINT] ?? []) ?? [];
}

/** The keys that the rules or a mapping read from the field's input. */
export function inputNames(field: Field | undefined): string[] {
  const mapped = classesAt(field).flatMap(({ mapInput }) => mapInput.roots('from'));
  return [...(field?.children?.byKey.keys() ?? []), ...mapped];
}

/** The field that a key of the input leads to. */
export function inputChildOf(field: Field | undefined, key: string): Field | undefined {
  const renamed = classesAt(field).reduce((name, { mapInput }) => (name === key ? mapInput.rename(key) : name), key);
  return childOf(field, renamed);
}

/** `array` is a list or a record, and `any` is anything at all. */
export function kindOf(field: Field | undefined): 'list' | 'record' | 'array' | 'scalar' | 'any' {
  const isScalar = rulesOf(field).some(({ definition: { type } }) => type && !CONTAINER_TYPES.includes(type));
  // Which side of a condition applies is not yet known.
  if (field?.branch && isScalar && (field.shape || field.children)) return 'any';
  if (field?.shape === 'list' || field?.children?.promisesArray) return 'list';
  if (field?.shape === 'object' || field?.children) return 'record';
  if (field?.shape === 'array') return 'array';
  return isScalar ? 'scalar' : 'any';
}

export function isBoolean(field: Field | undefined): boolean {
  return hasType(rulesOf(field), 'boolean');
}

/** The text as it is, unless the field's type rules take only what it spells: `true`, a number, or the text trimmed. */
export function readScalar(text: string, field: Field | undefined): unknown {
  const typeSteps = field?.steps.filter(({ definition }) => definition.type) ?? [];
  const passes = (value: unknown): boolean => typeSteps.every(({ test }) => test?.(value, NOWHERE) ?? true);
  if (passes(text)) return text;
  const trimmed = trimText(text);
  const number = isNumeric(trimmed) && !/^[+-]?0\d/.test(trimmed) ? toExactNumber(trimmed) : undefined;
  const boolean = isBoolean(field) || /^(?:true|false)$/.test(trimmed) ? asBoolean(trimmed) : undefined;
  return [trimmed, boolean, number].find((value) => value !== undefined && passes(value)) ?? text;
}
