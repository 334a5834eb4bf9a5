import { describe, expect, test } from 'vitest';
import * as rulepipe from '../src';
import { engines } from './engines';
import { deepFreeze, errorsOf, testErrors, testOutput } from './rules/tables';

const { RulepipeError, Validation, Validator, ...exported } = rulepipe;

const extra = { a: 1, z: 1, rows: [{ id: 1, z: 1 }], free: { z: 1 } };
const declared = { a: 'integer', 'rows.*.id': 'integer', free: 'object' };

testOutput('unknownKeys', [
  [declared, extra, { a: 1, rows: [{ id: 1 }], free: { z: 1 } }],
  [declared, extra, extra, { unknownKeys: 'keep' }],
  [{ pin: 'confirmed' }, { pin: 1, pin_confirmation: 1, gone: undefined }, { pin: 1 }, { unknownKeys: 'reject' }],
]);

testErrors(
  'unknownKeys: reject',
  [
    [declared, extra, ['rows.0.z:unknown_key', 'z:unknown_key']],
    [{ a: 'required', b: 'required' }, { z: 1 }, ['a:required', 'b:required', 'z:unknown_key']],
    [{ 'a.0': 'integer' }, { a: [1, 2] }, ['a.1:unknown_key']],
    [{ a: 'exclude', pin: 'confirmed:again' }, { a: 1, pin: 1, again: 1 }, []],
    [
      { 'a.pin': 'confirmed:again' },
      { a: { pin: 1, again: 1 }, again: 1 },
      ['a.again:unknown_key', 'again:unknown_key'],
    ],
  ].map((row) => [...row, { unknownKeys: 'reject' }]),
);

const passwords = { password: ' a ', password_confirmation: ' a ', current_password: ' a ' };
const both = { trimStrings: true, emptyToNull: true };

testOutput('trimStrings and emptyToNull', [
  [
    { a: 'size:1', b: 'array' },
    { a: ' a ', b: [{ c: ' c' }, 1] },
    { a: 'a', b: [{ c: 'c' }, 1] },
    { trimStrings: true },
  ],
  [{ '*': 'string' }, passwords, passwords, { trimStrings: true }],
  [{ '*': 'nullable|string' }, { a: '', b: ' ' }, { a: null, b: ' ' }, { emptyToNull: true }],
  [{ '*': 'nullable|string' }, { a: '', b: ' ' }, { a: null, b: null }, both],
  [{ a: 'same:b' }, { a: 'x ', b: ' x' }, { a: 'x' }, both],
  [{ a: 'date' }, { a: new Date(0) }, { a: new Date(0) }, both],
  [{ a: 'string' }, new URLSearchParams('a=+x'), { a: 'x' }, both],
]);

testErrors('stopping', [
  [{ a: 'string' }, { a: '' }, ['a:string'], { emptyToNull: true }],
  [{ a: 'ip|min:5', b: 'required' }, { a: 'x' }, ['a:ip', 'a:min'], { stopOnFirstFailure: true }],
  [{ 'a.*': 'string' }, { a: ['x', 1, 2] }, ['a.1:string'], { stopOnFirstFailure: true }],
  [{ 'a.x': 'string', b: 'required', 'a.y': 'required' }, {}, ['a.y:required'], { stopOnFirstFailure: true }],
  [{ '*': 'ip|min:5' }, ['x', 'x'], ['0:ip', '0:min', '1:ip'], { maxErrors: 3 }],
]);

describe.each(engines)('$engine', ({ createValidator }) => {
  test('make does not run, and validate does not throw on bad data', () => {
    let calls = 0;
    const rules = { a: [() => ++calls < 0] };
    const validator = createValidator();
    expect([validator.make({ a: 1 }, rules) instanceof Validation, calls]).toEqual([true, 0]);
    const validation = validator.validate({ a: 1 }, rules, { a: ':attribute!' }, { a: 'name' });
    expect([calls, validation.errors().all()]).toEqual([1, ['name!']]);
  });

  test('check judges one value', () => {
    const validator = createValidator();
    const point = validator.compile({ x: 'required' });
    expect([
      validator.check(5, 'min:5'),
      validator.check(undefined, 'min:5'),
      validator.check({ x: 1 }, point),
    ]).toEqual([true, true, true]);
    expect([validator.check(4, 'min:5'), validator.check(undefined, ['required']), validator.check({}, point)]).toEqual(
      [false, false, false],
    );
  });

  test.each([
    [1001, 1000, true],
    [999, 999, false],
  ])('%i bad rows give %i errors', (rows, count, truncated) => {
    const errors = createValidator().make(Array(rows).fill(1), { '*': 'string' }).errors();
    expect([errors.count(), errors.truncated]).toEqual([count, truncated]);
  });

  test('setters chain, and reach no other validator', () => {
    const validator = createValidator();
    const chained = validator
      .addLanguage('de', { required: ':Attribute fehlt.' })
      .setLocale('de')
      .setMessage('b', 'B!')
      .setMessages({ c: 'C!' })
      .setAlias('a', 'Name')
      .setAliases({ d: 'Ort' });
    const rules = { a: 'required', b: 'required', c: 'required', d: 'required' };
    expect(chained).toBe(validator);
    expect(validator.make({}, rules).errors().all()).toEqual(['Name fehlt.', 'B!', 'C!', 'Ort fehlt.']);
    expect(createValidator().make({}, rules).errors().first()).toBe('A is required.');
  });

  test('rules that were changed are read again', () => {
    const validator = createValidator();
    const rules = { a: ['string'] };
    expect(validator.make({ a: 'x' }, rules).passes()).toBe(true);
    rules.a.push('min:2');
    expect(validator.make({ a: 'x' }, rules).passes()).toBe(false);
  });

  test('rules may be frozen, or the members of an instance', () => {
    const rules = new (class {
      a = [['in', 'x']];
    })();
    expect(errorsOf(createValidator().make({ a: 'y' }, deepFreeze(rules)).errors())).toEqual(['a:in']);
  });

  test('tidying keeps a cycle', () => {
    const node = { text: ' a ' };
    node.self = node;
    const output = createValidator(both).make({ node }, { node: 'object' }).validated();
    expect([output.node.self.self.text, node.text]).toEqual(['a', ' a ']);
  });
});

test('make gives the same answers before and after a rule set has recurred', () => {
  const validator = new Validator();
  const answers = Array.from({ length: 40 }, () => validator.make({ a: [1] }, { 'a.*': 'string' }).failed());
  expect(answers).toEqual(Array(40).fill({ 'a.0': { string: [] } }));
});

test.each([
  ['unknownKeys', 'drop'],
  ['timezone', 'Mars/Olympus'],
  ['now', new Date(0)],
  ['maxErrors', 0],
  ['maxErrors', 1.5],
  ['concurrency', NaN],
])('the option %s refuses %s', (name, value) => {
  expect(() => new Validator({ [name]: value })).toThrow(`"${name}" option must be`);
});

test.each([
  'RuleNotFoundError',
  'RuleParameterError',
  'RuleOverrideError',
  'AsyncRuleError',
  'LanguageError',
  'LimitError',
])('%s is a RulepipeError with its name', (name) => {
  const error = new exported[name]('text');
  expect([error instanceof RulepipeError, error instanceof Error, error.name]).toEqual([true, true, name]);
  expect(new RulepipeError('text')).not.toBeInstanceOf(exported[name]);
});

test("a user's subclass keeps the ordinary instanceof", () => {
  class Mine extends Validator {}
  expect([new Mine() instanceof Validator, new Mine() instanceof Mine]).toEqual([true, true]);
  expect([new Validator() instanceof Mine, null instanceof Validator]).toEqual([false, false]);
});
