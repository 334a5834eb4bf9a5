import fc from 'fast-check';
import { rule } from 'rulepipe';
import { describe, expect, test } from 'vitest';

/** A type, and its nth value. No two values of a type are equal in any collation. */
const TYPES = [
  ['integer', (n) => `${n - 3}`],
  ['decimal(6,2)', (n) => `${(n - 3) / 4}`],
  ['double precision', (n) => `${(n - 3) / 4}`],
  ['date', (n) => `2024-03-1${n}`],
  ['varchar(9)', (n) => `v${n}`],
];
const INDEXES = [[], ['v'], ['a'], ['a, v'], ['v', 'a', 'b']];

const nth = fc.nat(9);
const condition = fc.record({ isNegated: fc.boolean(), among: fc.uniqueArray(nth, { minLength: 1, maxLength: 4 }) });
const lookUp = fc.record({
  asked: fc.array(nth, { minLength: 1, maxLength: 6 }),
  conditions: fc.record({ a: condition, b: condition }, { requiredKeys: [] }),
  ignores: fc.boolean(),
});

/** A server plans a statement by the table's size and indexes, and some of MySQL's plans lose a condition. */
export function planSuite({ connect, run, analyze }) {
  describe.each(TYPES)('whatever the plan, a look-up of %s finds what a search of the rows does', (type, valueAt) => {
    const tables = [8, 300].flatMap((size) => INDEXES.map((indexes) => ({ size, indexes })));

    test.each(tables)('in $size rows, with indexes on $indexes', async ({ size, indexes }) => {
      const rows = Array.from({ length: size }, (_, id) => ({ id, v: id % 7, a: (id % 7) + (id % 2), b: id % 3 }));
      const inserted = rows.map(({ id, v, a, b }) => `(${id}, ${[v, a, b].map((n) => `'${valueAt(n)}'`)})`);
      await run(
        'DROP TABLE IF EXISTS planned',
        `CREATE TABLE planned (id integer PRIMARY KEY, v ${type}, a ${type}, b ${type})`,
        `INSERT INTO planned VALUES ${inserted}`,
        ...indexes.map((columns, at) => `CREATE INDEX planned_${at} ON planned (${columns})`),
        analyze('planned'),
      );
      const { verdicts } = connect();
      const agrees = async ({ asked, conditions, ignores }) => {
        // The row with this id holds the first value.
        const ignoredId = ignores ? asked[0] : undefined;
        let unique = rule.unique('planned', 'v').ignore(ignoredId);
        let kept = rows.filter(({ id }) => id !== ignoredId);
        for (const [column, { isNegated, among }] of Object.entries(conditions)) {
          unique = unique[isNegated ? 'whereNot' : 'where'](column, among.map(valueAt));
          kept = kept.filter((row) => among.includes(row[column]) !== isNegated);
        }
        const isFree = asked.map((n) => !kept.some(({ v }) => v === n));
        expect(await verdicts(asked.map(valueAt), unique)).toEqual(isFree);
      };
      await fc.assert(fc.asyncProperty(lookUp, agrees), { numRuns: 40 });
    });
  });
}
