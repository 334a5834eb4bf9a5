import { describe, expect, test } from 'vitest';
import { LimitError, rule } from '../../src';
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
    ['a.0.b=1&a[1].b=2&a.2[b]=3', { 'a.*.b': 'integer' }, { a: [{ b: '1' }, { b: '2' }, { b: '3' }] }],
    ['a.b=1&a.b=2&a.c[]=3', { 'a.b': 'list', 'a.c': 'list' }, { a: { b: ['1', '2'], c: ['3'] } }],
    ['a.0=x&a.1=y', { a: 'list' }, { a: ['x', 'y'] }],
    ['a.b.c=1', { a: 'array' }, { a: { b: { c: '1' } } }],
    ['a.b=1', { 'a\\.b': '', 'a.b': '' }, { 'a.b': '1' }],
    ['v1.0.x=1&a.v1.0=2', { 'v1\\.0.x': '', 'a.v1\\.0': '' }, { 'v1.0': { x: '1' }, a: { 'v1.0': '2' } }],
    ['a[b.c]=1', { 'a.b.c': '', 'a.*': '' }, { a: { 'b.c': '1' } }],
    ['a=1&a.b=2', { a: 'string' }, { a: '1' }],
    ['hosts.example.com=1', { 'hosts.*': 'string' }, { hosts: { 'example.com': '1' } }],
    ['example.com[a]=1&x.a=2', { '': 'object', '*.a': '' }, { 'example.com': { a: '1' }, x: { a: '2' } }],
    ['a.b=1', { '': 'object', '*': 'list' }, { 'a.b': ['1'] }],
    ['0.a=1&1.b=2', { '*.a': '' }, [{ a: '1' }, {}]],
    ['a=&a=1&a=&a=2&a=', { a: 'list' }, { a: ['1', '', '2'] }],
    ['a[]=1&a=', { a: 'list' }, { a: ['1'] }],
    ['a=&a[0]=1', { a: 'list' }, { a: ['1'] }],
    ['a[]=&a[]=1', { a: 'list' }, { a: ['', '1'] }],
    ['a=1&a=', { a: 'string' }, { a: '' }],
    ['a=x', { a: 'subset:x,y' }, { a: ['x'] }],
    ['a=x&a=y', { a: 'string|subset:x,y' }, { a: 'y' }],
    ['a=x&a=y', { a: 'doesnt_contain:z' }, { a: ['x', 'y'] }],
    ['a=x&a=y', { a: 'contains_unique' }, { a: ['x', 'y'] }],
    ['a=x', { a: 'not:contains:y' }, { a: ['x'] }],
    [
      'a=x&b=x&b=y',
      { a: rule.anyOf(['list', 'string']), b: rule.anyOf(['list', 'string']) },
      { a: 'x', b: ['x', 'y'] },
    ],
    ['a=x', { a: rule.anyOf(['list|size:1', 'list|size:3']) }, { a: ['x'] }],
    ['a=1&$ACTION_KEY=k&$ACTION_1:0=[]', { '*': '' }, { a: '1' }],
    ['$ACTION_KEY=k', { $ACTION_KEY: '' }, { $ACTION_KEY: 'k' }],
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

  test('dots nest in a schema that holds itself, down to the limit', () => {
    const tree = createValidator().compile({ n: 'integer', tags: 'list', 'kids.*': rule.lazy(() => tree) });
    const form = new URLSearchParams('kids.0.kids[0].n=1&kids.0.tags=a');
    expect(tree.parse(form)).toEqual({ kids: [{ tags: ['a'], kids: [{ n: 1 }] }] });
    expect(() => tree.parse(new URLSearchParams(`${'kids.0.'.repeat(33)}n=x`))).toThrow(LimitError);
  });

  test('a name with many dots that the rules do not declare is an unknown key', () => {
    const form = new URLSearchParams(`a${'.b'.repeat(100)}=1&a.c=2`);
    expect(createValidator().compile({ 'a.c': 'integer' }).parse(form)).toEqual({ a: { c: 2 } });
  });

  test("a union's options decide too", () => {
    const options = { one: { to: 'string', 'at.x': 'integer' }, many: { to: 'list', cc: 'list' } };
    const schema = createValidator().compile(rule.union('kind', options));
    const parse = (query) => schema.parse(new URLSearchParams(query));
    expect(parse('kind=one&to=a&at.x=1')).toEqual({ kind: 'one', to: 'a', at: { x: 1 } });
    expect(parse('kind=many&to=a&to=b&cc=c')).toEqual({ kind: 'many', to: ['a', 'b'], cc: ['c'] });
  });

  test('a small index in an object takes no room for those below it', () => {
    const form = new URLSearchParams(Array.from({ length: 20_000 }, (_, at) => [`k${at}[999]`, '']));
    const before = process.memoryUsage().heapUsed;
    const data = createValidator().make(form, {}).getData();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(100e6);
    expect(data.k1).toStrictEqual({ 999: '' });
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
