import type { PresenceVerifier } from '../definitions/presence-verifier';
import { mysql } from './dialects/mysql';
import { postgres } from './dialects/postgres';
import { sqlite } from './dialects/sqlite';
import type { SqlQuery } from './driver';
import { Finder } from './finder';

const DIALECTS = { postgres, mysql, sqlite };

/** What `sqlPresence` takes. */
export interface SqlPresenceOptions {
  /** `'mysql'` also serves MariaDB. */
  dialect: 'postgres' | 'mysql' | 'sqlite';
  /** Placeholders are `$1`, `$2`, … for PostgreSQL, each once and in order, and `?` for the others. */
  query: SqlQuery;
}

/** The `presence` option for an SQL database, over any driver. Keep it: it remembers the types of columns. */
export function sqlPresence({ dialect: name, query }: SqlPresenceOptions): PresenceVerifier {
  if (!Object.hasOwn(DIALECTS, name)) {
    throw new TypeError(`"${name}" is not a dialect. Use 'postgres', 'mysql' or 'sqlite'.`);
  }
  if (typeof query !== 'function') throw new TypeError('"query" is not a function. Pass (sql, values) => rows.');
  const finder = new Finder(DIALECTS[name], query);
  return { acceptsBytes: true, exists: (lookUp) => finder.exists(lookUp) };
}
