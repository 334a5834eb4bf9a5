import { rule, Validator } from 'rulepipe';
import { toJsonSchema } from 'rulepipe/json-schema';
import { expect, test } from 'vitest';
import { translatedRules } from '../../src/json-schema/rules';
import { leftOutRules } from '../../src/json-schema/rules/left-out';
import { builtInRules } from '../../src/rules/built-in';
import { compileWithAjv } from './ajv';

const validator = new Validator({ codegen: false });
const words = (text) => text.trim().split(/\s+/);

test('each built-in rule is either translated or listed as left out', () => {
  const accountedFor = [...translatedRules, ...Object.values(leftOutRules).flat()];
  expect(accountedFor.sort()).toEqual(Object.keys(builtInRules).sort());
});

const TEXTS = [
  ...['', ' ', 'a b', 'a\n', '1:05 pm', '13:05 pm', 'Hi, you!', ' 1'],
  ...words(`a b A ab aB1! a.b a-1 a_b é Ж1 ٣ 😀 😀😀 0 1 12 012 1.5 -.5e3 1e 1234 #fff #FFFF #fffff 09:30 9:30 24:00
    23:59:59 12:00AM YQ== YR== YWI= YWJ= YWJj YWJjZA== YQ 01ARZ3NDEKTSV4RRFFQ69G5FAV 81ARZ3NDEKTSV4RRFFQ69G5FAV
    01arz3ndektsv4rrffq69g5fav 01ARZ3NDEKTSV4RRFFQ69G5FAI 00:1A:2b:3c:4d:5e 00-1a-2b-3c-4d-5e 00:1a-2b:3c:4d:5e
    001a.2b3c.4d5e ::1 10.0.0.1 10.0.0.256 jo@example.com jo@ HTTPS://example.com ftp://example.com 2024-02-29
    2023-02-29 00000000-0000-0000-0000-000000000000 FFFFFFFF-ffff-ffff-ffff-ffffffffffff
    3f2b8c1e-9d4a-4b6e-Af1a-2c3d4e5f6a7b 3f2b8c1e-9d4a-4b6e-1f1a-2c3d4e5f6a7b`),
];
const NUMBERS = [-10, -1, 0, 0.25, 0.5, 1, 2, 9, 10, 99, 100, 1024, 1025];
const CONTAINERS = [[], ['a'], ['a', 'a'], [1, '1'], [true, 'b', null], {}, { a: 1 }, { a: 'a', b: 'b' }, { 0: 'a' }];
const ANY = ['', ' ', 'a', 'abc', '1', 'on', 0, 1, 3, true, false, null, ...CONTAINERS];

const table = (values, before, rules) => rules.map((one) => [[before, one], values]);

test.each([
  ...table(TEXTS, 'string', [
    ...words(`alpha alpha:ascii alpha_num alpha_num:ascii alpha_dash alpha_dash:ascii alpha_spaces ascii slug phrase
      starts_with:a.,1 ends_with:b,! doesnt_start_with:a doesnt_end_with:b,1 includes:. length:2 length_min:2
      max_length:1 length_between:1,2 digits:2 digits_between:0,2 min_digits:3 max_digits:2 not:numeric not:boolean
      regex:/^\\pL+$/u not_regex:/a|\\d/i email email:strict url url:https ip ipv4 ipv6 uuid uuid:4 uuid:nil uuid:max
      ulid hex_color mac_address base64 time date date:Y-m-d date_format:H:i,H:i:s`),
    /^[a-z]\d?/gi,
  ]),
  ...table(TEXTS, 'bail', [
    rule.password().min(1).letters().numbers(),
    rule.password().min(2).max(4).mixedCase().symbols(),
  ]),
  ...table(
    NUMBERS,
    'numeric',
    words(`integer decimal:0 multiple_of:-3 multiple_of:0.5 digits:2 digits:1 min_digits:2 max_digits:2 max:1M
      between:0.5,9 size:1 gt:1 gte:1 lt:1 lte:1 in:0.5,1.0,10 not_in:0 not:min:2`),
  ),
  ...table(CONTAINERS, 'bail', [
    ...words(`list object array:a array:0 array_keys:a,0,1 required_array_keys:a,b required_array_keys:1
      in_array_keys:b,2 contains:a contains:1,b doesnt_contain:a,true subset:a,1`),
    'list|contains_unique',
    'array|in:a,1',
    'array|not_in:a,1',
  ]),
  ...table(ANY, 'bail', [
    ...words('required filled prohibited empty not:empty not:array not:accepted min:1 max:1 max:-1 size:3 not_in:a,1'),
    rule.notIn([1, null]).strict(),
    rule.in(['a', 1, true, null]).strict(),
  ]),
])('Ajv agrees on %o', (rules, values) => {
  const schema = validator.compile({ field: rules });
  const ajvPasses = compileWithAjv(toJsonSchema(schema, { inexpressible: 'throw' }));
  const passing = values.filter((field) => schema.passes({ field }));
  expect(values.filter((field) => ajvPasses({ field }))).toEqual(passing);
  expect(passing.length).toBeGreaterThan(0);
  expect(passing.length).toBeLessThan(values.length);
});

const SIBLINGS = [undefined, null, '', 'a', 'yes', 0, 1, true, []];
const NEIGHBOURHOODS = SIBLINGS.flatMap((b) =>
  [undefined, '', 'on', false].flatMap((a) => [undefined, 1].map((c) => JSON.parse(JSON.stringify({ a, b, c })))),
);

test.each([
  ...words(`required_if required_unless present_if present_unless missing_if missing_unless prohibited_if
    prohibited_unless accepted_if declined_if exclude_if exclude_unless`).map((name) => `${name}:b,a,1,null`),
  ...words(`required_with required_with_all required_without required_without_all present_with present_with_all
    missing_with missing_with_all prohibits exclude_with exclude_without`).map((name) => `${name}:b,c`),
  ...words('required_if_accepted:b required_if_declined:b prohibited_if_accepted:b prohibited_if_declined:b'),
])('Ajv agrees on %s', (text) => {
  const schema = validator.compile({ a: text.startsWith('exclude') ? [text, 'required'] : text });
  const ajvPasses = compileWithAjv(toJsonSchema(schema, { inexpressible: 'throw' }));
  const failing = NEIGHBOURHOODS.filter((data) => !schema.passes(data));
  expect(NEIGHBOURHOODS.filter((data) => !ajvPasses(data))).toEqual(failing);
  expect(failing.length).toBeGreaterThan(0);
});
