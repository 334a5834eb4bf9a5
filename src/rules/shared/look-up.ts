import { isIndex } from '../../values/containers';
import { isDate } from '../../values/instant';
import type { Check } from '../check';
import type { RuleContext } from '../context';
import type { FieldSetup } from '../definition';
import type { PresenceCondition, PresenceValue } from '../presence-verifier';
import { findService, withoutService } from '../setup';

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
export function lookUpCheck(mustExist: boolean, lookUp: LookUp, field: FieldSetup): Check {
  const { table, conditions, idColumn = 'id', ignoredId } = lookUp;
  const column = lookUp.column ?? field.site.pattern.findLast((part) => typeof part === 'string' && !isIndex(part));
  const names = [...table.split('.'), column, idColumn, ...conditions.map((condition) => condition.column)];
  if (!names.every(Boolean)) throw new SyntaxError('A table or a column has no name. Write one.');
  const verifier = findService(field, 'presence', "sqlPresence({ dialect, query }) from 'rulepipe/sql'");
  if (!verifier) return withoutService();

  const askMany = async (values: unknown[], contexts: RuleContext[]): Promise<boolean[]> => {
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
  };

  return { async: true, asksService: true, askMany };
}
