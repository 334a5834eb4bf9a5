/** What a custom rule knows of the value that it checks. */
export interface RuleContext {
  /** The field's dotted key, such as `items.0.qty`. */
  readonly key: string;
  /** The same as an array, with numbers for list positions. */
  readonly path: readonly (string | number)[];
  /** The data under validation. Inside a nested schema, that schema's value. */
  readonly data: unknown;
  /** What was given to `setMeta`, or as the `meta` option. */
  readonly meta: Readonly<Record<string, unknown>>;
  /** The rule's parameters, as text. */
  readonly parameters: readonly string[];
  /** The signal of an async validation, to hand to `fetch` and the like. */
  readonly signal: AbortSignal | undefined;
  /** The parameter at that name's position in `fillableParams`. */
  parameter(name: string): string | undefined;
  /** Another field's value, with `*` taken from the current row. */
  getValue(path: string): unknown;
  /** Fills `:name` in the message of this failure. */
  setPlaceholder(name: string, text: string | number): void;
}

/** What one call of a schema takes beside the data. */
export interface CallOptions {
  /** The language of the messages. */
  locale?: string | undefined;
  /** Anything that custom rules need, as `context.meta`. */
  meta?: Readonly<Record<string, unknown>> | undefined;
  /** Cancels an async validation. */
  signal?: AbortSignal | undefined;
}
