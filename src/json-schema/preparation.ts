// Defaults and `emptyToNull` change the data before the rules see it. A JSON Schema sees it unchanged.

import type { CompiledRule } from '../engine/compiled-rule';
import type { Context } from '../engine/context';
import type { Field } from '../engine/field';
import { childrenOf, sidesOf } from '../engine/field';
import type { Surroundings } from './exporter';
import { fragmentOf } from './fragment';
import { both, either, type JsonSchema, soleKeyword, type Verdict } from './logic';
import { calledBy } from './subschemas';
import type { Reading, Verdicts } from './verdicts';

export function defaultOf({ rules }: Field): CompiledRule | undefined {
  return rules.find(({ definition }) => definition.role === 'default');
}

/** Whether a default may make this key, or a key below it, where the data has none. */
function appears(field: Field | undefined): boolean {
  if (!field) return false;
  if (field.branch) return sidesOf(field).some(appears);
  return (defaultOf(field) !== undefined && !field.sometimes) || (field.children?.whenAbsent.some(appears) ?? false);
}

/** A called schema is taken to hold one, since it may lead on without end. */
function holdsDefault(field: Field): boolean {
  return calledBy(field).length > 0 || childrenOf(field).some((child) => defaultOf(child) || holdsDefault(child));
}

/** Whether a default may add a key to the field's value. */
function gainsKeys(field: Field): boolean {
  return [field, ...calledBy(field)].some(({ children }) => children?.named.some(appears));
}

/** Whether a default may turn an empty value here into one that is not. */
export function mayBeFilled(field: Field): boolean {
  return defaultOf(field) !== undefined || gainsKeys(field);
}

/** Whether a verdict on a container looks only at how much it holds. */
export function onlyCounts(verdict: Verdict): boolean {
  return Object.keys(verdict).every((keyword) => /^(?:min|max)(?:Items|Properties)$/.test(keyword));
}

/** What a rule says of a container before the defaults inside it are filled in. */
export function beforeInnerDefaults(reading: Reading, field: Field): Reading {
  if (!holdsDefault(field)) return reading;
  const before = (verdict: Verdict | undefined): Verdict | undefined => {
    if (typeof verdict !== 'object') return verdict;
    if (!gainsKeys(field)) return onlyCounts(verdict) ? verdict : undefined;
    return soleKeyword(verdict, 'minProperties') === 1 || undefined;
  };
  const object = before(reading.object);
  const absent = field.children?.whenAbsent.some(appears) ? object === true || undefined : reading.absent;
  return { ...reading, array: before(reading.array), object, absent };
}

/** Under `emptyToNull`, `''` gets the verdict of `null`. */
export function beforeTidying(verdicts: Verdicts, { emptyToNull }: Surroundings): Verdicts {
  if (!emptyToNull) return verdicts;
  const { string } = verdicts;
  return { ...verdicts, string: verdicts.null ? either(string, { maxLength: 0 }) : both(string, { minLength: 1 }) };
}

function isJson(value: unknown): boolean {
  try {
    return JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}

/** The `default` keyword, in the field's type. A default that a function makes has none. */
export function defaultNote(field: Field): JsonSchema {
  const rule = defaultOf(field);
  if (!rule) return {};
  const fragment = fragmentOf(rule);
  // The default of a rule string is fixed, and looks at no context.
  const value = fragment ? fragment.notes.default : rule.check.prepare?.(undefined, undefined as unknown as Context);
  const converted = typeof value === 'string' ? field.converter?.convert?.(value) : undefined;
  const typed = converted instanceof Date ? value : (converted ?? value);
  return isJson(typed) ? { default: typed } : {};
}
