import { type Detector, FileTypeParser, type FileTypeResult } from 'file-type/core';
import { BYTE_ORDER_MARK, readBytes, readWhole, spells, toByteText, uint32At } from './bytes';
import { heldBytesOf } from './held';
import { findTellingEntry, type Read, readerOf, ZIP_ENTRY } from './zip-front';

/** `file-type` looks inside for a tar archive, and throws in a runtime that cannot inflate. */
const GZIP_START = '\x1f\x8b\x08';
const GZIP: FileTypeResult = { ext: 'gz', mime: 'application/gzip' };
const ZIP: FileTypeResult = { ext: 'zip', mime: 'application/zip' };
const ID3_HEADER_LENGTH = 10;
/** `file-type` gives up after this many. */
const MAX_PREFIXES = 256;
const TAR_HEADER_LENGTH = 512;

/** Parsers throw on broken content, which is a verdict. A file that cannot be read is none, so that error goes on. */
export function unlessBroken<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (Object.prototype.toString.call(error) === '[object DOMException]') throw error;
    return undefined;
  });
}

/** Inside gzip only a tar header counts, yet `file-type` would inflate up to 16 MB to name whatever else is there. */
const insideGzip: Detector = {
  id: 'inside-gzip',
  async detect(tokenizer) {
    if ((tokenizer.fileInfo.size ?? Infinity) < Number.MAX_SAFE_INTEGER) return undefined;
    const header = new Uint8Array(TAR_HEADER_LENGTH);
    const start = header.subarray(0, await tokenizer.peekBuffer(header, { mayBeLess: true }));
    // Such a start is no tar header, and could lead to more inflating.
    const isPacked = [BYTE_ORDER_MARK, 'ID3', ZIP_ENTRY, GZIP_START].some((mark) => spells(start, 0, mark));
    return (isPacked ? undefined : await signatureOf(start)) ?? GZIP;
  },
};

const newParser = (): FileTypeParser => new FileTypeParser({ customDetectors: [insideGzip] });

/** With its header. Each of the four bytes of the length has seven bits. */
const tagLengthOf = (tag: Uint8Array): number =>
  ID3_HEADER_LENGTH + tag.subarray(6, ID3_HEADER_LENGTH).reduce((length, byte) => length * 128 + byte, 0);

/** The length of a byte-order mark or of a whole, sound ID3 tag at the start, or else 0. */
function prefixLengthOf(bytes: Uint8Array): number {
  if (spells(bytes, 0, BYTE_ORDER_MARK)) return BYTE_ORDER_MARK.length;
  const length = spells(bytes, 0, 'ID3') && (uint32At(bytes, 6) & 0x80808080) === 0 ? tagLengthOf(bytes) : 0;
  return length <= bytes.length ? length : 0;
}

async function signatureOfZip(read: Read): Promise<FileTypeResult | undefined> {
  const entry = await findTellingEntry(read);
  return entry ? newParser().fromBuffer(entry) : ZIP;
}

/** `file-type` starts all over after each prefix, and only the last bears on what it finds. So it gets that one alone. */
export async function signatureOf(bytes: Uint8Array): Promise<FileTypeResult | undefined> {
  let [fromLastPrefix, rest] = [bytes, bytes];
  for (let count = 0, length = prefixLengthOf(rest); length > 0; length = prefixLengthOf(rest)) {
    if (++count > MAX_PREFIXES) return undefined;
    [fromLastPrefix, rest] = [rest, rest.subarray(length)];
  }
  if (spells(rest, 0, ZIP_ENTRY)) return signatureOfZip(async (start) => rest.subarray(start));
  return newParser().fromBuffer(fromLastPrefix);
}

/** As much of a `Blob` as `file-type` uses, for runtimes whose own has no `arrayBuffer`. */
function toReadable(file: Blob): Blob {
  const slice = (start: number, end: number) => ({ arrayBuffer: () => readWhole(file.slice(start, end)) });
  return { size: file.size, slice } as Blob;
}

/** `file-type` gets the whole file only for TIFF and ASF, in which it seeks. It would read gzip to the end. */
export async function findSignature(file: Blob, head: Uint8Array): Promise<FileTypeResult | undefined> {
  const start = toByteText(head.subarray(0, 4));
  if (start === ZIP_ENTRY) return signatureOfZip(readerOf(file, head));
  if (/^(?:II|MM|0&)/.test(start)) {
    const whole = head.length === file.size ? head : heldBytesOf(file);
    return whole ? signatureOf(whole) : newParser().fromBlob(toReadable(file));
  }
  if (start.startsWith(GZIP_START)) return (await unlessBroken(signatureOf(head))) ?? GZIP;
  if (!start.startsWith('ID3')) return signatureOf(head);
  // Audio comes after this tag, which may hold a large picture.
  return signatureOf(await readBytes(file, tagLengthOf(head)));
}
