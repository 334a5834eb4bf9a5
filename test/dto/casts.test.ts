import { cast, Dto } from 'rulepipe/dto';
import { expect, test } from 'vitest';
import { Validator } from '../../src';
import { errorsOf, failuresOf } from './fixtures';

enum Level {
  Low = 1,
  High = 2,
}

const one = (rules, x, validator?) => Dto({ x: rules }, { casts: { x }, validator });
const cents = { cast: (value) => Math.round(value * 100), uncast: (value) => value / 100 };
const berlin = cast.date({ input: 'd.m.Y H:i', output: 'Y-m-d H:i', timezone: 'Europe/Berlin' });
const NOON = new Date('2024-07-01T10:00:00Z');

test.each([
  ['string', berlin, '01.07.2024 12:00', NOON, '2024-07-01 12:00'],
  ['string', berlin, NOON, NOON, '2024-07-01 12:00'],
  ['date', cast.date({ output: 'Y-m-d H:i', timezone: 'Europe/Berlin' }), '2024-07-01 12:00', NOON, '2024-07-01 12:00'],
  ['required', cast.date(), '2024-07-01T12:00:00+02:00', NOON, '2024-07-01T10:00:00.000Z'],
  ['date_format:d/m/Y H', cast.date(), '01/07/2024 10', NOON, '01/07/2024 10'],
  ['integer', cast.date({ input: 'U' }), 1719828000, NOON, '1719828000'],
  ['json', cast.json(), '{"a": [1]}', { a: [1] }, '{"a":[1]}'],
  ['required', cast.json(), { a: 1 }, { a: 1 }, '{"a":1}'],
  ['required|json', cast.json(), 'null', null, 'null'],
  ['nullable|json', cast.json(), null, null, null],
  ['required', cast.enum(Level), '2', Level.High, 2],
  ['required', cast.enum({ A: 'a' }), 'a', 'a', 'a'],
  ['list', cast.list(cast.date({ input: 'd/m/Y H' })), ['01/07/2024 10'], [NOON], ['01/07/2024 10']],
  ['list', cast.list(cast.list(cents)), [['1.5'], []], [[150], []], [[1.5], []]],
  ['list', cast.list(Number), ['1'], [1], [1]],
  ['numeric', cents, '1.5', 150, 1.5],
  ['string', (text) => text.toUpperCase(), '', '', ''],
  ['string', BigInt, '9007199254740993', 9007199254740993n, '9007199254740993'],
  ['string', cast.date(), '', undefined, undefined],
  ['nullable|string', cast.date(), '', null, null],
])('case %#: "%s" with a cast, there and back', (rules, given, input, value, output) => {
  const Class = one(rules, given);
  const dto = Class.from({ x: input });
  expect(dto.x).toEqual(value);
  expect(dto.toJSON().x).toEqual(output);
  expect(Class.from(dto.toJSON())).toEqual(dto);
  expect(Class.from(dto)).toEqual(dto);
  expect(Class.unchecked({ x: input })).toEqual(dto);
});

test.each([
  [berlin, '31.02.2024 12:00'],
  [berlin, '2024-07-01'],
  [cast.date(), {}],
  [cast.date(), null],
  [cast.json(), '{'],
  [cast.json(), `${'['.repeat(100_000)}${']'.repeat(100_000)}`],
  [cast.enum(Level), 'Low'],
  [cast.enum({ A: 'a' }), 'constructor'],
  [cast.enum({ A: 'a' }), ['a']],
  [cast.list(Number), '1'],
  [cast.list(Number), ['1', 'x']],
  [(text) => new URL(text), 'no url'],
  [(text) => new Date(text), 'no date'],
  [() => undefined, 1],
])('case %#: a cast that fails is an error on its field', (given, input) => {
  expect(failuresOf(() => one('', given).from({ x: input }))).toEqual(['x:cast']);
});

test('a failed cast has its full path and a message, beside the other errors', () => {
  const Outer = Dto({ name: 'required', 'rows.*': one('string', cast.json()) });
  expect(errorsOf(() => Outer.from({ rows: [{ x: '{' }] })).toJSON()).toEqual({
    name: ['Name is required.'],
    'rows.0.x': ['X (item 1) must be in a supported format.'],
  });
});

test('a cast does not see a value that failed its rules', () => {
  expect(failuresOf(() => one('string', cast.json()).from({ x: null }))).toEqual(['x:string']);
});

test("a date cast takes the validator's zone", () => {
  const Class = one('string', cast.date({ input: 'Y-m-d H:i' }), new Validator({ timezone: 'Europe/Berlin' }));
  expect(Class.from({ x: '2024-07-01 12:00' }).x).toEqual(NOON);
});

test("a list cast follows its rows' rules", () => {
  const Days = Dto({ 'x.*': 'nullable|date_format:d/m/Y H' }, { casts: { x: cast.list(cast.date()) } });
  const days = Days.from({ x: ['01/07/2024 10', null, NOON] });
  expect(days.x).toEqual([NOON, null, NOON]);
  expect(days.toJSON().x).toEqual(['01/07/2024 10', null, '01/07/2024 10']);
});

test('an instance of another class is not cast twice', () => {
  const Other = Dto({ y: 'numeric', twice: 'integer' }, { casts: { y: cents }, mapInput: { x: 'y' } });
  const Source = Dto({ x: 'numeric' }, { casts: { x: cents }, computed: { twice: ({ x }) => x * 2 } });
  expect(Other.from(Source.from({ x: 2 }))).toEqual({ y: 200, twice: 400 });
});
