import type { PresenceCondition, PresenceQuery, PresenceValue } from '../rules/presence-verifier';
import type { ColumnType, Dialect } from './dialect';
import type { Statement } from './driver';

/** A value's place in the look-up, the value, and the id to ignore. */
interface Sent {
  readonly n?: number;
  readonly v?: string | number | undefined;
  readonly id?: string | number | undefined;
}

/** In bytes of JSON. Even with each one escaped by the client, a batch fits MariaDB's default packet of 16 MB. */
const BATCH_SIZE = 4_000_000;

/** In ASCII, so that the connection's character set cannot change a value. */
function toJson(row: Sent): string {
  return JSON.stringify(row).replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function* inBatches(rows: readonly Sent[]): Generator<string[]> {
  let batch: string[] = [];
  let size = 0;
  for (const row of rows) {
    const json = toJson(row);
    if (size > 0 && size + json.length > BATCH_SIZE) {
      yield batch;
      [batch, size] = [[], 0];
    }
    batch.push(json);
    size += json.length;
  }
  if (size > 0) yield batch;
}

/**
 * Writes the statements of one look-up. Each selects the places, `n`, of the values that exist.
 *
 * A list of values is bound as one JSON text, so no limit on parameters is ever near. The lists are unpacked in
 * the `WITH` clause, ahead of any table or column name: a client that fills in each `?` itself has then run out of
 * values before it meets one inside a name.
 */
export class StatementWriter {
  constructor(
    private readonly dialect: Dialect,
    private readonly lookUp: PresenceQuery,
    private readonly typeOf: (column: string) => ColumnType,
  ) {}

  *statements(): Generator<Statement> {
    const { column, values, ignore } = this.lookUp;
    const rows = values.map((value, n) => ({
      n,
      v: this.spell(column, value),
      id: ignore && this.spell(ignore.column, ignore.ids[n]),
    }));
    const held = rows.filter(({ v }) => v !== undefined);
    const nulls = rows.filter(({ n }) => values[n] === null);
    for (const batch of inBatches(held)) yield this.write(batch, `${this.stored(column)} = asked.v`);
    for (const batch of inBatches(nulls)) yield this.write(batch, `${this.stored(column)} IS NULL`);
  }

  private write(asked: string[], match: string): Statement {
    const { table, column, conditions, ignore } = this.lookUp;
    const id = ignore ? `, ${this.typeOf(ignore.column).cast('id')} AS id` : '';
    const lists = [{ rows: asked, fields: `n, ${this.typeOf(column).cast('v')} AS v${id}` }];
    const tests = [match];
    if (ignore) tests.push(`(asked.id IS NULL OR ${this.stored(ignore.column)} <> asked.id)`);
    for (const condition of conditions) {
      const spelled = condition.values.map((value) => this.spell(condition.column, value));
      const rows = spelled.filter((v) => v !== undefined).map((v) => toJson({ v }));
      tests.push(this.test(condition, rows.length, `(SELECT v FROM rulepipe_${lists.length})`));
      if (rows.length > 0) lists.push({ rows, fields: `${this.typeOf(condition.column).cast('v')} AS v` });
    }
    const unpacked = lists.map(
      ({ rows, fields }, at) => `rulepipe_${at} AS (SELECT ${fields} FROM ${this.dialect.unpack(at + 1, rows.length)})`,
    );
    const from = table.split('.').map(this.dialect.quote).join('.');
    const found = `SELECT 1 FROM ${from} AS kept WHERE ${tests.join(' AND ')}`;
    return {
      sql: `WITH ${unpacked.join(', ')} SELECT n FROM rulepipe_0 AS asked WHERE EXISTS (${found})`,
      values: lists.map(({ rows }) => `[${rows.join(',')}]`),
    };
  }

  /** `list` selects the `count` values of the condition that its column can hold. */
  private test({ column, values, negated }: PresenceCondition, count: number, list: string): string {
    const stored = this.stored(column);
    const options = count > 0 ? [`${stored} ${count > 1 ? 'IN' : '='} ${list}`] : [];
    if (values.includes(null)) options.push(`${stored} IS NULL`);
    // The column is named even where nothing can match, so that a wrong name is still an error.
    const matches = `(${options.join(' OR ') || `${stored} IS NULL AND 1 = 0`})`;
    if (!negated) return matches;
    return values.length > 0 ? `${stored} IS NOT NULL AND ${matches} IS NOT TRUE` : `NOT ${matches}`;
  }

  /** Always with the table's alias, since SQLite takes a lone unknown `"name"` for a string. */
  private stored(column: string): string {
    const name = `kept.${this.dialect.quote(column)}`;
    return this.typeOf(column).read?.(name) ?? name;
  }

  private spell(column: string, value: PresenceValue | undefined): Sent['v'] {
    return value === null || value === undefined ? undefined : this.typeOf(column).spell(value);
  }
}
