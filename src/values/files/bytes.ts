import { heldBytesOf } from './held';

/** How much is read to look at one place in a file. */
export const WINDOW = 64 * 1024;
const STREAMED_LENGTH = 64 * WINDOW;
const MAX_ARGUMENTS = 8192;
/** That of UTF-8, as byte text. */
export const BYTE_ORDER_MARK = 'ï»¿';

/** The files of jsdom and React Native can be read only with a `FileReader`. */
export function readWhole(blob: Blob): Promise<ArrayBuffer> {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

/** Up to `length` bytes: fewer where the file ends. They may be a view of more, and must not be changed. */
export async function readBytes(file: Blob, start: number, length = WINDOW): Promise<Uint8Array> {
  if (start >= file.size) return new Uint8Array();
  const held = heldBytesOf(file);
  if (held) return held.subarray(start, start + length);
  return new Uint8Array(await readWhole(file.slice(start, Math.min(start + length, file.size))));
}

/** The rest of a file, piece by piece. The stream of a whole file may give it all at once, so slices are streamed. */
export async function* readPieces(file: Blob, from = 0): AsyncGenerator<Uint8Array> {
  const held = heldBytesOf(file);
  if (held) {
    for (let start = from; start < held.length; start += WINDOW) yield held.subarray(start, start + WINDOW);
    return;
  }
  for (let start = from; start < file.size; start += STREAMED_LENGTH) {
    const slice = file.slice(start, start + STREAMED_LENGTH);
    if (!slice.stream) {
      yield new Uint8Array(await readWhole(slice));
      continue;
    }
    const reader = slice.stream().getReader();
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

/** For a loop over many small records, where a view for each would cost more than the rest. Missing bytes are 0. */
export function uint32At(bytes: Uint8Array, at: number, isLittleEndian = false): number {
  let number = 0;
  for (let byte = 0; byte < 4; byte++) number = (number << 8) | (bytes[at + (isLittleEndian ? 3 - byte : byte)] ?? 0);
  return number >>> 0;
}

/** Whether the bytes at a place are those of a byte text. */
export function spells(bytes: Uint8Array, at: number, text: string): boolean {
  for (let letter = 0; letter < text.length; letter++) if (bytes[at + letter] !== text.charCodeAt(letter)) return false;
  return true;
}

export async function readView(file: Blob, start: number, length: number): Promise<DataView> {
  return viewOf(await readBytes(file, start, length));
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += MAX_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + MAX_ARGUMENTS));
  }
  return text;
}

/** One character for each byte, and ASCII as itself. Not every runtime has a `TextDecoder` for this, or for UTF-16. */
export function toByteText(bytes: Uint8Array): string {
  return fromCodeUnits(bytes);
}

/** One code unit for each two bytes, valid or not. */
export function toUtf16Text(view: DataView, isLittleEndian: boolean): string {
  const units = new Uint16Array(view.byteLength >> 1);
  for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, isLittleEndian);
  return fromCodeUnits(units);
}

/** The byte order of UTF-16, from its mark or from a first character that is ASCII. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}
