import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import type { FieldSetup, InnerReader, ParsedRule } from '../../definitions/definition';
import { builtIn } from '../../definitions/definition';
import { withoutService } from '../../definitions/setup';
import { LimitError } from '../../errors';
import { anyEmpty, conditional, firstPresent, otherIsNot, presentOtherIs } from '../shared/conditions';
import { opposite } from '../shared/opposite';

const never = (): boolean => false;
const excluding = { role: 'exclude' } as const;

const MAX_NESTING = 16;

function withInner(rule: ParsedRule, reader: InnerReader, nesting: number): ParsedRule {
  const { parameters, spelling } = rule;
  const [text] = parameters;
  if (text === undefined) return rule;
  if (nesting >= MAX_NESTING)
    throw new LimitError(`Field "${reader.key}": "${spelling}" nests more than ${MAX_NESTING} rules.`);
  return { ...rule, inner: parameters.length > 1 ? reader.readTuple(parameters) : reader.readText(text, nesting + 1) };
}

function negate(field: FieldSetup): Check {
  const inner = field.parsed.inner as ParsedRule;
  const { check, isAsync, isImplicit } = field.compile(inner);
  const { test, ask, askMany, asksService, readsValueAlone, comparesRowsAt, looksInside } = check;
  const flags = { async: isAsync, implicit: isImplicit, asksService, readsValueAlone, comparesRowsAt, looksInside };
  if (check.lacksService) return withoutService();
  if (test && inner.definition.role !== 'exclude') return { ...flags, test: (value, at) => !test(value, at) };
  if (ask) return { ...flags, ask: (value, context) => opposite(ask(value, context)) };
  if (!askMany) throw new SyntaxError('That rule checks nothing, so it has no opposite. Remove "not".');
  return { ...flags, askMany: async (...question) => (await askMany(...question)).map(opposite) };
}

/** Ends the field at its first error. */
export const bail = builtIn('bail', undefined, { role: 'bail' });
/** `null` skips the ordinary rules. */
export const nullable = builtIn('nullable', undefined, { role: 'nullable' });
/** An absent field skips all rules, `default` too. */
export const sometimes = builtIn(['sometimes', 'optional'], undefined, { role: 'sometimes' });
/** Drops the field. */
export const exclude = builtIn('exclude', undefined, { ...excluding, compile: () => ({ test: never }) });
/** Drops it when `y` is one of the values: `exclude_if:y,a,b`. */
export const exclude_if = builtIn('exclude_if', undefined, conditional(presentOtherIs, never, excluding));
/** Drops it unless `y` is one of the values: `exclude_unless:y,a`. */
export const exclude_unless = builtIn('exclude_unless', undefined, conditional(otherIsNot, never, excluding));
/** Drops it when `y` is not absent: `exclude_with:y`. */
export const exclude_with = builtIn('exclude_with', undefined, conditional(firstPresent, never, excluding));
/** Drops it when any of the fields is empty: `exclude_without:y`. */
export const exclude_without = builtIn('exclude_without', undefined, conditional(anyEmpty, never, excluding));
/** The opposite of any rule; implicit if that rule is: `not:in:a,b`. */
export const not = builtIn('not', en.not, {
  parameters: ['rule', '...parameters?'],
  syntax: 'rule',
  withInner,
  compile: (_, field) => negate(field),
});
