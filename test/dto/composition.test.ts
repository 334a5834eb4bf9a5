import { cast, Dto } from 'rulepipe/dto';
import { fromXml, toXml } from 'rulepipe/xml';
import { describe, expect, test } from 'vitest';
import { rule, Validator } from '../../src';
import { engines } from '../engines';
import { errorsOf, failuresOf } from './fixtures';

class Card extends Dto(
  { ids: 'required|list', 'ids.*': 'integer', on: 'boolean:strict' },
  { mapInput: { id: 'ids' } },
) {}
class Cash extends Dto({ id: 'required|string' }) {}

describe.each(engines)('in the $engine engine', ({ createValidator }) => {
  const validator = createValidator();

  describe.each([
    ['rule.union', rule.union('type', { cash: Cash, card: Card }), { type: 'card' }],
    ['rule.anyOf', rule.anyOf([Card, Cash]), {}],
    ['rule.lazy', rule.lazy(() => Card), {}],
    ['a lazy union', rule.lazy(() => rule.union('type', { cash: Cash, card: Card })), { type: 'card' }],
  ])('a class in %s', (_, pay, tag) => {
    class Sale extends Dto({ pay, 'more.*': pay, note: 'string' }, { validator }) {}
    const json = { pay: { ...tag, ids: [1, 2] } };
    const data = { pay: { ...tag, id: ['1', 2] } };

    test.each([
      ['JSON', () => Sale.from(JSON.stringify(data))],
      ['a form', () => Sale.from(new URLSearchParams('pay[type]=card&pay[id]=1&pay[id]=2'))],
      ['XML', () => fromXml(Sale, '<r><pay type="card"><id>1</id><id>2</id></pay></r>')],
      ['options', () => Sale.fromArgs(['--pay.type=card', '--pay.id=1', '--pay.id=2'])],
      ['trusted data', () => Sale.unchecked(data)],
      ['fill', () => Sale.from({}).fill(data).fill({})],
      ['a dotted fill', () => Sale.from({ pay: { ...tag, ids: [1] } }).fill({ 'pay.id.1': '2' })],
      ['its own XML', () => fromXml(Sale, toXml(Sale.from(data)))],
    ])('is made from %s', (_, make) => {
      const sale = make();
      expect(sale.pay).toBeInstanceOf(Card);
      expect(sale.toJSON()).toEqual(json);
    });

    test('is a lone row in XML, with the types that its rules ask for', () => {
      const sale = fromXml(Sale, '<r><more type="card" on="true"><id>1</id></more></r>');
      expect(sale.toJSON()).toEqual({ more: [{ ...tag, ids: [1], on: true }] });
    });

    test('can be filled by itself', () => {
      const sale = Sale.from(data);
      sale.pay.fill({ ids: [3] });
      expect(sale.fill({ note: 'x' }).toJSON()).toEqual({ pay: { ...tag, ids: [3] }, note: 'x' });
    });
  });

  test('a union of classes is the root of a schema, and its tag is output', () => {
    const schema = validator.compile(rule.union('type', { cash: Cash, card: Card }));
    expect(JSON.stringify(schema.parse({ type: 'cash', id: 'a' }))).toBe('{"type":"cash","id":"a"}');
  });

  test('unchecked refuses a tag that picks no option', () => {
    const Sale = Dto({ pay: rule.union('type', { cash: Cash }) }, { validator });
    expect(failuresOf(() => Sale.unchecked({ pay: { type: 'x', id: 'a' } }))).toEqual(['pay.type:in']);
  });

  test('the options of a union give one key different shapes in XML', () => {
    const Class = Dto({ 'x.*': rule.union('type', { one: { v: 'string' }, many: { v: 'list' } }) }, { validator });
    const xml = '<r><x type="one"><v>a</v></x><x type="many"><v>a</v></x></r>';
    expect(fromXml(Class, xml).x.map(({ v }) => v)).toEqual(['a', ['a']]);
  });

  describe('a class that holds itself', () => {
    class Folder extends Dto(
      { folderName: 'required|string', 'subFolders.*': rule.lazy(() => Folder) },
      { validator, wireCase: 'snake' },
    ) {}
    const nested = (depth, leaf) => (depth === 0 ? leaf : { folder_name: 'a', sub_folders: [nested(depth - 1, leaf)] });
    const tree = nested(3, { folder_name: 'z' });

    test('goes there and back', () => {
      const folder = Folder.from(tree);
      expect(folder.subFolders[0].subFolders[0]).toBeInstanceOf(Folder);
      const xml = toXml(folder, { repeated: ['sub_folders', 'sub_folders.*.sub_folders'] });
      for (const made of [folder.fill({}), Folder.unchecked(tree), fromXml(Folder, xml)])
        expect(made.toJSON()).toEqual(tree);
    });

    test('has errors at any depth, up to a limit', () => {
      expect(failuresOf(() => Folder.from(nested(2, {})))).toEqual([
        'sub_folders.0.sub_folders.0.folder_name:required',
      ]);
      expect(errorsOf(() => Folder.from(nested(2000, tree))).issues()[0].rule).toBe('too_deep');
    });

    test('refuses input that holds itself', () => {
      const ring = { folder_name: 'a', sub_folders: [] };
      ring.sub_folders.push(ring);
      expect(Folder.safeFrom(ring).success).toBe(false);
    });
  });
});

describe('a nested class that names no validator', () => {
  const tokyo = new Validator({ timezone: 'Asia/Tokyo' });
  const [text, instant] = ['2024-01-01 09:00', new Date('2024-01-01T00:00:00Z')];
  class Inner extends Dto(
    { at: 'date:Y-m-d H:i', since: 'string' },
    { casts: { since: cast.date({ input: 'Y-m-d H:i' }) } },
  ) {}
  const inner = { at: text, since: text };

  test.each([
    ['as it is', Inner],
    ['through rule.lazy', rule.lazy(() => Inner)],
    ['through rule.anyOf', rule.anyOf([Inner])],
  ])('takes the zone around it %s, at any depth', (_, rules) => {
    const outer = Dto({ middle: Dto({ inner: rules }) }, { validator: tokyo }).from({ middle: { inner } });
    expect(outer.middle.inner).toEqual({ at: instant, since: instant });
    expect(outer.middle.inner.fill(inner)).toEqual({ at: instant, since: instant });
    expect(outer.toJSON()).toEqual({ middle: { inner } });
    expect(tokyo.compile({ inner: rules }).parse({ inner }).inner.at).toEqual(instant);
  });

  test('is in UTC by itself, and one that names a validator keeps its zone', () => {
    const Fixed = Dto({ at: 'date' }, { validator: new Validator() });
    const { fixed } = Dto({ fixed: Fixed }, { validator: tokyo }).from({ fixed: inner });
    expect([Inner.from(inner).at, fixed.at]).toEqual([new Date('2024-01-01T09:00Z'), new Date('2024-01-01T09:00Z')]);
  });
});

describe('Dto(schema)', () => {
  const validator = new Validator({ timezone: 'Asia/Tokyo', trimStrings: true });
  const schema = validator.compile(
    {
      fullName: 'required|string',
      role: 'default:user',
      vatId: 'required_if:role,firm',
      'home.zipCode': 'required',
      at: 'date',
    },
    { aliases: { fullName: 'your name' }, messages: { 'home.zipCode': 'Where?' } },
  );

  test("has the schema's rules, texts and validator", () => {
    const User = Dto(schema, { messages: { 'fullName.required': 'Give :attribute.' } });
    expect(errorsOf(() => User.from({})).all()).toEqual(['Give your name.', 'Where?']);
    expect(User.from({ fullName: ' Jo ', home: { zipCode: 1 }, at: '2024-01-01 09:00' })).toEqual({
      fullName: 'Jo',
      role: 'user',
      home: { zipCode: 1 },
      at: new Date('2024-01-01T00:00Z'),
    });
  });

  test('serves a PATCH after partial()', () => {
    const Patch = Dto(schema.partial(), { wireCase: 'snake', casts: { fullName: (name) => name.toUpperCase() } });
    expect(Patch.from({}).toJSON()).toEqual({});
    expect(Patch.from({ full_name: 'jo' }).fill({ 'home.zip_code': 1 }).toJSON()).toEqual({
      full_name: 'JO',
      home: { zip_code: 1 },
    });
    expect(failuresOf(() => Patch.from({ full_name: '', home: {} }))).toEqual([
      'full_name:required',
      'home.zip_code:required',
    ]);
  });

  test.each([
    ['pick', schema.pick('vatId')],
    ['omit', schema.omit('fullName', 'role', 'home', 'at')],
  ])('has only the fields that %s leaves', (_, derived) => {
    const Class = Dto(derived, { wireCase: 'snake' });
    expect(Class.from({ vat_id: 1, full_name: 'Jo' }).fill({}).toJSON()).toEqual({ vat_id: 1 });
    expect(Class.unchecked({ vat_id: 1 })).toEqual({ vatId: 1 });
    expect(Class.collect([{}])).toEqual([{}]);
    expect(failuresOf(() => Class.from({ role: 'firm' }))).toEqual(['vat_id:required_if']);
  });

  test.each([[{ '*': 'string' }], [rule.union('type', { cash: Cash })]])(
    'refuses one with no named fields',
    (rules) => {
      expect(() => Dto(validator.compile(rules))).toThrow('A data object has named fields');
    },
  );
});
