import { afterAll, expect } from 'vitest';
import { openSqlite } from './databases';
import { presenceSuite } from './suite';

const db = await openSqlite();
afterAll(() => db.close());

presenceSuite({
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
    ['blob', '7', [7], ['7']],
  ],
});
