// Each read of a `Blob` takes a stream and two copies. So while a request is validated, its uploads keep the bytes that
// they were made from.

/** Registered, so that both module formats know it. */
const HELD = Symbol.for('rulepipe.heldBytes');

type Holder = Blob & { [HELD]?: Uint8Array };

/** A `File` that is read from `bytes` until it is released. They must not change until then. */
export function fileHolding(bytes: Uint8Array<ArrayBuffer>, name: string, type = ''): File {
  // A plain view, since the `slice` of a `Buffer` makes no copy.
  const value = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return Object.defineProperty(new File([bytes], name, { type }), HELD, { value, configurable: true });
}

export const heldBytesOf = (file: Holder): Uint8Array | undefined => file[HELD];

/** The bytes are a view of the whole body, which one small file must not keep in memory. */
export function releaseBytes(file: Holder): void {
  Reflect.deleteProperty(file, HELD);
}
