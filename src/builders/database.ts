import en from '../../lang/en.json';
import type { Expandable } from '../compiler/input';
import { EXPAND, RECIPE } from '../compiler/input';
import type { DeclaredRule } from '../compiler/rule-set';
import type { Definition } from '../rules/definition';
import { parsedRule } from '../rules/definition';
import type { PresenceValue } from '../rules/presence-verifier';
import type { LookUp } from '../rules/shared/look-up';
import { isStorable, lookUpCheck } from '../rules/shared/look-up';

type Wanted = PresenceValue | undefined | readonly PresenceValue[];

/** What `rule.unique()` and `rule.exists()` return. Each method gives a new builder, and takes values as data. */
export class DatabaseBuilder implements Expandable {
  /** @internal */
  constructor(
    private readonly name: 'unique' | 'exists',
    private readonly lookUp: LookUp,
  ) {}

  /** Leaves out the row with this id. `null` and `undefined` leave out none. */
  ignore(id: PresenceValue | undefined, idColumn?: string): DatabaseBuilder {
    return new DatabaseBuilder(this.name, { ...this.lookUp, idColumn, ignoredId: () => id });
  }

  /** Counts only the rows that hold this value, or one of these. `null` and `undefined` mean `NULL`. */
  where(column: string, value: Wanted): DatabaseBuilder {
    return this.with(column, value, false);
  }

  /** Counts only the rows that hold some other value. As in SQL, `NULL` is not one. */
  whereNot(column: string, value: Wanted): DatabaseBuilder {
    return this.with(column, value, true);
  }

  whereNull(column: string): DatabaseBuilder {
    return this.where(column, null);
  }

  whereNotNull(column: string): DatabaseBuilder {
    return this.whereNot(column, null);
  }

  get [RECIPE](): unknown[] {
    const { table, column, conditions, ignoredId } = this.lookUp;
    const wheres = conditions.map((where) => [where.column, where.negated, ...where.values]);
    return [this.name, table, column, ignoredId, ...wheres];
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

  private with(column: string, wanted: Wanted, negated: boolean): DatabaseBuilder {
    const values = [wanted ?? null].flat().filter((value) => value === null || isStorable(value));
    const conditions = [...this.lookUp.conditions, { column, values, negated }];
    return new DatabaseBuilder(this.name, { ...this.lookUp, conditions });
  }
}

/** No row of the table holds the value. The column is the field's name unless given. */
export function unique(table: string, column?: string): DatabaseBuilder {
  return new DatabaseBuilder('unique', { table, column, conditions: [] });
}

/** Some row of the table holds the value, or each member of a list. The column is the field's name unless given. */
export function exists(table: string, column?: string): DatabaseBuilder {
  return new DatabaseBuilder('exists', { table, column, conditions: [] });
}
