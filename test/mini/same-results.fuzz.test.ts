import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { Validator } from '../../src';
import * as mini from '../../src/mini';
import * as r from '../../src/rules';
import { records, ruleSets, runOptions } from '../engine/arbitraries';
import { mixedData, mixedOptions, mixedRuleSets, toRules } from '../engine/mixed-rules';

const PARTS = { ...mini };

async function outcomesOf(schema, inputs) {
  const outcomes = [];
  for (const data of inputs) {
    const [validation, parsed] = [await schema.validateAsync(data), await schema.safeParseAsync(data)];
    const issues = validation.errors().issues();
    outcomes.push({ issues, output: validation.passes() && validation.validated(), parsed: parsed.data });
  }
  return outcomes;
}

/** With only the parts that it asks for, so that a part which is missing and not asked for shows as a difference. */
async function outcomesOfSmall(compile, options, inputs, parts = []) {
  try {
    return await outcomesOf(compile(mini.createValidator([...Object.values(r), ...parts], options)), inputs);
  } catch (error) {
    const part = PARTS[/Import \{ (\w+) \}/.exec(error.message)?.[1]];
    if (!part || parts.includes(part)) throw error;
    return outcomesOfSmall(compile, options, inputs, [...parts, part]);
  }
}

const several = (arbitrary) => fc.array(arbitrary, { minLength: 6, maxLength: 6 });

test.each([
  ['plain rules', ruleSets, runOptions, records, (rules) => rules],
  ['rules that mix the features', mixedRuleSets, mixedOptions, mixedData, toRules],
])('a small validator gives the results of a full one for %s', async (_, descriptions, allOptions, data, read) => {
  await fc.assert(
    fc.asyncProperty(descriptions, allOptions, several(data), async (description, options, inputs) => {
      const compile = (validator) => validator.compile(read(description, validator));
      const expected = await outcomesOf(compile(new Validator(options)), inputs);
      deepStrictEqual(await outcomesOfSmall(compile, options, inputs), expected);
    }),
  );
});
