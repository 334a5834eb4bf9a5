import type { PresenceQuery, StoredValue } from '../definitions/presence-verifier';
import { RuleParameterError } from '../errors';
import { Catalog } from './catalog';
import type { ColumnTypes, Dialect } from './dialect';
import { errorText, type SqlQuery, select } from './driver';
import { ConditionWarnings, impossibleConditions } from './impossible-conditions';
import { columnsOf, SpelledLookUp } from './spelled-look-up';
import { STALE, StatementWriter } from './statements';

type Query = PresenceQuery<StoredValue>;

function unknownName(table: string, column: string, options?: ErrorOptions): RuleParameterError {
  const message = `The database has no table "${table}" with a column "${column}". Check both names.`;
  return new RuleParameterError(message, options);
}

/**
 * Runs look-ups. Remembered column types save a query, but a migration may have changed them, and another tenant may
 * have others. So at any sign that they are wrong, they are read again and the look-up starts over.
 */
export class Finder {
  private readonly catalog: Catalog;
  private readonly warnings = new ConditionWarnings();

  constructor(
    private readonly dialect: Dialect,
    private readonly send: SqlQuery,
  ) {
    this.catalog = new Catalog(dialect, send);
  }

  /** For each value, whether some row holds it. */
  async exists(query: Query): Promise<boolean[]> {
    try {
      // Nothing is awaited before a first reading is stored, so rules that start together share it.
      const recalled = this.catalog.recall(query.table);
      const found = await (recalled ? this.findByMemory(query, await recalled) : this.findAfresh(query));
      return query.values.map((_, n) => found.has(n));
    } catch (error) {
      const unknown = this.dialect.unknownName?.exec(errorText(error));
      throw unknown ? unknownName(query.table, unknown[1] ?? query.column, { cause: error }) : error;
    }
  }

  private async findByMemory(query: Query, types: ColumnTypes | undefined): Promise<Set<number>> {
    const lookUp = types && columnsOf(query).every(types) ? new SpelledLookUp(query, types) : undefined;
    if (!lookUp || lookUp.hasMisfits || impossibleConditions(lookUp).length > 0) return this.findAfresh(query);
    let found: Set<number>;
    try {
      found = await this.run(lookUp, true);
    } catch (error) {
      // In a failed transaction this fails too, and the first error is the one that tells why.
      const current = await this.readTypes(query).catch(() => undefined);
      if (!current || !lookUp.differsFrom(current)) throw error;
      return this.findBy(query, current);
    }
    return found.has(STALE) ? this.findAfresh(query) : found;
  }

  private async findAfresh(query: Query): Promise<Set<number>> {
    return this.findBy(query, await this.readTypes(query));
  }

  private findBy(query: Query, current: ColumnTypes): Promise<Set<number>> {
    const unknown = columnsOf(query).find((column) => !current(column));
    if (unknown !== undefined) throw unknownName(query.table, unknown);
    const lookUp = new SpelledLookUp(query, current);
    this.warnings.check(lookUp);
    return this.run(lookUp, false);
  }

  private async readTypes({ table, signal }: Query): Promise<ColumnTypes> {
    signal?.throwIfAborted();
    return this.catalog.read(table);
  }

  /** The places of the values that exist. */
  private async run(lookUp: SpelledLookUp, checksTypes: boolean): Promise<Set<number>> {
    const found = new Set<number>();
    for (const statement of new StatementWriter(this.dialect, lookUp, checksTypes).statements()) {
      lookUp.query.signal?.throwIfAborted();
      for (const { n } of await select(this.send, statement, ['n'])) found.add(Number(n));
    }
    return found;
  }
}
