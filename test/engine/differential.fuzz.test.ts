import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rule, Validator } from '../../src';
import { isWithinLimits } from '../../src/engine/fast-path';
import { GUARDED_RULES, records, ruleSets, ruleStrings, runOptions, scalars, values } from './arbitraries';

const summarize = (validation, parsed, passes) => ({
  passes,
  issues: validation.errors().issues(),
  truncated: validation.errors().truncated,
  output: validation.getValidatedData(),
  valid: validation.getValidData(),
  parsed: parsed.success ? parsed.data : parsed.errors.issues(),
});

const outcome = (schema, data) => summarize(schema.validate(data), schema.safeParse(data), schema.passes(data));

const outcomeAsync = async (schema, data) =>
  summarize(await schema.validateAsync(data), await schema.safeParseAsync(data), await schema.passesAsync(data));

/** The interpreter with its guards taken away, so that only the predicates decide. */
function withoutFastPaths(schema) {
  const strip = (field) => {
    Object.assign(field, { fastPaths: [], plainPath: undefined, plainMembers: undefined });
    const { named = [], whenAbsent = [], each = [] } = field.children ?? {};
    [named, whenAbsent, each].flat().forEach(strip);
  };
  strip(schema.plan.root);
  return schema;
}

const samples = fc.array(fc.oneof({ arbitrary: records, weight: 5 }, values), { minLength: 12, maxLength: 12 });

test('generated code, the interpreter and the bare predicates give the same errors, order and output', () => {
  fc.assert(
    fc.property(ruleSets, fc.option(ruleSets), runOptions, samples, (outer, inner, options, inputs) => {
      const compile = (codegen) => {
        const validator = new Validator({ ...options, codegen });
        return validator.compile(inner ? { ...outer, b: ['nullable', validator.compile(inner)] } : outer);
      };
      const [generated, interpreted, bare] = [compile(true), compile(false), withoutFastPaths(compile(false))];
      for (const data of inputs) {
        const expected = outcome(bare, data);
        deepStrictEqual(outcome(generated, data), expected);
        deepStrictEqual(outcome(interpreted, data), expected);
        expect(expected.passes).toBe(expected.issues.length === 0);
      }
    }),
  );
});

function mayLieBelow(key, parentKey) {
  const [path, parent] = [key.split('.'), parentKey.split('.')];
  return path.length > parent.length && parent.every((part, at) => [part, '*'].includes(path[at]) || part === '*');
}

test('async rules give the errors and output that the same rules give synchronously', async () => {
  const isShort = (value) => String(JSON.stringify(value)).length < 6;
  await fc.assert(
    fc.asyncProperty(ruleSets, runOptions, fc.boolean(), samples, async (rules, options, codegen, inputs) => {
      // Below a list that is too long, async rules are skipped on purpose.
      const mayBeTooLong = ([key, own]) =>
        /(?:^|\|)(?:max|size|between):/.test(own) && Object.keys(rules).some((other) => mayLieBelow(other, key));
      fc.pre(!Object.entries(rules).some(mayBeTooLong));
      const compile = (check) => {
        const extra = [[check], [rule.anyOf([['string', check], 'array'])], [rule.when(({ a }) => a === 1, [check])]];
        const entries = Object.entries(rules).map(([key, own], at) => [
          key,
          [...(extra[at] ?? []), ...own.split('|'), check],
        ]);
        return new Validator({ ...options, codegen, concurrency: 2 }).compile(Object.fromEntries(entries));
      };
      const [now, later] = [compile(isShort), compile(async (value) => isShort(value))];
      for (const data of inputs.slice(0, 4)) deepStrictEqual(await outcomeAsync(later, data), outcome(now, data));
    }),
  );
});

test('no guard is true where its predicate is false', () => {
  const numerals = fc.stringMatching(/^-?\d{0,9}\.?\d{0,8}$/);
  const anyValue = fc.oneof(
    scalars,
    values,
    numerals,
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.double(),
    fc.emailAddress(),
  );
  let guarded = 0;
  fc.assert(
    fc.property(ruleStrings(GUARDED_RULES), fc.array(anyValue, { minLength: 40, maxLength: 40 }), (rules, inputs) => {
      const [field] = new Validator({ codegen: false }).compile({ x: rules }).plan.root.children.named;
      for (const path of field.fastPaths) {
        for (const value of inputs.filter((input) => isWithinLimits(path, input))) {
          const refusing = field.steps.filter((step) => !path.unguarded.includes(step) && !step.test(value));
          expect(refusing.map(({ name }) => name)).toEqual([]);
          guarded++;
        }
      }
    }),
  );
  expect(guarded).toBeGreaterThan(1000);
});
