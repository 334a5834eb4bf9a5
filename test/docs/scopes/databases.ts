import { openPostgres, openSqlite } from '../../sql/databases';

const EXAMPLE_TABLES = [
  'CREATE TABLE teams (id integer PRIMARY KEY)',
  'INSERT INTO teams VALUES (1), (2)',
  'CREATE TABLE users (id integer PRIMARY KEY, email varchar(80), team_id integer, deleted_at date)',
  "INSERT INTO users VALUES (1, 'ann@example.com', 1, NULL), (2, 'bob@example.com', 2, '2024-01-01')",
];

type Rows = Record<string, unknown>[];

const postgres = await openPostgres();
const sqlite = await openSqlite();
for (const sql of EXAMPLE_TABLES) await Promise.all([postgres.query(sql, []), sqlite.query(sql, [])]);

// Each stand-in has its driver's calling convention, over a real engine.

export const pgPool = {
  query: async (sql: string, values: unknown[]) => ({ rows: (await postgres.query(sql, values)) as Rows }),
};

export const db = {
  prepare: (sql: string) => ({ all: (values: unknown[]): Rows => sqlite.query(sql, values) }),
};

export const knex = {
  raw(sql: string, values: unknown[]) {
    let count = 0;
    const numbered = sql.replaceAll('?', () => `$${++count}`);
    if (count !== values.length) throw new Error(`Expected ${values.length} bindings, saw ${count}`);
    return pgPool.query(numbered, values);
  },
};

export const prisma = {
  $queryRawUnsafe: (sql: string, ...values: unknown[]): Promise<unknown> => postgres.query(sql, values),
};

/** No embedded engine speaks this dialect. The MariaDB suite runs the page's recipe through mysql2 itself. */
export const mysqlPool = {} as import('mysql2/promise').Pool;

export async function afterExamples(): Promise<void> {
  await Promise.all([postgres.close(), sqlite.close()]);
}
