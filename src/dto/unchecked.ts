import type { Alternatives } from '../builders/any-of';
import { alternatives } from '../builders/any-of';
import type { DeclaredRule, RuleSet } from '../compiler/rule-set';
import type { Check } from '../rules/check';
import type { FieldSetup, ParsedRule } from '../rules/definition';
import { isNumeric } from '../values/decimal';
import { isBlank } from '../values/emptiness';
import { tryCast } from './casts';
import { MORPH } from './morph';

interface RelaxedRule extends ParsedRule {
  readonly strict?: ParsedRule;
}

/** A value that cannot be converted stays as it is. */
function relaxConversion({ definition }: ParsedRule, { convert }: Check): Check['convert'] {
  if (!convert) return undefined;
  return (value) =>
    definition.type === 'number' && !isNumeric(value) ? value : (tryCast({ cast: convert }, value) ?? value);
}

function relaxCheck(rule: ParsedRule, field: FieldSetup): Check {
  const { check, isImplicit } = field.compile(
    rule,
    field.rules.map((other: RelaxedRule) => other.strict ?? other),
  );
  const { test, ask, askMany, prepare, finish } = check;
  return {
    // Whether a blank would pass decides whether it is output.
    test: test && !isImplicit ? (value, at) => !isBlank(value) || test(value, at) : undefined,
    // The engine calls `modifyValue` only for a rule that it asks.
    ask: ask || askMany ? () => true : undefined,
    implicit: isImplicit,
    convert: relaxConversion(rule, check),
    prepare,
    finish,
  };
}

function relaxRule(rule: ParsedRule): RelaxedRule {
  if (rule.definition.role === 'exclude' || rule.name === MORPH) return rule;
  const definition: ParsedRule['definition'] = {
    ...rule.definition,
    async: false,
    compile: (_, field) => relaxCheck(rule, field),
  };
  return { ...rule, definition, strict: rule };
}

function relaxDeclared(rule: DeclaredRule): DeclaredRule {
  switch (rule.kind) {
    case 'rule':
      return relaxRule(rule);
    case 'nested':
      return { ...rule, ruleSet: relax(rule.ruleSet) };
    case 'conditional':
      return { ...rule, sides: rule.sides.map((side) => side && relaxAll(side)) };
    case 'composite':
      // Only its rules can tell which option of `anyOf` converts the value. The last option takes anything.
      return 'options' in rule ? alternatives([...(rule as Alternatives).options, []]) : rule.map(relaxAll);
  }
}

const relaxAll = (rules: readonly DeclaredRule[]): DeclaredRule[] => rules.map(relaxDeclared);

/** The rules without their checks. What shapes and converts the output remains. */
export function relax(ruleSet: RuleSet): RuleSet {
  return {
    ...ruleSet,
    declarations: ruleSet.declarations.map((declaration) => ({ ...declaration, rules: relaxAll(declaration.rules) })),
    options: { ...ruleSet.options, unknownKeys: ruleSet.options.unknownKeys === 'keep' ? 'keep' : 'strip' },
  };
}
