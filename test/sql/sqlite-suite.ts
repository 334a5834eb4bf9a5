import { afterAll, expect, test } from 'vitest';
import { presenceSuite } from './suite';

/** What must hold on SQLite, through any driver. */
export function sqliteSuite(db) {
  afterAll(() => db.close());

  const { connect, run } = presenceSuite({
    dialect: 'sqlite',
    query: db.query,
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    caseless: 'text COLLATE NOCASE',
    createSchema: "ATTACH ':memory:' AS rulepipe_other",
    analyze: (table) => `ANALYZE ${table}`,
    usesIndex({ sql, values }, column) {
      const plan = db.query(`EXPLAIN QUERY PLAN ${sql}`, values).map(({ detail }) => detail);
      expect(plan.join('\n')).toMatch(new RegExp(`SEARCH kept (?!.*AUTOMATIC).*\\b(row)?${column}=\\?`));
    },
    types: [
      ['text', "'ab'", ['ab'], ['ab ', 'AB', 'ab\0']],
      ['text COLLATE RTRIM', "'ab'", ['ab', 'ab  '], ['AB']],
      ['text', "'2024-03-15T10:30:00.000Z'", [new Date('2024-03-15T10:30Z')], ['2024-03-15 10:30']],
      ['blob', "X'ff00'", [Uint8Array.of(255, 0)], [Uint8Array.of(255), 'ff00', '["ff00"]']],
      ['blob', "X'6162'", [Buffer.from('ab')], ['ab', '["6162"]']],
      ['blob', '7', [7], ['7']],
    ],
  });

  test('in a condition, false is the integer 0 or that very text, and not the text 0', async () => {
    await run(
      'CREATE TABLE loose (id integer, flag)',
      "INSERT INTO loose VALUES (1, 0), (2, 'false'), (3, '0'), (4, 1)",
    );
    expect(await connect().verdicts([1, 2, 3, 4], 'exists:loose,id,flag,false')).toEqual([true, true, false, false]);
  });
}
