import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';

/** A file written by Pillow, libheif, FFmpeg, tar, SheetJS or openpyxl. All but the HEIC pictures are 30 by 20. */
export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

export const file = (name, ...parts) => new File(parts, name);
export const latin1 = (text) => Buffer.from(text, 'latin1');
export const utf16le = (text) => Buffer.from(text, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();

/** Binary data that is the same each time. */
export const noise = (length) =>
  Buffer.from(Uint8Array.from({ length }, (_, at) => (Math.imul(at, at + 77) >>> 7) % 251));

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"><rect width="3" height="2"/></svg>';

const numbers = (write, size) => {
  return (...values) => {
    const bytes = Buffer.alloc(values.length * size);
    for (const [at, value] of values.entries()) bytes[write](value, at * size);
    return bytes;
  };
};
const be32 = numbers('writeUInt32BE', 4);
const le32 = numbers('writeUInt32LE', 4);
const le16 = numbers('writeUInt16LE', 2);

/** A black picture of one bit for each pixel. */
export function png(width, height) {
  const chunk = (type, ...data) => {
    const body = Buffer.concat([latin1(type), ...data]);
    return [be32(body.length - 4), body, be32(crc32(body))];
  };
  return Buffer.concat([
    latin1('\x89PNG\r\n\x1a\n'),
    ...chunk('IHDR', be32(width, height), Buffer.of(1, 0, 0, 0, 0)),
    ...chunk('IDAT', deflateSync(Buffer.alloc(height * (1 + Math.ceil(width / 8))))),
    ...chunk('IEND'),
  ]);
}

/** A JPEG whose frame comes after full-size metadata segments, each holding what looks like a whole thumbnail. */
export function jpegAfterMetadata(segments) {
  const segment = Buffer.alloc(0xffff + 2);
  segment.write('\xff\xe1\xff\xffExif\0\0\xff\xd8\xff\xc0\0\x11\x08\0\x01\0\x01\xff\xd9', 'latin1');
  const jpeg = sample('30x20.jpg');
  return Buffer.concat([jpeg.subarray(0, 2), ...Array(segments).fill(segment), jpeg.subarray(2)]);
}

/** An uncompressed archive. A streamed one gives each entry's size after its data, as LibreOffice does. */
export function zip(entries, { streamed = false } = {}) {
  const body = [];
  const directory = [];
  for (const [name, content] of Object.entries(entries)) {
    const data = Buffer.from(content);
    const sizes = le32(crc32(data), data.length, data.length);
    const fields = (known) => [le16(20, streamed ? 8 : 0, 0, 0, 33), known, le16(name.length, 0)];
    const offset = Buffer.concat(body).length;
    directory.push(latin1('PK\x01\x02'), le16(20), ...fields(sizes), le16(0, 0, 0), le32(0, offset), latin1(name));
    body.push(latin1('PK\x03\x04'), ...fields(streamed ? le32(0, 0, 0) : sizes), latin1(name), data);
    if (streamed) body.push(latin1('PK\x07\x08'), sizes);
  }
  const count = Object.keys(entries).length;
  const [front, back] = [Buffer.concat(body), Buffer.concat(directory)];
  return Buffer.concat([
    front,
    back,
    latin1('PK\x05\x06'),
    le16(0, 0, count, count),
    le32(back.length, front.length),
    le16(0),
  ]);
}

export const contentTypes = (main) =>
  `<Types><Override ContentType="application/vnd.openxmlformats-officedocument.${main}.main+xml"/></Types>`;

export const DOCX = {
  '[Content_Types].xml': contentTypes('wordprocessingml.document'),
  'word/document.xml': '<w:document/>',
};

/**
 * The container of doc, xls and ppt, with empty streams: `names` at the top level, and `embedded` below the first.
 * The directory starts at sector `start`. From sector 13,952 on, the header's own index does not reach it.
 */
export function compound(names, { embedded = [], start = 2 } = {}) {
  const [NONE, END] = [0xffffffff, 0xfffffffe];
  const entry = (name, right, child) =>
    Buffer.concat([Buffer.concat([utf16le(name)], 68), le32(NONE, right, child)], 128);
  const chain = (list, firstId, child) =>
    list.map((name, at) => entry(name, at + 1 < list.length ? firstId + at + 1 : NONE, at === 0 ? child : NONE));
  const entries = [
    entry('Root Entry', NONE, 1),
    ...chain(names, 1, embedded.length > 0 ? names.length + 1 : NONE),
    ...chain(embedded, names.length + 1, NONE),
  ];
  const sectors = Math.ceil(entries.length / 4);
  const bytes = Buffer.alloc((start + sectors + 1) * 512);
  bytes.write('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', 'latin1');
  bytes.writeUInt16LE(9, 30);
  bytes.writeUInt32LE(start, 48);
  // Sector 0 is the part of the table that covers the directory, and sector 1 carries on the index.
  bytes.fill(0xff, 76, 512).fill(0xff, 1024, 1536).writeUInt32LE(1, 68);
  const part = Math.floor(start / 128);
  bytes.writeUInt32LE(0, part < 109 ? 76 + part * 4 : 1024 + (part - 109) * 4);
  for (let at = 0; at < sectors; at++) {
    bytes.writeUInt32LE(at + 1 < sectors ? start + at + 1 : END, 512 + ((start + at) % 128) * 4);
  }
  Buffer.concat(entries).copy(bytes, (start + 1) * 512);
  return bytes;
}

/** A file that keeps count of the bytes that are read from it. */
export class WatchedFile extends File {
  bytesRead = 0;

  slice(start, end) {
    const part = super.slice(start, end);
    this.bytesRead += part.size;
    return part;
  }

  arrayBuffer() {
    this.bytesRead += this.size;
    return super.arrayBuffer();
  }

  stream() {
    this.bytesRead += this.size;
    return super.stream();
  }
}
