import { asBoolean } from '../../values/booleans';
import { isNumeric } from '../../values/decimal';
import { isEmpty } from '../../values/emptiness';
import { trimText } from '../../values/text';
import type { Binding } from '../binding';
import { defineRule } from '../definition';
import type { RuleUse } from '../rule-set';
import { hasType } from '../setup';

export function fillEmpty(makeDefault: () => unknown): Binding {
  return { prepare: (value) => (isEmpty(value) ? makeDefault() : value) };
}

/** A rule string can hold only text. Where the field's type rule would refuse that text, it stands for the value. */
function readDefault(text: string, rules: readonly RuleUse[]): unknown {
  const strictRules = rules.filter(({ parameters }) => parameters[0] === 'strict');
  if (hasType(/^[01]$/.test(text) ? strictRules : rules, 'boolean')) return asBoolean(text) ?? text;
  return hasType(strictRules, 'number') && isNumeric(text) ? Number(text) : text;
}

export const modifierRules = {
  default: defineRule({
    role: 'default',
    parameters: ['value'],
    create([text], { rules }) {
      const value = readDefault(text, rules);
      return fillEmpty(() => value);
    },
  }),
  trim: defineRule({ create: () => ({ prepare: (value) => (typeof value === 'string' ? trimText(value) : value) }) }),
};
