import en from '../../lang/en.json';
import type { Composite, DeclaredRule } from '../compiler/rule-set';
import { parsedRule } from '../definitions/definition';
import { AnyOf } from '../engine/any-of';
import { compose } from '../extensions/composing';
import { modifying } from '../extensions/modifying';
import type { Builder, FieldRules, Reader, Rules } from '../reader/input';
import { EXPAND, isRuleObject, RECIPE } from '../reader/input';
import { isPlainObject } from '../values/containers';

/** What `anyOf`, `union` and `lazy` take for a schema: an object of rules, or anything that is a field's rules. */
export function readSubschema(option: unknown, reader: Reader): DeclaredRule[] {
  const isRulesObject = isPlainObject(option) && !isRuleObject(option);
  return isRulesObject ? [{ kind: 'nested', ruleSet: reader.readRuleSet(option) }] : reader.readField(option);
}

export interface Alternatives extends Composite {
  readonly options: readonly (readonly DeclaredRule[])[];
}

export function alternatives(options: Alternatives['options']): Alternatives {
  return {
    kind: 'composite',
    rule: parsedRule('any_of', { english: en.any_of, extensions: [modifying] }),
    compose,
    options,
    compile: (rule, build) => new AnyOf(rule, options.map(build)),
    map: (change) => alternatives(options.map(change)),
  };
}

/** Passes when any option does. An option is a field's rules, an object of rules or a `Schema`. */
export const anyOf = <const Options extends readonly (FieldRules | Rules)[]>(
  options: Options,
): Builder<{ anyOf: Options[number] }> => {
  return {
    [RECIPE]: ['any_of', ...options],
    [EXPAND]: (reader) => [alternatives(options.map((option) => readSubschema(option, reader)))],
  };
};
