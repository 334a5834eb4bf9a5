/** Decodes all the bytes. Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign. */
export function decodeWhole(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
