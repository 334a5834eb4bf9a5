/** A `Uint8Array` of any realm, such as a `Buffer`. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** Two lower-case digits for each byte. */
export function toHex(bytes: Uint8Array): string {
  const digit = (half: number): number => '0123456789abcdef'.charCodeAt(half);
  const digits = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, at) => {
    digits[2 * at] = digit(byte >> 4);
    digits[2 * at + 1] = digit(byte & 15);
  });
  return new TextDecoder().decode(digits);
}
