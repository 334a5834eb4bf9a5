import type { ScopedDeclaration } from '../compiler/declarations';
import type { Declarations, Draft, FieldSource } from '../compiler/extension';
import type { Conditional, Declaration, DeclaredRule } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import type { Site } from '../definitions/site';
import { CompiledRule, EXCLUSION } from '../engine/compiled-rule';
import { Context } from '../engine/context';
import type { Branch, Field, Summary } from '../engine/field';
import { once } from '../engine/once';
import type { Run } from '../engine/run';
import { valuesSpelledBy } from '../values/text';
import { defaultLevelOf } from './preparing';

/** Whether it comes from `sometimes()`, and so may turn out to declare nothing. */
export function isTentative({ rules: [first] }: Declaration): boolean {
  return first?.kind === 'conditional' && first.sides.includes(undefined);
}

/** The declarations with one conditional replaced by one of its sides. */
function takeSide(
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

/** A declaration with no rules that marks a union's own tag, for the side on which that has picked no option. */
function markUnknownTag(
  holder: ScopedDeclaration,
  { tag }: Conditional,
  site: Site,
  side: number,
): ScopedDeclaration[] {
  const key = side === tag?.values.length ? tag.locate(site)[site.template.length] : undefined;
  if (typeof key !== 'string') return [];
  const [pattern, appliesTo] = [holder.pattern.concat(key), holder.appliesTo.concat(key)];
  return [{ ...holder, pattern, appliesTo, rules: [], isUnknownTag: true }];
}

/** Nothing else of its value is checked, so no `sometimes` or `exclude` from outside may let such a tag pass. */
export function insistOnTag(field: Draft): void {
  field.sometimes = false;
  field.steps = field.steps.filter(({ stage }) => stage !== EXCLUSION);
}

/** The choice for the field's outermost conditional, if it has one. */
export function buildBranch(
  { summary, template }: Field,
  declarations: Declarations,
  source: FieldSource,
): Branch | undefined {
  const { setting, siteOf } = source;
  const depth = template.length;
  let holder: ScopedDeclaration | undefined;
  const isConditional = (rule: DeclaredRule): rule is Conditional => rule.kind === 'conditional';
  for (const one of declarations) {
    if (one.pattern.length !== depth || one.level >= (holder?.level ?? Infinity)) continue;
    if (one.rules.some(isConditional)) holder = one;
  }
  const conditional = holder?.rules.find(isConditional);
  if (!holder || !conditional) return undefined;

  const site = siteOf(holder);
  const rule = new CompiledRule(parsedRule('when', {}), site, [], holder.level);
  const sideSetting = { ...setting, defaultLevel: defaultLevelOf(source) };
  const buildSide = (taken: Declarations): Field | undefined => {
    if (taken.length === 0 && !setting.isKept) return undefined;
    return setting.build(taken.length > 0 ? taken : [{ ...holder, rules: [] }], sideSetting);
  };
  const sides = new Map<number, Field | undefined>();
  const take = (side: number): Field | undefined => {
    if (!sides.has(side)) {
      const taken = takeSide(declarations, holder, conditional, side);
      sides.set(side, buildSide([...taken, ...markUnknownTag(holder, conditional, site, side)]));
    }
    return sides.get(side);
  };
  return { ...chooserOf(conditional, rule, summary), rule, sideCount: conditional.sides.length, take };
}

/** A choice is made once for a value. A tag is simply read again, unless a side could have changed it. */
function chooserOf(conditional: Conditional, rule: CompiledRule, summary: Summary): Pick<Branch, 'choose' | 'tag'> {
  const { condition, tag, sides } = conditional;
  const { template } = rule.site;
  if (!tag)
    return { choose: (run) => once(run, conditional, template, () => (condition?.(new Context(rule, run)) ? 0 : 1)) };
  const byValue = new Map(
    tag.values.flatMap((text, side) => valuesSpelledBy(text).map((value) => [value as unknown, side])),
  );
  const tagAt = tag.locate(rule.site);
  const sideNow = (run: Run): number => byValue.get(run.read(tagAt)) ?? sides.length - 1;
  return {
    tag: { template: tagAt, sides: byValue },
    choose: (run) => (summary.lastLevel > 0 ? once(run, conditional, template, () => sideNow(run)) : sideNow(run)),
  };
}
