// `file-type` names an archive by the first entry that tells what it is. It takes about 10 ms to pass a thousand
// others, and 100 ms for each megabyte whose length is not stated. So that entry is found here, within its limits.
import { BYTE_ORDER_MARK, readBytes, spells, uint32At, WINDOW } from './bytes';

export const ZIP_ENTRY = 'PK\x03\x04';
const HEADER_LENGTH = 30;
const DESCRIPTOR_LENGTH = 16;
const STORED_LENGTH_AT = 18;
const FULL_LENGTH_AT = 22;
const MAX_ENTRIES = 1024;
/** For all the entries of unstated length together. */
const MAX_LENGTH = 16 * WINDOW;
/** For an entry that is inflated. A document with a longer list of its contents is known by its directory. */
const MAX_TELLING_LENGTH = 2 * WINDOW;
const DEFLATED = 8;

const TELL_BY_NAME = ['META-INF/mozilla.rsa', 'META-INF/MANIFEST.MF'];
const TELL_BY_CONTENT = ['mimetype', '[Content_Types].xml'];

/** A byte-order mark is no part of a name. */
function isOneOf(names: string[], name: Uint8Array): boolean {
  const start = spells(name, 0, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  return names.some((text) => start + text.length === name.length && spells(name, start, text));
}

/** Whether a name has `classes.dex` in it, with any digits before the dot. */
function isAndroidCode(name: Uint8Array): boolean {
  for (let at = 0, digitsAt = 0; at < name.length; at++) {
    const byte = name[at] as number;
    if (byte === 0x2e && spells(name, at, '.dex') && spells(name, digitsAt - 7, 'classes')) return true;
    if (byte < 0x30 || byte > 0x39) digitsAt = at + 1;
  }
  return false;
}

/** Gives at least `length` bytes where the file has them. Small entries share one read. */
export type Read = (start: number, length: number) => Promise<Uint8Array>;

export function readerOf(file: Blob, head: Uint8Array): Read {
  let [from, window] = [0, head];
  return async (start, length) => {
    if (start < from || Math.min(start + length, file.size) > from + window.length)
      [from, window] = [start, await readBytes(file, start, Math.max(length, WINDOW))];
    return window.subarray(start - from);
  };
}

const isDescriptor = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 0x50 && bytes[at + 1] === 0x4b && bytes[at + 2] === 7 && bytes[at + 3] === 8;

/** The place of a descriptor that states its own distance from the entry's start, or -1. */
function findDescriptor(bytes: Uint8Array, lengthBefore: number): number {
  for (let at = 0, last = bytes.length - DESCRIPTOR_LENGTH; at <= last; at++) {
    if (bytes[at + 3] === 8 && isDescriptor(bytes, at) && uint32At(bytes, at + 8, true) === lengthBefore + at)
      return at;
  }
  return -1;
}

/** A streamed entry ends at a descriptor that states its length, or with the file. */
async function measureStreamed(read: Read, start: number, maxLength: number): Promise<number> {
  for (let length = 0; length <= maxLength; ) {
    const bytes = await read(start + length, DESCRIPTOR_LENGTH);
    if (bytes.length < DESCRIPTOR_LENGTH) return length + bytes.length;
    const at = findDescriptor(bytes, length);
    if (at >= 0) return length + at;
    length += bytes.length - DESCRIPTOR_LENGTH + 1;
  }
  return Infinity;
}

/** The length that an entry states may be a lie: a kilobyte can inflate to a megabyte. */
async function inflatesTooFar(deflated: Uint8Array<ArrayBuffer>): Promise<boolean> {
  try {
    const { readable, writable } = new DecompressionStream('deflate-raw');
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    // The reader hears of a fault too. Importing `abandon` here would split it off into a file of its own.
    writer
      .write(deflated)
      .then(() => writer.close())
      .catch(() => {});
    let length = 0;
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      length += piece.value.length;
      if (length <= MAX_TELLING_LENGTH) continue;
      await reader.cancel().catch(() => {});
      return true;
    }
  } catch {
    // `file-type` has its own answers for a broken entry, and for a runtime that cannot inflate.
  }
  return false;
}

/** The entry that tells what an archive is, as an archive of its own, or `undefined` if its front has none. */
export async function findTellingEntry(read: Read): Promise<Uint8Array | undefined> {
  let searchLeft = MAX_LENGTH;
  for (let at = 0, count = 0; count < MAX_ENTRIES; count++) {
    const header = await read(at, HEADER_LENGTH);
    if (header.length < HEADER_LENGTH || !spells(header, 0, ZIP_ENTRY)) break;
    const lengths = uint32At(header, 26, true);
    const nameEnd = HEADER_LENGTH + (lengths & 0xffff);
    const start = at + nameEnd + (lengths >>> 16);
    const named = nameEnd <= header.length ? header : await read(at, nameEnd);
    const name = named.subarray(HEADER_LENGTH, nameEnd);
    if (isOneOf(TELL_BY_NAME, name) || isAndroidCode(name)) return named.subarray(0, nameEnd);

    const hasDescriptor = ((header[6] as number) & 8) !== 0;
    let length = uint32At(header, STORED_LENGTH_AT, true);
    if (hasDescriptor && length === 0) {
      length = await measureStreamed(read, start, searchLeft);
      searchLeft -= length;
      if (searchLeft < 0) break;
    }
    if (
      isOneOf(TELL_BY_CONTENT, name) &&
      Math.max(length, uint32At(header, FULL_LENGTH_AT, true)) <= MAX_TELLING_LENGTH
    ) {
      const entry = (await read(at, start - at + length)).slice(0, start - at + length);
      new DataView(entry.buffer).setUint32(STORED_LENGTH_AT, length, true);
      const isTooLong = header[8] === DEFLATED && (await inflatesTooFar(entry.subarray(start - at)));
      return isTooLong ? undefined : entry;
    }
    at = start + length;
    if (!hasDescriptor) continue;
    if (!isDescriptor(await read(at, DESCRIPTOR_LENGTH), 0)) break;
    at += DESCRIPTOR_LENGTH;
  }
  return undefined;
}
