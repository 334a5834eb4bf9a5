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

/** The errors at one path and below it, each by its position in the list. */
class PathIndex extends Map<string, PathIndex> {
  readonly own: number[] = [];
  readonly below: number[] = [];

  /** A final `*` reaches every level below. */
  match(pattern: Pattern, depth: number): readonly number[] {
    const segment = pattern[depth];
    if (segment === undefined) return this.own;
    if (segment !== WILDCARD) return this.get(segment)?.match(pattern, depth + 1) ?? [];
    return depth === pattern.length - 1
      ? this.below
      : [...this.values()].flatMap((child) => child.match(pattern, depth + 1));
  }
}

/** Up to this many errors, reading them all is faster than an index. */
const FEW = 8;

/** Errors in order, with an index by key. The bags of one validation, in whatever language, share a list. */
export class ErrorList {
  private index:
    | { byKey: Map<string, number[]>; root: PathIndex; known: (ErrorEntry | undefined)[]; size: number }
    | undefined;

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
    const { known, byKey } = this.indexed();
    for (const entry of removed) {
      for (const position of byKey.get(entry.key) ?? []) if (known[position] === entry) known[position] = undefined;
    }
    this.entries = this.entries.filter((entry) => !removed.has(entry));
    (this.index as { size: number }).size = this.entries.length;
  }

  private select(key: string): readonly ErrorEntry[] {
    if (this.entries.length <= FEW && !/[*\\]/.test(key)) return this.entries.filter((entry) => entry.key === key);
    const { byKey, root, known } = this.indexed();
    const present = (positions: readonly number[]): ErrorEntry[] => positions.flatMap((at) => known[at] ?? []);
    const exact = byKey.get(key) ?? [];
    if (!key.includes('*') && exact.some((at) => known[at])) return present(exact);
    return present([...new Set([...exact, ...root.match(parsePattern(key), 0)])].sort((a, b) => a - b));
  }

  /** Takes in the errors that were added since it was last asked. */
  private indexed(): NonNullable<ErrorList['index']> {
    this.index ??= { byKey: new Map(), root: new PathIndex(), known: [], size: 0 };
    const { index } = this;
    for (; index.size < this.entries.length; index.size++) {
      const entry = this.entries[index.size] as ErrorEntry;
      const position = index.known.push(entry) - 1;
      if (!index.byKey.get(entry.key)?.push(position)) index.byKey.set(entry.key, [position]);
      let node = index.root;
      for (const key of entry.path.map(String)) {
        node.below.push(position);
        if (!node.has(key)) node.set(key, new PathIndex());
        node = node.get(key) as PathIndex;
      }
      node.own.push(position);
    }
    return index;
  }
}
