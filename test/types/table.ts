// The table of types in docs/types.md, stated again as predicates that share no code with the package.

const is = (type) => (value) => typeof value === type;
const oneOf =
  (...members) =>
  (value) =>
    members.includes(value);
const either =
  (...tests) =>
  (value) =>
    tests.some((test) => test(value));

const string = is('string');
const number = Number.isFinite;
const boolean = is('boolean');
const text = either(string, number);
const date = (value) => value instanceof Date && !Number.isNaN(value.getTime());
const file = (value) => value instanceof File;
const anything = () => true;

export const isObject = (value) => value?.constructor === Object;

const container = (test) => (value) => (Array.isArray(value) || isObject(value)) && Object.values(value).every(test);

const DAY = new Date('2024-02-29');

/** A field's rules as source text, values that pass them, and its type in `validated()` and in `parse`. */
export const LEAVES = [
  ["'string'", ['a', '1'], string],
  ["'string', 'max:5'", ['a'], string],
  ["'trim', 'email'", [' jo@example.com '], string],
  ["'url'", ['https://example.com'], string],
  ["'alpha'", ['a'], string],
  ['rule.password()', ['long enough'], string],
  ["'digits:2'", ['01', 12], text, string],
  ["'alpha_num'", ['a1', 1], text, string],
  ["'regex:/^(a|1|\\\\s*)$/'", ['a', 1], text, string],
  ['/^\\d*$/', ['1', 1], text, string],
  ["'integer'", [1, '-2', ' 3 ', '9007199254740993'], text, number],
  ["'numeric'", [1.5, '1e3', '1e999'], text, number],
  ["'decimal:0,2'", [1.5, '1.50'], text, number],
  ["'integer:strict'", [1], number],
  ["'string|integer'", ['12'], string],
  ["'numeric|digits:2'", ['01', 12], text, string],
  ["'integer|alpha_num'", ['1', 1], text, number],
  ["'boolean'", [true, 0, '1'], oneOf(true, false, 0, 1, '0', '1'), boolean],
  ["'boolean:strict'", [false], boolean],
  ["'boolean:loose'", ['Yes', 'off', 1], either(string, oneOf(true, false, 0, 1)), boolean],
  ["'accepted'", ['on', 1, true], oneOf(true, 1, '1', 'true', 'yes', 'on'), oneOf(true)],
  ["'declined'", ['no', 0, false], oneOf(false, 0, '0', 'false', 'no', 'off'), oneOf(false)],
  ["'in:a,b'", ['a', 'b'], oneOf('a', 'b')],
  ["'in:1,2'", ['1', 2, true], oneOf('1', '2', 1, 2, true), oneOf('1', '2')],
  ["'integer|in:1,2'", ['1', 2], oneOf('1', '2', 1, 2), oneOf(1, 2)],
  ['rule.in([1, 2])', ['1', 2, true], oneOf('1', '2', 1, 2, true), oneOf(1, 2)],
  ["rule.in([1, 'a', null]).strict()", [1, 'a', null], oneOf(1, 'a', null)],
  ["'array|in:a,b'", [['a'], { k: 'b' }], container(oneOf('a', 'b'))],
  ["'date'", ['2024-02-29', DAY], either(string, date), date],
  ["'date_format:Ymd'", ['20240229', 20240229], text, string],
  ["'list'", [[1]], Array.isArray],
  ["'object'", [{ k: 1 }], isObject],
  ["'array'", [[1], { k: 1 }], container(anything)],
  ["'file'", [new File(['a'], 'a.txt')], file],
  ['rule.instanceOf(Date)', [DAY], date],
  ["rule.anyOf(['date', 'integer'])", ['2024-02-29', '1'], either(text, date), either(date, number)],
  [
    "rule.when((data) => 'a' in data, 'integer', 'boolean:strict')",
    ['1', true],
    either(text, boolean),
    either(number, boolean),
  ],
  ["'min:1'", ['a', 1, [1]], anything],
].map(([source, samples, input, output = input]) => ({ source, samples, input, output }));

const has = ({ flags, source = '' }, pattern) => pattern.test(`${flags} ${source}`);

function isPromised(field) {
  if (has(field, /sometimes|exclude/)) return false;
  if (has(field, /\b(required|present|accepted|declined|default)\b/)) return true;
  return !field.isSchema && Object.values(field.named ?? {}).some(isPromised);
}

function fitsRows({ source, row }, value, side) {
  const mayBeList = source !== "'object'";
  const mayBeObject = source === "'object'" || (source !== "'list'" && side === 'input');
  if (Array.isArray(value)) return mayBeList && [...value].every((one) => fits(row, one, side));
  return mayBeObject && container((one) => fits(row, one, side))(value);
}

function fitsNamed({ named }, value, side) {
  return (
    isObject(value) &&
    Object.keys(value).every((key) => key in named) &&
    Object.entries(named).every(([key, child]) => (key in value ? fits(child, value[key], side) : !isPromised(child)))
  );
}

/** Whether a value has the type that the table gives a generated field, on the side `input` or `output`. */
export function fits(field, value, side) {
  if (value === undefined) return false;
  if (value === null && has(field, /nullable/) && !has(field, /\b(required|filled|accepted|declined)\b/)) return true;
  if (field.row) return fitsRows(field, value, side);
  return field.named ? fitsNamed(field, value, side) : field[side](value);
}
