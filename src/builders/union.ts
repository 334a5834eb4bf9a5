import type { Conditional, Declaration, DeclaredRule, Nested, RuleSet } from '../compiler/rule-set';
import { isParsedRule } from '../compiler/rule-set';
import type { Definition } from '../definitions/definition';
import { DEFINITION, parsedRule } from '../definitions/definition';
import type { Site } from '../definitions/site';
import { RuleParameterError } from '../errors';
import { choiceOf } from '../extensions/composing';
import type { Template } from '../paths/template';
import type { Builder, Expandable, FieldRules, Reader, Rules } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import { in as oneOfRule } from '../rules/families/choices';
import { required } from '../rules/families/presence';
import { isRecord } from '../values/containers';
import { readSubschema } from './any-of';
import { lazy } from './lazy';

/** Rules for the key `key` alone, of a value that is there. Its other keys are for the option to judge. */
function rulesForTag(key: string, rules: FieldRules, reader: Reader): RuleSet {
  return { ...reader.readRuleSet({}), declarations: [{ pattern: [key], rules: reader.readField(rules) }] };
}

/** Declares the tag, so that it is output. A plain schema takes it as its first key. */
function withTag(option: readonly DeclaredRule[], tag: RuleSet): DeclaredRule[] {
  const [first] = option;
  if (option.length !== 1 || first?.kind !== 'nested') return [...option, { kind: 'nested', ruleSet: tag }];
  const { ruleSet } = first;
  const [{ pattern }] = tag.declarations as [Declaration];
  // An option that declares the tag itself keeps its own conversion.
  const isDeclared = ruleSet.declarations.some((one) => one.pattern.length === 1 && one.pattern[0] === pattern[0]);
  return isDeclared
    ? [first]
    : [{ kind: 'nested', ruleSet: { ...ruleSet, declarations: [...tag.declarations, ...ruleSet.declarations] } }];
}

/** Rules of which the value of a tag picks one. `otherwise` applies to any other value. */
export function tagged(
  locate: (site: Site) => Template,
  cases: readonly (readonly [value: string, rules: readonly DeclaredRule[]])[],
  otherwise: readonly DeclaredRule[],
): Conditional {
  const sides = [...cases.map(([, rules]) => rules), otherwise];
  return choiceOf(sides, { tag: { locate, values: cases.map(([value]) => value) } });
}

/** The value's own `key` picks the option, and that option's errors are reported. The tag is output. */
export const union = <const Key extends string, const Options extends Readonly<Record<string, Rules | Expandable>>>(
  key: Key,
  options: Options,
): Builder<{ tag: Key; options: Options }> => {
  const entries = isRecord(options) ? Object.entries(options) : [];
  if (typeof key !== 'string' || entries.length === 0) {
    throw new RuleParameterError(
      "rule.union() takes a key and an option for each of its values, such as ('type', { card: {…} }).",
    );
  }
  const tags = entries.map(([tag]) => tag);
  const builder: Builder<never> = {
    [RECIPE]: ['union', key, ...entries],
    [EXPAND](reader) {
      const cases = entries.map(
        ([tag, option]) =>
          [tag, withTag(readSubschema(option, reader), rulesForTag(key, [inRule([tag])], reader))] as const,
      );
      const unknown = rulesForTag(key, [required, inRule(tags, REFUSING)], reader);
      const otherwise: Nested = { kind: 'nested', ruleSet: { ...unknown, options: { unknownKeys: 'strip' } } };
      // A side is chosen before any of the field's rules has run, so after a `modifyValue` the union must be called.
      const after: Conditional['after'] = (earlier) =>
        earlier.some((rule) => isParsedRule(rule) && rule.definition.modifyValue)
          ? lazy(() => builder)[EXPAND](reader)[0]
          : undefined;
      return [{ ...tagged(({ template }) => [...template, key], cases, [otherwise]), after }];
    },
  };
  return builder;
};

/** A tag that picked no option must not pass, whatever other rules then make of it: nothing else would be checked. */
const REFUSING: Definition = {
  ...oneOfRule[DEFINITION],
  compile: (tags, field) => ({ ...oneOfRule[DEFINITION].compile?.(tags, field), test: () => false, guard: undefined }),
};

/** The built-in `in`, whatever the validator has under that name. */
function inRule(values: readonly string[], definition: Definition = oneOfRule[DEFINITION]): Expandable {
  return { [EXPAND]: () => [parsedRule('in', definition, values, 'built-in')] };
}
