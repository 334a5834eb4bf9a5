import { LimitError } from '../errors';
import { defineKey, isIndex, type Key, type Keyed, makeSparse } from '../values/containers';
import { isBlank } from '../values/emptiness';
import { type FormGuide, keysOfName, type Takes } from './form-name';

const MAX_LIST_INDEX = 1_000_000;
/** An object with no index much above its size needs no table for them. */
const DENSE_KEYS = 8;

/** A key as a place in a list. One that is no index lies past every list's end. */
const indexOf = (key: string): number => (key.charAt(0) <= '9' && isIndex(key) ? +key : Infinity);

/** A container under construction. An index out of turn is kept as any other key, so a large one costs nothing. */
class Branch {
  /** The values at 0, 1, 2 and so on, while they come in that order. */
  items: unknown[] | undefined = undefined;
  /** The first other key and its value. Most branches have no more, and need no map. */
  key: string | undefined = undefined;
  value: unknown = undefined;
  others: Map<string, unknown> | undefined = undefined;
  nextIndex = 0;
  /** Whether a key is no index. */
  hasName = false;
  /** Blanks that become items only if another value follows them. */
  blanks: unknown[] | undefined = undefined;

  get(key: string): unknown {
    if (key === this.key) return this.value;
    const { items } = this;
    const index = items ? indexOf(key) : Infinity;
    return items && index < items.length ? items[index] : this.others?.get(key);
  }

  set(key: string, value: unknown): void {
    const index = indexOf(key);
    const { items, nextIndex } = this;
    if (index < Infinity) this.nextIndex = Math.max(nextIndex, index + 1);
    else this.hasName = true;
    // Writing to an empty array would make room for many items, and most branches have one.
    if (index === 0 && nextIndex === 0) this.items = [value];
    else if (items && (index < items.length || (index === nextIndex && index === items.length))) items[index] = value;
    else if ((this.key ?? key) === key) {
      this.key = key;
      this.value = value;
    } else this.others = (this.others ?? new Map()).set(key, value);
  }

  append(value: unknown): void {
    this.set(String(this.nextIndex), value);
  }
}

export function isForm(value: unknown): value is FormData | URLSearchParams {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return (tag === 'FormData' || tag === 'URLSearchParams') && Symbol.iterator in (value as object);
}

/** The branch at a key. A value that was there is replaced, or with `keepsValue` becomes its first item unless blank. */
function branchAt(parent: Branch, key: string, keepsValue: boolean): Branch {
  const held = parent.get(key);
  if (held instanceof Branch) return held;
  const branch = new Branch();
  if (held !== undefined && keepsValue && !isBlank(held)) branch.append(held);
  parent.set(key, branch);
  return branch;
}

/** A page sends a hidden blank before or after its checkboxes, so that the name is there when none is ticked. */
function collect(parent: Branch, key: string, value: unknown, takes: Takes): void {
  const held = parent.get(key);
  const isFirst = held === undefined || isBlank(held);
  if (isFirst && (isBlank(value) || (takes === 'either' && held === undefined))) {
    parent.set(key, value);
    return;
  }
  const list = branchAt(parent, key, true);
  if (isBlank(value)) {
    list.blanks ??= [];
    list.blanks.push(value);
    return;
  }
  for (const blank of list.blanks?.splice(0) ?? []) list.append(blank);
  list.append(value);
}

function insert(root: Branch, name: string, value: unknown, rootGuide: FormGuide | undefined, always?: Takes): void {
  const keys = keysOfName(name, rootGuide);
  let branch = root;
  let guide = rootGuide;
  for (let depth = 0; depth < keys.length; depth++) {
    const appends = keys[depth] === '' && depth > 0;
    const key = appends ? String(branch.nextIndex) : (keys[depth] as string);
    if (guide?.shape === 'list' && +key > MAX_LIST_INDEX && /^\d+$/.test(key)) {
      throw new LimitError(`A form name has a list index above ${MAX_LIST_INDEX}.`);
    }
    guide = guide?.child(key);
    const takes = always ?? guide?.takes ?? 'last';
    if (depth < keys.length - 1) branch = branchAt(branch, key, takes !== 'last' && keys[depth + 1] === '');
    else if (appends || takes === 'last') branch.set(key, value);
    else collect(branch, key, value, takes);
  }
}

const finishChild = (child: unknown, key: Key, guide: FormGuide | undefined): unknown =>
  child instanceof Branch ? finish(child, guide?.child(String(key))) : child;

/** As in PHP, only the indexes 0, 1, 2 and so on, with no gap, make a list. */
function finish(branch: Branch, guide: FormGuide | undefined): unknown {
  const { items = [], key, others, nextIndex } = branch;
  const size = items.length + (key === undefined ? 0 : 1) + (others?.size ?? 0);
  const isList = size > 0 && size === nextIndex && !branch.hasName && guide?.shape !== 'object';
  const made = (isList ? items : {}) as Keyed;
  if (isList) items.length = size;
  else if (nextIndex > 2 * size + DENSE_KEYS) makeSparse(made);
  const write = (child: unknown, at: Key): void => {
    const value = finishChild(child, at, guide);
    if (at in Object.prototype) defineKey(made, at, value);
    else made[at] = value;
  };
  items.forEach(write);
  if (key !== undefined) write(branch.value, key);
  others?.forEach(write);
  return made;
}

/** React adds fields of its own to the form of a server action. */
const isReactsOwn = (name: string, guide?: FormGuide): boolean =>
  name.startsWith('$ACTION_') && !guide?.named.has(name);

/**
 * Turns a form's names into nested data. A file input left unfilled is absent.
 * With `always`, every name is taken in that way, whatever the rules say.
 */
export function nestForm(entries: Iterable<readonly [string, unknown]>, guide?: FormGuide, always?: Takes): unknown {
  const root = new Branch();
  for (const [name, value] of entries) {
    if ((typeof value === 'string' || !isBlank(value)) && !isReactsOwn(name, guide))
      insert(root, name, value, guide, always);
  }
  return finish(root, always ? undefined : guide);
}
