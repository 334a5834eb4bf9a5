import type { RuleSetScope } from '../../compiler/declarations';
import type { Declaration, DeclaredRule, RuleSet } from '../../compiler/rule-set';
import { isParsedRule } from '../../compiler/rule-set';
import type { FieldSetup, ParsedRule } from '../../definitions/definition';
import { formatRule } from '../../definitions/definition';
import type { Pattern, Segment } from '../../paths/path';
import { overlaps, parsePattern, WILDCARD } from '../../paths/path';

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

type Found = ParsedRule[] | undefined;

const join = (found: Found, more: Found): Found => (found && more ? found.concat(more) : (found ?? more));

/** What a field's rules say of the value at `rest` below it. Of a conditional, what all sides that declare it say. */
function rulesAt(rules: readonly DeclaredRule[], rest: Pattern, calls: number): Found {
  let found: Found = rest.length === 0 ? rules.filter(isParsedRule) : undefined;
  for (const rule of rules) {
    if (rule.kind === 'nested' && rest.length > 0) found = join(found, declaredRules(rule.ruleSet, rest, calls));
    if (rule.kind === 'composite' && rule.find && calls > 0)
      found = join(found, declaredRules(rule.find(), rest, calls - 1));
    if (rule.kind !== 'conditional') continue;
    const sides = rule.sides.map((side) => rulesAt(side ?? [], rest, calls)).filter((side) => side !== undefined);
    const isInAll = (one: ParsedRule): boolean =>
      sides.every((side) => side.some((other) => formatRule(other) === formatRule(one)));
    found = join(found, sides[0]?.filter(isInAll));
  }
  return found;
}

/**
 * The rules that always apply at a pattern, those of nested schemas too. `undefined` if nothing declares it.
 * `calls` is how many `rule.lazy` may be followed on the way.
 */
function declaredRules(ruleSet: RuleSet, wanted: Pattern, calls: number): Found {
  let found: Found;
  for (const { pattern, rules } of declarationsFrom(ruleSet, wanted[0] as Segment)) {
    if (pattern.length <= wanted.length && overlaps(pattern, wanted))
      found = join(found, rulesAt(rules, wanted.slice(pattern.length), calls));
  }
  return found;
}

/** The rules of another field of the same rule set, or `undefined` if that does not declare it. */
export function rulesOfOther({ site }: FieldSetup, key: string): Found {
  return declaredRules((site.scope as RuleSetScope).ruleSet, parsePattern(key), 0);
}

/** What `read` makes of another field's rules, those behind `rule.lazy` too. So it is put off until a run asks. */
export function fromRulesOfOther<T>({ site }: FieldSetup, key: string, read: (rules: Found) => T): () => T {
  let known: { readonly result: T } | undefined;
  return () => {
    if (!known) {
      const pattern = parsePattern(key);
      known = { result: read(declaredRules((site.scope as RuleSetScope).ruleSet, pattern, pattern.length)) };
    }
    return known.result;
  };
}
