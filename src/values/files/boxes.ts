import { toByteText, viewOf } from './bytes';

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

/** The boxes that follow one another in `bytes`. */
export function boxesIn(bytes: Uint8Array): Box[] {
  const view = viewOf(bytes);
  const boxes: Box[] = [];
  for (let at = 0; at + HEADER_LENGTH <= bytes.length && boxes.length < MAX_BOXES; ) {
    const shortLength = view.getUint32(at);
    // A length of 1 says that the real one follows the type, in 64 bits.
    const headerLength = shortLength === 1 ? 2 * HEADER_LENGTH : HEADER_LENGTH;
    if (at + headerLength > bytes.length) break;
    const length = shortLength === 1 ? Number(view.getBigUint64(at + HEADER_LENGTH)) : shortLength || Infinity;
    if (length < headerLength) break;
    const type = toByteText(bytes.subarray(at + 4, at + HEADER_LENGTH));
    boxes.push({ type, length, content: bytes.subarray(at + headerLength, at + length) });
    at += length;
  }
  return boxes;
}

/** The content of the first box at a path of types, or no bytes if there is none. */
export function contentAt(bytes: Uint8Array, ...path: string[]): Uint8Array {
  return path.reduce(
    (parent, wanted) => boxesIn(parent).find(({ type }) => type === wanted)?.content ?? new Uint8Array(),
    bytes,
  );
}
