import { rule } from '../../src';
import { testErrors, testOutput, testValues } from './tables';

const unfilledFile = new File([], '');
const kilobytes = (count) => new File([new Uint8Array(count * 1024)], 'a.bin');
const oddities = [1n, Symbol('s'), () => 1];

testValues('what is empty', [
  [
    'required',
    [0, false, new Date(0), '0', '\0', '\f', '\u00a0', [null], { a: null }, new File([], 'a'), new File(['a'], '')],
    [undefined, null, '', ' \t\n\r\v', [], {}, { a: undefined }, Object.create(null), unfilledFile],
  ],
  ['filled', [undefined, 0, 'a'], [null, ' ', [], {}]],
  ['present', [null, '', []], [undefined]],
  ['missing', [undefined], [null, '']],
]);

testValues('skipped rules', [
  ['integer', [undefined, '', ' \n', unfilledFile], [null, [], {}]],
  ['nullable|integer', [null], ['a']],
  ['integer|nullable', [null], ['a']],
  ['nullable|required', [1], [null, undefined]],
  ['sometimes|required', [undefined, 1], [null, '']],
  ['accepted|sometimes', [undefined, 'yes'], ['']],
  ['', [undefined, null, 1], []],
  [[], [undefined, null, 1], []],
]);

testErrors('the end of a field', [
  [{ x: 'integer|min:5|in:a' }, { x: 'b' }, ['x:integer', 'x:min', 'x:in']],
  [{ x: 'required|integer' }, { x: null }, ['x:required']],
  [{ x: 'integer|required|string' }, { x: null }, ['x:integer', 'x:required']],
  [{ x: 'integer|min:5|bail', y: 'required' }, { x: 'b' }, ['x:integer', 'y:required']],
  [{ x: 'exclude|required' }, {}, []],
  [{ x: 'integer|exclude|min:5' }, { x: 'b' }, ['x:integer']],
  [{ 'x.a': 'required', x: 'exclude' }, { x: {} }, []],
]);

testOutput('exclusion', [
  [{ x: 'exclude', y: 'string' }, { x: 1, y: 'a' }, { y: 'a' }],
  [{ x: 'exclude_if:y,a', 'x.a': 'integer' }, { x: { a: 'b' }, y: 'a' }, {}],
  [{ x: 'exclude_if:y,null' }, { x: 1 }, { x: 1 }],
  [{ x: 'exclude_unless:y,null' }, { x: 1 }, { x: 1 }],
  [{ x: 'exclude' }, { x: 1, y: 2 }, { y: 2 }, { unknownKeys: 'keep' }],
  [{ 'x.*': 'exclude_if:x.*.gone,true' }, { x: [{ gone: true }, { id: 2 }] }, { x: [{ id: 2 }] }],
]);

testValues('size', [
  ['min:18', [18, 'a'.repeat(18)], [17, '19', true, null]],
  ['numeric|min:18', ['18', ' 19'], ['17.999999999999999999']],
  ['decimal:0,30|max:10', ['10.000'], ['10.000000000000000001']],
  ['alpha_num|max:3', [999], [1000]],
  ['digits_between:1,9|size:2', [99], [2]],
  ['regex:/1/|integer|max:3', [1], [10]],
  ['size:2', ['😀😀', 'e\u0301', '\ud83da', [1, 2], { a: 1, b: 2, c: undefined }, 2], ['😀', [1]]],
  ['max:0', [null, [], {}], [false, new Date(0), new Map(), NaN, ...oddities]],
  ['numeric|max:0.10000000000000000001', [0.1], ['0.10000000000000000002']],
  ['between:-1.5,1e2', [-1.5, 100], [-1.6, 100.1]],
  ['between: 1, 2', [1, 2], [3]],
  ['max:2', [kilobytes(2)], [kilobytes(3)]],
  ['max:0.5M', [kilobytes(512)], [kilobytes(513)]],
  ['between:1024B,2kb', [kilobytes(1), kilobytes(2)], [kilobytes(0), kilobytes(3)]],
  ['gt:1', [kilobytes(2), 2, '1.5'], [kilobytes(1), 1, 'abc', [1, 2]]],
  ['lte:1KB', [kilobytes(1)], [kilobytes(2)]],
  ['multiple_of:0.1', [0.7, '0.3', 0, 1e21], [0.75, 0.1 + 0.2, 'a']],
]);

testErrors('other fields', [
  [{ x: 'required_if:y,1' }, { y: 1 }, ['x:required_if']],
  [{ x: 'required_if:y,1' }, { y: '01' }, []],
  [{ x: 'required_if:y,1' }, { y: [1] }, []],
  [{ x: 'required_if:y,NULL' }, { y: null }, ['x:required_if']],
  [{ x: 'required_if:y,null' }, {}, []],
  [{ x: 'present_if:y,null' }, {}, ['x:present_if']],
  [{ x: 'required_if:y,true', y: 'boolean' }, { y: '1' }, ['x:required_if']],
  [{ x: 'required_if:y,false', y: 'boolean:loose' }, { y: 'off' }, ['x:required_if']],
  [{ x: 'required_if:y,true' }, { y: '1' }, []],
  [{ x: 'required_if:y,true,false', y: 'boolean' }, { y: 'maybe' }, ['y:boolean']],
  [{ x: 'required_if:y,a', y: 'default:a' }, {}, ['x:required_if']],
  [{ x: 'same:y', y: 'trim' }, { x: 'a', y: ' a ' }, []],
  [{ x: 'same:y' }, { x: 1, y: '1' }, ['x:same']],
  [{ x: 'same:y' }, { x: { a: [1], b: new Date(5) }, y: { b: new Date(5), a: [1] } }, []],
  [{ x: 'different:y,z' }, { x: [1], y: ['1'], z: [1] }, ['x:different']],
  [{ x: 'confirmed:again' }, { x: 'a', again: 'a', x_confirmation: 'b' }, []],
  [{ 'x.*.pin': 'confirmed' }, { x: [{ pin: 1, pin_confirmation: 1 }, { pin: 2 }] }, ['x.1.pin:confirmed']],
  [{ 'x.*': 'nullable|confirmed' }, { x: { a: 1, a_confirmation: 1 } }, ['x.a_confirmation:confirmed']],
  [{ x: 'gt:y' }, { x: kilobytes(2), y: kilobytes(1) }, []],
  [{ x: 'gt:y' }, { x: true, y: false }, ['x:gt']],
  [{ x: 'distinct' }, { x: 'a', y: 'a' }, []],
  [{ 'x.*': 'distinct' }, { x: [new Date(1), new Date(2), new Date(1)] }, ['x.0:distinct', 'x.2:distinct']],
  [{ 'x.*': 'distinct' }, { x: [true, '1', '01'] }, ['x.0:distinct', 'x.1:distinct']],
  [{ 'x.*': 'distinct:strict' }, { x: [1, '1', true] }, []],
  [{ 'x.*': 'distinct:ignore_case' }, { x: ['É', 'é', 1] }, ['x.0:distinct', 'x.1:distinct']],
  [{ x: 'in_array:y.*.id' }, { x: 2, y: [1, { id: '2' }, {}] }, []],
]);

testErrors('parents', [
  [{ 'x.a': 'required' }, {}, ['x.a:required']],
  [{ x: 'nullable', 'x.a': 'required' }, { x: null }, ['x.a:required']],
  [{ 'x.a': 'required', 'x.b': 'required' }, { x: 'text' }, ['x:array']],
  [{ 'x.*': 'required' }, { x: 5 }, ['x:array']],
  [{ 'x.*': 'required' }, { x: null }, []],
  [{ 'x.a': 'required' }, { x: null }, ['x.a:required']],
  [{ x: '', 'x.*': 'required' }, { x: null }, ['x:array']],
  [{ 'x.*.a': 'string' }, { x: [null] }, ['x.0:array']],
  [{ x: 'array', 'x.a': 'required' }, { x: 'text' }, ['x:array']],
  [{ 'x.a': 'required' }, { x: new Date(0) }, ['x:array']],
  [{ 'x.*.a': 'required' }, {}, []],
]);

testOutput('children in the output', [
  [{ x: 'array', 'x.a': 'integer' }, { x: { a: 1, b: 2 } }, { x: { a: 1 } }],
  [{ x: 'array' }, { x: { a: 1, b: 2 } }, { x: { a: 1, b: 2 } }],
  [{ 'x.*.a': 'integer' }, { x: [{ b: 1 }, { a: 1 }] }, { x: [{}, { a: 1 }] }],
  [{ 'x.*.a': 'integer' }, { x: [] }, { x: [] }],
  [{ x: 'nullable', 'x.*.a': 'integer' }, { x: null }, { x: null }],
  [{ x: 'integer', 'y.a': 'integer' }, { x: undefined }, {}],
]);

testOutput('blanks in the output', [
  [{ x: 'string|max:50' }, { x: ' ' }, { x: ' ' }],
  [{ x: 'email', y: 'min:8', z: 'integer' }, { x: '', y: '', z: '' }, {}],
  [
    { x: 'nullable|email', y: 'nullable|string' },
    { x: '', y: '' },
    { x: null, y: '' },
  ],
  [{ 'x.a': 'string' }, { x: '' }, {}],
  [{ x: [() => true] }, { x: '' }, {}],
  [{ x: 'file' }, { x: unfilledFile }, {}],
  [{ 'x.*': 'nullable|integer' }, { x: ['', 1] }, { x: [null, 1] }],
  [{ 'x.*': 'integer' }, { x: { a: '', b: 1 } }, { x: { b: 1 } }],
]);

testErrors('blanks that cannot be left out', [
  [{ 'x.*': 'integer' }, { x: [1, ''] }, ['x.1:integer']],
  [{ x: 'present|email' }, { x: '' }, ['x:email']],
  [{ x: 'present|nullable|email' }, { x: '' }, []],
  [{ 'x.*.a': 'string' }, { x: [''] }, ['x.0:array']],
]);

testValues("JavaScript's own values", [
  ...['numeric', 'integer', 'decimal:0,2', 'multiple_of:1', 'gte:0', 'alpha_num'].map((rules) => [
    rules,
    [0, -0],
    [NaN, Infinity, -Infinity, ...oddities],
  ]),
  ['string', ['a'], [Object('a'), ...oddities]],
  ['boolean', [true], [Object(true), ...oddities]],
  ['date', [new Date(0)], [new Date(NaN), { [Symbol.toStringTag]: 'Date' }, ...oddities]],
  ['array', [[1], { a: 1 }], [new Map(), new Set(), new Date(0), /a/, new Uint8Array(1), ...oddities]],
  [[rule.in([1, 's'])], [1], oddities],
]);

testErrors('the order of errors', [
  [{ b: 'required', a: 'required' }, {}, ['b:required', 'a:required']],
  [{ 'a.x': 'required', b: 'required', 'a.y': 'required' }, {}, ['a.x:required', 'b:required', 'a.y:required']],
  [{ 'a.*': 'string', a: 'max:1' }, { a: [1, 2] }, ['a:max', 'a.0:string', 'a.1:string']],
  [
    { 'a.*.x': 'required', 'a.*.y': 'required' },
    { a: [{}, {}] },
    ['a.0.x:required', 'a.0.y:required', 'a.1.x:required', 'a.1.y:required'],
  ],
]);

testErrors("another spelling of a number field's value", [
  [{ n: 'integer|not_in:0' }, { n: '+0' }, ['n:not_in']],
  [{ n: 'numeric|not_in:5' }, { n: '5.0' }, ['n:not_in']],
  [{ n: 'numeric|digits:2|not_in:5' }, { n: '05' }, []],
  [{ 'n.*': 'integer|distinct' }, { n: ['1', '+1', 2] }, ['n.0:distinct', 'n.1:distinct']],
  [{ 'n.*': 'numeric|string|distinct' }, { n: ['1', '01'] }, []],
  [{ t: 'integer', x: 'required_if:t,2' }, { t: '+2' }, ['x:required_if']],
  [{ t: 'string', x: 'required_if:t,2' }, { t: '+2' }, []],
]);

testErrors('what a type promises', [
  [{ a: 'array|in:x' }, { a: [undefined] }, ['a:in']],
  [(v) => ({ a: v.compile({ b: 'nullable', 'b.c': 'required' }).partial() }), { a: { b: null } }, ['a.b.c:required']],
  [(v) => ({ a: v.compile({ b: 'nullable', 'b.c': 'required' }).partial() }), { a: {} }, []],
]);

testOutput('the option that passes decides the output', [
  [{ 'a.*': rule.anyOf(['nullable|integer']) }, { a: [''] }, { a: [null] }],
  [{ a: rule.anyOf(['exclude|integer']) }, { a: 'x' }, {}],
]);

testOutput('a condition inside a condition sees the defaults beside it', [
  [
    (v) => ({
      g: rule.when(() => true, v.compile({ t: 'default:a', x: rule.when(({ t }) => t === 'a', 'default:z') })),
    }),
    { g: {} },
    { g: { t: 'a', x: 'z' } },
  ],
]);
