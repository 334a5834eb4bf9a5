import { type Box, boxesIn, contentAt } from './boxes';
import { viewOf } from './bytes';

/** Many boxes begin with a version in one byte and flags in three. */
const VERSION_LENGTH = 4;

/** A cursor over big-endian numbers of any width. Reading past the end throws a `RangeError`. */
function numbersIn(bytes: Uint8Array): (length: number) => number {
  const view = viewOf(bytes);
  let at = 0;
  return (length) => {
    let number = 0;
    for (const end = at + length; at < end; at++) number = number * 256 + view.getUint8(at);
    return number;
  };
}

/** The properties of all pictures are in one list, and a table gives each picture's places in it. */
function propertiesOf(item: number, meta: Uint8Array): Box[] {
  const properties = boxesIn(contentAt(meta, 'iprp', 'ipco'));
  const read = numbersIn(contentAt(meta, 'iprp', 'ipma'));
  const idLength = read(1) === 0 ? 2 : 4;
  const [placeLength, placeMask] = read(3) & 1 ? [2, 0x7fff] : [1, 0x7f];
  for (let entries = read(4); entries > 0; entries--) {
    const id = read(idLength);
    const count = read(1);
    if (id !== item) read(count * placeLength);
    else return Array.from({ length: count }, () => properties[(read(placeLength) & placeMask) - 1] ?? []).flat();
  }
  return [];
}

/**
 * The size of the primary picture of a HEIC or AVIF file, after its crop, or `undefined` if it names none.
 * `image-meta` gives the largest picture, which may be a padded tile or another photo.
 */
export function measureHeif(header: Uint8Array): { width: number; height: number } | undefined {
  const meta = contentAt(header, 'meta').subarray(VERSION_LENGTH);
  const primary = contentAt(meta, 'pitm');
  if (primary.length === 0) return undefined;
  const properties = propertiesOf(numbersIn(primary.subarray(VERSION_LENGTH))(primary[0] === 0 ? 2 : 4), meta);
  const [crop, size] = ['clap', 'ispe'].map((wanted) => properties.find(({ type }) => type === wanted)?.content);
  if (!size) return undefined;
  const read = numbersIn(crop ?? size.subarray(VERSION_LENGTH));
  // A crop gives each side as a fraction.
  const side = (): number => (crop ? Math.round(read(4) / (read(4) || Number.NaN)) : read(4));
  return { width: side(), height: side() };
}
