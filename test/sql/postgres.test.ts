import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPostgres } from './databases';
import { dateTypes, presenceSuite, uuidType } from './suite';

const db = await openPostgres();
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
    ['timestamptz', "'2024-03-15 10:30Z'", ['2024-03-15T12:30+02:00', '2024-03-15 10:30'], ['2024-03-15T10:30+02:00']],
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
  ],
});

test('a label that is added to an enum later is found', async () => {
  const { passes } = connect();
  await run("CREATE TYPE size AS ENUM ('s')", 'CREATE TABLE shirts (size size)');
  expect(await passes('m', 'exists:shirts,size')).toBe(false);
  await run("ALTER TYPE size ADD VALUE 'm'", "INSERT INTO shirts VALUES ('m')");
  expect(await passes('m', 'exists:shirts,size')).toBe(true);
});

test('after a column changes its type, one look-up rejects and the next is right', async () => {
  const { passes } = connect();
  await run('CREATE TABLE changing AS SELECT 1 AS v');
  await passes(1, 'exists:changing,v');
  await run('ALTER TABLE changing ALTER v TYPE text');
  await expect(passes(1, 'exists:changing,v')).rejects.toThrow(/operator/);
  expect(await passes(1, 'exists:changing,v')).toBe(true);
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
  ['date', "'2000-01-01'::date + n", '2000-01-02'],
])('the index of a %s column is used', async (type, nth, value) => {
  await run(`CREATE TABLE wide AS SELECT (${nth})::${type} AS v FROM generate_series(1, 3000) n`);
  await run('CREATE INDEX ON wide (v)', 'ANALYZE wide');
  const { passes, sent } = connect();
  expect(await passes(value, 'exists:wide,v')).toBe(true);
  await usesIndex(sent.at(-1), 'v');
  await run('DROP TABLE wide');
});
