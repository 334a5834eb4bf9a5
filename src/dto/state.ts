import type { Keyed } from '../values/containers';
import type { Blueprint } from './blueprint';

export const STATE: unique symbol = Symbol.for('rulepipe.dto.state');
export const NOTE: unique symbol = Symbol.for('rulepipe.dto.note');

/** What a data object remembers. */
export interface State {
  readonly kind: typeof STATE;
  readonly blueprint: Blueprint;
  readonly original: unknown;
  /** The data that the rules last saw. */
  checked: Keyed;
  /** The fields that came of it. */
  made: Keyed;
  included: readonly string[];
  isBeingOutput: boolean;
}

export interface Stateful {
  readonly [STATE]: State;
}

/** What travels with an object's data from the start of a run to its end. The engine's copies keep symbol keys. */
export interface Note {
  readonly blueprint: Blueprint;
  readonly original: unknown;
  /** The values of the fields that are cast already. */
  readonly kept?: ReadonlyMap<string, unknown>;
  /** Whether a mapping or a default threw. */
  readonly isUnreadable?: boolean;
}

/** Data under the names of the fields, which needs no more mapping. */
export type Draft = Keyed & { [NOTE]: Note };

export function isState(value: unknown): value is State {
  return (value as State | undefined)?.kind === STATE;
}

export function isDataObject(value: unknown): value is Stateful & Keyed {
  return typeof value === 'object' && value !== null && STATE in value;
}

export function noteOf(data: unknown): Note | undefined {
  return (data as Partial<Draft> | undefined)?.[NOTE];
}
