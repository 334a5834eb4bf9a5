import { duration, validInstant } from './calendar';
import { digitsAt, type Places, readFixedWidth } from './fixed-width';
import { toInstant } from './offsets';
import { dayOf, scan, timeOf } from './scan';

/** The commonest shapes, which need no scan. The calendar has no year 0. */
const ISO = /^(?!0000)\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{3,9})?)?(?:Z|[+-][01]\d:[0-5]\d)?)?$/;
const ISO_PLACES: Places = [0, 5, 8, 11, 14, 17, 20];

/** The instant of a text that names a real calendar day. `zone` applies where the text gives none. */
export function parseDate(text: string, zone: string): number | undefined {
  // The scan also knows 24:00 and second 60, which the quick reading refuses.
  return (ISO.test(text) ? validInstant(readIso(text, zone)) : undefined) ?? validInstant(readWritten(text, zone));
}

function readIso(text: string, zone: string): number {
  const { length } = text;
  const hasOffset = length > 21 && text[length - 3] === ':';
  const wall = readFixedWidth(text, ISO_PLACES, hasOffset ? length - 6 : length);
  if (!hasOffset) return text[length - 1] === 'Z' ? wall : toInstant(wall, zone);
  const offset = duration(digitsAt(text, length - 5, 2), digitsAt(text, length - 2, 2), 0);
  return text[length - 6] === '-' ? wall + offset : wall - offset;
}

function readWritten(text: string, zone: string): number {
  const pieces = scan(text);
  return pieces && pieces.Y !== '0000' ? toInstant(dayOf(pieces, NaN, NaN) + timeOf(pieces), pieces.e ?? zone) : NaN;
}
