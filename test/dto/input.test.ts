import { cast, Dto, morph } from 'rulepipe/dto';
import { validateRequest } from 'rulepipe/http';
import { describe, expect, test, vi } from 'vitest';
import { rule, Validator } from '../../src';
import { engines } from '../engines';
import { body, deepFreeze, errorsOf, failuresOf, Line, Order } from './fixtures';

const PLACED = new Date('2024-03-15T10:00:00Z');
const FIELDS = {
  buyer: 'Ann',
  token: 'secret',
  placed: PLACED,
  lines: [
    { sku: 'A', qty: 2 },
    { sku: 'B', qty: 3 },
  ],
};

describe('from', () => {
  test.each([
    ['a frozen object', deepFreeze(body())],
    ['JSON text', JSON.stringify(body())],
    ['JSON text with a byte-order mark', `\uFEFF${JSON.stringify(body())}`],
    ['an instance', Order.from(body())],
    ['the names of the fields', FIELDS],
    [
      'a form',
      new URLSearchParams(
        'customer[name]=Ann&token=secret&placed=2024-03-15T10:00:00Z&lines[0][sku]=A&lines[0][qty]=2&lines[1][sku]=B&lines[1][qty]=3',
      ),
    ],
  ])('takes %s', (_, input) => {
    const order = Order.from(input);
    expect(order).toEqual(FIELDS);
    expect(order).toBeInstanceOf(Order);
    expect(order.lines[0]).toBeInstanceOf(Line);
    expect(order.units).toBe(5);
  });

  test.each([
    [{ lines: [{ sku: 'A', qty: 0 }, { qty: 1 }] }, ['buyer:required', 'lines.0.qty:min', 'lines.1.sku:required']],
    [{ buyer: 'Ann', lines: [null, 'x'] }, ['lines.0:array', 'lines.1:array']],
    ['{"buyer": ', [':json']],
    ['', [':json']],
    ['7', [':array']],
    [true, [':array']],
    [null, ['buyer:required', 'lines:required']],
    [[1], [':object', 'buyer:required', 'lines:required']],
  ])('refuses %j', (input, failures) => {
    expect(failuresOf(() => Order.from(input))).toEqual(failures);
    expect(Order.safeFrom(input).errors.count()).toBe(failures.length);
  });

  test('words errors by the options and the locale', () => {
    const validator = new Validator({ languages: { de: { json: 'Kein JSON.' } } });
    const options = { validator, messages: { 'a.required': 'Give :attribute.' }, aliases: { a: 'an A' } };
    class Worded extends Dto({ a: 'required' }, options) {}
    expect(errorsOf(() => Worded.from({})).all()).toEqual(['Give an A.']);
    expect(errorsOf(() => Worded.collect([{}])).all()).toEqual(['Give an A.']);
    expect(errorsOf(() => Worded.from('{')).all()).toEqual(['The data must be valid JSON text.']);
    expect(errorsOf(() => Worded.from('{', { locale: 'de' })).all()).toEqual(['Kein JSON.']);
  });

  test('shares no container with the input', () => {
    class Loose extends Dto({ tags: 'list', meta: 'object' }) {}
    const loose = Loose.from(deepFreeze({ tags: ['a'], meta: { list: [1] } }));
    loose.tags.push('b');
    loose.meta.list.push(2);
    expect(loose).toEqual({ tags: ['a', 'b'], meta: { list: [1, 2] } });
  });

  test.each([{}, { trimStrings: true }])('reads the getters of a model, with %j', (options) => {
    class Model {
      #row = { name: 'Ann', at: PLACED, price: 1.5 };
      get customer() {
        return { name: this.#row.name };
      }
      get day() {
        return this.#row.at;
      }
      get price() {
        return this.#row.price;
      }
    }
    class Sale extends Dto(
      { buyer: 'required|string', day: 'date_format:Y-m-d', price: 'decimal:2' },
      { validator: new Validator(options), mapInput: { 'customer.name': 'buyer' } },
    ) {}
    class Holder extends Dto({ sale: ['required', Sale] }) {}
    expect(Holder.from({ sale: new Model() }).sale).toEqual({ buyer: 'Ann', day: '2024-03-15', price: 1.5 });
  });

  test("applies the validator's tidying after the mapping", () => {
    const validator = new Validator({ trimStrings: true, emptyToNull: true });
    class Login extends Dto(
      { user: 'string', password: 'string', note: 'nullable|string', 'a.b': 'string' },
      { validator, mapInput: { pw: 'password' } },
    ) {}
    const login = Login.from({ user: ' jo ', pw: ' x ', note: ' ', a: { b: ' c' } });
    expect(login).toEqual({ user: 'jo', password: ' x ', note: null, a: { b: 'c' } });
  });

  test('rejects unknown keys where the validator does, and never keeps them', () => {
    const declare = (unknownKeys) =>
      Dto(
        { a: 'string' },
        { validator: new Validator({ unknownKeys }), mapInput: { A: 'a' }, computed: { b: () => 1 } },
      );
    expect(failuresOf(() => declare('reject').from({ A: 'x', b: 1, c: 1 }))).toEqual(['c:unknown_key']);
    expect(declare('keep').from({ A: 'x', c: 1 })).toEqual({ a: 'x' });
  });

  test('keys of the input never replace methods or prototypes', () => {
    const text = '{"sku":"A","qty":1,"__proto__":{"x":1},"constructor":1,"fill":1,"toJSON":1}';
    const keeping = new Validator().compile({ line: Line }, { unknownKeys: 'keep' });
    for (const line of [Line.from(text), keeping.parse({ line: JSON.parse(text) }).line]) {
      expect(Object.keys(line)).toEqual(['sku', 'qty']);
      expect(Object.getPrototypeOf(line)).toBe(Line.prototype);
    }
  });
});

describe('what validateRequest gives', () => {
  const rules = { price: 'required|decimal:2', at: 'required|date:d/m/Y|date_format:d/m/Y', line: Line };
  class Sale extends Dto(rules) {}
  const send = (text) =>
    validateRequest(
      new Request('http://localhost/', { method: 'POST', body: text, headers: { 'content-type': 'application/json' } }),
      new Validator().compile(rules),
    );

  test('is taken as data or as the whole result', async () => {
    const result = await send('{"price":"1.50","at":"25/12/2024","line":{"sku":"A","qty":"1"}}');
    const fields = { price: 1.5, at: new Date('2024-12-25'), line: { sku: 'A', qty: 1 } };
    expect([Sale.from(result.data), Sale.from(result)]).toEqual([fields, fields]);
  });

  test.each([
    ['{"price":"1.5","at":"25/12/2024"}', ['price:decimal']],
    ['{', [':invalid']],
  ])('stays a failure for %s', async (text, failures) => {
    const result = await send(text);
    expect(failuresOf(() => Dto({ any: 'string' }).from(result))).toEqual(failures);
  });

  test('is not seen in JSON text, nor by a class that reads its keys', () => {
    const envelope = { success: true, data: { a: 'x' } };
    expect(Dto({ a: 'string' }).from(JSON.stringify(envelope))).toEqual({});
    expect(Dto({ data: 'object' }).from(envelope)).toEqual({ data: { a: 'x' } });
    expect(Dto({ b: 'string' }, { mapInput: { 'data.a': 'b' } }).from(envelope)).toEqual({ b: 'x' });
  });
});

describe('collect', () => {
  test.each([[[{ sku: 'A', qty: '1' }]], ['[{"sku":"A","qty":1}]']])('takes %j', (list) => {
    expect(Line.collect(list)).toStrictEqual([Line.from({ sku: 'A', qty: 1 })]);
  });

  test.each([
    [
      [{ sku: 'A', qty: 1 }, { sku: 'B' }, null, undefined],
      ['1.qty:required', '2:array', '3:present'],
    ],
    [{}, [':list']],
    ['[', [':json']],
  ])('refuses %j', (list, failures) => {
    expect(failuresOf(() => Line.collect(list))).toEqual(failures);
  });
});

test('async rules run in the async methods, and each cast once', async () => {
  const double = vi.fn((value) => value * 2);
  class User extends Dto(
    { name: ['required', async (name) => name !== 'taken'], n: 'integer' },
    { casts: { n: double } },
  ) {}
  const user = await User.fromAsync({ name: 'jo', n: '2' });
  await user.fillAsync({ name: 'al' });
  expect(user).toEqual({ name: 'al', n: 4 });
  expect(double).toHaveBeenCalledTimes(1);
  await expect(user.fillAsync({ name: 'taken' })).rejects.toMatchObject({ name: 'ValidationError' });
  await expect(User.fromAsync('{')).rejects.toMatchObject({ name: 'ValidationError' });
  expect((await User.safeFromAsync({ name: 'taken' })).errors.keys()).toEqual(['name']);
  expect((await User.collectAsync([{ name: 'a' }]))[0]).toBeInstanceOf(User);
  expect(() => User.from({ name: 'jo' })).toThrow(/async/);
  expect(User.unchecked({ name: 'taken' })).toEqual({ name: 'taken' });
});

describe.each(engines)('unchecked, in the $engine engine', ({ createValidator }) => {
  const validator = createValidator();
  class Wide extends Dto(
    {
      id: 'required|integer|min:10',
      zip: 'digits:5',
      on: 'boolean',
      day: 'date:d/m/Y',
      email: 'email',
      nick: 'nullable|min:3',
      size: 'trim|default:m|in:s,m',
      extra: 'exclude_if:on,true|string',
      either: rule.anyOf(['integer', 'date']),
      meta: 'json',
      type: 'string',
      item: morph('type', { line: Line }),
      lines: 'list',
      'lines.*': Line,
    },
    { validator, mapInput: { ID: 'id' }, defaults: { lines: [] }, casts: { meta: cast.json() } },
  ) {}

  test.each([
    { ID: '12', zip: 12345, on: '1', day: '02/03/2024', extra: 'x', either: '5', meta: '[1]', other: 1 },
    { id: 12, email: '', nick: '', size: ' s ', on: '', extra: 'x', meta: '', either: '2024-01-01' },
    { id: 12, type: 'line', item: { sku: 'A', qty: '1' }, lines: [{ sku: 'B', qty: '2', other: 1 }] },
  ])('gives what from gives for %j', (data) => {
    expect(Wide.unchecked(data)).toStrictEqual(Wide.from(data));
  });

  test('applies no rule, and leaves what it cannot convert', () => {
    const data = { id: '1', zip: 'x', on: 'maybe', day: 'never', email: 'no', either: [], lines: [{ qty: 'many' }] };
    expect(Wide.unchecked(data)).toEqual({ ...data, id: 1, size: 'm' });
  });

  test.each([
    [{ meta: '{' }, 'meta:cast'],
    [{ type: 'x', item: {} }, 'item:morph'],
    [{ lines: [7] }, 'lines.0:array'],
  ])('cannot give %j its shape', (data, failure) => {
    expect(failuresOf(() => Wide.unchecked(data))).toEqual([failure]);
  });
});
