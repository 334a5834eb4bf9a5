import { describe, expect, test } from 'vitest';
import { defineRule, rule } from '../../src';
import { engines, outcomeIn } from '../engines';

const modifying = (modifyValue) => defineRule({ modifyValue });
const card = { number: 'required|digits:4' };
const pay = rule.union('type', { card, bank: { iban: 'required' } });
const never = () => false;

describe.each(engines)('$engine', ({ createValidator }) => {
  const validator = createValidator();
  const outcome = outcomeIn(createValidator);

  describe('a union', () => {
    test('reads its tag from the modified value', async () => {
      const rules = { pay: [modifying((text) => JSON.parse(text)), pay] };
      expect(await outcome(rules, { pay: '{"type":"card"}' })).toEqual(['pay.number:required']);
      expect(await outcome(rules, { pay: '{"type":"bank","iban":"X","x":1}' })).toEqual({
        pay: { type: 'bank', iban: 'X' },
      });
    });

    test('never passes a value for which it picked no option', async () => {
      const lowered = { 'pay.type': modifying((text) => text.toLowerCase()), pay };
      expect(await outcome(lowered, { pay: { type: 'CARD' } })).toEqual(['pay.type:in']);
      expect(await outcome({ pay, 'pay.type': 'array' }, { pay: { type: ['card'] } })).toEqual(['pay.type:in']);
    });

    test('tidies only for the option that asks for it', async () => {
      const tidy = validator.compile({ x: 'string' }, { trimStrings: true });
      const either = rule.union('t', { tidy, raw: { x: 'string' } });
      expect(await outcome(either, { t: 'tidy', x: ' y ' })).toEqual({ t: 'tidy', x: 'y' });
      expect(await outcome(either, { t: 'raw', x: ' y ' })).toEqual({ t: 'raw', x: ' y ' });
    });

    test('tells a condition outside it the type on which its options agree', async () => {
      const rules = (b) => ({ p: rule.union('t', { a: { gift: 'boolean' }, b }), note: 'required_if:p.gift,true' });
      expect(await outcome(rules({}), { p: { t: 'a', gift: '1' } })).toEqual(['note:required_if']);
      expect(await outcome(rules({ gift: 'string' }), { p: { t: 'b', gift: '1' } })).toHaveProperty('p.gift', '1');
    });
  });

  describe('what pick and omit leave out', () => {
    test('does not make a schema async from under a condition, and still gives its default', () => {
      const whole = validator.compile({ email: async () => true, land: 'default:US', state: 'required_if:land,US' });
      const part = whole.pick('state');
      for (const user of [rule.when(() => true, part), rule.union('type', { a: part })]) {
        expect(
          validator
            .compile({ user })
            .safeParse({ user: { type: 'a' } })
            .errors.keys(),
        ).toEqual(['user.state']);
      }
    });

    test('is known to validateOnly', () => {
      const state = validator.compile({ land: 'default:US', state: 'required_if:land,US' }).pick('state');
      expect(state.validateOnly({}, 'state').errors().keys()).toEqual(['state']);
    });

    test('has no say in a key that extend brings back', () => {
      const schema = validator.compile({ 'home.land': 'default:US', name: 'string' });
      expect(schema.omit('home').extend({ home: 'string' }).parse({})).toEqual({});
    });
  });

  describe.each([
    ['anyOf', (rules) => rule.anyOf([rules])],
    ['lazy', (rules) => rule.lazy(() => rules)],
  ])('dotted keys beside %s', (_, holding) => {
    test('drop a key only where their condition holds', () => {
      const pay = { number: '1234', amount: 1 };
      const make = () => validator.make({ pay }, { pay: holding(card), 'pay.amount': 'integer' });
      expect(make().sometimes('pay.number', 'exclude', never).validated()).toEqual({ pay });
      expect(make().sometimes('pay.number', 'exclude', Boolean).validated()).toEqual({ pay: { amount: 1 } });
    });

    test('keep a null that it allows', async () => {
      const rules = { p: holding({ a: 'nullable|array' }), 'p.a.b': 'integer' };
      expect(await outcome(rules, { p: { a: null } })).toEqual({ p: { a: null } });
    });

    test("close up a form's rows", async () => {
      const rules = { p: holding({ 'r.*.a': 'integer' }), 'p.r.*.b': 'integer' };
      expect(await outcome(rules, new URLSearchParams('p[r][0][a]=1&p[r][2][a]=2&p[r][2][b]=3'))).toEqual({
        p: { r: [{ a: 1 }, { a: 2, b: 3 }] },
      });
    });
  });

  describe('a field whose condition leaves it no rules', () => {
    test('is no unknown key', async () => {
      expect(await outcome({ a: rule.requiredIf(never) }, { a: 1 }, { unknownKeys: 'reject' })).toEqual({ a: 1 });
    });

    test.each(['meta.c', 'meta.*'])('stays whole beside a false sometimes on %s', (key) => {
      const validation = validator.make({ meta: { a: 1 } }, { meta: rule.requiredIf(false) });
      expect(validation.sometimes(key, 'required', never).validated()).toEqual({ meta: { a: 1 } });
    });
  });

  test('a key for which sometimes on * is false stays unknown', () => {
    const make = (unknownKeys) =>
      createValidator({ unknownKeys })
        .make({ a: 1, b: 2, c: 3 }, { a: 'integer' })
        .sometimes('*', 'integer', (_, value) => value === 2);
    expect(make('reject').errors().keys()).toEqual(['c']);
    expect(make('keep').validated()).toEqual({ a: 1, b: 2, c: 3 });
  });

  test('data that changes while a hook is awaited is output as it was checked', async () => {
    const data = { tags: ['a'] };
    const validation = validator.make(data, { tags: 'list|max:1' }).after(async () => data.tags.push('b'));
    expect((await validation.validateAsync()).validated()).toEqual({ tags: ['a'] });
  });

  test('a default that is a map or a set belongs to its own call', () => {
    const schema = validator.compile({ map: rule.default(new Map([[1, 2]])), set: rule.default(new Set([1])) });
    for (const collection of Object.values(schema.parse({}))) collection.clear();
    expect(schema.parse({})).toEqual({ map: new Map([[1, 2]]), set: new Set([1]) });
  });

  test('rows are checked by async rules when a list grew after its size rule passed', async () => {
    const rules = { seats: ['max:1', modifying(([count]) => Array(count).fill('x'))], 'seats.*': async () => false };
    expect(await outcome(rules, { seats: [2] })).toEqual(['seats.0:callback', 'seats.1:callback']);
  });

  test('0 and -0 share the answer of a look-up', async () => {
    const presence = { exists: async ({ values }) => values.map(() => true) };
    expect(await outcome({ 'ids.*': 'exists:t,id' }, { ids: [0, -0] }, { presence })).toEqual({ ids: [0, -0] });
  });

  test('forgetting errors passes a validation only if all was checked', () => {
    const passesWith = (options) => {
      const validation = createValidator(options).make({ tags: ['x', 'y'] }, { 'tags.*': 'integer', id: 'integer' });
      validation.errors().forget('tags.*');
      return validation.passes();
    };
    expect([{}, { maxErrors: 2 }, { stopOnFirstFailure: true }].map(passesWith)).toEqual([true, false, false]);
  });

  test('a new rule.lazy asks its function anew', () => {
    let current = {};
    const find = () => current;
    for (const key of ['a', 'a', 'a', 'b']) {
      current = { [key]: 'required' };
      expect(
        validator
          .make({ p: {} }, { p: rule.lazy(find) })
          .errors()
          .keys(),
      ).toEqual([`p.${key}`]);
    }
  });
});
