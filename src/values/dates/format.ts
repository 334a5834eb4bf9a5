import { digitsAt, HOUR, MINUTE, SECOND, startOfDay, unlessNaN } from './calendar';
import { checkFormat } from './format-check';
import { LETTERS, printLetters } from './letters';
import { offsetAt, toInstant, writtenOffsetAt } from './offsets';
import { dayOf, MAX_LENGTH, type Pieces, timeOf } from './scan';

export interface DateFormat {
  /** The instant, if the text is exactly what the format would print. Missing parts come from 1970-01-01 00:00:00. */
  parse(text: string, zone: string): number | undefined;
  format(instant: number, zone: string): string;
}

/** Reads a format in PHP's letters. Throws a `SyntaxError` for any other. */
export function compileDateFormat(format: string): DateFormat {
  checkFormat(format);
  // An escaped letter keeps its backslash, so that it is not found among the letters.
  const tokens: string[] = format.match(/\\?./gs) ?? [];
  const letters = tokens.flatMap((token) => (LETTERS[token] ? [LETTERS[token]] : []));
  const source = tokens.map((token) =>
    LETTERS[token] ? `(${LETTERS[token][0]})` : token.slice(-1).replace(/\W/, '\\$&'),
  );
  const pattern = new RegExp(`^${source.join('')}$`);
  const readFixed = fixedWidthReader(tokens);

  function print(instant: number, offset: number, zone: string, fraction?: string): string {
    const printed = printLetters(instant, offset, zone, fraction);
    return tokens.map((token) => printed[token] ?? token.slice(-1)).join('');
  }

  function read(text: string, defaultZone: string): number {
    const match = text.length <= format.length + MAX_LENGTH && pattern.exec(text);
    if (!match) return NaN;
    const pieces: Pieces & { U?: string } = {};
    letters.forEach(([, piece], index) => {
      if (piece) pieces[piece] = match[index + 1];
    });
    const { U, e, f } = pieces;
    const zone = e ?? (U ? '+00:00' : defaultZone);
    const offsetOf = e || U ? writtenOffsetAt : offsetAt;
    const wall = dayOf(pieces, 1970, 1) + timeOf(pieces);
    const instant = U ? +U * SECOND + timeOf({ f }) : toInstant(wall, zone, offsetOf);
    return print(instant, offsetOf(instant, zone), zone, f) === text ? instant : NaN;
  }

  return {
    parse(text, zone) {
      if (readFixed && zone === 'UTC') return pattern.test(text) ? unlessNaN(readFixed(text)) : undefined;
      return unlessNaN(read(text, zone));
    },
    format: (instant, zone) => print(instant, offsetAt(instant, zone), zone),
  };
}

/** For a format such as `Y-m-d H:i`, whose numbers stand at known places and need only a check of their range. */
function fixedWidthReader(tokens: string[]): ((text: string) => number) | undefined {
  const places: Record<string, number> = {};
  let place = 0;
  for (const token of tokens) {
    if (LETTERS[token]) {
      if (token in places || !'YmdHisv'.includes(token)) return undefined;
      places[token] = place;
    }
    place += LETTERS[token] ? ({ Y: 4, v: 3 }[token] ?? 2) : 1;
  }
  const { Y, m, d, H, i, s, v } = places;
  return (text) => {
    const hour = numberAt(text, H, 2, 0);
    const minute = numberAt(text, i, 2, 0);
    const second = numberAt(text, s, 2, 0);
    if (hour > 23 || minute > 59 || second > 59) return NaN;
    const day = startOfDay(numberAt(text, Y, 4, 1970), numberAt(text, m, 2, 1), numberAt(text, d, 2, 1));
    return day + hour * HOUR + minute * MINUTE + second * SECOND + numberAt(text, v, 3, 0);
  };
}

function numberAt(text: string, place: number | undefined, width: number, fallback: number): number {
  return place === undefined ? fallback : digitsAt(text, place, width);
}
