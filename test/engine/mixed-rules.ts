// Rule sets that mix the features, as data, so that a failing case prints as something readable.
import fc from 'fast-check';
import { defineRule, rule } from '../../src';

const isShort = (value) => String(JSON.stringify(value)).length < 9;

const NAMED = {
  short: isShort,
  shortLater: async (value) => isShort(value),
  upper: defineRule({ create: () => () => true, modifyValue: (value) => value?.toUpperCase?.() ?? value }),
  madeDefault: rule.default(() => 'a'),
};

const CONDITIONS = [(data) => data.a === 'a', (data) => data.b === undefined, (_, row) => row.c === '1'];

const TEXT_RULES =
  'required required nullable sometimes bail string integer boolean array list min:2 max:2 in:a,A,1 trim trim default:a default:1 distinct contains_unique required_if:a,a required_if:b,true required_with:c required_if:c.*.a,a same:b different:a exclude_if:a,1 gt:b prohibited_unless:a.a,a'.split(
    ' ',
  );
const KEYS = 'a a a b b b c a.a a.b b.a c.* c.* c.0 c.*.a c.*.b'.split(' ');

export const { ruleSet: mixedRuleSets } = fc.letrec((tie) => {
  const rules = fc.array(tie('rule'), { maxLength: 3 });
  return {
    rule: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...TEXT_RULES, ...Object.keys(NAMED)), weight: 9 },
      fc.record({ when: fc.nat(CONDITIONS.length - 1), sides: fc.tuple(rules, rules) }),
      fc.record({ anyOf: fc.array(fc.oneof(rules, tie('ruleSet')), { minLength: 1, maxLength: 2 }) }),
      fc.record({ nested: tie('ruleSet'), how: fc.constantFrom('schema', 'schema', 'lazy', 'union') }),
    ),
    ruleSet: fc.dictionary(fc.constantFrom(...KEYS), rules, { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  };
});

const scalars = fc.constantFrom('a', 'a', ' a ', 'A', 'ab', '', ' ', '1', ' 1', 1, 2, true, null, 'abcdefghij');

export const { record: mixedData } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: scalars, weight: 2 },
    tie('record'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  record: fc.record({ a: tie('value'), b: tie('value'), c: tie('value') }, { requiredKeys: [], noNullPrototype: true }),
}));

export const mixedOptions = fc.record(
  {
    unknownKeys: fc.constantFrom('reject', 'keep'),
    trimStrings: fc.boolean(),
    emptyToNull: fc.boolean(),
    codegen: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** The rules that a description stands for. `swap` may put another function in the place of each. */
export function toRules(description, validator, swap = (named) => named) {
  const list = (rules) => rules.map(one);
  const set = (rules) => toRules(rules, validator, swap);
  function one(given) {
    if (typeof given === 'string') return NAMED[given] ? swap(NAMED[given], given) : given;
    if (given.sides) return rule.when(swap(CONDITIONS[given.when], 'when'), ...given.sides.map(list));
    if (given.anyOf)
      return rule.anyOf(given.anyOf.map((option) => (Array.isArray(option) ? list(option) : set(option))));
    const schema = validator.compile(set(given.nested));
    if (given.how === 'union') return rule.union('a', { a: schema, 1: { b: 'required' } });
    return given.how === 'lazy' ? rule.lazy(() => schema) : schema;
  }
  return Object.fromEntries(Object.entries(description).map(([key, rules]) => [key, list(rules)]));
}
