import { decodeWhole } from '../values/decode';
import { malformed, unsupportedCharset } from './answers';

const UTF_8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const LENIENT_UTF_8 = new TextDecoder();
const SLICE = 65_536;

const isUtf8 = (charset: string): boolean => /^utf-?8$/i.test(charset);

/** Replacing bad bytes would store text that nobody sent, so this decoder throws for them. */
export function decoderFor(charset: string): TextDecoder {
  if (isUtf8(charset)) return UTF_8;
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw unsupportedCharset();
  }
}

/** Streaming is slower, and would leave a decoder that all requests share in the middle of a bad character. */
export const decode = (bytes: Uint8Array, decoder: TextDecoder): string =>
  decoder === UTF_8 ? decoder.decode(bytes) : decodeWhole(decoder, bytes);

/** A decoder does not say where it failed, so this finds the shortest start of the bytes on which it does. */
function findBadByte(bytes: Uint8Array, charset: string): number {
  let good = 0;
  let bad = bytes.length;
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    try {
      new TextDecoder(charset, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return bad;
}

/** The charset that a byte-order mark names, and the length of the mark. */
function readMark([first, second, third]: Uint8Array): [string, number] | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return ['utf-8', 3];
  if (first === 0xff && second === 0xfe) return ['utf-16le', 2];
  return first === 0xfe && second === 0xff ? ['utf-16be', 2] : undefined;
}

/** A body as text. A byte-order mark goes before the declared charset. */
export function decodeText(bytes: Uint8Array, declared: string): string {
  const [charset, start] = readMark(bytes) ?? [declared, 0];
  const decoder = decoderFor(charset);
  try {
    return decode(bytes.subarray(start), decoder);
  } catch {
    throw malformed(decoder.encoding.toUpperCase(), `it goes wrong at byte ${findBadByte(bytes, charset)}`);
  }
}

/** A multipart field, as other servers read one: bad bytes are replaced, and an unknown charset is UTF-8. */
export function decodeLeniently(bytes: Uint8Array, charset: string | undefined): string {
  if (charset === undefined || isUtf8(charset)) return LENIENT_UTF_8.decode(bytes);
  try {
    const decoder = new TextDecoder(charset);
    let text = '';
    // In one go, Node takes several times the memory of the text.
    for (let at = 0; at < bytes.length; at += SLICE)
      text += decoder.decode(bytes.subarray(at, at + SLICE), { stream: true });
    return text + decoder.decode();
  } catch {
    return LENIENT_UTF_8.decode(bytes);
  }
}
