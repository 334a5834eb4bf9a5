import type { CallOptions, RuleContext } from '../definitions/context';
import type { Field } from '../engine/field';
import type { Path } from '../paths/path';
import { copyContainer, isPlainObject, isRecord, type Keyed, readKey, writeKey } from '../values/containers';
import { copyData } from '../values/copy';
import { isBlank } from '../values/emptiness';
import { tidy } from '../values/tidy';
import { attempt } from './cause';
import { fromWire } from './from-wire';
import { instanceToInput, uncastFor } from './instance-to-input';
import type { ClassMetadata } from './metadata';
import { isDataObject, type MappedInput, ORIGIN, type Origin, originOf, STATE, withOrigin } from './state';
import { toWireCase } from './wire-case';

const FORMAT: unique symbol = Symbol.for('rulepipe.dto.format');

/** How a class reads a format that has only text, such as XML. */
export interface TextFormat {
  /** The object under the names that the class reads. */
  open?(source: Keyed, metadata: ClassMetadata): Keyed;
  /** The value at a path of `mapInput`. */
  select?(source: unknown, path: Path): unknown;
  /** Gives the mapped data the lists and types that a field's rules ask for. */
  reshape(value: unknown, field: Field): unknown;
}

/** Call options under which each class reads its own data in that format. */
export function reading(format: TextFormat, options: CallOptions | undefined): CallOptions {
  return { ...options, meta: { ...options?.meta, [FORMAT]: format } };
}

/** An empty array is how PHP writes an empty object. */
export function asRecord(input: unknown): Keyed | undefined {
  if (Array.isArray(input)) return input.length === 0 ? {} : undefined;
  return isRecord(input) ? input : undefined;
}

/** A plain copy, with a model's getters read for the declared fields. */
export function flatten({ fields }: ClassMetadata, record: Keyed): Keyed {
  const copy = copyContainer(record) as Keyed;
  if (isPlainObject(record)) return copy;
  return { ...copy, ...Object.fromEntries(fields.map((key) => [key, readKey(record, key)])) };
}

/** Drops the keys that were only there to be mapped, and computed ones, which would count as unknown. */
export function dropNonFields({ mapInput, computed, fields, wireCase }: ClassMetadata, data: Keyed): Keyed {
  if (mapInput.moves.length === 0 && computed.size === 0) return data;
  const targets = mapInput.roots('to');
  const outputs = [...computed.keys()].flatMap((name) => [name, toWireCase(name, wireCase)]);
  for (const key of [...mapInput.roots('from'), ...outputs]) {
    if (!fields.includes(key) && !targets.includes(key)) delete data[key];
  }
  return data;
}

/** A field's path with the wire keys that the data has, so that a mapped value replaces one that was sent there. */
function pathAsSent(path: Path, data: unknown, metadata: ClassMetadata): Path {
  const [name, ...rest] = path;
  if (typeof name !== 'string') return path;
  const wireKey = toWireCase(name, metadata.wireCase);
  const key = readKey(data, wireKey) === undefined ? name : wireKey;
  return [key, ...pathAsSent(rest, readKey(data, key), metadata)];
}

function mapInputOf(
  metadata: ClassMetadata,
  tags: readonly string[],
  original: Keyed,
  format?: TextFormat,
): MappedInput {
  const { mapInput, plan, wireCase } = metadata;
  const origin: Origin = { metadata, original, isUnreadable: false, thrown: undefined };
  const source = isDataObject(original)
    ? uncastFor(metadata, original)
    : (format?.open?.(original, metadata) ?? original);
  const mapped = mapInput.convert ? attempt(() => mapInput.convert?.(source), origin) : source;
  origin.isUnreadable = !isRecord(mapped);
  let data = dropNonFields(metadata, flatten(metadata, isRecord(mapped) ? mapped : source));
  const moves = wireCase ? mapInput.respell('to', (path) => pathAsSent(path, data, metadata)) : mapInput;
  data = moves.copyInto(data, source, format?.select);
  if (format) data = format.reshape(data, plan.root) as Keyed;
  if (wireCase) data = fromWire(data, metadata.readKeys) as Keyed;
  for (const tag of tags) {
    const wireKey = toWireCase(tag, wireCase);
    delete data[wireKey];
    writeKey(data, tag, readKey(source, tag) ?? readKey(source, wireKey));
  }
  return withOrigin(data, origin);
}

/** The input under the names of the fields. An instance of the class, or what was made of one, has them already. */
function underFieldNames(
  metadata: ClassMetadata,
  tags: readonly string[],
  record: Keyed,
  { meta }: RuleContext,
): MappedInput {
  if (originOf(record)?.metadata.call === metadata.call) return copyContainer(record) as MappedInput;
  if (isDataObject(record) && record[STATE].metadata.call === metadata.call) return instanceToInput(record);
  return mapInputOf(metadata, tags, record, (meta as { [FORMAT]?: TextFormat })[FORMAT]);
}

function lacks(metadata: ClassMetadata, input: MappedInput, key: string): boolean {
  const value = readKey(input, key);
  return value === undefined || isBlank(value) || (value === null && !metadata.field(key)?.nullable);
}

/** Values come first. A function then sees the other fields converted, and the defaults before its own. */
function withDefaults(metadata: ClassMetadata, input: MappedInput, context: RuleContext): MappedInput {
  const lacking = [...metadata.defaults].filter(([key]) => lacks(metadata, input, key));
  for (const [key, value] of lacking) input[key] = typeof value === 'function' ? undefined : copyData(value);
  const functions = lacking.filter(([, value]) => typeof value === 'function') as [string, (of: Keyed) => unknown][];
  if (functions.length === 0) return input;

  const limits = { ...metadata.core.limits, stopOnFirstFailure: false };
  const { data, output } = metadata.uncheckedPlan.run(input, 'parse', limits, { meta: context.meta });
  const [filled, fields] = [data as MappedInput, output as Keyed];
  try {
    for (const [key, make] of functions) filled[key] = fields[key] = make(fields);
  } catch (error) {
    filled[ORIGIN] = { ...filled[ORIGIN], isUnreadable: true, thrown: new Map(filled[ORIGIN].thrown).set('', error) };
  }
  return filled;
}

/** The data as the rules are to see it: mapped, tidied and with its defaults. The input is not changed. */
export function prepareInput(
  metadata: ClassMetadata,
  tags: readonly string[],
  given: unknown,
  context: RuleContext,
): unknown {
  const record = asRecord(given);
  if (!record) return given;
  const tidying = metadata.plan.root.preparers.find((preparer) => preparer.tidying)?.tidying;
  let input = underFieldNames(metadata, tags, record, context);
  if (tidying) input = tidy(input, tidying) as MappedInput;
  return metadata.defaults.size > 0 ? withDefaults(metadata, input, context) : input;
}
