import type { Scope } from '../definitions/site';
import { missingPart } from '../errors';
import type { Pattern } from '../paths/path';
import { WILDCARD } from '../paths/path';
import type { Declaration, RuleSet } from './rule-set';

/** A rule set at the depth at which it is used. */
export interface RuleSetScope extends Scope {
  readonly ruleSet: RuleSet;
}

/** A declaration at its place in the whole data. A nested schema's go under the field that holds it. */
export interface ScopedDeclaration extends Declaration {
  readonly appliesTo: Pattern;
  readonly scopes: readonly RuleSetScope[];
  /** The position of the outermost declaration that it comes from. */
  readonly rank: number;
  /** How many conditions it stands under. */
  readonly level: number;
  /** Whether it has no rules, and marks where a rule set begins. */
  readonly isStart: boolean;
  /** Whether it is one that `pick` or `omit` left out, and so is not checked. */
  readonly isBackground?: boolean | undefined;
  /** Whether it marks a union's tag that has picked no option. */
  readonly isUnknownTag?: boolean | undefined;
}

export const scopeOf = ({ scopes }: ScopedDeclaration): RuleSetScope => scopes[scopes.length - 1] as RuleSetScope;

export function leastRank(declarations: readonly ScopedDeclaration[]): number {
  return declarations.reduce((least, { rank }) => Math.min(least, rank), Infinity);
}

const START: Declaration = { pattern: [], rules: [] };

/** A rule set's declarations, led by the one that marks its start. `parts` are those that will compile them. */
export function placeRuleSet(ruleSet: RuleSet, parts = ruleSet.parts): ScopedDeclaration[] {
  const { options, environment } = ruleSet;
  if ((options.trimStrings || options.emptyToNull) && !parts.tidying) throw missingPart('tidying');
  if ((options.unknownKeys ?? 'strip') !== 'strip' && !parts.unknownKeys) throw missingPart('unknownKeys');
  const scopes = [{ ruleSet, options, environment, depth: 0 }];
  return [START, ...ruleSet.declarations].map(
    ({ pattern, rules, appliesTo = pattern }, at): ScopedDeclaration => ({
      pattern,
      appliesTo,
      rules,
      scopes,
      rank: at && at - 1,
      level: 0,
      isStart: at === 0,
    }),
  );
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
