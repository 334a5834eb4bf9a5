import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { defineRule, rule, Validator } from '../../src';
import { records, ruleSets, runOptions } from './arbitraries';

/** Rules that vary with `n` from call to call. Some can be patched into an earlier plan, and some must not be. */
const VARYING = [
  (n) => `max:${n}`,
  (n) => `between:${n},3`,
  (n) => `in:${n},a`,
  (n) => `not_in:${n}`,
  (n) => `default:${n}`,
  (n) => `same:${'abc'[n]}`,
  (n) => `required_if:${'abc'[n]},${n}`,
  (n) => `exclude_if:a,${n}`,
  (n) => `date_format:${['Y-m-d', 'Y-d-m', 'Y'][n]}`,
  (n) => ['integer', 'integer:strict', 'string'][n],
  (n) => ['not:required', 'not:email', 'distinct'][n],
  (n) => ['required', 'filled', 'prohibited'][n],
  (n) => rule.in([n, 'a']),
  (n) => (value) => value !== n,
];

const summarize = (validation) => [validation.errors().issues(), validation.getValidatedData()];

test('a rule set that differs a little from the last gives what it gives in a new validator', () => {
  const change = fc.tuple(fc.nat(3), fc.nat(VARYING.length - 1));
  const samples = fc.array(records, { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(
      ruleSets,
      fc.array(change, { minLength: 1, maxLength: 2 }),
      runOptions,
      samples,
      (base, changes, options, inputs) => {
        const keys = Object.keys(base);
        const validator = new Validator(options);
        for (const [call, data] of inputs.entries()) {
          const rules = Object.fromEntries(keys.map((key) => [key, base[key].split('|')]));
          for (const [key, varying] of changes) rules[keys[key % keys.length]].push(VARYING[varying](call % 3));
          deepStrictEqual(summarize(validator.make(data, rules)), summarize(new Validator(options).make(data, rules)));
        }
      },
    ),
  );
});

test('a new id costs one rule, and rules that are added afterwards meet the new one', () => {
  const create = vi.fn(() => () => true);
  const validator = new Validator().addValidator('counted', defineRule({ create }));
  const make = (id) =>
    validator.make({ id, rows: [{ id }] }, { a: 'counted', id: `in:${id}`, 'rows.*.id': `in:${id}` });
  for (let id = 0; id < 50; id++) expect(make(id).passes()).toBe(true);
  expect(create).toHaveBeenCalledTimes(2);
  expect(make(50).addRules('b', 'string').passes()).toBe(true);
  expect(() => validator.make({}, { a: 'counted', id: 'in', 'rows.*.id': 'in:1' })).toThrow('Field "id", rule "in"');
});
