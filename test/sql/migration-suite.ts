import { rule } from 'rulepipe';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

/**
 * What must hold when a column changes its type under a running verifier.
 * A migration is the old type, the new one, what is then inserted, values that match it, and values that do not.
 */
export function migrationSuite({ connect, run, alter, migrations }) {
  /** A verifier that remembers the old type of `changing.v`. */
  async function migrated(from, to, inserted) {
    const connection = connect();
    await run('DROP TABLE IF EXISTS changing', `CREATE TABLE changing (id integer, v ${from})`);
    await connection.passes(1, 'exists:changing,id');
    await run(alter('changing', 'v', to), `INSERT INTO changing VALUES (1, ${inserted})`);
    return connection;
  }

  const COMMON = [
    ['integer', 'bigint', '5000000000', [5e9], [5]],
    ['integer', 'text', "'A7'", ['A7'], ['A8', 0]],
    ['integer', 'text', "'007'", ['007'], [7]],
    ['integer', 'decimal(4,2)', '1.5', [1.5], [1, 2]],
    ['text', 'integer', '7', ['007', 7], ['7x']],
  ];

  describe.each([...COMMON, ...migrations])('after %s becomes %s, holding %s', (from, to, inserted, same, others) => {
    const cases = [...same.map((value) => [value, true]), ...others.map((value) => [value, false])];

    test.each(cases)('the very next look-up is right about %o', async (value, isHeld) => {
      const first = async (data, rules) =>
        (await (await migrated(from, to, inserted)).failures(data, rules)).length === 0;
      expect(await first({ value }, { value: 'unique:changing,v' })).toBe(!isHeld);
      expect(await first({ id: 1, value }, { id: 'unique:changing,id,[value],v' })).toBe(isHeld);
      expect(await first({ id: 1 }, { id: [rule.exists('changing').where('v', value)] })).toBe(isHeld);
    });
  });

  test('the new types are remembered in their turn', async () => {
    const { passes, sent } = await migrated('integer', 'text', "'7'");
    await passes(7, 'exists:changing,v');
    sent.length = 0;
    expect(await passes(7, 'exists:changing,v')).toBe(true);
    expect(sent).toHaveLength(1);
  });

  test('a column or a table that is dropped is reported by its name', async () => {
    const { passes } = await migrated('integer', 'integer', '7');
    await run('ALTER TABLE changing DROP COLUMN v');
    await expect(passes(7, 'unique:changing,v')).rejects.toThrow('no table "changing" with a column "v"');
    await run('DROP TABLE changing');
    await expect(passes(7, 'unique:changing,id')).rejects.toThrow('no table "changing" with a column "id"');
  });

  test.each([10_000, -10_000])('the types are read again when the clock has moved by %i ms', async (time) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const { passes, sent } = connect();
    const queriesAfter = async (wait) => {
      vi.setSystemTime(Date.now() + wait);
      sent.length = 0;
      await passes(1, 'exists:users,id');
      return sent.length;
    };
    expect([await queriesAfter(0), await queriesAfter(time / 2), await queriesAfter(time / 2)]).toEqual([2, 1, 2]);
  });

  test('a statement that fails while the types stand is not sent again', async () => {
    const timeout = new Error('The statement timed out.');
    let isSlow = false;
    const { passes, sent } = connect((sql, values, query) => {
      if (isSlow && sql.includes('kept')) throw timeout;
      return query(sql, values);
    });
    await passes(1, 'exists:users,id');
    isSlow = true;
    sent.length = 0;
    await expect(passes(1, 'exists:users,id')).rejects.toBe(timeout);
    expect(sent.filter(({ sql }) => sql.includes('kept'))).toHaveLength(1);
  });
}
