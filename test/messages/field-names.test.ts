import { describe, expect, test } from 'vitest';
import de from '../../lang/de.json';
import { rule } from '../../src';
import { engines } from '../engines';
import { testRows } from '../rules/tables';

const names = (validation) => validation.setMessage('*', ':attribute').errors().all();

testRows(
  'the default name',
  [
    ['items.*.unit_price', { items: [{ unit_price: 1 }, {}] }, 'unit price (item 2)'],
    ['items.1.unit_price', {}, 'unit price (item 2)'],
    ['*.unit_price', [{ unit_price: 1 }, {}], 'unit price (item 2)'],
    ['orders.*.lines.*.qty', { orders: [{ lines: [{ qty: 1 }, {}] }] }, 'qty (item 1.2)'],
    ['items.*.address.city', { items: [{}] }, 'address city (item 1)'],
    ['tags.*', { tags: ['a', null] }, 'tags (item 2)'],
    ['post.tags.*', { post: { tags: [null] } }, 'post tags (item 1)'],
    ['posts.*.tags.*', { posts: [{ tags: ['a', null] }] }, 'tags (item 1.2)'],
    ['grid.*.*', { grid: [[], [1, 1, null]] }, 'grid (item 2.3)'],
    ['*.*.*.*.*.*.*', [[[[[[[null]]]]]]], 'item 1.1.1.1.1.1…'],
    ['*', [1, null], 'item 2'],
    ['*', { blue: null }, 'blue'],
    ['scores.*', { scores: { blue: null } }, 'scores (blue)'],
    ['scores.blue', {}, 'scores blue'],
    ['titles.*', { titles: { pt_BR: null } }, 'titles (pt_BR)'],
    ['stock.*.qty', { stock: { 1042: {} } }, 'qty (1042)'],
    ['teams.*.members.*.name', { teams: { red: { members: [{}] } } }, 'name (red, item 1)'],
    ['billing_address.address_line', {}, 'billing address line'],
    ['billingAddress.billingAddressLine', {}, 'billing address line'],
    ['user.user', {}, 'user'],
    ['bora_bora', {}, 'bora bora'],
    ['_token', {}, 'token'],
    ['_', {}, '_'],
  ],
  (createValidator, [key, data, name]) => {
    expect(names(createValidator().make(data, { [key]: 'required' }))).toEqual([name]);
  },
);

testRows(
  'another field',
  [
    ['rows.*.a', 'rows.*.b', 'b'],
    ['rows.*.a', 'rows.1.b', 'b (item 2)'],
    ['rows.*.a', 'others.*.b', 'b (item 1)'],
    ['rows.*.a', 'total', 'total'],
    ['rows.*.lines.*', 'rows.*.b', 'b'],
    ['rows.*.lines.*', 'rows.*.ends.*', 'ends (item 1.1)'],
    ['total', 'rows.0.b', 'b (item 1)'],
  ],
  (createValidator, [key, other, name]) => {
    const data = { rows: [{ a: 1, lines: [1] }], total: key === 'total' ? 1 : 2 };
    const validation = createValidator().make(data, { [key]: `same:${other}` }, { same: ':other' });
    expect(validation.errors().all()).toEqual([name]);
  },
);

describe.each(engines)('$engine', ({ createValidator }) => {
  const order = { items: [{ tags: [null] }] };
  const rules = { 'items.*.sku': 'required', 'items.*.maker.name': 'required', 'items.*.tags.*': 'required' };
  const inGerman = (file, aliases = {}) =>
    names(createValidator({ languages: { de: file }, locale: 'de' }).make(order, rules, {}, aliases));

  test("a language's attributes serve inside rows, unless a fuller key matches", () => {
    const attributes = { sku: 'Artikelnummer', name: 'Name', tags: 'Schlagwörter' };
    expect(inGerman({ ...de, attributes })).toEqual([
      'Artikelnummer (Eintrag 1)',
      'Name (Eintrag 1)',
      'Schlagwörter (Eintrag 1.1)',
    ]);
    const fuller = { ...attributes, 'items.*.sku': 'Nummer', 'maker.name': 'Hersteller' };
    expect(inGerman({ ...de, attributes: fuller }).slice(0, 2)).toEqual(['Nummer', 'Hersteller (Eintrag 1)']);
  });

  test('outside rows, an attribute needs the whole key', () => {
    const validator = createValidator({ languages: { en: { attributes: { name: 'your name' } } } });
    expect(names(validator.make({}, { 'company.name': 'required' }))).toEqual(['company name']);
  });

  test("an alias is used as it is, and a list's alias names its values", () => {
    const aliases = { 'items.*.sku': 'Nummer', name: 'kein Name', 'items.*.tags': 'Etiketten' };
    expect(inGerman(de, aliases)).toEqual(['Nummer', 'maker name (Eintrag 1)', 'Etiketten (Eintrag 1.1)']);
  });

  test('a language with no word for "item" gets the number alone', () => {
    expect(inGerman({})[0]).toBe('sku (1)');
    expect(inGerman({ translations: { item: 'Zeile' } })[0]).toBe('sku (Zeile 1)');
  });

  test('a message that falls back to English has the English word', () => {
    const validator = createValidator({ languages: { de: { translations: { item: 'Zeile' } } }, locale: 'de' });
    expect(validator.make(order, rules).errors().first()).toBe('Sku (item 1) is required.');
  });

  test('an empty alias is no name', () => {
    const validator = createValidator({ languages: { en: { attributes: { zip: '', city: 'town' } } } });
    const validation = validator.make({}, { zip: 'required', city: 'required' }, {}, { city: '' });
    expect(names(validation)).toEqual(['zip', 'town']);
  });

  test("a nested schema's rows are named from the root", () => {
    const validator = createValidator();
    const line = validator.compile({ gift_note: 'required_if:gift,true' });
    expect(
      validator
        .make({ lines: [{ gift: false }, { gift: true }] }, { 'lines.*': line })
        .errors()
        .all(),
    ).toEqual(['Gift note (item 2) is required when gift is selected.']);
  });

  test("a called schema's rows follow those of its caller", () => {
    const validator = createValidator();
    const node = validator.compile({ note: 'required_with:name', name: 'string', 'kids.*': rule.lazy(() => node) });
    expect(
      node
        .validate({ kids: { al: { kids: [{ name: 'Bo' }] } } })
        .errors()
        .all(),
    ).toEqual(['Note (al, item 1) is required when name is filled in.']);
  });

  test('an unknown key is a name, and no row', () => {
    const schema = createValidator({ unknownKeys: 'reject' }).compile({ 'items.*.qty': 'integer' });
    expect(names(schema.validate({ items: [{ color: 1 }] }))).toEqual(['color (item 1)']);
  });

  test('one schema names each row, however often it is asked', () => {
    const schema = createValidator().compile({ 'rows.*': 'integer' }, { aliases: { 'rows.1': 'the second' } });
    const read = (rows) =>
      schema
        .validate({ rows })
        .errors()
        .all()
        .map((text) => text.split(' must')[0]);
    for (let round = 0; round < 2; round++) {
      expect(read(['x', 'x', 'x'])).toEqual(['Rows (item 1)', 'The second', 'Rows (item 3)']);
      expect(read({ 0: 'x', a: 'x' })).toEqual(['Rows (0)', 'Rows (a)']);
    }
  });
});
