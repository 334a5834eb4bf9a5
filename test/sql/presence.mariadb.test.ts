import { readFileSync } from 'node:fs';
import { type Connection, createConnection } from 'mysql2/promise';
import { sqlPresence } from 'rulepipe/sql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { examplesOf } from '../docs/to-module';
import { dateTypes, presenceSuite, uuidType } from './suite';

// `query` fills in the placeholders on the client, and `execute` on the server.
describe.each(['query', 'execute'])('through mysql2’s %s', (method) => {
  let connection: Connection;
  const dropDatabases = async () => {
    for (const name of ['rulepipe_test', 'rulepipe_other']) await connection.query(`DROP DATABASE IF EXISTS ${name}`);
  };

  beforeAll(async () => {
    if (!process.env.MARIADB_URL) throw new Error('MARIADB_URL is not set. Run .ci/mariadb, which starts a server.');
    connection = await createConnection(process.env.MARIADB_URL);
    await dropDatabases();
    await connection.query('CREATE DATABASE rulepipe_test CHARACTER SET utf8mb4');
    await connection.query('USE rulepipe_test');
  });
  afterAll(async () => {
    if (!connection) return;
    await dropDatabases();
    await connection.end();
  });

  const query = async (sql, values) => (await connection[method](sql, values))[0];

  async function usesIndex({ sql, values }, column) {
    const { type, key, ref } = (await query(`EXPLAIN ${sql}`, values)).find(({ table }) => table === 'kept');
    expect(type).toMatch(/^(eq_ref|ref|unique_subquery|index_subquery)$/);
    expect(key).toContain(column === 'id' ? 'PRIMARY' : column);
    expect(ref.split(',')).toHaveLength(column === 'sku' ? 2 : 1);
  }

  const { connect, run } = presenceSuite({
    dialect: 'mysql',
    query,
    quote: (name) => `\`${name.replaceAll('`', '``')}\``,
    caseless: 'varchar(40) COLLATE utf8mb4_unicode_ci',
    createSchema: 'CREATE DATABASE rulepipe_other',
    analyze: (table) => `ANALYZE TABLE ${table}`,
    usesIndex,
    types: [
      ...dateTypes('datetime(6)'),
      uuidType,
      ['datetime', "'2024-03-15 10:30'", ['2024-03-15T12:30+02:00'], ['2024-03-15 10:30:00.4']],
      ['tinyint UNIQUE', '127', [127], [128, 383]],
      ['bigint unsigned UNIQUE', '18446744073709551615', [2n ** 64n - 1n], [-1, 2n ** 64n, 2n ** 64n - 2n]],
      ['bit(1)', '1', [true, 1], [0]],
      ['year', '2024', [2024, '2024'], [2025, '2024x']],
      ['float', '0.1', [0.1, '0.1'], [0.2]],
      ['varchar(9) CHARACTER SET latin1 UNIQUE', "'é?'", ['é?', 'É?', 'é?  '], ['é😀', 'é中']],
      ['varchar(9) CHARACTER SET utf8mb3', "'中?'", ['中?'], ['中😀']],
      ['varchar(9) CHARACTER SET ascii', "'a?'", ['A?'], ['aé']],
      ['varchar(9) CHARACTER SET utf16', "'é'", ['É'], ['f']],
      ['varchar(9) COLLATE utf8mb4_bin', "'ab'", ['ab', 'ab '], ['AB']],
      ['varchar(9) COLLATE utf8mb4_nopad_bin', "'ab'", ['ab'], ['ab ']],
      ['varchar(9) COLLATE utf8mb4_uca1400_ai_ci', "'Straße'", ['STRASSE'], ['Strase']],
      ['varchar(9)', "CONCAT('n', CHAR(0), 'l')", ['n\0l'], ['n', 'nl']],
      ['varbinary(9)', "'é'", ['é'], ['É', 'é ', 0]],
      ['longtext', "REPEAT('y', 70000)", ['y'.repeat(70_000)], ['y'.repeat(69_999)]],
      ["enum('sad', 'glad') UNIQUE", "'glad'", ['glad', 'GLAD'], ['sad', 2, '2']],
    ],
  });

  test('a value larger than a packet does not end the connection', async () => {
    expect(await connect().verdicts(['x'.repeat(17e6), 'c1'], 'exists:many,code')).toEqual([false, true]);
  });

  test('the recipe in the docs works', async () => {
    const page = readFileSync(new URL('../../docs/databases.md', import.meta.url), 'utf8');
    const recipe = examplesOf(page).find((code) => code.includes("dialect: 'mysql'"));
    const presence = new Function('sqlPresence', 'mysqlPool', `${recipe} return presence;`)(sqlPresence, connection);
    expect(await presence.exists({ table: 'users', column: 'id', values: [1, 9], conditions: [] })).toEqual([
      true,
      false,
    ]);
  });

  test.each(['UTF8_GENERAL_CI', 'LATIN1_SWEDISH_CI'])('a connection in %s changes no value', async (charset) => {
    await run(
      'CREATE OR REPLACE TABLE faces (v varchar(9) COLLATE utf8mb4_bin)',
      "INSERT INTO faces VALUES ('😁'), ('?')",
    );
    const narrow = await createConnection({ uri: `${process.env.MARIADB_URL}/rulepipe_test`, charset });
    onTestFinished(() => narrow.end());
    const { verdicts } = connect(async (sql, values) => (await narrow[method](sql, values))[0]);
    expect(await verdicts(['😁', '😀', '中'], 'exists:faces,v')).toEqual([true, false, false]);
  });

  test('the names of columns have no case', async () => {
    expect(await connect().passes(1, 'exists:users,ID')).toBe(true);
  });

  test.each([
    ['varchar(9) CHARACTER SET latin1', 'id', 1],
    ['decimal(8,2)', 'id', 1],
    ['date', "'2000-01-01' + INTERVAL id DAY", '2000-01-02'],
    ['uuid', 'MD5(id)', 'c4ca4238a0b923820dcc509a6f75849b'],
  ])('the index of a %s column is used, and a long value is not cut to fit it', async (type, nth, value) => {
    await run('DROP TABLE IF EXISTS wide', `CREATE TABLE wide (v ${type}, KEY (v))`);
    await run(`INSERT IGNORE INTO wide SELECT ${nth} FROM many`, 'ANALYZE TABLE wide');
    const { verdicts, sent } = connect();
    expect(await verdicts([value, `${value}${' '.repeat(40)}x`], 'exists:wide,v')).toEqual([true, false]);
    await usesIndex(sent.at(-1), 'v');
  });
});
