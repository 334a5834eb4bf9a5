import type { SqlQuery } from './driver';
import type { Spelled, Spelling } from './spellings';

/** How values are compared with a column, so that none raises an error and the column's index serves. */
export interface Comparison {
  readonly spell: Spelling;
  /** Spells bytes, if the column can hold any. */
  readonly spellBytes?: (bytes: Uint8Array) => Spelled | undefined;
  /**
   * SQL that gives a spelled value the column's type. It is `NULL` for a value that the column cannot hold.
   * `sample` is SQL for a `NULL` of the type that the column has when the statement runs.
   */
  readonly cast: (value: string, sample: string) => string;
  /** SQL for the column's side of the comparison, where the bare column will not do. */
  readonly read?: (column: string) => string;
  /** SQL for one more way to meet a condition with this value. */
  readonly alsoMatches?: (column: string, value: unknown) => string | undefined;
}

/** A column's type, as it was when the table was described. */
export interface ColumnType extends Comparison {
  /** Such as `int4`. Types of one name are compared in one way. */
  readonly name: string;
  /** Whether the column's length or labels allow a text. The server decides what matches; this is for warnings. */
  readonly allows?: ((text: string) => boolean) | undefined;
  /** Whether an index begins with the column, if the dialect asks. */
  readonly isIndexed?: boolean;
  /** SQL that is true if `sample` shows that the column has another type by now. */
  readonly hasChanged?: (sample: string) => string;
}

/** The type of each of a table's columns, and `undefined` for any other name. */
export type ColumnTypes = (column: string) => ColumnType | undefined;

export interface Dialect {
  quote(name: string): string;
  /**
   * A `FROM` item with the columns `n`, `v` and `id`, from a bound JSON array of `count` such objects.
   * `position` is the parameter's, from 1.
   */
  unpack(position: number, count: number, hasBytes: boolean): string;
  /** Whether each list gets a `LIMIT`, which makes the server store its cast values, and not merge it into a join. */
  readonly materializesLists?: boolean;
  /** SQL that is true if `rows` finds any, where `EXISTS` will not do. It runs for `count` values of `column`. */
  readonly exists?: (rows: string, column: ColumnType, count: number) => string | undefined;
  /** Matches the server's error for an unknown table or column, and captures the column if it is named. */
  readonly unknownName?: RegExp;
  /** Learns the types of a table, given as its name or as a schema and a name. */
  describe(table: readonly string[], query: SqlQuery): Promise<ColumnTypes>;
}

/** Puts a name between quote marks, and doubles those inside it. */
export function enclose(name: string, mark: string): string {
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

/** The test of a column that holds at most so many characters. Spaces past the end are dropped, not refused. */
export function atMost(length: number): (text: string) => boolean {
  return (text) => [...text.trimEnd()].length <= length;
}
