import type { PresenceQuery, PresenceVerifier } from '../rules/presence-verifier';
import { Catalog } from './catalog';
import { mysql } from './dialects/mysql';
import { postgres } from './dialects/postgres';
import { sqlite } from './dialects/sqlite';
import { type SqlQuery, select } from './driver';
import { StatementWriter } from './statements';

const DIALECTS = { postgres, mysql, sqlite };

export interface SqlPresenceOptions {
  /** `'mysql'` also serves MariaDB. */
  dialect: 'postgres' | 'mysql' | 'sqlite';
  /** Placeholders are `$1`, `$2`, … for PostgreSQL, each once and in order, and `?` for the others. */
  query: SqlQuery;
}

function columnsOf({ column, conditions, ignore }: PresenceQuery): string[] {
  return [column, ...conditions.map((condition) => condition.column), ...(ignore ? [ignore.column] : [])];
}

/** The `presence` option for an SQL database, over any driver. Keep it: it remembers the types of columns. */
export function sqlPresence({ dialect: name, query }: SqlPresenceOptions): PresenceVerifier {
  if (!Object.hasOwn(DIALECTS, name)) {
    throw new TypeError(`"${name}" is not a dialect. Use 'postgres', 'mysql' or 'sqlite'.`);
  }
  if (typeof query !== 'function') throw new TypeError('"query" is not a function. Pass (sql, values) => rows.');
  const dialect = DIALECTS[name];
  const catalog = new Catalog(dialect, query);

  async function find(lookUp: PresenceQuery): Promise<boolean[]> {
    const typeOf = await catalog.typesOf(lookUp.table, columnsOf(lookUp));
    const found = new Set<number>();
    for (const statement of new StatementWriter(dialect, lookUp, typeOf).statements()) {
      lookUp.signal?.throwIfAborted();
      for (const { n } of await select(query, statement, ['n'])) found.add(Number(n));
    }
    return lookUp.values.map((_, n) => found.has(n));
  }

  return {
    exists: (lookUp) =>
      find(lookUp).catch((error: unknown) => {
        // The look-up of the types may be what failed, or the types may have changed.
        catalog.forget(lookUp.table);
        throw error;
      }),
  };
}
