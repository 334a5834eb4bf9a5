// A value that a subschema checks, and other rules too.
import { describe, expect, test } from 'vitest';
import { defineRule, rule } from '../../src';
import { engines, outcomeIn } from '../engines';

const upper = defineRule({ create: () => () => true, modifyValue: (value) => value.toUpperCase() });
const same = defineRule({ create: () => () => true, modifyValue: (value) => value });
const passesLater = async () => true;
const called = (rules) => rule.lazy(() => rules);

describe.each(engines)('$engine', ({ createValidator }) => {
  const outcome = outcomeIn(createValidator);

  describe('rules from outside see what a called schema modifies after an async rule', () => {
    const x = called({ id: [passesLater, upper] });
    const data = { x: { id: 'a' } };

    test('in a condition', async () => {
      const rules = { x, 'x.note': rule.when((whole) => whole.x.id === 'A', 'required') };
      expect(await outcome(rules, data)).toEqual(['x.note:required']);
    });

    test('in a custom rule, which is called once', async () => {
      const seen = [];
      expect(await outcome({ x, 'x.id': (value) => seen.push(value) > 0 }, data)).toEqual({ x: { id: 'A' } });
      expect(seen).toEqual(['A']);
    });
  });

  test('a second called schema checks what the first has modified', async () => {
    const rules = { x: [called({ id: [upper] }), called({ id: 'lowercase' })] };
    expect(await outcome(rules, { x: { id: 'a' } })).toEqual(['x.id:lowercase']);
  });

  test('a rule on the members of a value holds for them as a called schema leaves them', async () => {
    const rules = { x: ['contains:a', called({ id: [upper] })] };
    expect(await outcome(rules, { x: { id: 'a' } })).toEqual(['x:contains']);
  });

  test.each([
    ['anyOf', rule.anyOf([{ id: [upper] }])],
    ['a called schema', called({ id: [upper] })],
  ])('no undeclared key gets through where %s changes the value after another subschema', async (_, second) => {
    for (const first of [rule.anyOf([{ n: 'integer' }]), called({ n: 'integer' })]) {
      const data = { x: { id: 'a', n: '1', isAdmin: true } };
      expect(await outcome({ x: [first, second] }, data)).toEqual({ x: { id: 'A', n: 1 } });
    }
  });

  test('the option after one that is refused late checks the data as it was', async () => {
    const schema = createValidator().compile({ a: rule.anyOf([[async () => false], 'integer']), b: () => true });
    const data = { a: '1', b: 'b' };
    const parsing = schema.parseAsync(data);
    Object.assign(data, { a: 'x', b: 'y' });
    expect(await parsing).toEqual({ a: 1, b: 'b' });
  });

  test('a rule that waits for its turn sees its own row as it was modified', async () => {
    const show = async (_, context) => `${context.key} ${context.getValue('x.*.*')} ${context.data.x.flat()}`;
    const schema = createValidator({ concurrency: 1 }).compile({ 'x.*.*': [upper, show] });
    const { errors } = await schema.safeParseAsync({ x: [['a', 'b'], ['c']] });
    expect(errors.all()).toEqual(['x.0.0 A A,b,c', 'x.0.1 B a,B,c', 'x.1.0 C a,b,C']);
  });

  test('a condition beside a union is asked once, though the data is tidied', async () => {
    let asked = 0;
    const x = [rule.union('type', { a: {} }), rule.when(() => ++asked > 0, [passesLater])];
    expect(await outcome({ x }, { x: { type: ' a ' } }, { trimStrings: true })).toEqual({ x: { type: 'a' } });
    expect(asked).toBe(1);
  });

  test('a long cycle that branches is an ordinary error', () => {
    const node = createValidator().compile({
      n: 'default:1',
      left: rule.lazy(() => node),
      right: rule.lazy(() => node),
    });
    const ring = Array.from({ length: 12 }, () => ({}));
    for (const [at, one] of ring.entries()) one.left = ring[(at + 1) % ring.length];
    ring[0].right = ring[1];
    expect(node.validate(ring[0]).errors().issues()[0].rule).toBe('too_deep');
  });

  test("a node's long list is read once, though each child in it has a list too", () => {
    let reads = 0;
    const child = {
      below: [{ id: 1 }],
      get id() {
        return Math.sign(++reads);
      },
    };
    const node = createValidator().compile({ 'below.*': rule.lazy(() => node), 'below.*.id': 'in_array:below.*.id' });
    expect(node.passes({ below: [{ below: Array(300).fill(child) }] })).toBe(true);
    expect(reads).toBeLessThan(300 * 5);
  });

  test.each([
    ['contains_unique', { below: 'contains_unique' }],
    ['different', { 'below.*': 'different:below' }],
  ])('%s reads a node of a deep tree once, and not for each node above it', (_, rules) => {
    let reads = 0;
    const leaf = Object.defineProperty({}, 'n', { get: () => ++reads > 0, enumerable: true });
    const chain = (depth) => ({ below: [{}, depth > 1 ? chain(depth - 1) : leaf] });
    const node = createValidator().compile({ ...rules, 'below.1': rule.lazy(() => node) });
    expect(node.passes(chain(80))).toBe(true);
    expect(reads).toBeLessThan(10);
  });

  test('a comparison sees what modifyValue has changed in place since an earlier one', async () => {
    const sortTags = defineRule({ modifyValue: (post) => ({ tags: post.tags.sort() }) });
    const data = () => ({ a: { tags: [2, 1] }, b: { tags: [1, 2] } });
    expect(await outcome({ a: ['different:b', sortTags, 'different:b'] }, data())).toEqual(['a:different']);
    expect(await outcome({ a: ['different:b', sortTags, 'same:b'] }, data())).toEqual({ a: { tags: [1, 2] } });
  });

  test('keys that rules from two levels above declare are not unknown', async () => {
    const node = rule.lazy(() => ({ 'below.*': node }));
    const rules = { x: node, 'x.below.*.below.*.n': 'integer' };
    const x = { below: [{ n: 1, below: [{ n: 1, below: [{ n: 1 }] }] }] };
    const strictly = await outcome(rules, { x }, { unknownKeys: 'reject' });
    // Each set of rules that describes an object reports its unknown keys, so one may be listed twice.
    expect(new Set(strictly)).toEqual(new Set(['x.below.0.below.0.below.0.n:unknown_key', 'x.below.0.n:unknown_key']));
  });

  test('what modifyValue gives is copied once for a deep tree', async () => {
    const seen = new Set();
    const copyNode = defineRule({ modifyValue: (node) => seen.add(leafOf(node)) && { ...node } });
    const leafOf = (node) => node.leaf ?? leafOf(node.next);
    const node = createValidator().compile({ id: passesLater, next: [copyNode, rule.lazy(() => node)] });
    const chain = Array.from({ length: 40 }).reduce((next) => ({ id: 1, next }), { leaf: {} });
    expect(await node.passesAsync(chain)).toBe(true);
    expect(seen.size).toBeLessThanOrEqual(2);
  });

  describe('a node of a deep tree is visited a few times', () => {
    const DEPTH = 80;
    const chain = (depth) => ({ id: 1, mark: 1, below: depth > 1 ? [chain(depth - 1)] : [] });
    const waiting = { below: ['list', passesLater] };

    test.each([
      ['with distinct among its siblings', (node) => ({ 'below.*': node, 'below.*.id': ['distinct', passesLater] })],
      [
        'with a modified value that waits, from outside',
        (node) => ({ 'below.*': node, 'below.*.id': [same, passesLater] }),
      ],
      ['with several async rules', (node) => ({ 'below.*': node, id: [passesLater, passesLater, passesLater] })],
      [
        'where each list waits, with rules from outside',
        (node) => ({ ...waiting, 'below.*': node, 'below.*.id': 'min:0' }),
      ],
      ['where each list waits, under anyOf', (node) => ({ ...waiting, 'below.*': rule.anyOf(['integer', [node]]) })],
      [
        'under options that each add rules to it',
        (node) => ({
          below: rule.anyOf([
            { '*': node, '*.id': 'string' },
            { '*': node, '*.id': 'integer' },
          ]),
        }),
      ],
    ])('%s', async (_, rulesAround) => {
      let visits = 0;
      const count = () => {
        if (++visits > DEPTH * 8) throw new Error('Too many visits.');
        return true;
      };
      const Counted = Object.defineProperty(class {}, Symbol.hasInstance, { value: count });
      const schema = createValidator().compile({
        mark: [rule.instanceOf(Counted)],
        ...rulesAround(rule.lazy(() => schema)),
      });
      expect(await schema.passesAsync(chain(DEPTH))).toBe(true);
      expect(visits).toBeGreaterThanOrEqual(DEPTH);
    });
  });
});
