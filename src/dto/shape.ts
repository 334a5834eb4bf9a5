import type { Cursor } from '../definitions/reference';
import { hasType } from '../definitions/setup';
import { type Field, rulesOf } from '../engine/field';
import { asBoolean } from '../values/booleans';
import { isNumeric, toExactNumber } from '../values/decimal';
import { trimText } from '../values/text';
import { alternativesOf } from './alternatives';

/* What a field's rules tell the reader of a format that has only text. */

/** Type rules look at no other field. */
const NOWHERE: Cursor = {
  keys: [],
  read: () => undefined,
  remember: (_, input, compute) => compute(input),
};

const CONTAINER_TYPES = ['list', 'object', 'array'];

/** `array` is a list or a record, and `any` is anything at all. */
type Kind = 'list' | 'record' | 'array' | 'scalar' | 'any';

function ownKindOf(field: Field | undefined): Kind {
  const isScalar = rulesOf(field).some(({ definition: { type } }) => type && !CONTAINER_TYPES.includes(type));
  // Which side of a condition applies is not yet known.
  if (field?.branch && isScalar && (field.shape || field.children)) return 'any';
  if (field?.shape === 'list' || (field?.children?.keepsArray && field.shape !== 'object')) return 'list';
  if (field?.shape === 'object' || field?.children) return 'record';
  if (field?.shape === 'array') return 'array';
  return isScalar ? 'scalar' : 'any';
}

export function kindOf(field: Field | undefined): Kind {
  const own = ownKindOf(field);
  if (own !== 'any' || !field?.steps.some(({ subschema }) => subschema)) return own;
  const [first, ...others] = alternativesOf(field).map(ownKindOf);
  // Between two types of single value, only the value itself can decide.
  return (first === 'record' || first === 'list') && others.every((kind) => kind === first) ? first : 'any';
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
