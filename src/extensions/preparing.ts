import type { Extension, FieldSource } from '../compiler/extension';
import type { OwnRules } from '../compiler/own-rules';
import type { CompiledRule } from '../engine/compiled-rule';
import { Context } from '../engine/context';
import type { Preparer } from '../engine/field';
import { childrenOf } from '../engine/field';
import { prepareData } from '../engine/prepare';

function preparerOf(rule: CompiledRule, defaultLevel: number): Preparer {
  const { check, definition, site } = rule;
  const level = definition.role === 'default' ? Math.max(rule.level, defaultLevel) : rule.level;
  const apply: Preparer['apply'] = (value, run) => {
    const context = (check.isPure ? undefined : new Context(rule, run)) as Context;
    definition.beforeValidate?.(context);
    return check.prepare ? check.prepare(value, context) : value;
  };
  return { level, rule, isInner: site.scope.depth === site.template.length, apply };
}

const skipsDefault = ({ definition: { role } }: CompiledRule): boolean => role === 'sometimes' || role === 'partial';

/** The first level at which it is known whether the field has `sometimes`, which would skip a default. */
export function defaultLevelOf({ own, setting }: FieldSource): number {
  return (
    setting.defaultLevel ?? own.all.reduce((most, rule) => (skipsDefault(rule) ? Math.max(most, rule.level) : most), 0)
  );
}

/** The preparers of a field's own rules, and after them those of the schemas that it calls. */
function preparersOf({ all }: OwnRules, defaultLevel: number): Preparer[] {
  const preparers: Preparer[] = [];
  for (const rule of all) {
    if (rule.check.prepare || rule.definition.beforeValidate) preparers.push(preparerOf(rule, defaultLevel));
  }
  for (const rule of all) {
    const apply = rule.subschema?.prepare?.bind(rule.subschema);
    if (apply) preparers.push({ level: rule.level, rule, isInner: true, apply });
  }
  return preparers;
}

/** For rules that change a value before any is checked. */
export const preparing: Extension = (field, source) => {
  const { summary } = field;
  field.preparers = [...field.preparers, ...preparersOf(source.own, defaultLevelOf(source))];
  for (const { level } of field.preparers) summary.lastLevel = Math.max(summary.lastLevel, level);
  for (const child of childrenOf(field)) summary.lastLevel = Math.max(summary.lastLevel, child.summary.lastLevel);
  if (summary.lastLevel >= 0) summary.prepare = prepareData;
};
