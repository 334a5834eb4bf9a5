// Multipart bodies of 25 MB, and the contents that cost the most to look into.
import { deflateRawSync } from 'node:zlib';

const BODY_SIZE = 25 * 1024 * 1024;
const HEADERS = Buffer.from('--b\r\nContent-Disposition: form-data; name="x[]"; filename="blob"\r\n\r\n');

/** `contentOf` gets the most bytes that each file may have. */
export function uploads(count, contentOf) {
  const write = () => {
    const content = Buffer.from(contentOf(Math.floor(BODY_SIZE / count) - 100));
    return Buffer.concat([
      ...Array(count)
        .fill([HEADERS, content, Buffer.from('\r\n')])
        .flat(),
      Buffer.from('--b--'),
    ]);
  };
  return { type: 'multipart/form-data; boundary=b', write };
}

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const repeated = (bytes, size) => Buffer.alloc(size - (size % bytes.length), bytes);

function zipEntry(name, data, { isStreamed = false, fullLength } = {}) {
  const header = Buffer.alloc(30);
  header.write('PK\x03\x04');
  header.writeUInt16LE(isStreamed ? 8 : 0, 6);
  header.writeUInt16LE(fullLength ? 8 : 0, 8);
  header.writeUInt32LE(isStreamed ? 0 : data.length, 18);
  header.writeUInt32LE(fullLength ?? data.length, 22);
  header.writeUInt16LE(name.length, 26);
  return Buffer.concat([header, Buffer.from(name), data]);
}

const zip = (entry) => Buffer.concat([entry, Buffer.from('PK\x05\x06'.padEnd(22, '\0'))]);

export const letters = (size) => 'a'.repeat(size);

export const jsonLines = (size) => repeated(Buffer.from('[]\n'), size);

export const pngOfEmptyChunks = (size) =>
  Buffer.concat([
    hex('89504e47 0d0a1a0a 0000000d 49484452 00000001 00000001 08060000 001f15c4 89'),
    repeated(hex('00000000 61616161 00000000'), size - 33),
  ]);

export const streamedZip = (size) => zip(zipEntry('a', Buffer.alloc(size - 60, 'P'), { isStreamed: true }));

export const inflatingZip = (length) => () =>
  zip(zipEntry('[Content_Types].xml', deflateRawSync(Buffer.alloc(length, 'a')), { fullLength: 1000 }));
