import type { Path, Pattern } from '../paths/path';
import { parsePattern, WILDCARD } from '../paths/path';
import type { Wording } from './wording';

/** One error, as plain data that survives `JSON.stringify`. */
export interface Issue {
  /** The field, as in `items.0.qty`. */
  key: string;
  /** The key as an array, with numbers for list positions. */
  path: (string | number)[];
  /** The name of the rule that failed. */
  rule: string;
  /** The rule's parameters, as text. */
  parameters: string[];
  /** The message, as plain text. */
  message: string;
}

/** What an `ErrorBag` holds: a failure that is yet to be worded, or a message that was added. */
export interface ErrorEntry {
  readonly key: string;
  readonly path: Path;
  /** The path in the output, where the input has another. */
  readonly fieldPath?: Path;
  /** The exception behind it. */
  readonly cause?: unknown;
  readonly rule: string;
  readonly parameters: readonly string[];
  messageIn(wording: Wording): string;
}

export function entryOf({ key, path, rule, parameters, message }: Issue): ErrorEntry {
  return { key, path: [...path], rule, parameters: [...parameters], messageIn: () => message };
}

/** `{ field: { rule: value } }`. Of two errors with one field and rule, the first counts. */
export function byFieldAndRule<T>(
  entries: readonly ErrorEntry[],
  toValue: (entry: ErrorEntry) => T,
): Record<string, Record<string, T>> {
  const fields = new Map<string, Map<string, T>>();
  for (const entry of entries) {
    const rules = fields.get(entry.key) ?? new Map<string, T>();
    fields.set(entry.key, rules.has(entry.rule) ? rules : rules.set(entry.rule, toValue(entry)));
  }
  return Object.fromEntries([...fields].map(([key, rules]) => [key, Object.fromEntries(rules)]));
}

/** A final `*` reaches every level below. */
function isMatch(pattern: Pattern, path: Path): boolean {
  const fits = pattern.at(-1) === WILDCARD ? path.length >= pattern.length : path.length === pattern.length;
  return fits && pattern.every((segment, at) => segment === WILDCARD || segment === String(path[at]));
}

/** Errors in order. The bags of one validation, in whatever language, share a list. */
export class ErrorList {
  constructor(public entries: ErrorEntry[]) {}

  /** The errors for a field, a field and a rule, or a pattern. A key that exists as it is written wins. */
  find(key: string): readonly ErrorEntry[] {
    const found = this.select(key);
    const colon = found.length > 0 ? -1 : key.lastIndexOf(':');
    if (colon < 0) return found;
    return this.select(key.slice(0, colon)).filter((entry) => entry.rule === key.slice(colon + 1));
  }

  /** Gives those that it has removed. */
  remove(key: string): ReadonlySet<ErrorEntry> {
    const removed = new Set(this.find(key));
    if (removed.size > 0) this.entries = this.entries.filter((entry) => !removed.has(entry));
    return removed;
  }

  /** The errors that may fit a key, in order. */
  protected near(_key: string): readonly ErrorEntry[] {
    return this.entries;
  }

  private select(key: string): readonly ErrorEntry[] {
    const near = this.near(key);
    const exact = near.filter((entry) => entry.key === key);
    if (!key.includes('*') && (exact.length > 0 || !key.includes('\\'))) return exact;
    const pattern = parsePattern(key);
    return near.filter((entry) => entry.key === key || isMatch(pattern, entry.path));
  }
}
