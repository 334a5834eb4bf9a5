import { describe, expect, test, vi } from 'vitest';
import { defineRule, rule, Validator } from '../../src';
import { Plan } from '../../src/compiler/plan';
import { testOnSource } from '../on-source';

describe.each([true, false])('with codegen %s', (codegen) => {
  const compile = (rules, options) => new Validator({ codegen, ...options }).compile(rules);

  function treeOf(own, options) {
    const node = compile({ ...own, 'x.*': rule.lazy(() => node) }, options);
    return node;
  }

  test('each of very many rows is asked once, and keeps its own place and answer', async () => {
    let calls = 0;
    const check = async (value, context) => {
      calls++;
      context.setPlaceholder('seen', `${context.key} ${context.row.n}`);
      return value % 17_000 !== 16_999 || ':seen';
    };
    const x = Array.from({ length: 20_000 }, (_, at) => [{ n: 2 * at }, { n: 2 * at + 1 }]);
    const validation = await compile({ 'x.*.*.n': [check, async () => true] }).validateAsync({ x });
    expect([validation.errors().all(), calls]).toEqual([['x.8499.1.n 16999', 'x.16999.1.n 33999'], 40_000]);
  });

  test('rows that are far apart are each asked once', async () => {
    const check = vi.fn(async (value) => value !== 5000);
    const x = Array.from({ length: 6000 }, (_, at) => (at % 1000 === 0 || at > 5900 ? { n: at } : {}));
    const validation = await compile({ 'x.*.n': check }).validateAsync({ x });
    expect([validation.errors().keys(), check.mock.calls.length]).toEqual([['x.5000.n'], 105]);
  });

  test('equal values in different lists and nodes share a look-up, and each gets its error', async () => {
    const exists = vi.fn(({ values }) => values.map((value) => value === 1));
    const tree = treeOf({ 'ids.*': 'exists:goods,id' }, { presence: { exists } });
    const validation = await tree.validateAsync({ x: [{ ids: [1, 2] }, { ids: [2], x: [{ ids: [1, 2] }] }] });
    expect(validation.errors().keys()).toEqual(['x.0.ids.1', 'x.1.ids.0', 'x.1.x.0.ids.1']);
    expect(exists.mock.calls.map(([{ values }]) => values)).toEqual([[1, 2]]);
  });

  test('a rule that waits for its turn in a tree sees its own node', async () => {
    const check = async (_, { key, data }) => `${key} ${data.name}`;
    const data = {
      x: [
        { id: 1, name: 'a', x: [{ id: 1, name: 'b' }] },
        { id: 1, name: 'c' },
      ],
    };
    const validation = await treeOf({ id: check }, { concurrency: 1 }).validateAsync(data);
    expect(validation.errors().all()).toEqual(['x.0.id a', 'x.0.x.0.id b', 'x.1.id c']);
  });

  test('a tree outputs what was checked, though the data changes meanwhile', async () => {
    const data = { x: [{ id: 1, x: [{ id: 2, tags: ['a'] }] }] };
    const before = structuredClone(data);
    const parsing = treeOf({ id: async () => true, tags: 'list' }).parseAsync(data);
    data.x[0].id = 9;
    data.x[0].x[0].tags.push('b');
    expect(await parsing).toEqual(before);
  });

  test('a default applies in a schema that a tree first calls late', () => {
    const leaf = compile({ n: 'default:1' });
    const tree = treeOf({ leaf: rule.lazy(() => leaf) });
    expect(tree.parse({ x: [{ x: [{ x: [{}] }] }] })).toEqual({ x: [{ x: [{ x: [{}] }] }] });
    for (let count = 0; count < 2; count++)
      expect(tree.parse({ x: [{ x: [{ leaf: {} }] }] })).toEqual({ x: [{ x: [{ leaf: { n: '1' } }] }] });
  });

  test('a value that is modified to nothing stays so in the next walk', async () => {
    const drop = defineRule({ modifyValue: () => undefined });
    expect(await compile({ a: [drop], b: [async () => true, async () => true] }).parseAsync({ a: 1, b: 1 })).toEqual({
      b: 1,
    });
  });

  test("an object's rows keep their keys, whatever those are", () => {
    const schema = compile({ x: 'object', 'x.*.a': 'integer|default:1' });
    const { x } = schema.parse(JSON.parse('{"x":{"__proto__":{},"999":{"a":"2"},"b":{"c":1}}}'));
    expect(JSON.stringify(x)).toBe('{"999":{"a":2},"__proto__":{"a":1},"b":{"a":1}}');
    expect(schema.safeParse({ x: { 7: { a: 'a' } } }).errors.issues()[0].path).toEqual(['x', '7', 'a']);
  });

  test("a password among an object's rows is not trimmed", () => {
    const schema = compile({ x: 'object', 'x.*': 'string' }, { trimStrings: true });
    expect(schema.parse({ x: { a: ' a ', password: ' b ' } })).toEqual({ x: { a: 'a', password: ' b ' } });
  });
});

testOnSource('a tree whose async rules all pass is walked once', async () => {
  const node = new Validator().compile({ id: async () => true, 'x.*': rule.lazy(() => node) });
  const walking = vi.spyOn(Plan.prototype, 'walk');
  await node.parseAsync({ id: 1, x: [{ id: 2, x: [{ id: 3 }] }] });
  expect(walking).toHaveBeenCalledTimes(3);
  walking.mockRestore();
});
