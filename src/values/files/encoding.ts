/** Whether bytes are valid. With `stream`, they may end inside a character, which the next call must complete. */
export type EncodingCheck = (bytes?: Uint8Array, stream?: boolean) => boolean;

export function encodingCheck(name: string): EncodingCheck {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(name, { fatal: true });
  } catch {
    throw new SyntaxError(`"${name}" is not an encoding. Write one such as utf-8, ascii or shift_jis.`);
  }
  // The platform takes this name for windows-1252, in which every byte is valid.
  const isAscii = /ascii/i.test(name);
  return (bytes, stream) => {
    try {
      const text = decoder.decode(bytes, { stream });
      return !isAscii || !/[\x80-\uffff]/.test(text);
    } catch {
      return false;
    }
  };
}
