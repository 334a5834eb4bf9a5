import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
// @ts-expect-error It ships no types.
import initSqlJs from 'sql.js';

/** The tables that `docs/databases.md` speaks of. */
export const EXAMPLE_TABLES = [
  'CREATE TABLE teams (id integer PRIMARY KEY)',
  'INSERT INTO teams VALUES (1), (2)',
  'CREATE TABLE users (id integer PRIMARY KEY, email varchar(80), team_id integer, deleted_at date)',
  "INSERT INTO users VALUES (1, 'ann@example.com', 1, NULL), (2, 'bob@example.com', 2, '2024-01-01')",
];

export async function openPostgres() {
  const db = await PGlite.create({ extensions: { citext } });
  await db.exec("CREATE EXTENSION citext; SET TIME ZONE 'UTC'");
  return {
    client: db,
    query: async (sql: string, values?: unknown[]) => (await db.query(sql, values)).rows,
    close: () => db.close(),
  };
}

/** Its `query` is synchronous. */
export async function openSqlite() {
  const db = new (await initSqlJs()).Database();
  return {
    query(sql: string, values?: unknown[]) {
      const [{ columns, values: rows } = { columns: [], values: [] }] = db.exec(sql, values);
      return rows.map((row: unknown[]) =>
        Object.fromEntries(columns.map((column: string, at: number) => [column, row[at]])),
      );
    },
    close: () => db.close(),
  };
}
