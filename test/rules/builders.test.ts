import { describe, expect, test, vi } from 'vitest';
import { AsyncRuleError, defineRule, rule } from '../../src';
import { engines } from '../engines';
import { testErrors, testOutput, testValues } from './tables';

enum Level {
  Low,
  High,
}

enum Suit {
  Hearts = 'H',
  Spades = 'S',
}

class Money {}
class Euros extends Money {}

testValues('choices', [
  [[rule.in(['a,b', 'c|d', 1])], ['a,b', 'c|d', 1, '1'], ['a', 'c', '01', null, ['a,b']]],
  [[rule.in([1, 'a']).strict()], [1, 'a'], ['1', true]],
  [[rule.in([null, true])], [null, true, 'true'], ['null', false]],
  [[rule.in([])], [undefined], ['a', null]],
  [['array', rule.in([1, 2]).strict()], [[1, 2]], [[1, '2']]],
  [[rule.notIn([1, 'a'])], [2, 'b', null], [1, '1', 'a']],
  [[rule.notIn([1]).strict()], ['1'], [1]],
  [[rule.enum(Level)], [0, 1, '1'], ['Low', 2]],
  [[rule.enum(Level).strict()], [1], ['1']],
  [[rule.enum(Suit)], ['H', 'S'], ['Hearts', 'h']],
  [[rule.enum({ a: 'b', b: 1 })], ['b', 1], ['a']],
  [[rule.instanceOf(Money)], [new Money(), new Euros(), undefined], [{}, Money, null, 'Money']],
  [rule.instanceOf(Date), [new Date(0)], ['2024-01-01']],
]);

testValues('password', [
  [[rule.password()], ['12345678', undefined], ['1234567', 12345678, Array(8).fill('a')]],
  [[rule.password().min(2).max(3)], ['ab', '😀😀😀'], ['a', 'abcd']],
  [[rule.password().min(1).letters()], ['1é'], ['12', 5]],
  [[rule.password().min(1).mixedCase()], ['aB', 'éÉ'], ['ab', 'AB']],
  [[rule.password().min(1).numbers()], ['a1'], ['ab']],
  [[rule.password().min(1).symbols()], ['a!', 'a€', 'a b'], ['a1']],
]);

const isEven = defineRule({ create: () => (value) => value % 2 === 0 });

testValues('anyOf', [
  [[rule.anyOf(['email', 'integer|min:5'])], ['jo@example.com', 5, undefined], ['jo', 4, null]],
  [
    ['required', rule.anyOf([['string', /^a/], rule.in([1]), isEven])],
    ['ab', 1, 2],
    ['b', 3, undefined],
  ],
  [[rule.anyOf([{ a: 'required' }, { b: 'required|integer' }])], [{ a: 1 }, { b: 1 }], [{ b: 'x' }, {}, 'a']],
]);

testOutput('anyOf gives the output of the first option that passes', [
  [{ x: [rule.anyOf([{ a: 'required' }, { b: 'required|trim' }])] }, { x: { b: ' b', c: 1 } }, { x: { b: 'b' } }],
  [(v) => ({ x: [rule.anyOf(['string', v.compile({ a: 'default:1' })])] }), { x: { c: 1 } }, { x: { a: '1' } }],
]);

const isCompany = (data) => data.kind === 'company';

testErrors('conditions', [
  [{ x: [rule.when(true, 'required', 'integer')] }, {}, ['x:required']],
  [{ x: [rule.when(false, 'required', 'integer')] }, { x: 'a' }, ['x:integer']],
  [{ x: [rule.when(false, 'required')] }, {}, []],
  [{ x: [rule.when(isCompany, ['integer', 'min:5'], 'email')] }, { kind: 'company', x: '4' }, ['x:min']],
  [{ x: [rule.when(isCompany, 'integer', 'email')] }, { x: 4 }, ['x:email']],
  [{ x: [rule.when(isCompany, 'nullable'), 'string'] }, { kind: 'company', x: null }, []],
  [{ x: [rule.when(isCompany, 'integer'), 'max:5'] }, { x: '100' }, []],
  [
    { x: [rule.when(isCompany, [rule.when((data) => data.big, 'required')])] },
    { kind: 'company', big: 1 },
    ['x:required'],
  ],
  [
    { 'rows.*.vat': [rule.requiredIf((_, row) => isCompany(row))] },
    { rows: [{ kind: 'person' }, { kind: 'company' }] },
    ['rows.1.vat:required'],
  ],
  [{ 'buyer.vat': [rule.requiredIf((_, row) => isCompany(row))] }, {}, []],
  [{ x: [rule.requiredIf(true)], y: [rule.requiredIf(false)] }, {}, ['x:required']],
  [
    { x: [rule.prohibitedIf(isCompany)], y: [rule.prohibitedIf(false)] },
    { kind: 'company', x: 1, y: 1 },
    ['x:prohibited'],
  ],
  [{ kind: 'default:company', x: [rule.requiredIf(isCompany)] }, {}, ['x:required']],
]);

testOutput('conditions and the output', [
  [{ x: [rule.excludeIf(true), 'integer'], y: [rule.excludeIf(isCompany)] }, { x: 'a', y: 1 }, { y: 1 }],
  [{ x: [rule.excludeIf(isCompany), 'integer'] }, { kind: 'company', x: 'a' }, {}],
  [{ x: [rule.when(isCompany, 'default:a')] }, { kind: 'company' }, { x: 'a' }],
  [{ kind: 'default:company', x: [rule.when(isCompany, 'default:a')] }, {}, { kind: 'company', x: 'a' }],
  [{ x: [rule.default(0)], y: [rule.default(null)], z: [rule.default([1])] }, { x: '' }, { x: 0, y: null, z: [1] }],
  [{ x: [rule.default({})], 'x.a': 'default:1' }, {}, { x: { a: '1' } }],
]);

testErrors('the names that errors carry', [
  [
    {
      a: [rule.in([1])],
      b: [rule.notIn([2])],
      c: [rule.enum(Suit)],
      d: [rule.instanceOf(Money)],
      e: [rule.anyOf(['ip'])],
    },
    { a: 2, b: 2, c: 2, d: 2, e: 2 },
    ['a:in', 'b:not_in', 'c:enum', 'd:instance_of', 'e:any_of'],
  ],
  [
    { x: [rule.password().letters().mixedCase().numbers().symbols()] },
    { x: '\u0301' },
    ['x:min', 'x:password.mixed', 'x:password.letters', 'x:password.symbols', 'x:password.numbers'],
  ],
]);

describe.each(engines)('$engine', ({ createValidator }) => {
  test('a default function is called for each empty value, and for no other', () => {
    let next = 0;
    const schema = createValidator().compile({ 'x.*.id': [rule.default(() => ++next)] });
    expect(schema.parse({ x: [{}, { id: 9 }, {}] })).toEqual({ x: [{ id: 1 }, { id: 9 }, { id: 2 }] });
  });

  test('changing a default in one output does not reach the next', () => {
    const schema = createValidator().compile({ x: [rule.default({ tags: [] })] });
    schema.parse({}).x.tags.push('first');
    expect(schema.parse({})).toEqual({ x: { tags: [] } });
  });

  test('changing a default date in one output does not reach the next', () => {
    const schema = createValidator().compile({ x: [rule.default(new Date(0))] });
    schema.parse({}).x.setTime(1);
    expect(schema.parse({})).toEqual({ x: new Date(0) });
  });

  test('builders never change', () => {
    const values = [1];
    const [choice, password] = [rule.in(values), rule.password()];
    values.push(2);
    choice.strict();
    password.min(20).numbers();
    const validator = createValidator();
    expect([validator.check('1', choice), validator.check(2, choice), validator.check('abcdefgh', password)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('an empty list of choices is worded as a sentence', () => {
    const validation = createValidator().make({ x: 'a' }, { x: [rule.in([])] });
    expect(validation.errors().first()).toMatch(/^X .*\w\.$/);
  });

  test('a condition that returns a promise throws', () => {
    const validation = createValidator().make({}, { x: [rule.requiredIf(() => Promise.reject(new Error('late')))] });
    expect(() => validation.validate()).toThrow(AsyncRuleError);
  });

  test('uncompromised asks only about a password that passed the rest', async () => {
    const isCompromised = vi.fn(async (password) => password === 'password1');
    const rules = { '*': [rule.password().uncompromised()] };
    const validation = await createValidator({ isCompromised }).validateAsync(
      ['short', 'password1', 'rarely used'],
      rules,
    );
    expect(validation.failed()).toEqual({ 0: { min: ['8'] }, 1: { 'password.uncompromised': [] } });
    expect(isCompromised).toHaveBeenCalledTimes(2);
  });
});
