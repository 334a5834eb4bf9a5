import { AsyncRuleError, rule } from 'rulepipe';
import { describe, expect, test, vi } from 'vitest';
import { engines } from '../engines';

const failuresOf = (validation) =>
  validation
    .errors()
    .issues()
    .map(({ key, rule }) => `${key}:${rule}`);

describe.each(engines)('validateOnly, in the $engine engine', ({ createValidator }) => {
  const validator = createValidator({ languages: { de: { required: ':Attribute fehlt.' } } });
  const only = (rules, data, keys, options) => failuresOf(validator.compile(rules, options).validateOnly(data, keys));

  test('another row that is read ahead for distinct is not reported', async () => {
    const rules = { 'x.*': [async (n) => n > 0, rule.when(() => false, ['distinct', rule.anyOf(['integer'])])] };
    const schema = validator.compile(rules);
    expect(failuresOf(await schema.validateOnlyAsync({ x: [0] }, 'x.1'))).toEqual([]);
    expect(failuresOf(await schema.validateOnlyAsync({ x: [0] }, 'x.0'))).toEqual(['x.0:callback']);
  });

  test("an async option of a parent's anyOf gives its default to a run that can wait", async () => {
    const schema = validator.compile({ a: rule.anyOf([{ id: async () => true, n: 'default:x' }]), 'a.n': 'integer' });
    const data = { a: { id: 1 } };
    expect(failuresOf(await schema.validateAsync(data))).toEqual(['a.n:integer']);
    expect(failuresOf(await schema.validateOnlyAsync(data, 'a.n'))).toEqual(['a.n:integer']);
    expect(failuresOf(schema.validateOnly({ a: { id: 1, n: 'y' } }, 'a.n'))).toEqual(['a.n:integer']);
  });

  const order = {
    name: 'required',
    items: 'required|list|max:2',
    'items.*.sku': 'distinct',
    'items.*.qty': 'required|integer|min:1',
  };
  const items = [{ sku: 'a', qty: 0 }, { sku: 'a' }, { sku: 'b', qty: 1 }];

  test.each([
    ['name', ['name:required']],
    [[], []],
    [['items.1.qty'], ['items.1.qty:required']],
    [['items.2.qty', 'items.9.qty'], []],
    [['items.*.qty'], ['items.0.qty:min', 'items.1.qty:required']],
    [['items.1'], ['items.1.sku:distinct', 'items.1.qty:required']],
    [
      ['items.0.sku', 'name', 'name'],
      ['name:required', 'items.0.sku:distinct'],
    ],
    [
      ['items'],
      ['items:max', 'items.0.sku:distinct', 'items.0.qty:min', 'items.1.sku:distinct', 'items.1.qty:required'],
    ],
    [['undeclared', 'name.below', '__proto__'], []],
  ])('checks %j', (keys, expected) => {
    expect(only(order, { items }, keys)).toEqual(expected);
  });

  test("takes a form's rows by the index that was sent", () => {
    const form = new URLSearchParams('items[0][qty]=0&items[2][qty]=0');
    expect(only({ items: 'array', 'items.*.qty': 'integer|min:1' }, form, 'items.2.qty')).toEqual(['items.2.qty:min']);
  });

  test.each([
    ["another field's type", { gift: 'boolean', a: 'required_if:gift,true' }, { gift: '1' }, ['a:required_if']],
    ["another field's default", { type: 'default:firm', a: 'required_if:type,firm' }, {}, ['a:required_if']],
    ["another field's trim", { b: 'trim', a: 'same:b' }, { a: 'x', b: ' x ' }, []],
    ['a confirmation', { a: 'confirmed' }, { a: 'x', a_confirmation: 'y' }, ['a:confirmed']],
    ['a function as the condition', { a: rule.requiredIf(({ b }) => b === 1) }, { b: 1 }, ['a:required']],
    ['an exclusion', { a: 'exclude_if:b,1|required' }, { b: 1 }, []],
  ])('sees %s', (_, rules, data, expected) => {
    expect(only(rules, data, 'a')).toEqual(expected);
  });

  test('is not stopped, or failed, by the rest of the data', () => {
    const options = { stopOnFirstFailure: true, unknownKeys: 'reject' };
    expect(only({ a: 'required', b: 'required' }, { c: 1 }, 'b', options)).toEqual(['b:required']);
  });

  test('outputs those fields alone', () => {
    const schema = validator.compile({ a: 'trim', b: 'default:1', 'c.d': 'string', 'c.e': 'required' });
    expect(schema.validateOnly({ a: ' x ', c: { d: 'y', e: '' } }, ['a', 'c.d']).validated()).toEqual({
      a: 'x',
      c: { d: 'y' },
    });
  });

  test('words errors with aliases, in the locale of the call', () => {
    const schema = validator.compile({ vat: 'required' }, { aliases: { vat: 'USt-IdNr' } });
    expect(schema.validateOnly({}, 'vat', { locale: 'de' }).errors().all()).toEqual(['USt-IdNr fehlt.']);
  });

  test('leaves the schema as it was', () => {
    const schema = validator.compile(order);
    const before = failuresOf(schema.validate({ items }));
    schema.validateOnly({ items }, 'items.1.qty');
    expect(failuresOf(schema.validate({ items }))).toEqual(before);
  });

  const address = validator.compile({ city: 'required', zip: 'required_if:city,Bonn', street: 'required' });

  test.each([
    ['nested', address],
    ['called', rule.lazy(() => address)],
  ])('reaches into a %s schema, unless that is absent or excluded', (_, inner) => {
    const rules = { home: ['exclude_if:away,1', inner] };
    const home = { city: 'Bonn' };
    const given = [{ home }, { home, away: 1 }, {}];
    expect(given.map((data) => only(rules, data, 'home.zip'))).toEqual([['home.zip:required_if'], [], []]);
  });

  test('reaches one node of a tree', () => {
    const comment = validator.compile({ text: 'required', 'replies.*': rule.lazy(() => comment) });
    const validation = comment.validateOnly({ replies: [{ replies: [{}, {}] }] }, 'replies.0.replies.1.text');
    expect(failuresOf(validation)).toEqual(['replies.0.replies.1.text:required']);
  });

  const payment = rule.union('type', { card: { number: 'required', cvc: 'required' }, cash: {} });

  test.each([
    [{ type: 'card' }, 'number', ['number:required']],
    [{ type: 'cash' }, 'number', []],
    [{ type: 'card' }, 'type', []],
    [{ type: 'coin' }, 'type', ['type:in']],
    [{ sum: 1 }, 'type', ['type:required']],
  ])('in a union, checks of %j the key %s', (data, key, expected) => {
    expect(only(payment, data, key)).toEqual(expected);
    expect(only({ '*': payment }, [{}, data], `1.${key}`)).toEqual(expected.map((failure) => `1.${failure}`));
  });

  test('asks an async rule only for the wanted row', async () => {
    const isFree = vi.fn(async (name) => name !== 'admin');
    const schema = validator.compile({ age: 'required', 'users.*': [async (name) => isFree(name)] });
    const data = { users: ['jo', 'admin', 'al'] };
    expect(failuresOf(schema.validateOnly(data, 'age'))).toEqual(['age:required']);
    expect(() => schema.validateOnly(data, 'users.1')).toThrow(AsyncRuleError);
    expect((await schema.validateOnlyAsync(data, 'users.1')).errors().keys()).toEqual(['users.1']);
    expect(isFree.mock.calls).toEqual([['admin']]);
  });
});
