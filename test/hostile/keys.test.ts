import { afterEach, describe, expect, test } from 'vitest';
import { ErrorBag, LimitError, RuleNotFoundError, Validator } from '../../src';

const KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'valueOf', 'length', 'then'];
const PRISTINE = [Object.prototype, Array.prototype, Function.prototype, Object];
const snapshot = () => PRISTINE.map((target) => Object.getOwnPropertyDescriptors(target));
const before = snapshot();

/** As JSON, which shows own keys only, and so tells a key named `__proto__` from a changed prototype. */
const expectJson = (actual, expected) => expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));

afterEach(() => {
  delete Object.prototype.injected;
  expect(snapshot().map(Object.entries)).toEqual(before.map(Object.entries));
});

describe.each([true, false])('with codegen %s', (codegen) => {
  const compile = (rules, options) => new Validator({ codegen }).compile(rules, options);

  describe.each(KEYS)('the key %s', (key) => {
    test('is absent unless the data has it', () => {
      const schema = compile({
        [key]: 'required',
        [`list.${key}`]: 'required',
        other: `required_with:${key}|required_if:${key},x`,
      });
      expect(schema.validate({ list: [] }).errors().keys()).toEqual([key, `list.${key}`]);
      expect(
        schema
          .validate(new (class Model {})())
          .errors()
          .has(key),
      ).toBe(true);
      expect(compile({ a: `required_array_keys:${key}` }).passes({ a: { b: 1 } })).toBe(false);
      expect(compile({ a: 'in:x' }).passes({ a: key })).toBe(false);
    });

    test.each([{}, { trimStrings: true }])('is data where it is given, with %j', (options) => {
      const data = { [key]: { injected: 1, [key]: 2 } };
      expectJson(compile({ [`${key}.injected`]: 'integer', [`${key}.${key}`]: 'integer' }, options).parse(data), data);
      expectJson(compile({ '*': 'object', '*.*': 'integer' }, options).validate(data).validated(), data);
      expectJson(compile({}, { ...options, unknownKeys: 'keep' }).parse(data), data);
      expect(
        compile({}, { ...options, unknownKeys: 'reject' })
          .validate(data)
          .errors()
          .keys(),
      ).toEqual([key]);
    });

    test('takes a default as an own key', () => {
      expectJson(compile({ [`${key}.injected`]: 'default:x' }).parse({}), { [key]: { injected: 'x' } });
    });

    test('is an own key in every output of a failure', () => {
      const data = { [key]: { injected: 'x', [key]: 1 } };
      const validation = compile({ '*.*': 'integer' }, { messages: { integer: 'No' } }).validate(data);
      const [errors, failed] = [validation.errors(), `${key}.injected`];
      expectJson(errors.firstOfAll(), { [key]: { injected: 'No' } });
      expectJson(errors.firstOfAll(undefined, true), { [failed]: 'No' });
      expectJson(validation.getValidData(), { [key]: { [key]: 1 } });
      expectJson(validation.getInvalidData(), { [key]: { injected: 'x' } });
      expectJson(validation.getValidatedData(), data);
      expectJson(ErrorBag.from(JSON.stringify(errors)).firstOfAll(), errors.firstOfAll());
    });

    test('is an ordinary error key and rule name', () => {
      const errors = new ErrorBag().add(key, key, 'No');
      expectJson(
        [errors, errors.toArray(), errors.firstOfAll()],
        [{ [key]: ['No'] }, { [key]: { [key]: 'No' } }, { [key]: 'No' }],
      );
      expect(new ErrorBag().add('a', 'No').has(key)).toBe(false);
      expect(() => compile({ a: key.replace('length', 'lengthy') })).toThrow(RuleNotFoundError);
    });

    test('is an ordinary name in a form', () => {
      const form = new URLSearchParams(`${key}[injected]=1&a[${key}][${key}][injected]=2&b[]=3&b[${key}]=4`);
      const expected = {
        [key]: { injected: '1' },
        a: { [key]: { [key]: { injected: '2' } } },
        b: { 0: '3', [key]: '4' },
      };
      expectJson(compile({}, { unknownKeys: 'keep' }).parse(form), expected);
    });

    test('is an ordinary key in messages, aliases and language files', () => {
      const errorsWith = (options) =>
        new Validator({ codegen, ...options })
          .make({}, { [key]: 'required' })
          .errors()
          .all();
      const file = `{"${key}":{"injected":"x"},"attributes":{"${key}":"it"},"custom":{"${key}":{"required":":attribute!"}}}`;
      expect(errorsWith({ messages: {}, aliases: {} })).toEqual([expect.stringMatching(/^[\w ]+ is required\.$/)]);
      expect(
        errorsWith({ messages: { [key]: { required: ':attribute :constructor' } }, aliases: { [key]: 'it' } }),
      ).toEqual(['it :constructor']);
      expect(errorsWith({ languages: { [key]: file }, locale: key })).toEqual(['it!']);
    });
  });

  test.each(['before', 'after'])('what is added to Object.prototype %s compiling is not data', (when) => {
    const pollute = () => Object.assign(Object.prototype, { injected: 'yes' });
    if (when === 'before') pollute();
    const schema = compile({
      injected: 'string',
      'rows.*.injected': 'string',
      a: 'required_if:injected,yes',
      empty: 'prohibited',
    });
    pollute();
    const [absent, given] = [schema.safeParse({ rows: [{}], empty: {} }), schema.safeParse({ injected: 'own' })];
    delete Object.prototype.injected;
    expect([absent.data, given.data]).toEqual([{ rows: [{}], empty: {} }, { injected: 'own' }]);
  });
});

describe('past a limit', () => {
  const validator = new Validator();

  test.each([
    ['form nesting', () => validator.validate(new URLSearchParams(`a${'[b]'.repeat(100_000)}=1`), {})],
    ['a list index', () => validator.validate(new URLSearchParams('a[4294967294]=1'), { a: 'list' })],
    ['the depth of a key', () => validator.make({}, { [`${'a.'.repeat(100_000)}a`]: 'string' })],
    ['rules inside rules', () => validator.make({}, { a: `${'not:'.repeat(100_000)}string` })],
  ])('%s is a LimitError', (_, run) => expect(run).toThrow(LimitError));

  test('schemas nested too deeply are a LimitError', () => {
    const quiet = new Validator({ codegen: false });
    const wrap = (depth) => Array.from({ length: depth }).reduce((inner) => quiet.compile({ a: inner }), 'string');
    expect(wrap(30).passes({})).toBe(true);
    expect(() => wrap(200)).toThrow(LimitError);
  });

  test('a large index anywhere else is a key, and makes no array', () => {
    const validation = validator.validate(new URLSearchParams('qty[999999999]=1&qty[]=2'), { 'qty.*': 'integer' });
    expect(validation.validated()).toEqual({ qty: { 999999999: '1', 1000000000: '2' } });
  });
});
