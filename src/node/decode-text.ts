import { LanguageError } from '../errors';
import { utf16Of } from '../values/files/bytes';

/** The line of the first byte that is not valid. */
function findBadLine(bytes: Uint8Array, encoding: string): number {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let line = 1;
  try {
    for (const byte of bytes) if (decoder.decode(Uint8Array.of(byte), { stream: true }) === '\n') line++;
  } catch {
    // The count stops at the bad byte.
  }
  return line;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. A code page cannot be told from its bytes, so it throws. */
export function decodeText(bytes: Uint8Array, origin: string): string {
  const encoding = utf16Of(bytes) ?? 'utf-8';
  const invalid = (line: number, cause?: unknown): LanguageError =>
    new LanguageError(`${origin}: line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`, {
      cause,
    });
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw invalid(findBadLine(bytes, encoding), cause);
  }
  // UTF-32 and binary data can decode without an error, but not without a NUL.
  const nul = text.indexOf('\0');
  if (nul >= 0) throw invalid(text.slice(0, nul).split('\n').length);
  return text;
}
