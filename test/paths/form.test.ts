import { describe, expect, test } from 'vitest';
import { LimitError } from '../../src';
import { engines } from '../engines';
import { testRows } from '../rules/tables';

function toFormData(entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

testRows(
  'names become nested data',
  [
    ['', { a: 'string' }, {}],
    ['a=1&a=2', { a: 'string' }, { a: '2' }],
    ['a=1', { a: 'list' }, { a: ['1'] }],
    ['a=1&a=2', { a: 'array' }, { a: ['1', '2'] }],
    ['a=1', { 'a.*': 'integer' }, { a: ['1'] }],
    ['a[]=1&a[]=2', { a: '' }, { a: ['1', '2'] }],
    ['a[]=1&a=2', { a: 'list' }, { a: ['1', '2'] }],
    ['a[0][b]=1&a[0][c]=2&a[1][b]=3', { 'a.*.b': 'integer' }, { a: [{ b: '1' }, { b: '3' }] }],
    ['a[0][b]=1&a[0][b]=2', { 'a.*.b': 'list' }, { a: [{ b: ['1', '2'] }] }],
    ['a[][b]=1&a[][b]=2', { a: 'list' }, { a: [{ b: '1' }, { b: '2' }] }],
    ['a[1]=y&a[0]=x', { a: 'list' }, { a: ['x', 'y'] }],
    ['a[0]=x&a[2]=y&a[]=z', { a: 'array' }, { a: { 0: 'x', 2: 'y', 3: 'z' } }],
    ['a[1]=x&a[k]=y', { a: 'array' }, { a: { 1: 'x', k: 'y' } }],
    ['a[0]=x', { a: 'object' }, { a: { 0: 'x' } }],
    ['a[999999999]=x', { a: 'array' }, { a: { 999999999: 'x' } }],
    ['a=1&a[b]=2', { a: '' }, { a: { b: '2' } }],
    ['a[b]=2&a=1', { a: '' }, { a: '1' }],
    ['a.b=1&c[=2&[d]=3&e[f]g]=4', { '*': '' }, { 'a.b': '1', 'c[': '2', '[d]': '3', 'e[f]g]': '4' }],
    ['0[a]=1', { '*.a': 'integer' }, [{ a: '1' }]],
  ],
  (createValidator, [query, rules, expected]) => {
    const search = new URLSearchParams(query);
    for (const form of [search, toFormData(search)]) {
      expect(createValidator().make(form, rules).validated()).toStrictEqual(expected);
      expect([...form]).toEqual([...new URLSearchParams(query)]);
    }
  },
);

describe.each(engines)('$engine', ({ createValidator }) => {
  test('a file is kept, and an unfilled file input is absent', () => {
    const form = toFormData([
      ['a', new File(['x'], 'a.txt')],
      ['b', new File([], '')],
      ['c[]', new File([], '')],
    ]);
    const validation = createValidator().make(form, { a: 'file', b: 'required', c: 'required' });
    expect([validation.getValidData().a.name, validation.errors().keys()]).toEqual(['a.txt', ['b', 'c']]);
  });

  test("a nested schema's rules decide too", () => {
    const validator = createValidator();
    const schema = validator.compile({ post: validator.compile({ ids: 'list', 'ids.*': 'integer' }) });
    expect(schema.parse(new URLSearchParams('post[ids]=1'))).toEqual({ post: { ids: [1] } });
  });

  test('__proto__ is a key like any other', () => {
    const form = new URLSearchParams('__proto__[admin]=1&constructor[prototype][admin]=1');
    const output = createValidator().make(form, { '*': 'object' }).validated();
    expect([Object.keys(output), output.admin, {}.admin]).toEqual([['__proto__', 'constructor'], undefined, undefined]);
  });

  test.each(['a[1000001]=1', `a${'[b]'.repeat(65)}=1`])('%s is past a limit', (query) => {
    expect(() => createValidator().validate(new URLSearchParams(query), { a: 'list' })).toThrow(LimitError);
  });
});
