import type { Alternatives } from '../builders/any-of';
import { alternatives } from '../builders/any-of';
import type { DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { Check } from '../definitions/check';
import type { FieldSetup, ParsedRule } from '../definitions/definition';
import { isNumeric } from '../values/decimal';
import { isBlank } from '../values/emptiness';
import { tryCast } from './casts';
import { changeDeclarations } from './rewrite';

interface UncheckedRule extends ParsedRule {
  readonly strict?: ParsedRule;
}

/** A value that cannot be converted stays as it is. */
function lenientConversion({ definition }: ParsedRule, { convert }: Check): Check['convert'] {
  if (!convert) return undefined;
  return (value) =>
    definition.type === 'number' && !isNumeric(value) ? value : (tryCast({ cast: convert }, value) ?? value);
}

function conversionsOf(rule: ParsedRule, field: FieldSetup): Check {
  const { check, isImplicit } = field.compile(
    rule,
    field.rules.map((other: UncheckedRule) => other.strict ?? other),
  );
  const { test, ask, askMany, prepare, finish } = check;
  return {
    // Whether a blank would pass decides whether it is output.
    test: test && !isImplicit ? (value, at) => !isBlank(value) || test(value, at) : undefined,
    // The engine calls `modifyValue` only for a rule that it asks.
    ask: ask || askMany ? () => true : undefined,
    implicit: isImplicit,
    convert: lenientConversion(rule, check),
    prepare,
    finish,
  };
}

function uncheckedRule(rule: ParsedRule): UncheckedRule {
  if (rule.definition.role === 'exclude') return rule;
  const definition: ParsedRule['definition'] = {
    ...rule.definition,
    async: false,
    compile: (_, field) => conversionsOf(rule, field),
  };
  return { ...rule, definition, strict: rule };
}

function uncheckedDeclared(rule: DeclaredRule): DeclaredRule {
  switch (rule.kind) {
    case 'rule':
      return uncheckedRule(rule);
    case 'nested':
      return { ...rule, ruleSet: withoutChecks(rule.ruleSet) };
    case 'conditional':
      // A tag that picks no option stays an error, since no rules would be left to give the value its shape.
      return {
        ...rule,
        sides: rule.sides.map((side, at) => (at === rule.tag?.values.length ? side : side && uncheckedRules(side))),
      };
    case 'composite':
      // Only its rules can tell which option of `anyOf` converts the value. The last option takes anything.
      return 'options' in rule ? alternatives([...(rule as Alternatives).options, []]) : rule.map(uncheckedRules);
  }
}

const uncheckedRules = (rules: readonly DeclaredRule[]): DeclaredRule[] => rules.map(uncheckedDeclared);

/** The rules without their checks. What shapes and converts the output remains. */
export function withoutChecks(ruleSet: RuleSet): RuleSet {
  return {
    ...ruleSet,
    declarations: changeDeclarations(ruleSet.declarations, uncheckedRules),
    options: { ...ruleSet.options, unknownKeys: ruleSet.options.unknownKeys === 'keep' ? 'keep' : 'strip' },
  };
}
