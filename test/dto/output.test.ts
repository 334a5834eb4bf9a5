import { cast, Dto } from 'rulepipe/dto';
import { describe, expect, test, vi } from 'vitest';
import { body, failuresOf, Line, Order } from './fixtures';

describe('output', () => {
  test('is plain, mapped, computed and without hidden fields', () => {
    const lines = [
      { sku: 'A', qty: 2 },
      { sku: 'B', qty: 3 },
    ];
    const order = Order.from(body()).include('token');
    expect(order.toObject()).toStrictEqual({ buyer_name: 'Ann', placed: order.placed, lines, units: 5 });
    expect(order.toJSON()).toStrictEqual({ buyer_name: 'Ann', placed: '2024-03-15T10:00:00.000Z', lines, units: 5 });
  });

  test('follows assignments, and shares nothing with the instance', () => {
    const order = Order.from(body());
    order.lines[0].qty = 7;
    order.toObject().lines.pop();
    order.toObject().placed.setTime(0);
    expect(order.toJSON()).toMatchObject({ units: 10, placed: '2024-03-15T10:00:00.000Z' });
  });

  test("writes a date in its rule's format", () => {
    const Trip = Dto({ 'days.*': 'date:d/m/Y' });
    expect(Trip.from({ days: ['02/03/2024'] }).toJSON()).toEqual({ days: ['02/03/2024'] });
  });

  test("calls a nested subclass's own toJSON", () => {
    class Short extends Line {
      toJSON() {
        return { text: `${super.toJSON().sku}!` };
      }
    }
    const Holder = Dto({ line: Short });
    expect(Holder.from({ line: { sku: 'A', qty: 1 } }).toJSON()).toEqual({ line: { text: 'A!' } });
  });

  test('getOriginal gives the input, also after fill', () => {
    const order = Order.from(JSON.stringify(body())).fill({ buyer: 'Bo' });
    expect(order.getOriginal()).toEqual(body());
    expect(order.lines[0].getOriginal()).toEqual(body().lines[0]);
  });

  const Loose = Dto({ any: 'required' });

  test('has no limit of depth', () => {
    const loose = Loose.from(`{"any":${'['.repeat(50_000)}${']'.repeat(50_000)}}`).fill({});
    let depth = 0;
    for (let list = loose.toJSON().any; list; list = list[0]) depth++;
    expect(depth).toBe(50_000);
  });

  test('keeps a cycle of plain data, and refuses one of instances', () => {
    const ring = { next: undefined };
    ring.next = ring;
    const loose = Loose.from({ any: ring });
    const { any } = loose.toObject();
    expect(any.next).toBe(any);
    loose.any = [loose];
    expect(() => loose.toObject()).toThrow('holds itself');
    loose.any = 1;
    expect(loose.toObject()).toEqual({ any: 1 });
  });
});

describe('lazy fields', () => {
  const Part = Dto({ id: 'integer', cost: 'integer' }, { lazy: ['cost'] });
  const Kit = Dto({ main: Part, 'parts.*': Part, spare: Part }, { lazy: ['spare', 'n'], computed: { n: () => 1 } });
  const [short, full] = [{ id: 1 }, { id: 1, cost: 2 }];
  const data = { main: full, parts: [full, full], spare: full };

  test.each([
    [[], {}],
    [['nothing', 'constructor'], {}],
    [['spare', 'n'], { spare: short, n: 1 }],
    [['spare.cost'], { spare: full }],
    [['main.cost'], { main: full }],
    [['parts.cost'], { parts: [full, full] }],
    [['parts.*.cost'], { parts: [full, full] }],
    [['parts.1.cost'], { parts: [short, full] }],
  ])('include(%j)', (names, added) => {
    const kit = Kit.from(data);
    expect(kit.include(...names).toJSON()).toEqual({ main: short, parts: [short, short], ...added });
    expect(kit.main.toJSON()).toEqual(short);
  });

  test('a nested object keeps what it includes', () => {
    const kit = Kit.from(data);
    kit.main.include('cost');
    expect(kit.fill({ parts: [] }).toObject()).toEqual({ main: full, parts: [] });
  });

  test('are not computed until they are included', () => {
    const n = vi.fn();
    Dto({}, { lazy: ['n'], computed: { n } })
      .from({})
      .toJSON();
    expect(n).not.toHaveBeenCalled();
  });
});

describe('fill', () => {
  test.each([
    [{ buyer: 'Bo', admin: true }, { buyer: 'Bo' }],
    [{ customer: { name: 'Bo' } }, { buyer: 'Bo' }],
    ['{"token":"new"}', { token: 'new' }],
    [new URLSearchParams('token=new'), { token: 'new' }],
    [{ token: undefined }, {}],
    [{ placed: '' }, { placed: undefined }],
    [{ lines: [{ sku: 'C', qty: '9' }] }, { lines: [Line.from({ sku: 'C', qty: 9 })] }],
  ])('takes %j', (partial, changes) => {
    const order = Order.from(body());
    expect(order.fill(partial)).toBe(order);
    expect(order).toEqual({ ...Order.from(body()), ...changes });
  });

  test.each([
    [{ buyer: 'Bo', lines: [{ sku: 'C', qty: 0 }] }, 'lines.0.qty:min'],
    [{ buyer: null }, 'buyer:required'],
    ['{', ':json'],
    [7, ':array'],
  ])('refuses %j, and changes nothing', (partial, failure) => {
    const order = Order.from(body());
    expect(failuresOf(() => order.fill(partial))).toEqual([failure]);
    expect(order).toStrictEqual(Order.from(body()));
  });

  test('checks what has been assigned, and keeps the objects that it does not replace', () => {
    const order = Order.from(body());
    const [line] = order.lines;
    expect(order.fill({ buyer: 'Bo' }).lines[0]).toBe(line);
    line.qty = 0;
    expect(failuresOf(() => order.fill({}))).toEqual(['lines.0.qty:min']);
  });

  test('neither maps nor casts again', () => {
    const Pair = Dto(
      { a: 'integer|max:9', b: 'integer|max:9', c: 'integer' },
      { mapInput: { a: 'b', b: 'a' }, casts: { a: (a) => a * 100, b: { cast: (b) => b * 10, uncast: (b) => b / 10 } } },
    );
    const Outer = Dto({ pair: Pair, note: 'string' });
    const { pair } = Outer.from({ pair: { a: 1, b: 2 } }).fill({ note: 'x' });
    expect(pair.fill({ c: 1 }).fill({ c: 2 })).toEqual({ a: 200, b: 10, c: 2 });
    expect(pair.fill({ a: 3 })).toEqual({ a: 300, b: 10, c: 2 });
    Object.assign(pair, { a: 700, b: 50 });
    expect(Outer.from({ pair }).pair).toEqual({ a: 700, b: 50, c: 2 });
    pair.b = 100;
    expect(failuresOf(() => pair.fill({}))).toEqual(['b:max']);
  });

  test('shows the rules the input that they passed', () => {
    const Account = Dto(
      { password: 'confirmed', price: 'numeric|regex:/\\.\\d\\d$/', born: 'date_format:d/m/Y', site: 'url' },
      { casts: { born: cast.date({ output: 'Y' }), site: (text) => new URL(text) } },
    );
    const data = {
      password: 'x',
      password_confirmation: 'x',
      price: '1.50',
      born: '02/03/2000',
      site: 'https://a.test',
    };
    const account = Account.from(data);
    account.born = new Date('2001-04-05');
    account.fill({ site: account.site });
    expect(account).toEqual({ password: 'x', price: 1.5, born: new Date('2001-04-05'), site: new URL(data.site) });
    expect(failuresOf(() => account.fill({ password: 'y' }))).toEqual(['password:confirmed']);
  });
});

describe('fill with a dotted key', () => {
  class Home extends Dto(
    { 'address.street': 'string', 'address.city': 'required', tags: 'list', 'lines.*': Line, 'v1\\.0': '' },
    { mapInput: { road: 'address.street', 'old.town': 'address.city' } },
  ) {}
  const data = { address: { street: 'A', city: 'C' }, tags: ['a'], lines: [{ sku: 'A', qty: 1 }] };

  test.each([
    [{ 'address.street': 'B' }, { address: { street: 'B', city: 'C' } }],
    [{ road: 'B' }, { address: { street: 'B', city: 'C' } }],
    [{ 'old.town': 'D' }, { address: { street: 'A', city: 'D' } }],
    [{ address: { city: 'D' } }, { address: { city: 'D' } }],
    [{ 'tags.0': 'x', 'tags.1': 'y' }, { tags: ['x', 'y'] }],
    [{ 'lines.0.qty': '2', 'lines.0.sku': 'B' }, { lines: [{ sku: 'B', qty: 2 }] }],
    [{ 'v1.0': 1 }, { 'v1.0': 1 }],
    [{ 'address.other': 1, '__proto__.x': 1, 'constructor.prototype.x': 1 }, {}],
  ])('takes %j', (partial, changes) => {
    expect(Home.from(data).fill(partial).toJSON()).toStrictEqual({ ...data, ...changes });
    expect({}.x).toBeUndefined();
  });

  test.each([
    [{ 'address.city': '' }, 'address.city:required'],
    [{ 'lines.0.qty': 0 }, 'lines.0.qty:min'],
    [{ 'tags.999999999': 'x' }, 'tags:list'],
  ])('refuses %j, and changes nothing', (partial, failure) => {
    const home = Home.from(data);
    expect(failuresOf(() => home.fill(partial))).toEqual([failure]);
    expect(home.toJSON()).toStrictEqual(data);
  });
});

test.each([
  [new Set(['a', new Date(0)]), ['a', '1970-01-01T00:00:00.000Z']],
  [new Map([['a', new Set([1])]]), { a: [1] }],
  [new Map([['__proto__', 1]]), JSON.parse('{"__proto__":1}')],
  [new Map([[{ id: 1 }, 'a']]), [[{ id: 1 }, 'a']]],
  [
    new Map([
      [1, 'a'],
      ['1', 'b'],
    ]),
    [
      [1, 'a'],
      ['1', 'b'],
    ],
  ],
])('%o is output as its contents', (held, json) => {
  const dto = Dto({ x: '' }, { casts: { x: () => held } }).from({ x: 1 });
  expect(dto.toJSON().x).toEqual(json);
  expect(JSON.stringify(dto.toObject().x)).toBe(JSON.stringify(json));
});
