import fc from 'fast-check';

const TEXTS = [
  '',
  ' ',
  '\t\n',
  'a',
  'b',
  'ab',
  'abc',
  ' abc ',
  'abcdef',
  '😀',
  '😀😀',
  'a😀',
  '\ud83d',
  'jo@example.com',
  'jo@example',
  '2024-02-29',
  '2030-01-01',
  'true',
  'yes',
  'off',
];
const NUMERALS = [
  '0',
  '-0',
  '1',
  '2',
  '3',
  '5',
  '007',
  '1.0',
  '1.50',
  '2.5',
  '.5',
  '5.',
  '-',
  '-.5',
  '1e3',
  '+5',
  ' 4',
  '9007199254740993',
  '10.000000000000000001',
  '1e999',
];
const NUMBERS = [0, -0, 1, 2, 3, 5, 2.5, -1, 10, 1e21, 2 ** 53, NaN, Infinity];

export const scalars = fc.constantFrom(...TEXTS, ...NUMERALS, ...NUMBERS, true, false, null, undefined, new Date(0));

const KEYS = ['a', 'b', 'c', '0', 'constructor'];

export const { value: values, record: records } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: scalars, weight: 3 },
    tie('record'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  record: fc.record(Object.fromEntries(KEYS.map((key) => [key, tie('value')])), { requiredKeys: [] }),
}));

export const GUARDED_RULES =
  'required filled present string email numeric numeric:strict integer integer:strict boolean boolean:strict array list object min:1 min:2 min:2.5 min:-1 max:0 max:2 max:5 max:10 max:9.99999999999999999999 size:2 between:1,3 in:a,b,1 in:,a in:a,b,c,d,e,f,g,h,ab length:2 length_min:2 length_max:3'.split(
    ' ',
  );

const OTHER_RULES =
  'nullable nullable sometimes bail accepted prohibited missing date alpha_num digits:1 decimal:0,2 distinct trim default:1 not_in:a not:email regex:/^a/ exclude_if:a,1 exclude_without:b exclude_if:a.*,2 required_if:a,1,true required_if:a.*.a,null required_unless:b,a required_with:c same:b different:a confirmed:c gt:a gte:a.*.b lt:2 after:a in_array:a.*'.split(
    ' ',
  );

const PATHS = 'a a b b c constructor a.a a.b b.a b.constructor a.* a.* a.0 a.*.a a.*.b a.*.* b.*.a c.a.b * *.a'.split(
  ' ',
);

export const ruleStrings = (rules) =>
  fc.array(fc.constantFrom(...rules), { maxLength: 4 }).map((list) => list.join('|'));

export const ruleSets = fc.dictionary(fc.constantFrom(...PATHS), ruleStrings([...GUARDED_RULES, ...OTHER_RULES]), {
  minKeys: 1,
  maxKeys: 4,
  noNullPrototype: true,
});

export const runOptions = fc.record(
  {
    unknownKeys: fc.constantFrom('strip', 'reject', 'keep'),
    stopOnFirstFailure: fc.boolean(),
    trimStrings: fc.boolean(),
    emptyToNull: fc.boolean(),
    maxErrors: fc.integer({ min: 1, max: 3 }),
  },
  { requiredKeys: [] },
);
