import { RuleParameterError } from '../errors';
import { type Pattern, parsePattern } from '../paths/path';
import { type Declaration, useRule } from './rule-set';

type Declarations = readonly Declaration[];

const PARTIAL = useRule('sometimes', { role: 'partial' });

function startsWith(pattern: Pattern, prefix: Pattern): boolean {
  return prefix.every((segment, at) => segment === pattern[at]);
}

function isSame(a: Pattern, b: Pattern): boolean {
  return a.length === b.length && startsWith(a, b);
}

function readKeys(declarations: Declarations, keys: readonly string[]): Pattern[] {
  return keys.map((key) => {
    const wanted = parsePattern(key);
    if (declarations.some(({ pattern }) => startsWith(pattern, wanted))) return wanted;
    throw new RuleParameterError(`Field "${key}" is not in this schema. Name a key of its rules, or a parent of one.`);
  });
}

/** A key that is declared again keeps its place and takes the new rules. */
export function extend(declarations: Declarations, added: Declarations): Declarations {
  const replacing = ({ pattern }: Declaration, among: Declarations): Declaration | undefined =>
    among.find((other) => isSame(other.pattern, pattern));
  const kept = declarations.flatMap((old) => {
    const replacement = replacing(old, added);
    return !replacement ? old : replacing(old, declarations) === old ? replacement : [];
  });
  return [...kept, ...added.filter((one) => !replacing(one, declarations))];
}

/** The keys, with their children and their parents. */
export function pick(declarations: Declarations, keys: readonly string[]): Declarations {
  const wanted = readKeys(declarations, keys);
  return declarations.filter(({ pattern }) =>
    wanted.some((key) => startsWith(pattern, key) || startsWith(key, pattern)),
  );
}

/** All but the keys and their children. */
export function omit(declarations: Declarations, keys: readonly string[]): Declarations {
  const unwanted = readKeys(declarations, keys);
  return declarations.filter(({ pattern }) => !unwanted.some((key) => startsWith(pattern, key)));
}

/** Each top-level key may be absent. One that is given is checked in full. */
export function partial(declarations: Declarations): Declarations {
  const keys = new Set(declarations.flatMap(({ pattern }) => pattern.slice(0, 1)));
  return [...declarations, ...[...keys].map((key): Declaration => ({ pattern: [key], items: [PARTIAL] }))];
}
