import { describe, expect, test } from 'vitest';
import { compileDateFormat } from '../../../src/values/dates';

describe('parse', () => {
  test.each([
    ['Y-m-d', '2024-02-29', '2024-02-29T00:00Z'],
    ['d/m/Y H:i:s', '15/03/2024 23:59:58', '2024-03-15T23:59:58Z'],
    ['Y-m-d\\TH:i:s.v\\Z', '2024-03-15T10:30:00.123Z', '2024-03-15T10:30:00.123Z'],
    ['H:i', '09:05', '1970-01-01T09:05Z'],
    ['Y', '0024', '0024-01-01T00:00Z'],
    ['j/n/y', '3/5/69', '2069-05-03T00:00Z'],
    ['g:i a', '12:05 am', '1970-01-01T00:05Z'],
    ['h:i A', '01:05 PM', '1970-01-01T13:05Z'],
    ['H:i A', '00:05 AM', '1970-01-01T00:05Z'],
    ['l, F jS Y', 'Friday, March 22nd 2024', '2024-03-22T00:00Z'],
    ['jS', '12th', '1970-01-12T00:00Z'],
    ['D', 'Mon', '1970-01-05T00:00Z'],
    ['s.u', '01.123456', '1970-01-01T00:00:01.123Z'],
    ['D, d M Y H:i:s O', 'Fri, 15 Mar 2024 10:30:00 -0530', '2024-03-15T16:00Z'],
    ['G:iP', '9:30+02:00', '1970-01-01T07:30Z'],
    ['H:ip', '10:30Z', '1970-01-01T10:30Z'],
    ['H:i T', '10:30 EST', '1970-01-01T15:30Z'],
    ['Y-m-d e', '2024-07-15 Europe/Berlin', '2024-07-14T22:00Z'],
    ['U', '1700000000', '2023-11-14T22:13:20Z'],
    ['(Y) [m] 年\\d', '(2024) [03] 年d', '2024-03-01T00:00Z'],
  ])('%s reads %j as %s', (format, text, expected) => {
    expect(compileDateFormat(format).parse(text, 'UTC')).toBe(Date.parse(expected));
  });

  test.each([
    ['Y-m-d', '2023-02-29'],
    ['Y-m-d', '2024-1-5'],
    ['Y-m-d', '2024-03-15\n'],
    ['Y-m-d', ' 2024-03-15'],
    ['d.m.Y', '15x03x2024'],
    ['Y', '12'],
    ['m-d', '02-29'],
    ['H:i', '24:00'],
    ['H:i:s', '23:59:60'],
    ['G:i', '09:05'],
    ['j/n/Y', '03/5/2024'],
    ['g:i a', '13:05 pm'],
    ['g:i a', '1:05 PM'],
    ['M Y', 'mar 2024'],
    ['jS', '1th'],
    ['D, d M Y', 'Mon, 15 Mar 2024'],
    ['Y-m-d Y', '2024-03-15 2025'],
    ['P', 'Z'],
    ['P', '+02:60'],
    ['p', '+00:00'],
    ['T', 'XYZ'],
    ['e', 'Mars/Olympus'],
    ['U', '017'],
    ['U', '9999999999999'],
  ])('%s refuses %j', (format, text) => {
    expect(compileDateFormat(format).parse(text, 'UTC')).toBeUndefined();
  });

  test('reads text in the zone, and refuses a time that its clocks skip', () => {
    const { parse } = compileDateFormat('Y-m-d H:i');
    expect(parse('2024-03-31 03:30', 'Europe/Berlin')).toBe(Date.parse('2024-03-31T01:30Z'));
    expect(parse('2024-03-31 02:30', 'Europe/Berlin')).toBeUndefined();
  });
});

test.each([
  ['Y y m n M F d j D l S', 'UTC', '2024 24 03 3 Mar March 03 3 Sun Sunday rd'],
  ['H G h g i s v u A a', 'UTC', '14 14 02 2 05 06 007 007000 PM pm'],
  ['P p O T e U', 'UTC', '+00:00 Z +0000 UTC UTC 1709474706'],
  ['H:i P p O e', 'America/St_Johns', '10:35 -03:30 -03:30 -0330 America/St_Johns'],
])('%s prints in %s as %j', (format, zone, expected) => {
  expect(compileDateFormat(format).format(Date.parse('2024-03-03T14:05:06.007Z'), zone)).toBe(expected);
});

test.each([
  ['YYYY-MM-DD', 'Write "Y-m-d"'],
  ['mm/dd/yyyy', 'Write "m/d/Y"'],
  ['D MMMM YYYY h:mm A', 'Write "j F Y g:i A"'],
  ['YYYY-MM-DDTHH:mm:ss.SSSZ', 'Write "Y-m-d\\TH:i:s.vP"'],
  ['Y-m-d\\TH:i:sZ', '"Z" is not a date format letter. Write \\Z'],
])('%s is refused with the fix', (format, fix) => {
  expect(() => compileDateFormat(format)).toThrow(SyntaxError);
  expect(() => compileDateFormat(format)).toThrow(fix);
});
