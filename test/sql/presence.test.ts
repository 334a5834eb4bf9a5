import { sqlPresence } from 'rulepipe/sql';
import { expect, test, vi } from 'vitest';

const lookUp = { table: 'users', column: 'id', values: [1], conditions: [] };

test.each([
  [{ dialect: 'oracle', query: () => [] }, "Use 'postgres', 'mysql' or 'sqlite'"],
  [{ dialect: 'toString', query: () => [] }, 'not a dialect'],
  [{ dialect: 'sqlite' }, '"query" is not a function'],
])('%j is refused', (options, problem) => {
  expect(() => sqlPresence(options)).toThrow(problem);
});

test.each([
  ['nothing', undefined],
  ['the whole result of pg', { rows: [] }],
  ['the whole result of mysql2', [[], []]],
  ['rows as arrays', [[0]]],
])('a query that gives %s rejects', async (_, result) => {
  for (const dialect of ['postgres', 'mysql', 'sqlite']) {
    await expect(sqlPresence({ dialect, query: () => result }).exists(lookUp)).rejects.toThrow('array of rows');
  }
});

test('a driver may give the type of a column as bytes', async () => {
  const column = { Field: 'id', Type: Buffer.from('int'), Collation: null };
  const query = vi.fn().mockReturnValueOnce([column]).mockReturnValueOnce([]);
  await sqlPresence({ dialect: 'mysql', query }).exists({ ...lookUp, values: ['1abc', '01'] });
  expect(query.mock.lastCall[1]).toEqual(['[{"n":1,"v":"1"}]']);
});

test('no statement is sent once the signal has fired', async () => {
  const query = vi.fn();
  const signal = AbortSignal.abort(new Error('Gone.'));
  await expect(sqlPresence({ dialect: 'sqlite', query }).exists({ ...lookUp, signal })).rejects.toThrow('Gone.');
  expect(query).not.toHaveBeenCalled();
});
