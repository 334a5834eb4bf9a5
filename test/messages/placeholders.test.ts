import { describe, expect, test } from 'vitest';
import { rule } from '../../src';
import { engines } from '../engines';
import { deepFreeze, testRows } from '../rules/tables';

const cycle = {};
cycle.self = cycle;

/** Rows of a template, the rules of `x`, the data and the message. */
function testTemplates(title, rows) {
  testRows(title, rows, (createValidator, [template, rules, data, expected]) => {
    const validation = createValidator().make(data, { x: rules }, { x: template }, { y: 'the other' });
    expect(validation.errors().all()).toEqual([expected]);
  });
}

testTemplates("Laravel's placeholders", [
  [':min', 'min:3', { x: 1 }, '3'],
  [':max', 'max:1KB', { x: 5 }, '1'],
  [':min-:max', 'between:2,3', { x: 1 }, '2-3'],
  [':size', 'size:2', { x: 1 }, '2'],
  [':digits', 'digits:2', { x: 1 }, '2'],
  [':decimal', 'decimal:2', { x: 1 }, '2'],
  [':decimal', 'decimal:2,4', { x: 1 }, '2-4'],
  [':value', 'multiple_of:2', { x: 1 }, '2'],
  [':value', 'gt:5', { x: 1 }, '5'],
  [':value :other', 'gt:y', { x: 1, y: 7 }, '7 the other'],
  [':value', 'gt:y', { x: 'a', y: 'abc' }, '3'],
  [':value', 'gt:y', { x: 1 }, 'the other'],
  [':date', 'after:tomorrow', { x: '2000-01-01' }, 'tomorrow'],
  [':date :other', 'after:y', { x: '2000-01-01', y: '2001-01-01' }, 'the other the other'],
  [':format', 'date_format:H:i', { x: 1 }, 'H:i'],
  [':other :Other :OTHER', 'same:y', { x: 1 }, 'the other The other THE OTHER'],
  [':other', 'confirmed', { x: 1 }, 'x confirmation'],
  [':other', 'different:y,z', { x: 1, y: 1 }, 'the other and z'],
  [':other', 'in_array:y.*', { x: 1 }, 'y'],
  [':other is :value', 'required_if:y,a,b', { y: 'b' }, 'the other is b'],
  [':value', 'required_if:y,1', { y: true }, 'true'],
  [':value', 'required_if:y,null', { y: null }, 'empty'],
  [':values', 'required_unless:y,a,null', { y: 'b' }, 'a or empty'],
  [':values', 'required_with:y,firstName', { y: 1 }, 'the other or first name'],
  [':values', 'required_without_all:a,b,y', {}, 'a, b, and the other'],
  [':values', 'in:a,b,c', { x: 1 }, 'a, b, or c'],
  [':values', 'contains:a,b', { x: [1] }, 'a and b'],
]);

testTemplates("Rakit's placeholders", [
  [':allowed_values', 'in:a,b', { x: 1 }, 'a or b'],
  [':disallowed_values', 'not_in:1', { x: 1 }, '1'],
  [':allowed_types', 'extension:png,gif', { x: 1 }, 'png or gif'],
  [':field', 'same:y', { x: 1 }, 'the other'],
  [':time', 'before:2000-01-01', { x: 1 }, '2000-01-01'],
  [':length', 'digits:4', { x: 1 }, '4'],
]);

testTemplates('parameters', [
  [':param', 'in:a,b', { x: 1 }, 'a or b'],
  [':param1 :param2 :params(0) :params(1)', 'between:2,3', { x: 1 }, '2 3 2 3'],
  ['[:param2][:params(3)]', 'in:b', { x: 1 }, '[][]'],
  ['[:mode]', 'integer', { x: 'a' }, '[]'],
]);

testTemplates('the input', [
  [':input :value', 'ip', { x: 'a' }, 'a a'],
  [':input :value', 'gt:5', { x: 1 }, '1 5'],
  ['[:input]', 'required', {}, '[]'],
  [':input', 'ip', { x: { a: [1, 'b', null] } }, '{"a":[1,"b",null]}'],
  [':input', 'ip', { x: '😀'.repeat(101) }, '😀'.repeat(100)],
  [':input', 'ip', { x: cycle }, '{"self":'.repeat(13).slice(0, 100)],
  [':input', 'ip', { x: new Date(0) }, '1970-01-01T00:00:00.000Z'],
  [':input', 'ip', { x: new File([], 'a.png') }, 'a.png'],
  [':input', 'ip', { x: 5n }, '5'],
]);

testTemplates('one pass, longest name first', [
  [':input', 'min:30', { x: ':attribute :min $& $1' }, ':attribute :min $& $1'],
  [':values', 'in::attribute', { x: 1 }, ':attribute'],
  [':attributen, :Attributes', 'required', {}, 'xn, Xs'],
  [':values :value', 'in:a', { x: 'b' }, 'a b'],
  [
    ':unknown :Unknown :UNKNOWN :constructor at 10:30 :index',
    'required',
    {},
    ':unknown :Unknown :UNKNOWN :constructor at 10:30 :index',
  ],
]);

testRows(
  'a key in words',
  [
    ['confirm_password', {}, 'confirm password'],
    ['confirmPassword', {}, 'confirm password'],
    ['userID', {}, 'user id'],
    ['billing.zip_code', {}, 'billing zip code'],
    ['items.*.unit_price', { items: [{}] }, 'unit price (item 1)'],
    ['*', { '*': null }, '*'],
    ['a', 'text', 'the data'],
  ],
  (createValidator, [key, data, words]) => {
    const validation = createValidator().make(deepFreeze(data), { [key]: 'required' });
    const message = ':attribute|:Attribute|:ATTRIBUTE';
    expect(validation.setMessages({ required: message, array: message }).errors().all()).toEqual([
      [words, words[0].toUpperCase() + words.slice(1), words.toUpperCase()].join('|'),
    ]);
  },
);

testRows(
  'the English messages',
  [
    ['min:5', 'a', 'X must be at least 5 characters long.'],
    ['max:1', 'ab', 'X must be at most 1 character long.'],
    ['min:5', 1, 'X must be at least 5.'],
    ['integer|min:5', '1', 'X must be at least 5.'],
    ['alpha_num|min:5', 1, 'X must be at least 5 characters long.'],
    ['max:1', [1, 2], 'X must have at most 1 item.'],
    ['list|min:2', null, 'X must have at least 2 items.'],
    ['min:1M', new File(['a'], 'a'), 'X must be 1 MB or larger.'],
    ['file|min:1', null, 'X must be 1 KB or larger.'],
    ['gt:1', new File(['a'], 'a'), 'X must be larger than 1 KB.'],
    ['decimal:1', 1, 'X must be a number with 1 decimal place.'],
    ['array:a', 1, 'X must be a list or a group of fields.'],
    ['array:a,b', { c: 1 }, 'X can have no field other than a or b.'],
    ['date', 'a', 'X must be a valid date, written like 2035-03-28.'],
    ['date:d/m/Y', 'a', 'X must be a valid date, written like 28/03/2035.'],
    [[rule.enum({ A: 'a', B: 'b' })], 'c', 'X must be a or b.'],
    [[rule.instanceOf(Date)], 'c', 'X must be a valid Date.'],
    [[rule.anyOf(['ip'])], 'c', 'X must be in one of the accepted formats.'],
    [[rule.password().numbers()], 'abcdefgh', 'X needs at least one digit.'],
  ],
  (createValidator, [rules, x, expected]) => {
    expect(createValidator().make({ x }, { x: rules }).errors().all().at(-1)).toBe(expected);
  },
);

describe.each(engines)('$engine', ({ createValidator }) => {
  test('rows are counted from 0 and from 1', () => {
    const messages = { required: ':index :position :second-index :second-position :third-index' };
    const validation = createValidator().make({ grid: [[], [1, 1, null]] }, { 'grid.*.*': 'required' }, messages);
    expect(validation.errors().all()).toEqual(['1 2 2 3 :third-index']);
  });

  test('rows keep their numbers in a form with gaps', () => {
    const form = new URLSearchParams('items[0][qty]=1&items[2][qty]=x');
    const validation = createValidator().make(form, { 'items.*.qty': 'integer' });
    expect(validation.setAlias('items.*.qty', 'quantity in row :position').errors().all()).toEqual([
      'Quantity in row 3 must be a whole number.',
    ]);
  });

  test('an alias may hold placeholders, and another field is named from its own row', () => {
    const aliases = { 'rows.*.to': ':attribute (:input, :min)', 'rows.*.from': 'start of row :position' };
    const data = { rows: [{}, { from: 1, to: 2 }] };
    const validation = createValidator().make(data, { 'rows.*.to': 'same:rows.*.from' }, {}, aliases);
    expect(validation.errors().all()).toEqual(['To (item 2) (2, :min) must be the same as start of row 2.']);
  });

  test('lists take the words that are set', () => {
    const validator = createValidator().setTranslations({ or: 'oder', and: 'und' });
    const make = () =>
      validator.make({ a: 1, b: [] }, { a: 'in:x,y,z', b: 'contains:x,y' }, { a: ':values', b: ':values' });
    expect(make().setTranslation('and', '&').errors().all()).toEqual(['x, y oder z', 'x & y']);
    expect(make().errors().all()).toEqual(['x, y oder z', 'x und y']);
  });

  test('one schema words each failure from its own data', () => {
    const schema = createValidator().compile({ a: 'min:2', b: 'gt:a', c: 'ip' }, { messages: { ip: ':input' } });
    const messages = (data) => schema.validate(data).errors().all();
    expect(messages({ a: 1, b: 0, c: 'p' })).toEqual(['A must be at least 2.', 'B must be above 1.', 'p']);
    expect(messages({ a: 0, b: 0, c: 'q' })).toEqual(['A must be at least 2.', 'B must be above 0.', 'q']);
    expect(messages({ a: [] })).toEqual(['A must have at least 2 items.']);
  });
});
