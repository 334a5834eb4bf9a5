/** Runs a statement with its bound values, and gives the rows, as objects, or a promise of them. */
export type SqlQuery = (sql: string, values: string[]) => unknown;

export interface Statement {
  readonly sql: string;
  readonly values: string[];
}

/** Runs a statement and gives the named fields of each row as text, whichever types the driver chose. */
export async function select<Field extends string>(
  query: SqlQuery,
  { sql, values }: Statement,
  fields: readonly [Field, ...Field[]],
): Promise<Record<Field, string>[]> {
  const rows = await query(sql, values);
  // A driver's whole result must not pass for "no rows".
  if (!Array.isArray(rows) || !rows.every((row) => row?.[fields[0]] !== undefined)) {
    throw new TypeError(
      'query() must give an array of rows as objects, such as result.rows in pg or result[0] in mysql2.',
    );
  }
  const read = (row: Record<Field, unknown>): string[][] => fields.map((field) => [field, toText(row[field])]);
  return rows.map((row) => Object.fromEntries(read(row)));
}

function toText(value: unknown): string {
  return ArrayBuffer.isView(value) ? new TextDecoder().decode(value) : String(value ?? '');
}

/** A line of number and message for an error and for each of its causes, since a query builder may wrap the driver's. */
export function errorText(error: unknown, depth = 3): string {
  const { errno = '', message = '', cause } = Object(error);
  return `${errno} ${message}\n${cause && depth > 0 ? errorText(cause, depth - 1) : ''}`;
}
