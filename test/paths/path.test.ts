import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';
import { testErrors, testOutput, testRows } from '../rules/tables';

testErrors('paths', [
  [{ 'a.b.c': 'string' }, { a: { b: { c: 1 } }, 'a.b.c': 'text' }, ['a.b.c:string']],
  [{ 'a.0': 'string', 'a.2': 'required' }, { a: [1, 1] }, ['a.0:string', 'a.2:required']],
  [{ 'grid.*.*': 'string' }, { grid: [['a', 1], { k: 1 }] }, ['grid.0.1:string', 'grid.1.k:string']],
  [{ '*.id': 'required' }, [{ id: 1 }, {}], ['1.id:required']],
  [{ 'v1\\.0': 'string' }, { 'v1.0': 1, v1: ['a'] }, ['v1.0:string']],
  [{ 'm.*': 'string' }, { m: { '': 1, '*': 1, 'a.b': 1 } }, ['m.:string', 'm.*:string', 'm.a.b:string']],
  [{ 'a*': 'required' }, { ab: 1 }, ['a*:required']],
  [{ ' a ': 'required' }, { a: 1 }, [' a :required']],
  [{ 'a.*': 'required' }, { a: Array(2) }, ['a.0:required', 'a.1:required']],
  [{ 'a.length': 'required' }, { a: [1] }, ['a.length:required']],
]);

testErrors('a wildcard in a parameter', [
  [{ 'm.*.a': 'same:m.*.b' }, { m: { 'x.y': { a: 1, b: 1 }, '*': { a: 1, b: 2 } } }, ['m.*.a:same']],
  [{ 'a.*': 'same:b.*' }, { a: [1, 2], b: [1, 3] }, ['a.1:same']],
  [
    { 'a.*.n.*': 'lte:a.*.max' },
    {
      a: [
        { max: 1, n: [1, 2] },
        { max: 2, n: [2] },
      ],
    },
    ['a.0.n.1:lte'],
  ],
  [{ 'a.*': 'in_array:b.*' }, { a: [3, 2], b: [1, 3] }, ['a.1:in_array']],
  [{ a: 'required_with:b.*' }, { b: [1] }, []],
  [{ 'a.*.n.*': 'distinct' }, { a: [{ n: [1] }, { n: [1] }] }, ['a.0.n.0:distinct', 'a.1.n.0:distinct']],
]);

testErrors('overlapping patterns', [
  [{ 'a.*': 'integer', 'a.0': 'min:5' }, { a: ['x', 1] }, ['a.0:integer', 'a.0:min']],
  [{ 'a.*': 'integer', 'a.0': 'min:5' }, { a: ['7'] }, []],
  [{ 'a.*.x': 'required', 'a.k.y': 'required' }, { a: { k: {}, l: { x: 1 } } }, ['a.k.x:required', 'a.k.y:required']],
  [{ '*.x': 'string', 'a.*': 'min:5' }, { a: { x: 1 } }, ['a.x:string', 'a.x:min']],
  [{ 'a.*': 'distinct', 'a.0': 'string' }, { a: ['x', 'x'] }, ['a.0:distinct', 'a.1:distinct']],
]);

class User {
  #name;
  age = 30;
  constructor(name) {
    this.#name = name;
  }
  get name() {
    return this.#name;
  }
}
class Admin extends User {}

const bare = (entries) => Object.assign(Object.create(null), entries);

testOutput('kinds of data', [
  [{ name: 'required', age: 'integer' }, new Admin('Jo'), { name: 'Jo', age: 30 }],
  [{ 'u.*.name': 'required', 'u.*.role': 'default:a' }, { u: [new Admin('Jo')] }, { u: [{ name: 'Jo', role: 'a' }] }],
  [{ 'u.name': 'trim' }, { u: new User(' Jo ') }, { u: { name: 'Jo' } }],
  [{ 'u.name': 'string' }, { u: new User(' Jo ') }, { u: { name: 'Jo' } }, { trimStrings: true }],
  [{ 'a.b': 'required' }, bare({ a: bare({ b: 1 }) }), { a: { b: 1 } }],
  [{ 'a.*.b': 'required' }, runInNewContext('({ a: [{ b: 1 }] })'), { a: [{ b: 1 }] }],
  [{ '*.id': 'integer' }, [{ id: 1, other: 2 }], [{ id: 1 }]],
  [{ 'a.0': 'integer', 'a.1': 'string' }, { a: [1, 'b', 'c'] }, { a: [1, 'b'] }],
  [{ toString: 'integer' }, { toString: 1 }, { toString: 1 }],
  [{ a: 'string' }, null, {}],
]);

testErrors('members of Object.prototype are never data', [
  ...['constructor', 'toString', '__proto__'].flatMap((key) =>
    [{}, new User('Jo')].map((data) => [{ [key]: 'required' }, data, [`${key}:required`]]),
  ),
  [{ a: 'required_with:valueOf' }, {}, []],
]);

testErrors('the root', [
  ...[null, undefined].map((data) => [{ a: 'required' }, data, ['a:required']]),
  ...['text', 0, false, new Date(0), new Map(), () => 1].map((data) => [{ a: 'required' }, data, [':array']]),
  [{ a: 'string' }, '', [':array']],
  [{}, 5, [':array']],
]);

testRows(
  'the path of an issue has numbers for list positions alone',
  [
    ['a.*', { a: [1] }, ['a', 0]],
    ['a.0', { a: [1] }, ['a', 0]],
    ['a.*', { a: { 0: 1 } }, ['a', '0']],
    ['a.0', { a: { 0: 1 } }, ['a', '0']],
    ['v1\\.0', { 'v1.0': 1 }, ['v1.0']],
    ['a', 5, []],
  ],
  (createValidator, [key, data, path]) => {
    expect(
      createValidator()
        .make(data, { [key]: 'string' })
        .errors()
        .issues()[0].path,
    ).toEqual(path);
  },
);
