import fc from 'fast-check';
import { cast, Dto, morph } from 'rulepipe/dto';
import { fromXml, toXml } from 'rulepipe/xml';
import { describe, expect, test } from 'vitest';
import { rule } from '../../src';

const awkward = [
  '<',
  '&',
  '"',
  ']]>',
  '&amp;',
  '\r',
  '\n',
  '\t',
  ' ',
  '\0',
  '\uD800',
  '_x0041',
  '_x_',
  '_',
  '007',
  ':',
];
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...awkward), maxLength: 4 }),
  fc.constantFrom(
    'item',
    'xmlns',
    '#text',
    '__proto__',
    'constructor',
    'true',
    '1',
    'p:a',
    'q:a',
    'xml:lang',
    'xsi:nil',
    'aB',
    'a_b',
  ),
);
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const date = fc.date({ min: new Date('1980-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
const day = date.map((value) => value.toISOString().slice(0, 10));
const list = (row) => fc.array(row, { maxLength: 3 });
const dictionary = (value) => fc.dictionary(text, value, { maxKeys: 3, noNullPrototype: true });
const optional = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    text,
    number,
    fc.boolean(),
    fc.constant(null),
    list(tie('json')),
    dictionary(tie('json')),
  ),
}));

class Note extends Dto({ item: 'string', 'tags.*': 'string' }) {}
class Size extends Dto({ item: 'integer:strict' }) {}
const note = optional({ item: text, tags: list(text) });

/** Each field's rules, and input that passes them. */
const FIELDS = {
  text: ['string', text],
  maybe: ['nullable|string', fc.option(text)],
  whole: ['integer', fc.maxSafeInteger()],
  real: ['numeric', number],
  strict: ['numeric:strict', number],
  price: ['decimal:2', fc.integer().map((cents) => (cents / 100).toFixed(2))],
  flag: ['boolean', fc.constantFrom(true, false, '1', 0)],
  level: [rule.in([1, 'a', true]).strict(), fc.constantFrom(1, 'a', true)],
  at: ['date', date],
  day: ['date:Y-d-m', day.map((value) => value.replace(/-(..)-(..)/, '-$2-$1'))],
  zoned: ['string', day],
  days: ['', list(day)],
  encoded: ['string', json.map((value) => JSON.stringify(value))],
  any: ['', json],
  either: [rule.anyOf(['string', 'integer:strict', Note]), fc.oneof(fc.constant('1'), fc.integer(), note)],
  depends: [rule.when((data) => Array.isArray(data.depends), 'list', 'string'), fc.oneof(text, list(json))],
  bag: ['array', fc.oneof(list(json), dictionary(json))],
  rows: ['list', list(json)],
  map: ['object', dictionary(list(fc.integer()))],
  grid: ['list', list(list(fc.option(text)))],
  note: [['nullable', Note], fc.option(note)],
  notes: ['list', list(note)],
  feed: [
    'list',
    list(
      fc.oneof(
        fc.record({ type: fc.constant('note'), item: note }),
        fc.record({ type: fc.constant('size'), item: optional({ item: fc.integer() }) }),
      ),
    ),
  ],
};

class Everything extends Dto(
  {
    ...Object.fromEntries(Object.entries(FIELDS).map(([key, [rules]]) => [key, rules])),
    'map.*.*': 'integer',
    'grid.*.*': 'nullable|string',
    'notes.*': Note,
    'feed.*.type': 'required|string',
    'feed.*.item': morph('type', { note: Note, size: Size }),
  },
  {
    casts: {
      zoned: cast.date({ input: 'Y-m-d', output: 'd M Y', timezone: 'Asia/Tokyo' }),
      days: cast.list(cast.date()),
      encoded: cast.json(),
    },
    computed: { count: (dto) => dto.notes?.length },
  },
) {}

const instances = optional(Object.fromEntries(Object.entries(FIELDS).map(([key, [, input]]) => [key, input]))).map(
  (data) => Everything.from(data),
);

const xml = (options) => (dto) => fromXml(Everything, toXml(dto, { root: 'all', ...options }));

const NAMESPACES = { 'xmlns:p': 'urn:p', 'xmlns:q': 'urn:q' };

test.each([
  ['toJSON', (dto) => Everything.from(dto.toJSON())],
  ['toObject', (dto) => Everything.from(dto.toObject())],
  ['JSON text', (dto) => Everything.from(JSON.stringify(dto))],
  ['unchecked', (dto) => Everything.unchecked(dto.toJSON())],
  ['the instance', (dto) => Everything.from(dto)],
  ['XML', xml({})],
  ['XML with prefixes', xml({ attributes: [NAMESPACES, '*.*'] })],
  ['indented XML with attributes', xml({ indent: 2, attributes: ['*', '*.*', '*.*.*'], items: { '*': 'row' } })],
])('a trip through %s loses nothing', (_, travel) => {
  fc.assert(
    fc.property(instances, (dto) => {
      const back = travel(dto);
      expect(back).toEqual(dto);
      expect(back.feed?.map(({ item }) => item.constructor)).toEqual(dto.feed?.map(({ item }) => item.constructor));
    }),
  );
});

/** Its names differ in nothing but their prefixes, or have several words. */
class Part extends Dto(
  { partNo: 'string', first: 'string', second: 'string', a: 'string', lang: 'string', 'tagIds.*': 'integer' },
  {
    mapInput: { 'p:a': 'first', 'q:a': 'second', 'xml:lang': 'lang' },
    mapOutput: { first: 'p:a', second: 'q:a', lang: 'xml:lang' },
  },
) {}
const part = optional({ partNo: text, first: text, second: text, a: text, lang: text, tagIds: list(fc.integer()) });
const tagged = (payType, members) => members.map((value) => ({ payType, ...value }));

describe.each([undefined, 'snake', 'kebab', 'camel'])('with wireCase %s', (wireCase) => {
  class Kit extends Dto(
    {
      mainPart: Part,
      'spare_parts.*': Part,
      'p:homeAddress.postalCode': 'string',
      byShop: 'object',
      'byShop.*.onHand': 'integer',
      rawData: '',
      payBy: rule.union('payType', { part: Part, plain: { cardNumber: 'string' } }),
      innerKit: rule.lazy(() => Kit),
    },
    { wireCase },
  ) {}
  const { kit } = fc.letrec((tie) => ({
    kit: optional({
      mainPart: part,
      spare_parts: list(part),
      'p:homeAddress': optional({ postalCode: text }),
      byShop: dictionary(fc.record({ onHand: fc.integer() })),
      rawData: json,
      payBy: fc.oneof(tagged('part', part), tagged('plain', optional({ cardNumber: text }))),
      innerKit: fc.oneof({ maxDepth: 2 }, fc.constant({}), tie('kit')),
    }),
  }));

  test('JSON, fill and XML with prefixes lose nothing', () => {
    fc.assert(
      fc.property(kit, fc.subarray(['*', '*.*', '*.*.*']), (data, paths) => {
        const dto = Kit.from(data);
        expect(dto).toEqual(data);
        expect(Kit.from(JSON.stringify(dto))).toEqual(data);
        expect(Kit.from({}).fill(dto.toJSON())).toEqual(data);
        expect(fromXml(Kit, toXml(dto, { attributes: [NAMESPACES, ...paths] }))).toEqual(data);
      }),
    );
  });
});
