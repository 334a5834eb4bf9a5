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

/** Enough to tell the cells of nested rows apart. */
const INDEXED_LEVELS = 8;

/** A key's first levels, which are the same however its dots are escaped. */
const levelsOf = (key: string): string[] => key.replaceAll('\\', '').split('.', INDEXED_LEVELS);

const startsOf = ({ key }: ErrorEntry): string[] => levelsOf(key).map((_, at, levels) => `${levels.slice(0, at + 1)}`);

/** Up to this many errors, reading them all is faster than an index. */
const FEW = 8;

/** Errors in order, with an index by key. The bags of one validation, in whatever language, share a list. */
export class ErrorList {
  /** The errors by each beginning of their keys. */
  private index: Map<string, Set<ErrorEntry>> | undefined;
  private indexedCount = 0;

  constructor(public entries: ErrorEntry[]) {}

  /** The errors for a field, a field and a rule, or a pattern. A key that exists as it is written wins. */
  find(key: string): readonly ErrorEntry[] {
    const found = this.select(key);
    const colon = found.length > 0 ? -1 : key.lastIndexOf(':');
    if (colon < 0) return found;
    return this.select(key.slice(0, colon)).filter((entry) => entry.rule === key.slice(colon + 1));
  }

  remove(key: string): void {
    const removed = new Set(this.find(key));
    if (removed.size === 0) return;
    const index = this.indexed();
    for (const entry of removed) for (const start of startsOf(entry)) index.get(start)?.delete(entry);
    this.entries = this.entries.filter((entry) => !removed.has(entry));
    this.indexedCount = this.entries.length;
  }

  private select(key: string): readonly ErrorEntry[] {
    const isExact = (entry: ErrorEntry): boolean => entry.key === key;
    if (this.entries.length <= FEW && !/[*\\]/.test(key)) return this.entries.filter(isExact);
    const levels = levelsOf(key);
    const star = levels.indexOf('*');
    const near =
      star === 0 ? this.entries : [...(this.indexed().get(`${star < 0 ? levels : levels.slice(0, star)}`) ?? [])];
    if (!key.includes('*') && near.some(isExact)) return near.filter(isExact);
    const pattern = parsePattern(key);
    return near.filter((entry) => isExact(entry) || isMatch(pattern, entry.path));
  }

  /** Takes in the errors that were added since it was last asked. */
  private indexed(): Map<string, Set<ErrorEntry>> {
    this.index ??= new Map();
    for (const entry of this.entries.slice(this.indexedCount)) {
      for (const start of startsOf(entry)) this.index.set(start, (this.index.get(start) ?? new Set()).add(entry));
    }
    this.indexedCount = this.entries.length;
    return this.index;
  }
}
