import { describe, expect, test } from 'vitest';
import { rule, Validator } from '../../src';
import * as builders from '../../src/builders';
import {
  asyncRules,
  createValidator,
  defineRule,
  forms,
  RuleNotFoundError,
  schemaTools,
  tidying,
  unknownKeys,
  validationTools,
} from '../../src/mini';
import * as r from '../../src/rules';

const importing = (name) => `Import { ${name} } from 'rulepipe/mini', and list it with the rules.`;

describe('a missing rule', () => {
  const validator = createValidator([r.required]);

  test.each([
    ['email', 'email'],
    ['requiredIf:a,b', 'required_if'],
    [builders.password(), 'string'],
    [builders.when(() => false, 'url'), 'url'],
  ])('throws when %s is read, and names the export', (rules, name) => {
    for (const read of [() => validator.make({}, { a: rules }), () => validator.compile({ a: rules })]) {
      expect(read).toThrow(RuleNotFoundError);
      expect(read).toThrow(`import "${name}" from 'rulepipe/rules'`);
    }
  });

  test('throws at once if it is listed as undefined', () => {
    expect(() => createValidator([r.required, undefined])).toThrow("takes exports of 'rulepipe/rules'");
  });
});

describe('asyncRules', () => {
  const free = defineRule({ name: 'free', create: () => async (value) => value !== 'taken' });

  test.each([
    ['a custom rule', free, 'free'],
    ['a rule that reads files', r.image, 'image'],
  ])('is asked for when %s is read', (_, listed, name) => {
    expect(() => createValidator([listed]).make({}, { a: name })).toThrow(importing('asyncRules'));
  });

  test('is asked for when a plain function returns a promise', async () => {
    const validation = createValidator([]).validateAsync({ a: 1 }, { a: () => Promise.resolve(true) });
    await expect(validation).rejects.toThrow(importing('asyncRules'));
  });

  test('runs async rules', async () => {
    const schema = createValidator([free, asyncRules]).compile({ a: 'free' });
    expect([await schema.passesAsync({ a: 'mine' }), await schema.passesAsync({ a: 'taken' })]).toEqual([true, false]);
  });
});

describe.each([FormData, URLSearchParams])('forms, given %o', (Form) => {
  const form = new Form();
  form.append('items[0][qty]', '2');
  const rules = { 'items.*.qty': 'integer' };

  test('is asked for, since a form would otherwise pass as empty', () => {
    const validator = createValidator([r.integer]);
    expect(() => validator.make(form, rules).passes()).toThrow(importing('forms'));
    expect(() => validator.compile(rules).parse(form)).toThrow(importing('forms'));
  });

  test('nests the form', () => {
    expect(createValidator([r.integer, forms]).compile(rules).parse(form)).toEqual({ items: [{ qty: 2 }] });
  });
});

describe.each([
  ['validateOnly', (schema) => schema.validateOnly({}, 'a').errors().toJSON()],
  ['describe', (schema) => schema.describe('a')],
  ['extend', (schema) => schema.extend({ c: 'required' }).validate({}).errors().toJSON()],
  ['pick', (schema) => schema.pick('a').validate({}).errors().toJSON()],
  ['omit', (schema) => schema.omit('a').validate({}).errors().toJSON()],
  ['partial', (schema) => schema.partial().validate({ b: '' }).errors().toJSON()],
])('schemaTools, for %s', (_, use) => {
  const rules = { a: 'required', b: 'required' };

  test('is asked for', () => {
    expect(() => use(createValidator([r.required]).compile(rules))).toThrow(importing('schemaTools'));
  });

  test('answers as the full validator does', () => {
    expect(use(createValidator([r.required, schemaTools]).compile(rules))).toEqual(use(new Validator().compile(rules)));
  });
});

describe('rulepipe/builders', () => {
  test('has every member of rule', () => {
    expect({ ...builders }).toEqual(rule);
  });

  test('needs no rule to be listed for a builder that brings its own', () => {
    const tree = { name: builders.in(['leaf']), below: builders.lazy(() => tree) };
    const rules = {
      tree: builders.lazy(() => tree),
      id: builders.anyOf([builders.enum({ A: 1 }), builders.instanceOf(Date)]),
      pay: builders.union('type', { card: { last: builders.notIn(['0000']) }, cash: {} }),
      size: builders.default('m'),
    };
    const data = { tree: { below: { name: 'root' } }, id: 2, pay: { type: 'cheque' } };
    const issues = (validator) => validator.make(data, rules).errors().issues();
    expect(issues(createValidator([])).map(({ key }) => key)).toEqual(['tree.below.name', 'id', 'pay.type']);
    expect(issues(createValidator([]))).toEqual(issues(new Validator()));
  });
});

test('a small validator has languages, the tidying options and Standard Schema', () => {
  const options = { languages: { xx: { required: 'Fill :attribute in' } }, locale: 'xx', trimStrings: true };
  const { validate } = createValidator([r.required, tidying], options).compile({ a: 'required' })['~standard'];
  expect(validate({ a: ' x ' })).toEqual({ value: { a: 'x' } });
  expect(validate({})).toEqual({ issues: [{ message: 'Fill a in', path: ['a'] }] });
});
