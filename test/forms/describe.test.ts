import { defineRule, rule } from 'rulepipe';
import { describe, expect, test } from 'vitest';
import { engines } from '../engines';

const written = (field) => field?.rules.map(({ name, parameters }) => [name, ...parameters].join(':')).join('|');

describe.each(engines)('describe, in the $engine engine', ({ createValidator }) => {
  const validator = createValidator({ languages: { de: { attributes: { city: 'Ort', 'items.*.qty': 'Menge' } } } });
  const fieldOf = (rules, data) => validator.compile({ field: rules }).describe('field', data);

  test('gives the label, the type and the rules in order', () => {
    const schema = validator.compile({ unit_price: 'required|nullable|numeric|between:1,5' });
    expect(schema.describe('unit_price')).toEqual({
      label: 'unit price',
      required: true,
      nullable: true,
      type: 'number',
      rules: [
        { name: 'required', parameters: [] },
        { name: 'nullable', parameters: [] },
        { name: 'numeric', parameters: [] },
        { name: 'between', parameters: ['1', '5'] },
      ],
    });
  });

  test.each(['other', 'a', 'a.c', 'a.b.c', 'constructor', '__proto__', 'tags.0'])('%s has no rules', (key) => {
    const schema = validator.compile({ 'a.b': 'required', tags: 'list' });
    expect([schema.describe(key), schema.describe(key, {}), schema.partial().describe(key)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([
    ['email', 'string'],
    ['in:a,b', 'string'],
    ['integer', 'number'],
    ['integer|digits:5', 'string'],
    ['accepted', 'boolean'],
    ['date', 'date'],
    ['image', 'file'],
    ['array', 'list'],
    ['object', 'object'],
    ['required', undefined],
    [[defineRule({ type: 'date', create: () => () => true })], 'date'],
    [rule.lazy(() => ({ a: 'string' })), 'object'],
    [rule.lazy(() => ({ '*': 'string' })), 'list'],
    [rule.union('type', { a: {} }), 'object'],
  ])('the type of %o is %s', (rules, type) => {
    expect(fieldOf(rules).type).toBe(type);
  });

  test.each([
    ['required', true],
    ['accepted', true],
    ['present', false],
    ['filled', false],
    ['sometimes|required', false],
    ['required|default:a', false],
    ['exclude|required', false],
    ['nullable|string', false],
  ])('%s is required: %s', (rules, required) => {
    expect([fieldOf(rules).required, fieldOf(rules, {}).required]).toEqual([required, required]);
  });

  test.each([
    ['required_if:other,on'],
    ['required_with:other'],
    ['required_if_accepted:other'],
    ['accepted_if:other,on'],
    ['exclude_unless:other,on|required'],
    [rule.requiredIf(({ other }) => other === 'on')],
    [rule.when(({ other }) => other === 'on', 'required', 'nullable')],
  ])('%o is required only with data that meets its condition', (rules) => {
    const given = [undefined, {}, { other: 'on' }, { other: 'on', field: 'x' }, new URLSearchParams('other=on')];
    expect(given.map((data) => fieldOf(rules, data).required)).toEqual([false, false, true, true, true]);
  });

  test('a parent that a default makes is not required', () => {
    expect(validator.compile({ a: 'required', 'a.b': 'default:1' }).describe('a').required).toBe(false);
  });

  test('a condition sees defaults', () => {
    const schema = validator.compile({ type: 'default:firm', vat: 'required_if:type,firm' });
    expect(schema.describe('vat', {}).required).toBe(true);
  });

  test('lists the side of a condition that applies, and without data neither', () => {
    const rules = ['string', rule.when(({ long }) => long, 'max:99', 'max:9')];
    const listed = [undefined, { long: true }, {}].map((data) => written(fieldOf(rules, data)));
    expect(listed).toEqual(['string', 'string|max:99', 'string|max:9']);
  });

  test('calls no check, and so is not async', () => {
    const fails = async () => expect.unreachable();
    expect(fieldOf(['required', fails], { field: 'x' }).required).toBe(true);
  });

  test('gives a copy', () => {
    const schema = validator.compile({ a: 'in:x' });
    schema.describe('a').rules[0].parameters.push('y');
    expect([written(schema.describe('a')), schema.passes({ a: 'y' })]).toEqual(['in:x', false]);
  });

  test('follows partial, pick and extend', () => {
    const schema = validator.compile({ a: 'required', b: 'required' });
    expect(schema.partial().describe('a')).toMatchObject({ required: false, rules: [{ name: 'required' }] });
    expect(schema.pick('a').describe('b')).toBeUndefined();
    expect(written(schema.extend({ a: 'integer' }).describe('a'))).toBe('integer');
  });

  describe('in rows', () => {
    const schema = validator.compile({
      'items.*.qty': 'required|integer',
      'items.0.qty': 'min:5',
      'items.*.note': 'required_if:items.*.qty,0',
      'items.*.to': 'required_with:gift',
    });

    test('takes a wildcard or an index', () => {
      const fields = ['*', 0, 1].map((row) => schema.describe(`items.${row}.qty`));
      expect(fields.map(({ label }) => label)).toEqual(['qty', 'qty (item 1)', 'qty (item 2)']);
      expect(fields.map(written)).toEqual(['required|integer', 'required|integer|min:5', 'required|integer']);
    });

    test("works out each row's condition, under the index that a form sent", () => {
      const form = new URLSearchParams('items[1][qty]=1&items[3][qty]=0');
      expect([1, 3, 4].map((row) => schema.describe(`items.${row}.note`, form).required)).toEqual([false, true, false]);
    });

    test('works out a condition outside the rows for a wildcard', () => {
      expect(schema.describe('items.*.to', { gift: 1 }).required).toBe(true);
    });

    test('takes the label from a language', () => {
      expect(schema.describe('items.*.qty', undefined, { locale: 'de' }).label).toBe('Menge');
    });
  });

  const address = validator.compile(
    { city: 'required|string', zip: 'required_if:city,Bonn' },
    { aliases: { zip: 'ZIP' } },
  );

  describe.each([
    ['nested', address],
    ['called', rule.lazy(() => address)],
  ])('in a %s schema', (_, inner) => {
    const schema = validator.compile({ home: inner, work: ['exclude_if:retired,1', inner] });

    test('has the label that a message has', () => {
      const errors = schema.validate({ home: { city: 'Bonn' }, work: { zip: 1 } }).errors();
      expect(schema.describe('home.zip').label).toBe('ZIP');
      for (const key of ['home.zip', 'work.city']) {
        expect(errors.first(key).toLowerCase()).toContain(schema.describe(key).label.toLowerCase());
      }
    });

    test("reads a condition from that schema's own value", () => {
      const given = [{ home: { city: 'Bonn' } }, { city: 'Bonn' }];
      expect(given.map((data) => schema.describe('home.zip', data).required)).toEqual([true, false]);
    });

    test('is not required below a parent that is, or may be, excluded', () => {
      const given = [undefined, { retired: 1 }, {}];
      expect(given.map((data) => schema.describe('work.city', data).required)).toEqual([false, false, true]);
      expect(schema.describe('home.city').required).toBe(true);
    });

    test('describes the field that holds it', () => {
      expect(schema.describe('home')).toMatchObject({ type: 'object', required: false, rules: [] });
    });
  });

  test('goes to any depth of a schema that holds itself', () => {
    const comment = validator.compile({ text: 'required', 'replies.*': rule.lazy(() => comment) });
    expect(comment.describe('replies.*.replies.*.text')).toMatchObject({ label: 'text', required: true });
    expect(comment.describe('replies.0.replies.1.text', {}).label).toBe('text (item 1.2)');
    expect(comment.describe('replies.0.other')).toBeUndefined();
  });

  test('ends where a schema calls itself on the same value', () => {
    const circular = rule.anyOf([rule.lazy(() => circular), { a: 'string' }]);
    expect(written(validator.compile({ field: circular }).describe('field.a'))).toBe('string');
  });

  const options = {
    card: { number: 'required|digits:16', sum: 'required|integer|max:900' },
    cash: { sum: 'required|integer|max:50' },
  };

  describe.each([
    ['at the root', rule.union('type', options), '', (value) => value],
    ['in a field', { pay: rule.union('type', options) }, 'pay.', (pay) => ({ pay })],
    ['in a row', { '*': rule.union('type', options) }, '1.', (value) => [{ type: 'cash' }, value]],
  ])('a union %s', (_, rules, prefix, around) => {
    const schema = validator.compile(rules);
    const describeFor = (key, type) => schema.describe(prefix + key, type && around({ type }));

    test.each([undefined, 'card', 'other'])('requires its tag and lists every value, where that is %s', (type) => {
      expect(describeFor('type', type).required).toBe(true);
      expect(written(describeFor('type', type))).toBe('required|in:card:cash');
    });

    test('has the fields of the option that the data picks', () => {
      expect(describeFor('number', 'card').required).toBe(true);
      expect(describeFor('number', 'cash')).toBeUndefined();
      expect(written(describeFor('sum', 'cash'))).toBe('required|integer|max:50');
    });

    test('without data, has what its options have in common, and requires nothing', () => {
      const fields = [describeFor('number'), describeFor('sum')];
      expect(fields.map(written)).toEqual(['required|digits:16', 'required|integer']);
      expect(fields.map(({ required }) => required)).toEqual([false, false]);
    });
  });

  test('a wildcard stands for rows of every option', () => {
    const schema = validator.compile({ '*': rule.union('type', options) });
    expect(written(schema.describe('*.number', [{ type: 'cash' }]))).toBe('required|digits:16');
  });

  test('a key beside a union is as required as any other', () => {
    const schema = validator.compile({ pay: rule.union('type', options), 'pay.name': 'required' });
    expect(schema.describe('pay.name').required).toBe(true);
  });

  test('a key of anyOf is required only if every option requires it', () => {
    const schema = validator.compile({ pay: rule.anyOf(Object.values(options)) });
    expect(['pay.number', 'pay.sum'].map((key) => schema.describe(key).required)).toEqual([false, true]);
  });
});
