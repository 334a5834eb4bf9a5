import { expect, test } from 'vitest';
import { preview } from '../../src/values/preview';

test.each([
  [null, 'null'],
  [Symbol('s'), 'Symbol(s)'],
  [() => 'secret', '[object Function]'],
  [new Date(NaN), '[object Date]'],
  [Object.create(null), '{}'],
  [[undefined, 1n, 'a"b', new Date(0)], '[null,1,"a\\"b","1970-01-01T00:00:00.000Z"]'],
  [{ toString: 1, toJSON: 2 }, '{"toString":1,"toJSON":2}'],
  [Array(1000).fill(1), `[${'1,'.repeat(50)}`.slice(0, 100)],
])('case %#', (value, expected) => {
  expect(preview(value)).toBe(expected);
});
