import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileDateFormat, parseDate, parseMoment } from '../../../src/values/dates';

const words = '2024-03-15 2024 15 03 60 - / . : , + T Z pm march fri next last day of week months ago noon Asia/Tokyo';
const nearDate = fc
  .array(fc.constantFrom(' ', ' ', ...words.split(' ')), { maxLength: 8 })
  .map((parts) => parts.join(''));
const text = fc.oneof(nearDate, fc.string({ unit: 'binary' }));
const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'America/Sao_Paulo', 'Australia/Lord_Howe');
const instant = fc.integer({ min: Date.UTC(1970, 0, 2), max: Date.UTC(2069, 11, 30) });
const anyDate = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });

test('parseDate gives a whole instant or nothing', () => {
  fc.assert(fc.property(text, zone, (value, name) => Number.isInteger(parseDate(value, name) ?? 0)));
});

test('parseDate agrees with Date on ISO text, with and without surrounding spaces', () => {
  fc.assert(
    fc.property(anyDate, zone, fc.constantFrom('Z', '+05:30', '-11:00'), (date, name, offset) => {
      const iso = date.toISOString().replace('Z', offset);
      expect(parseDate(iso, name)).toBe(Date.parse(iso));
      expect(parseDate(` ${iso} `, name)).toBe(Date.parse(iso));
    }),
  );
});

test('parseMoment gives nothing, or a moment with a whole instant', () => {
  fc.assert(
    fc.property(text, instant, zone, (value, now, name) => Number.isInteger(parseMoment(value)?.(now, name) ?? 0)),
  );
});

test('a shift in months overflows as Date does', () => {
  fc.assert(
    fc.property(instant, fc.integer({ min: -600, max: 600 }), (now, months) => {
      const date = new Date(now);
      expect(parseMoment(`${months} months`)?.(now, 'UTC')).toBe(date.setUTCMonth(date.getUTCMonth() + months));
    }),
  );
});

test('a format is refused with a SyntaxError, or takes any text without throwing', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'YymnMFdjDlSHGhgisvuAaPpOTeU\\-:([*x ') });
  fc.assert(
    fc.property(fc.oneof(letters, text), text, instant, zone, (source, value, time, name) => {
      let format: ReturnType<typeof compileDateFormat>;
      try {
        format = compileDateFormat(source);
      } catch (error) {
        return error instanceof SyntaxError;
      }
      return [value, format.format(time, name)].every((input) => Number.isInteger(format.parse(input, name) ?? 0));
    }),
  );
});

test('what a format prints, it reads back', () => {
  const day = fc.constantFrom('Y-m-d', 'Ymd', 'j/n/y', 'l, F jS Y', 'D d M Y');
  const time = fc.constantFrom('', ' H:i', '\\TH:i:s.v', ' g:i:s.u a', ' h A', ' G:i P', ' H:ip', ' H:i O', ' H:i e');
  fc.assert(
    fc.property(day, time, instant, zone, (dayLetters, timeLetters, value, name) => {
      const { format, parse } = compileDateFormat(dayLetters + timeLetters);
      const printed = format(value, name);
      expect(format(parse(printed, name) ?? NaN, name)).toBe(printed);
    }),
  );
});
