import { rule } from 'rulepipe';
import { describe, expect, test } from 'vitest';

/** A warning is given once in a process, so each table that draws one has a name of its own. */
let warnedTables = 0;

/** For engines whose columns have types. `enumType` has the label `glad`. `presenceSuite` spies on the warnings. */
export function warningSuite({ connect, run, enumType }) {
  describe('a condition that its column can never hold', () => {
    async function tableWith(type) {
      const table = `warned_${warnedTables++}`;
      await run(`CREATE TABLE ${table} (id integer, v ${type})`);
      return table;
    }

    test.each([
      ['integer', '7', 'false'],
      ['boolean', 'false', 'never'],
      ['date', '2024-03-15', 'null'],
      ['char(1)', 'N', 'false'],
      [enumType, 'glad', 'gald'],
    ])('on %s, %s is sound, and %s is warned of once', async (type, sound, mistaken) => {
      const { passes } = connect();
      const table = await tableWith(type);
      for (const text of [sound, `!${sound}`, 'NULL', 'NOT_NULL']) await passes(1, `exists:${table},id,v,${text}`);
      await passes(1, rule.exists(table, 'id').where('v', mistaken));
      await passes(mistaken, `unique:${table},v,${mistaken}x,v`);
      expect(console.warn).not.toHaveBeenCalled();
      for (const text of [mistaken, mistaken, `!${mistaken}x`]) {
        expect(await passes(1, `unique:${table},id,NULL,id,v,${text}`)).toBe(true);
      }
      expect(console.warn.mock.calls).toEqual([
        [expect.stringMatching(`${table}.v, .* cannot hold "${mistaken}". No row meets it`)],
      ]);
    });

    test('is not judged by types that are out of date', async () => {
      const { passes } = connect();
      const table = await tableWith('char(1)');
      await passes(1, `exists:${table},id`);
      await run(`ALTER TABLE ${table} DROP COLUMN v`, `ALTER TABLE ${table} ADD v varchar(9)`);
      await passes(1, `exists:${table},id,v,longer`);
      expect(console.warn).not.toHaveBeenCalled();
    });
  });
}
