// Recursive schemas whose rules reach from a node into its children, change values and wait, all at once.
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { defineRule, rule, Validator } from '../../src';

const DEPTH = 3;

const upper = defineRule({ create: () => () => true, modifyValue: (value) => value?.toUpperCase?.() ?? value });
const isUpper = (value) => value !== 'a';

const some = (...names) => fc.shuffledSubarray(names, { maxLength: Math.min(names.length, 3) });
const often = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const descriptions = fc.record({
  id: some('check', 'check', 'upper', 'upperOrNot', 'bail', 'required'),
  below: some('list', 'check'),
  'below.*': fc.constantFrom(
    ['node'],
    ['node'],
    ['check', 'node'],
    ['leafOrNode'],
    ['nodeOrAny'],
    ['eitherNode'],
    ['leafOrNode', 'check'],
    ['not_in:C', 'node'],
    ['node', 'marked'],
  ),
  'below.*.id': often(some('distinct', 'check', 'isUpper', 'upper')),
  'below.*.note': often(fc.constant(['requiredIfUpper'])),
});

const nodes = (depth) =>
  fc.record(
    {
      id: fc.constantFrom('a', 'A', 'b', 'B', 'c', 'd', 'e'),
      note: fc.constant('n'),
      ...(depth > 1 && { below: fc.array(nodes(depth - 1), { maxLength: 2 }) }),
    },
    { requiredKeys: ['id'], noNullPrototype: true },
  );

const samples = fc.array(nodes(DEPTH), { minLength: 5, maxLength: 5 });

/** `node` is the rule for a child, and `answer` gives a verdict now or later. */
function toRules(description, node, answer) {
  const check = (value) => answer(value !== 'b' && value?.id !== 'e' && value?.[1]?.id !== 'd');
  const named = {
    check,
    upper,
    isUpper,
    node,
    upperOrNot: rule.anyOf([[check], [upper]]),
    leafOrNode: rule.anyOf(['integer', [node]]),
    nodeOrAny: rule.anyOf([[node], { id: [upper] }]),
    eitherNode: rule.anyOf([[node, rule.lazy(() => ({ note: 'required' }))], [node]]),
    marked: rule.lazy(() => ({ id: [isUpper] })),
    requiredIfUpper: rule.when((_, row) => row.id === 'A', 'required'),
  };
  const entries = Object.entries(description).filter(([, rules]) => rules);
  return Object.fromEntries(entries.map(([key, rules]) => [key, rules.map((name) => named[name] ?? name)]));
}

function recursive(description, options, answer) {
  const node = rule.lazy(() => schema);
  const schema = new Validator(options).compile(toRules(description, node, answer));
  return schema;
}

const atOnce = (verdict) => verdict;
const summary = (result) => (result.success ? result.data : result.errors.issues());

test('a tree gives the same result whether its rules answer at once or later', () => {
  const limits = fc.constantFrom({}, {}, { stopOnFirstFailure: true }, { maxErrors: 2 }, { concurrency: 1 });
  return fc.assert(
    fc.asyncProperty(descriptions, limits, fc.boolean(), samples, async (description, options, codegen, inputs) => {
      const now = recursive(description, { ...options, codegen: !codegen }, atOnce);
      const later = recursive(description, { ...options, codegen }, (verdict) => Promise.resolve(verdict));
      for (const data of inputs)
        deepStrictEqual(summary(await later.safeParseAsync(data)), summary(now.safeParse(data)));
    }),
  );
});

test('a schema that calls itself gives what a nested copy of it for each level gives', () => {
  const verdictOf = (result) => (result.success ? result.data : result.errors.keys().sort());
  // A called schema runs as a whole before the other rules for its value, which these could tell.
  const comparable = descriptions.filter((one) => !/bail|marked|eitherNode|requiredIfUpper/.test(JSON.stringify(one)));
  fc.assert(
    fc.property(comparable, fc.boolean(), samples, (description, codegen, inputs) => {
      const validator = new Validator({ codegen });
      const nested = (depth) => validator.compile(depth > 0 ? toRules(description, nested(depth - 1), atOnce) : {});
      const [whole, unrolled] = [recursive(description, { codegen }, atOnce), nested(DEPTH)];
      for (const data of inputs) deepStrictEqual(verdictOf(whole.safeParse(data)), verdictOf(unrolled.safeParse(data)));
    }),
  );
});
