import { rule } from 'rulepipe';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { migrationSuite } from './migration-suite';
import { dateTypes, presenceSuite, uuidType } from './suite';
import { warningSuite } from './warning-suite';

/** What must hold on PostgreSQL, through any driver. `moreMigrations` are those that only a full server can run. */
export function postgresSuite(db, moreMigrations = []) {
  beforeAll(async () => {
    for (const sql of [
      "CREATE TYPE mood AS ENUM ('sad', 'glad')",
      'CREATE DOMAIN feeling AS mood',
      'CREATE DOMAIN positive AS integer CHECK (VALUE > 0)',
      'CREATE DOMAIN dozen AS positive NOT NULL CHECK (VALUE <= 12)',
      'CREATE DOMAIN handle AS citext CHECK (length(VALUE) < 5)',
    ]) {
      await db.query(sql);
    }
  });
  afterAll(() => db.close());

  async function usesIndex({ sql, values }, column) {
    const plan = (await db.query(`EXPLAIN ${sql}`, values)).map((row) => row['QUERY PLAN']).join('\n');
    expect(plan).toMatch(new RegExp(`Index Cond: .*\\b${column} (=|OPERATOR)`));
  }

  const { connect, run } = presenceSuite({
    dialect: 'postgres',
    query: db.query,
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    caseless: 'citext',
    createSchema: 'CREATE SCHEMA rulepipe_other',
    analyze: (table) => `ANALYZE ${table}`,
    usesIndex,
    types: [
      ...dateTypes('timestamp'),
      uuidType,
      [
        'timestamptz',
        "'2024-03-15 10:30Z'",
        ['2024-03-15T12:30+02:00', '2024-03-15 10:30'],
        ['2024-03-15T10:30+02:00'],
      ],
      ['numeric', '0.100000000000000000001', ['.1000000000000000000010'], [0.1, '1e-999999']],
      ['real', '0.1', [0.1, '0.1'], [0.2, '1e-46', 3.5e38]],
      ['boolean', 'false', [false, 'false', 'F', 'off'], ['true', 'o', '00']],
      ['varchar(4)', "'ab'", ['ab'], ['ab ', 'AB']],
      ['char(4)', "'cd'", ['cd ', 'cd      '], ['CD']],
      ['mood', "'glad'", ['glad'], ['sad', 'GLAD', 1]],
      ['feeling', "'glad'", ['glad'], ['sad', 'mad']],
      ['dozen', '7', [7, '07'], [-1, 13]],
      ['handle', "'Ann'", ['ANN'], ['annabel']],
      ['inet', "'2001:db8::1'", ['2001:DB8:0::1', '2001:db8::1/128'], ['192.0.2.1', '::1/129', '192.0.2.1/8']],
      ['macaddr', "'08:00:2b:01:02:03'", ['08-00-2B-01-02-03', '0800.2b01.0203'], ['08:00']],
      ['interval', "'2 days'", ['2 days'], ['3 days']],
      ['json', "'[1]'", ['[1]'], ['[1']],
      ['bytea', "'\\xff00'", [Uint8Array.of(255, 0)], [Uint8Array.of(255), 'ÿ\0']],
      ['bytea', "'é'", ['é', Buffer.from('é'), '\\xc3a9', '\\xC3A9'], ['É', 'c3a9', '\\xc3a']],
      ['bytea', "'\\x6e006c'", ['n\0l'], ['n', 'nl']],
    ],
  });

  test('a label that is added to an enum later is found', async () => {
    const { passes } = connect();
    await run("CREATE TYPE size AS ENUM ('s')", 'CREATE TABLE shirts (size size)');
    expect(await passes('m', 'exists:shirts,size')).toBe(false);
    await run("ALTER TYPE size ADD VALUE 'm'", "INSERT INTO shirts VALUES ('m')");
    expect(await passes('m', 'exists:shirts,size')).toBe(true);
  });

  warningSuite({ connect, run, enumType: 'feeling' });

  migrationSuite({
    connect,
    run,
    alter: (table, column, type) => `ALTER TABLE ${table} ALTER ${column} TYPE ${type} USING ${column}::text::${type}`,
    migrations: [
      ...moreMigrations,
      ['text', 'citext', "'Ann'", ['ANN'], ['Anna']],
      ['citext', 'text', "'Ann'", ['Ann'], ['ANN']],
      ['text', 'mood', "'glad'", ['glad'], ['mad']],
      ['mood', 'text', "'mad'", ['mad'], ['glad']],
      ['text', 'bytea', "'ab'", ['ab'], ['a']],
      ['date', 'timestamp', "'2024-03-15 10:30'", ['2024-03-15 10:30'], ['2024-03-15']],
    ],
  });

  test('where a change of type fails a transaction, its error is kept and the next look-up is right', async () => {
    const { passes } = connect();
    await run('CREATE TABLE retyped AS SELECT 1 AS v');
    await passes(1, 'exists:retyped,v');
    await run('ALTER TABLE retyped ALTER v TYPE text', 'BEGIN');
    await expect(passes(1, 'exists:retyped,v')).rejects.toThrow(/operator/);
    await run('ROLLBACK', 'BEGIN');
    expect(await passes(1, 'exists:retyped,v')).toBe(true);
    await run('ROLLBACK');
  });

  describe('with a schema for each tenant', () => {
    const TENANTS = { north: ['small', 'integer', '7'], south: ['large', 'text', '007'] };
    beforeAll(async () => {
      for (const [tenant, [label, type, code]] of Object.entries(TENANTS)) {
        await run(
          `CREATE SCHEMA ${tenant}`,
          `CREATE TYPE ${tenant}.plan AS ENUM ('free', '${label}')`,
          `CREATE DOMAIN ${tenant}.tier AS ${tenant}.plan`,
          `CREATE TABLE ${tenant}.accounts (plan ${tenant}.plan, tier ${tenant}.tier, code ${type})`,
          `INSERT INTO ${tenant}.accounts VALUES ('${label}', '${label}', '${code}')`,
        );
      }
    });

    test('each has its own enum, in one query and inside a transaction', async () => {
      const { verdicts, sent } = connect();
      onTestFinished(() => run('ROLLBACK'));
      await run('BEGIN');
      for (const tenant of ['north', 'south', 'north']) {
        await run(`SET LOCAL search_path = ${tenant}`);
        const found = await verdicts(
          ['small', 'large'],
          rule.exists('accounts', 'plan').where('tier', TENANTS[tenant][0]),
        );
        expect(found).toEqual([tenant === 'north', tenant === 'south']);
      }
      expect(sent).toHaveLength(4);
    });

    test('each may give a column another type', async () => {
      const { verdicts } = connect();
      onTestFinished(() => run('RESET search_path'));
      for (const tenant of ['north', 'south', 'north', 'south']) {
        await run(`SET search_path = ${tenant}`);
        expect(await verdicts(['7', '007'], 'exists:accounts,code')).toEqual([tenant === 'north', true]);
      }
    });
  });

  test('an unknown table leaves the transaction usable', async () => {
    await run('BEGIN');
    await expect(connect().passes(1, 'exists:nope,id')).rejects.toThrow('no table "nope" with a column "id"');
    expect(await db.query('SELECT 1 AS one')).toEqual([{ one: 1 }]);
    await run('ROLLBACK');
  });

  test('only placeholders look like placeholders, and they come in order', async () => {
    const { passes, sent } = connect();
    await run('CREATE TABLE "why?" ("$9" integer)');
    await passes(1, 'exists:why?,$9,$9,1,$9,NULL,$9,2');
    expect(sent.map(({ sql }) => sql.match(/\?|\$\d+/g))).toEqual([['$1'], ['$1', '$2', '$3']]);
  });

  test.each([
    ['uuid', 'md5(n::text)::uuid', 'c4ca4238a0b923820dcc509a6f75849b'],
    ['char(8)', 'n', 1],
    ['varchar(8)', 'n', 1],
    ['numeric(8,2)', 'n', 1],
    ['positive', 'n', 1],
    ['feeling', "CASE n WHEN 1 THEN 'glad' ELSE 'sad' END", 'glad'],
    ['mood', "CASE n WHEN 1 THEN 'glad' ELSE 'sad' END", 'glad'],
    ['bytea', 'n::text', 1],
    ['date', "'2000-01-01'::date + n", '2000-01-02'],
  ])('the index of a %s column is used', async (type, nth, value) => {
    await run(`CREATE TABLE wide AS SELECT (${nth})::${type} AS v FROM generate_series(1, 3000) n`);
    await run('CREATE INDEX ON wide (v)', 'ANALYZE wide');
    const { passes, sent } = connect();
    expect(await passes(value, 'exists:wide,v')).toBe(true);
    await usesIndex(sent.at(-1), 'v');
    await run('DROP TABLE wide');
  });
}
