import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { laravel } from '../../src/laravel';
import { engines } from '../engines';

const load = (name) =>
  readFileSync(new URL(`./${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const failedRules = (validation) =>
  Object.fromEntries(Object.entries(validation.failed()).map(([key, rules]) => [key, Object.keys(rules)]));

describe.each(engines)('$engine', ({ validate }) => {
  test.each(load('values'))('values: $rules', ({ rules, now, passes, fails }) => {
    const options = now ? { now: () => new Date(now) } : {};
    const isAccepted = (x) => validate({ x }, { x: rules }, options).passes();
    expect({ refused: passes.filter((x) => !isAccepted(x)), accepted: fails.filter(isAccepted) }).toEqual({
      refused: [],
      accepted: [],
    });
  });

  describe.each(['forms', 'differences', 'reports'])('%s', (file) => {
    const cases = load(file).map((one) => [JSON.stringify([one.rules, one.data]), one]);
    test.each(cases)('%s', (_, { rules, data, failed, validated }) => {
      const validation = validate(data, rules);
      expect(failedRules(validation)).toEqual(failed);
      if (validated) expect(validation.validated()).toStrictEqual(validated);
    });
  });
});

describe.each([
  ['interpreter', false],
  ['generated', true],
])('laravel() (%s)', (_, codegen) => {
  const byRules = new Map();
  for (const one of load('application')) {
    const rules = JSON.stringify(one.rules);
    byRules.set(rules, [...(byRules.get(rules) ?? []), one]);
  }

  test.each([...byRules])('application: %s', (rules, cases) => {
    const schema = laravel({ codegen }).compile(JSON.parse(rules));
    const failing = (data) => schema.validate(data).errors().keys().sort();
    expect(cases.map(({ data }) => [data, failing(data)])).toEqual(
      cases.map(({ data, fails }) => [data, fails.toSorted()]),
    );
  });
});
