import { expect, test } from 'vitest';
import { parseMoment } from '../../../src/values/dates';

const WEDNESDAY = Date.parse('2026-03-11T12:34Z');

test.each([
  ['2020-01-01', '2020-01-01T00:00Z'],
  ['2016', '2016-01-01T00:00Z'],
  ['March 15', '2026-03-15T00:00Z'],
  ['17:00', '2026-03-11T17:00Z'],
  ['5pm', '2026-03-11T17:00Z'],
  ['noon', '2026-03-11T12:00Z'],
  ['17:00 +02:00', '2026-03-11T15:00Z'],
  ['now', '2026-03-11T12:34Z'],
  ['TODAY', '2026-03-11T00:00Z'],
  ['midnight', '2026-03-11T00:00Z'],
  ['yesterday', '2026-03-10T00:00Z'],
  ['tomorrow noon', '2026-03-12T12:00Z'],
  ['5pm tomorrow', '2026-03-12T17:00Z'],
  ['+1 week 2 days', '2026-03-20T12:34Z'],
  ['-90 minutes', '2026-03-11T11:04Z'],
  ['now+1day', '2026-03-12T12:34Z'],
  ['3 months ago', '2025-12-11T12:34Z'],
  ['1 day 3 hours ago', '2026-03-10T09:34Z'],
  ['18 years ago', '2008-03-11T12:34Z'],
  ['today +2 days', '2026-03-13T00:00Z'],
  ['next month', '2026-04-11T12:34Z'],
  ['next week', '2026-03-16T12:34Z'],
  ['this week', '2026-03-09T12:34Z'],
  ['sunday this week', '2026-03-15T00:00Z'],
  ['monday', '2026-03-16T00:00Z'],
  ['wednesday', '2026-03-11T00:00Z'],
  ['next wednesday', '2026-03-18T00:00Z'],
  ['last wednesday', '2026-03-04T00:00Z'],
  ['Last Monday', '2026-03-09T00:00Z'],
  ['first day of next month', '2026-04-01T12:34Z'],
  ['last day of this month', '2026-03-31T12:34Z'],
  ['last day of february 2028', '2028-02-29T00:00Z'],
  ['first day of january next year', '2027-01-01T00:00Z'],
  ['2020-01-01 +1 week', '2020-01-08T00:00Z'],
  ['2023-01-31 +1 month', '2023-03-03T00:00Z'],
  ['2024-02-29 +1 year', '2025-03-01T00:00Z'],
])('%j is %s', (text, expected) => {
  expect(parseMoment(text)?.(WEDNESDAY, 'UTC')).toBe(Date.parse(expected));
});

test.each([
  ['today', '2026-03-11T20:00Z', 'Asia/Kolkata', '2026-03-11T18:30Z'],
  ['2016', '2026-03-11T20:00Z', 'Asia/Kolkata', '2015-12-31T18:30Z'],
  ['+1 day', '2024-03-30T11:00Z', 'Europe/Berlin', '2024-03-31T10:00Z'],
  ['+24 hours', '2024-03-30T11:00Z', 'Europe/Berlin', '2024-03-31T11:00Z'],
  ['now', '2024-10-27T00:30Z', 'Europe/Berlin', '2024-10-27T00:30Z'],
  ['now', '2024-10-27T01:30Z', 'Europe/Berlin', '2024-10-27T01:30Z'],
  ['tomorrow', '2018-11-03T15:00Z', 'America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['last day of next month', '2024-01-31T09:00Z', 'UTC', '2024-02-29T09:00Z'],
])('%j at %s in %s is %s', (text, now, zone, expected) => {
  expect(parseMoment(text)?.(Date.parse(now), zone)).toBe(Date.parse(expected));
});

test.each([
  '',
  'start',
  'to',
  'a',
  'z',
  'utc',
  'day',
  'next',
  'end_date',
  'items.*.from',
  'today.start',
  'now_at',
  'tommorow',
  'constructor',
  '12',
  '2024-02-30',
  '25:00',
  '+1 wek',
  '+999999999 years',
])('%j is no moment', (text) => {
  expect(parseMoment(text)).toBeUndefined();
});
