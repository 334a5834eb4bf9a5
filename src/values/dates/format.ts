import { validInstant } from './calendar';
import { type Places, readFixedWidth } from './fixed-width';
import { checkFormat } from './format-check';
import { LETTERS, PRINTERS } from './letters';
import { offsetAt, toInstant } from './offsets';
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
  const names = tokens.flatMap((token) => LETTERS[token]?.[0] ?? []);
  const source = tokens.map((token) =>
    LETTERS[token] ? `(${LETTERS[token][1]})` : token.slice(-1).replace(/\W/, '\\$&'),
  );
  const pattern = new RegExp(`^${source.join('')}$`);
  const places = fixedPlaces(format);
  const printers = tokens.map((token) => PRINTERS[token] ?? (() => token.slice(-1)));

  function print(instant: number, zone: string, fraction?: string): string {
    const offset = offsetAt(instant, zone);
    const time = { wall: new Date(instant + offset), instant, offset, zone, fraction };
    let text = '';
    for (const printer of printers) text += printer(time);
    return text;
  }

  function read(text: string, defaultZone: string): number {
    const match = pattern.exec(text) as string[];
    const pieces: Record<string, string | undefined> & Pieces = {};
    for (let at = 0; at < names.length; at++) pieces[names[at] as string] = match[at + 1];
    const { U, e, v } = pieces;
    const zone = e ?? (U ? '+00:00' : defaultZone);
    const instant = U ? +U * 1000 + timeOf({ v }) : toInstant(dayOf(pieces, 1970, 1) + timeOf(pieces), zone);
    return print(instant, zone, v) === text ? instant : NaN;
  }

  return {
    parse(text, zone) {
      if (text.length > MAX_LENGTH || !pattern.test(text)) return undefined;
      return validInstant(places && zone === 'UTC' ? readFixedWidth(text, places, text.length) : read(text, zone));
    },
    format: (instant, zone) => print(instant, zone),
  };
}

/** The places of the numbers in a format such as `Y-m-d H:i`, whose text need not be printed again to be checked. */
function fixedPlaces(format: string): Places | undefined {
  const layout = format.replace(/\\./gs, ' ');
  if (/(?![YmdHisv])[A-Za-z]|([A-Za-z]).*\1/s.test(layout)) return undefined;
  // Each letter is padded to the width of its number.
  const widened = layout.replace(/[a-z]/gi, '$& ').replace('Y', 'Y  ').replace('v', 'v ');
  return [...'YmdHisv'].map((letter) => widened.indexOf(letter)) as Places;
}
