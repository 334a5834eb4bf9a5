import type { Environment } from '../definitions/environment';
import type { RuleSetOptions } from '../definitions/options';
import type { Scope } from '../definitions/site';
import type { RulesOf } from '../engine/compiled-rule';
import type { Pattern } from '../paths/path';
import { parsePattern, WILDCARD } from '../paths/path';
import { declaredRules } from '../rules/shared/declared-rules';
import type { Conditional, Declaration, DeclaredRule, RuleSet } from './rule-set';

/** A rule set at the depth at which it is used. */
export class RuleSetScope implements Scope {
  readonly options: Readonly<RuleSetOptions>;
  readonly environment: Environment;

  constructor(
    readonly ruleSet: RuleSet,
    readonly depth: number,
  ) {
    this.options = ruleSet.options;
    this.environment = ruleSet.environment;
  }

  readonly rulesOf: RulesOf = (key) => declaredRules(this.ruleSet, parsePattern(key));
}

/** A declaration at its place in the whole data. A nested schema's go under the field that holds it. */
export interface ScopedDeclaration extends Declaration {
  readonly appliesTo: Pattern;
  readonly scopes: readonly RuleSetScope[];
  /** The position of the outermost declaration that it comes from. */
  readonly rank: number;
  /** How many conditions it stands under. */
  readonly level: number;
  /** `start` has no rules, and marks where a rule set begins. `background` is one that is not checked. */
  readonly role: 'start' | 'background' | undefined;
}

export const scopeOf = ({ scopes }: ScopedDeclaration): RuleSetScope => scopes[scopes.length - 1] as RuleSetScope;

export function leastRank(declarations: readonly ScopedDeclaration[]): number {
  return declarations.reduce((least, { rank }) => Math.min(least, rank), Infinity);
}

/** A rule set's declarations under `holder`, led by the one that marks its start. */
export function placeRuleSet(ruleSet: RuleSet, holder?: ScopedDeclaration): ScopedDeclaration[] {
  const scope = new RuleSetScope(ruleSet, holder?.pattern.length ?? 0);
  const scopes = holder ? [...holder.scopes, scope] : [scope];
  const place = (
    { pattern, rules, appliesTo = pattern }: Declaration,
    rank: number,
    role?: ScopedDeclaration['role'],
  ): ScopedDeclaration => ({
    pattern: holder ? holder.pattern.concat(pattern) : pattern,
    appliesTo: holder ? holder.appliesTo.concat(appliesTo) : appliesTo,
    rules,
    scopes,
    rank: holder?.rank ?? rank,
    level: holder?.level ?? 0,
    role: holder?.role === 'background' ? holder.role : role,
  });
  const placed = [place({ pattern: [], rules: [] }, 0, 'start')];
  for (const declaration of ruleSet.declarations) placed.push(place(declaration, placed.length - 1));
  for (const declaration of ruleSet.background ?? []) placed.push(place(declaration, 0, 'background'));
  return placed;
}

/** Replaces the nested schemas of the field at `depth` by their declarations. With `allSides`, its conditionals too. */
export function open(
  declarations: readonly ScopedDeclaration[],
  depth: number,
  allSides: boolean,
): readonly ScopedDeclaration[] {
  const opens = ({ kind }: DeclaredRule): boolean => kind === 'nested' || (allSides && kind === 'conditional');
  const isClosed = ({ pattern, rules }: ScopedDeclaration): boolean => pattern.length === depth && rules.some(opens);
  if (!declarations.some(isClosed)) return declarations;
  return declarations.flatMap((declaration) => {
    if (!isClosed(declaration)) return declaration;
    const inner = declaration.rules.filter(opens).flatMap((rule) => {
      if (rule.kind === 'nested') return placeRuleSet(rule.ruleSet, declaration);
      const rules = (rule as Conditional).sides.flatMap((side) => side ?? []);
      return { ...declaration, rules, level: declaration.level + 1 };
    });
    return [
      { ...declaration, rules: declaration.rules.filter((rule) => !opens(rule)) },
      ...open(inner, depth, allSides),
    ];
  });
}

/** The declarations with one conditional replaced by one of its sides. */
export function takeSide(
  declarations: readonly ScopedDeclaration[],
  holder: ScopedDeclaration,
  conditional: Conditional,
  side: number,
): ScopedDeclaration[] {
  const taken = conditional.sides[side];
  const at = holder.rules.indexOf(conditional);
  const parts = taken && [
    { ...holder, rules: holder.rules.slice(0, at) },
    { ...holder, rules: taken, level: holder.level + 1 },
    { ...holder, rules: holder.rules.slice(at + 1) },
  ];
  return declarations.flatMap((other) => (other === holder ? (parts ?? []) : other));
}

/** Whether it comes from `sometimes()`, and so may turn out to declare nothing. */
export function isTentative({ rules: [first] }: Declaration): boolean {
  return first?.kind === 'conditional' && first.sides.includes(undefined);
}

/** The declarations below `depth` by their next key. Those for `*` apply to every named key as well. */
export function groupByKey(
  declarations: readonly ScopedDeclaration[],
  depth: number,
): { named: Map<string, ScopedDeclaration[]>; each: ScopedDeclaration[] } {
  const named = new Map<string, ScopedDeclaration[]>();
  const each: ScopedDeclaration[] = [];
  for (const declaration of declarations) {
    const key = declaration.appliesTo[depth];
    if (key === WILDCARD) {
      for (const group of [each, ...named.values()]) group.push(declaration);
    } else if (key !== undefined) {
      const group = named.get(key);
      if (group) group.push(declaration);
      else named.set(key, each.length === 0 ? [declaration] : [...each, declaration]);
    }
  }
  return { named, each };
}
