import type { SqlQuery } from './driver';
import type { Spelling } from './spellings';

/** How values are compared with a column, so that none raises an error and the column's index serves. */
export interface ColumnType {
  readonly spell: Spelling;
  /** SQL that gives a spelled value the column's type. It is `NULL` for a value that the column cannot hold. */
  readonly cast: (value: string) => string;
  /** SQL for the column's side of the comparison, where the bare column will not do. */
  readonly read?: (column: string) => string;
}

/** The type of each of a table's columns, and `undefined` for any other name. */
export type ColumnTypes = (column: string) => ColumnType | undefined;

export interface Dialect {
  quote(name: string): string;
  /**
   * A `FROM` item with the columns `n`, `v` and `id`, from a bound JSON array of `count` such objects.
   * `position` is the parameter's, from 1.
   */
  unpack(position: number, count: number): string;
  /** Learns the types of a table, given as its name or as a schema and a name. */
  describe(table: readonly string[], query: SqlQuery): Promise<ColumnTypes>;
}

/** Puts a name between quote marks, and doubles those inside it. */
export function enclose(name: string, mark: string): string {
  return mark + name.replaceAll(mark, mark + mark) + mark;
}
