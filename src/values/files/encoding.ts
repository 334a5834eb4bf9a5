/** Whether bytes are valid. With `stream`, they may end inside a character, which the next call must complete. */
export type EncodingCheck = (bytes?: Uint8Array, stream?: boolean) => boolean;

type Codecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** jsdom runs on Node, and only hides these. */
function codec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  const found = globalThis[name] ?? (globalThis.process?.getBuiltinModule?.('util') as Codecs | undefined)?.[name];
  if (!found) throw new SyntaxError(`This runtime has no ${name}, so only strings can be checked, as utf-8 or ascii.`);
  return found as Codecs[Name];
}

const isAsciiText = (text: string): boolean => !/[\x80-\uffff]/.test(text);

export function encodingCheck(name: string): EncodingCheck {
  const Decoder = codec('TextDecoder');
  let decoder: TextDecoder;
  try {
    decoder = new Decoder(name, { fatal: true });
  } catch {
    throw new SyntaxError(`"${name}" is not an encoding. Write one such as utf-8, ascii or shift_jis.`);
  }
  // The platform takes this name for windows-1252, in which every byte is valid.
  const isAscii = /ascii/i.test(name);
  return (bytes, stream) => {
    try {
      const text = decoder.decode(bytes, { stream });
      return !isAscii || isAsciiText(text);
    } catch {
      return false;
    }
  };
}

/** Whether the UTF-8 bytes of a text are valid in an encoding. The two usual encodings need no bytes to tell. */
export function textEncodingCheck(name: string): (text: string) => boolean {
  // Half a surrogate pair has no bytes in any encoding.
  const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);
  if (/^utf-?8$/i.test(name)) return isWellFormed;
  if (/^(?:us-)?ascii$/i.test(name)) return isAsciiText;
  const isValid = encodingCheck(name);
  const encoder = new (codec('TextEncoder'))();
  return (text) => isWellFormed(text) && isValid(encoder.encode(text));
}
