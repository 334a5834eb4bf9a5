// Rule sets that take many rounds, and that mostly pass, so that one answer decides the verdict.
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { defineRule, rule, Validator } from '../../src';

const upper = defineRule({ modifyValue: (value) => value?.toUpperCase?.() ?? value });

const waits = fc.nat(4).map((count) => Array(count).fill('passes'));
const last = fc.constantFrom([], [], ['refuses'], ['failsNow'], ['isLower'], ['upper'], ['bail', 'isLower']);
const plainRules = fc.tuple(waits, last).map((parts) => parts.flat());

const fieldsOf = (rules) =>
  fc.record({ id: plainRules, a: rules, b: rules, 'a.id': plainRules }, { requiredKeys: [], noNullPrototype: true });

function rulesOf(depth) {
  if (depth === 0) return plainRules;
  const fields = fieldsOf(rulesOf(depth - 1));
  const called = fc.record({ lazy: fields });
  const option = fc.oneof(fields, fc.tuple(called));
  const subschema = fc.oneof(called, fc.record({ anyOf: fc.tuple(option, option) }));
  const between = fc.tuple(plainRules, subschema, plainRules).map((parts) => parts.flat());
  return fc.oneof(plainRules, fc.tuple(subschema), fc.tuple(subschema), between);
}

const descriptions = fc.oneof(fieldsOf(rulesOf(1)), fieldsOf(rulesOf(2)));

function toRules(description, answer) {
  const named = {
    passes: () => answer(true),
    refuses: () => answer(false),
    failsNow: () => false,
    isLower: (value) => answer(value !== 'A' && value?.id !== 'A'),
    upper,
  };
  const convert = (one) => {
    if (typeof one === 'string') return named[one] ?? one;
    if (Array.isArray(one)) return one.map(convert);
    if (one.lazy) return rule.lazy(() => convert(one.lazy));
    if (one.anyOf) return rule.anyOf(one.anyOf.map(convert));
    return Object.fromEntries(Object.entries(one).map(([key, rules]) => [key, convert(rules)]));
  };
  return convert(description);
}

const nodeOf = (depth) => ({ id: 'a', ...(depth > 0 && { a: nodeOf(depth - 1), b: nodeOf(depth - 1) }) });

test('however many rounds it takes, an async run gives what a synchronous one does', () => {
  const data = nodeOf(3);
  const summary = (result) => (result.success ? result.data : result.errors.issues());
  const options = fc.record({ codegen: fc.boolean(), stopOnFirstFailure: fc.boolean() });
  return fc.assert(
    fc.asyncProperty(descriptions, options, async (description, given) => {
      const compile = (answer) => new Validator(given).compile(toRules(description, answer));
      const expected = compile((verdict) => verdict).safeParse(data);
      const later = compile((verdict) => Promise.resolve(verdict));
      deepStrictEqual(summary(await later.safeParseAsync(data)), summary(expected));
      deepStrictEqual(await later.passesAsync(data), expected.success);
    }),
  );
});
