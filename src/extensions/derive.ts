import type { Declaration, RuleSet } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import { RuleParameterError } from '../errors';
import type { Pattern } from '../paths/path';
import { overlaps, parsePattern, WILDCARD } from '../paths/path';
import { compose } from './composing';

type Declarations = readonly Declaration[];

const PARTIAL = parsedRule('sometimes', { role: 'partial' });

const reach = ({ pattern, appliesTo = pattern }: Declaration): Pattern => appliesTo;
const idOf = (pattern: Pattern): string => JSON.stringify(pattern);

function startsWith(pattern: Pattern, prefix: Pattern): boolean {
  return prefix.every((segment, at) => segment === pattern[at]);
}

function readKeys({ declarations }: RuleSet, keys: readonly string[]): Pattern[] {
  return keys.map((key) => {
    const wanted = parsePattern(key);
    if (declarations.some((declaration) => startsWith(reach(declaration), wanted))) return wanted;
    throw new RuleParameterError(`Field "${key}" is not in this schema. Name a key of its rules, or a parent of one.`);
  });
}

/** A key that is declared again keeps its place and takes the new rules. */
export function extend(ruleSet: RuleSet, added: Declarations): RuleSet {
  const unplaced = new Map(added.map((declaration) => [idOf(declaration.pattern), declaration]));
  const replaced = new Set(unplaced.keys());
  const kept = ruleSet.declarations.flatMap((old) => {
    const id = idOf(reach(old));
    const replacement = unplaced.get(id);
    unplaced.delete(id);
    return replacement ?? (replaced.has(id) ? [] : old);
  });
  // A key that comes back after `pick` or `omit` starts afresh, without the defaults of its former children.
  const fresh = [...unplaced.values()];
  const background = ruleSet.background?.filter(
    ({ pattern }) => !replaced.has(idOf(pattern)) && !fresh.some((one) => startsWith(pattern, one.pattern)),
  );
  return { ...ruleSet, declarations: [...kept, ...fresh], background };
}

/** The rule set with only these declarations checked. The others go into the background. */
function keeping(ruleSet: RuleSet, declarations: Declarations): RuleSet {
  const kept = new Set(declarations);
  const dropped = ruleSet.declarations.filter((declaration) => !kept.has(declaration));
  const background = [...(ruleSet.background ?? []), ...dropped];
  return { ...ruleSet, declarations, background, parts: { ...ruleSet.parts, compose } };
}

/** The keys, with their children and their parents. Of a wildcard that covers a key, only that key stays. */
export function pick(ruleSet: RuleSet, keys: readonly string[]): RuleSet {
  const wanted = readKeys(ruleSet, keys);
  const declarations = ruleSet.declarations.flatMap((declaration) => {
    const pattern = reach(declaration);
    const narrowed = wanted
      .filter((key) => overlaps(pattern, key))
      .map((key) => pattern.map((segment, at) => (segment === WILDCARD ? (key[at] ?? segment) : segment)));
    if (narrowed.some((part) => startsWith(part, pattern))) return declaration;
    return [...new Map(narrowed.map((part) => [idOf(part), part])).values()].map((appliesTo) => ({
      ...declaration,
      appliesTo,
    }));
  });
  return keeping(ruleSet, declarations);
}

/** All but the keys and their children. */
export function omit(ruleSet: RuleSet, keys: readonly string[]): RuleSet {
  const unwanted = readKeys(ruleSet, keys);
  return keeping(
    ruleSet,
    ruleSet.declarations.filter((declaration) => !unwanted.some((key) => startsWith(reach(declaration), key))),
  );
}

/** Each top-level key may be absent, and then gets no default. One that is given is checked in full. */
export function partial(ruleSet: RuleSet): RuleSet {
  const relax = (declarations: Declarations): Declarations => {
    const keys = new Set(declarations.flatMap((declaration) => reach(declaration).slice(0, 1)));
    return [...declarations, ...[...keys].map((key): Declaration => ({ pattern: [key], rules: [PARTIAL] }))];
  };
  return {
    ...ruleSet,
    declarations: relax(ruleSet.declarations),
    background: ruleSet.background && relax(ruleSet.background),
    parts: { ...ruleSet.parts, compose },
  };
}
