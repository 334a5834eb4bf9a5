import { AsyncRuleError, RuleParameterError, Validator } from 'rulepipe';
import { describe, expect, test, vi } from 'vitest';
import { exists, unique } from '../../src/builders/database';
import { silenceWarnings } from '../sql/silence-warnings';

/** A validator whose verifier knows the values 1 and `'taken'`, and the look-ups that it was given. */
function setUp(options = {}) {
  const asked = [];
  const presence = {
    exists(query) {
      asked.push(query);
      return query.values.map((value) => value === 1 || value === 'taken');
    },
  };
  return { asked, validator: new Validator({ presence, ...options }) };
}

silenceWarnings();

const is = (column, ...values) => ({ column, values, negated: false });
const not = (column, ...values) => ({ column, values, negated: true });
const ignoring = (id, column = 'id') => ({ ignore: { column, ids: [id] } });

describe('what the verifier is asked', () => {
  const users = unique('users');
  test.each([
    ['unique:users', {}],
    ['unique:auth.users,mail', { table: 'auth.users', column: 'mail' }],
    ['unique:users,NULL,5', ignoring('5')],
    ['unique:users,email,5,user_id', ignoring('5', 'user_id')],
    ['unique:users,email,5,', ignoring('5')],
    ['unique:users,email,"a,b"', ignoring('a,b')],
    ['unique:users,email,NULL,NULL', {}],
    ['unique:users,email,null', {}],
    ['unique:users,email,[owner.id]', ignoring(7)],
    ['unique:users,email,[owner]', {}],
    ['unique:users,email,[absent]', {}],
    [[['unique', 'users', null, 5]], ignoring('5')],
    ['unique:users,email,NULL,id,a,1,b,NULL', { conditions: [is('a', '1'), is('b', null)] }],
    ['exists:users,NULL,a,NOT_NULL,a,!x', { conditions: [not('a', null), not('a', 'x')] }],
    ['exists:users,email,a,!NULL,b,!!x,c,', { conditions: [not('a', 'NULL'), not('b', '!x'), is('c', '')] }],
    [exists('people', 'mail'), { table: 'people', column: 'mail' }],
    [users.ignore(0), ignoring(0)],
    [users.ignore('[owner.id]', 'key'), ignoring('[owner.id]', 'key')],
    [users.ignore('NULL'), ignoring('NULL')],
    [users.ignore(5).ignore(undefined), {}],
    [users.ignore(null), {}],
    [users.where('a', 'NULL').where('b', '!x'), { conditions: [is('a', 'NULL'), is('b', '!x')] }],
    [users.where('a', [1, null]).whereNot('b', [2n]), { conditions: [is('a', 1, null), not('b', 2n)] }],
    [users.where('a', undefined), { conditions: [is('a', null)] }],
    [users.withoutTrashed(), { conditions: [is('deleted_at', null)] }],
    [exists('users').withoutTrashed('gone'), { conditions: [is('gone', null)] }],
    [users.where('a', [1, Uint8Array.of(1)]).ignore(Uint8Array.of(1)), { conditions: [is('a', 1)] }],
    [users.whereNull('a').whereNotNull('b'), { conditions: [is('a', null), not('b', null)] }],
    [users, {}],
  ])('case %#', async (rules, expected) => {
    const { validator, asked } = setUp();
    await validator.validateAsync({ email: 'x', owner: { id: 7 } }, { email: rules });
    expect(asked).toEqual([{ table: 'users', column: 'email', values: ['x'], conditions: [], ...expected }]);
  });

  test.each([
    ['user.email', { user: { email: 'x' } }],
    ['users.*.email', { users: [{ email: 'x' }] }],
    ['email.*', { email: ['x'] }],
    ['email.0', { email: ['x'] }],
  ])('the column of %s is its last name', async (field, data) => {
    const { validator, asked } = setUp();
    await validator.validateAsync(data, { [field]: 'exists:users' });
    expect(asked).toMatchObject([{ column: 'email' }]);
  });

  test('all rows go in one look-up, without those that are empty or have failed', async () => {
    const { validator, asked } = setUp();
    const { signal } = new AbortController();
    const rows = [
      { v: 'a', id: 1 },
      { v: '' },
      { v: null },
      { v: 'too long' },
      {},
      { v: ['b', 'c'], id: 2 },
      { v: 'd' },
    ];
    await validator.make(rows, { '*.v': 'nullable|max:3|unique:t,v,[*.id]' }).validateAsync({ signal });
    expect(asked).toMatchObject([{ values: ['a', 'b', 'c', 'd'], ignore: { ids: [1, 2, 2, undefined] }, signal }]);
  });

  test('it never sees what no column holds', async () => {
    const { validator, asked } = setUp();
    const values = [
      { $ne: null },
      [[1]],
      [null],
      NaN,
      new Date(NaN),
      Symbol('x'),
      () => 1,
      Buffer.from('x'),
      new File(['x'], 'x'),
    ];
    await validator.validateAsync(values, { '*': 'unique:t,v' });
    expect(asked).toEqual([]);
  });

  test('a builder keeps its own copy of a list', async () => {
    const { validator, asked } = setUp();
    const teams = [1];
    const rules = { v: exists('t').where('team', teams) };
    teams.push(2);
    await validator.validateAsync({ v: 1 }, rules);
    expect(asked[0].conditions).toEqual([is('team', 1)]);
  });
});

describe('equal values are looked up once', () => {
  test.each([
    ['in rows', { 'x.*': 'exists:t,id' }, ['x.1', 'x.3', 'x.5']],
    ['in a list', { x: 'exists:t,id' }, ['x']],
  ])('%s', async (_, rules, failed) => {
    const { validator, asked } = setUp();
    const validation = await validator.validateAsync({ x: [1, '1', 1, '1', 'taken', 1n] }, rules);
    expect(asked).toMatchObject([{ values: [1, '1', 'taken', 1n] }]);
    expect(validation.errors().keys()).toEqual(failed);
  });

  test('dates and bytes by their content', async () => {
    const exists = vi.fn(({ values }) => values.map(() => true));
    const make = () => [new Date(0), new Date(1), new Date(0).toISOString(), Buffer.from('a'), Buffer.from('b'), '61'];
    await new Validator({ presence: { exists, acceptsBytes: true } }).validateAsync([make(), make()], {
      '*': 'exists:t,v',
    });
    expect(exists.mock.lastCall[0].values).toEqual(make());
  });

  test('but again for each id that is ignored', async () => {
    const exists = vi.fn(({ ignore }) => ignore.ids.map((id) => id !== 2));
    const rows = [1, 2, undefined, 2, 1, {}].map((id) => ({ id, v: 'a' }));
    const validation = await new Validator({ presence: { exists } }).validateAsync(rows, {
      '*.v': 'unique:t,v,[*.id]',
    });
    expect(exists.mock.lastCall[0]).toMatchObject({ values: ['a', 'a', 'a'], ignore: { ids: [1, 2, undefined] } });
    expect(validation.errors().keys()).toEqual(['0.v', '2.v', '4.v', '5.v']);
  });
});

describe('what a builder cannot take as data', () => {
  test.each([
    ['where', [(query) => query]],
    ['where', ['team', () => 1]],
    ['whereNot', ['team', [1, () => 2]]],
  ])('a function in %s is refused at once', (method, parameters) => {
    const call = () => unique('users')[method](...parameters);
    expect(call).toThrow(RuleParameterError);
    expect(call).toThrow(`rule.unique("users"): ${method}() takes no function. Give it a column and a value`);
  });

  test.each([
    ['where', ['a', { gt: 0 }], 'where("a") was given a value that no column holds'],
    ['whereNot', ['a', Promise.resolve(1)], 'whereNot("a") was given a value that no column holds'],
    ['where', ['b', [1, NaN]], 'where("b") was given a value that no column holds'],
    ['where', ['age', '>', 18], "where() takes a column's name and a value, and no operator"],
    ['whereNot', [{ team: 1 }], "whereNot() takes a column's name and a value"],
    ['ignore', [{ id: 1 }], 'ignore() was given an id that no column holds'],
  ])('%s with %j is warned of once', (method, parameters, problem) => {
    for (const builder of [exists('posts'), exists('posts')]) builder[method](...parameters);
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining(`rule.exists("posts"): ${problem}`)]]);
  });

  test('an object equals nothing, and never reaches the verifier', async () => {
    const { validator, asked } = setUp();
    await validator.validateAsync({ v: 1 }, { v: exists('t').where('b', { gt: 0 }) });
    expect(asked[0].conditions).toEqual([is('b')]);
  });

  test('data draws no warning', () => {
    exists('teams')
      .ignore(null)
      .ignore(undefined)
      .ignore(0)
      .where('a', undefined)
      .where('b', [null, '', new Date(0), Buffer.from('a')]);
    expect(console.warn).not.toHaveBeenCalled();
  });
});

describe.each([true, false])('verdicts, with codegen %s', (codegen) => {
  test.each([
    ['taken', true, false],
    ['free', false, true],
    [[], true, true],
    [[1, 'taken', 1], true, false],
    [['free', 'taken'], false, false],
    [['free'], false, true],
    [[1, {}], false, false],
    [Array(1), false, true],
    [{}, false, true],
    [{ a: 1 }, false, true],
  ])('%j: exists is %s and unique is %s', async (v, ...expected) => {
    const { validator } = setUp({ codegen });
    const passes = (rules) => validator.compile({ v: rules }).passesAsync({ v });
    expect(await Promise.all(['exists:t', 'unique:t'].map(passes))).toEqual(expected);
    expect(await Promise.all([exists('t'), unique('t')].map(passes))).toEqual(expected);
  });
});

test('errors carry the name of the rule', async () => {
  const validation = await setUp().validator.validateAsync({ a: 1, b: 2 }, { a: unique('t', 'c'), b: 'exists:t' });
  expect(validation.failed()).toEqual({ a: { unique: ['t', 'c'] }, b: { exists: ['t'] } });
  expect(validation.errors().all()).toEqual(['A is already in use.', 'B must match an existing entry.']);
});

test.each([
  ['v', 'unique', 'A parameter is missing'],
  ['v', 'exists:,id', 'has no name'],
  ['v', 'exists:auth.', 'has no name'],
  ['v', 'exists:t,', 'has no name'],
  ['v', 'exists:t,c,,1', 'has no name'],
  ['v', 'exists:t,c,team', '"team" has no value'],
  ['v', 'unique:t,c,NULL,id,a,1,team', '"team" has no value'],
  ['v', unique('t').where('', 1), 'has no name'],
  ['*', 'exists:t', 'has no name'],
])('%s: %s throws when it is read', (field, rules, problem) => {
  const read = () => setUp().validator.compile({ [field]: rules });
  expect(read).toThrow(RuleParameterError);
  expect(read).toThrow(problem);
});

test('it needs the option, and an async call', () => {
  expect(() => new Validator().make({}, { v: 'unique:t' })).toThrow('new Validator({ presence: sqlPresence(');
  expect(() => setUp().validator.validate({}, { v: 'unique:t' })).toThrow(AsyncRuleError);
});

test.each([[undefined], [true], [[]], [[0]], [['taken']]])('the answer %j is no verdict', async (answer) => {
  const validator = new Validator({ presence: { exists: async () => answer } });
  await expect(validator.validateAsync({ v: 'taken' }, { v: 'unique:t' })).rejects.toThrow('a boolean for each value');
});
