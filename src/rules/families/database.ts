import { isIndex } from '../../values/containers';
import { isDate } from '../../values/instant';
import type { Binding } from '../binding';
import type { RuleContext } from '../context';
import { defineRule } from '../definition';
import type { PresenceCondition, PresenceValue } from '../presence-verifier';
import { type FieldSetup, requireService } from '../setup';

/** What a rule string or a builder says. */
export interface LookUp {
  readonly table: string;
  readonly column?: string | undefined;
  readonly conditions: readonly PresenceCondition[];
  readonly idColumn?: string;
  readonly ignoredId?: (context: RuleContext) => unknown;
}

/** Whether a column could hold it. No verifier sees any other value, which an ORM might take for an operator. */
export function isStorable(value: unknown): value is NonNullable<PresenceValue> {
  return /^(?:string|bigint|boolean)$/.test(typeof value) || Number.isFinite(value) || isDate(value);
}

/** With `mustExist`, a value or each member of a list must be found; without, none may be. */
export function bindLookUp(mustExist: boolean, lookUp: LookUp, field: FieldSetup): Binding {
  const { table, conditions, idColumn = 'id', ignoredId } = lookUp;
  const column = lookUp.column ?? field.site.pattern.findLast((part) => typeof part === 'string' && !isIndex(part));
  const names = [...table.split('.'), column, idColumn, ...conditions.map((condition) => condition.column)];
  if (!names.every(Boolean)) throw new SyntaxError('A table or a column has no name. Write one.');
  const verifier = requireService(field, 'presence', "sqlPresence({ dialect, query }) from 'rulepipe/sql'");

  async function askMany(values: unknown[], contexts: RuleContext[]): Promise<boolean[]> {
    const asked = values.flatMap((value, row) => {
      const id = ignoredId?.(contexts[row] as RuleContext);
      const members = value === null ? [null] : [value].flat().filter(isStorable);
      return members.map((member) => ({ row, member, id: isStorable(id) ? id : undefined }));
    });
    const ids = asked.map(({ id }) => id);
    const found =
      asked.length > 0
        ? await verifier.exists({
            table,
            column: column as string,
            values: asked.map(({ member }) => member),
            conditions,
            ignore: ids.some(isStorable) ? { column: idColumn, ids } : undefined,
            signal: contexts[0]?.signal,
          })
        : [];
    const hits = values.map(() => 0);
    for (const [at, { row }] of asked.entries()) {
      // A missing answer must not pass for "not found".
      if (typeof found?.[at] !== 'boolean')
        throw new TypeError('presence.exists() must give a boolean for each value.');
      if (found[at]) (hits[row] as number)++;
    }
    return values.map((value, row) => hits[row] === (mustExist ? (Array.isArray(value) ? value.length : 1) : 0));
  }

  return { async: true, asksService: true, askMany };
}

function unlessNull(text: string | undefined): string | undefined {
  return text?.toUpperCase() === 'NULL' ? undefined : text;
}

function readConditions([column, text, ...rest]: string[]): PresenceCondition[] {
  if (column === undefined) return [];
  if (text === undefined) throw new SyntaxError(`"${column}" has no value. Write one after it, or NULL or NOT_NULL.`);
  const value = /^(?:NOT_)?NULL$/.test(text) ? null : text.replace(/^!/, '');
  return [{ column, values: [value], negated: /^!|^NOT_NULL$/.test(text) }, ...readConditions(rest)];
}

export const databaseRules = {
  unique: defineRule({
    parameters: ['table', 'column?', 'except?', 'id_column?', '...conditions?'],
    create([table, column, except, idColumn, ...pairs], field) {
      const idField = except?.match(/^\[(.+)\]$/)?.[1];
      const lookUp: LookUp = {
        table,
        column: unlessNull(column),
        conditions: readConditions(pairs),
        idColumn: idColumn || undefined,
        ignoredId: (context) => (idField ? context.getValue(idField) : unlessNull(except)),
      };
      return bindLookUp(false, lookUp, field);
    },
  }),
  exists: defineRule({
    parameters: ['table', 'column?', '...conditions?'],
    create: ([table, column, ...pairs], field) =>
      bindLookUp(true, { table, column: unlessNull(column), conditions: readConditions(pairs) }, field),
  }),
};
