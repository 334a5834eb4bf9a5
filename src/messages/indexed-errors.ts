import type { ErrorEntry } from './error-list';
import { ErrorList } from './error-list';

/** Up to this many errors, reading them all is faster than an index. */
const FEW = 8;

/** Enough to tell the cells of nested rows apart. */
const INDEXED_LEVELS = 8;

/** A key's first levels, which are the same however its dots are escaped. */
const levelsOf = (key: string): string[] => key.replaceAll('\\', '').split('.', INDEXED_LEVELS);

const startsOf = ({ key }: ErrorEntry): string[] => levelsOf(key).map((_, at, levels) => `${levels.slice(0, at + 1)}`);

/** Spares a loop that asks about each cell of a long list from reading all the errors each time. */
export class IndexedErrorList extends ErrorList {
  /** The errors by each beginning of their keys. */
  private index: Map<string, Set<ErrorEntry>> | undefined = undefined;
  private indexedCount = 0;

  override remove(key: string): ReadonlySet<ErrorEntry> {
    if (!this.index && this.entries.length <= FEW) return super.remove(key);
    const index = this.indexed();
    const removed = super.remove(key);
    for (const entry of removed) for (const start of startsOf(entry)) index.get(start)?.delete(entry);
    this.indexedCount = this.entries.length;
    return removed;
  }

  protected override near(key: string): readonly ErrorEntry[] {
    if (this.entries.length <= FEW) return this.entries;
    const levels = levelsOf(key);
    const star = levels.indexOf('*');
    if (star === 0) return this.entries;
    return [...(this.indexed().get(`${star < 0 ? levels : levels.slice(0, star)}`) ?? [])];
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
