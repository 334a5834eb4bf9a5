import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect } from '../../../src/values/files/inspect';
import { file, sample } from './samples';

const IMAGES = ['png', 'jpg', 'gif', 'bmp', 'webp', 'avif', 'tif'].map((format) => sample(`30x20.${format}`));
const OTHERS = ['sheet.xls', 'sheet.xlsx', 'odd.heic', 'cropped.heic', 'fragmented.mp4', 'live.webm'].map(sample);
const WHOLE = [...IMAGES, ...OTHERS, gzipSync(sample('sheet.xls'))];

test('a damaged file gets a type, and never an exception', async () => {
  const damage = fc.array(fc.tuple(fc.oneof(fc.nat(100), fc.nat(6000)), fc.nat(255)), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...WHOLE), damage, fc.nat(8000), async (whole, changes, length) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const { mediaTypes } = await inspect(file('upload', bytes.subarray(0, length)));
      expect(mediaTypes[0]).toMatch(/^[a-z]+\/./);
    }),
  );
});
