import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Validator } from '../../src';
import { createValidator, validationTools } from '../../src/mini';
import { builtInRules } from '../../src/rules/built-in';
import { toSnakeCase } from '../../src/values/text';
import { spellings } from '../spellings';

const load = (name) =>
  readFileSync(new URL(`../conformance/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A validator with only the rules that it has asked for, one error at a time. */
function validatorFor(rules, options, listed = [validationTools]) {
  const validator = createValidator(listed, options);
  try {
    validator.compile(rules);
    return validator;
  } catch (error) {
    const written = /there is no rule "([^"]+)"/.exec(error.message)?.[1];
    const name = written && (spellings[toSnakeCase(written)] ?? toSnakeCase(written)).split(':')[0];
    const rule = builtInRules[name];
    if (!rule || listed.includes(rule)) throw error;
    return validatorFor(rules, options, [...listed, rule]);
  }
}

function outcome(validator, data, rules) {
  const validation = validator.make(data, rules);
  const { success, data: parsed } = validator.compile(rules).safeParse(data);
  return { issues: validation.errors().issues(), valid: validation.getValidData(), success, parsed };
}

test.each(load('values'))('values: $rules', ({ rules: x, now, passes, fails }) => {
  const options = { now: () => new Date(now ?? '2026-01-01T12:00Z') };
  const [mini, full] = [validatorFor({ x }, options), new Validator(options)];
  const outcomes = (validator) => [...passes, ...fails].map((value) => outcome(validator, { x: value }, { x }));
  const ofMini = outcomes(mini);
  expect(ofMini.map(({ issues }) => issues.length === 0)).toEqual([
    ...passes.map(() => true),
    ...fails.map(() => false),
  ]);
  expect(ofMini).toEqual(outcomes(full));
});

describe.each(['forms', 'differences', 'reports'])('%s', (file) => {
  const full = new Validator({ codegen: false });
  const cases = load(file).map((one) => [JSON.stringify([one.rules, one.data]), one]);
  test.each(cases)('%s', (_, { rules, data, failed }) => {
    const ofMini = outcome(validatorFor(rules), data, rules);
    expect(new Set(ofMini.issues.map(({ key }) => key))).toEqual(new Set(Object.keys(failed)));
    expect(ofMini).toEqual(outcome(full, data, rules));
  });
});
