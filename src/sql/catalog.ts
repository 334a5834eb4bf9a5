import { RuleParameterError } from '../errors';
import type { ColumnType, ColumnTypes, Dialect } from './dialect';
import type { SqlQuery } from './driver';

/** Rules may be built from data, so the number of table names has no natural limit. */
const MAX_TABLES = 1000;

/** Remembers the types of each table's columns. */
export class Catalog {
  private readonly tables = new Map<string, Promise<ColumnTypes>>();

  constructor(
    private readonly dialect: Dialect,
    private readonly query: SqlQuery,
  ) {}

  /** The types of the columns. It throws for one that the table lacks. */
  async typesOf(table: string, columns: readonly string[]): Promise<(column: string) => ColumnType> {
    // Nothing is awaited before a first look-up is stored, so rules that start together share it.
    const known = this.tables.has(table) && (await this.tables.get(table));
    // A migration may have added the column since.
    const types = known && columns.every(known) ? known : await this.learn(table);
    const unknown = columns.find((column) => !types(column));
    if (unknown === undefined) return types as (column: string) => ColumnType;
    throw new RuleParameterError(`The database has no table "${table}" with a column "${unknown}". Check both names.`);
  }

  forget(table: string): void {
    this.tables.delete(table);
  }

  private learn(table: string): Promise<ColumnTypes> {
    if (this.tables.size >= MAX_TABLES) this.tables.clear();
    const types = this.dialect.describe(table.split('.'), this.query);
    this.tables.set(table, types);
    return types;
  }
}
