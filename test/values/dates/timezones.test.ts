import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isTimezone, timezoneFilter } from '../../../src/values/dates';

test.each([
  'UTC',
  'Europe/Berlin',
  'Europe/Kyiv',
  'Asia/Kolkata',
  'America/Argentina/Buenos_Aires',
  'America/Port-au-Prince',
])('%s is a timezone', (text) => {
  expect(isTimezone(text)).toBe(true);
});

test.each([
  '',
  'utc',
  'GMT',
  'EST',
  'europe/berlin',
  'Europe/BERLIN',
  'Berlin',
  'Mars/Olympus',
  '+02:00',
  'Asia/Calcutta',
  'US/Eastern',
  'Etc/GMT+1',
])('%j is no timezone', (text) => {
  expect(isTimezone(text)).toBe(false);
});

test.each([
  [undefined, undefined, 'UTC', 'GMT'],
  ['ALL', undefined, 'Asia/Tokyo', 'Japan'],
  ['africa', undefined, 'Africa/Lagos', 'Europe/Berlin'],
  ['Africa', undefined, 'Africa/Asmara', 'Africa/Atlantis'],
  ['utc', undefined, 'UTC', 'Europe/London'],
  ['all_with_bc', undefined, 'US/Eastern', 'us/eastern'],
  ['all_with_bc', undefined, 'Asia/Calcutta', 'Mars/Olympus'],
  ['per_country', 'US', 'America/Indiana/Indianapolis', 'America/Toronto'],
  ['per_country', 'in', 'Asia/Kolkata', 'Asia/Calcutta'],
])('%s,%s takes %s but not %s', (region, country, inside, outside) => {
  const filter = timezoneFilter(region, country);
  expect([filter(inside), filter(outside)]).toEqual([true, false]);
});

test.each([
  ['Mars', undefined, 'Use Africa, America'],
  ['per_country', undefined, 'per_country,US'],
  ['per_country', 'USA', 'two-letter'],
])('%s,%s is refused with the fix', (region, country, fix) => {
  expect(() => timezoneFilter(region, country)).toThrow(SyntaxError);
  expect(() => timezoneFilter(region, country)).toThrow(fix);
});

describe('in an engine that cannot list zones', () => {
  const listed = Intl.supportedValuesOf('timeZone');
  beforeEach(() => {
    vi.stubGlobal('Intl', { DateTimeFormat: Intl.DateTimeFormat });
  });
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });

  test('every name gets the verdict that it gets from the list', () => {
    const others = ['UTC', 'utc', 'GMT', 'Europe/Kyiv', 'Asia/Kolkata', 'Europe/BERLIN', 'Europe/', 'Europe/Atlantis'];
    const names = [...listed, ...others, 'US/Eastern', 'Etc/GMT+1', '+02:00', 'America/Argentina/Buenos_Aires'];
    const withoutList = names.filter(isTimezone);
    vi.unstubAllGlobals();
    expect(withoutList).toEqual(names.filter(isTimezone));
    expect(withoutList.length).toBeGreaterThan(350);
  });

  test('per_country takes any zone, and says so', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(['America/Chicago', 'Asia/Tokyo', 'Mars/Olympus'].map(timezoneFilter('per_country', 'US'))).toEqual([
      true,
      true,
      false,
    ]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('per_country takes any zone'));
  });
});
