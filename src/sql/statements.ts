import type { Dialect } from './dialect';
import type { Statement } from './driver';
import type { SpelledCondition, SpelledLookUp, SpelledRow } from './spelled-look-up';

/** The place that a statement selects when the types that it was written for are out of date. */
export const STALE = -1;

/** In bytes of JSON. Even with each one escaped by the client, a batch fits MariaDB's default packet of 16 MB. */
const BATCH_SIZE = 4_000_000;

/** In ASCII, so that the connection's character set cannot change a value. */
function toJson(row: Partial<SpelledRow>): string {
  return JSON.stringify(row).replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function* inBatches(rows: readonly SpelledRow[]): Generator<string[]> {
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
  private readonly table: string;

  /** With `checksTypes`, each statement also selects `STALE` if it sees that a column's type has changed. */
  constructor(
    private readonly dialect: Dialect,
    private readonly lookUp: SpelledLookUp,
    private readonly checksTypes: boolean,
  ) {
    this.table = lookUp.query.table.split('.').map(dialect.quote).join('.');
  }

  *statements(): Generator<Statement> {
    const { query, rows } = this.lookUp;
    const held = rows.filter(({ v }) => v !== undefined);
    const nulls = rows.filter(({ n }) => query.values[n] === null);
    for (const batch of inBatches(held)) yield this.write(batch, `${this.stored(query.column)} = asked.v`);
    for (const batch of inBatches(nulls)) yield this.write(batch, `${this.stored(query.column)} IS NULL`);
  }

  private write(asked: string[], match: string): Statement {
    const { query, conditions, hasBytes } = this.lookUp;
    const { column, ignore } = query;
    const id = ignore ? `, ${this.cast(ignore.column, 'id')}` : '';
    const lists = [{ rows: asked, fields: `n, ${this.cast(column, 'v')}${id}` }];
    const tests = [match];
    if (ignore) tests.push(`(asked.id IS NULL OR ${this.stored(ignore.column)} <> asked.id)`);
    for (const spelled of conditions) {
      tests.push(this.test(spelled, `(SELECT v FROM rulepipe_${lists.length})`));
      const rows = spelled.held.map((v) => toJson({ v }));
      if (rows.length > 0) lists.push({ rows, fields: this.cast(spelled.condition.column, 'v') });
    }
    const unpacked = lists.map(({ rows, fields }, at) => {
      const limit = this.dialect.materializesLists ? ` LIMIT ${rows.length}` : '';
      return `rulepipe_${at} AS (SELECT ${fields} FROM ${this.dialect.unpack(at + 1, rows.length, hasBytes)}${limit})`;
    });
    const kept = `SELECT 1 FROM ${this.table} AS kept WHERE ${tests.join(' AND ')}`;
    const found = this.dialect.exists?.(kept, this.lookUp.typeOf(column), asked.length) ?? `EXISTS (${kept})`;
    return {
      sql: `WITH ${unpacked.join(', ')} SELECT n FROM rulepipe_0 AS asked WHERE ${found}${this.typeCheck()}`,
      values: lists.map(({ rows }) => `[${rows.join(',')}]`),
    };
  }

  /** `list` selects the values of the condition that its column can hold. */
  private test({ condition, held }: SpelledCondition, list: string): string {
    const { column, values, negated } = condition;
    const stored = this.stored(column);
    const options = held.length > 0 ? [`${stored} ${held.length > 1 ? 'IN' : '='} ${list}`] : [];
    if (values.includes(null)) options.push(`${stored} IS NULL`);
    const { alsoMatches } = this.lookUp.typeOf(column);
    options.push(...new Set(values.flatMap((value) => alsoMatches?.(stored, value) ?? [])));
    // The column is named even where nothing can match, so that a wrong name is still an error.
    const matches = `(${options.join(' OR ') || `${stored} IS NULL AND 1 = 0`})`;
    if (!negated) return matches;
    return values.length > 0 ? `${stored} IS NOT NULL AND ${matches} IS NOT TRUE` : `NOT ${matches}`;
  }

  private typeCheck(): string {
    if (!this.checksTypes) return '';
    const changes = [...this.lookUp.types].flatMap(([column, type]) => type.hasChanged?.(this.sample(column)) ?? []);
    return changes.length > 0 ? ` UNION ALL SELECT ${STALE} FROM (SELECT 1) AS once WHERE ${changes.join(' OR ')}` : '';
  }

  /** Always with the table's alias, since SQLite takes a lone unknown `"name"` for a string. */
  private stored(column: string): string {
    const name = `kept.${this.dialect.quote(column)}`;
    return this.lookUp.typeOf(column).read?.(name) ?? name;
  }

  private cast(column: string, field: 'v' | 'id'): string {
    return `${this.lookUp.typeOf(column).cast(field, this.sample(column))} AS ${field}`;
  }

  private sample(column: string): string {
    return `(SELECT sample.${this.dialect.quote(column)} FROM ${this.table} AS sample WHERE 1 = 0)`;
  }
}
