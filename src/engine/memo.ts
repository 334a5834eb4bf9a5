import type { Template } from '../paths/template';
import type { Key } from '../values/containers';
import { PagedList } from './paged-list';

const NOTHING = Symbol('nothing');

/** A map that is small with one key, and quick with the rows of a list. Most have one or the other. */
export class Slots {
  private firstKey: unknown = undefined;
  private first: unknown = undefined;
  private rows: PagedList<unknown> | undefined = undefined;
  private others: Map<unknown, unknown> | undefined = undefined;
  private size = 0;

  get(key: unknown): unknown {
    if (key === this.firstKey) return this.first;
    const row = typeof key === 'number' ? this.rows?.get(key) : undefined;
    return row === undefined ? this.others?.get(key) : row;
  }

  /** For a key that has no value yet. */
  add<T>(key: unknown, value: T): T {
    if (this.size++ === 0) {
      this.firstKey = key;
      this.first = value;
    } else if (typeof key === 'number' && key < 8 * this.size) {
      // An array takes room for its gaps too, so rows that are far apart go to the map.
      this.rows ??= new PagedList();
      this.rows.set(key, value);
    } else this.others = (this.others ?? new Map()).set(key, value);
    return value;
  }

  below(key: unknown): Slots {
    return (this.get(key) as Slots | undefined) ?? this.add(key, new Slots());
  }
}

/** What users' code has returned, as a tree of keys. */
export class Memo {
  private readonly tasks = new Slots();
  private sections = 0;

  /** A section keeps apart the results for another value at the same place. It is a number, and so takes no room. */
  readonly newSection = (): number => ++this.sections;

  /** What `compute` gave for a task at a place. It is called only the first time. */
  once<T>(task: object, template: Template, keys: readonly Key[], compute: () => T, section = 0): T {
    let slots = this.tasks.below(task);
    for (const part of template) slots = slots.below(part);
    slots = slots.below(NOTHING);
    // What the data can multiply comes last, so that a row costs one slot and no node of its own.
    let key: unknown = section;
    for (const part of template) {
      if (typeof part !== 'number') continue;
      slots = slots.below(key);
      key = keys[part];
    }
    let kept = slots.get(key);
    if (kept === undefined) {
      const result = compute();
      kept = slots.add(key, result === undefined ? NOTHING : result);
    }
    return (kept === NOTHING ? undefined : kept) as T;
  }
}
