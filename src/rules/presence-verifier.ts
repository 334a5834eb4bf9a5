/** What a column may hold. `null` stands for SQL's `NULL`, and matches it. */
export type PresenceValue = string | number | bigint | boolean | Date | null;

/** The column holds one of the values or, if `negated`, none of them. */
export interface PresenceCondition {
  readonly column: string;
  readonly values: readonly PresenceValue[];
  readonly negated: boolean;
}

/** One look-up, for all the values that a rule has to check. Names come from the rule, and values from the data. */
export interface PresenceQuery {
  /** As the rule has it, such as `users` or `auth.users`. */
  readonly table: string;
  readonly column: string;
  /** At least one. */
  readonly values: readonly PresenceValue[];
  /** Only the rows that meet all of these count. */
  readonly conditions: readonly PresenceCondition[];
  /** For each value, the id of a row that does not count, or `undefined`. Absent where no value has one. */
  readonly ignore?: { readonly column: string; readonly ids: readonly (PresenceValue | undefined)[] } | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** What `unique` and `exists` ask. `sqlPresence` in `rulepipe/sql` makes one for an SQL database. */
export interface PresenceVerifier {
  /** For each of the values, in order, whether some row holds it. What it throws rejects the validation. */
  exists(query: PresenceQuery): readonly boolean[] | PromiseLike<readonly boolean[]>;
}
