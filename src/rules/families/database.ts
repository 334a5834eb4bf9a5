import en from '../../../lang/en.json';
import { builtIn } from '../../definitions/definition';
import type { PresenceCondition } from '../../definitions/presence-verifier';
import type { LookUp } from '../shared/look-up';
import { lookUpCheck } from '../shared/look-up';

function unlessNull(text: string | undefined): string | undefined {
  return text?.toUpperCase() === 'NULL' ? undefined : text;
}

function readConditions([column, text, ...rest]: string[]): PresenceCondition[] {
  if (column === undefined) return [];
  if (text === undefined) throw new SyntaxError(`"${column}" has no value. Write one after it, or NULL or NOT_NULL.`);
  const value = /^(?:NOT_)?NULL$/.test(text) ? null : text.replace(/^!/, '');
  const condition = { column, values: [value], negated: /^!|^NOT_NULL$/.test(text) };
  return [Object.defineProperty(condition, 'isWritten', { value: true }), ...readConditions(rest)];
}

/** No row of the table holds the value: `unique:users,email`. */
export const unique = builtIn('unique', en.unique, {
  parameters: ['table', 'column?', 'except?', 'id_column?', '...conditions?'],
  compile([table, column, except, idColumn, ...pairs], field) {
    const idField = except?.match(/^\[(.+)\]$/)?.[1];
    const lookUp: LookUp = {
      table,
      column: unlessNull(column),
      conditions: readConditions(pairs),
      idColumn: idColumn || undefined,
      ignoredId: unlessNull(except),
      idField,
    };
    return lookUpCheck(false, lookUp, field);
  },
});

/** Some row of the table holds the value: `exists:users,id`. */
export const exists = builtIn('exists', en.exists, {
  parameters: ['table', 'column?', '...conditions?'],
  compile: ([table, column, ...pairs], field) =>
    lookUpCheck(true, { table, column: unlessNull(column), conditions: readConditions(pairs) }, field),
});
