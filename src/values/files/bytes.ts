/** How much is read to look at one place in a file. */
export const WINDOW = 64 * 1024;
const STREAMED_LENGTH = 64 * WINDOW;

/** Up to `length` bytes: fewer where the file ends. */
export async function readBytes(file: Blob, start: number, length = WINDOW): Promise<Uint8Array> {
  if (start >= file.size) return new Uint8Array();
  return new Uint8Array(await file.slice(start, Math.min(start + length, file.size)).arrayBuffer());
}

/** The rest of a file, piece by piece. The stream of a whole file may give it all at once, so slices are streamed. */
export async function* readPieces(file: Blob, from = 0): AsyncGenerator<Uint8Array> {
  for (let start = from; start < file.size; start += STREAMED_LENGTH) {
    const reader = file
      .slice(start, start + STREAMED_LENGTH)
      .stream()
      .getReader();
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
    } finally {
      // Node closes the file when a stream ends, but not when it is cancelled.
      while (!(await reader.read()).done);
    }
  }
}

/** For numbers in a header. Reading past its end throws a `RangeError`. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export async function readView(file: Blob, start: number, length: number): Promise<DataView> {
  return viewOf(await readBytes(file, start, length));
}

/** One character for each byte, and ASCII as itself. */
export function toByteText(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes);
}

/** The byte order of UTF-16, from its mark or from a first character that is ASCII. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}
