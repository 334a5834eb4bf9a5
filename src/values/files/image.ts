import { imageMeta } from 'image-meta';
import { readBytes, readPieces, readView, spells, viewOf, WINDOW } from './bytes';
import { measureHeif } from './heif';

export interface Pixels {
  readonly width: number;
  readonly height: number;
}

const HEADER_LENGTH = 4 * WINDOW;
const MAX_JPEG_SEGMENTS = 1024;
const JPEG_WINDOW = 4096;
const PNG_HEADER_LENGTH = 64;
const TAIL_LENGTH = 64;
const SEARCH_LENGTH = 256 * WINDOW;
const HEIF_FORMATS = ['heic', 'avif'];
const PNG_END = [0x49, 0x45, 0x4e, 0x44, 0xae, 0x42, 0x60, 0x82];

const END_MARKERS: Readonly<Record<string, readonly number[]>> = {
  png: PNG_END,
  apng: PNG_END,
  jpg: [0xff, 0xd9],
  gif: [0, 0x3b],
};

/** Steps over metadata and tables, which can run to megabytes and hold a thumbnail with a size of its own. */
async function findJpegFrame(file: Blob, head: Uint8Array): Promise<number> {
  let [from, window] = [0, viewOf(head)];
  let at = 2;
  for (let segments = 0; segments < MAX_JPEG_SEGMENTS; segments++) {
    if (at + 4 > from + window.byteLength) [from, window] = [at, await readView(file, at, JPEG_WINDOW)];
    const marker = window.getUint16(at - from);
    if (marker === 0xffff) at++;
    else if (marker >= 0xffdb || marker === 0xffc4) at += 2 + window.getUint16(at - from + 2);
    else break;
  }
  return at;
}

/** Most writers put the directory after the pixels. This gives the header of a file that has it first. */
async function readTiffHeader(file: Blob, head: Uint8Array): Promise<Uint8Array> {
  const isLittleEndian = head[0] === 0x49;
  const isBigTiff = viewOf(head).getUint16(2, isLittleEndian) === 43;
  if (isBigTiff) return head;
  const start = head.slice(0, 8);
  const directory = await readBytes(file, viewOf(start).getUint32(4, isLittleEndian));
  viewOf(start).setUint32(4, start.length, isLittleEndian);
  return concat(start, directory);
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** No marker has a byte twice, so one look in each stretch of its length tells whether it can be there. */
function holds(bytes: Uint8Array, marker: readonly number[]): boolean {
  const places = new Int8Array(256).fill(-1);
  for (const [place, byte] of marker.entries()) places[byte] = place;
  for (let at = marker.length - 1; at < bytes.length; at += marker.length) {
    const place = places[bytes[at] as number] as number;
    let matched = place < 0 ? -1 : 0;
    while (matched >= 0 && matched < marker.length)
      matched = bytes[at - place + matched] === marker[matched] ? matched + 1 : -1;
    if (matched >= 0) return true;
  }
  return false;
}

/** The marker is nearly always last, but phones put video after a photo. A file too long to search is trusted. */
async function mayHaveMarker(file: Blob, from: number, marker: readonly number[]): Promise<boolean> {
  if (file.size > SEARCH_LENGTH) return true;
  if (holds(await readBytes(file, Math.max(from, file.size - TAIL_LENGTH)), marker)) return true;
  let tail: Uint8Array = new Uint8Array();
  for await (const piece of readPieces(file, from)) {
    const seam = concat(tail, piece.subarray(0, marker.length));
    if (holds(seam, marker) || holds(piece, marker)) return true;
    tail = (piece.length > marker.length ? piece : seam).slice(-marker.length);
  }
  return false;
}

async function isWhole(file: Blob, format: string, head: Uint8Array, frame: number): Promise<boolean> {
  if (format === 'bmp') return viewOf(head).getUint32(2, true) <= file.size;
  if (format === 'webp') return viewOf(head).getUint32(4, true) + 8 <= file.size;
  const marker = END_MARKERS[format];
  return !marker || mayHaveMarker(file, frame, marker);
}

async function readHeader(file: Blob, format: string, head: Uint8Array, frame: number): Promise<Uint8Array> {
  if (format === 'jpg') return concat(head.subarray(0, 2), await readBytes(file, frame));
  // `image-meta` would look through all the chunks for an animation.
  if (spells(head, 0, '\x89PNG')) return head.subarray(0, PNG_HEADER_LENGTH);
  if (format === 'tif') return readTiffHeader(file, head);
  return file.size > head.length ? readBytes(file, 0, HEADER_LENGTH) : head;
}

/** The size as stored, before any EXIF rotation. An image that is cut short has none, and a broken header throws. */
export async function measureImage(file: Blob, format: string, head: Uint8Array): Promise<Pixels | undefined> {
  const frame = format === 'jpg' ? await findJpegFrame(file, head) : 0;
  const header = await readHeader(file, format, head, frame);
  const { width, height } = (HEIF_FORMATS.includes(format) && measureHeif(header)) || imageMeta(header);
  return width && height && (await isWhole(file, format, head, frame)) ? { width, height } : undefined;
}
