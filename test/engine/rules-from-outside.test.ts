import { describe, expect, test } from 'vitest';
import { rule } from '../../src';
import { laravel } from '../../src/laravel';
import { engines, outcomeIn } from '../engines';

describe.each(engines)('$engine', ({ createValidator }) => {
  const outcome = outcomeIn(createValidator);

  describe("a union's tag that picks no option", () => {
    const pay = rule.union('type', { card: { number: 'required' }, cash: {} });

    test.each([
      [{ pay, 'pay.type': 'sometimes' }, {}, 'pay.type:required'],
      [{ 'pay.*': 'sometimes', pay }, { number: 1 }, 'pay.type:required'],
      [{ pay, 'pay.type': rule.when(() => true, 'sometimes') }, {}, 'pay.type:required'],
      [{ 'pay.type': 'exclude', pay }, { type: 'cheque' }, 'pay.type:in'],
      [{ 'pay.type': 'exclude_without:other', pay }, {}, 'pay.type:required'],
    ])('fails whatever else is said of it: %#', async (rules, value, error) => {
      expect(await outcome(rules, { pay: value })).toEqual([error]);
    });

    test('leaves those rules as they are for one that does', async () => {
      const data = { pay: { type: 'card', number: 1 } };
      expect(await outcome({ 'pay.type': 'exclude', pay }, data)).toEqual({ pay: { number: 1 } });
      expect(await outcome({ pay, 'pay.type': 'sometimes' }, {})).toEqual({});
    });
  });

  describe('a condition on a field behind rule.lazy', () => {
    const plan = rule.lazy(() => ({ paid: 'boolean', seats: 'integer', next: plan }));

    test.each([
      ['required_if:plan.paid,true', { paid: 'true' }, true],
      ['required_if:plan.paid,true', { paid: 1 }, true],
      ['required_if:plan.paid,true', { paid: '0' }, false],
      ['required_if:plan.next.next.paid,true', { next: { next: { paid: '1' } } }, true],
      ['required_if:plan.seats,5', { seats: '+5' }, true],
      ['required_unless:plan.paid,false', { paid: 0 }, false],
    ])('%s sees its type, given %o', async (card, value, isRequired) => {
      const nested = { paid: 'boolean', seats: 'integer', 'next.next.paid': 'boolean' };
      const asNested = await outcome({ plan: createValidator().compile(nested), card }, { plan: value });
      const asCalled = await outcome({ plan, card }, { plan: value });
      expect(Array.isArray(asCalled)).toBe(isRequired);
      expect(asCalled).toEqual(asNested);
    });
  });

  describe('the default of a field that was left out', () => {
    const rules = { p: 'array', 'p.a': 'default:1', 'p.q.b': 'default:2', z: 'required_if:p.a,1' };
    const parse = (schema, data) => schema.safeParse(data).data;

    test.each([
      [{ p: { x: 1 } }, { p: { x: 1 } }],
      [{ p: { a: null, q: {} } }, { p: { a: null, q: {} } }],
      [{ p: { a: 5, q: { b: 6 } } }, { p: { a: 5, q: { b: 6 } } }],
      [{ p: {} }, { p: {} }],
      [{}, {}],
    ])('is not output within %j', async (data, output) => {
      const whole = createValidator().compile(rules).omit('p.a', 'p.q');
      const kept = createValidator().compile(rules, { unknownKeys: 'keep' }).pick('z');
      for (const schema of [whole, kept, whole.extend({ y: async () => true })])
        expect(await schema.parseAsync({ ...data, z: 1, y: undefined })).toStrictEqual({ ...output, z: 1 });
    });

    test('is still seen by other rules', () => {
      const schema = createValidator().compile(rules).omit('p.a', 'p.q');
      expect(
        schema
          .validate({ p: { x: 1 } })
          .errors()
          .keys(),
      ).toEqual(['z']);
    });

    test('is left out of each row, and of a schema that is nested or called', () => {
      const validator = createValidator();
      const row = validator.compile({ p: 'required', 'p.a': 'default:1' }).omit('p.a');
      const rows = [{ p: { x: 1 } }, { p: { a: 2 } }];
      for (const inner of [row, rule.lazy(() => row), rule.anyOf([row])])
        expect(parse(validator.compile({ 'rows.*': inner }), { rows })).toStrictEqual({ rows });
    });
  });
});

test('laravel() sees a boolean behind rule.lazy', () => {
  const rules = { plan: rule.lazy(() => ({ paid: 'boolean' })), card: 'required_if:plan.paid,true' };
  expect(
    laravel()
      .make({ plan: { paid: '1' } }, rules)
      .errors()
      .keys(),
  ).toEqual(['card']);
});
