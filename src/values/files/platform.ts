// The build gives these to file-type and image-meta in place of the globals, which jsdom and React Native lack.
import { toByteText } from './bytes';

/** The libraries look only for ASCII names and tags, so one byte for each character serves them. */
class ByteEncoder {
  encode(text: string): Uint8Array {
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  }
}

class ByteDecoder {
  decode(bytes: Uint8Array): string {
    return toByteText(bytes);
  }
}

/** jsdom runs on Node, and only hides its streams. */
const streams =
  typeof globalThis.DecompressionStream === 'function'
    ? undefined
    : globalThis.process?.getBuiltinModule?.('stream/web');

export const TextEncoder = globalThis.TextEncoder ?? ByteEncoder;
export const TextDecoder = globalThis.TextDecoder ?? ByteDecoder;
export const { DecompressionStream, ReadableStream, ReadableStreamDefaultReader } = streams ?? globalThis;
