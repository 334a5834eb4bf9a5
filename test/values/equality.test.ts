import { expect, test } from 'vitest';
import { engines } from '../engines';

const nested = (depth, leaf) => Array.from({ length: depth }).reduce((inner) => [inner], leaf);
const cycle = {};
cycle.self = cycle;
const shared = { a: 1 };

test.each([
  ['keys in another order', { a: 1, b: [2] }, { b: [2], a: 1 }, true],
  ['an undefined member', { a: 1, b: undefined }, { a: 1 }, true],
  ['a null member', { a: 1, b: null }, { a: 1 }, false],
  ['a number and its text', [1], ['1'], false],
  ['a list and an object', [1], { 0: 1 }, false],
  ['rows in another order', [1, 2], [2, 1], false],
  ['null and an object', null, {}, false],
  ['the same instant', new Date(1), new Date(1), true],
  ['another instant', [new Date(1)], [new Date(2)], false],
  ['two maps', new Map(), new Map(), false],
  ['a part that is used twice', [shared, shared], [{ a: 1 }, { a: 1 }], true],
  ['the same cycle', [cycle], [cycle], true],
  ['a cycle and an end', cycle, { self: {} }, false],
  ['deep lists', nested(20_000, 1), nested(20_000, 1), true],
  ['deep lists with another leaf', nested(20_000, 1), nested(20_000, 2), false],
])('%s', (_, a, b, expected) => {
  for (const { validate } of engines) {
    expect(validate({ a, b }, { a: 'same:b', b: 'same:a' }).errors().keys()).toEqual(expected ? [] : ['a', 'b']);
  }
});
