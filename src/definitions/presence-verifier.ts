/** What a column may hold. `null` stands for SQL's `NULL`, and matches it. */
export type PresenceValue = string | number | bigint | boolean | Date | null;

/** What is looked up for a verifier that accepts bytes. */
export type StoredValue = PresenceValue | Uint8Array;

/** The column holds one of the values or, if `negated`, none of them. */
export interface PresenceCondition<Value = PresenceValue> {
  /** A column of the query's table. */
  readonly column: string;
  /** From a rule string, one text or `null`. */
  readonly values: readonly Value[];
  /** Whether the column must hold none of the values. */
  readonly negated: boolean;
  /** @internal Whether a rule string says it, where a builder's value may come from anyone. Not enumerable. */
  readonly isWritten?: boolean;
}

/** One look-up, for all the values that a rule has to check. Names come from the rule, and values from the data. */
export interface PresenceQuery<Value = PresenceValue> {
  /** As the rule has it, such as `users` or `auth.users`. */
  readonly table: string;
  /** Where the values are looked for. */
  readonly column: string;
  /** At least one. A value comes twice only with different ids to ignore. */
  readonly values: readonly Value[];
  /** Only the rows that meet all of these count. */
  readonly conditions: readonly PresenceCondition<Value>[];
  /** For each value, the id of a row that does not count, or `undefined`. Absent where no value has one. */
  readonly ignore?: { readonly column: string; readonly ids: readonly (Value | undefined)[] } | undefined;
  /** The validation's signal, if it has one. */
  readonly signal?: AbortSignal | undefined;
}

/** What `unique` and `exists` ask. `sqlPresence` in `rulepipe/sql` makes one for an SQL database. */
export interface PresenceVerifier {
  /** With `true`, a `Uint8Array` is looked up too, so `exists` takes a `PresenceQuery<PresenceValue | Uint8Array>`. */
  readonly acceptsBytes?: boolean;
  /** For each of the values, in order, whether some row holds it. What it throws rejects the validation. */
  exists(query: PresenceQuery): readonly boolean[] | PromiseLike<readonly boolean[]>;
}
