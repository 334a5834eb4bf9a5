import { describe, expect, test } from 'vitest';
import de from '../../lang/de.json';
import fr from '../../lang/fr.json';
import ja from '../../lang/ja.json';
import { defineRule, rule, Validator } from '../../src';
import { engines } from '../engines';
import { testRows } from '../rules/tables';

const options = {
  languages: { de, fr, ja, xx: { before: ':limit', min: ':limit' } },
  now: () => new Date('2030-06-15T10:20:30Z'),
};
const fileOf = (bytes) => new File([new Uint8Array(bytes)], 'a.txt');
const listOf = (count) => Array.from({ length: count }, (_, at) => `v${at}`);

/** Rows of the rules of `x`, the data, a part of the message and its locale. */
function testMessages(title, rows) {
  testRows(title, rows, (createValidator, [rules, data, expected, locale]) => {
    expect(createValidator(options).make(data, { x: rules }).errors(locale).all()).toEqual([
      expect.stringContaining(expected),
    ]);
  });
}

testMessages('a file size', [
  ['min:1M', { x: fileOf(1) }, 'be 1 MB or larger'],
  ['min:1.5 gb', { x: fileOf(1) }, 'be 1.5 GB or larger'],
  ['min:2048', { x: fileOf(1) }, 'be 2048 KB or larger'],
  ['max:500b', { x: fileOf(501) }, 'be 500 bytes or smaller'],
  ['size:2K', { x: fileOf(1) }, 'exactly 2 KB in size'],
  ['between:100,2MB', { x: fileOf(1) }, 'from 100 KB to 2 MB in size'],
  ['gt:1M', { x: fileOf(1) }, 'larger than 1 MB.'],
  ['gt:y', { x: fileOf(1), y: fileOf(2000) }, 'larger than 1.95 KB.'],
  ['gt:y', { x: fileOf(1), y: fileOf(2 ** 20) }, 'larger than 1 MB.'],
  ['gt:y', { x: fileOf(0), y: fileOf(0) }, 'larger than 0 bytes.'],
  ['uploaded_file:1M,2M', { x: fileOf(1) }, 'be 1 MB or larger'],
  ['uploaded_file:0,500', { x: fileOf(501) }, 'be 500 bytes or smaller'],
  ['min:1.5M', { x: fileOf(1) }, 'mindestens 1,5 MB.', 'de'],
  ['min:1M', { x: fileOf(1) }, '1 Mo.', 'fr'],
]);

testMessages('a number', [
  ['min:0.5', { x: 0 }, 'ist 0,5.', 'de'],
  ['min:0.5', { x: 0 }, 'at least 0.5.'],
  ['min:0.5', { x: 0 }, '0.5', 'xx'],
  ['min:1900', { x: 0 }, 'ist 1900.', 'de'],
  ['min:0.12345678901234567890123', { x: 0 }, 'ist 0,12345678901234567890123.', 'de'],
  ['between:-1.5,2.25', { x: 9 }, 'von -1,5 bis 2,25 ', 'de'],
  ['gt:y', { x: 0, y: 2.5 }, 'über 2,5 ', 'de'],
  ['multiple_of:0.25', { x: 0.1 }, 'durch 0,25 ', 'de'],
  ['decimal:0,2', { x: 0.125 }, 'with at most 2 decimal places.'],
  ['decimal:0,1', { x: 0.125 }, 'with at most 1 decimal place.'],
  ['decimal:1,2', { x: 0.125 }, 'with 1 to 2 decimal places.'],
  ['decimal:2', { x: 0.125 }, 'with 2 decimal places.'],
  ['decimal:0,2', { x: 0.125 }, '2桁以内', 'ja'],
]);

testMessages('a date format', [
  ['date_format:d/m/Y', { x: 'a' }, 'a valid date, written like 28/03/2035.'],
  ['date:j.n.y,Y-m-d\\TH:i', { x: 'a' }, 'written like 28.3.35 or 2035-03-28T17:30.'],
  ['date_format:g:i A', { x: 'a' }, 'a valid time, written like 5:30 PM.'],
  ['date_format:d.m.Y', { x: 'a' }, 'Schreibweise an: 28.03.2035.', 'de'],
  ['date', { x: '31/12/2030' }, 'a valid date, written like 2035-03-28.'],
]);

testMessages('the limit of a date', [
  ['before:-18 years', { x: '2999-01-01' }, 'earlier than June 15, 2012.'],
  ['before:-18 years', { x: '2999-01-01' }, 'als 15.06.2012.', 'de'],
  ['before:-18 years', { x: '2999-01-01' }, '2012/06/15より前', 'ja'],
  ['before:-18 years', { x: '2999-01-01' }, '2012-06-15', 'xx'],
  ['after:next monday', { x: '2030-06-17' }, 'later than June 17, 2030.'],
  ['after:+2 hours', { x: '2000-01-01' }, 'als 15.06.2030, 12:20.', 'de'],
  ['after_or_equal:+2 days', { x: '2030-06-17' }, 'als 17.06.2030, 10:20.', 'de'],
  ['after:Today', { x: '2000-01-01' }, 'als heute.', 'de'],
  ['after:2020-01-31', { x: '2000-01-01' }, 'later than 2020-01-31.'],
  ['after:2020', { x: '2000-01-01' }, 'later than 2020.'],
  ['after:9:30', { x: '2000-01-01' }, 'later than 9:30.'],
  ['after:y', { x: '2000-01-01', y: '2001-01-01' }, 'als „y“.', 'de'],
]);

testMessages("another field's answer", [
  ['required_if:y,true', { y: true }, 'when y is selected.'],
  ['required_if:y,0', { y: false }, 'when y is not selected.'],
  ['required_if:y,1', { y: 1 }, 'when y is 1.'],
  ['required_if:y,null', { y: null }, 'when y is empty.'],
  ['required_unless:y,true', { y: false }, 'unless y is selected.'],
  ['required_if:y,true', { y: true }, 'wenn „y“ ausgewählt ist.', 'de'],
  ['required_with:y,z', { y: 1 }, 'wenn Sie „y“ oder „z“ angeben.', 'de'],
  ['different:y', { x: 1, y: 1 }, '「y」とは別の値', 'ja'],
]);

testMessages('a list of values', [
  [`in:${listOf(10)}`, { x: 'a' }, 'v8, or v9.'],
  [`in:${listOf(11)}`, { x: 'a' }, 'X must be one of the available options.'],
  [[rule.in(listOf(11))], { x: 'a' }, 'einen der zulässigen Werte.', 'de'],
  [`required_unless:y,${listOf(10)}`, {}, 'v8, or v9.'],
  [`required_unless:y,${listOf(11)}`, {}, 'X is required.'],
]);

describe.each(engines)('$engine', ({ createValidator }) => {
  const errorsOf = (data, rules, more = {}) =>
    createValidator({ ...options, ...more })
      .make(data, rules)
      .errors()
      .all();

  test.each([
    ...'in subset starts_with ends_with extension extensions contains'.split(' ').map((name) => [name, 'a']),
    ...'not_in doesnt_start_with doesnt_end_with'.split(' ').map((name) => [name, 'v1']),
    ...'array array_keys required_array_keys in_array_keys doesnt_contain'
      .split(' ')
      .map((name) => [name, { a: 'v1' }]),
  ])('%s does not list eleven values', (name, x) => {
    expect(errorsOf({ x }, { x: `${name}:${listOf(11)}` })).toEqual([expect.not.stringContaining('v1')]);
  });

  test('a field that is declared boolean is selected, however a form spells it', () => {
    expect(errorsOf({ y: '1' }, { y: 'boolean', x: 'required_if:y,1' })).toEqual(['X is required when y is selected.']);
  });

  test("a language's name for a value comes before the word", () => {
    const languages = { en: { values: { y: { true: 'ticked' } } } };
    expect(errorsOf({ y: true }, { x: 'required_if:y,true' }, { languages })).toEqual([
      'X is required when y is ticked.',
    ]);
  });

  test("a relative date is a day in the validator's zone", () => {
    expect(errorsOf({ x: '2000-01-01' }, { x: 'after:+1 day' }, { timezone: 'Pacific/Kiritimati' })).toEqual([
      'X must be later than June 17, 2030.',
    ]);
  });

  test('a relative date moves with the clock', () => {
    let year = 2030;
    const schema = createValidator({ now: () => new Date(`${year}-06-15`) }).compile({ x: 'before:-1 year' });
    const read = () => schema.validate({ x: '2999-01-01' }).errors().first();
    expect(read()).toContain('2029');
    year = 2040;
    expect(read()).toContain('2039');
  });

  test.each(['d/m/Y', 'D, jS F y', 'Y-m-d\\TH:i:s.uP', 'h:i a', 'U'])('the example of %s passes', (format) => {
    const schema = createValidator().compile({ x: [`date_format:"${format}"`] }, { messages: { x: ':example' } });
    expect(schema.passes({ x: schema.validate({ x: '?' }).errors().first() })).toBe(true);
  });

  test('a rule that replaces a built-in one fills its message with the plain parameter', () => {
    const after = defineRule({ parameters: ['date'], create: () => () => false });
    const validation = createValidator(options).setValidator('after', after).make({ x: 1 }, { x: 'after:Ostern' });
    expect(validation.errors('de').first()).toContain('als Ostern.');
  });
});

test('a comparison with an absent field names that field, with no unit', () => {
  const messageFor = (data) => new Validator().make(data, { title: 'gt:subtitle' }).validate().errors().first('title');
  expect(messageFor({ title: 'a' })).toBe('Title must be above subtitle.');
  expect(messageFor({ title: 'a', subtitle: 'abc' })).toBe('Title must be longer than 3 characters.');
});
