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
    ...[1, 4, 7].map((before) => [
      `a PNG whose end begins ${before} bytes before that of a piece`,
      'png',
      Buffer.concat([
        sample('30x20.png').subarray(0, 60),
        Buffer.alloc(65_536 - 60 - before),
        sample('30x20.png').subarray(-8),
        Buffer.alloc(99),
      ]),
    ]),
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

  test.each([
    ['odd.heic', 641, 481],
    ['cropped.heic', 33, 21],
    ['two-photos.heic', 33, 21],
  ])('%s has the size of its primary picture, and not of its largest', async (name, width, height) => {
    expect((await inspect(file(name, sample(name)))).pixels).toEqual({ width, height });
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
  const manifest = { 'META-INF/MANIFEST.MF': 'a' };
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
    ['source code with a manifest', 'zip', zip({ ...manifest, 'src/A.java': 'a' })],
    ['an archive of a build folder', 'zip', zip({ 'build/classes.dex': 'a' })],
    ['a Java program', 'jar', zip({ ...manifest, 'a/A.class': 'a' })],
    ['an Android app that begins as one', 'apk', zip({ ...manifest, 'AndroidManifest.xml': '', 'classes.dex': '' })],
    ['an archive of more entries than file-type reads', 'zip', zip({ ...Array(1100).fill('a') })],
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
    ['the same after blank lines', 'pdf', Buffer.concat([latin1('\r\n \n%PDF-1.7\n'), noise(500)])],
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

describe('recordings', () => {
  const typeOf = async (...parts) => (await inspect(file('blob', ...parts))).mediaTypes[0];

  test.each([
    ['voice.webm', 'audio/webm'],
    ['live.webm', 'audio/webm'],
    ['voice.mka', 'audio/matroska'],
    ['android.m4a', 'audio/mp4'],
    ['fragmented.mp4', 'audio/mp4'],
    ['voice.3gp', 'audio/3gpp'],
    ['clip.webm', 'video/webm'],
    ['clip.mp4', 'video/mp4'],
  ])('%s is %s', async (name, type) => {
    expect(await typeOf(sample(name))).toBe(type);
  });

  test('the tracks are found after megabytes of data with a 64-bit length, which are not read', async () => {
    const whole = sample('android.m4a');
    const data = Buffer.alloc(5e6);
    data.write('\0\0\0\x01mdat', 'latin1');
    data.writeBigUInt64BE(5_000_000n, 8);
    const upload = new WatchedFile([whole.subarray(0, 28), data, whole.subarray(28)], 'blob');
    expect((await inspect(upload)).mediaTypes[0]).toBe('audio/mp4');
    expect(upload.bytesRead).toBeLessThan(100_000);
  });

  test('a recording cut before its tracks goes by its container', async () => {
    expect(await typeOf(sample('android.m4a').subarray(0, 1000))).toBe('video/mp4');
    expect(await typeOf(sample('voice.webm').subarray(0, 300))).toBe('video/webm');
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
    ['a.png', '<?php echo 1;', 'php'],
    ['a.gif', 'GIF89a<?php echo 1; ?>', 'txt'],
    ['a.gif', 'GIF89a\x01\0\x01\0<?php echo 1; ?>', 'bin'],
    ['a.bmp', `BM\x01\x01${'<script>'.repeat(9)}`, 'bin'],
    ['a.xls', 'a,b\n1,2\n', 'csv'],
    ['a.png', SVG, 'svg'],
    ['a.txt', SVG, 'svg'],
    ['a.svg', 'hello', undefined],
    ['a.bat', 'echo hello', undefined],
    ['a.csv', '<!DOCTYPE html><html><body>Sign in</body></html>', 'html'],
    ['a.json', '\r\n<!-- proxy -->\r\n<HTML lang="en">', 'html'],
    ['a.xml', '<?xml version="1.0"?><!DOCTYPE html PUBLIC "a" "b"><html>', 'html'],
    ['a.csv', '<b>name</b>,qty\n<html>,1\n', 'csv'],
    ['a.md', '<div align="center">Title</div>', 'md'],
    ['a.pdf', '\n%PDF-1.4\n%%EOF', 'pdf'],
    ['a.txt', 'A PDF begins with\n%PDF-1.4', 'txt'],
  ])('%s holding %j is %s', async (name, content, format) => {
    expect(await formatOf(name, content)).toBe(format);
  });

  const long = (row) => row.repeat(70_000 / row.length);

  test.each([
    ['hello', 'txt'],
    ['12', 'txt'],
    ['[section]\na=1\n', 'txt'],
    ['Dear Jo,\nthank you.\n', 'txt'],
    ['a,b', 'txt'],
    ['{"a":1', 'txt'],
    [long('[2030-01-01 10:00] started\n'), 'txt'],
    ['sku,qty\na,1\nb,2\n', 'csv'],
    ['sku;price\rA;9,50\r\r', 'csv'],
    ['sep=;\r\nsku;price\r\nA;9\r\n', 'csv'],
    ['"a,b",c\n"two\nlines, ""quoted"", too",2\n', 'csv'],
    ['name,qty\n27" screen,1\ncable,2\n', 'csv'],
    [long('"Cologne, Germany",1,2\n'), 'csv'],
    [utf16le('\ufeffsku\tqty\r\na\t1\r\n'), 'tsv'],
    ['\ufeff {"a":"Köln"}', 'json'],
    ['[\n[1,2],\n[3,4]]', 'json'],
    [`[${long('{"a":"b \\" c","d":[-1.5e3,true,null]},')}1]`, 'json'],
    ['{"a":1,"b":2}\n{"a":3,"b":4}\n', 'jsonl'],
    [long('{"a":1,"b":2}\n'), 'jsonl'],
    ['<?xml version="1.0"?><a/>', 'xml'],
    ['<?xml version="1.0"?><gpx version="1.1"/>', 'gpx'],
    ['<script>alert(1)</script>', 'html'],
    ['<?php echo 1;', 'php'],
    ['#!/bin/bash\nls', 'sh'],
    ['#!/usr/bin/env python3\n', 'py'],
  ])('text %# is known by its content where its name tells nothing', async (content, format) => {
    for (const name of ['blob', 'backup.bak', 'v1.2', '']) expect(await formatOf(name, content)).toBe(format);
  });

  test.each([
    [SVG, true],
    [`<?xml version="1.0"?>\n<?xpacket id="a"?>\n${SVG}`, true],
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
    expect((await formatOf('a.svg', content)) === 'svg').toBe(isSvg);
  });
});
