import { EXAMPLE_TABLES, openPostgres } from '../../sql/databases';

const postgres = await openPostgres();
for (const sql of EXAMPLE_TABLES) await postgres.query(sql);

/** PGlite is called as a pool of pg is. The page's recipes run on their own drivers, in `test/sql/drivers`. */
export const pgPool = postgres.client;

export const afterExamples = postgres.close;
