import { LimitError } from '../errors';
import { isIndex, writeKey } from '../values/containers';
import { isBlank } from '../values/emptiness';

const MAX_DEPTH = 64;
const MAX_LIST_INDEX = 1_000_000;

/** What the rules say of a name in a form. */
export interface FormGuide {
  /** Whether a repeated name gives every value, and not only the last. */
  readonly collects: boolean;
  readonly shape: 'list' | 'object' | 'array' | undefined;
  child(key: string): FormGuide | undefined;
}

/** A container under construction. Indexes are keys of a map, so a large one costs nothing. */
class Branch extends Map<string, unknown> {
  nextIndex = 0;
}

export function isForm(value: unknown): value is FormData | URLSearchParams {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return (tag === 'FormData' || tag === 'URLSearchParams') && Symbol.iterator in (value as object);
}

/** `items[0][qty]` gives three keys, and `[]` gives `''`. A name with stray brackets is one key. */
export function parseFormName(name: string): string[] {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']')) return [name];
  const keys = name.slice(open + 1, -1).split('][', MAX_DEPTH + 1);
  if (keys.some((key) => /[[\]]/.test(key))) return [name];
  if (keys.length > MAX_DEPTH) throw new LimitError(`A form name has more than ${MAX_DEPTH} pairs of brackets.`);
  return [name.slice(0, open), ...keys];
}

function insert(root: Branch, name: string, value: unknown, rootGuide: FormGuide | undefined): void {
  const keys = parseFormName(name);
  let branch = root;
  let guide = rootGuide;
  for (const [depth, written] of keys.entries()) {
    const appends = written === '' && depth > 0;
    const key = appends ? String(branch.nextIndex) : written;
    if (guide?.shape === 'list' && /^\d+$/.test(key) && +key > MAX_LIST_INDEX) {
      throw new LimitError(`A form name has a list index above ${MAX_LIST_INDEX}.`);
    }
    guide = guide?.child(key);
    if (depth === keys.length - 1 && !appends && guide?.collects) keys.push('');
    if (isIndex(key)) branch.nextIndex = Math.max(branch.nextIndex, +key + 1);
    if (depth === keys.length - 1) branch.set(key, value);
    else {
      if (!(branch.get(key) instanceof Branch)) branch.set(key, new Branch());
      branch = branch.get(key) as Branch;
    }
  }
}

/** As in PHP, only the indexes 0, 1, 2 and so on, with no gap, make a list. */
function finish(value: unknown, guide: FormGuide | undefined): unknown {
  if (!(value instanceof Branch)) return value;
  const isList = value.size > 0 && value.size === value.nextIndex && guide?.shape !== 'object';
  const container = isList && [...value.keys()].every(isIndex) ? [] : {};
  for (const [key, child] of value) writeKey(container, key, finish(child, guide?.child(key)));
  return container;
}

/** Turns a form's names into nested data. A file input left unfilled is absent. */
export function nestForm(entries: Iterable<readonly [string, unknown]>, guide?: FormGuide): unknown {
  const root = new Branch();
  for (const [name, value] of entries) {
    if (typeof value === 'string' || !isBlank(value)) insert(root, name, value, guide);
  }
  return finish(root, guide);
}
