import en from '../../lang/en.json';
import type { DeclaredRule } from '../compiler/rule-set';
import type { Definition } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import type { StoredValue } from '../definitions/presence-verifier';
import { RuleParameterError } from '../errors';
import type { Expandable } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import type { LookUp } from '../rules/shared/look-up';
import { isStorableOrBytes, lookUpCheck } from '../rules/shared/look-up';
import { isBytes } from '../values/bytes';
import { warnOnce } from '../warnings';

type Wanted = StoredValue | undefined | readonly StoredValue[];

function isData(value: unknown): value is StoredValue {
  return value === null || isStorableOrBytes(value);
}

/** What `rule.unique()` and `rule.exists()` return. Each method gives a new builder, and takes values as data. */
export class DatabaseBuilder implements Expandable {
  /** @internal */
  constructor(
    private readonly name: 'unique' | 'exists',
    private readonly lookUp: LookUp,
  ) {}

  /** Leaves out the row with this id. `null` and `undefined` leave out none. */
  ignore(id: StoredValue | undefined, idColumn?: string): DatabaseBuilder {
    if (id !== undefined && !isData(id))
      this.warn('ignore() was given an id that no column holds, and leaves out no row. Pass a string or a number.');
    return new DatabaseBuilder(this.name, { ...this.lookUp, idColumn, ignoredId: id });
  }

  /** Counts only the rows that hold this value, or one of these. `null` and `undefined` mean `NULL`. */
  where(column: string, value: Wanted): DatabaseBuilder;
  where(column: string, value: Wanted, ...more: unknown[]): DatabaseBuilder {
    return this.with(column, value, false, more);
  }

  /** Counts only the rows that hold some other value. As in SQL, `NULL` is not one. */
  whereNot(column: string, value: Wanted): DatabaseBuilder;
  whereNot(column: string, value: Wanted, ...more: unknown[]): DatabaseBuilder {
    return this.with(column, value, true, more);
  }

  /** Counts only the rows where the column is `NULL`. */
  whereNull(column: string): DatabaseBuilder {
    return this.where(column, null);
  }

  /** Counts only the rows where the column is not `NULL`. */
  whereNotNull(column: string): DatabaseBuilder {
    return this.whereNot(column, null);
  }

  /** Leaves out soft-deleted rows: those where this column is not `NULL`. */
  withoutTrashed(column = 'deleted_at'): DatabaseBuilder {
    return this.whereNull(column);
  }

  get [RECIPE](): unknown[] {
    const { table, column, conditions, ignoredId, idColumn } = this.lookUp;
    const wheres = conditions.map((where) => [where.column, where.negated, ...where.values]);
    return [this.name, table, column, ignoredId, idColumn, ...wheres];
  }

  [EXPAND](): DeclaredRule[] {
    const { name, lookUp } = this;
    const definition: Definition = {
      parameters: ['table', 'column?'],
      english: name === 'exists' ? en.exists : en.unique,
      compile: (_, field) => lookUpCheck(name === 'exists', lookUp, field),
    };
    return [parsedRule(name, definition, lookUp.column ? [lookUp.table, lookUp.column] : [lookUp.table])];
  }

  private with(column: string, wanted: Wanted, negated: boolean, more: unknown[]): DatabaseBuilder {
    const method = negated ? 'whereNot' : 'where';
    const given: unknown[] = [wanted ?? null].flat();
    if ([column, ...given].some((part) => typeof part === 'function')) {
      throw new RuleParameterError(
        `${this.title}: ${method}() takes no function. Give it a column and a value, or write the query in a rule of your own.`,
      );
    }
    // The rest may come from a request, or be in a program that is running, and so must not throw.
    const values = given.filter(isData).map((value) => (isBytes(value) ? Uint8Array.from(value) : value));
    if (typeof column !== 'string' || more.length > 0) {
      this.warn(`${method}() takes a column's name and a value, and no operator. Call it once for each column.`);
    } else if (values.length < given.length) {
      this.warn(
        `${method}("${column}") was given a value that no column holds, such as an object or a promise. It equals nothing.`,
      );
    }
    const conditions = [...this.lookUp.conditions, { column, values, negated }];
    return new DatabaseBuilder(this.name, { ...this.lookUp, conditions });
  }

  private get title(): string {
    return `rule.${this.name}("${this.lookUp.table}")`;
  }

  private warn(problem: string): void {
    warnOnce(`${this.title}: ${problem}`);
  }
}

/** No row of the table holds the value. The column is the field's name unless given. */
export const unique = (table: string, column?: string): DatabaseBuilder =>
  new DatabaseBuilder('unique', { table, column, conditions: [] });

/** Some row of the table holds the value, or each member of a list. The column is the field's name unless given. */
export const exists = (table: string, column?: string): DatabaseBuilder =>
  new DatabaseBuilder('exists', { table, column, conditions: [] });
