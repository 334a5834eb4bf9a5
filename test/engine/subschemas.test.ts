import { describe, expect, test, vi } from 'vitest';
import { defineRule, RuleParameterError, rule } from '../../src';
import { engines, outcomeIn } from '../engines';

const modifying = (modifyValue) => defineRule({ create: () => () => true, modifyValue });
const upper = modifying((value) => value.toUpperCase());
const chain = (depth, key, leaf) => Array.from({ length: depth }).reduce((inner) => ({ [key]: inner }), leaf);

describe.each(engines)('$engine', ({ createValidator }) => {
  const validator = createValidator();
  const outcome = outcomeIn(createValidator);

  describe('anyOf', () => {
    const card = { type: 'required|in:card', number: 'required|integer' };

    test('keys that either side declares are known, and converted', async () => {
      const rules = { pay: rule.anyOf([card]), 'pay.amount': 'integer' };
      const pay = { type: 'card', number: '1', amount: '5' };
      for (const unknownKeys of ['strip', 'keep', 'reject']) {
        expect(await outcome(rules, { pay }, { unknownKeys })).toEqual({ pay: { type: 'card', number: 1, amount: 5 } });
      }
      expect(await outcome(rules, { pay: { ...pay, x: 1 } }, { unknownKeys: 'reject' })).toContain('pay:any_of');
      expect(await outcome(rules, { pay: { ...pay, x: 1 } })).toEqual({ pay: { type: 'card', number: 1, amount: 5 } });
    });

    test('an option that refuses a container does not read it, and the error of them all shows it', () => {
      const readsUnder = (options) => {
        const read = vi.fn(() => 1);
        validator.validate(
          { a: Object.defineProperty({}, 'b', { get: read, enumerable: true }) },
          { a: rule.anyOf(options) },
        );
        return read.mock.calls.length;
      };
      expect(readsUnder(['integer', 'email', 'object'])).toBe(readsUnder(['object']));
      const refused = validator.validate({ a: [{ b: 1 }] }, { 'a.*': rule.anyOf(['integer']) }, { any_of: ':input' });
      expect(refused.errors().first('a.0')).toBe('{"b":1}');
    });

    test('an option with no children lets no undeclared key in beside dotted ones', async () => {
      expect(await outcome({ a: rule.anyOf(['array']), 'a.b': 'string' }, { a: { b: 'x', c: 1 } })).toEqual({
        a: { b: 'x' },
      });
    });

    test('a key that a dotted rule excludes stays out', async () => {
      const rules = { pay: rule.anyOf([card]), 'pay.number': 'exclude' };
      expect(await outcome(rules, { pay: { type: 'card', number: 1 } })).toEqual({ pay: { type: 'card' } });
    });

    test('the rules before and after it see what an option trimmed', async () => {
      const trimming = rule.anyOf(['trim|string']);
      expect(await outcome({ a: ['min:3', trimming], b: [trimming, 'min:3'] }, { a: ' a ', b: ' b ' })).toEqual([
        'a:min',
        'b:min',
      ]);
      expect(await outcome({ 'a.*': [trimming, 'distinct'] }, { a: ['x', ' x'] })).toEqual([
        'a.0:distinct',
        'a.1:distinct',
      ]);
      expect(await outcome({ 'a.*': rule.anyOf(['trim|distinct']) }, { a: [' x', 'x ', 'y'] })).toEqual([
        'a.0:any_of',
        'a.1:any_of',
      ]);
    });

    test('async options walk many rows in few rounds', async () => {
      let reads = 0;
      const row = new (class {
        get n() {
          reads++;
          return 1;
        }
      })();
      const schema = validator.compile({ 'rows.*.n': rule.anyOf([[async () => false], [async () => true]]) });
      expect(await schema.passesAsync({ rows: Array(500).fill(row) })).toBe(true);
      expect(reads).toBeLessThanOrEqual(3 * 500);
    });
  });

  describe('modifyValue', () => {
    test('distinct reports every row, and each is modified once', async () => {
      const modify = vi.fn((value) => value.toUpperCase());
      const rules = { 'a.*.code': ['bail', 'string', modifying(modify), async () => true, 'distinct'] };
      const a = [{ code: 'a' }, { code: 5 }, { code: 'A' }, { code: 'b' }];
      expect(await outcome(rules, { a })).toEqual(['a.0.code:distinct', 'a.1.code:string', 'a.2.code:distinct']);
      expect(modify).toHaveBeenCalledTimes(3);
    });

    test("a list's own rules hold of its modified rows", async () => {
      expect(await outcome({ a: 'contains_unique', 'a.*': upper }, { a: ['x', 'X'] })).toEqual(['a:contains_unique']);
      expect(await outcome({ a: 'doesnt_contain:ADMIN', 'a.*': upper }, { a: ['admin'] })).toEqual([
        'a:doesnt_contain',
      ]);
    });

    test('children are prepared after it, and users see its result', async () => {
      const seen = [];
      const see = (_, { data }) => seen.push(data.rows) > 0;
      const rules = { rows: modifying(JSON.parse), 'rows.*.a': ['trim', 'default:x', see], other: see };
      expect(await outcome(rules, { rows: '[{"a":" b "},{}]', other: 1 })).toEqual({
        rows: [{ a: 'b' }, { a: 'x' }],
        other: 1,
      });
      expect(seen).toEqual([[{ a: 'b' }, { a: 'x' }], [{ a: 'b' }, { a: 'x' }], '[{"a":" b "},{}]']);
    });

    test('in a long list, a check sees its own row modified and the others as they came', async () => {
      const isAlone = (value, { data, path }) => data.a[path[1]] === value && data.a[(path[1] + 299) % 300] === 'x';
      expect(validator.compile({ 'a.*': [upper, isAlone] }).passes({ a: Array(300).fill('x') })).toBe(true);
    });
  });

  describe('lazy', () => {
    const menu = validator.compile(
      {
        name: 'required|trim',
        rank: 'default:1|integer',
        url: 'required_without:items',
        'items.*': rule.lazy(() => menu),
      },
      { aliases: { url: 'link' } },
    );

    test('each level is prepared, converted and stripped', () => {
      const data = { name: 'a', items: [{ name: ' b ', items: [{ name: 'c', url: '/', rank: '2', x: 1 }] }] };
      expect(menu.parse(data).items).toEqual([{ name: 'b', rank: 1, items: [{ name: 'c', url: '/', rank: 2 }] }]);
    });

    test("errors have their full paths, and each level's aliases", () => {
      const [issue] = menu
        .validate({ name: 'a', items: [{ name: 'b', items: [{ name: 'c' }] }] })
        .errors()
        .issues();
      expect(issue).toMatchObject({ path: ['items', 0, 'items', 0, 'url'], message: expect.stringMatching(/^Link /) });
    });

    test("the caller's options apply inside", async () => {
      const node = validator.compile({ a: 'in:x', next: rule.lazy(() => node) });
      const data = { node: { next: { next: { a: ' x ', b: 1 } } } };
      expect(await outcome({ node }, data, { trimStrings: true, unknownKeys: 'reject' })).toEqual([
        'node.next.next.b:unknown_key',
      ]);
    });

    test('data that is too deep, or holds itself, is an ordinary error', () => {
      const node = validator.compile({ left: rule.lazy(() => node), right: rule.lazy(() => node) });
      const ring = {};
      Object.assign(ring, { left: ring, right: ring });
      expect(node.passes(chain(100, 'left', {}))).toBe(true);
      for (const data of [chain(101, 'left', {}), chain(100_000, 'left', {}), ring]) {
        expect(node.validate(data).errors().issues()[0].rule).toBe('too_deep');
      }
    });

    test('options of anyOf that recur do not double the work at each level', () => {
      const check = vi.fn(() => true);
      const operand = rule.lazy(() => sum);
      const sum = validator.compile(
        rule.anyOf([
          { of: operand, op: ['in:+'] },
          { of: operand, op: ['in:-', check] },
        ]),
      );
      const data = Array.from({ length: 40 }).reduce((of) => ({ of, op: '-' }), { op: '-' });
      expect(sum.parse(data)).toEqual(data);
      expect(check).toHaveBeenCalledTimes(41);
    });

    test('async rules at any depth are batched, and a synchronous call throws', async () => {
      const batches = [];
      const known = defineRule({ createMany: () => async (ids) => ids.map((id) => batches.push(ids) > 0 && id !== 3) });
      const node = validator.compile({ id: known, 'nodes.*': rule.lazy(() => node) });
      const outer = validator.compile({ root: rule.lazy(() => node) });
      const data = { root: { id: 1, nodes: [{ id: 2, nodes: [{ id: 3 }] }] } };
      expect((await outer.validateAsync(data)).errors().keys()).toEqual(['root.nodes.0.nodes.0.id']);
      expect(new Set(batches).size).toBe(1);
      expect(() => outer.passes(data)).toThrow(/it is async/);
    });

    test('a function that gives no schema throws', () => {
      expect(() => validator.compile({ a: rule.lazy(() => undefined) }).passes({ a: {} })).toThrow(RuleParameterError);
    });
  });

  describe('union', () => {
    const pay = rule.union('type', { card: { number: 'required|integer' }, cash: {}, 2: { note: 'trim|default:x' } });

    test.each([
      [{ type: 'card', number: '1', note: 'a' }, { pay: { type: 'card', number: 1 } }],
      [{ type: 2 }, { pay: { type: '2', note: 'x' } }],
      [{ type: 'cash', number: 1 }, { pay: { type: 'cash' } }],
      [{ number: 1 }, ['pay.type:required']],
      [{ type: 'constructor' }, ['pay.type:in']],
      [{ type: ['card'] }, ['pay.type:in']],
      ['card', ['pay:array']],
      [undefined, {}],
    ])('%j gives %j', async (value, expected) => {
      expect(await outcome({ pay }, { pay: value })).toEqual(expected);
    });

    test('the tag is tidied, may have a default, and is no unknown key', async () => {
      const options = { trimStrings: true, unknownKeys: 'reject' };
      expect(await outcome({ '*': pay }, [{ type: ' cash ' }], options)).toEqual([{ type: 'cash' }]);
      expect(await outcome({ '*': pay }, [{ type: 'x', number: 1 }], options)).toEqual(['0.type:in']);
      expect(await outcome({ pay, 'pay.type': 'default:cash' }, { pay: {} })).toEqual({ pay: { type: 'cash' } });
    });

    test('a union at the root nests, recurs and reads a form', async () => {
      const shape = validator.compile(
        rule.union('kind', { dot: { tags: 'list' }, group: { 'of.*': rule.lazy(() => shape) } }),
      );
      const form = new URLSearchParams('kind=group&of[0][kind]=dot&of[0][tags]=a&of[2][kind]=dot');
      expect(shape.parse(form)).toEqual({ kind: 'group', of: [{ kind: 'dot', tags: ['a'] }, { kind: 'dot' }] });
      expect(await outcome({ shape }, { shape: { kind: 'group', of: [{}] } })).toEqual(['shape.of.0.kind:required']);
    });

    test('a bad rule in any option throws at once', () => {
      expect(() => validator.compile(rule.union('t', { a: {}, b: { n: 'min:x' } }))).toThrow(RuleParameterError);
      expect(() => rule.union('t', {})).toThrow(RuleParameterError);
    });
  });
});
