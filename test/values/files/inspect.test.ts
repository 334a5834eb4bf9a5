import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src/values/files/inspect';
import {
  compound,
  contentTypes,
  DOCX,
  file,
  jpegAfterMetadata,
  latin1,
  noise,
  SVG,
  sample,
  utf16be,
  utf16le,
  WatchedFile,
  zip,
} from './samples';

const formatOf = async (name, ...parts) => (await inspect(file(name, ...parts))).extensions[0];

const WEB_SAMPLES = ['30x20.png', '30x20.jpg', '30x20.gif', '30x20.bmp', '30x20.webp', 'progressive.jpg'];

/** HEIC has the container of AVIF, under another brand. */
const heic = latin1(sample('30x20.avif').toString('latin1').replaceAll('avif', 'heic'));

function tiffWithLateDirectory() {
  const tiff = sample('30x20.tif');
  const directory = tiff.readUInt32LE(4);
  const moved = Buffer.concat([tiff.subarray(0, directory), Buffer.alloc(1e6), tiff.subarray(directory)]);
  moved.writeUInt32LE(directory + 1e6, 4);
  return moved;
}

describe('images', () => {
  test.each([
    ...[...WEB_SAMPLES, '30x20.avif', '30x20.tif'].map((name) => [name, name.split('.')[1], sample(name)]),
    ['an animated PNG', 'apng', sample('animated.png')],
    ['HEIC', 'heic', heic],
    ['a JPEG after 2 MB of metadata', 'jpg', jpegAfterMetadata(32)],
    ['a JPEG with fill bytes', 'jpg', Buffer.concat([latin1('\xff\xd8\xff\xff'), sample('30x20.jpg').subarray(2)])],
    ['a JPEG with a video after it', 'jpg', Buffer.concat([sample('30x20.jpg'), noise(200_000)])],
    ['a PNG with padding', 'png', Buffer.concat([sample('30x20.png'), Buffer.alloc(200_000)])],
    [
      'a PNG too long to search for its end',
      'png',
      Buffer.concat([sample('30x20.png').subarray(0, 60), Buffer.alloc(17e6)]),
    ],
    ['a TIFF whose directory is at the end', 'tif', tiffWithLateDirectory()],
  ])('%s is %s, whatever its name', async (_, format, bytes) => {
    const { extensions, pixels } = await inspect(file('upload.txt', bytes));
    expect([extensions[0], pixels]).toEqual([format, { width: 30, height: 20 }]);
  });

  test.each(WEB_SAMPLES)('%s is no image once it is cut, wherever the cut is', async (name) => {
    const bytes = sample(name);
    const cuts = Array.from({ length: bytes.length }, (_, at) => at).filter((at) => at < 40 || at % 13 === 0);
    for (const length of [...cuts, bytes.length - 1]) {
      const { mediaTypes } = await inspect(file(name, bytes.subarray(0, length)));
      expect(mediaTypes.join(), `${length} bytes`).not.toContain('image/');
    }
  });

  test("a thumbnail's end is not the photo's", async () => {
    expect(await formatOf('a.jpg', jpegAfterMetadata(1).subarray(0, -10))).toBe('bin');
  });
});

describe('containers', () => {
  const pictures = { 'word/media/1.bin': noise(1_200_000) };
  const many = ['\x01CompObj', '\x05SummaryInformation', 'Data', '1Table', 'Pictures', 'Current User'];

  test.each([
    ['a workbook', 'xlsx', sample('sheet.xlsx')],
    ['a document', 'docx', zip(DOCX)],
    ['slides', 'pptx', zip({ '[Content_Types].xml': contentTypes('presentationml.presentation') })],
    ['a streamed document with its pictures first', 'docx', zip({ ...pictures, ...DOCX }, { streamed: true })],
    ['the same with macros', 'docm', zip({ ...pictures, ...DOCX, 'word/vbaProject.bin': '' }, { streamed: true })],
    ['OpenDocument', 'ods', zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' })],
    ['an archive', 'zip', zip({ 'a.txt': 'a' })],
    ['an empty archive', 'zip', zip({})],
    ['an archive with a folder called word', 'zip', zip({ 'word/document.xml': 'a' })],
    ['an archive of a document', 'zip', zip({ 'a.docx': zip(DOCX) })],
    ['half a workbook', 'bin', sample('sheet.xlsx').subarray(0, 2500)],
    ['a document without its last bytes', 'bin', zip(DOCX).subarray(0, -8)],
    ['an old workbook', 'xls', sample('sheet.xls')],
    ['an old document', 'doc', compound([...many, 'WordDocument'])],
    ['old slides', 'ppt', compound([...many, 'PowerPoint Document'])],
    ['an old document of 7 MB', 'doc', compound([...many, 'WordDocument'], { start: 14_080 })],
    ['a document with a workbook in it', 'doc', compound(['ObjectPool', 'WordDocument'], { embedded: ['Workbook'] })],
    ['another compound file with one', 'cfb', compound(['Tables'], { embedded: ['Workbook'] })],
    ['an old workbook cut before its directory', 'bin', sample('sheet.xls').subarray(0, 1200)],
    [
      'MP3 after a large tag',
      'mp3',
      Buffer.concat([latin1('ID3\x03\0\0\0\x08\0\0'), Buffer.alloc(8 << 14), latin1('\xff\xfb\x90\0')]),
    ],
    ['gzip', 'gz', gzipSync('hello')],
    ['a PDF with binary streams', 'pdf', Buffer.concat([latin1('%PDF-1.7\n'), noise(500)])],
    ['unknown bytes', 'bin', Buffer.of(1, 2, 3, 4)],
  ])('%s is %s', async (_, format, bytes) => {
    expect(await formatOf('upload.doc', bytes)).toBe(format);
  });

  test('gzip is known from its start', async () => {
    const padded = new WatchedFile([gzipSync('hello'), Buffer.alloc(1e6)], 'a');
    expect([(await inspect(padded)).extensions[0], padded.bytesRead]).toEqual(['gz', 65_536]);
  });

  test('a directory that leads back to itself ends', async () => {
    const looped = compound(['Tables']);
    looped.writeUInt32LE(2, 512 + 2 * 4);
    looped.writeUInt32LE(1, 3 * 512 + 128 + 72);
    expect(await formatOf('a.doc', looped)).toBe('cfb');
  });
});

describe('text', () => {
  const table = 'name;city\r\nJörg;Köln\r\n';

  test.each([
    ['UTF-8', table],
    ['UTF-8 with a mark', `\ufeff${table}`],
    ['UTF-16LE with a mark, which looks like MPEG audio', utf16le(`\ufeff${table}`)],
    ['UTF-16BE with a mark', utf16be(`\ufeff${table}`)],
    ['UTF-16LE', utf16le(table)],
    ['UTF-16BE', utf16be(table)],
    ['UTF-16 with an emoji across the end of the sample', utf16le(`\ufeff${'a'.repeat(32_766)}😀`)],
    ['Windows-1252', latin1(`${table}\x80\x93`)],
    ['Windows-1251 that starts like MPEG audio', latin1('\xff\xe1\xeb\xee\xea\xee;1\r\n')],
    ['Shift JIS', latin1('\x96\xbc\x91\x4f,1\r\n')],
    ['DOS text with an end mark', `${table}\x1a`],
    ['one byte', 'a'],
    ...['BMI', 'MZ', 'GIF', 'ID3', 'FORMAT', 'MAC address', 'solid wood', 'PARENT', 'sku,free', 'AC1015'].map(
      (first) => [`a first cell of ${first}`, `${first},count\n1,2\n`],
    ),
  ])('a table in %s is csv', async (_, content) => {
    expect(await formatOf('Table.CSV', content)).toBe('csv');
  });

  test.each([
    ['a.json', '{"a":1}', 'json'],
    ['notes.log', 'hello', 'txt'],
    ['README', 'hello', 'txt'],
    ['a.xml', '<?xml version="1.0"?><a/>', 'xml'],
    ['a.html', '<!doctype html><p>', 'html'],
    ['a.txt', '%PDF-1.4\n%%EOF', 'pdf'],
    ['a.doc', '{\\rtf1 hello}', 'rtf'],
    ['a', '\ufeffBEGIN:VCALENDAR\r\n', 'ics'],
    ['a.csv', 'a,b\n\0\0\0', 'bin'],
    ['a.csv', Buffer.of(0xff, 0xfe, 0, 0xd8, 0x41, 0), 'bin'],
    ['a.csv', '', undefined],
    ['a.png', '<?php echo 1;', undefined],
    ['a.gif', 'GIF89a<?php echo 1; ?>', undefined],
    ['a.gif', 'GIF89a\x01\0\x01\0<?php echo 1; ?>', 'bin'],
    ['a.bmp', `BM\x01\x01${'<script>'.repeat(9)}`, 'bin'],
    ['a.xls', 'a,b\n', undefined],
    ['a.png', SVG, undefined],
  ])('%s holding %j is %s', async (name, content, format) => {
    expect(await formatOf(name, content)).toBe(format);
  });

  test.each([
    [SVG, true],
    [`<?xml version="1.0"?>\n${SVG}`, true],
    [`\ufeff\n<!-- a > b -->\n<?xml-stylesheet href="a.css"?>${SVG}`, true],
    [`<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [\n<!ENTITY a "b">\n]>${SVG}`, true],
    ['<svg/>', true],
    ['<s:svg xmlns:s="http://www.w3.org/2000/svg"/>', true],
    [utf16le(`\ufeff${SVG}`), true],
    [`<!DOCTYPE html>${SVG}`, false],
    [`<html><body>${SVG}</body></html>`, false],
    [`<?xml version="1.0"?><html>${SVG}</html>`, false],
    [`<?php echo 1; ?>${SVG}`, false],
    [`<!-- ${SVG} --><script>alert(1)</script>`, false],
    ['<svgx/>', false],
    ['#!/bin/sh\n', false],
  ])('%j as a.svg: %s', async (content, isSvg) => {
    expect(await formatOf('a.svg', content)).toBe(isSvg ? 'svg' : undefined);
  });
});
