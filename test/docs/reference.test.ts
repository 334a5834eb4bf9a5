import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import english from '../../lang/en.json';
import { rule } from '../../src';
import { builtInRules } from '../../src/rules/built-in';
import { engines } from '../engines';
import { spellings } from '../spellings';

const page = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll('\\|', '|'));
const evaluate = (code) => new Function(`return (${code})`)();

/** The rows of the tables whose header begins with `title`: each cell's pieces of code, by column. */
function rowsUnder(title) {
  return [...page.matchAll(new RegExp(`^\\| ${title} \\|.*(?:\\n\\|.*)+`, 'gm'))].flatMap(([table]) => {
    const [header, , ...rows] = table.split('\n').map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
    return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [header[at].trim(), codeIn(cell)])));
  });
}

const rows = rowsUnder('Rule').map(({ Rule: [rules, key = 'x'], ...row }) => {
  const examples = (values = [], data = []) => [
    ...values.map((code) => ({ x: evaluate(code) })),
    ...data.map(evaluate),
  ];
  return {
    name: /^\w+/.exec(rules)[0],
    rules,
    key,
    passing: examples(row.Passes, row['Data that passes']),
    failing: examples(row.Fails, row['Data that fails']),
    hasExamples: 'Passes' in row || 'Data that passes' in row,
  };
});

/** These steer or change a field, and report no error of their own. */
const neverFails = (name) => /^(?:bail|nullable|sometimes|exclude\w*|trim|default)$/.test(name);
const names = Object.keys(builtInRules);

test('every built-in rule has a row, and every row a rule', () => {
  expect(new Set(rows.map(({ name }) => name))).toEqual(new Set(names));
});

test('every other spelling has a row that says what it is', () => {
  const listed = rowsUnder('Spelling').flatMap(({ Spelling, Is: [meaning] }) => Spelling.map((one) => [one, meaning]));
  expect(Object.fromEntries(listed)).toEqual(spellings);
});

test('every builder has a row', () => {
  const listed = rowsUnder('Builder').flatMap(({ Builder }) => Builder.map((code) => /^rule\.(\w+)/.exec(code)[1]));
  expect(listed.sort()).toEqual(Object.keys(rule).sort());
});

test('every rule that can fail has an English message', () => {
  const withoutRow = ['any_of', 'enum', 'instance_of', 'password', 'lossless', 'unknown_key'];
  expect([...names, ...withoutRow].filter((name) => !neverFails(name) && !english[name])).toEqual([]);
});

describe.each(engines)('$engine', ({ createValidator, validate }) => {
  test.each(rows.filter((row) => row.hasExamples))(
    'the examples of $rules',
    ({ name, rules, key, passing, failing }) => {
      expect([passing.length, failing.length]).toEqual([1, name === 'exclude' ? 0 : 1]);
      expect(validate(passing[0], { [key]: rules }).failed()).toEqual({});
      for (const data of failing) {
        const [issue] = validate(data, { [key]: rules })
          .errors()
          .issues();
        expect(issue.rule).toEqual(neverFails(name) ? expect.any(String) : name);
        // A sentence about the field, with every placeholder filled.
        expect(issue.message).toMatch(/^X .+\.$/);
        expect(issue.message).not.toMatch(/\s:[a-z]/i);
      }
    },
  );

  test.each(rows.filter((row) => !row.hasExamples))('$rules is a sound rule', async ({ name, rules }) => {
    const no = () => false;
    const presence = { exists: async ({ values }) => values.map(() => name === 'unique') };
    const validation = await createValidator({ presence, dns: no, verifyPassword: no }).validateAsync(
      { x: 'a' },
      { x: rules },
    );
    expect(validation.errors().toArray()).toEqual({ x: { [name]: expect.stringMatching(/^X .+\.$/) } });
  });
});
