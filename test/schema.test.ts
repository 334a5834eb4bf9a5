import { describe, expect, test } from 'vitest';
import { ErrorBag, RuleParameterError, RulepipeError, rule, Schema, ValidationError } from '../src';
import { engines } from './engines';
import { deepFreeze, errorsOf, testErrors, testOutput, testRows } from './rules/tables';

testRows(
  'parse converts',
  [
    ['integer', ' +12 ', 12],
    ['integer', '-0', 0],
    ['integer', '9007199254740991', Number.MAX_SAFE_INTEGER],
    ['numeric', '1e3', 1000],
    ['numeric', '1e21', 1e21],
    ['numeric', 1.5, 1.5],
    ['decimal:2', '1.50', 1.5],
    ['decimal:1', 1.5, 1.5],
    ['string|numeric', '01234', '01234'],
    ['numeric|digits:5', '01234', '01234'],
    ['digits:2', 12, '12'],
    ['alpha_num', 1e21, '1000000000000000000000'],
    ['regex:/1/', 1, '1'],
    ['regex:/1/|integer', '1', 1],
    ['boolean', '0', false],
    ['boolean', 1, true],
    ['boolean:loose', 'Yes', true],
    ['accepted', 'on', true],
    ['declined', 'no', false],
    ['in:1,2', 1, '1'],
    ['in:true,false', true, 'true'],
    ['integer|in:1,2', '2', 2],
    ['array|in:a', ['a'], ['a']],
    [[rule.in([1, 2])], '2', 2],
    [[rule.enum({ Low: 0, 0: 'Low' })], '0', 0],
    [[rule.anyOf(['email', 'integer'])], '5', 5],
    ['date', '2024-03-15T10:00:00.123+01:00', new Date('2024-03-15T09:00:00.123Z')],
    ['date', '2024-03-15', new Date('2024-03-14T18:30:00Z'), { timezone: 'Asia/Kolkata' }],
    ['date', new Date(5), new Date(5)],
    ['date:d/m/Y', '01/02/2024', new Date('2024-02-01')],
    ['date_format:Y', 2024, '2024'],
    ['nullable|integer', '', null],
    ['nullable|date', null, null],
    ['integer|default:5', undefined, 5],
    ['min:1', '5', '5'],
  ],
  (createValidator, [rules, x, expected, options]) => {
    expect(createValidator(options).compile({ x: rules }).parse(deepFreeze({ x }))).toStrictEqual({ x: expected });
  },
);

testRows(
  'parse reports what it cannot convert, though the rules pass',
  [
    [{ x: 'integer' }, '9007199254740993', 'x:lossless'],
    [{ x: 'integer' }, 2 ** 60, 'x:lossless'],
    [{ x: 'numeric' }, '9007199254740993', 'x:lossless'],
    [{ x: 'numeric' }, '100000000000000000000000', 'x:lossless'],
    [{ 'x.*': 'numeric' }, ['1', '1e999'], 'x.1:lossless'],
    [{ x: 'array', 'x.*': 'integer' }, { a: 1 }, 'x:list'],
    [{ 'x.*': 'integer' }, { 0: 1 }, 'x:list'],
  ],
  (createValidator, [rules, x, error]) => {
    const schema = createValidator().compile(rules);
    expect([schema.passes({ x }), errorsOf(schema.safeParse({ x }).errors)]).toEqual([true, [error]]);
  },
);

const address = (validator, options) =>
  validator.compile({ city: 'required', zip: 'required_if:country,US', country: 'default:US' }, options);

testErrors('nested schemas', [
  [(v) => ({ home: address(v) }), {}, []],
  [(v) => ({ home: ['required', address(v)] }), {}, ['home:required']],
  [(v) => ({ home: ['nullable', address(v)] }), { home: null }, []],
  [(v) => ({ home: address(v) }), { home: null }, ['home:array']],
  [(v) => ({ home: address(v) }), { home: 'text' }, ['home:array']],
  [(v) => ({ home: address(v) }), { home: {}, country: 'DE' }, ['home.city:required', 'home.zip:required_if']],
  [
    (v) => ({ 'homes.*': address(v) }),
    { homes: [{ city: 'a', country: 'DE' }, { city: 'b' }] },
    ['homes.1.zip:required_if'],
  ],
  [(v) => ({ home: address(v), 'home.note': 'required' }), {}, ['home.note:required']],
  [
    (v) => ({ a: [v.compile({ x: 'required' }), v.compile({ y: 'required' })] }),
    { a: {} },
    ['a.x:required', 'a.y:required'],
  ],
  [
    (v) => ({ '*': v.compile({ 'n.*': 'distinct' }) }),
    [{ n: [1] }, { n: [1, 2, 2] }],
    ['1.n.1:distinct', '1.n.2:distinct'],
  ],
  [(v) => ({ '*': v.compile({ 'n.*.a': 'same:n.*.b' }) }), [{}, { n: [{ a: 1, b: 1 }, { a: 1 }] }], ['1.n.1.a:same']],
  [(v) => ({ a: v.compile({ b: v.compile({ c: 'required' }) }) }), { a: { b: {} } }, ['a.b.c:required']],
  [(v) => ({ a: v.compile({}, { unknownKeys: 'reject' }) }), { a: { z: 1 }, z: 1 }, ['a.z:unknown_key']],
]);

testOutput('the output of nested schemas', [
  [(v) => ({ home: address(v) }), {}, {}],
  [(v) => ({ home: address(v) }), { home: '' }, {}],
  [
    (v) => ({ home: address(v) }),
    { home: { city: 'a', zip: 1, z: 1 } },
    { home: { city: 'a', zip: 1, country: 'US' } },
  ],
  [
    (v) => ({ a: v.compile({ b: '' }, { trimStrings: true }), b: '' }),
    { a: { b: ' b' }, b: ' b' },
    { a: { b: 'b' }, b: ' b' },
  ],
]);

describe.each(engines)('$engine', ({ createValidator }) => {
  const makeOrder = () =>
    createValidator().compile({
      id: 'required|integer',
      status: 'default:new',
      buyer: 'required|object',
      'buyer.name': 'required',
      'buyer.email': 'required',
      'items.*.qty': 'required|integer',
    });
  const order = deepFreeze({ id: '1', buyer: { name: 'Jo', email: 'e' }, items: [{ qty: '2' }] });
  const failures = (schema, data) => errorsOf(schema.validate(data).errors());

  test('each way to run good data', () => {
    const schema = makeOrder();
    const data = { id: 1, status: 'new', buyer: order.buyer, items: [{ qty: 2 }] };
    expect(schema).toBeInstanceOf(Schema);
    expect([schema.passes(order), schema.parse(order)]).toEqual([true, data]);
    expect(schema.validate(order).validated()).toEqual({ ...order, status: 'new' });
    expect(schema.safeParse(order)).toStrictEqual({ success: true, data });
    expect(schema['~standard'].validate(order)).toStrictEqual({ value: data });
  });

  test('each way to run bad data', () => {
    const schema = makeOrder();
    const data = { ...order, items: [{}] };
    expect(schema.passes(data)).toBe(false);
    expect(() => schema.parse(data)).toThrow(ValidationError);
    expect(schema.safeParse(data)).toStrictEqual({ success: false, errors: expect.any(ErrorBag) });
    expect(schema['~standard']).toMatchObject({ version: 1, vendor: 'rulepipe' });
    expect(schema['~standard'].validate(data)).toEqual({
      issues: [{ message: 'Qty (item 1) is required.', path: ['items', 0, 'qty'] }],
    });
  });

  test('what a rule throws comes through the standard interface', () => {
    const schema = createValidator().compile({ a: [JSON.parse] });
    expect(() => schema['~standard'].validate({ a: '{' })).toThrow(SyntaxError);
  });

  test('parse keeps the keys of an object with * children', () => {
    expect(
      createValidator()
        .compile({ x: 'object', 'x.*': 'integer' })
        .parse({ x: { a: '1' } }),
    ).toEqual({ x: { a: 1 } });
  });

  test('locale and meta hold for one call', () => {
    const validator = createValidator({ languages: { de: { callback: 'Nein.' } } });
    const schema = validator.compile({ a: [(value, { meta }) => value === meta.wanted] });
    const [meta, data] = [{ wanted: 1 }, { a: 1 }];
    expect([schema.passes(data, { meta }), schema.parse(data, { meta }), schema.passes(data)]).toEqual([
      true,
      data,
      false,
    ]);
    const bags = [
      schema.validate(data, { locale: 'de' }).errors(),
      schema.safeParse(data, { locale: 'de' }).errors,
      schema.safeParse(data).errors,
    ];
    expect(bags.map((bag) => bag.first())).toEqual(['Nein.', 'Nein.', 'A is not valid.']);
  });

  test("a schema's options replace the validator's, unless they are undefined", () => {
    const validator = createValidator({ unknownKeys: 'reject', trimStrings: true, stopOnFirstFailure: true });
    const options = { unknownKeys: 'keep', trimStrings: undefined, emptyToNull: true, stopOnFirstFailure: false };
    const schema = validator.compile({ a: 'nullable|string', b: 'string' }, options);
    expect(schema.parse({ a: ' ', z: 1 })).toEqual({ a: null, z: 1 });
    expect(failures(schema, { a: 1, b: 1 })).toEqual(['a:string', 'b:string']);
    expect(() => validator.compile({}, { unknownKeys: 'drop' })).toThrow(RulepipeError);
  });

  test("extend adds keys, and replaces a key's rules in its place", () => {
    const schema = makeOrder();
    const extended = schema.extend({ note: 'required', id: 'uuid' });
    expect(failures(extended, order)).toEqual(['id:uuid', 'note:required']);
    expect(failures(extended, { ...order, id: undefined, note: 'n' })).toEqual([]);
    expect(failures(schema, order)).toEqual([]);
  });

  test.each([
    ['pick', ['id', 'items'], { id: 1, items: [{ qty: 2 }] }],
    ['pick', [['buyer.name']], { buyer: { name: 'Jo' } }],
    ['omit', [['buyer', 'status']], { id: 1, items: [{ qty: 2 }] }],
    ['omit', ['buyer.email', 'items', 'status'], { id: 1, buyer: { name: 'Jo' } }],
  ])('%s %j', (method, keys, expected) => {
    expect(
      makeOrder()
        [method](...keys)
        .parse(order),
    ).toStrictEqual(expected);
  });

  test.each(['pick', 'omit'])('%s refuses an unknown key', (method) => {
    expect(() => makeOrder()[method]('buyer.phone')).toThrow(RuleParameterError);
  });

  test('partial is shallow, and fills no defaults', () => {
    const schema = makeOrder().partial();
    expect(schema.parse({})).toStrictEqual({});
    expect(failures(schema, { id: null, buyer: { name: 'Jo' } })).toEqual(['id:required', 'buyer.email:required']);
    expect(failures(schema.extend({ id: 'required' }), {})).toEqual(['id:required']);
  });

  test('a derived schema keeps its options', () => {
    const options = { messages: { required: 'Missing.' }, unknownKeys: 'reject' };
    const schema = createValidator().compile({ a: 'required', b: 'required' }, options).omit('b');
    expect(schema.validate({ b: 1 }).errors().toArray()).toEqual({
      a: { required: 'Missing.' },
      b: { unknown_key: 'B is not an expected field, so leave it out.' },
    });
  });

  test('a schema from another validator brings its rules and its clock', () => {
    const other = createValidator({ now: () => new Date(0) }).extend('never', () => false);
    const rules = { inner: other.compile({ a: 'never', b: 'after:today' }) };
    expect(
      errorsOf(
        createValidator()
          .make({ inner: { a: 1, b: '1971-01-01' } }, rules)
          .errors(),
      ),
    ).toEqual(['inner.a:never']);
  });
});
