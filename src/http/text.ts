import { decodeWhole } from '../values/decode';
import { malformed, unsupportedCharset } from './answers';

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

function decoderFor(charset: string): TextDecoder {
  try {
    // Replacing bad bytes would store text that nobody sent.
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw unsupportedCharset();
  }
}

function decode(bytes: Uint8Array, decoder: TextDecoder): string {
  try {
    return decodeWhole(decoder, bytes);
  } catch {
    throw malformed();
  }
}

/** A body as text. A byte-order mark goes before the declared charset. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  return decode(bytes.subarray(marked?.[1].length), decoderFor(marked?.[0] ?? charset));
}

/** Reads a URL-encoded form. `URLSearchParams` alone knows only UTF-8, and passes over bad bytes. */
export function decodeForm(text: string, charset: string): URLSearchParams {
  const decoder = decoderFor(charset);
  const bytesOf = (escapes: string): Uint8Array =>
    Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
  const recode = (escapes: string): string => encodeURIComponent(decode(bytesOf(escapes), decoder));
  return new URLSearchParams(text.replace(/%[89a-f][\da-f](?:%[\da-f]{2})*/gi, recode));
}
