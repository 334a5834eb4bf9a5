import { describe, expect, test, vi } from 'vitest';
import { defineRule, Rule, RuleOverrideError, RuleParameterError, RulepipeError } from '../../src';
import { engines } from '../engines';
import { deepFreeze, errorsOf, testErrors, testOutput, testValues } from './tables';

class DivisibleBy extends Rule {
  message = ':Attribute must be divisible by :divisor.';
  fillableParams = ['divisor'];
  check(value, context) {
    return Number(value) % Number(context.parameter('divisor')) === 0;
  }
}

class Above extends Rule {
  name = 'above';
  #limit;
  constructor(limit) {
    super();
    this.#limit = limit;
  }
  check(value) {
    return value > this.#limit;
  }
}

const ruleWith = (members) => Object.assign(new (class extends Rule {})(), { check: () => true, ...members });
const never = () => false;
const upperCase = ruleWith({ modifyValue: (value) => value.toUpperCase() });

testValues('each form in a list of rules', [
  [[(value) => value === 1], [1, undefined, ' '], [2, null]],
  [(value) => value === 1 || 'Not one.', [1], [2]],
  [['nullable', new Above(5)], [6, null], [5]],
  [[defineRule({ create: () => (value) => value === 1 })], [1], [2]],
  [[defineRule({ implicit: true, create: () => (value) => value === 1 })], [1], [undefined, '']],
]);

testErrors('names and order', [
  [
    {
      x: [
        function named() {
          return false;
        },
        new Above(5),
        ruleWith({ check: never }),
      ],
    },
    { x: 1 },
    ['x:callback', 'x:above', 'x:callback'],
  ],
  [{ x: [defineRule({ name: 'odd', create: () => never })] }, { x: 1 }, ['x:odd']],
  [{ x: [ruleWith({ implicit: true, check: never }), 'required'] }, {}, ['x:callback']],
  [{ x: ['bail', never, 'string'] }, { x: 1 }, ['x:callback']],
  [{ x: ['uppercase', upperCase, 'lowercase'] }, { x: 'a' }, ['x:uppercase', 'x:lowercase']],
]);

testOutput('modifyValue', [
  [{ 'x.*': [upperCase, 'in:A,B'] }, { x: ['a', 'b'] }, { x: ['A', 'B'] }],
  [{ x: [upperCase] }, {}, {}],
  [{ x: [ruleWith({ implicit: true, modifyValue: (value) => value ?? 1 }), 'required'] }, {}, { x: 1 }],
  [{ x: ['nullable', ruleWith({ modifyValue: () => null, check: never }), 'string'] }, { x: 'n/a' }, { x: null }],
  [{ x: [defineRule({ modifyValue: Math.round, create: () => Number.isInteger })] }, { x: 1.4 }, { x: 1 }],
]);

describe.each(engines)('$engine', ({ createValidator }) => {
  const messagesOf = (validator, x, rules) => validator.make({ x }, { x: rules }).errors().all();

  test('a registered Rule takes parameters, under either spelling', () => {
    const validator = createValidator().addValidator('divisible_by', new DivisibleBy());
    const validation = validator.make({ a: 12, b: 12 }, { a: 'divisible_by:6', b: 'divisibleBy:5' });
    expect(validation.errors().toArray()).toEqual({ b: { divisible_by: 'B must be divisible by 5.' } });
    expect(validation.failed()).toEqual({ b: { divisible_by: ['5'] } });
  });

  test('defineRule reads its parameters once', () => {
    const create = vi.fn(
      ([min, ...tags]) =>
        (value) =>
          value.length >= Number(min) && tags.includes(value),
    );
    const definition = defineRule({ parameters: ['min', '...tags'], message: ':min, :tags', create });
    const schema = createValidator().addValidator('tag', definition).compile({ '*': 'tag:2,ab,c' });
    expect(schema.validate(['ab', 'c']).errors().toJSON()).toEqual({ 1: ['2, ab or c'] });
    expect(schema.passes(['ab'])).toBe(true);
    expect(create).toHaveBeenCalledTimes(1);
  });

  test.each([new RangeError('Give a prime.'), 'Give a prime.'])(
    'what create throws is a bad parameter: %s',
    (thrown) => {
      const create = () => {
        throw thrown;
      };
      const validator = createValidator().addValidator('prime', defineRule({ parameters: ['n'], create }));
      expect(() => validator.compile({ x: 'prime:4' })).toThrow('Field "x", rule "prime:4": Give a prime.');
      expect(() => validator.compile({ x: 'prime' })).toThrow('prime:<n>');
    },
  );

  test('extend takes a function or a pattern, and extendImplicit also sees absent values', () => {
    const validator = createValidator()
      .extend('is', (value, { parameters }) => parameters.includes(value), ':Attribute is not :param.')
      .extend('hex', /^[\da-f]+$/g)
      .extendImplicit('given', (value) => value !== undefined, 'Give :attribute.');
    expect(messagesOf(validator, 'c', 'is:a,b|hex|hex')).toEqual(['X is not a or b.']);
    expect(messagesOf(validator, 'z', 'hex')).toEqual(['X is not valid.']);
    expect(messagesOf(validator, undefined, 'is:a|given|required')).toEqual(['Give x.']);
  });

  test('not turns a custom rule round, and a message counts as failure', async () => {
    const validator = createValidator()
      .extend('one', (value) => value === 1 || 'Not one.')
      .extend('later', async (value) => value === 1)
      .extend('forgetful', () => undefined);
    expect([1, 2].map((value) => validator.check(value, 'not:one'))).toEqual([false, true]);
    expect((await validator.validateAsync([1, 2], { '*': 'not:later' })).errors().keys()).toEqual(['0']);
    expect(() => validator.check(1, 'not:forgetful')).toThrow('Return true, false or a message');
  });

  test('a replacer sees the template before the placeholders are filled', () => {
    const replacer = vi.fn((message, _key, _rule, [size]) => message.replace(':bytes', size * 1024));
    const validator = createValidator().replacer('fits', replacer).extend('fits', never, ':attribute > :bytes');
    expect(messagesOf(validator, 1, 'fits:2')).toEqual(['x > 2048']);
    expect(replacer).toHaveBeenCalledWith(':attribute > :bytes', 'x', 'fits', ['2']);
    expect(
      messagesOf(
        validator.replacer('int', (message) => `${message}!`),
        'a',
        'integer',
      ),
    ).toEqual(['X must be a whole number.!']);
  });

  test.each([[undefined], [null], [1], [0], [{}]])('returning %j throws', (result) => {
    const run = () => createValidator().validate({ x: 1 }, { x: [() => result] });
    expect(run).toThrow(RulepipeError);
    expect(run).toThrow(/"x".*"callback".*Return true, false or a message/);
  });

  test('what a rule throws reaches the caller', () => {
    const error = new Error('boom');
    const check = () => {
      throw error;
    };
    expect(() => createValidator().check(1, [check])).toThrow(error);
  });

  test('check is called once for each value, and never to try a blank', () => {
    const check = vi.fn((value) => value !== 2);
    const validation = createValidator().make({ x: { a: 1, b: 2, c: '' } }, { 'x.*': ['integer', check] });
    expect([validation.fails(), validation.errors().all().length, validation.getValidData()]).toEqual([
      true,
      1,
      { x: { a: 1 } },
    ]);
    expect(check.mock.calls.map(([value]) => value)).toEqual([1, 2]);
  });

  test('the context describes the value, and stays right after the walk has moved on', () => {
    const contexts = [];
    const data = deepFreeze({
      rows: [
        { a: 1, b: 'first' },
        { a: 2, b: 'second' },
      ],
    });
    const spy = ruleWith({ fillableParams: ['p', 'q', 'r'], check: (_, context) => contexts.push(context) > 0 });
    createValidator().addValidator('spy', spy).make(data, { 'rows.*.a': 'spy:1,2' }).setMeta({ user: 7 }).validate();
    const [first, second] = contexts;
    expect(first).toMatchObject({
      key: 'rows.0.a',
      path: ['rows', 0, 'a'],
      data,
      meta: { user: 7 },
      parameters: ['1', '2'],
    });
    expect(['q', 'r', 'unnamed'].map((name) => first.parameter(name))).toEqual(['2', undefined, undefined]);
    expect([
      first.getValue('rows.*.b'),
      second.getValue('rows.*.b'),
      second.getValue('rows.0.b'),
      first.getValue('no.such'),
    ]).toEqual(['first', 'second', 'first', undefined]);
  });

  test('inside a nested schema, the data is that value and the key is the full one', () => {
    const validator = createValidator();
    const inner = validator.compile({ a: [(_, { key, data, meta }) => JSON.stringify([key, data, meta])] });
    expect(messagesOf(validator, { a: 1 }, inner)).toEqual(['["x.a",{"a":1},{}]']);
  });

  test('setPlaceholder holds for one failure', () => {
    const check = (value, context) => {
      context.setPlaceholder('double', value * 2);
      context.setPlaceholder(':text', ':attribute');
      return false;
    };
    const schema = createValidator().compile({ x: [ruleWith({ check, message: ':double :text' })] });
    expect([1, 2].map((x) => schema.validate({ x }).errors().first())).toEqual(['2 :attribute', '4 :attribute']);
  });

  test('beforeValidate runs for each value before any rule', () => {
    const calls = [];
    const note = (text) => calls.push(text) > 0;
    const watcher = ruleWith({ beforeValidate: ({ key }) => note(`before ${key}`), check: (_, { key }) => note(key) });
    createValidator().validate({ a: 1, b: [1, 2] }, { a: [() => note('a')], 'b.*': [watcher] });
    expect(calls).toEqual(['before b.0', 'before b.1', 'a', 'b.0', 'b.1']);
  });

  test.each(['email', 'int', 'requiredIf', 'mine'])('the name %s is taken', (name) => {
    const validator = createValidator().extend('mine', never);
    expect(() => validator.addValidator(name, new Above(1))).toThrow(RuleOverrideError);
    expect(() => validator.extend(name, never)).toThrow('setValidator()');
    expect(() => validator.extendImplicit(name, never)).toThrow(RuleOverrideError);
    expect(validator.allowRuleOverride().addValidator(name, new Above(1)).check(2, name)).toBe(true);
  });

  test('setValidator replaces a rule for what is read afterwards, in that validator alone', () => {
    const validator = createValidator();
    const rules = { x: 'email' };
    const schema = validator.compile(rules);
    expect(errorsOf(validator.make({ x: 2 }, rules).errors())).toEqual(['x:email']);
    validator.setValidator('email', new Above(1));
    expect(validator.make({ x: 2 }, rules).passes()).toBe(true);
    expect([schema.passes({ x: 2 }), createValidator().check(2, 'email')]).toEqual([false, false]);
  });

  test.each([
    ['a name with a colon', (validator) => validator.extend('a:b', never)],
    ['no name', (validator) => validator.extend('', never)],
    ['a class', (validator) => validator.addValidator('a', Above)],
    ['nothing', (validator) => validator.setValidator('a', undefined)],
    ['text for extend', (validator) => validator.extend('a', 'required')],
    ['text for extendImplicit', (validator) => validator.extendImplicit('a', 'required')],
  ])('registering %s throws', (_, register) => {
    expect(() => register(createValidator())).toThrow(RuleParameterError);
  });

  test('a pattern keeps its lastIndex', () => {
    const pattern = Object.assign(/a/g, { lastIndex: 5 });
    expect([createValidator().check('a', [pattern]), pattern.lastIndex]).toEqual([true, 5]);
  });
});
