import { Dto, morph } from 'rulepipe/dto';
import { fromXml, fromXmlAsync } from 'rulepipe/xml';
import { describe, expect, test } from 'vitest';
import { errorsOf, failuresOf } from '../dto/fixtures';

const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const read = (rules, inner, options?) => fromXml(Dto(rules, options), `<r ${XSI}>${inner}</r>`);

test.each([
  ['string', '<x>007</x>', '007'],
  ['', '<x>007</x>', '007'],
  ['string', '<x>true</x>', 'true'],
  ['string', '<x> a\r\n b&#13;</x>', ' a\n b\r'],
  ['string', '<x>&lt;&amp;amp;&apos;&#233;&#x1F600;</x>', "<&amp;'é😀"],
  ['string', "<x>a<![CDATA[<b>&amp;<!ENTITY]]><!-- & -->c<?pi don't?></x>", 'a<b>&amp;<!ENTITYc'],
  ['string', '<x/>', ''],
  ['string', '<x lang="en">a</x>', 'a'],
  ['string', '<x i:type="xs:double">007</x>', '007'],
  ['string', '<n:x xmlns:n="urn:n">a</n:x>', 'a'],
  ['string', '<n:x xmlns:n="urn:n">a</n:x><x>b</x>', 'b'],
  ['integer', '<x/>', undefined],
  ['nullable|integer', '<x></x>', null],
  ['nullable|string', '<x i:nil="true"/>', null],
  ['integer:strict', '<x>\n  7\n</x>', 7],
  ['boolean', '<x>True</x>', true],
  ['boolean:strict', '<x>0</x>', false],
  ['date', '<x> 2024-03-15 </x>', new Date('2024-03-15')],
  ['list', '<x>a</x>', ['a']],
  ['list', '<x>a</x><y/><x>b</x>', ['a', 'b']],
  ['list', '<x count="1"> <y>a</y> </x>', ['a']],
  ['list', '<x>\n</x>', []],
  ['array', '<x>a</x>', ['a']],
  ['array', '<x><y>a</y><y>b</y></x>', ['a', 'b']],
  ['array', '<x><y>a</y></x>', { y: 'a' }],
  ['object', '<x a="1\n2&#10;">t<b/></x>', { a: '1 2\n', b: '', '#text': 't' }],
  ['object', '<x><constructor/><__proto__>a</__proto__></x>', JSON.parse('{"constructor":"","__proto__":"a"}')],
])('"%s" reads %j', (rules, inner, value) => {
  expect(read({ x: rules }, inner).x).toEqual(value);
});

describe('lists', () => {
  class Player extends Dto({ name: 'required|string', 'tags.*': 'string' }, { mapInput: { Name: 'name' } }) {}
  const ann = Player.from({ name: 'Ann' });
  const rules = { players: 'list', 'players.*': Player };

  test.each([
    ['<Players><Player><Name>Ann</Name></Player></Players>', [ann]],
    ['<Players n="2"><Player Name="Ann"/><Player name="Ann"/></Players>', [ann, ann]],
    ['<Players><Name>Ann</Name></Players>', [ann]],
    ['<Players Name="Ann"/>', [ann]],
    ['<Players Name="Ann"/><Players Name="Ann"/>', [ann, ann]],
    ['<Players name="Ann"><tags><tag>a</tag></tags></Players>', [Player.from({ name: 'Ann', tags: ['a'] })]],
    ['<Players><Name><Name>Ann</Name></Name></Players>', [ann]],
    ['<Players n="0"/>', []],
  ])('%s', (inner, players) => {
    expect(read(rules, inner, { mapInput: { Players: 'players' } }).players).toStrictEqual(players);
  });

  test.each([[{ 'Players.Player': 'players' }], [(data) => ({ players: data.Players.Player })]])(
    'one row is a list after the mapping %o',
    (mapInput) => {
      expect(read(rules, '<Players><Player><Name>Ann</Name></Player></Players>', { mapInput }).players).toEqual([ann]);
    },
  );

  test.each([
    ['<x><row><c>1</c><c>2</c></row></x>', [[1, 2]]],
    ['<x><c>1</c><c>2</c></x>', [[1, 2]]],
    ['<x><c>1</c></x><x/>', [[1], []]],
  ])('of lists: %s', (inner, value) => {
    expect(read({ 'x.*.*': 'integer' }, inner).x).toEqual(value);
  });

  test('under `array`, a child named as a row makes a list of one', () => {
    expect(read({ entries: 'array' }, '<entries><entry>a</entry></entries>').entries).toEqual(['a']);
  });

  test('an empty row is an empty object, or null where it may be', () => {
    const inner = '<x><row/><row><a>1</a></row></x>';
    expect(read({ 'x.*.a': 'integer' }, inner).x).toEqual([{}, { a: 1 }]);
    expect(read({ 'x.*': 'nullable', 'x.*.a': 'integer' }, inner).x).toEqual([null, { a: 1 }]);
  });

  test('each class of a morph decides for itself', () => {
    const item = morph('type', { one: Dto({ v: 'string' }), many: Dto({ v: 'list' }) });
    const rows = ['one', 'many'].map((type) => `<x type="${type}"><v>a</v></x>`).join('');
    expect(read({ 'x.*': item }, rows).x).toEqual([{ v: 'a' }, { v: ['a'] }]);
  });

  test('errors have their paths', () => {
    expect(failuresOf(() => read(rules, '<players><p name="Ann"/><p id="1"/></players>'))).toEqual([
      'players.1.name:required',
    ]);
    expect(failuresOf(() => read({ x: 'string' }, '<x>a</x><x>b</x>'))).toEqual(['x:string']);
  });
});

test("#text is an element's text beside its attributes", () => {
  const Price = Dto({ amount: 'required|numeric', currency: 'string' }, { mapInput: { '#text': 'amount' } });
  expect(read({ a: Price, b: Price }, '<a currency="EUR">5</a><b>6</b>')).toEqual({
    a: { amount: 5, currency: 'EUR' },
    b: { amount: 6 },
  });
});

const Text = Dto({ x: 'required|string' });
const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['a byte-order mark', '\uFEFF<r x="é€"/>'],
  ['space before the declaration', '\n      <?xml version="1.0"?>\n<r x="é€"/>'],
  ['a DOCTYPE without entities', '<!DOCTYPE r SYSTEM "r.dtd"><r x="é€"/>'],
  ['UTF-8', new TextEncoder().encode('\uFEFF<r x="é€"/>').buffer],
  ['UTF-8 that says UTF-16', Buffer.from('<?xml version="1.0" encoding="utf-16"?><r x="é€"/>')],
  ['UTF-16', Buffer.from('\uFEFF<r x="é€"/>', 'utf16le')],
  ['UTF-16BE', Buffer.from('<r x="é€"/>', 'utf16le').swap16()],
  ['a declared code page', latin(`<?xml version="1.0" encoding='windows-1252'?><r x="\xE9\x80"/>`)],
])('reads %s', async (_, xml) => {
  expect(fromXml(Text, xml).x).toBe('é€');
  expect((await fromXmlAsync(Text, xml)).x).toBe('é€');
});

test.each([
  ['<r>\n<x>\n</r>', 3, "Expected closing tag 'x'"],
  ['<r>\r<x>\r</r>', 3, "Expected closing tag 'x'"],
  ['<r>\n<x>\na\n', 3, 'It ends before'],
  ['<r>\n<x a=1/></r>', 2, "Attribute 'a'"],
  ['<r>\n<x a="<"/></r>', 2, 'write "&lt;"'],
  ['<r>\n<x a="&"/></r>', 2, 'Write "&amp;"'],
  ['<r>\n&nbsp;</r>', 2, '"&nbsp;" stands for no character'],
  ['<r>\n&#0;</r>', 2, '"&#0;"'],
  ['<r>\n&#x110000;</r>', 2, '"&#x110000;"'],
  ['<r>\n\u0001</r>', 2, 'U+0001'],
  ['<r>\n<!x></r>', 2, '"<!" begins no'],
  ['<r/>\n<r/>', 2, 'second root'],
  ['<r/>\ntext', 2, 'outside the root'],
  ['<r/>\n<!-- open', 2, 'not closed'],
  ['<!DOCTYPE r [\n<!ENTITY a "b">]><r x="&a;"/>', 2, 'declares entities is refused'],
  ['<!DOCTYPE r [<!ENTITY % a SYSTEM "a.dtd">]><r/>', 1, 'declares entities is refused'],
  [`<r>\n${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}</r>`, 2, 'more than 256 levels'],
  ['', 1, 'Start tag expected'],
  ['{}', 1, "'{' is not expected"],
  [undefined, 1, 'neither text nor bytes'],
  [latin('<r>\n\xE9</r>'), 2, 'not valid UTF-8'],
  [latin('<?xml version="1.0" encoding="nope"?><r/>'), 1, '"nope" is not a known encoding'],
])('malformed case %# is an error with its line', (xml, line, problem) => {
  const [issue, ...others] = errorsOf(() => fromXml(Text, xml)).issues();
  expect(issue).toMatchObject({ key: '', rule: 'xml', parameters: [String(line)] });
  expect(issue.message).toContain(`line ${line}: `);
  expect(issue.message).toContain(problem);
  expect(others).toEqual([]);
});
