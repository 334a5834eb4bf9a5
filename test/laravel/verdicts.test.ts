import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RuleParameterError, rule, Validator } from '../../src';
import { laravel } from '../../src/laravel';
import { LARAVEL_NAMES } from '../../src/laravel/names';
import { printFloat } from '../../src/laravel/php';
import { builtInRules } from '../../src/rules/built-in';
import { everyRule, services } from '../every-rule';
import { inBothEngines } from './engines';

const NEARLY_435 = 4.35 * 100;

inBothEngines('laravel()', (create) => {
  test.each([
    ['max:5', [90210, -1234, 0.1 + 0.2, true, false], [415555, 1.23456, 1e-5]],
    ['size:1', [7, true, 'a'], [10, false]],
    ['numeric|max:0.3', [0.1 + 0.2, '0.3'], [0.3000000000001, '0.30000000000000004']],
    ['numeric|max:999999999999999', [999999999999999], [999999999999998.9]],
    ['numeric|min:3', ['1e1000'], ['1e1001']],
    ['gt:0.3', [0.31, '1e1000'], [0.1 + 0.2, true, '1e1001']],
    ['integer', [NEARLY_435, '5'], [2.5, true, 1e21]],
    ['integer:strict', [5], [NEARLY_435, '5']],
    ['decimal:0,2', [0.1 + 0.2, 1.1 * 3], [1.005, '0.30000000000000004']],
    ['decimal:0,9', [0.0001], [0.00001]],
    ['multiple_of:0.01', [0.1 + 0.2, NEARLY_435], [0.001]],
    ['digits:3', [NEARLY_435], [true]],
    ['regex:/^0\\.3$/', [0.1 + 0.2], [0.31]],
    ['in:0,1', [0, '1', true], [false, '1.0', null]],
    ['in:true,false', ['true'], [true, false]],
    ['array|in:0,1', [[true, 0], { a: '1' }], [[false], [[1]]]],
    ['not_in:0,true,0.3', [false, true, null], [0, 'true', 0.1 + 0.2]],
    ['not:max:2', [100], [99]],
    ['json', ['true'], [true]],
    ['email', ['admin@localhost', ' jo@example.com '], ['jo@']],
    ['url', ['aaa://a.example', 'Z39.50r://a.example'], ['zoommtg://a.example', 'mailto:jo@example.com']],
    ['url', [], ['javascript://a.example/%0Aalert(1)', 'data://a.example', 'vbscript://a.example']],
    ['url:https', ['https://a.example'], ['aaa://a.example']],
    [[rule.password().min(3)], ['abc'], ['ab', 1234]],
  ])('%s passes %j and fails %j', (rules, passing, failing) => {
    const schema = create().compile({ x: rules });
    expect([...passing, ...failing].filter((x) => schema.passes({ x }))).toEqual(passing);
  });

  test.each([
    ['string:255', 'a'.repeat(300), 5],
    ['required:x|nullable:y|bail:z', 'a', null],
    ['integer:min:0', '-3', 2.5],
    ['int:5', '3', 'a'],
    ['numeric:gt:0', '-3', 'a'],
    ['boolean:loose', '1', 'yes'],
    ['max:5,array', 'abcde', 'abcdef'],
    ['alpha:3', 'Ünïcode', '1'],
    ['date:Y-m-d', '2030-03-15T10:00:00Z', '15/03/2030'],
    ['email:best', 'jo@localhost', 'jo'],
    ['email:best,filter', 'jo@example.com', 'jo@localhost'],
    ['uuid:4,5', '00000000-0000-0000-0000-000000000000', 'a'],
  ])('%s ignores what Laravel ignores', (rules, passing, failing) => {
    const schema = create().compile({ x: rules });
    expect([schema.passes({ x: passing }), schema.passes({ x: failing })]).toEqual([true, false]);
  });

  test.each([
    ['y,1', undefined, [1, '1', '1.0', '+1'], [true, 'true', 0, [1], null, undefined]],
    ['y,0', 'boolean', [0, '0'], [false, 1]],
    ['y,true', undefined, [true, 'true'], [1, '1', false]],
    ['y,true', 'bool', [true, 'true'], [1, '1']],
    ['y,true', 'boolean', [true, 1, '1', 'false', ['a']], [false, 0, '0', [], null]],
    ['y,false', 'boolean', [false, 0, '0', []], [true, 'false', null]],
    ['y,null', undefined, [null, '', 'null'], [undefined, 0, false]],
  ])('required_if:%s, where y has %s, holds for %j and not for %j', (parameters, rules, matching, others) => {
    const schema = create().compile({ x: `required_if:${parameters}`, ...(rules && { y: rules }) });
    expect([...matching, ...others].filter((y) => schema.validate({ y }).errors().has('x'))).toEqual(matching);
  });

  test('a condition under a wildcard finds the rules of its own row', () => {
    const schema = create().compile({ 'a.*.on': 'boolean', 'a.*.x': 'exclude_if:a.*.on,false|required' });
    expect(
      schema
        .validate({ a: [{ on: '0' }, { on: 1 }] })
        .errors()
        .keys(),
    ).toEqual(['a.1.x']);
  });

  test.each([
    [true, false, true],
    [true, true, false],
    [1, false, false],
    [true, 0, false],
    [0.1 + 0.2, 0.3, false],
    [0.4, 0.1 + 0.2, true],
    ['abc', 'ab', true],
  ])('%j gt %j is %j', (x, y, passes) => {
    expect(create().compile({ x: 'gt:y' }).passes({ x, y })).toBe(passes);
  });

  test('parse converts as the inferred types promise', () => {
    const rules = {
      a: 'integer:min:0',
      b: 'digits:3',
      c: 'decimal:0,2',
      d: 'in:true,1',
      e: 'array|in:1',
      f: 'date:d/m/Y',
    };
    const data = { a: NEARLY_435, b: NEARLY_435, c: 0.1 + 0.2, d: true, e: [true], f: '01/02/2030' };
    expect(create().compile(rules).parse(data)).toStrictEqual({
      ...{ a: 435, b: '435', c: 0.1 + 0.2, d: '1', e: [true] },
      f: new Date('2030-01-02'),
    });
  });

  test('a message speaks of what was measured', () => {
    const messages = { max: { string: ':max characters', numeric: ':max at most', array: ':max items' } };
    const schema = create({ messages }).compile({ a: 'max:2,x', b: 'integer|max:2', c: 'max:0', d: 'max:0' });
    expect(
      schema
        .validate({ a: 100, b: 100, c: true, d: [1] })
        .errors()
        .all(),
    ).toEqual(['2 characters', '2 at most', '0 characters', '0 items']);
  });

  test('tidying is on unless it is turned off', () => {
    const tidied = (options) =>
      create(options).compile({ a: 'string', b: 'nullable|string' }).parse({ a: ' x ', b: '' });
    expect(tidied({ trimStrings: undefined })).toEqual({ a: 'x', b: null });
    expect(tidied({ trimStrings: false, emptyToNull: false })).toEqual({ a: ' x ', b: '' });
  });
});

test.each([
  [0.1 + 0.2, '0.3'],
  [NEARLY_435, '435'],
  [0.0001, '0.0001'],
  [-0.00001, '-1.0E-5'],
  [1.5e-7, '1.5E-7'],
  [123456789012345.6, '1.2345678901235E+14'],
  [1e21, '1.0E+21'],
])('PHP prints %d as %s', (number, text) => {
  expect(printFloat(number)).toBe(text);
});

test('a fast path passes nothing that its rule refuses', () => {
  const limit = fc.constantFrom(0, 1, 3, 0.3, 435, 999999999999999, 0.30000000000000004, 0.9999999999999999);
  const size = fc.tuple(fc.constantFrom('min', 'max', 'size'), limit).map((parts) => parts.join(':'));
  const type = fc.constantFrom('bail', 'numeric', 'integer', 'string', 'boolean', 'in:1,0.3');
  const near = fc.tuple(limit, fc.constantFrom(0, 1e-16, -1e-16, 2e-16, -2e-16)).map(([at, by]) => at + at * by);
  const value = fc.oneof(near, near.map(String), fc.boolean());
  const validator = laravel();
  fc.assert(
    fc.property(type, size, value, (first, second, x) => {
      // `not` asks the rule itself, and never its guard.
      expect(validator.check(x, [first, `not:not:${second}`])).toBe(validator.check(x, [first, second]));
    }),
  );
});

test.each(everyRule.filter((one) => !/^(?:boolean:loose|date:Y)$/.test(one)))(
  '%s fails with the message that it has in new Validator()',
  async (one) => {
    const issuesIn = async (validator, x) =>
      (await validator.validateAsync({ x, y: '2' }, { x: [one] })).errors().issues();
    for (const x of [undefined, '-x y-', ['x', 'y', 'z']]) {
      expect(await issuesIn(laravel(services), x)).toEqual(await issuesIn(new Validator(services), x));
    }
  },
);

test('an ignored parameter does not change the plural', () => {
  expect(laravel().make({ x: 'ab' }, { x: 'max:1,2' }).errors().first()).toMatch(/1 character\b/);
});

test.each([
  ['max', 'Write "max:<max>"'],
  ['between:1', 'Write "between:<min>,<max>"'],
  ['max:many', 'is not a number'],
  ['uuid:42', 'is no UUID version'],
])('%s is still a bad rule', (rules, fix) => {
  expect(() => laravel().compile({ x: rules })).toThrow(RuleParameterError);
  expect(() => laravel().compile({ x: rules })).toThrow(fix);
});

test('new Validator() keeps its meanings', () => {
  laravel().check(90210, 'max:5');
  expect([new Validator().check(90210, 'max:5'), new Validator().check('jo@localhost', 'email')]).toEqual([
    false,
    false,
  ]);
});

test("each of Laravel's names is a built-in rule", () => {
  expect(LARAVEL_NAMES.filter((name) => !builtInRules[name])).toEqual([]);
});
