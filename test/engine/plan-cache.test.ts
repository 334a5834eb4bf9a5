import { expect, test } from 'vitest';
import { defineRule, rule, Validator } from '../../src';

/** The plan that `make` has settled on for these rules. */
function keptPlan(validator, rules) {
  // A patched plan is kept only now and then.
  for (let use = 0; use < 300; use++) validator.core.planFor(rules);
  return validator.core.planFor(rules);
}

/** Often enough for the plan to be cached and generated. */
function warm(validator, rules) {
  for (let use = 0; use < 40; use++) validator.make({}, rules).validate();
}

test.each([
  ['a rule string', (rules) => Object.assign(rules, { a: 'max:1' })],
  ['a new key', (rules) => Object.assign(rules, { z: 'required' })],
  ['an array', (rules) => rules.b.push('max:1')],
  ['a tuple', (rules) => rules.b[0].pop()],
  ['a function', (rules) => rules.b.splice(1, 1, () => false)],
  ['a pattern', (rules) => rules.b.splice(2, 1, /Y/)],
  ['a builder', (rules) => rules.b.splice(3, 1, rule.in(['yy']).strict(), rule.notIn(['yy']))],
])('a change to %s between two calls is seen by the second', (_, change) => {
  const validator = new Validator();
  const rules = { a: 'max:5', b: [['in', 'xx', 'yy'], () => true, /Y/i, rule.in(['yy'])] };
  const data = { a: 'abc', b: 'yy' };
  warm(validator, rules);
  expect(validator.make(data, rules).passes()).toBe(true);
  change(rules);
  expect(validator.make(data, rules).passes()).toBe(false);
});

test('registering a rule between two calls is seen by the second', () => {
  const validator = new Validator();
  warm(validator, { a: 'email' });
  validator.setValidator('email', defineRule({ create: () => (value) => value === 'mine' }));
  expect(validator.make({ a: 'mine' }, { a: 'email' }).passes()).toBe(true);
});

test('rule sets that differ only in structure have different plans', () => {
  const validator = new Validator({ missingServices: 'skip' }).extend('b', () => true).extend('c', () => true);
  const ruleSets = [
    {},
    { a: 'b' },
    { a: ['b'] },
    { a: [['b']] },
    { a: ['b', 'c'] },
    { a: ['b'], c: [] },
    { a: [['b'], 'c'] },
    { a: [['b', 1]] },
    { a: [['b', '1']] },
    { a: 'regex:/b/' },
    { a: /b/ },
    { a: /b/i },
    { a: rule.in([1]) },
    { a: rule.in(['1']) },
    { a: rule.in([1]).strict() },
    { a: rule.notIn([1]) },
    { a: rule.requiredIf(true) },
    { a: rule.requiredIf(false) },
    { a: rule.default([1]) },
    { a: rule.default(['1']) },
    { a: rule.anyOf(['b', 'c']) },
    { a: rule.anyOf([['b', 'c']]) },
    { a: rule.unique('b') },
    { a: rule.unique('b').ignore(1) },
    { a: rule.unique('b').ignore(2) },
    { a: rule.unique('b').where('c', 1) },
    { a: rule.unique('b').whereNot('c', 1) },
    { a: rule.exists('b') },
    { a: rule.dimensions({ width: 1 }) },
    { a: rule.password() },
    { a: rule.password().letters() },
  ];
  const plans = ruleSets.map((rules) => keptPlan(validator, rules));
  expect(new Set(plans).size).toBe(ruleSets.length);
  expect(ruleSets.every((rules, at) => validator.core.planFor({ ...rules }) === plans[at])).toBe(true);
});

test('a stream of different rule sets empties the cache, so that it stays bounded', () => {
  const validator = new Validator();
  const first = keptPlan(validator, { id: 'in:first' });
  for (let id = 0; id < 40_000; id++) validator.core.planFor({ [`id${id}`]: 'string' });
  expect(validator.core.planFor({ id: 'in:first' }) === first).toBe(false);
});

test('a plan counts by its size, though it shares its keys with others', () => {
  const validator = new Validator({ codegen: false });
  const wide = validator.compile(Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`f${at}`, 'string'])));
  const planOf = (id) => validator.core.planFor({ wide, [`id${id}`]: 'string' });
  const [, first] = [planOf('first'), planOf('first')];
  expect(planOf('first')).toBe(first);
  for (let id = 0; id < 60; id++) planOf(id >> 1);
  expect(planOf('first') === first).toBe(false);
});
