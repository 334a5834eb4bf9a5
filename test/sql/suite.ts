import fc from 'fast-check';
import { rule, Validator } from 'rulepipe';
import { sqlPresence } from 'rulepipe/sql';
import { beforeAll, describe, expect, test } from 'vitest';
import { planSuite } from './plan-suite';
import { silenceWarnings } from './silence-warnings';

const { exists, unique } = rule;

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';

/** No column of these tests holds any of them. */
const STRANGERS = [
  ...['abc', '1abc', '7 x', '0x7', '?', "'; DROP TABLE users; --", '\\', '"', '$1', '%', 'NaN', 'Infinity', 'now'],
  ...['a\0b', '\0', '\ud800', 'x\udc00', '😀', 'x'.repeat(70_000), '9'.repeat(70_000), `{${UUID}`, UUID.slice(1)],
  ...['2024-02-30', '0000-00-00', '2024-13-01 10:00', '2024-03-15 25:00', '9999-12-31T23:59:59-12:00', '24:61'],
  ...['1e999999', '1.2.3.4/33', 1e12, -1e12, 1e39, 1e-50, 1e308, 7.5, 2 ** 31, 2 ** 63, 10n ** 40n],
  ...[
    NaN,
    Infinity,
    {},
    { id: 7 },
    [[7]],
    new Date(NaN),
    new Date(8e15),
    Symbol('7'),
    Uint8Array.of(7),
    Uint16Array.of(255),
  ],
];

/** A type, what a column of it holds, values that match, and values that do not. */
const COMMON_TYPES = [
  ['smallint', '7', [7, '7', '007', '+7', ' 7 ', '7.0', '0.7e1', 7n], [8, 32_768, 65_543, '7.4', '6.6']],
  ['integer', '0', [0, '0', -0, '-0', false], [1, '.1', 2 ** 32]],
  ['integer', '1', [1, true], ['1x', false]],
  ['integer', '2147483647', [2_147_483_647], [2_147_483_648, '99999999999']],
  ['bigint', '9007199254740993', ['9007199254740993', 9_007_199_254_740_993n], [2 ** 53, '9007199254740992']],
  ['bigint', '9223372036854775807', ['9223372036854775807'], ['9223372036854775806', '9223372036854775808']],
  ['decimal(6,2)', '9999.99', [9999.99, '09999.990'], [9999.991, 9999.989, 10_000]],
  ['decimal(2,2)', '0.5', [0.5, '.5', '5e-1'], [5]],
  ['double precision', '0.1', [0.1, '0.10', '1e-1'], [0.100_000_01, 0, '1e-999999']],
  ['boolean', 'true', [true, 1, '1'], [false, 0, 2]],
  ['varchar(3)', "'007'", ['007'], [7, '7', '0071', 0]],
  ['varchar(3)', "'7'", [7, '7', 7n], ['007', '7.0', '7.']],
  ['varchar(9)', "'1ab'", ['1ab'], [1, 0, true]],
  ['char(4)', "'ab'", ['ab'], ['a', 'ab  c', 0]],
  ['text', "'é😀''s \"x\"'", ['é😀\'s "x"'], ['é']],
  ['date', "'2024-03-15'", ['2024-03-15'], ['2024-03-16', '2024-03-15x']],
];

/** For engines with types of their own for dates and times. */
export const dateTypes = (timestamp) => [
  ['date', "'2024-03-04'", ['03/04/2024', '4 March 2024', '2024-03-04T23:00-05:00', new Date('2024-03-04')], [0]],
  [timestamp, "'2024-03-15 10:30:00'", ['2024-03-15 10:30', new Date('2024-03-15T10:30Z')], ['2024-03-15']],
  [timestamp, "'2024-03-15 10:30:00.123456'", ['2024-03-15T10:30:00.123456Z'], ['2024-03-15 10:30:00.123']],
  ['time', "'09:30:00'", ['9:30', '09:30:00.0'], ['09:30:01', 93_000]],
];

export const uuidType = ['uuid', `'${UUID}'`, [UUID, UUID.toUpperCase(), UUID.replaceAll('-', '')], [0]];

/** What must hold on every engine. `engine.query` works once the file's own `beforeAll` has run. */
export function presenceSuite(engine) {
  const { dialect, query, quote, caseless, types, usesIndex } = engine;
  const run = async (...statements) => {
    for (const sql of statements) await query(sql, []);
  };

  /** A fresh validator, and the statements that it has sent. `through` stands between it and the engine's `query`. */
  function connect(through = (sql, values) => query(sql, values)) {
    const sent = [];
    const logged = (sql, values) => {
      sent.push({ sql, values });
      return through(sql, values, query);
    };
    const validator = new Validator({ presence: sqlPresence({ dialect, query: logged }), maxErrors: 200_000 });
    const failures = async (data, rules) => (await validator.validateAsync(data, rules)).errors().keys();
    const passes = async (value, rules) => (await failures({ value }, { value: rules })).length === 0;
    const verdicts = async (values, rules) => {
      const failed = new Set(await failures(values, { '*': rules }));
      return values.map((_, at) => !failed.has(String(at)));
    };
    return { sent, failures, passes, verdicts };
  }

  beforeAll(async () => {
    const many = Array.from({ length: 5000 }, (_, id) => `(${id}, 'c${id}', ${id % 2}, 'e${id}')`);
    await run(
      `CREATE TABLE users (id integer PRIMARY KEY, email ${caseless}, team integer, role varchar(9), gone date)`,
      `INSERT INTO users VALUES (1, 'ann@example.com', 1, 'admin', NULL), (2, 'bob@example.com', 2, 'NULL', NULL),
        (3, 'cy@example.com', NULL, '!x', '2024-01-01'), (4, NULL, 2, NULL, NULL)`,
      `CREATE TABLE many (id integer PRIMARY KEY, code ${caseless} UNIQUE, shop integer, sku varchar(9))`,
      `INSERT INTO many VALUES ${many.join(',')}`,
      'CREATE INDEX many_shop_sku ON many (shop, sku)',
      engine.analyze('many'),
    );
  });

  silenceWarnings();

  describe('parameters', () => {
    const ids = exists('users', 'id');
    test.each([
      ['exists:users,id', [1, 2, 3, 4]],
      ['exists:users,id,team,2', [2, 4]],
      ['exists:users,id,team,!2', [1]],
      ['exists:users,id,team,NULL', [3]],
      ['exists:users,id,team,NOT_NULL', [1, 2, 4]],
      ['exists:users,id,team,2,role,NOT_NULL,gone,NULL', [2]],
      ['exists:users,id,email,ANN@example.com', [1]],
      ['exists:users,id,team,abc', []],
      ['exists:users,id,team,!abc', [1, 2, 4]],
      ['unique:users,id', [5]],
      ['unique:users,id,2', [2, 5]],
      ['unique:users,id,abc', [5]],
      ['unique:users,id,2x', [5]],
      ['unique:users,id,', [5]],
      ['unique:users,id,BOB@example.com,email,email,NOT_NULL', [2, 4, 5]],
      ['unique:users,id,NULL,id,gone,NULL', [3, 5]],
      [ids.where('role', 'NULL'), [2]],
      [ids.where('role', '!x'), [3]],
      [ids.where('role', ['admin', '!x', '\0']), [1, 3]],
      [ids.where('team', [1, null, 'abc']), [1, 3]],
      [ids.where('team', []), []],
      [ids.whereNot('team', []), [1, 2, 3, 4]],
      [ids.whereNot('team', [1, 3, 1e12]), [2, 4]],
      [ids.whereNot('team', [1, null]), [2, 4]],
      [ids.withoutTrashed('gone'), [1, 2, 4]],
      [ids.whereNull('gone').whereNotNull('role').ignore(1), [2]],
      [unique('users', 'id').ignore(3n).where('role', '!x').where('gone', '2024-01-01'), [1, 2, 3, 4, 5]],
    ])('case %#', async (rules, expected) => {
      const all = [1, 2, 3, 4, 5];
      expect(await connect().verdicts(all, rules)).toEqual(all.map((id) => expected.includes(id)));
    });

    test('a condition on a boolean takes true and false', async () => {
      await run(
        'CREATE TABLE posts (id integer, is_deleted boolean)',
        'INSERT INTO posts VALUES (1, false), (2, true), (3, NULL)',
      );
      const free = (flag) => connect().verdicts([1, 2, 3], `unique:posts,id,NULL,id,is_deleted,${flag}`);
      for (const flag of ['false', 'FALSE', '0', '!true']) expect(await free(flag)).toEqual([false, true, true]);
      for (const flag of ['true', '1', '!false']) expect(await free(flag)).toEqual([true, false, true]);
    });

    test('each row ignores its own id', async () => {
      const rows = [1, 2, undefined, '1', 'abc', {}].map((id) => ({ id, email: 'ann@example.com' }));
      const failed = await connect().failures(rows, { '*.email': 'unique:users,NULL,[*.id]' });
      expect(failed).toEqual(['1.email', '2.email', '4.email', '5.email']);
    });

    test('lists, and null', async () => {
      const { verdicts } = connect();
      expect(await verdicts([[1, 2, 2, '1'], [1, 9], [], null], 'exists:users,id')).toEqual([true, false, true, false]);
      expect(await verdicts([null, 1, 9], 'unique:users,team')).toEqual([false, false, true]);
      expect(await verdicts([null], 'unique:users,team,3')).toEqual([true]);
    });

    test('a table in another schema', async () => {
      await run(engine.createSchema, 'CREATE TABLE rulepipe_other.users (id varchar(9))');
      await run("INSERT INTO rulepipe_other.users VALUES ('abc')");
      expect(await connect().verdicts(['abc', 1], 'exists:rulepipe_other.users,id')).toEqual([true, false]);
    });

    test('a view and a temporary table', async () => {
      await run('CREATE VIEW staff AS SELECT * FROM users', 'CREATE TEMPORARY TABLE asked AS SELECT id FROM users');
      expect(await connect().verdicts([1, 9, 'x'], 'exists:staff,id|exists:asked,id')).toEqual([true, false, false]);
    });
  });

  describe('matching', () => {
    test('the collation decides, batched as alone', async () => {
      const { passes, verdicts } = connect();
      const emails = ['ANN@example.com', 'ann@example.com', 'Ann@Example.com', 'dee@example.com'];
      const expected = [true, true, true, false];
      expect(await verdicts(emails, 'exists:users,email')).toEqual(expected);
      expect(await Promise.all(emails.map((email) => passes(email, 'exists:users,email')))).toEqual(expected);
    });

    const columns = [...COMMON_TYPES, ...types].map(([type, held, same, others]) => {
      return { type, held, same, others: [...others, ...STRANGERS] };
    });

    describe.each(columns)('$type holding $held', ({ type, held, same, others }) => {
      // One name for all, since each would draw warnings of its own, of which a process gives only so many.
      const table = 'typed';

      beforeAll(async () => {
        await run(`CREATE TABLE ${table} (id integer, v ${type})`, `INSERT INTO ${table} VALUES (1, ${held})`, 'BEGIN');
        // PostgreSQL refuses all statements once one has raised an error.
        return () => run('SELECT 1', 'ROLLBACK', `DROP TABLE ${table}`);
      });

      test('as the value', async () => {
        const values = [...others, ...same];
        const found = await connect().verdicts(values, `exists:${table},v`);
        expect(values.filter((_, at) => found[at])).toEqual(same);
      });

      test('by its remembered type, in one query', async () => {
        const { passes, sent } = connect();
        await passes(1, `exists:${table},id`);
        sent.length = 0;
        expect(await passes(same, `exists:${table},v`)).toBe(true);
        expect(sent).toHaveLength(1);
      });

      test('as the ignored id', async () => {
        const rows = [...same, ...others].map((except) => ({ id: 1, except }));
        const failed = await connect().failures(rows, { '*.id': `unique:${table},id,[*.except],v` });
        expect(failed).toEqual(others.map((_, at) => `${same.length + at}.id`));
      });

      test('in a condition', async () => {
        const { passes } = connect();
        const ids = exists(table, 'id');
        expect(await passes(1, [ids.where('v', same[0]), ids.where('v', [...others, same[0]])])).toBe(true);
        expect(await passes(1, [ids.whereNot('v', others), ids.whereNot('v', '😀')])).toBe(true);
        expect(await passes(1, ids.where('v', others))).toBe(false);
      });

      test('no value raises an error', async () => {
        const nearMisses = fc.stringMatching(/^[-+ ]?[\d.]{0,25}(e-?\d{1,6})?$|^\d{4}-[01]\d-[0-3]\d[T ][0-2]\d:\d\d$/);
        const anything = fc.oneof(nearMisses, fc.string({ unit: 'binary' }), fc.double(), fc.bigInt(), fc.date());
        const values = [same[0], ...fc.sample(anything, 300)];
        expect((await connect().verdicts(values, `exists:${table},v`))[0]).toBe(true);
      });
    });
  });

  planSuite({ connect, run, analyze: engine.analyze });

  describe('cost', () => {
    test('1,000 rows, each with its own ignored id, take at most 3 queries, and fewer the next time', async () => {
      const { failures, sent } = connect();
      const rows = Array.from({ length: 1000 }, (_, id) => ({ id, code: id === 9 ? null : `C${id || 1}` }));
      const rules = { '*.code': 'unique:many,code,[*.id],id,shop,NOT_NULL,sku,!x' };
      expect(await failures(rows, rules)).toEqual(['0.code']);
      expect(sent.length).toBeLessThanOrEqual(3);
      sent.length = 0;
      await failures(rows.slice(10), rules);
      expect(sent).toHaveLength(1);
    });

    test('rules on one table share a look-up of its types', async () => {
      const { failures, sent } = connect();
      await failures({ id: 1, team: 1 }, { id: 'exists:users', team: 'exists:users' });
      expect(sent).toHaveLength(dialect === 'sqlite' ? 2 : 3);
    });

    test('100,000 values, and as many in a condition, take two parameters', async () => {
      const { passes, sent } = connect();
      const ids = Array.from({ length: 100_000 }, (_, at) => at);
      expect(
        await passes(
          ids.map((id) => id + 5000),
          'unique:many,id',
        ),
      ).toBe(true);
      expect(await passes(ids.slice(0, 5000), 'exists:many,id')).toBe(true);
      expect(await passes([1, 2], exists('many', 'id').where('shop', ids))).toBe(true);
      expect(Math.max(...sent.map(({ values }) => values.length))).toBe(2);
    });

    test('more text than one packet holds is sent in parts', async () => {
      const values = [...Array.from({ length: 300 }, (_, at) => 'x'.repeat(60_000) + at), 'c7'];
      const { verdicts, sent } = connect();
      expect(await verdicts(values, 'exists:many,code')).toEqual(values.map((value) => value === 'c7'));
      expect(Math.max(...sent.map((statement) => statement.values.join().length))).toBeLessThan(4_100_000);
    });

    test.each([
      ['exists:many,id', [7], 'id'],
      ['exists:many,id', ['007', 8, 'abc'], 'id'],
      ['unique:many,code,7', ['C7', 8], 'code'],
      ['unique:many,sku,NULL,id,shop,1', ['e7'], 'sku'],
      [exists('many', 'sku').where('shop', [1, 2]), ['e7'], 'sku'],
    ])('case %# goes through the index', async (rules, values, column) => {
      const { verdicts, sent } = connect();
      await verdicts(values, rules);
      await usesIndex(sent.at(-1), column);
    });
  });

  describe('safety', () => {
    test.each(['a"b', 'a`b', "a'b", 'a?b', '??', '$1', 'a\\?', 'a b; --', 'select', 'Größe'])(
      'a table and a column may be named %s',
      async (name) => {
        await run(`CREATE TABLE ${quote(name)} (${quote(name)} varchar(9))`, `INSERT INTO ${quote(name)} VALUES ('?')`);
        const rules = exists(name, name).where(name, ['?', '`']).ignore("'", name);
        expect(await connect().verdicts(['?', '` OR 1 --', name], rules)).toEqual([true, false, false]);
      },
    );

    test('values are bound', async () => {
      const { passes, sent } = connect();
      await passes('secret', unique('users', 'email').ignore('secret', 'role').where('role', 'secret'));
      expect(sent.filter(({ sql }) => sql.includes('secret'))).toEqual([]);
      expect(
        sent
          .at(-1)
          .values.join()
          .match(/secret/g),
      ).toHaveLength(3);
    });

    test.each([
      'unique:nope,id',
      'unique:rulepipe_nope.users,id',
      'unique:users,nope',
      'exists:users,nope',
      'unique:users,id,1,nope',
      'unique:users,id,NULL,id,nope,nope',
      'exists:users,id,nope,NOT_NULL',
      exists('users', 'id').where('nope', []),
    ])('unknown name %# rejects', async (rules) => {
      await expect(connect().verdicts(['nope', 1], rules)).rejects.toMatchObject({
        name: 'RuleParameterError',
        message: expect.stringMatching(/no table .*nope/),
      });
    });

    test('an error of the driver rejects, and is not remembered', async () => {
      const outage = new Error('The connection is lost.');
      let isDown = true;
      const { passes } = connect((sql, values) => {
        if (isDown) throw outage;
        return query(sql, values);
      });
      await expect(passes(1, 'unique:users,id')).rejects.toBe(outage);
      isDown = false;
      expect(await passes(1, 'unique:users,id')).toBe(false);
    });

    test('a table or a column that is added later is found', async () => {
      const { passes } = connect();
      await expect(passes(1, 'unique:later,a')).rejects.toThrow(/later/);
      await run('CREATE TABLE later (a integer)');
      expect(await passes(1, 'unique:later,a')).toBe(true);
      await run('ALTER TABLE later ADD b integer', 'INSERT INTO later VALUES (1, 2)');
      expect(await passes(2, 'unique:later,b')).toBe(false);
    });

    test.each([String, BigInt])('the driver may give numbers as %o', async (convert) => {
      const { verdicts } = connect(async (sql, values) => {
        return (await query(sql, values)).map((row) => ('n' in row ? { n: convert(row.n) } : row));
      });
      expect(await verdicts([1, 9, 2], 'exists:users,id')).toEqual([true, false, true]);
    });
  });

  return { connect, run };
}
