import { describe, expect, test } from 'vitest';
import { ErrorBag, ValidationError } from '../../src';
import { engines } from '../engines';

describe.each(engines)('$engine', ({ createValidator }) => {
  const makeBag = () =>
    createValidator()
      .make(
        { email: 'a', items: [{ qty: 1 }, {}, { qty: 0 }] },
        { email: 'email|min:3', 'items.*.qty': 'required|min:1' },
        { email: { email: 'E1', min: 'E2' }, required: 'R', min: 'M' },
      )
      .errors();

  test.each([
    ['email', ['E1', 'E2']],
    ['email:min', ['E2']],
    ['email:required', []],
    ['items.*.qty', ['R', 'M']],
    ['items.*.qty:min', ['M']],
    ['items.1.qty', ['R']],
    ['items', []],
    ['items.*', ['R', 'M']],
    ['*.*.qty.*', []],
    ['', []],
    ['constructor', []],
  ])('the key "%s"', (key, messages) => {
    const bag = makeBag();
    expect([bag.get(key), bag.first(key), bag.has(key)]).toEqual([messages, messages[0] ?? null, messages.length > 0]);
  });

  test.each([
    ['first', 'E1'],
    ['all', ['E1', 'E2', 'R', 'M']],
    ['count', 4],
    ['keys', ['email', 'items.1.qty', 'items.2.qty']],
    ['isEmpty', false],
    ['firstOfAll', { email: 'E1', items: [undefined, { qty: 'R' }, { qty: 'M' }] }],
    ['toArray', { email: { email: 'E1', min: 'E2' }, 'items.1.qty': { required: 'R' }, 'items.2.qty': { min: 'M' } }],
    ['toJSON', { email: ['E1', 'E2'], 'items.1.qty': ['R'], 'items.2.qty': ['M'] }],
  ])('%s()', (method, expected) => {
    expect(makeBag()[method]()).toEqual(expected);
  });

  test('firstOfAll with dotted keys', () => {
    expect(makeBag().firstOfAll('<:message>', true)).toEqual({
      email: '<E1>',
      'items.1.qty': '<R>',
      'items.2.qty': '<M>',
    });
  });

  test('issues are copies', () => {
    const bag = makeBag();
    const last = { key: 'items.2.qty', path: ['items', 2, 'qty'], rule: 'min', parameters: ['1'], message: 'M' };
    bag.issues()[3].parameters.pop();
    bag.issues()[3].path.pop();
    expect(bag.issues()[3]).toStrictEqual(last);
  });

  test('a bag is rebuilt whole from its issues, and with custom rules from its JSON', () => {
    const bag = makeBag();
    expect(ErrorBag.from(JSON.stringify(bag.issues())).issues()).toEqual(bag.issues());
    const rebuilt = ErrorBag.from(JSON.parse(JSON.stringify(bag)));
    expect([rebuilt.toJSON(), rebuilt.get('items.*.qty:custom')]).toEqual([bag.toJSON(), ['R', 'M']]);
  });

  test('merge keeps rules, and puts keys under a prefix', () => {
    const bag = new ErrorBag().merge(makeBag()).merge(makeBag(), 'orders.0');
    expect(bag.count()).toBe(8);
    expect(bag.issues()[4]).toMatchObject({ key: 'orders.0.email', path: ['orders', 0, 'email'], rule: 'email' });
  });

  test('merge remembers that errors were cut off', () => {
    const cut = createValidator({ maxErrors: 1 }).make([1, 2], { '*': 'string' }).errors();
    expect(new ErrorBag().merge(cut).merge(new ErrorBag()).truncated).toBe(true);
  });

  test('a key of the data that holds a dot or a star', () => {
    const bag = createValidator()
      .make({ m: { 'a.b': 1, '*': 2 } }, { 'm.*': 'string' }, { string: ':input' })
      .errors();
    expect(['m.a.b', 'm.a\\.b', 'm.*'].map((key) => bag.get(key))).toEqual([['1'], ['1'], ['1', '2']]);
    expect(bag.firstOfAll()).toEqual({ m: { 'a.b': '1', '*': '2' } });
  });
});

test('an empty bag', () => {
  for (const bag of [new ErrorBag(), ErrorBag.from(), ErrorBag.from({}), ErrorBag.from([])]) {
    expect([bag.first(), bag.all(), bag.count(), bag.isEmpty(), bag.toJSON(), bag.truncated]).toEqual([
      null,
      [],
      0,
      true,
      {},
      false,
    ]);
  }
});

test('add takes a message as it is, with a rule or without', () => {
  const bag = new ErrorBag().add('a.0', 'taken', ':attribute').add('a.0', 'second').add('a.0', 'third');
  expect(bag.toArray()).toEqual({ 'a.0': { taken: ':attribute', custom: 'second' } });
  expect(bag.get('a.*')).toEqual([':attribute', 'second', 'third']);
});

test('a star in an added key is a key', () => {
  expect(new ErrorBag().add('a.*', 'M').issues()[0].path).toEqual(['a', '*']);
});

test('a key that exists as written wins', () => {
  const bag = new ErrorBag().add('og', 'title', 'by rule').add('og:title', 'max', 'by key');
  expect([bag.get('og:title'), bag.get('og:title:max')]).toEqual([['by key'], ['by key']]);
});

test("when nested, a field's message takes the place of its children's", () => {
  expect(new ErrorBag().add('a', 'A').add('a.b', 'B').add('', 'root').firstOfAll()).toEqual({ a: 'A', '': 'root' });
});

test('names of Object.prototype are ordinary keys', () => {
  const bag = new ErrorBag().add('__proto__', 'A').add('constructor.name', 'B');
  expect(JSON.stringify(bag)).toBe('{"__proto__":["A"],"constructor.name":["B"]}');
  expect(JSON.stringify(bag.firstOfAll())).toBe('{"__proto__":"A","constructor":{"name":"B"}}');
  expect(Object.keys(bag.toArray())).toEqual(['__proto__', 'constructor.name']);
});

test('from fills in what an issue lacks, and takes one message for a list', () => {
  const issue = { key: 'a.0', path: ['a', 0], rule: 'custom', parameters: [], message: 'M' };
  expect(ErrorBag.from([{ key: 'a.0', message: 'M' }]).issues()).toEqual([issue]);
  expect(ErrorBag.from({ 'a.0': 'M' }).issues()).toEqual([issue]);
});

test('from reads a whole 422 body', () => {
  expect(ErrorBag.from({ message: 'M', errors: { a: ['M'] } }).toJSON()).toEqual({ a: ['M'] });
});

const text = `<b> & "it's" $& :key`;

test.each([
  [undefined, text],
  [':message', text],
  ['<li>:message</li>', '<li>&lt;b&gt; &amp; &quot;it&#39;s&quot; $&amp; :key</li>'],
  ['<i title=":key">', '<i title="&lt;k&gt;">'],
  [(message, key) => `${key}: ${message}`, `<k>: ${text}`],
])('the format %s', (format, expected) => {
  const bag = new ErrorBag().add('<k>', text);
  const results = [
    bag.first('<k>', format),
    ...bag.get('<k>', format),
    ...bag.all(format),
    bag.firstOfAll(format)['<k>'],
  ];
  expect(results).toEqual(Array(4).fill(expected));
});

test.each([
  [{}, 'The data is not valid.'],
  [{ a: ['First.'] }, 'First.'],
  [{ a: ['First.', 'Second.'], b: ['Third.'] }, 'First. (+2)'],
])('a ValidationError for %j', (json, message) => {
  expect(new ValidationError(ErrorBag.from(json)).message).toBe(message);
});
