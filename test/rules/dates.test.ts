import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { engines } from '../engines';
import { testErrors, testValues } from './tables';

// A Friday.
const clock = { now: () => new Date('2024-03-15T22:30:00Z') };

testValues('date', [
  [
    'date',
    [
      ...['2024-02-29', '2024-02-29T10:00:00.123Z', '2024-02-29 10:00+05:30', '2024/02/29', '02/29/2024'],
      ...['29-02-2024', '29.02.2024', '20240229', 'Thu, 29 Feb 2024 10:00:00 +0000', 'February 29, 2024 10:00'],
    ],
    ['2023-02-29', '2024-13-01', '29/02/2024', '2024-03-15x', 'tomorrow', '2024', '10:00', 1710000000, true, []],
  ],
  ['date_format:H:i', ['09:05'], ['9:05', '24:00', new Date(0)]],
  ['date_format:Y-m-d,d/m/Y', ['2024-02-29', '29/02/2024'], ['2024-2-29', '24-02-29']],
  ['date_format:"D, jS \\o\\f F"', ['Thu, 1st of January'], ['Thu, 1nd of January']],
  ['date_format:U', [1710000000, '0'], ['a']],
]);

testValues(
  'relative dates',
  [
    ['now', '2024-03-15 22:30'],
    ['today', '2024-03-15'],
    ['tomorrow', '2024-03-16'],
    ['yesterday', '2024-03-14'],
    ['+1 week', '2024-03-22 22:30'],
    ['18 years ago', '2006-03-15 22:30'],
    ['next week', '2024-03-18 22:30'],
    ['last monday', '2024-03-11'],
    ['today +2 days', '2024-03-17'],
    ['first day of next month', '2024-04-01 22:30'],
    ['2020', '2020-01-01'],
  ].map(([moment, date]) => [`date_equals:${moment}`, [date], ['2000-01-01', 'garbage'], clock]),
);

testValues('comparisons', [
  ['before:2020-01-01', [new Date(0)], ['garbage', new Date(NaN), 5, true, [], null]],
  ['after:2024-01-01', ['2024-01-01T00:00:01Z'], ['2024-01-01T00:00:00.999Z', '2024-01-01T01:00:00+02:00']],
  ['date_format:H:i:s.v|after:10:00:00.000', ['10:00:00.001'], ['10:00:00.000']],
  ['date_format:d/m/Y|after:01/02/2024', ['02/02/2024'], ['03/01/2024']],
  ['date:d/m/Y|before:2024-02-01', ['03/01/2024'], ['02/02/2024']],
  ['date_equals:today', ['2024-03-16', '2024-03-15T18:30:00Z'], ['2024-03-15'], { ...clock, timezone: 'Asia/Kolkata' }],
  ['date_equals:2024-07-01T04:00:00Z', ['2024-07-01'], ['2024-07-01T00:00:00Z'], { timezone: 'America/New_York' }],
]);

testErrors('a field as the limit', [
  [{ end: 'after:start' }, { start: new Date(0), end: '1970-01-02' }, []],
  [{ start: 'nullable', end: 'after:start' }, { end: '2024-01-01' }, []],
  [{ start: 'nullable', end: 'after:start' }, { end: 'garbage' }, ['end:after']],
  [{ end: 'after:strat' }, { end: '2024-01-01' }, ['end:after']],
  [{ end: 'after:start' }, { start: 'garbage', end: '2024-01-01' }, ['end:after']],
  [{ today: 'date', end: 'after:today' }, { today: '2000-01-01', end: '2000-01-02' }, [], clock],
  [{ end: 'after:today' }, { today: '2000-01-01', end: '2000-01-02' }, ['end:after'], clock],
  [{ start: 'date_format:d/m/Y', end: 'after:start' }, { start: '01/02/2024', end: '2024-01-15' }, ['end:after']],
]);

testErrors('an empty limit', [
  [{ a: 'before_or_equal:b' }, { a: '2012-01-15', b: null }, ['a:before_or_equal']],
  [{ a: 'after:b' }, { a: '2012-01-15', b: '' }, ['a:after']],
  [{ a: 'before_or_equal:b', b: 'nullable' }, { a: '2012-01-15', b: null }, []],
]);

testValues('times of day', [
  ['time|before:18:00', ['09:30', '5:59 pm', '17:59:59'], ['18:00', '6:01pm', '23:00']],
  ['after:9am|before_or_equal:17:44', ['09:00:01', '17:44'], ['9:00', '17:44:01', '25:00', '10.30', '10', 10]],
  ['date_format:H:i|after:9:00|before:6pm', ['09:01', '17:59'], ['09:00', '18:00']],
  ['date_equals:10:00', ['10:00', '12:00+02:00'], ['10:00+02:00']],
  ['after:now', ['22:31'], ['22:29'], clock],
  ['after:now', ['07:31'], ['07:29'], { ...clock, timezone: 'Asia/Tokyo' }],
  ['date_equals:2024-03-15 10:00', ['10:00'], ['10:00 friday', '10:01'], clock],
]);

testErrors(
  'two fields that hold times of day',
  [
    ['date_format:H:i', 'string', '09:00', '17:00', '08:00'],
    ['date_format:Hi', 'string', '0900', '5pm', '8am'],
    ['date_format:H:i:s', 'date_format:g:i A', '09:00:00', '5:00 PM', '8:00 AM'],
    ['string', 'date_format:H:i', '09:00:00', '17:00', '08:00'],
    ['time', 'time', '9:00 am', '17:00', '08:00'],
  ].flatMap(([first, second, opens, later, earlier]) =>
    ['UTC', 'America/Los_Angeles', 'Pacific/Auckland'].flatMap((timezone) => {
      const rules = { opens: first, closes: `${second}|after:opens` };
      return [
        [rules, { opens, closes: later }, [], { timezone }],
        [rules, { opens, closes: earlier }, ['closes:after'], { timezone }],
      ];
    }),
  ),
);

describe.each(engines)('$engine', ({ createValidator }) => {
  test('a relative date is worked out at each run', () => {
    let now = new Date('2024-03-15');
    const schema = createValidator({ now: () => now }).compile({ x: 'after:today' });
    expect(schema.passes({ x: '2024-03-16' })).toBe(true);
    now = new Date('2024-03-17');
    expect(schema.passes({ x: '2024-03-16' })).toBe(false);
  });

  test('a time of day as the limit moves with the day', () => {
    let now = new Date('2024-03-15');
    const schema = createValidator({ now: () => now }).compile({ x: 'before:18:00' });
    now = new Date('2024-03-17');
    expect(['17:00', '19:00', '2024-03-17 17:00'].map((x) => schema.passes({ x }))).toEqual([true, false, true]);
  });

  test('dates need nothing of Intl but DateTimeFormat', () => {
    vi.stubGlobal('Intl', { DateTimeFormat: Intl.DateTimeFormat });
    onTestFinished(() => vi.unstubAllGlobals());
    const rules = { at: 'date|after:today', day: 'date_format:Y-m-d e', zone: 'timezone:europe' };
    const data = { at: '2024-07-01 12:00', day: '2024-07-01 Asia/Tokyo', zone: 'Europe/Kyiv' };
    const schema = createValidator({ ...clock, timezone: 'Europe/Berlin' }).compile(rules);
    expect(schema.parse(data)).toEqual({ ...data, at: new Date('2024-07-01T10:00Z') });
  });

  test('the clock is the real one by default', () => {
    expect(createValidator().check(new Date(), 'after:-1 day|before:+1 day')).toBe(true);
  });
});
