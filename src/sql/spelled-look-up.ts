import type { PresenceCondition, PresenceQuery, StoredValue } from '../definitions/presence-verifier';
import type { ColumnType, ColumnTypes } from './dialect';
import type { Spelled } from './spellings';

/** A value's place in the look-up, the value, and the id to ignore. What its column cannot hold is `undefined`. */
export interface SpelledRow {
  readonly n: number;
  readonly v: Spelled | undefined;
  readonly id: Spelled | undefined;
}

export interface SpelledCondition {
  readonly condition: PresenceCondition<StoredValue>;
  /** Those of its values that its column can hold, without `null`. */
  readonly held: readonly Spelled[];
}

/** The columns that a look-up names. */
export function columnsOf({ column, conditions, ignore }: PresenceQuery<StoredValue>): string[] {
  return [column, ...conditions.map((condition) => condition.column), ...(ignore ? [ignore.column] : [])];
}

/** A look-up with each value written for the type of its column. */
export class SpelledLookUp {
  readonly types: ReadonlyMap<string, ColumnType>;
  readonly rows: readonly SpelledRow[];
  readonly conditions: readonly SpelledCondition[];
  /** Whether some value was left out, because its column cannot hold it. */
  hasMisfits = false;
  hasBytes = false;

  /** `types` must know all the columns of the query. */
  constructor(
    readonly query: PresenceQuery<StoredValue>,
    types: ColumnTypes,
  ) {
    const { column, values, conditions, ignore } = query;
    this.types = new Map(columnsOf(query).map((name) => [name, types(name) as ColumnType]));
    this.rows = values.map((value, n) => ({
      n,
      v: this.spell(column, value),
      id: ignore && this.spell(ignore.column, ignore.ids[n]),
    }));
    this.conditions = conditions.map((condition) => ({
      condition,
      held: condition.values.map((value) => this.spell(condition.column, value)).filter((v) => v !== undefined),
    }));
  }

  typeOf(column: string): ColumnType {
    return this.types.get(column) as ColumnType;
  }

  /** Whether its columns have other types in `types`. */
  differsFrom(types: ColumnTypes): boolean {
    return [...this.types].some(([column, { name }]) => types(column)?.name !== name);
  }

  private spell(column: string, value: StoredValue | undefined): Spelled | undefined {
    if (value === null || value === undefined) return undefined;
    const type = this.typeOf(column);
    const isBytes = ArrayBuffer.isView(value);
    const spelled = isBytes ? type.spellBytes?.(value) : type.spell(value);
    this.hasBytes ||= isBytes;
    this.hasMisfits ||= spelled === undefined;
    return spelled;
  }
}
