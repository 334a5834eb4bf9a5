import { type Container, isContainer, isIndex, type Key, readKey, rowKeys, writeKey } from '../values/containers';

export const WILDCARD: unique symbol = Symbol.for('rulepipe.wildcard');

export type Segment = string | typeof WILDCARD;
/** A path as a rule set writes it, wildcards and all. */
export type Pattern = readonly Segment[];
/** A path into the data, with numbers for list positions. */
export type Path = readonly Key[];

/** The engine's own copy of a property name. Reads and writes by a sliced string are several times slower. */
function intern(key: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[key] = true;
  return Object.keys(holder)[0] as string;
}

/** Splits on dots, but not on `\.`. Only a whole segment `*` is a wildcard. */
export function parsePattern(key: string): Segment[] {
  if (!key.includes('.')) return [key === '*' ? WILDCARD : key];
  return key.split(/(?<!\\)\./).map((segment) => (segment === '*' ? WILDCARD : intern(segment.replaceAll('\\.', '.'))));
}

/** Reads a key that names one place, such as an error's. */
export function parsePath(key: string): Key[] {
  if (key === '') return [];
  return parsePattern(key).map((segment) => (segment === WILDCARD ? '*' : isIndex(segment) ? +segment : segment));
}

export function formatPattern(pattern: Pattern): string {
  return pattern.map((segment) => (segment === WILDCARD ? '*' : segment)).join('.');
}

export function matchesPath(pattern: Pattern, path: Path): boolean {
  return pattern.length === path.length && pattern.every((part, at) => part === WILDCARD || part === String(path[at]));
}

/** Whether some path begins with both patterns. */
export function overlaps(a: Pattern, b: Pattern): boolean {
  return a.every((segment, at) => at >= b.length || segment === b[at] || segment === WILDCARD || b[at] === WILDCARD);
}

export function readPath(root: unknown, path: Path): unknown {
  return path.reduce(readKey, root);
}

/** Calls `visit` with each value that is present at a pattern. */
export function forEachMatch(root: unknown, pattern: Pattern, visit: (value: unknown) => void, depth = 0): void {
  const segment = pattern[depth];
  if (segment === undefined) {
    if (root !== undefined) visit(root);
  } else if (isContainer(root)) {
    for (const key of segment === WILDCARD ? rowKeys(root) : [segment]) {
      forEachMatch(readKey(root, key), pattern, visit, depth + 1);
    }
  }
}

/** The value at a key, or for a key with `*` a list of all the matches. */
export function valuesAt(root: unknown, key: string): unknown {
  const pattern = key === '' ? [] : parsePattern(key);
  const matches: unknown[] = [];
  forEachMatch(root, pattern, (value) => matches.push(value));
  return pattern.includes(WILDCARD) ? matches : matches[0];
}

/** Sets a value below containers that it makes as needed. A path that leads through another value is ignored. */
export function writePath(root: Container, path: Path, value: unknown): void {
  let container: unknown = root;
  for (const [at, key] of path.entries()) {
    if (!isContainer(container) || (Array.isArray(container) && !isIndex(key))) return;
    if (readKey(container, key) === undefined) {
      writeKey(container, key, at === path.length - 1 ? value : typeof path[at + 1] === 'number' ? [] : {});
    }
    container = readKey(container, key);
  }
}
