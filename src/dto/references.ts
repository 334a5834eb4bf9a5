// The keys that rules read besides their own. They need not be declared, and are renamed as fields are.

import type { Declaration, DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { ParsedRule } from '../definitions/definition';
import { parameterNames } from '../definitions/parameters';
import { type Pattern, parsePattern } from '../paths/path';
import { changeDeclarations, changingRuleSets, type RulesChange } from './rewrite';

export const CONFIRMATION = '_confirmation';

const PATH = /^\p{L}[\p{L}\d_.*]*$/u;

/** Whether a rule's parameter names another field. That of `gt` or `after` may be a number or a date instead. */
export function isReference({ definition, parameters }: ParsedRule, position: number): boolean {
  const names = parameterNames(definition);
  const name = names[Math.min(position, names.length - 1)];
  if (name === 'other' || name === 'fields') return true;
  return (name === 'value' || name === 'date') && definition.role !== 'default' && PATH.test(`${parameters[position]}`);
}

export const isConfirmedBySuffix = ({ name, parameters }: ParsedRule): boolean =>
  name === 'confirmed' && parameters.length === 0;

function referencesOf(rule: DeclaredRule, own: Pattern): Pattern[] {
  if (rule.kind === 'conditional')
    return rule.sides.flatMap((side = []) => side.flatMap((one) => referencesOf(one, own)));
  if (rule.kind !== 'rule') return [];
  const key = own.at(-1);
  if (isConfirmedBySuffix(rule) && typeof key === 'string') return [[...own.slice(0, -1), key + CONFIRMATION]];
  if (rule.inner) return referencesOf(rule.inner, own);
  return rule.parameters.filter((_, position) => isReference(rule, position)).map(parsePattern);
}

function declaringReferences(ruleSet: RuleSet, change: RulesChange): RuleSet {
  const declarations = [...ruleSet.declarations, ...(ruleSet.background ?? [])];
  const referenced = declarations
    .flatMap(({ pattern, rules }) => rules.flatMap((rule) => referencesOf(rule, pattern)))
    .map((pattern): Declaration => ({ pattern, rules: [] }));
  return {
    ...ruleSet,
    declarations: [...changeDeclarations(declarations, change), ...referenced],
    background: undefined,
  };
}

const inNested = changingRuleSets(declaringReferences);

/** A rule set that declares every key that these rules read. */
export const withReferences = (ruleSet: RuleSet): RuleSet => declaringReferences(ruleSet, inNested);
