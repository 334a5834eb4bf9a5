import type { Field } from '../engine/field';
import type { CallOptions, RuleContext } from '../rules/context';
import { copyContainer, isPlainObject, isRecord, type Keyed, readKey } from '../values/containers';
import { copyData } from '../values/copy';
import { isBlank } from '../values/emptiness';
import { tidy } from '../values/tidy';
import type { Blueprint } from './blueprint';
import { restate, uncastFor } from './restate';
import { type Draft, isDataObject, NOTE, noteOf, STATE } from './state';

const RESHAPE: unique symbol = Symbol.for('rulepipe.dto.reshape');

/** Gives data from a format that has only text the lists and types that a field's rules ask for. */
export type Reshape = (value: unknown, field: Field) => unknown;

/** Call options under which each class reshapes its own data, once it has mapped it. */
export function reshaping(reshape: Reshape, options: CallOptions | undefined): CallOptions {
  return { ...options, meta: { ...options?.meta, [RESHAPE]: reshape } };
}

/** An empty array is how PHP writes an empty object. */
export function asRecord(input: unknown): Keyed | undefined {
  if (Array.isArray(input)) return input.length === 0 ? {} : undefined;
  return isRecord(input) ? input : undefined;
}

/** A plain copy, with a model's getters read for the declared fields. */
export function flatten({ fields }: Blueprint, record: Keyed): Keyed {
  if (isPlainObject(record)) return { ...record };
  const copy = copyContainer(record) as Keyed;
  return { ...copy, ...Object.fromEntries(fields.map((key) => [key, readKey(record, key)])) };
}

/** Drops the keys that were only there to be mapped, and computed ones, which would count as unknown. */
export function dropSpent({ mapInput, computed, fields }: Blueprint, data: Keyed): Keyed {
  for (const key of [...mapInput.roots('from'), ...computed.keys()]) if (!fields.includes(key)) delete data[key];
  return data;
}

function draftOf(blueprint: Blueprint, original: Keyed, { meta }: RuleContext): Draft {
  if (noteOf(original)?.blueprint === blueprint) return { ...original } as Draft;
  if (isDataObject(original) && original[STATE].blueprint === blueprint) return restate(original);
  const { mapInput, plan } = blueprint;
  const source = isDataObject(original) ? uncastFor(blueprint, original) : original;
  const mapped = mapInput.convert ? attempt(() => mapInput.convert?.(source)) : source;
  const isUnreadable = !isRecord(mapped);
  const data = dropSpent(blueprint, mapInput.copyInto(flatten(blueprint, isUnreadable ? source : mapped), source));
  const reshape = (meta as { [RESHAPE]?: Reshape })[RESHAPE];
  const draft = (reshape ? reshape(data, plan.root) : data) as Draft;
  draft[NOTE] = { blueprint, original, isUnreadable };
  return draft;
}

/** Users' functions see data that has not been checked, so what they throw is the data's fault. */
function attempt(call: () => unknown): unknown {
  try {
    return call();
  } catch {
    return undefined;
  }
}

function lacks(blueprint: Blueprint, draft: Draft, key: string): boolean {
  const value = readKey(draft, key);
  return value === undefined || isBlank(value) || (value === null && !blueprint.field(key)?.nullable);
}

/** Values come first. A function then sees the other fields converted, and the defaults before its own. */
function withDefaults(blueprint: Blueprint, draft: Draft, context: RuleContext): Draft {
  const lacking = [...blueprint.defaults].filter(([key]) => lacks(blueprint, draft, key));
  for (const [key, value] of lacking) draft[key] = typeof value === 'function' ? undefined : copyData(value);
  const functions = lacking.filter(([, value]) => typeof value === 'function') as [string, (of: Keyed) => unknown][];
  if (functions.length === 0) return draft;

  const limits = { ...blueprint.core.limits, stopOnFirstFailure: false };
  const { data, output } = blueprint.relaxed.run(draft, 'parse', limits, { meta: context.meta });
  const [filled, fields] = [data as Draft, output as Keyed];
  try {
    for (const [key, make] of functions) filled[key] = fields[key] = make(fields);
  } catch {
    filled[NOTE] = { ...filled[NOTE], isUnreadable: true };
  }
  return filled;
}

/** The data as the rules are to see it: mapped, tidied and with its defaults. The input is not changed. */
export function intake(blueprint: Blueprint, input: unknown, context: RuleContext): unknown {
  const record = asRecord(input);
  if (!record) return input;
  const tidying = blueprint.plan.root.preparers.find((preparer) => preparer.tidying)?.tidying;
  let draft = draftOf(blueprint, record, context);
  if (tidying) draft = tidy(draft, tidying) as Draft;
  return blueprint.defaults.size > 0 ? withDefaults(blueprint, draft, context) : draft;
}
