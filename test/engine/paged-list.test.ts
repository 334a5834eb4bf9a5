import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PagedList } from '../../src/engine/paged-list';

const item = {};
const stretches = fc.record({
  length: fc.constantFrom(1, 700, 1024, 2500),
  itemAt: fc.constantFrom(
    () => item,
    () => undefined,
    () => Number.NaN,
    (at) => at,
    (at) => 5 - 3 * at,
    (at) => at / 10,
    (at) => (at % 2 ? -0 : 0),
    (at) => (at === 1030 ? -0 : at - 1030),
    (at) => `${at}`,
  ),
});
const writes = fc.tuple(fc.oneof(fc.nat(6000), fc.constantFrom(1023, 2047)), fc.constantFrom(item, 7, undefined));

test('a paged list holds what an array would', () => {
  fc.assert(
    fc.property(fc.array(stretches, { maxLength: 4 }), fc.array(writes, { maxLength: 4 }), (pushed, written) => {
      const [list, array] = [new PagedList(), []];
      for (const { length, itemAt } of pushed) {
        for (let left = length; left > 0; left--) {
          list.push(itemAt(array.length));
          array.push(itemAt(array.length));
        }
      }
      expect(list.length).toBe(array.length);
      for (const [at, value] of written) {
        list.set(at, value);
        array[at] = value;
      }
      expect([...array, undefined].findIndex((value, at) => !Object.is(list.get(at), value))).toBe(-1);
    }),
  );
});
