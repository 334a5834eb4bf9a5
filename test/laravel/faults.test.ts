import { describe, expect, test, vi } from 'vitest';
import { rule, ValidationError, Validator } from '../../src';
import { engines, outcomeIn } from '../engines';

function warningsOf(action) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    action();
    return warn.mock.calls.map(([text]) => text);
  } finally {
    warn.mockRestore();
  }
}

describe.each(engines)('$engine', ({ createValidator }) => {
  const outcome = outcomeIn(createValidator);

  test.each([
    [{ 'tags.*': 'string', 'opts.a': 'string' }, { tags: null, opts: null }, {}],
    [{ 'a.b.c': 'string' }, { a: { b: null } }, { a: {} }],
    [{ 'rows.*.opts.a': 'string' }, { rows: [{ opts: null }] }, { rows: [{}] }],
    [{ 'opts.a': 'required' }, { opts: null }, ['opts.a:required']],
    [{ 'rows.*.a': 'string' }, { rows: [null] }, ['rows.0:array']],
    [{ opts: 'array', 'opts.a': 'string' }, { opts: null }, ['opts:array']],
    [{ opts: 'nullable', 'opts.a': 'string' }, { opts: null }, { opts: null }],
  ])('a null parent counts as absent only if it is named and has no rules: %j', async (rules, data, expected) => {
    expect(await outcome(rules, data)).toEqual(expected);
  });

  test('a parent that a form left empty counts as absent once it is null', async () => {
    expect(await outcome({ 'tags.*': 'string' }, { tags: '' }, { emptyToNull: true })).toEqual({});
  });

  test('null, undefined, false and [] in a list of rules are skipped', () => {
    const passes = (x, isNew) => createValidator().check(x, [isNew && 'required', 'string', null, undefined, []]);
    expect([passes('a', true), passes(undefined, false), passes(undefined, true), passes(1, false)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    for (const mistake of [true, 0]) expect(() => createValidator().check('a', [mistake])).toThrow('is not a rule');
  });

  test('validated(key) gives one value of the output, and throws on bad data', () => {
    const rules = { 'user.name': 'required', 'tags.*': 'string' };
    const validation = createValidator().make({ user: { name: 'Jo', admin: true }, tags: ['a'] }, rules);
    expect(['user.name', 'user', 'tags.0', 'user.admin'].map((key) => validation.validated(key))).toEqual([
      'Jo',
      { name: 'Jo' },
      'a',
      undefined,
    ]);
    expect(() =>
      createValidator()
        .make({ tags: ['a'] }, rules)
        .validated('tags'),
    ).toThrow(ValidationError);
  });

  test('getData() gives the data as the rules see it', () => {
    const validation = createValidator({ trimStrings: true }).make({ a: ' x ', other: 1 }, { a: 'string' });
    expect(validation.getData()).toEqual({ a: 'x', other: 1 });
  });

  test('any() and forget()', () => {
    const errors = createValidator().make({}, { a: 'required', b: 'required' }).errors();
    errors.forget('a');
    expect([errors.any(), errors.keys()]).toEqual([true, ['b']]);
    errors.forget('b');
    expect(errors.any()).toBe(false);
  });

  test('rule.enum() narrows with only() and except()', () => {
    const status = rule.enum({ Draft: 'draft', Live: 'live', Gone: 'gone' });
    const passing = (builder) => ['draft', 'live', 'gone'].filter((x) => createValidator().check(x, [builder]));
    expect(passing(status.only('draft', 'live'))).toEqual(['draft', 'live']);
    expect(passing(status.except(['draft']))).toEqual(['live', 'gone']);
    expect(passing(status)).toHaveLength(3);
  });
});

test('ValidationError.withMessages() takes one message or several for a key', () => {
  const error = ValidationError.withMessages({ email: 'No such account.', code: ['Too old.', 'Used.'] });
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.errors.toJSON()).toEqual({ email: ['No such account.'], code: ['Too old.', 'Used.'] });
});

test('an unknown option is pointed out once, with the nearest known one', () => {
  const said = warningsOf(() => [1, 2].map(() => new Validator({ trimString: true })));
  expect(said).toEqual([expect.stringMatching(/"trimString".*"trimStrings"/)]);
});

describe('a call that was written for validatorjs', () => {
  test('new Validator(data, rules) is told of make(), and its data is not taken for misspelt options', () => {
    const said = warningsOf(() => new Validator({ name: 'Jo' }, { name: 'required' }));
    expect(said).toEqual([expect.stringContaining('new Validator().make(data, rules)')]);
  });

  test('passes(callback) is told of validateAsync()', () => {
    const callback = vi.fn();
    const validation = new Validator().make({}, { name: 'required' });
    const said = warningsOf(() =>
      expect([validation.passes(callback), validation.fails(callback)]).toEqual([false, true]),
    );
    expect(said).toEqual([expect.stringContaining('validateAsync()')]);
    expect(callback).not.toHaveBeenCalled();
  });
});
