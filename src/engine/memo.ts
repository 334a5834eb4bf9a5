import type { Template } from '../paths/template';
import type { Key } from '../values/containers';

const NOTHING = Symbol('nothing');

export const newMemo = (): Memo => new Memo();

/** What users' code has returned, as a tree of keys. Most nodes have one key or the rows of a list, and need no map. */
export class Memo {
  private firstKey: unknown = undefined;
  private first: unknown = undefined;
  private rows: unknown[] | undefined = undefined;
  private others: Map<unknown, unknown> | undefined = undefined;

  /** What `compute` gave for a task at a place. It is called only the first time. */
  once<T>(task: object, template: Template, keys: readonly Key[], compute: () => T): T {
    let memo = this.keep(task, newMemo);
    for (const part of template) memo = memo.keep(part, newMemo);
    // The rows' keys come last, so that a row costs one slot and no node of its own.
    let key: unknown = NOTHING;
    for (const part of template) {
      if (typeof part !== 'number') continue;
      memo = memo.keep(key, newMemo);
      key = keys[part];
    }
    const kept = memo.keep(key, () => {
      const result = compute();
      return result === undefined ? NOTHING : result;
    });
    return (kept === NOTHING ? undefined : kept) as T;
  }

  private keep<T>(key: unknown, compute: () => T): T {
    const known =
      key === this.firstKey ? this.first : typeof key === 'number' ? this.rows?.[key] : this.others?.get(key);
    if (known !== undefined) return known as T;
    const made = compute();
    if (this.firstKey === undefined) [this.firstKey, this.first] = [key, made];
    else if (typeof key !== 'number') this.others = (this.others ?? new Map()).set(key, made);
    else {
      this.rows ??= [];
      this.rows[key] = made;
    }
    return made;
  }
}
