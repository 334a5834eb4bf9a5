import { type Connection, createConnection } from 'mysql2/promise';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { migrationSuite } from './migration-suite';
import { serverUrl } from './servers';
import { dateTypes, presenceSuite, uuidType } from './suite';
import { warningSuite } from './warning-suite';

/** mysql2's `query` fills in the placeholders on the client, and its `execute` on the server. */
export function mysqlSuite(server, method) {
  const onMariadb = (...cases) => (server === 'MariaDB' ? cases : []);
  const onMysql = (...cases) => (server === 'MySQL' ? cases : []);
  let connection: Connection;
  const dropDatabases = async () => {
    for (const name of ['rulepipe_test', 'rulepipe_other']) await connection.query(`DROP DATABASE IF EXISTS ${name}`);
  };

  beforeAll(async () => {
    connection = await createConnection(serverUrl(server));
    await dropDatabases();
    await connection.query('CREATE DATABASE rulepipe_test COLLATE utf8mb4_general_ci');
    await connection.query('USE rulepipe_test');
  });
  afterAll(async () => {
    if (!connection) return;
    await dropDatabases();
    await connection.end();
  });

  // MySQL cannot prepare `BEGIN`.
  const query = async (sql, values) => (await connection[sql === 'BEGIN' ? 'query' : method](sql, values))[0];

  async function usesIndex({ sql, values }, column) {
    const { type, key, ref } = (await query(`EXPLAIN FORMAT=TRADITIONAL ${sql}`, values)).find(
      ({ table }) => table === 'kept',
    );
    expect(type).toMatch(/^(const|eq_ref|ref|unique_subquery|index_subquery)$/);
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
      ...onMariadb(
        uuidType,
        ['varchar(9) COLLATE utf8mb4_nopad_bin', "'ab'", ['ab'], ['ab ']],
        ['varchar(9) COLLATE utf8mb4_uca1400_ai_ci', "'Straße'", ['STRASSE'], ['Strase']],
      ),
      ...onMysql(
        ['timestamp', "'2024-03-15 10:30'", ['2024-03-15 10:30'], ['2024-03-15']],
        ['varchar(9) COLLATE utf8mb4_0900_bin', "'ab'", ['ab'], ['ab ']],
        ['varchar(9) COLLATE utf8mb4_0900_ai_ci', "'Straße'", ['STRASSE'], ['Strase', 'Straße ']],
        ['json', `'"ab"'`, ['ab'], ['"ab"', 'AB']],
      ),
      ['datetime', "'2024-03-15 10:30'", ['2024-03-15T12:30+02:00'], ['2024-03-15 10:30:00.4']],
      ['tinyint UNIQUE', '127', [127], [128, 383]],
      ['bigint unsigned UNIQUE', '18446744073709551615', [2n ** 64n - 1n], [-1, 2n ** 64n, 2n ** 64n - 2n]],
      ['bit(1)', '1', [true, 1, 'true'], [0, 'false']],
      ['tinyint(1)', '0', [false, 0, 'false', 'FALSE'], ['true', 'falsey']],
      ['tinyint(1)', '2', [2], ['true']],
      ['binary(4) UNIQUE', "'ab'", ['ab', 'ab\0\0'], ['ab ', 'AB', 'ab\0\0\0']],
      [
        'binary(16) UNIQUE',
        `UNHEX('${uuidType[2][2]}')`,
        [...uuidType[2], Buffer.from(uuidType[2][2], 'hex')],
        [0, Buffer.alloc(16), Buffer.alloc(17)],
      ],
      ['blob', "X'ff00'", [Uint8Array.of(255, 0)], [Uint8Array.of(255), 'ÿ\0']],
      ['mediumblob', "REPEAT('y', 70000)", ['y'.repeat(70_000)], ['y']],
      ['year', '2024', [2024, '2024'], [2025, '2024x']],
      ['float', '0.1', [0.1, '0.1'], [0.2]],
      ['varchar(9) CHARACTER SET latin1 UNIQUE', "'é?'", ['é?', 'É?', 'é?  '], ['é😀', 'é中']],
      ['varchar(9) CHARACTER SET utf8mb3', "'中?'", ['中?'], ['中😀']],
      ['varchar(9) CHARACTER SET ascii', "'a?'", ['A?'], ['aé']],
      ['varchar(9) CHARACTER SET utf16', "'é'", ['É'], ['f']],
      ['varchar(9) COLLATE utf8mb4_bin', "'ab'", ['ab', 'ab '], ['AB']],
      ['varchar(9)', "CONCAT('n', CHAR(0), 'l')", ['n\0l'], ['n', 'nl']],
      ['varbinary(9)', "'é'", ['é'], ['É', 'é ', 0]],
      ['longtext', "REPEAT('y', 70000)", ['y'.repeat(70_000)], ['y'.repeat(69_999)]],
      ["enum('sad', 'glad') UNIQUE", "'glad'", ['glad', 'GLAD'], ['sad', 2, '2']],
    ],
  });

  test('a value larger than a packet does not end the connection', async () => {
    expect(await connect().verdicts(['x'.repeat(17e6), 'c1'], 'exists:many,code')).toEqual([false, true]);
  });

  warningSuite({ connect, run, enumType: "enum('sad', 'glad', 'it''s')" });

  migrationSuite({
    connect,
    run,
    alter: (table, column, type) => `ALTER TABLE ${table} MODIFY ${column} ${type}`,
    migrations: [
      ['varchar(9) COLLATE utf8mb4_bin', 'varchar(9) COLLATE utf8mb4_unicode_ci', "'Ann'", ['ANN'], ['Anna']],
      ['varchar(9) COLLATE utf8mb4_unicode_ci', 'varchar(9) COLLATE utf8mb4_bin', "'Ann'", ['Ann'], ['ANN']],
      ['varchar(9) CHARACTER SET latin1', 'varchar(9) CHARACTER SET utf8mb4', "'中'", ['中'], ['?']],
      ['varchar(9) CHARACTER SET utf8mb4', 'varchar(9) CHARACTER SET latin1', "'?'", ['?'], ['中']],
      ['varchar(9)', 'varbinary(9)', "'Ann'", ['Ann'], ['ANN']],
      ...onMariadb(
        ['uuid', 'char(36)', "'abc'", ['abc'], [uuidType[2][0]]],
        ['char(36)', 'uuid', uuidType[1], uuidType[2], ['abc']],
      ),
    ],
  });

  test('a change between two types with no collation is noticed once the types expire', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const { passes } = connect();
    await run('CREATE TABLE visits (v date)');
    await passes('2024-03-15', 'exists:visits,v');
    await run('ALTER TABLE visits MODIFY v datetime', "INSERT INTO visits VALUES ('2024-03-15 10:30')");
    vi.setSystemTime(Date.now() + 10_000);
    expect(await passes('2024-03-15 10:30', 'exists:visits,v')).toBe(true);
  });

  const rowsRead = async () => {
    const counters = await query("SHOW SESSION STATUS LIKE 'Handler_read%'", []);
    return counters.reduce((sum, { Value }) => sum + Number(Value), 0);
  };

  test('a table with no index is read once for all the values', async () => {
    await run('CREATE TABLE bare AS SELECT id, code FROM many');
    const ids = Array.from({ length: 200 }, (_, at) => 4900 + at);
    const before = await rowsRead();
    expect(await connect().verdicts(ids, 'exists:bare,id')).toEqual(ids.map((id) => id < 5000));
    expect((await rowsRead()) - before).toBeLessThan(2 * 5000);
  });

  test('an index with few distinct values is not read through', async () => {
    await run(
      'CREATE TABLE orders (id integer PRIMARY KEY, shop integer, status varchar(9), KEY (shop), KEY (status))',
      `INSERT INTO orders SELECT seq, seq % 3, ELT(seq % 2 + 1, 'open', 'paid')
        FROM (SELECT a.id * 40 + b.id AS seq FROM many AS a, many AS b WHERE b.id < 40) AS numbers`,
      'ANALYZE TABLE orders',
    );
    const { verdicts } = connect();
    for (const [column, values] of [
      ['shop', [1]],
      ['shop', [2, 9]],
      ['status', ['paid']],
      ['status', ['open', 'lost']],
    ]) {
      const before = await rowsRead();
      expect(await verdicts(values, `exists:orders,${column}`)).toEqual(values.map((_, at) => at === 0));
      expect((await rowsRead()) - before).toBeLessThan(100);
    }
  });

  test('a table that the user may not read is not called unknown', async () => {
    await expect(connect().passes(1, 'exists:mysql.user,User')).rejects.toMatchObject({ errno: 1142 });
  });

  test.each(['UTF8_GENERAL_CI', 'LATIN1_SWEDISH_CI'])('a connection in %s changes no value', async (charset) => {
    await run(
      'DROP TABLE IF EXISTS faces',
      'CREATE TABLE faces (v varchar(9) COLLATE utf8mb4_bin)',
      "INSERT INTO faces VALUES ('😁'), ('?')",
    );
    const narrow = await createConnection({ uri: serverUrl(server, 'rulepipe_test'), charset });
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
    ['binary(16)', "UNHEX(LPAD(id, 32, 'a'))", 'aaaaaaaa-aaaa-aaaa-aaaa-aaaaaaaaaaa1'],
    ['varbinary(9)', 'id', 1],
    ...onMariadb(['uuid', 'MD5(id)', 'c4ca4238a0b923820dcc509a6f75849b']),
  ])('the index of a %s column is used, and a long value is not cut to fit it', async (type, nth, value) => {
    await run('DROP TABLE IF EXISTS wide', `CREATE TABLE wide (v ${type}, KEY (v))`);
    await run(`INSERT IGNORE INTO wide SELECT ${nth} FROM many`, 'ANALYZE TABLE wide');
    const { verdicts, sent } = connect();
    expect(await verdicts([value, `${value}${' '.repeat(40)}x`], 'exists:wide,v')).toEqual([true, false]);
    await usesIndex(sent.at(-1), 'v');
  });
}
