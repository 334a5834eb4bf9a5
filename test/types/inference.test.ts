import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { largeShape } from '../../bench/types/shape.js';
import { defineRules } from '../../src';
import { DEFINITION } from '../../src/definitions/definition';
import { builtInRules } from '../../src/rules/built-in';
import { spellings } from '../spellings';
import { compile, typeTestFiles } from './compiler';

const IMPORTS = `
  import { defineRules, rule, type Schema, Validator } from 'rulepipe';
  import { field, typeOf } from './assert.js';
  export { defineRules, field, rule, type Schema, typeOf };
  export const validator = new Validator();
`;

const large = largeShape();
const names = [...Object.keys(builtInRules), ...Object.keys(spellings)];
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const numbered = (length, text) => Array.from({ length }, (_, at) => `${text}${at}`);
const namesWithSyntax = (syntax) => names.filter((name) => builtInRules[name]?.[DEFINITION].syntax === syntax);
const patternRules = namesWithSyntax('pattern').flatMap((name) => [
  name,
  ...namesWithSyntax('rule').map((outer) => `${outer}:${name}`),
]);

const COMPILING = {
  '200 fields, five levels deep': `typeOf(validator.compile(defineRules(${large.rules})).parse({})).is<${large.type}>();`,
  'every built-in name, in both cases': `defineRules({ ${[...names, ...names.map(camelCase)].map((name, at) => `f${at}: '${name}'`)} });`,
  'a pipe in the pattern of every rule that takes one': patternRules
    .map((name) => `field('${name}:/a|nullable|b/|string').is<string>();`)
    .join('\n'),
  'a choice of 1,500 values': `field('in:${numbered(1500, 'v')}').is<'${numbered(1500, 'v').join("' | '")}'>();`,
  'a pattern of 500 alternatives': `field('regex:/^(${numbered(500, 'word').join('|')})$/|string').is<string>();`,
  'patterns of many alternatives, where it also offers completions': `validator.compile(defineRules({
    a: 'regex:/${numbered(500, 'word').join('|')}/|string',
    b: ['regex:/${numbered(3000, 'word').join('|')}/'],
  }));`,
  'keys of data with endless paths': `
    type Tree = { ${numbered(40, 'branch').map((key) => `${key}: Tree`)} };
    validator.make({}, { a: rule.instanceOf(HTMLElement), b: {} as Schema<Tree, Tree> }).errors().first('a');
  `,
  'a long pattern in a list': `field(['regex:/${'a'.repeat(2000)}/', 'string']).is<string>();`,
};

const sources = {
  ...COMPILING,
  wrong: `field('integer').is<number>();\ntypeOf(validator.compile({ a: 'url' }).parse({})).is<{ a: string }>();`,
  misspelt: `defineRules({ name: 'required|string', email: 'required|emial', age: ['intger', 'min:18'] });`,
  missing: `import { createValidator } from 'rulepipe/mini'; createValidator([]).compile({ site: 'url' });`,
  hover: `
    const schema = validator.compile({ zone: 'required|string', name: 'url', items: 'list', 'items.*.qty': 'required|integer' });
    export const parsed = schema.parse({});
    export const validated = schema.pick('zone').validate({}).validated();
  `,
};
const program = compile(
  Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, IMPORTS + source])),
  typeTestFiles,
);

test.each(typeTestFiles.map((file) => [basename(file), file]))('the assertions in %s hold', (_, file) => {
  expect(program.errorsIn(file)).toEqual([]);
});

test.each(Object.keys(COMPILING))('it reads %s', (name) => {
  expect(program.errorsIn(name)).toEqual([]);
});

test('a wrong assertion fails', () => {
  expect(program.errorsIn('wrong').map(({ marked }) => marked)).toEqual(['is', 'is']);
});

test('defineRules marks the field with a sentence that names the misspelt rule', () => {
  expect(program.errorsIn('misspelt')).toMatchObject([
    { marked: 'email', message: expect.stringContaining("There is no rule 'emial'. Correct it, or declare it") },
    { marked: 'age', message: expect.stringContaining("There is no rule 'intger'.") },
  ]);
});

test('a small validator says what to import for a rule that it lacks', () => {
  expect(program.errorsIn('missing')).toMatchObject([
    {
      marked: 'site',
      message: expect.stringContaining("The rule 'url' is not in this validator. Import it from rulepipe/rules"),
    },
  ]);
});

test('defineRules returns its argument', () => {
  const rules = { name: 'required' };
  expect(defineRules(rules)).toBe(rules);
});

test.each([
  ['parsed', '{ zone: string; name?: string | undefined; items?: { qty: number; }[] | undefined; }'],
  ['validated', '{ zone: string; }'],
])('hovering over %s shows a plain object type', (name, shown) => {
  expect(program.hover('hover', name)).toBe(shown);
});
