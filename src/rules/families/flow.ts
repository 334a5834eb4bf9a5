import { isThenable } from '../../values/promises';
import type { Binding } from '../binding';
import type { Check } from '../check';
import { defineRule } from '../definition';
import { anyEmpty, conditional, firstPresent, otherIsNot, presentOtherIs } from './conditions';

const never = (): boolean => false;
const excluding = { role: 'exclude' } as const;

/** A message means failure; anything else that is no verdict is passed on, to be reported. */
export function opposite(result: unknown): unknown {
  if (isThenable(result)) return result.then(opposite);
  return typeof result === 'boolean' || typeof result === 'string' ? result !== true : result;
}

function negate({ binding, definition, async, implicit }: Check): Binding {
  const { test, ask, askMany, asksService } = binding;
  const flags = { async, implicit, asksService };
  if (test && definition.role !== 'exclude') return { ...flags, test: (value, at) => !test(value, at) };
  if (ask) return { ...flags, ask: (value, context) => opposite(ask(value, context)) };
  if (!askMany) throw new SyntaxError('That rule checks nothing, so it has no opposite. Remove "not".');
  return { ...flags, askMany: async (...question) => (await askMany(...question)).map((passed) => !passed) };
}

export const flowRules = {
  bail: defineRule({ role: 'bail' }),
  nullable: defineRule({ role: 'nullable' }),
  sometimes: defineRule({ role: 'sometimes' }),
  exclude: defineRule({ ...excluding, create: () => ({ test: never }) }),
  exclude_if: conditional(presentOtherIs, never, excluding),
  exclude_unless: conditional(otherIsNot, never, excluding),
  exclude_with: conditional(firstPresent, never, excluding),
  exclude_without: conditional(anyEmpty, never, excluding),
  not: defineRule({
    parameters: ['rule', '...parameters?'],
    syntax: 'rule',
    create: (_, field) => negate(field.bindInner()),
  }),
};
