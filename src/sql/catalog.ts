import type { ColumnTypes, Dialect } from './dialect';
import type { SqlQuery } from './driver';

/** Rules may be built from data, so the number of table names has no natural limit. */
const MAX_TABLES = 1000;
/** In milliseconds. It bounds how long a change of type that no statement can see goes unnoticed. */
const LIFETIME = 10_000;

/** Reads the types of each table's columns, and remembers them for a while. */
export class Catalog {
  private readonly tables = new Map<string, { types: Promise<ColumnTypes | undefined>; readAt: number }>();

  constructor(
    private readonly dialect: Dialect,
    private readonly query: SqlQuery,
  ) {}

  /** The last reading, if it is recent. It may be under way still, and gives `undefined` if it fails. */
  recall(table: string): Promise<ColumnTypes | undefined> | undefined {
    const last = this.tables.get(table);
    // The clock may be set back.
    return last && Math.abs(Date.now() - last.readAt) < LIFETIME ? last.types : undefined;
  }

  read(table: string): Promise<ColumnTypes> {
    if (this.tables.size >= MAX_TABLES) this.tables.clear();
    const types = this.dialect.describe(table.split('.'), this.query);
    this.tables.set(table, { types: types.catch(() => undefined), readAt: Date.now() });
    return types;
  }
}
