import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { AsyncRuleError, defineRule, Rule, rule, ValidationError, Validator } from '../../src';

const never = () => new Promise(() => {});
const rows = (count) => ({ rows: Array.from({ length: count }, (_, at) => at) });

describe.each([true, false])('async rules with codegen %s', (codegen) => {
  const compile = (rules, options) => new Validator({ codegen, ...options }).compile(rules);

  test('each twin gives what its synchronous form would', async () => {
    const schema = compile({ n: ['integer', async (value) => value !== '2' || 'Not :input.'] });
    expect((await schema.validateAsync({ n: '1' })).validated()).toEqual({ n: '1' });
    expect(await schema.parseAsync({ n: '1' })).toEqual({ n: 1 });
    expect([await schema.passesAsync({ n: '1' }), await schema.passesAsync({ n: '2' })]).toEqual([true, false]);
    expect((await schema.safeParseAsync({ n: '2' })).errors.all()).toEqual(['Not 2.']);
    await expect(schema.parseAsync({ n: '2' })).rejects.toThrow(ValidationError);
  });

  test("a field's rules keep their order, and each is called once", async () => {
    const calls = [];
    const step = (name, delay) => async () => {
      calls.push(`${name} starts`);
      await sleep(delay);
      return calls.push(`${name} ends`) > 0;
    };
    await compile({ a: [step('slow', 10), () => calls.push('sync') > 0, step('quick', 0)] }).validateAsync({ a: 1 });
    expect(calls).toEqual(['slow starts', 'slow ends', 'sync', 'quick starts', 'quick ends']);
  });

  test('errors come in the declared order, whichever answer comes first', async () => {
    const failAfter = (delay) => (value) => sleep(delay - 3 * value, false);
    const schema = compile({ a: failAfter(20), b: 'required', 'rows.*': [failAfter(10), 'min:9'] });
    const issues = (await schema.validateAsync({ a: 0, ...rows(2) })).errors().issues();
    expect(issues.map(({ key, rule }) => `${key} ${rule}`)).toEqual([
      'a callback',
      'b required',
      'rows.0 callback',
      'rows.0 min',
      'rows.1 callback',
      'rows.1 min',
    ]);
  });

  test('bail stops a costly look-up, after a synchronous or an async failure', async () => {
    const lookUp = vi.fn(async () => true);
    const schema = compile({ a: ['bail', 'email', lookUp], b: ['bail', async () => false, lookUp] });
    expect((await schema.validateAsync({ a: 'x', b: 'x' })).errors().count()).toBe(2);
    expect(lookUp).not.toHaveBeenCalled();
  });

  test.each([
    [undefined, 16],
    [3, 3],
    [1, 1],
    [Infinity, 40],
  ])('with concurrency %s, %i checks are under way at once', async (concurrency, expected) => {
    let [active, most] = [0, 0];
    const check = () => {
      most = Math.max(most, ++active);
      return sleep(1).then(() => active-- > 0);
    };
    expect(await compile({ 'rows.*': [check, check] }, { concurrency }).passesAsync(rows(40))).toBe(true);
    expect(most).toBe(expected);
  });

  test('a rule sees its own row after it has waited', async () => {
    const check = async (_, context) => {
      await sleep(1);
      context.setPlaceholder('seen', `${context.key} ${context.getValue('rows.*.id')} ${context.meta.user}`);
      return ':seen';
    };
    const data = {
      rows: [
        { id: 'x', n: 1 },
        { id: 'y', n: 2 },
      ],
    };
    const validation = await compile({ 'rows.*.n': check }).validateAsync(data, { meta: { user: 7 } });
    expect(validation.errors().all()).toEqual(['rows.0.n x 7', 'rows.1.n y 7']);
  });

  test('modifiers, defaults and conditions run once, though the data is walked again', async () => {
    const [modify, fill, condition] = [vi.fn((value) => value * 2), vi.fn(() => 5), vi.fn(() => true)];
    const doubled = defineRule({ create: () => async () => true, modifyValue: modify });
    const schema = compile({
      a: [async () => true, doubled, 'max:4'],
      b: rule.default(fill),
      c: rule.when(condition, [async () => true]),
    });
    expect(await schema.parseAsync({ a: 2, c: 1 })).toEqual({ a: 4, b: 5, c: 1 });
    expect([modify, fill, condition].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });

  test('not: and anyOf await their rules', async () => {
    const validator = new Validator({ codegen }).extend('taken', async (value) => value === 'jo' || 'Free.');
    const schema = validator.compile({ a: 'not:taken', b: rule.anyOf(['taken', 'integer']) });
    expect(await schema.passesAsync({ a: 'al', b: 'jo' })).toBe(true);
    expect(await schema.passesAsync({ a: 'al', b: 5 })).toBe(true);
    expect((await schema.validateAsync({ a: 'jo', b: 'al' })).errors().keys()).toEqual(['a', 'b']);
  });

  test('stopOnFirstFailure asks nothing of later fields', async () => {
    const later = vi.fn(async () => false);
    const schema = compile({ a: async () => false, b: later }, { stopOnFirstFailure: true });
    expect((await schema.validateAsync({ a: 1, b: 1 })).errors().keys()).toEqual(['a']);
    expect(later).not.toHaveBeenCalled();
  });

  test('stopOnFirstFailure takes a round for each rule, and not for each row', async () => {
    let reads = 0;
    const row = Object.defineProperty(new (class {})(), 'n', { get: () => ++reads > 0 });
    const schema = compile(
      { 'rows.*.n': [() => true, async () => true, async () => true] },
      { stopOnFirstFailure: true },
    );
    expect(await schema.passesAsync({ rows: Array(200).fill(row) })).toBe(true);
    expect(reads).toBeLessThan(200 * 6);
  });

  test('maxErrors stops the asking too', async () => {
    const check = vi.fn(async () => false);
    const errors = (await compile({ 'rows.*': check }, { maxErrors: 5 }).validateAsync(rows(1000))).errors();
    expect([errors.keys(), errors.truncated]).toEqual([['rows.0', 'rows.1', 'rows.2', 'rows.3', 'rows.4'], true]);
    expect(check.mock.calls.length).toBeLessThanOrEqual(5 + 16);
  });

  test('what a rule throws rejects the promise, and no more rules are started', async () => {
    const check = vi.fn(async (value) => (value === 0 ? Promise.reject(new Error('Down')) : sleep(2, true)));
    await expect(compile({ 'rows.*': check }).validateAsync(rows(100))).rejects.toThrow('Down');
    await sleep(20);
    expect(check).toHaveBeenCalledTimes(16);
  });

  test('a promise of nothing is a forgotten return', async () => {
    await expect(compile({ a: async () => {} }).validateAsync({ a: 1 })).rejects.toThrow('returned undefined');
  });

  test('a signal cancels a rule that never answers, and no more are started', async () => {
    const controller = new AbortController();
    const check = vi.fn((value, { signal }) => (value === 0 ? never() : sleep(2, signal === controller.signal)));
    const running = compile({ 'rows.*': check }).validateAsync(rows(100), { signal: controller.signal });
    controller.abort(new Error('Gone'));
    await expect(running).rejects.toThrow('Gone');
    await sleep(20);
    expect(check).toHaveBeenCalledTimes(16);
    expect(await check.mock.results[1].value).toBe(true);
  });

  test('a signal that is already aborted runs nothing', async () => {
    const check = vi.fn(async () => true);
    const running = compile({ a: check }).parseAsync({ a: 1 }, { signal: AbortSignal.abort() });
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
    expect(check).not.toHaveBeenCalled();
  });

  class Declared extends Rule {
    async check() {
      return true;
    }
  }
  class Marked extends Rule {
    async = true;
    check = () => Promise.resolve(true);
  }

  test.each([
    ['an async function', async () => true],
    ['an async check method', new Declared()],
    ['a rule marked async', new Marked()],
    ['an async predicate', defineRule({ create: () => async () => true })],
    ['a rule in a branch that is not taken', rule.when(() => false, [async () => true])],
    ['a rule in anyOf', rule.anyOf(['string', [async () => true]])],
    ['a rule in a nested schema', new Validator().compile({ b: async () => true })],
  ])('a synchronous call throws for %s, whatever the data', (_, asyncRule) => {
    const schema = compile({ a: asyncRule });
    for (const method of ['validate', 'passes', 'parse', 'safeParse']) {
      expect(() => schema[method]({})).toThrow(AsyncRuleError);
    }
  });

  test('a plain function throws when it first returns a promise, even one that rejects', () => {
    const schema = compile({ a: () => Promise.reject(new Error('Unheard')) });
    expect(schema.passes({})).toBe(true);
    expect(() => schema.passes({ a: 1 })).toThrow(/Field "a", rule "callback": it is async.*validateAsync/);
  });
});

describe('a validation', () => {
  const make = (rules = {}) => new Validator().make({ a: 1 }, rules);

  test('awaits its hooks in order, after the rules', async () => {
    const validation = make({ a: async () => 'Rule.' })
      .after(async (own) => own.errors().add('a', await sleep(5, `After ${own.errors().count()}.`)))
      .after((own) => own.errors().add('a', 'Last.'));
    expect((await validation.validateAsync()).errors().all()).toEqual(['Rule.', 'After 1.', 'Last.']);
    expect((await validation.validateAsync()).errors().count()).toBe(3);
  });

  test.each([
    ['an async hook', async () => {}],
    ['a hook that returns a promise', () => Promise.resolve()],
  ])('never passes by default with %s', (_, hook) => {
    const validation = make().after(hook);
    expect(() => validation.validate()).toThrow(AsyncRuleError);
    expect(() => validation.passes()).toThrow(AsyncRuleError);
  });

  test('has no result while it runs, or after it was cancelled in a hook', async () => {
    const validation = make({ a: async () => true }).after(never);
    const running = validation.validateAsync({ signal: AbortSignal.timeout(5) });
    expect(() => validation.passes()).toThrow(AsyncRuleError);
    await expect(running).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(() => validation.passes()).toThrow(AsyncRuleError);
  });

  test('rejects, and does not throw, for a bad rule given to validateAsync', async () => {
    await expect(new Validator().validateAsync({}, { a: 'nope' })).rejects.toThrow('no rule "nope"');
  });
});
