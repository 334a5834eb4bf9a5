import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineRule, rule } from '../../src';
import { engines } from '../engines';

const chain = (depth, node = {}) => ({ id: 1, ...node, below: depth > 1 ? [chain(depth - 1, node)] : [] });

const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.record({
    id: fc.oneof({ weight: 9, arbitrary: fc.nat(9) }, { weight: 1, arbitrary: fc.constantFrom('x', undefined) }),
    below: fc.oneof({ maxDepth: 6, depthSize: 'large' }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
    aside: fc.option(fc.record({ next: fc.option(tie('tree'), { maxDepth: 4, freq: 2 }) }), { nil: undefined }),
  }),
}));

describe.each(engines)('$engine', ({ createValidator }) => {
  /** A tree whose lists and nodes each wait for a rule before their children are checked. */
  function treeOf(check, options, own = {}) {
    const node = rule.lazy(() => schema);
    const rules = { id: ['required', check], below: ['list', check], 'below.*': [check, node], aside: [check] };
    const schema = createValidator(options).compile({ ...rules, 'aside.next': ['nullable', node], ...own });
    return schema;
  }

  test('a node is visited a few times, however deep the tree is', async () => {
    let visits = 0;
    const Counted = Object.defineProperty(class {}, Symbol.hasInstance, { value: () => ++visits > 0 });
    const schema = treeOf(async () => true, {}, { mark: [rule.instanceOf(Counted)] });
    expect(await schema.passesAsync(chain(80, { mark: 1 }))).toBe(true);
    expect(visits).toBeGreaterThanOrEqual(80);
    expect(visits).toBeLessThan(80 * 6);
  });

  test('a late refusal is not forgotten for the questions of an option that has failed', async () => {
    const passes = async () => true;
    const failing = rule.lazy(() => ({ id: [passes, passes, passes], name: 'required' }));
    const b = rule.anyOf([[failing], { id: 'integer' }]);
    const schema = createValidator().compile({ a: [passes, async () => false], b });
    const validation = await schema.validateAsync({ a: 1, b: { id: 1 } });
    expect(validation.errors().keys()).toEqual(['a']);
  });

  const upper = defineRule({ modifyValue: (value) => value.toUpperCase?.() ?? value });

  /** Rules that must wait for all that lies below a node. */
  describe.each([
    ['a rule after anyOf', (node, check) => ({ 'below.*': [rule.anyOf(['integer', [node]]), check] })],
    ['a change from outside', (node, check) => ({ 'below.*': node, 'below.*.id': [check, upper] })],
  ])('%s', (_, rulesFor) => {
    const compile = (check, options, own) => {
      const node = rule.lazy(() => schema);
      const schema = createValidator(options).compile({ id: 'required', ...own, ...rulesFor(node, check) });
      return schema;
    };

    test('visits a node a few times, however deep the tree is', async () => {
      let visits = 0;
      const Counted = Object.defineProperty(class {}, Symbol.hasInstance, { value: () => ++visits > 0 });
      const schema = compile(async () => true, {}, { mark: [rule.instanceOf(Counted)] });
      expect(await schema.passesAsync(chain(80, { id: 'a', mark: 1 }))).toBe(true);
      expect(visits).toBeGreaterThanOrEqual(80);
      expect(visits).toBeLessThan(80 * 12);
    });

    test('gives what a synchronous run gives, and calls no rule twice', async () => {
      const ids = fc.array(fc.constantFrom(...'aaaaaaaaaabbbbbbbbbbx', undefined), { maxLength: 12, size: 'max' });
      const toChain = (some) => some.reduce((below, id) => [{ id, below }], []);
      const limits = fc.constantFrom({}, { stopOnFirstFailure: true }, { maxErrors: 2 }, { concurrency: 1 });
      const property = fc.asyncProperty(fc.array(ids.map(toChain), { maxLength: 3 }), limits, async (all, options) => {
        const calls = [];
        const isGood = (value) => (value.id ?? value) !== 'x';
        const later = async (value, { key }) => calls.push(key) > 0 && isGood(value);
        const data = { id: 'a', below: all.flat() };
        const summary = ({ data: output, errors }) => output ?? errors.issues();
        const expected = summary(compile(isGood, options).safeParse(data));
        expect(summary(await compile(later, options).safeParseAsync(data))).toEqual(expected);
        expect(new Set(calls).size).toBe(calls.length);
      });
      await fc.assert(property);
    });
  });

  test('the errors, the output and the calls are those of a synchronous run', async () => {
    const limits = fc.constantFrom({}, { stopOnFirstFailure: true }, { maxErrors: 2 }, { concurrency: 1 });
    const property = fc.asyncProperty(trees, limits, async (data, options) => {
      const outcomeWith = async (answer) => {
        const calls = [];
        const check = (value, { key }) => answer(calls.push(key) && value !== 7 && value?.length !== 3);
        const { success, data: output, errors } = await treeOf(check, options).safeParseAsync(data);
        return { result: success ? output : errors.issues(), calls: calls.sort() };
      };
      const [now, later] = [await outcomeWith((is) => is), await outcomeWith((is) => Promise.resolve(is))];
      expect(later.result).toEqual(now.result);
      expect(new Set(later.calls).size).toBe(later.calls.length);
      if (!options.stopOnFirstFailure && !options.maxErrors) expect(later.calls).toEqual(now.calls);
    });
    await fc.assert(property);
  });

  test('no deeper checks are begun once the run is sure to stop', async () => {
    const depths = [];
    const check = async (_, { path }) => depths.push(path.length) > 0 && !(path.length === 11 && path.at(-1) === 'id');
    const validation = await treeOf(check, { maxErrors: 1 }).validateAsync(chain(40));
    expect(validation.errors().keys()).toEqual([`${'below.0.'.repeat(5)}id`]);
    expect(Math.max(...depths)).toBeLessThan(15);
  });

  test('createMany gets a context for each row of a long list', async () => {
    const createMany = () => async (values, contexts) => {
      expect([Array.isArray(contexts), contexts.length, contexts[values.length]]).toEqual([true, 12_000, undefined]);
      expect(contexts.at(-1)).toBe([...contexts][11_999]);
      return contexts.map(({ path }) => path[1] !== 11_000);
    };
    const data = { rows: Array(12_000).fill(1) };
    const validation = await createValidator().validateAsync(data, { 'rows.*': [defineRule({ createMany })] });
    expect(validation.errors().keys()).toEqual(['rows.11000']);
  });

  test.each([
    ['exists:goods,id', ['ids.1']],
    ['not:exists:goods,id', ['ids.0', 'ids.2']],
  ])('%s looks equal values up once', async (rules, failed) => {
    const asked = [];
    const exists = ({ values }) => asked.push(...values) && values.map((value) => value === 1);
    const validation = await createValidator({ presence: { exists } }).validateAsync(
      { ids: [1, 2, 1] },
      { 'ids.*': rules },
    );
    expect([validation.errors().keys(), asked]).toEqual([failed, [1, 2]]);
  });
});
