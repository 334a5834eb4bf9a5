import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
// @ts-expect-error It ships no types.
import initSqlJs from 'sql.js';

export async function openPostgres() {
  const db = await PGlite.create({ extensions: { citext } });
  await db.exec("CREATE EXTENSION citext; SET TIME ZONE 'UTC'");
  return {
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
