import { LimitError } from '../errors';
import { isIndex } from '../values/containers';

const MAX_DEPTH = 64;

/** What a name with no closing `[]` gives: a list of its values, a list only if it is repeated, or its last value. */
export type Takes = 'list' | 'either' | 'last';

/** What the rules say of a name in a form. */
export interface FormGuide {
  readonly takes: Takes;
  readonly shape: 'list' | 'object' | 'array' | undefined;
  /** Whether the value is to be a list or an object. */
  readonly isContainer: boolean;
  /** The children that are declared by name, and not by `*`. */
  readonly named: ReadonlyMap<string, unknown>;
  /** Those of their keys that have a dot in them, the longest first. */
  readonly dottedKeys: readonly string[];
  child(key: string): FormGuide | undefined;
}

const tooDeep = (): LimitError => new LimitError(`A form name has more than ${MAX_DEPTH} pairs of brackets or dots.`);

/** The text up to the first `mark`, or all of it. */
function before(mark: string, text: string): string {
  const end = text.indexOf(mark);
  return end < 0 ? text : text.slice(0, end);
}

/** The key in the pair of brackets that opens at this place, if one does. */
function bracketedKey(name: string, at: number): string | undefined {
  const close = name[at] === '[' ? name.indexOf(']', at) : -1;
  const key = close < 0 ? undefined : name.slice(at + 1, close);
  return key?.includes('[') ? undefined : key;
}

/** `items[0][qty]` gives three keys, and `[]` gives `''`. A name with stray brackets is one key. */
export function parseFormName(name: string): string[] {
  const first = before('[', name);
  if (!first || !name.endsWith(']')) return [name];
  const keys = [first];
  for (let at = first.length; at < name.length; ) {
    const key = bracketedKey(name, at);
    if (key === undefined) return [name];
    if (keys.push(key) > MAX_DEPTH + 1) throw tooDeep();
    at += key.length + 2;
  }
  return keys;
}

/** The first key in the rest of a name, which stands outside brackets. */
function firstKey(rest: string, guide: FormGuide | undefined): string {
  for (const key of guide?.dottedKeys ?? []) {
    if (rest.startsWith(key) && '.['.includes(rest.charAt(key.length))) return key;
  }
  const run = before('[', rest);
  const key = before('.', run);
  // Under `hosts.*` with rules for text, `hosts.example.com` can only mean the key `example.com`.
  const isWhole = key !== run && guide?.child(key)?.isContainer === false && !guide.named.has(key) && !isIndex(key);
  return isWhole ? run : key;
}

/** Reads dots as well as brackets, below a field that the rules declare as a container. */
function parseDottedName(name: string, root: FormGuide): string[] | undefined {
  const first = firstKey(name, root);
  let guide = root.child(first);
  if (!guide?.isContainer) return undefined;
  const keys = [first];
  for (let rest = name.slice(first.length); rest; ) {
    const isBracketed = rest[0] !== '.';
    const key: string | undefined = isBracketed ? bracketedKey(rest, 0) : firstKey(rest.slice(1), guide) || undefined;
    if (key === undefined) return undefined;
    guide = guide?.child(key);
    if (keys.push(key) > MAX_DEPTH + 1) {
      if (guide) throw tooDeep();
      return undefined;
    }
    rest = rest.slice(key.length + (isBracketed ? 2 : 1));
  }
  // A `*` at the root matches the name as it is written too, so dots count there only for a row or a declared field.
  return guide || root.named.has(first) || isIndex(first) ? keys : undefined;
}

/** The keys that a name stands for. Brackets always nest, and dots do where the rules say so. */
export function keysOfName(name: string, root: FormGuide | undefined): string[] {
  return (root && name.includes('.') && parseDottedName(name, root)) || parseFormName(name);
}
