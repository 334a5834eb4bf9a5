import type { Wording } from './wording';

/** One error, as plain data that survives `JSON.stringify`. */
export interface Issue {
  key: string;
  /** The key as an array, with numbers for list positions. */
  path: (string | number)[];
  rule: string;
  parameters: string[];
  message: string;
}

/** What an `ErrorBag` holds: a failure that is yet to be worded, or a message that was added. */
export interface Entry {
  readonly key: string;
  readonly path: readonly (string | number)[];
  readonly rule: string;
  readonly parameters: readonly string[];
  messageIn(wording: Wording): string;
}

export function entryOf({ key, path, rule, parameters, message }: Issue): Entry {
  return { key, path: [...path], rule, parameters: [...parameters], messageIn: () => message };
}

/** `{ field: { rule: value } }`. Of two errors with one field and rule, the first counts. */
export function byFieldAndRule<T>(
  entries: readonly Entry[],
  toValue: (entry: Entry) => T,
): Record<string, Record<string, T>> {
  const fields = new Map<string, Map<string, T>>();
  for (const entry of entries) {
    const rules = fields.get(entry.key) ?? new Map<string, T>();
    fields.set(entry.key, rules.has(entry.rule) ? rules : rules.set(entry.rule, toValue(entry)));
  }
  return Object.fromEntries([...fields].map(([key, rules]) => [key, Object.fromEntries(rules)]));
}
