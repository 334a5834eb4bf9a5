import { boxesIn, contentAt } from './boxes';
import { readBytes, spells, viewOf, WINDOW } from './bytes';

/** Whether a file has tracks of each kind. Subtitles and chapters count for neither. */
interface Tracks {
  readonly hasSound: boolean;
  readonly hasPicture: boolean;
}

const LONGEST_BOX_HEADER = 16;
const MAX_TOP_BOXES = 64;
/** Enough for the index of several hours of sound. */
const MAX_MOVIE_LENGTH = 64 * WINDOW;

const MATROSKA = { start: 0x1a45dfa3, segment: 0x18538067, tracks: 0x1654ae6b, track: 0xae, trackType: 0x83 };
const MATROSKA_TRACK_TYPES = { picture: 1, sound: 2 };

/** The box that lists the tracks, which a recorder writes after their data. */
async function readMovieBox(file: Blob): Promise<Uint8Array | undefined> {
  for (let at = 0, count = 0; count < MAX_TOP_BOXES; count++) {
    const [box] = boxesIn(await readBytes(file, at, LONGEST_BOX_HEADER));
    if (!box) break;
    if (box.type === 'moov') {
      const length = Math.min(box.length, file.size - at);
      return length > MAX_MOVIE_LENGTH ? undefined : contentAt(await readBytes(file, at, length), 'moov');
    }
    at += box.length;
  }
  return undefined;
}

async function mp4TracksOf(file: Blob): Promise<Tracks> {
  const tracks = boxesIn((await readMovieBox(file)) ?? new Uint8Array(), 'trak');
  const handlers = tracks.map(({ content }) => contentAt(content, 'mdia', 'hdlr'));
  const has = (kind: string): boolean => handlers.some((handler) => spells(handler, 8, kind));
  return { hasSound: has('soun'), hasPicture: has('vide') };
}

/** The content of each Matroska element with this id, as far as it was read. */
function elementsIn(bytes: Uint8Array, wanted: number): Uint8Array[] {
  let at = 0;
  // The zero bits that lead a number say how many more bytes it has. An id keeps the bit after them, a length not.
  const readNumber = (isId: boolean): number => {
    const first = bytes[at] ?? 0;
    const length = Math.clz32(first) - 23;
    const end = Math.min(at + length, bytes.length);
    let number = isId ? first : first & (0xff >> length);
    for (let next = at + 1; next < end; next++) number = number * 256 + (bytes[next] as number);
    at += length;
    return number;
  };
  const found: Uint8Array[] = [];
  while (at < bytes.length) {
    const id = readNumber(true);
    const length = readNumber(false);
    // A live recording does not know the length of its segment, which is the rest of the file.
    const end = id === MATROSKA.segment ? bytes.length : at + length;
    if (id === wanted) found.push(bytes.subarray(at, end));
    at = end;
  }
  return found;
}

function matroskaTracksOf(head: Uint8Array): Tracks {
  const path = [MATROSKA.segment, MATROSKA.tracks, MATROSKA.track, MATROSKA.trackType];
  const kinds = path
    .reduce((parents, id) => parents.flatMap((parent) => elementsIn(parent, id)), [head])
    .map((type) => type.at(-1));
  return {
    hasSound: kinds.includes(MATROSKA_TRACK_TYPES.sound),
    hasPicture: kinds.includes(MATROSKA_TRACK_TYPES.picture),
  };
}

/** Whether an MP4, 3GP, WebM or Matroska file holds sound and no picture. Its signature is the same either way. */
export async function isSoundOnly(file: Blob, head: Uint8Array): Promise<boolean> {
  const isMatroska = viewOf(head).getUint32(0) === MATROSKA.start;
  const { hasSound, hasPicture } = isMatroska ? matroskaTracksOf(head) : await mp4TracksOf(file);
  return hasSound && !hasPicture;
}
