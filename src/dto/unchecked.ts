import type { Binding } from '../rules/binding';
import { Check } from '../rules/check';
import type { Item, RuleSet, RuleUse } from '../rules/rule-set';
import { isNumeric } from '../values/decimal';
import { isBlank } from '../values/emptiness';
import { tryCast } from './casts';
import { MORPH } from './morph';

interface RelaxedUse extends RuleUse {
  readonly strict?: RuleUse;
}

/** A value that cannot be converted stays as it is. */
function relaxConversion({ definition, binding: { convert } }: Check): Binding['convert'] {
  if (!convert) return undefined;
  return (value) =>
    definition.type === 'number' && !isNumeric(value) ? value : (tryCast({ cast: convert }, value) ?? value);
}

function relaxBinding(check: Check): Binding {
  const { test, ask, askMany, prepare, finish } = check.binding;
  return {
    // Whether a blank would pass decides whether it is output.
    test: test && !check.implicit ? (value, at) => !isBlank(value) || test(value, at) : undefined,
    // The engine calls `modifyValue` only for a rule that it asks.
    ask: ask || askMany ? () => true : undefined,
    implicit: check.implicit,
    convert: relaxConversion(check),
    prepare,
    finish,
  };
}

function relaxRule(use: RuleUse): RelaxedUse {
  if (use.definition.role === 'exclude' || use.name === MORPH) return use;
  const definition: RuleUse['definition'] = {
    ...use.definition,
    async: false,
    create: (_, { site, rules }) =>
      relaxBinding(
        new Check(
          use,
          site,
          rules.map((rule: RelaxedUse) => rule.strict ?? rule),
        ),
      ),
  };
  return { ...use, definition, strict: use };
}

function relaxItem(item: Item): Item {
  switch (item.kind) {
    case 'rule':
      return relaxRule(item);
    case 'nested':
      return { ...item, ruleSet: relax(item.ruleSet) };
    case 'conditional':
      return { ...item, whenTrue: item.whenTrue.map(relaxItem), whenFalse: item.whenFalse?.map(relaxItem) };
    case 'alternatives':
      // Only its rules can tell which option converts the value. The last option takes anything.
      return { ...item, options: [...item.options, []] };
  }
}

/** The rules without their checks. What shapes and converts the output remains. */
export function relax(ruleSet: RuleSet): RuleSet {
  return {
    ...ruleSet,
    declarations: ruleSet.declarations.map(({ pattern, items }) => ({ pattern, items: items.map(relaxItem) })),
    options: { ...ruleSet.options, unknownKeys: ruleSet.options.unknownKeys === 'keep' ? 'keep' : 'strip' },
  };
}
