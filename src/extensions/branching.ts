import type { ScopedDeclaration } from '../compiler/declarations';
import { takeSide } from '../compiler/declarations';
import type { Conditional, DeclaredRule } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import type { Site } from '../definitions/site';
import { CompiledRule } from '../engine/compiled-rule';
import { Context } from '../engine/context';
import type { Branch, Field } from '../engine/field';
import type { Run } from '../engine/run';
import { valuesSpelledBy } from '../values/text';

/** The choice for the field's outermost conditional, if it has one. */
export function buildBranch(
  declarations: readonly ScopedDeclaration[],
  depth: number,
  siteOf: (one: ScopedDeclaration) => Site,
  sidesPrepare: boolean,
  buildSide: (taken: readonly ScopedDeclaration[], holder: ScopedDeclaration) => Field | undefined,
): Branch | undefined {
  let holder: ScopedDeclaration | undefined;
  const isConditional = (rule: DeclaredRule): rule is Conditional => rule.kind === 'conditional';
  for (const one of declarations) {
    if (one.pattern.length !== depth || one.level >= (holder?.level ?? Infinity)) continue;
    if (one.rules.some(isConditional)) holder = one;
  }
  const conditional = holder?.rules.find(isConditional);
  if (!holder || !conditional) return undefined;

  const site = siteOf(holder);
  const rule = new CompiledRule(parsedRule('when', {}), site, [], undefined, holder.level);
  const sides = new Map<number, Field | undefined>();
  const take = (side: number): Field | undefined => {
    if (!sides.has(side)) sides.set(side, buildSide(takeSide(declarations, holder, conditional, side), holder));
    return sides.get(side);
  };
  return { ...chooserOf(conditional, rule, sidesPrepare), rule, sideCount: conditional.sides.length, take };
}

/** A choice is made once for a value. A tag is simply read again, unless a side could have changed it. */
function chooserOf(
  conditional: Conditional,
  rule: CompiledRule,
  sidesPrepare: boolean,
): Pick<Branch, 'choose' | 'tag'> {
  const { condition, tag, sides } = conditional;
  const { template } = rule.site;
  if (!tag)
    return { choose: (run) => run.once(conditional, template, () => (condition?.(new Context(rule, run)) ? 0 : 1)) };
  const byValue = new Map(
    tag.values.flatMap((text, side) => valuesSpelledBy(text).map((value) => [value as unknown, side])),
  );
  const tagAt = tag.locate(rule.site);
  const sideNow = (run: Run): number => byValue.get(run.read(tagAt)) ?? sides.length - 1;
  return {
    tag: { template: tagAt, sides: byValue },
    choose: sidesPrepare ? (run) => run.once(conditional, template, () => sideNow(run)) : sideNow,
  };
}
