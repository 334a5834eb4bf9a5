/** One error, as Standard Schema reports it. */
type StandardIssue = {
  readonly message: string;
  readonly path: readonly (string | number)[];
};

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The `~standard` member of Standard Schema v1. These are aliases, which a user's declarations can spell out. */
export type StandardProps<Input, Output> = {
  readonly version: 1;
  readonly vendor: 'rulepipe';
  /** `libraryOptions` takes `locale`, `meta` and `signal`. */
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined } | undefined,
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
};
