import { malformed, unsupportedCharset } from './answers';

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

function decode(bytes: Uint8Array, charset: string): string {
  let decoder: TextDecoder;
  try {
    // Replacing bad bytes would store text that nobody sent.
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw unsupportedCharset();
  }
  try {
    return decoder.decode(bytes);
  } catch {
    throw malformed();
  }
}

/** A body as text. A byte-order mark goes before the declared charset. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  return marked ? decode(bytes.subarray(marked[1].length), marked[0]) : decode(bytes, charset);
}

/** Reads a URL-encoded form. `URLSearchParams` alone knows only UTF-8, and passes over bad bytes. */
export function decodeForm(text: string, charset: string): URLSearchParams {
  const bytesOf = (escapes: string): Uint8Array =>
    Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
  const recode = (escapes: string): string => encodeURIComponent(decode(bytesOf(escapes), charset));
  return new URLSearchParams(text.replace(/%[89a-f][\da-f](?:%[\da-f]{2})*/gi, recode));
}
