import type { Pattern, Segment } from '../paths/path';
import { overlaps, WILDCARD } from '../paths/path';
import type { ParsedRule } from '../rules/definition';
import type { Declaration, DeclaredRule, RuleSet } from './rule-set';
import { isParsedRule } from './rule-set';

const indexes = new WeakMap<RuleSet, Map<Segment | undefined, Declaration[]>>();

/** The declarations that may begin with a key. The index keeps many references from each reading all of them. */
function declarationsFrom(ruleSet: RuleSet, first: Segment): readonly Declaration[] {
  const all = (): Declaration[] => ruleSet.declarations.concat(ruleSet.background ?? []);
  if (first === WILDCARD || ruleSet.declarations.length < 32) return all();
  let index = indexes.get(ruleSet);
  if (!index) {
    index = new Map();
    for (const declaration of all()) {
      const [key] = declaration.pattern;
      if (!index.get(key)?.push(declaration)) index.set(key, [declaration]);
    }
    indexes.set(ruleSet, index);
  }
  return ([first, WILDCARD, undefined] as const).flatMap((key) => index.get(key) ?? []);
}

/** The rules that always apply at a pattern, those of nested schemas too. `undefined` if nothing declares it. */
export function declaredRules(ruleSet: RuleSet, wanted: Pattern): ParsedRule[] | undefined {
  let found: ParsedRule[] | undefined;
  for (const { pattern, rules } of declarationsFrom(ruleSet, wanted[0] as Segment)) {
    if (pattern.length > wanted.length || !overlaps(pattern, wanted)) continue;
    const rest = wanted.slice(pattern.length);
    const inNested = (rule: DeclaredRule): ParsedRule[] | undefined =>
      rule.kind === 'nested' ? declaredRules(rule.ruleSet, rest) : undefined;
    for (const more of rest.length === 0 ? [rules.filter(isParsedRule)] : rules.map(inNested)) {
      if (more) found = found?.concat(more) ?? more;
    }
  }
  return found;
}
