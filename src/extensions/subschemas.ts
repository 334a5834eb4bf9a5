import type { Draft, FieldSource } from '../compiler/extension';
import type { DeclaredRule } from '../compiler/rule-set';
import { absorb } from '../compiler/summary';
import type { Field, FieldRule } from '../engine/field';
import { optionsOf } from '../engine/field';

/** Compiles a field's `anyOf` and `lazy`, and puts them among its steps. A called schema runs after all the others. */
export function addSubschemas(field: Draft, { all, setting }: FieldSource): void {
  const { template, rowRank, build } = setting;
  let at = 0;
  for (const declaration of all) {
    for (const rule of declaration.pattern.length === template.length ? declaration.rules : []) {
      const compiled = field.rules[at++] as FieldRule;
      if (rule.kind !== 'composite') continue;
      const buildOption = (rules: readonly DeclaredRule[]): Field =>
        build([{ ...declaration, rules, level: 0 }], { template, rowRank, build });
      compiled.subschema = rule.compile(compiled, buildOption);
    }
  }
  const composites = field.rules.filter(({ subschema }) => subschema);
  if (composites.length === 0) return;
  const called = composites.filter(({ subschema }) => subschema?.isCalled);
  const inPlace = field.rules.filter((rule) => (rule.subschema ? !called.includes(rule) : field.steps.includes(rule)));
  field.steps = [...inPlace, ...called];
  field.summary.asks ||= called.length > 0;
  for (const option of optionsOf(field)) absorb(field.summary, option);
}
