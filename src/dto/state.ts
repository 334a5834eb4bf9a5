import type { Keyed } from '../values/containers';
import { writeKeys } from '../values/containers';
import type { ClassMetadata } from './metadata';

export const STATE: unique symbol = Symbol.for('rulepipe.dto.state');
export const ORIGIN: unique symbol = Symbol.for('rulepipe.dto.origin');

/** What a data object remembers. */
export interface State {
  readonly kind: typeof STATE;
  readonly metadata: ClassMetadata;
  readonly original: unknown;
  /** The keys by which a union chose this class. They are output with the fields. */
  readonly tags: readonly string[];
  /** The data that the rules last saw. */
  checked: Keyed;
  /** The fields that came of it. */
  made: Keyed;
  included: readonly string[];
  isBeingOutput: boolean;
}

export interface Instance {
  readonly [STATE]: State;
}

/** What travels with an object's data from the start of a run to its end. The engine's copies keep symbol keys. */
export interface Origin {
  readonly metadata: ClassMetadata;
  readonly original: unknown;
  /** The values of the fields that are cast already. */
  readonly kept?: ReadonlyMap<string, unknown>;
  /** Whether a mapping or a default threw. */
  isUnreadable?: boolean;
  /** What users' functions threw, by field, or under `''` for the object as a whole. */
  thrown?: Map<string, unknown> | undefined;
}

/** Data under the names of the fields, which needs no more mapping. */
export type MappedInput = Keyed & { [ORIGIN]: Origin };

export function isState(value: unknown): value is State {
  return (value as State | undefined)?.kind === STATE;
}

export function isDataObject(value: unknown): value is Instance & Keyed {
  return typeof value === 'object' && value !== null && STATE in value;
}

export function originOf(data: unknown): Origin | undefined {
  return (data as Partial<MappedInput> | undefined)?.[ORIGIN];
}

/** A copy of the data with its origin. V8 makes a class of its own for each spread that a key is then added to. */
export function withOrigin(data: Keyed, origin: Origin): MappedInput {
  return writeKeys<MappedInput>({ [ORIGIN]: origin }, data);
}
