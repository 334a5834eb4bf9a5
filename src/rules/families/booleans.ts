import { asBoolean, isAccepted, isDeclined } from '../../values/booleans';
import { defineRule, type RuleDefinition } from '../definition';
import { readOption } from '../parameters';
import { conditional, otherIs } from './conditions';

const conversion = { convert: asBoolean, keeps: 'boolean' } as const;

const BOOLEAN_TESTS = {
  plain: (value: unknown) => typeof value === 'boolean' || value === 0 || value === 1 || value === '0' || value === '1',
  strict: (value: unknown) => typeof value === 'boolean',
  loose: (value: unknown) => asBoolean(value) !== undefined,
};

function answer(test: (value: unknown) => boolean): RuleDefinition<'boolean', 'required'> {
  return defineRule({ type: 'boolean', role: 'required', implicit: true, create: () => ({ test, ...conversion }) });
}

export const booleanRules = {
  boolean: defineRule({
    type: 'boolean',
    parameters: ['mode?'],
    create: ([mode]) => ({
      test: BOOLEAN_TESTS[readOption(mode, 'strict', 'loose') ?? 'plain'],
      guard: { boolean: {} },
      ...conversion,
    }),
  }),
  accepted: answer(isAccepted),
  accepted_if: conditional(otherIs, isAccepted, { implicit: true }),
  declined: answer(isDeclined),
  declined_if: conditional(otherIs, isDeclined, { implicit: true }),
};
