import { cast, Dto, morph } from 'rulepipe/dto';
import { fromXml, toXml } from 'rulepipe/xml';
import { describe, expect, test } from 'vitest';
import { rule, Validator } from '../../src';
import { engines } from '../engines';
import { deepFreeze, errorsOf, failuresOf } from './fixtures';

const snake = (rules, options = {}) => Dto(rules, { wireCase: 'snake', ...options });

test.each([
  ['snake', 'userID', 'user_id'],
  ['snake', 'HTMLPage', 'html_page'],
  ['snake', 'addressLine1', 'address_line1'],
  ['snake', 'dry-run', 'dry_run'],
  ['kebab', 'firstName', 'first-name'],
  ['kebab', '_rawId', '_raw-id'],
  ['camel', 'address_line_1', 'addressLine1'],
  ['camel', '_id', '_id'],
  ['camel', 'größe_über', 'größeÜber'],
])('in %s case, %s is %s', (wireCase, name, key) => {
  const Class = Dto({ [name]: 'required' }, { wireCase });
  expect({ ...Class.from({ [key]: 1 }) }).toEqual({ [name]: 1 });
  expect(Class.from({ [name]: 1 }).toJSON()).toEqual({ [key]: 1 });
  expect(errorsOf(() => Class.from({})).keys()).toEqual([key]);
});

describe.each(engines)('in the $engine engine', ({ createValidator }) => {
  class Line extends Dto({ unitPrice: 'required|numeric' }) {}
  class Order extends snake(
    {
      firstName: 'required|string',
      'homeAddress.postalCode': 'required|string',
      tagIds: 'list',
      'tagIds.*': 'integer',
      'orderLines.*': Line,
      stockByShop: 'object',
      'stockByShop.*.onHand': 'integer',
      rawData: 'object',
    },
    { validator: createValidator({ unknownKeys: 'reject' }), computed: { lineCount: (it) => it.orderLines?.length } },
  ) {}
  const sent = deepFreeze({
    first_name: 'Jo',
    home_address: { postal_code: '1' },
    tag_ids: [1, 2],
    order_lines: [{ unit_price: 2 }],
    stock_by_shop: { mainShop: { on_hand: 1 }, side_shop: { on_hand: 2 } },
    raw_data: { someKey: 1, other_key: 2 },
    line_count: 1,
  });

  test('declared keys are renamed at every level, and keys that are data are not', () => {
    const order = Order.from(sent);
    expect(order).toEqual({
      firstName: 'Jo',
      homeAddress: { postalCode: '1' },
      tagIds: [1, 2],
      orderLines: [{ unitPrice: 2 }],
      stockByShop: { mainShop: { onHand: 1 }, side_shop: { onHand: 2 } },
      rawData: { someKey: 1, other_key: 2 },
    });
    expect([order.toJSON(), order.toObject(), Order.unchecked(sent).toJSON()]).toEqual([sent, sent, sent]);
    expect(order.orderLines[0]).toBeInstanceOf(Line);
    expect(Line.from({ unitPrice: 2 }).toJSON()).toEqual({ unitPrice: 2 });
  });

  test('errors are under the keys that were sent', () => {
    const bad = { order_lines: [{}], stock_by_shop: { mainShop: { on_hand: 'x' } }, oddKey: 1 };
    const keys = [
      'first_name',
      'home_address.postal_code',
      'order_lines.0.unit_price',
      'stock_by_shop.mainShop.on_hand',
      'oddKey',
    ];
    expect(errorsOf(() => Order.from(bad)).keys()).toEqual(keys);
    expect(errorsOf(() => Order.collect([bad])).keys()).toEqual(keys.map((key) => `0.${key}`));
    expect(Order['~standard'].validate(bad).issues[2].path).toEqual(['order_lines', 0, 'unit_price']);
  });

  test('forms and options have wire keys too', () => {
    const fields = { firstName: 'Jo', homeAddress: { postalCode: '1' }, tagIds: [1, 2] };
    expect(Order.from(new URLSearchParams('first_name=Jo&home_address[postal_code]=1&tag_ids=1&tag_ids=2'))).toEqual(
      fields,
    );
    const argv = ['--first-name=Jo', '--home_address.postal_code=1', '--tag-ids=1', '--tag-ids=2'];
    expect(Order.fromArgs(argv)).toEqual(fields);
  });

  test('so has XML', () => {
    const order = Order.from({ ...sent, tag_ids: [1] });
    const xml = toXml(order, { attributes: ['first_name'], repeated: ['tag_ids', 'order_lines'] });
    expect(xml).toContain('<tag_ids>1</tag_ids><order_lines><unit_price>2</unit_price></order_lines>');
    expect(fromXml(Order, xml)).toEqual(order);
  });

  test('fill takes either name, also in a dotted key', () => {
    const order = Order.from(sent).fill({ first_name: 'Al', tagIds: [3], 'order_lines.0.unit_price': 5 });
    order.fill({ home_address: { postal_code: '2' } }).orderLines[0].fill({ unit_price: 6 });
    expect(order.toJSON()).toMatchObject({
      first_name: 'Al',
      tag_ids: [3],
      home_address: { postal_code: '2' },
      order_lines: [{ unit_price: 6 }],
    });
    expect(failuresOf(() => order.fill({ 'home_address.postal_code': 1 }))).toEqual([
      'home_address.postal_code:string',
    ]);
  });
});

test('a wire key wins over the name of the field', () => {
  expect(snake({ aB: '' }).from({ a_b: 1, aB: 2 })).toEqual({ aB: 1 });
});

test.each([
  ['snake', 'new_pass', 'new_pass_confirmation'],
  ['kebab', 'new-pass', 'new-pass-confirmation'],
  ['camel', 'newPass', 'newPassConfirmation'],
])('a confirmation is in %s case', (wireCase, key, confirmation) => {
  const validator = new Validator({ unknownKeys: 'reject' });
  const Class = Dto({ newPass: 'confirmed', 'rows.*.newPass': 'confirmed' }, { wireCase, validator });
  const pair = { [key]: 'a', [confirmation]: 'a' };
  expect(Class.from({ ...pair, rows: [pair] })).toEqual({ newPass: 'a', rows: [{ newPass: 'a' }] });
  expect(Class.from(pair).fill({ [key]: 'b', [confirmation]: 'b' })).toEqual({ newPass: 'b' });
  expect(failuresOf(() => Class.from({ ...pair, [confirmation]: 'b' }))).toEqual([`${key}:confirmed`]);
});

test('rules, messages and aliases use the names of the fields', async () => {
  const Trip = snake(
    {
      startDay: 'date',
      endDay: 'date|after:startDay',
      vatId: 'required_if:billing.accountType,business',
      seatCount: [async (_, { data }) => data.startDay === undefined],
    },
    { messages: { 'vatId.required_if': 'Give :attribute.' }, aliases: { vatId: 'a VAT ID', startDay: 'the start' } },
  );
  const data = { start_day: '2024-02-01', end_day: '2024-01-01', billing: { account_type: 'business' }, seat_count: 1 };
  const { errors } = await Trip.safeFromAsync(data);
  expect(errors.keys()).toEqual(['end_day', 'vat_id', 'seat_count']);
  expect([errors.first('end_day'), errors.first('vat_id')]).toEqual([
    expect.stringContaining('the start'),
    'Give a VAT ID.',
  ]);
});

describe('mappings win', () => {
  const Class = snake(
    { postalCode: 'required', 'homeTown.cityName': 'required', 'homeTown.areaCode': '', firstName: '' },
    {
      mapInput: { Zip: 'postalCode', 'geo.City': 'homeTown.cityName' },
      mapOutput: { postalCode: 'ZIP', 'homeTown.cityName': 'cityName' },
    },
  );

  test('in input and output', () => {
    const town = { city_name: 'x', area_code: 3 };
    const made = Class.from({ Zip: 1, postal_code: 2, geo: { City: 'Ulm' }, home_town: town, first_name: 'Jo' });
    expect(made.toJSON()).toEqual({ ZIP: 1, cityName: 'Ulm', home_town: { area_code: 3 }, first_name: 'Jo' });
  });

  test('in error keys', () => {
    expect(errorsOf(() => Class.from({})).keys()).toEqual(['Zip', 'geo.City']);
  });

  test('as functions, which deal in the names of the fields', () => {
    const options = { mapInput: (data) => ({ aB: { cD: data.x_y } }), mapOutput: ({ aB }) => ({ theEnd: aB.cD }) };
    expect(snake({ 'aB.cD': '' }, options).from({ x_y: 1 }).toJSON()).toEqual({ theEnd: 1 });
  });
});

describe('nested rules', () => {
  const schema = new Validator().compile({ cardNumber: 'required' });
  const Card = Dto({ cardNumber: 'required' });

  test.each([
    ['a schema', schema, {}],
    ['a lazy schema', rule.lazy(() => schema), {}],
    ['a lazy class', rule.lazy(() => Card), {}],
    ['a condition', rule.when(() => true, Card), {}],
    ['a union of rules', rule.union('payType', { card: { cardNumber: 'required' }, cash: {} }), { pay_type: 'card' }],
    ['a union of classes', rule.union('payType', { card: Card, cash: Dto({}) }), { pay_type: 'card' }],
    ['a morph', morph('payType', { card: Dto({ payType: '', cardNumber: 'required' }) }), { pay_type: 'card' }],
  ])('take the case in %s', (_, rules, tag) => {
    const Class = snake({ 'payMethods.*': rules });
    const sent = { pay_methods: [{ ...tag, card_number: '1' }] };
    expect(Class.from(sent).payMethods[0].cardNumber).toBe('1');
    expect(Class.from(sent).fill({}).toJSON()).toEqual(sent);
    expect(fromXml(Class, toXml(Class.from(sent))).toJSON()).toEqual(sent);
    expect(failuresOf(() => Class.from({ pay_methods: [tag] }))).toEqual(['pay_methods.0.card_number:required']);
  });

  test("a union's tag fails under its wire key", () => {
    const Class = snake({ payBy: rule.union('payType', { card: Card }) });
    expect(failuresOf(() => Class.from({ pay_by: { pay_type: 'x' } }))).toEqual(['pay_by.pay_type:in']);
  });

  test('a class keeps a case of its own, with or without one around it', () => {
    const Kebab = Dto({ cardNumber: 'required' }, { wireCase: 'kebab' });
    expect(
      snake({ myCard: Kebab })
        .from({ my_card: { 'card-number': 1 } })
        .toJSON(),
    ).toEqual({ my_card: { 'card-number': 1 } });
    expect(errorsOf(() => snake({ myCard: Kebab }).from({ my_card: {} })).keys()).toEqual(['my_card.card-number']);
    expect(errorsOf(() => Dto({ myCard: Kebab }).from({ myCard: {} })).keys()).toEqual(['myCard.card-number']);
  });

  test('what a cast gives keeps its keys', () => {
    const Class = snake({ rawData: 'json' }, { casts: { rawData: { cast: cast.json().cast } } });
    expect(Class.from({ raw_data: '{"aB":1}' }).toJSON()).toEqual({ raw_data: { aB: 1 } });
  });
});

test.each([
  [() => Dto({}, { wireCase: 'pascal' }), 'must be snake, kebab or camel'],
  [() => snake({ userId: '', userID: '' }), '"userId" and "userID" are both "user_id"'],
  [() => snake({ 'a.userId': '', 'a.user_id': '' }), 'are both "user_id"'],
])('%s throws', (declare, message) => {
  expect(declare).toThrow(message);
});
