import { digitsAt, HOUR, MINUTE, SECOND, startOfDay, unlessNaN } from './calendar';
import { toInstant, writtenOffsetAt } from './offsets';
import { dayOf, MAX_LENGTH, scan, timeOf } from './scan';

/** The commonest shapes, whose numbers stand at known places and need no scan. */
const ISO = /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-][01]\d:[0-5]\d)?)?$/;

/** The instant of a text that names a real calendar day. `zone` applies where the text gives none. */
export function parseDate(text: string, zone: string): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  return unlessNaN(ISO.test(text) ? readIso(text, zone) : readWritten(text, zone));
}

function readIso(text: string, zone: string): number {
  const { length } = text;
  // The calendar has no year 0.
  let wall = startOfDay(digitsAt(text, 0, 4) || NaN, digitsAt(text, 5, 2), digitsAt(text, 8, 2));
  if (length > 10) {
    wall += clockAt(text, 11);
    if (text[16] === ':') wall += digitsAt(text, 17, 2) * SECOND;
    if (text[19] === '.') {
      for (let index = 20, unit = 100; unit >= 1 && text.charCodeAt(index) >> 4 === 3; unit /= 10) {
        wall += digitsAt(text, index++, 1) * unit;
      }
    }
    if (text[length - 1] === 'Z') return wall;
    if (text[length - 6] === '+') return wall - clockAt(text, length - 5);
    if (text[length - 6] === '-') return wall + clockAt(text, length - 5);
  }
  return toInstant(wall, zone);
}

function clockAt(text: string, start: number): number {
  return digitsAt(text, start, 2) * HOUR + digitsAt(text, start + 3, 2) * MINUTE;
}

function readWritten(text: string, zone: string): number {
  const pieces = scan(text.toLowerCase());
  if (!pieces || pieces.Y === '0000') return NaN;
  const wall = dayOf(pieces, NaN, NaN) + timeOf(pieces);
  return pieces.e ? toInstant(wall, pieces.e, writtenOffsetAt) : toInstant(wall, zone);
}
