import { buildChildFields } from '../compiler/build';
import type { ScopedDeclaration } from '../compiler/declarations';
import { placeRuleSet, scopeOf } from '../compiler/declarations';
import type { FieldSource } from '../compiler/extension';
import type { Conditional, DeclaredRule, Parts, RuleSet } from '../compiler/rule-set';
import type { Children, Field } from '../engine/field';

/** A rule set's declarations, with those of its background. */
export function placeWhole(ruleSet: RuleSet, parts?: Parts): ScopedDeclaration[] {
  const placed = placeRuleSet(ruleSet, parts);
  const start = placed[0] as ScopedDeclaration;
  for (const { pattern, rules, appliesTo = pattern } of ruleSet.background ?? [])
    placed.push({ ...start, pattern, appliesTo, rules, isStart: false, isBackground: true });
  return placed;
}

/** A nested schema's declarations, under the field that holds it. */
function placeUnder(holder: ScopedDeclaration, ruleSet: RuleSet): ScopedDeclaration[] {
  const placed = placeWhole(ruleSet, holder.scopes[0]?.ruleSet.parts);
  const scopes = [...holder.scopes, { ...scopeOf(placed[0] as ScopedDeclaration), depth: holder.pattern.length }];
  return placed.map(({ pattern, appliesTo, rules, isStart, isBackground }) => ({
    ...holder,
    pattern: holder.pattern.concat(pattern),
    appliesTo: holder.appliesTo.concat(appliesTo),
    rules,
    scopes,
    isStart: isStart && !holder.isBackground,
    isBackground: isBackground || holder.isBackground,
  }));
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
      if (rule.kind === 'nested') return placeUnder(declaration, rule.ruleSet);
      const rules = (rule as Conditional).sides.flatMap((side) => side ?? []);
      return { ...declaration, rules, level: declaration.level + 1 };
    });
    return [
      { ...declaration, rules: declaration.rules.filter((rule) => !opens(rule)) },
      ...open(inner, depth, allSides),
    ];
  });
}

/** The children to check when the value is not there: all but those of the schemas that are nested here. */
export function childrenWhenAbsent({ named }: Children, { all, setting }: FieldSource): readonly Field[] {
  const depth = setting.template.length;
  const below = all.filter(({ pattern }) => pattern.length > depth);
  const outer = below.filter((one) => scopeOf(one).depth < depth);
  return outer.length === below.length ? named : buildChildFields(outer, { ...setting, keepsRows: false }).named;
}
