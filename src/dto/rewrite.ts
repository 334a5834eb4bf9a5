import type { Declaration, DeclaredRule, RuleSet } from '../compiler/rule-set';

/** `rule.lazy` knows a change by its identity, so one that may meet a recursive schema must be made only once. */
export type RulesChange = (rules: readonly DeclaredRule[]) => readonly DeclaredRule[];

export function changeDeclarations(declarations: readonly Declaration[], change: RulesChange): Declaration[] {
  return declarations.map((declaration) => ({ ...declaration, rules: change(declaration.rules) }));
}

/** Replaces each nested rule set among a field's rules, also under conditions and in `anyOf` and `lazy`. */
export function changingRuleSets(replace: (ruleSet: RuleSet, change: RulesChange) => RuleSet): RulesChange {
  const change: RulesChange = (rules) =>
    rules.map((rule) => {
      if (rule.kind === 'nested') return { ...rule, ruleSet: replace(rule.ruleSet, change) };
      if (rule.kind === 'conditional') return { ...rule, sides: rule.sides.map((side) => side && change(side)) };
      return rule.kind === 'composite' ? rule.map(change) : rule;
    });
  return change;
}
