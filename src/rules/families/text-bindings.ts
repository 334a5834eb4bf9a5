import type { TextTest } from '../../values/formats';
import { asText } from '../../values/text';
import type { Binding, Limits } from '../binding';
import { defineRule, type RuleDefinition } from '../definition';

/** Passes strings alone. */
export function stringBinding(test: TextTest, limits?: Limits): Binding {
  return { test: (value) => typeof value === 'string' && test(value), guard: { string: limits } };
}

/** Passes numbers too, as their digits. */
export function textBinding(test: TextTest, limits?: Limits): Binding {
  return {
    test(value) {
      const text = asText(value);
      return text !== undefined && test(text);
    },
    guard: { string: limits },
    convert: asText,
    keeps: 'string',
  };
}

export function stringRule(test: TextTest): RuleDefinition<'string', undefined> {
  return defineRule({ type: 'string', create: () => stringBinding(test) });
}

export function textRule(test: TextTest): RuleDefinition<'text', undefined> {
  return defineRule({ type: 'text', create: () => textBinding(test) });
}
