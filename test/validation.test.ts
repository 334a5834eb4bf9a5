import { describe, expect, test, vi } from 'vitest';
import { AsyncRuleError, RuleNotFoundError, RulepipeError, ValidationError } from '../src';
import { engines } from './engines';
import { deepFreeze, errorsOf, testRows } from './rules/tables';

testRows(
  'the fields that passed, that failed, and both',
  [
    [{ a: 'integer', b: 'integer' }, { a: '1', b: 'x', z: 1 }, { a: '1' }, { b: 'x' }, { a: '1', b: 'x' }],
    [{ a: 'required' }, {}, {}, { a: undefined }, { a: undefined }],
    [{ a: 'trim|integer', b: 'default:1' }, { a: ' x ' }, { b: '1' }, { a: 'x' }, { a: 'x', b: '1' }],
    [{ 'a.*': 'integer' }, { a: { x: 1, y: 'y' } }, { a: { x: 1 } }, { a: { y: 'y' } }, { a: { x: 1, y: 'y' } }],
    [{ '*': 'integer' }, ['x', 1], [undefined, 1], ['x'], ['x', 1]],
    [{ a: 'size:9', 'a.x': 'string' }, { a: { x: 1, z: 1 } }, {}, { a: { x: 1 } }, { a: { x: 1 } }],
    [{ 'a.x': 'required' }, {}, {}, { a: { x: undefined } }, { a: { x: undefined } }],
    [{ a: 'required' }, 'text', {}, {}, {}],
    [{ a: 'integer' }, { a: 1, z: 2 }, { a: 1 }, { z: 2 }, { a: 1, z: 2 }, { unknownKeys: 'reject' }],
    [{ '*': 'integer' }, { a: 1, b: 'x', c: 1 }, { a: 1 }, { b: 'x' }, { a: 1, b: 'x' }, { stopOnFirstFailure: true }],
    [{ '*': 'integer' }, { a: 1, b: 'x', c: 1 }, { a: 1 }, { b: 'x' }, { a: 1, b: 'x' }, { maxErrors: 1 }],
    [{ a: 'size:9', 'a.x': 'string' }, { a: { x: 1 } }, {}, { a: { x: 1 } }, { a: { x: 1 } }, { maxErrors: 1 }],
  ],
  (createValidator, [rules, data, valid, invalid, both, options]) => {
    const validation = createValidator(options).make(deepFreeze(data), rules);
    expect([validation.getValidData(), validation.getInvalidData(), validation.getValidatedData()]).toEqual([
      valid,
      invalid,
      both,
    ]);
    expect(Object.keys(validation.getInvalidData())).toEqual(Object.keys(invalid));
  },
);

describe.each(engines)('$engine', ({ createValidator }) => {
  const make = (data, rules) => createValidator().make(deepFreeze(data), rules);

  test.each(['passes', 'fails', 'errors', 'failed', 'validated', 'getValidData'])('%s runs first, once', (method) => {
    const check = vi.fn(() => true);
    const validation = make({ a: 1 }, { a: [check] });
    validation[method]();
    validation[method]();
    expect(check).toHaveBeenCalledTimes(1);
  });

  test('validate runs afresh', () => {
    const data = { a: 1 };
    const validation = createValidator().make(data, { a: 'string' });
    expect([validation.validate() === validation, validation.validate().errors().count()]).toEqual([true, 1]);
    data.a = 'text';
    expect([validation.fails(), validation.validate().fails(), validation.errors().count()]).toEqual([true, false, 0]);
  });

  test('failed gives the parameters', () => {
    expect(make({ a: 'x' }, { a: 'integer|between:2,3' }).failed()).toEqual({
      a: { integer: [], between: ['2', '3'] },
    });
  });

  test('validated converts nothing', () => {
    const data = { a: '1', b: '0', c: '2024-01-01' };
    expect(make(data, { a: 'integer', b: 'boolean', c: 'date' }).validated()).toEqual(data);
  });

  test('validated throws after a failure, with the errors', () => {
    const validation = make({}, { a: 'required' });
    expect(() => validation.validated()).toThrow(ValidationError);
    expect(() => validation.validated()).toThrow(RulepipeError);
    expect(() => validation.validated()).toThrow(
      expect.objectContaining({ name: 'ValidationError', errors: validation.errors() }),
    );
  });

  test('addRules adds to one field or several, for this validation alone', () => {
    const validator = createValidator();
    const rules = { a: 'integer' };
    const validation = validator
      .validate({ a: '1' }, rules)
      .addRules('a', 'min:5')
      .addRules(['b', 'c.d'], ['required']);
    expect(errorsOf(validation.errors())).toEqual(['a:min', 'b:required', 'c.d:required']);
    expect(validator.make({ a: '1' }, rules).passes()).toBe(true);
    expect(() => validation.addRules('a', 'requierd')).toThrow(RuleNotFoundError);
  });

  test('sometimes gets the data and the row', () => {
    const data = { strict: true, rows: [{ big: false }, { big: true }] };
    const validation = make(data, {}).sometimes(
      ['rows.*.a', 'rows.*.b'],
      'required',
      (all, row) => all.strict && row.big,
    );
    expect(errorsOf(validation.errors())).toEqual(['rows.1.a:required', 'rows.1.b:required']);
  });

  test('a field that only sometimes declares is output only when the condition holds', () => {
    const output = (holds) =>
      make({ a: 1, b: 2 }, { a: 'integer' })
        .sometimes(['a', 'b'], 'min:1', () => holds)
        .validated();
    expect([output(true), output(false)]).toEqual([{ a: 1, b: 2 }, { a: 1 }]);
  });

  test('hooks run in order after the rules, and may add errors', () => {
    const validation = make({ a: 1, b: 2 }, { a: 'string', b: 'integer' })
      .after((current) => current.errors().add('b', 'seen', `${current.errors().count()} before`))
      .after((current) => current.errors().add('c', `${current.errors().count()} before`));
    expect(validation.validate().validate().errors().all()).toEqual(['A must be text.', '1 before', '2 before']);
    expect([validation.getValidData(), validation.failed().b]).toEqual([{}, { seen: [] }]);
  });

  test('an error from a hook fails the validation', () => {
    const validation = make({}, {})
      .validate()
      .after((current) => current.errors().add('a', 'No.'));
    expect(() => validation.validated()).toThrow('No.');
  });

  test.each([
    ['throws', () => JSON.parse('{'), SyntaxError],
    ['is async', async () => {}, AsyncRuleError],
    ['returns a promise', () => Promise.reject(new Error('late')), AsyncRuleError],
  ])('nothing passes after a hook that %s', (_, hook, type) => {
    const validation = make({}, {}).after(hook);
    expect(() => validation.validate()).toThrow(type);
    expect(() => validation.passes()).toThrow(type);
  });

  test('withData keeps the whole set-up, and leaves the first validation alone', () => {
    const first = make({ a: 1 }, { a: [(value, { meta }) => value === meta.wanted] })
      .addRules('b', 'prohibited')
      .setMeta({ wanted: 1 })
      .setMessage('a', ':attribute!')
      .setAlias('a', 'name')
      .stopOnFirstFailure()
      .after((current) => current.fails() && current.errors().add('hook', 'Hook.'));
    const second = first.validate().withData({ a: 2, b: 1 });
    expect(second.errors().all()).toEqual(['name!', 'Hook.']);
    expect(second.stopOnFirstFailure(false).errors().keys()).toEqual(['a', 'b', 'hook']);
    expect(first.passes()).toBe(true);
  });

  test('getValue reads the data, and after a run its defaults', () => {
    const validation = make(new URLSearchParams('a[0][b]=1'), { c: 'default:2' });
    expect(['a.0.b', 'a.1.b', 'c'].map((path) => validation.getValue(path))).toEqual(['1', undefined, undefined]);
    expect(validation.validate().getValue('c')).toBe('2');
    expect([validation.getValue('a.*.b'), validation.getValue('z.*')]).toEqual([['1'], []]);
  });

  test('texts and the locale are set for one validation', () => {
    const validator = createValidator({ languages: { de: { required: ':Attribute fehlt.' } } });
    const [one, other] = [1, 2].map(() => validator.validate({}, { a: 'required' }));
    expect(one.setAlias('a', 'name').errors().first()).toBe('Name is required.');
    expect([one.setLocale('de').errors().first(), one.errors('en').first()]).toEqual([
      'Name fehlt.',
      'Name is required.',
    ]);
    expect([other.errors('de').first(), other.errors().first()]).toEqual(['A fehlt.', 'A is required.']);
  });
});
