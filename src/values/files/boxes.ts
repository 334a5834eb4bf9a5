import { spells, toByteText, uint32At } from './bytes';

/** MP4 and HEIF files are trees of boxes, each with a length and a type of four letters. */
export interface Box {
  readonly type: string;
  /** With its header. It is infinite for a box that runs to the end of the file. */
  readonly length: number;
  /** As much of the content as was read. */
  readonly content: Uint8Array;
}

const HEADER_LENGTH = 8;
const MAX_BOXES = 4096;
const NO_BYTES = new Uint8Array();

/** The boxes that follow one another in `bytes`: all of them, or the first `count` of one type. */
export function boxesIn(bytes: Uint8Array, wanted = '', count = MAX_BOXES): Box[] {
  const boxes: Box[] = [];
  for (let at = 0, seen = 0; at + HEADER_LENGTH <= bytes.length && seen < MAX_BOXES && boxes.length < count; seen++) {
    const shortLength = uint32At(bytes, at);
    // A length of 1 says that the real one follows the type, in 64 bits.
    const headerLength = shortLength === 1 ? 2 * HEADER_LENGTH : HEADER_LENGTH;
    if (at + headerLength > bytes.length) break;
    const length =
      shortLength === 1 ? uint32At(bytes, at + 8) * 2 ** 32 + uint32At(bytes, at + 12) : shortLength || Infinity;
    if (length < headerLength) break;
    if (spells(bytes, at + 4, wanted)) {
      const type = wanted || toByteText(bytes.subarray(at + 4, at + HEADER_LENGTH));
      boxes.push({ type, length, content: bytes.subarray(at + headerLength, at + length) });
    }
    at += length;
  }
  return boxes;
}

/** The content of the first box at a path of types, or no bytes if there is none. */
export function contentAt(bytes: Uint8Array, ...path: string[]): Uint8Array {
  return path.reduce((parent, wanted) => boxesIn(parent, wanted, 1)[0]?.content ?? NO_BYTES, bytes);
}
