import { Dto } from 'rulepipe/dto';
import { fromXml, toXml } from 'rulepipe/xml';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { rule } from '../../src';
import { failuresOf } from '../dto/fixtures';

const read = (rules, mapInput, inner) => fromXml(Dto(rules, { mapInput }), `<r>${inner}</r>`).toObject();

afterEach(() => vi.restoreAllMocks());

describe('a prefixed name', () => {
  const rules = { who: 'string', creator: 'string' };

  test.each([
    ['<dc:creator>Ann</dc:creator>', { who: 'Ann' }],
    ['<creator>Bo</creator>', { creator: 'Bo' }],
    ['<dc:creator>Ann</dc:creator><creator>Bo</creator>', { who: 'Ann', creator: 'Bo' }],
    ['<dc:creator>Ann</dc:creator><x:creator>Bo</x:creator>', { who: 'Ann', creator: 'Bo' }],
    ['<x:creator>Cy</x:creator><creator>Bo</creator>', { creator: 'Bo' }],
  ])('claims its element in %s', (inner, fields) => {
    expect(read(rules, { 'dc:creator': 'who' }, inner)).toEqual(fields);
    const Item = Dto(rules, { mapInput: { 'dc:creator': 'who' } });
    expect(read({ 'items.*': Item }, { 'feed.item': 'items' }, `<feed><item>${inner}</item></feed>`)).toEqual({
      items: [fields],
    });
  });

  test.each([
    ['at any step of a path', { 's:Body.m:Price': 'x' }],
    ['beside plain steps', { 'Body.m:Price': 'x' }],
    ['for a function', (data) => ({ x: data['s:Body']['m:Price'] })],
  ])('matches %s', (_, mapInput) => {
    expect(read({ x: 'numeric' }, mapInput, '<s:Body><m:Price>1.5</m:Price></s:Body>')).toEqual({ x: 1.5 });
  });

  test('may name a field or an attribute', () => {
    expect(
      read(
        { 'a.dc:x': 'string', 'a.x': 'string', lang: '' },
        { 'a.xml:lang': 'lang' },
        '<a xml:lang="de"><dc:x>1</dc:x></a>',
      ),
    ).toEqual({
      a: { 'dc:x': '1' },
      lang: 'de',
    });
  });

  test('may be xsi:type, as the tag of a union', () => {
    const pet = rule.union('xsi:type', { Cat: Dto({ lives: 'integer' }), Dog: { tricks: 'list' } });
    const inner = '<pet xsi:type="Cat"><lives>9</lives></pet><pet xsi:type="Dog"><tricks>sit</tricks></pet>';
    expect(read({ 'pet.*': pet }, undefined, inner).pet).toEqual([
      { 'xsi:type': 'Cat', lives: 9 },
      { 'xsi:type': 'Dog', tricks: ['sit'] },
    ]);
  });

  test('that nothing claims is read under its plain name, even where that is one of two', () => {
    expect(read({ x: 'list' }, undefined, '<a:x>1</a:x><b:x>2</b:x>')).toEqual({ x: ['1', '2'] });
    expect(failuresOf(() => read({ x: 'string' }, undefined, '<a:x>1</a:x><b:x>2</b:x>'))).toEqual(['x:string']);
  });
});

describe('a path', () => {
  const tx = (...inners) => inners.map((inner) => `<Tx>${inner}</Tx>`).join('');
  const [a, b] = ['<T>a</T>', '<T>b</T>'];

  test.each([
    ['Tx.T', tx(a), ['a']],
    ['Tx.T', tx(a, b), ['a', 'b']],
    ['Tx.T', tx('', b), ['b']],
    ['Tx.T', tx(a + b, a), ['a', 'b', 'a']],
    ['Tx.Ts', tx(`<Ts>${a}${b}</Ts>`), ['a', 'b']],
    ['Tx.Ts', tx(`<Ts>${a}${b}</Ts>`, `<Ts>${a}</Ts>`), ['a', 'b', 'a']],
    ['Tx.T.0', tx(a + b, b), ['a', 'b']],
    ['Tx.1.T', tx(a, b + a), ['b', 'a']],
    ['Tx.1.T', tx(a), undefined],
    ['Tx.#text', '<Tx>a</Tx><Tx n="1">b</Tx>', ['a', 'b']],
  ])('%s gives a list from %s', (path, inner, list) => {
    expect(read({ u: 'list', 'u.*': 'string' }, { [path]: 'u' }, inner).u).toEqual(list);
  });

  test.each([tx(a), tx(a, b)])('with an index picks from %s', (inner) => {
    expect(read({ u: 'string' }, { 'Tx.0.T': 'u' }, inner)).toEqual({ u: 'a' });
    expect(read({ 'Tx.0.T': 'string' }, undefined, inner)).toEqual({ Tx: [{ T: 'a' }] });
  });

  test('that finds several for a single value is an error', () => {
    expect(failuresOf(() => read({ u: 'string' }, { 'Tx.T': 'u' }, tx(a, b)))).toEqual(['u:string']);
    expect(failuresOf(() => read({ 'Tx.T': 'string' }, undefined, tx(a, b)))).toEqual(['Tx:array']);
  });
});

test.each([
  ['row', '<row id="1"/>', [{}]],
  ['row', '<row id="1"/><row id="2"/>', [{}, {}]],
  ['row', '<row count="0"/>', []],
  ['rows', '<rows page="1"/>', []],
])('%s of optional members reads %s', (key, inner, rows) => {
  expect(read({ [key]: 'list', [`${key}.*`]: Dto({ note: 'string' }) }, undefined, inner)[key]).toEqual(rows);
});

describe('mixed content', () => {
  const p = '<p id="1">Pay <b>1<i>00</i></b> <![CDATA[now]]></p>';

  test('gives all of its text', () => {
    expect(read({ p: 'string' }, undefined, p)).toEqual({ p: 'Pay 100 now' });
    expect(read({ p: 'list', 'p.*': 'string' }, undefined, p)).toEqual({ p: ['Pay 100 now'] });
    expect(read({ t: 'string', b: 'string' }, { 'p.#text': 't', 'p.b': 'b' }, p)).toEqual({
      t: 'Pay 100 now',
      b: '100',
    });
  });

  test('is not children alone', () => {
    expect(failuresOf(() => read({ p: 'string' }, undefined, '<p> <a>1</a><b>2</b> </p>'))).toEqual(['p:string']);
  });
});

describe('writing', () => {
  const write = (dto, options) => toXml(dto, { declaration: false, ...options });
  const mapped = (rules, mapOutput) => {
    const mapInput = Object.fromEntries(Object.entries(mapOutput).map(([field, path]) => [path, field]));
    return Dto(rules, { mapInput, mapOutput });
  };

  test('a UBL invoice, which is read back', () => {
    const Note = mapped({ text: 'string', lang: 'string' }, { text: '#text', lang: 'xml:lang' });
    const Invoice = mapped(
      { id: 'string', 'notes.*': Note, total: 'decimal:2', currency: 'string' },
      {
        id: 'cbc:ID',
        notes: 'cbc:Note',
        total: 'cac:Total.cbc:Amount.#text',
        currency: 'cac:Total.cbc:Amount.currencyID',
      },
    );
    const invoice = Invoice.from({
      id: '7',
      notes: [{ text: 'Danke', lang: 'de' }, { text: 'a<b' }],
      total: '1.50',
      currency: 'EUR',
    });
    const attributes = [{ 'xmlns:cbc': 'urn:b', 'xmlns:cac': 'urn:a' }, 'cbc:Note.*.xml:lang', '*.*.currencyID'];
    const xml = write(invoice, { root: 'Invoice', attributes, repeated: ['cbc:Note'] });
    expect(xml).toBe(
      '<Invoice xmlns:cbc="urn:b" xmlns:cac="urn:a"><cbc:ID>7</cbc:ID>' +
        '<cbc:Note xml:lang="de">Danke</cbc:Note><cbc:Note>a&lt;b</cbc:Note>' +
        '<cac:Total><cbc:Amount currencyID="EUR">1.50</cbc:Amount></cac:Total></Invoice>',
    );
    expect(fromXml(Invoice, xml)).toEqual(invoice);
  });

  test('a SOAP body', () => {
    const call = mapped({ item: 'string' }, { item: 's:Body.m:GetPrice.m:Item' }).from({ item: 'Apple' });
    expect(write(call, { root: 's:Envelope', attributes: { 'xmlns:s': 'urn:s', 'xmlns:m': 'urn:m' } })).toBe(
      '<s:Envelope xmlns:s="urn:s" xmlns:m="urn:m"><s:Body><m:GetPrice><m:Item>Apple</m:Item></m:GetPrice></s:Body></s:Envelope>',
    );
  });

  test('a prefix that is not declared is escaped, with a warning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(write(Dto({ 'a:b': '' }).from({ 'a:b': 'x' }))).toBe('<root><a_x003A_b>x</a_x003A_b></root>');
    expect(warn.mock.calls).toEqual([[expect.stringContaining("'xmlns:a'")]]);
  });

  test('a key from the data declares no namespace and sets no xsi:nil', () => {
    const Open = Dto({ x: 'object' });
    const open = Open.from({ x: { 'xmlns:a': 'urn:x', 'i:nil': 'true', 'a:b': 'c' } });
    const attributes = ['x.*', { 'xmlns:i': 'http://www.w3.org/2001/XMLSchema-instance', 'xmlns:a': 'urn:a' }];
    expect(write(open, { attributes })).toContain(' xmlns_x003A_a="urn:x" i_x003A_nil="true" a:b="c"/>');
    expect(fromXml(Open, write(open, { attributes }))).toEqual(open);
  });
});

test('an unknown option is reported', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  toXml(fromXml(Dto({}), '<r/>', { local: 'de' }), { attribute: [] });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('"locale"?'),
    expect.stringContaining('"attributes"?'),
  ]);
});
