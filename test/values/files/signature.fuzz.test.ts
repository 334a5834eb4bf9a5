import { deflateRawSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { fileTypeFromBuffer } from 'file-type/core';
import { expect, test } from 'vitest';
import { fileHolding } from '../../../src/values/files/held';
import { inspect } from '../../../src/values/files/inspect';
import { findSignature, signatureOf, unlessBroken } from '../../../src/values/files/signature';
import { file, latin1, sample, WatchedFile, zip } from './samples';

// These take short cuts past `file-type`, and must come to what it does. An update of it may need them changed.

const ENTRIES = Object.entries({
  a: 'PK\x07\x08 is no descriptor here',
  'word/document.xml': '',
  mimetype: 'application/epub+zip',
  'ï»¿mimetype': 'application/vnd.oasis.opendocument.text',
  '[Content_Types].xml': '"application/vnd.ms-visio.drawing.main+xml"',
  'META-INF/MANIFEST.MF': '',
  'META-INF/mozilla.rsa': '',
  'a/classes12.dex': '',
  'classes1a.dex': '',
});

const archives = fc
  .tuple(fc.shuffledSubarray(ENTRIES, { minLength: 1, maxLength: 4 }), fc.boolean())
  .map(([entries, streamed]) => zip(Object.fromEntries(entries), { streamed }));
const samples = fc.constantFrom('30x20.png', '30x20.tif', 'sheet.xls', 'sheet.xlsx', 'notes.tar.gz').map(sample);
const prefixes = fc.array(fc.constantFrom('ï»¿', 'ID3\0\0\0\0\0\0\0', 'ID3\0\0\0\0\0\0\x02ab'), { maxLength: 3 });
const contents = fc
  .tuple(
    fc.oneof(fc.constant([]), prefixes),
    fc.oneof(archives, samples, samples.map(gzipSync)),
    fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { maxLength: 2 }),
    fc.option(fc.nat(300), { nil: undefined, freq: 2 }),
  )
  .map(([before, whole, changes, length]) => {
    const bytes = Buffer.concat([latin1(before.join('')), whole]);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return new Uint8Array(bytes.subarray(0, length));
  });

test('a signature is the one that file-type finds', async () => {
  await fc.assert(
    fc.asyncProperty(contents, async (bytes) => {
      expect(await unlessBroken(signatureOf(bytes))).toEqual(await unlessBroken(fileTypeFromBuffer(bytes)));
    }),
  );
});

test('a file that holds its bytes gets the type that a plain one does', async () => {
  await fc.assert(
    fc.asyncProperty(contents, async (bytes) => {
      const amidOthers = Buffer.concat([latin1('abc'), bytes, latin1('PK\x05\x06'.repeat(9))]).subarray(
        3,
        3 + bytes.length,
      );
      expect(await inspect(fileHolding(amidOthers, 'a'))).toEqual(await inspect(file('a', bytes)));
    }),
  );
});

test.each([
  [100_000, 'vsdx'],
  [1_000_000, 'zip'],
])('an entry that says 1 kB and inflates to %i bytes makes a %s', async (length, expected) => {
  const deflated = deflateRawSync('"application/vnd.ms-visio.drawing.main+xml"'.padEnd(length));
  const bytes = Buffer.from(zip({ '[Content_Types].xml': deflated }));
  bytes.writeUInt16LE(8, 8);
  bytes.writeUInt32LE(1000, 22);
  expect((await signatureOf(new Uint8Array(bytes))).ext).toBe(expected);
});

const book = { mimetype: 'application/epub+zip' };

test.each([
  ['1,023 entries', { ...Array(1023).fill(''), ...book }, 'epub'],
  ['1,024 entries', { ...Array(1024).fill(''), ...book }, 'zip'],
  ['nearly 1 MB', { a: Buffer.alloc(2 ** 20 - 20), ...book }, 'epub'],
  ['a byte more', { a: Buffer.alloc(2 ** 20 - 19), ...book }, 'zip'],
])('after %s, a streamed archive is read as far as file-type reads it', async (_, entries, expected) => {
  const bytes = zip(entries, { streamed: true });
  const upload = new WatchedFile([bytes], 'a');
  const found = await findSignature(upload, new Uint8Array(bytes.subarray(0, 65_536)));
  expect([found.ext, (await fileTypeFromBuffer(bytes)).ext]).toEqual([expected, expected]);
  expect(upload.bytesRead).toBeLessThan(bytes.length);
});
