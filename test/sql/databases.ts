import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import initSqlJs from 'sql.js';

export async function openPostgres() {
  const db = await PGlite.create({ extensions: { citext } });
  await db.exec("CREATE EXTENSION citext; SET TIME ZONE 'UTC'");
  return {
    query: async (sql, values) => (await db.query(sql, values)).rows,
    close: () => db.close(),
  };
}

/** Its `query` is synchronous. */
export async function openSqlite() {
  const db = new (await initSqlJs()).Database();
  return {
    query(sql, values) {
      const [{ columns, values: rows } = { columns: [], values: [] }] = db.exec(sql, values);
      return rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
    },
    close: () => db.close(),
  };
}
