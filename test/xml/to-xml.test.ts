import { Dto } from 'rulepipe/dto';
import { toXml } from 'rulepipe/xml';
import { expect, test } from 'vitest';
import { body, Order } from '../dto/fixtures';

const write = (rules, x, options = {}) =>
  toXml(Dto(rules).from({ x }), { root: 'r', declaration: false, ...options }).replace(/ xmlns:\w+="[^"]+"/g, '');

test('writes what toJSON gives', () => {
  const options = { attributes: ['lines.*.sku', { xmlns: 'urn:shop' }], items: { lines: 'line' }, indent: 2 };
  expect(toXml(Order.from(body()), { root: 'order', ...options })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:shop">
  <buyer_name>Ann</buyer_name>
  <placed>2024-03-15T10:00:00.000Z</placed>
  <lines>
    <line sku="A">
      <qty>2</qty>
    </line>
    <line sku="B">
      <qty>3</qty>
    </line>
  </lines>
  <units>5</units>
</order>`);
});

test.each([
  ['string', '</x>&]]>\r\n', '<x>&lt;/x&gt;&amp;]]&gt;&#13;\n</x>'],
  ['string', 'a\0\uD800😀', '<x>a<?char code="0"?><?char code="55296"?>😀</x>'],
  ['string', '', '<x/>'],
  ['nullable', null, '<x xsi:nil="true"/>'],
  ['decimal:2', '1.50', '<x>1.50</x>'],
  ['numeric', 1e-7, '<x>0.0000001</x>'],
  ['boolean', '1', '<x>true</x>'],
  ['required', 1, '<x xsi:type="xs:double">1</x>'],
  ['list', [], '<x/>'],
  ['list', [['a']], '<x><item xsi:type="soapenc:Array"><item>a</item></item></x>'],
  ['object', { 'a b': '', '1': '', '><': '' }, '<x><_x0031_/><a_x0020_b/><_x003E__x003C_/></x>'],
])('"%s" writes %j', (rules, value, inner) => {
  expect(write({ x: rules }, value)).toBe(`<r>${inner}</r>`);
});

test.each([
  ['"<\t\n', { attributes: ['x'] }, '<r x="&quot;&lt;&#9;&#10;"/>'],
  [null, { attributes: ['x'] }, '<r><x xsi:nil="true"/></r>'],
  ['a', { attributes: { 'xml:lang': 'e"n' } }, '<r xml:lang="e&quot;n"><x>a</x></r>'],
  [['a', 'b'], { repeated: ['x'] }, '<r><x>a</x><x>b</x></r>'],
  [{ unit: 'kg', '#text': '<5' }, { attributes: ['x.unit'] }, '<r><x unit="kg">&lt;5</x></r>'],
])('writes %j with %j', (value, options, xml) => {
  expect(write({ x: '' }, value, options)).toBe(xml);
});

test('declares the prefixes that it uses', () => {
  expect(toXml(Dto({ x: '' }).from({ x: null }), { root: 'r', declaration: false })).toBe(
    '<r xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><x xsi:nil="true"/></r>',
  );
});

test.each([{ root: 'a b' }, { root: '' }, { items: { x: '<' } }, { attributes: { 'a="1" b': '' } }])(
  'refuses the name in %j',
  (options) => {
    expect(() => write({ x: '' }, 1, options)).toThrow('is not an XML name');
  },
);

test('refuses data that holds itself', () => {
  const ring = [];
  ring.push(ring);
  expect(() => write({ x: '' }, ring)).toThrow('Field "x" nests more than 256 levels deep, or holds itself.');
});
