import { describe, expect, test } from 'vitest';
import { rule, Schema, Validation, Validator } from '../../src';
import * as builders from '../../src/builders';
import {
  asyncRules,
  createValidator,
  defineRule,
  ErrorBag,
  forms,
  nestedSchemas,
  Rule,
  RuleNotFoundError,
  RuleOverrideError,
  schemaTools,
  tidying,
  unknownKeys,
  ValidationError,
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

describe.each([
  [
    'after',
    (validation) =>
      validation
        .after((done) => done.errors().add('b', 'No.'))
        .errors()
        .all(),
  ],
  ['sometimes', (validation) => validation.sometimes('c', 'required', () => true).failed()],
  ['addRules', (validation) => validation.addRules('c', 'required').failed()],
  ['withData', (validation) => validation.withData({}).failed()],
  ['stopOnFirstFailure', (validation) => validation.stopOnFirstFailure().passes()],
  ['setMeta', (validation) => validation.setMeta({}).passes()],
  ['validated with a key', (validation) => validation.validated('a')],
  ['getValue', (validation) => validation.getValue('a')],
  ...['getData', 'getValidData', 'getInvalidData', 'getValidatedData'].map((name) => [name, (one) => one[name]()]),
])('validationTools, for %s', (_, use) => {
  const make = (validator) => validator.make({ a: 1, b: 2 }, { a: 'required' });

  test('is asked for', () => {
    expect(() => use(make(createValidator([r.required])))).toThrow(importing('validationTools'));
  });

  test('answers as the full validator does', () => {
    expect(use(make(createValidator([r.required, validationTools])))).toEqual(use(make(new Validator())));
  });
});

test.each([
  [Validation, (validator) => validator.make({}, {})],
  [Schema, (validator) => validator.compile({})],
])('no public method of %o is simply absent', (whole, make) => {
  const internal = [
    'constructor',
    'replan',
    'reset',
    'compileAdded',
    'abandonResult',
    'failedPaths',
    'declare',
    'derive',
    'makeWhole',
  ];
  const methods = Object.getOwnPropertyNames(whole.prototype).filter(
    (name) => !internal.includes(name) && !name.startsWith('_'),
  );
  const small = make(createValidator([]));
  expect(methods.length).toBeGreaterThan(5);
  expect(methods.filter((name) => !(name in small))).toEqual([]);
});

describe.each([
  ['tidying', tidying, (validator) => validator.compile({ a: 'required' }, { trimStrings: true })],
  ['tidying', tidying, (validator) => validator.compile({ a: 'required' }, { emptyToNull: true })],
  ['unknownKeys', unknownKeys, (validator) => validator.compile({ a: 'required' }, { unknownKeys: 'reject' })],
  ['nestedSchemas', nestedSchemas, (validator) => validator.compile({ b: validator.compile({ c: 'required' }) })],
  [
    'tidying',
    tidying,
    (validator) => validator.compile({ b: rule.anyOf([new Validator({ trimStrings: true }).compile({ c: '' })]) }),
  ],
])('%s, case %#', (name, part, compile) => {
  test('is asked for when the rules are read', () => {
    expect(() => compile(createValidator([r.required]))).toThrow(importing(name));
  });

  test('answers as the full validator does', () => {
    const outcome = (validator) => JSON.stringify(compile(validator).safeParse({ a: ' x ', b: { c: ' y ' } }));
    expect(outcome(createValidator([r.required, part]))).toBe(outcome(new Validator()));
  });
});

test('a FileList asks for forms, since its rules might otherwise not see its files', () => {
  const list = Object.assign([new File(['a'], 'a.txt')].values(), { length: 1 });
  Object.defineProperty(list, Symbol.toStringTag, { value: 'FileList' });
  const errorsWith = (...parts) =>
    createValidator([r.string, ...parts])
      .make({ list }, { 'list.*': 'string' })
      .errors();
  expect(errorsWith).toThrow(importing('forms'));
  expect(errorsWith(forms).keys()).toEqual(['list.0']);
});

describe('what needs no part', () => {
  test('a custom rule brings what its members need', () => {
    class Upper extends Rule {
      name = 'upper';
      check = (value) => value === 'A';
      modifyValue = (value) => value.toUpperCase();
      convert = (value) => [value];
    }
    const validator = createValidator([new Upper(), r.trim]).extend('short', (value) => value.length < 2);
    expect(validator.compile({ a: ['trim|upper|short', /^A$/] }).parse({ a: ' a ' })).toEqual({ a: ['A'] });
  });

  test('another spelling comes with its rule', () => {
    expect(createValidator([r.integer]).make({ a: 'x' }, { a: 'int' }).failed()).toEqual({ a: { integer: [] } });
  });

  test('its errors and schemas are of the exported classes', () => {
    const schema = createValidator([r.required]).compile({ a: 'required' });
    expect([schema instanceof Schema, schema.validate({}).errors() instanceof ErrorBag]).toEqual([true, true]);
    expect(() => schema.parse({})).toThrow(ValidationError);
  });

  test('a listed rule cannot be replaced', () => {
    expect(() => createValidator([r.email]).extend('email', /@/)).toThrow(RuleOverrideError);
  });

  test.each([{ timezone: 'Mars/Base' }, { now: new Date() }])('%o throws when a date rule is read', (options) => {
    for (const rules of ['date', 'date_format:Y', 'after:today'])
      expect(() => createValidator([r.date, r.date_format, r.after], options).compile({ a: rules })).toThrow(
        'option must be',
      );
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
