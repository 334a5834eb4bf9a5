import type { Check, Limits } from '../../definitions/check';
import type { Definition } from '../../definitions/definition';
import type { TextTest } from '../../values/formats';
import { asText } from '../../values/text';

/** Passes strings alone. */
export function stringCheck(test: TextTest, limits?: Limits): Check {
  return { test: (value) => typeof value === 'string' && test(value), guard: { string: limits } };
}

/** Passes numbers too, as their digits. */
export function textCheck(test: TextTest, limits?: Limits): Check {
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

export function stringRule(test: TextTest): Definition<string[], 'string', undefined> {
  return { type: 'string', compile: () => stringCheck(test) };
}

export function textRule(test: TextTest): Definition<string[], 'text', undefined> {
  return { type: 'text', compile: () => textCheck(test) };
}
