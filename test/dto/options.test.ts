import { cast, Dto, morph } from 'rulepipe/dto';
import { describe, expect, test, vi } from 'vitest';
import { deepFreeze, failuresOf, Line } from './fixtures';

describe('defaults', () => {
  class Item extends Dto(
    {
      name: 'required|string',
      qty: 'integer',
      note: 'nullable|string',
      tags: 'list',
      slug: 'required',
      next: 'integer',
    },
    {
      defaults: {
        slug: (item) => item.name.toLowerCase(),
        next: (item) => item.qty + item.slug.length,
        qty: '1',
        note: 'none',
        tags: ['new'],
      },
    },
  ) {}

  test.each([
    [{}, { qty: 1, note: 'none', tags: ['new'], slug: 'ab', next: 3 }],
    [{ qty: '5' }, { qty: 5, next: 7 }],
    [
      { qty: null, note: null },
      { qty: 1, note: null },
    ],
    [
      { qty: '', tags: [] },
      { qty: 1, tags: [] },
    ],
    [
      { qty: 0, slug: 'x' },
      { qty: 0, slug: 'x', next: 1 },
    ],
  ])('fill in %j', (data, fields) => {
    expect(Item.from(deepFreeze({ name: 'AB', ...data }))).toMatchObject(fields);
  });

  test('are not shared', () => {
    Item.from({ name: 'a' }).tags.push('x');
    expect(Item.from({ name: 'a' }).tags).toEqual(['new']);
  });

  test('go through the rules and the casts', () => {
    const declare = (n) => Dto({ n: 'integer' }, { defaults: { n }, casts: { n: (value) => value * 2 } });
    expect(declare('2').from([]).n).toBe(4);
    expect(failuresOf(() => declare('x').from({}))).toEqual(['n:integer']);
  });

  test('that throw on bad data leave errors', () => {
    expect(failuresOf(() => Item.from({ name: 7 }))).toEqual(['name:string', 'slug:required']);
    const Risky = Dto({ a: 'string', b: 'string' }, { defaults: { b: ({ a }) => a.trim() } });
    expect(failuresOf(() => Risky.from({}))).toEqual([':cast']);
  });

  test('see nested objects, which are then not mapped twice', () => {
    const Swapped = Dto({ a: 'integer', b: 'integer' }, { mapInput: { a: 'b', b: 'a' } });
    const Outer = Dto({ pair: Swapped, first: 'integer' }, { defaults: { first: ({ pair }) => pair.a } });
    expect(Outer.from({ pair: { a: 1, b: 2 } })).toEqual({ pair: { a: 2, b: 1 }, first: 2 });
  });
});

describe('mappings', () => {
  const rules = { a: 'integer', b: 'integer', 'c.d': 'integer' };

  test.each([
    [
      { 'x.y': 'a', 'list.0': 'b', z: 'c.d' },
      { x: { y: 1 }, list: [2], z: 3 },
      { a: 1, b: 2, c: { d: 3 } },
    ],
    [{ x: 'a' }, { x: 1, a: 2 }, { a: 1 }],
    [{ x: 'a' }, { a: 2 }, { a: 2 }],
    [{ a: 'b' }, { a: 1 }, { a: 1, b: 1 }],
    [{ a: 'b', x: 'a' }, { a: 1 }, { b: 1 }],
    [{ 'v1\\.0': 'a', constructor: 'b' }, { 'v1.0': 1 }, { a: 1 }],
    [{ 'c.old': 'c.d' }, { c: { old: 1 } }, { c: { d: 1 } }],
    [(data) => ({ a: data.x.y }), { x: { y: 1 } }, { a: 1 }],
  ])('mapInput %o on %j', (mapInput, data, fields) => {
    expect({ ...Dto(rules, { mapInput }).from(deepFreeze(data)) }).toStrictEqual(fields);
  });

  test.each([[(data) => ({ a: data.x.y })], [() => undefined]])(
    'a function that finds no data is an error',
    (mapInput) => {
      expect(failuresOf(() => Dto(rules, { mapInput }).from({}))).toEqual([':cast']);
    },
  );

  test.each([
    [{ a: 'z' }, '{"z":1,"b":2,"c":{"d":3}}'],
    [{ a: 'b', b: 'a' }, '{"b":1,"a":2,"c":{"d":3}}'],
    [{ a: 'x.one', b: 'x.two' }, '{"x":{"one":1,"two":2},"c":{"d":3}}'],
    [{ a: 'c.a', 'c.d': 'd' }, '{"c":{"a":1},"b":2,"d":3}'],
    [{ a: '__proto__' }, '{"__proto__":1,"b":2,"c":{"d":3}}'],
    [(data) => ({ wrapped: data.c }), '{"wrapped":{"d":3}}'],
  ])('mapOutput %o', (mapOutput, json) => {
    expect(JSON.stringify(Dto(rules, { mapOutput }).from({ a: 1, b: 2, c: { d: 3 } }))).toBe(json);
  });
});

describe('declaring', () => {
  test.each([
    [() => Dto({ a: 'requried' }), 'Did you mean "required"'],
    [() => Dto({ a: 'min' }), 'Field "a", rule "min"'],
    [() => Dto({ '*.id': 'integer' }), 'call collect()'],
    ...['fill', 'include', 'toJSON', 'constructor', '__proto__', 'toString'].map((name) => [
      () => Dto({ [name]: 'string' }),
      `Field "${name}": the class has a member of that name`,
    ]),
    [() => Dto({}, { computed: { fill: () => 1 } }), 'Field "fill"'],
    [() => Dto({ a: '' }, { computed: { a: () => 1 } }), 'a name that no field has'],
    [() => Dto({ a: '' }, { hidden: ['b'] }), 'Option "hidden": "b" is not a field. Use one of: a.'],
    [() => Dto({ a: '' }, { lazy: ['a.b'] }), 'Option "lazy"'],
    [() => Dto({ a: '' }, { defaults: { b: 1 } }), 'Option "defaults"'],
    [() => Dto({ a: '' }, { casts: { b: String } }), 'Option "casts"'],
    [() => Dto({ a: '' }, { casts: { a: 'date' } }), 'date is not a cast'],
    [() => Dto({ a: '' }, { mapInput: { a: 'b' } }), 'Option "mapInput"'],
    [() => Dto({ a: '' }, { mapOutput: { b: 'a' } }), 'Option "mapOutput"'],
    [() => Dto({ a: '' }, { mapInput: { 'x.*.y': 'a' } }), 'with no "*"'],
    [() => cast.date({ input: 'YYYY-MM-DD' }), 'Y-m-d'],
    [() => cast.date({ timezone: 'Mars/Base' }), 'timezone'],
    [() => morph('type', { post: undefined }), 'needs a class for each type'],
    [() => new Line({}), 'Call Line.from(data)'],
    [() => [{}].map(Line.from), 'Call this method on its class'],
  ])('%s throws', (declare, message) => {
    expect(declare).toThrow(message);
  });

  test('a name that is taken can still be read and written', () => {
    const Shape = Dto({ color: 'string' }, { mapInput: { fill: 'color' }, mapOutput: { color: 'fill' } });
    expect(Shape.from({ fill: 'red' }).toJSON()).toEqual({ fill: 'red' });
  });
});

describe('subclasses', () => {
  test('add methods and getters, and each makes its own instances', () => {
    class Priced extends Line {
      get label() {
        return `${this.qty} × ${this.sku}`;
      }
    }
    const data = { sku: 'A', qty: 2 };
    expect(Priced.from(data).label).toBe('2 × A');
    expect(Priced.from(data).toJSON()).toEqual(data);
    expect(Line.from(data)).not.toBeInstanceOf(Priced);
    expect(Dto({ line: Priced }).from({ line: data }).line).toBeInstanceOf(Priced);
  });

  test('may have class fields as JavaScript defines them', () => {
    const Fielded = new Function('Line', 'return class extends Line { twice = this.qty * 2; qty; sku = "x"; }')(Line);
    expect({ ...Fielded.from({ sku: 'A', qty: 2 }) }).toEqual({ sku: 'A', qty: 2, twice: 4 });
  });

  test('may not have a method with the name of a field', () => {
    class Clash extends Line {
      sku() {}
    }
    expect(() => Clash.from({})).toThrow('Field "sku": the class has a member of that name');
  });
});

describe('a mapped field', () => {
  test('is confirmed under its outside name', () => {
    const Class = Dto({ newPass: 'confirmed' }, { mapInput: { 'user.new_pass': 'newPass' } });
    const user = (new_pass, new_pass_confirmation) => ({ user: { new_pass, new_pass_confirmation } });
    expect(Class.from(user('a', 'a')).fill(user('b', 'b'))).toEqual({ newPass: 'b' });
    expect(failuresOf(() => Class.from(user('a', 'b')))).toEqual(['newPass:confirmed']);
  });

  test.each([
    ['tag_ids', 'tag_ids=1&tag_ids=2', [1, 2]],
    ['tag_ids', 'tag_ids=1', [1]],
    ['post.tags', 'post[tags]=1&post[tags]=2', [1, 2]],
  ])('at %s takes every value in the form %s', (path, text, tagIds) => {
    const Class = Dto({ tagIds: 'list', 'tagIds.*': 'integer' }, { mapInput: { [path]: 'tagIds' } });
    const form = new URLSearchParams(text);
    expect([Class.from(form), Class.from({}).fill(form)]).toEqual([{ tagIds }, { tagIds }]);
  });
});

describe("what a user's function throws is the cause of the error", () => {
  const cause = new TypeError('A slip.');
  const slip = () => {
    throw cause;
  };

  test.each([
    ['a cast', { casts: { x: slip } }],
    ['the cast of a row', { casts: { x: cast.list(slip) } }],
    ['a mapping', { mapInput: slip }],
    ['a default', { defaults: { y: slip } }],
  ])('in %s', async (_, options) => {
    const Class = Dto({ x: 'list', y: '' }, options);
    const Outer = Dto({ name: [async () => true], 'rows.*': Class });
    const errors = await Promise.all([
      Class.fromAsync({ x: [1] }).catch((error) => error),
      Outer.fromAsync({ name: 'a', rows: [{ x: [1] }] }).catch((error) => error),
    ]);
    expect(() => Class.from({ x: [1] })).toThrow(expect.objectContaining({ name: 'ValidationError', cause }));
    for (const error of errors) {
      expect(error.cause).toBe(cause);
      expect(JSON.stringify([error, error.message, error.errors.issues()])).not.toMatch(/slip|cause/);
    }
  });
});

test('an unknown option is reported once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const _ of [1, 2]) Dto({ a: '' }, { hiden: ['a'] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"hiden". Did you mean "hidden"?')]]);
  warn.mockRestore();
});
