import { describe, expect, test } from 'vitest';
import { AsyncRuleError, RuleParameterError, Validator } from '../../src';
import { dimensions } from '../../src/builders/dimensions';
import { engines } from '../engines';
import { DOCX, file, latin1, png, SVG, sample, utf16be, utf16le, WatchedFile, zip } from '../values/files/samples';

const PNG = sample('30x20.png');
const JPEG = sample('30x20.jpg');
const sized = (bytes) => file('a.txt', 'a'.repeat(bytes));
const picture = (width, height) => file(`${width}x${height}.png`, png(width, height));

const run = (upload, rules, messages?) => new Validator().validateAsync({ upload }, { upload: rules }, messages);
const passes = async (upload, rules) => (await run(upload, rules)).passes();
const named = (rows) => rows.map(([rules, upload, expected]) => ({ rules, upload, expected, name: upload.name }));

describe.each(engines)('rules that read no content, $engine', ({ validate }) => {
  test.each(
    named([
      ['file', sized(0), true],
      ['required|file', file(''), false],
      ['file|extensions:png', file(''), true],
      ['extensions:jpg, PNG', file('A.tar.PNG', 'text'), true],
      ['extensions:jpg', file('a.jpeg', JPEG), false],
      ['extensions:png', file('png', PNG), false],
      ['extensions:png', file('a.png.exe', PNG), false],
      ['extensions:tar.gz', file('a.1.TAR.gz', 'a'), true],
      ['extensions:tar.gz', file('guitar.gz', 'a'), false],
      ['extensions:tar.gz', file('tar.gz', 'a'), false],
      ['extensions:gz', file('a.tar.gz', 'a'), true],
      ['extensions:.csv', file('a.csv', 'a'), true],
      ['extensions:.php', file('a.php', 'a'), true],
      ['extensions:blade.php', file('a.blade.php', 'a'), false],
      ['extensions:phtml', file('a.phtml', 'a'), false],
      ['extensions:php,phtml', file('a.phtml', 'a'), true],
      ['file|max:1', sized(1024), true],
      ['file|max:1', sized(1025), false],
      ['file|max:2M', sized(2 * 1024 ** 2), true],
      ['file|max:2mb', sized(2 * 1024 ** 2 + 1), false],
      ['file|min:500KB', sized(512_000), true],
      ['file|min:500KB', sized(511_999), false],
      ['file|size:100B', sized(100), true],
      ['file|between:0.5K,1G', sized(512), true],
      ['file|between:0.5K,1G', sized(511), false],
      ['file|gt:1K', sized(1024), false],
      ['file|lte:1K', sized(1024), true],
      ['uploaded_file', sized(1), true],
      ['uploaded_file:10', sized(9), false],
      ['uploaded_file:10,20', sized(10), true],
      ['uploaded_file:10,20', sized(20), true],
      ['uploaded_file:10,20', sized(21), false],
      ['uploaded_file:,1K', sized(1025), false],
      ['uploaded_file:1,0', sized(5000), true],
    ]),
  )('$rules on $name ($upload.size bytes): $expected', ({ rules, upload, expected }) => {
    expect(validate({ upload }, { upload: rules }).passes()).toBe(expected);
  });

  test.each([
    ['utf-8', 'Köln 😀', true],
    ['UTF-8', 'half \ud83d', false],
    ['utf-8', 12, true],
    ['utf-8', ['a'], false],
    ['utf-8', file('a.txt', 'a'), false],
    ['ASCII', 'Cologne', true],
    ['us-ascii', 'Köln', false],
    ['iso-8859-1', 'Köln', true],
    ['euc-jp', 'あ', false],
  ])('encoding:%s on %j: %s', (encoding, text, expected) => {
    expect(validate({ text }, { text: `encoding:${encoding}` }).passes()).toBe(expected);
  });

  test('a text that fails its encoding does not spoil the next', () => {
    const validation = validate({ rows: ['あ', 'a', 'ab€', '1'] }, { 'rows.*': 'encoding:euc-jp' });
    expect(validation.errors().keys()).toEqual(['rows.0', 'rows.2']);
  });
});

describe('rules that read content', () => {
  test.each(
    named([
      ['mimes:png', file('renamed.jpg', PNG), true],
      ['mimes:jpg', file('renamed.jpg', PNG), false],
      ['mimes:jpg', file('a.jpeg', JPEG), true],
      ['mimes:pdf, JPEG', file('a.jpg', JPEG), true],
      ['mimes:png', file('animated.png', sample('animated.png')), true],
      ['mimes:png', new File(['text'], 'declared.png', { type: 'image/png' }), false],
      ['mimes:png,txt', file('empty.txt'), false],
      ['mimes:docx', file('a.docx', zip(DOCX)), true],
      ['mimes:zip,xlsx', file('document.zip', zip(DOCX)), false],
      ['mimes:docx', file('archive.docx', zip({ a: 'a' })), false],
      ['mimes:xls', file('a.xls', sample('sheet.xls')), true],
      ['mimes:doc,ppt', file('workbook.doc', sample('sheet.xls')), false],
      ['mimes:csv', file('a.csv', 'a,b'), true],
      ['mimes:csv', file('a.txt', 'a,b'), false],
      ['mimes:txt', file('a.csv', 'a,b'), true],
      ['mimetypes:text/plain', file('a.csv', 'a,b'), true],
      ['mimes:csv', file('blob', 'a,b\n1,2\n'), true],
      ['mimes:csv,txt', file('page.csv', '<!DOCTYPE html><p>Sign in'), false],
      ...['mimes:.csv', 'mimes:text/csv', 'mimetypes:csv', 'mimes:text/*', 'uploaded_file:0,0,.CSV'].flatMap(
        (rules) => [
          [rules, file('a.csv', 'a,b'), true],
          [rules, file('picture.csv', PNG), false],
        ],
      ),
      ['mimes:jar', file('resources.jar', zip({ 'META-INF/MANIFEST.MF': 'a' })), true],
      ['mimetypes:audio/*', file('voice.webm', sample('voice.webm')), true],
      ['mimetypes:video/*', file('voice.webm', sample('voice.webm')), false],
      ['mimetypes:video/webm', file('voice.webm', sample('voice.webm')), true],
      ['mimetypes:audio/*', file('clip.webm', sample('clip.webm')), false],
      ['mimes:m4a', file('android.m4a', sample('android.m4a')), true],
      ['mimes:mp4', file('android.m4a', sample('android.m4a')), true],
      ['mimes:m4a', file('clip.m4a', sample('clip.mp4')), false],
      ['mimes:txt', file('a.html', 'hello'), false],
      ...['php', 'PHP', 'php5', 'phtml', 'phar', 'php '].flatMap((extension) =>
        ['mimes:png', 'mimetypes:image/*', 'image', 'uploaded_file:0,0,png'].map((rules) => [
          rules,
          file(`a.${extension}`, PNG),
          false,
        ]),
      ),
      ['mimes:php', file('a.php', '<?php'), true],
      ['mimes:png,php', file('a.php', PNG), true],
      ['mimetypes:image/png', file('a', PNG), true],
      ['mimetypes:video/*,IMAGE/*', file('a', PNG), true],
      ['mimetypes:image/jpeg,text/*', file('a.jpg', PNG), false],
      ['mimetypes:image/*', new File(['text'], 'declared.png', { type: 'image/png' }), false],
      ['mimetypes:image/*', file('a.svg', SVG), true],
      ['mimetypes:text/csv', file('a.csv', 'a,b'), true],
      ['mimetypes:text/plain', file('a.conf', 'a'), true],
      ['mimetypes:application/vnd.ms-excel', file('a', sample('sheet.xls')), true],
      ['mimetypes:audio/x-wav', file('a', 'RIFF\x24\0\0\0WAVEfmt '), true],
      ...['png', 'jpg', 'gif', 'bmp', 'webp', 'avif'].map((type) => [
        'image',
        file(type, sample(`30x20.${type}`)),
        true,
      ]),
      ['image', file('a.tif', sample('30x20.tif')), false],
      ['image', file('empty.png'), false],
      ['image', file('cut.png', PNG.subarray(0, -20)), false],
      ['image', file('script.png', '#!/bin/sh\necho'), false],
      ['image', file('a.svg', SVG), false],
      ['image:allow_svg', file('a.svg', SVG), true],
      ['image:allow_svg', file('a.png', PNG), true],
      ['image:allow_svg', file('page.svg', `<html>${SVG}</html>`), false],
      ['not:image', file('a.txt', 'a'), true],
      ['uploaded_file:0,500K,png,jpeg', file('a.jpg', JPEG), true],
      ['uploaded_file:0,500K,png,jpeg', file('text.jpg', 'text'), false],
      ['uploaded_file:0,10,png', file('a.png', PNG), false],
      ['file|encoding:utf-8', file('split.txt', 'a', 'ö'.repeat(40_000)), true],
      ['file|encoding:utf-8', file('late.txt', 'a'.repeat(200_000), latin1('öl')), false],
      ['file|encoding:utf-8', file('cut.txt', Buffer.from('aö').subarray(0, 2)), false],
      ['encoding:ascii|mimes:txt', file('ascii.txt', 'a'), true],
      ['encoding:ascii|mimes:txt', file('utf8.txt', 'ö'), false],
      ['file|encoding:utf-16', file('le.txt', utf16le('\ufeffÜß')), true],
      ['file|encoding:utf-16', file('be.txt', utf16be('\ufeffÜß')), true],
      ['file|encoding:utf-16le', file('odd.txt', 'abc'), false],
      ['file|encoding:SJIS', file('a.txt', latin1('\x96\xbc')), true],
      ['file|encoding:SJIS', file('cut.txt', latin1('\x96')), false],
      ['dimensions:width=30,height=20', picture(30, 20), true],
      ['dimensions:width=30,height=20', picture(30, 21), false],
      ['dimensions:width=30', picture(29, 20), false],
      ['dimensions:min_width=30, max_width=30,min_height=20,max_height=20', picture(30, 20), true],
      ['dimensions:min_width=31', picture(30, 20), false],
      ['dimensions:max_width=29', picture(30, 20), false],
      ['dimensions:min_height=21', picture(30, 20), false],
      ['dimensions:max_height=19', picture(30, 20), false],
      ['dimensions:ratio=3/2', picture(30, 20), true],
      ['dimensions:ratio=1.5', picture(30, 20), true],
      ['dimensions:ratio=3/2', picture(20, 30), false],
      ['dimensions:ratio=16/9', picture(1366, 768), true],
      ['dimensions:ratio=16/9', picture(1367, 768), false],
      ['dimensions:ratio=2/3', picture(66, 100), true],
      ['dimensions:ratio=1', picture(64, 65), false],
      ['dimensions:min_ratio=1/2,max_ratio=3/2', picture(30, 20), true],
      ['dimensions:min_ratio=1/2,max_ratio=3/2', picture(10, 20), true],
      ['dimensions:min_ratio=1/2,max_ratio=3/2', picture(31, 20), false],
      ['dimensions:min_ratio=1/2,max_ratio=3/2', picture(9, 20), false],
      ['dimensions:ratio=1.3334,min_ratio=1.3334', picture(640, 480), true],
      ['dimensions:max_ratio=16/9', picture(1366, 768), true],
      ['dimensions:max_ratio=16/9', picture(1367, 768), false],
      ['dimensions:width=1', file('a.svg', SVG), true],
      ['dimensions:min_width=0', file('text.png', 'text'), false],
      [dimensions({ minWidth: 30, max_height: 20, ratio: '3/2', width: undefined }), picture(30, 20), true],
      [dimensions({ ratio: 2 / 3 }), picture(20, 30), true],
      [dimensions({ maxRatio: 1 }), picture(30, 20), false],
    ]),
  )('$rules on $name: $expected', async ({ rules, upload, expected }) => {
    expect(await passes(upload, rules)).toBe(expected);
  });

  test.each([
    'mimes:png',
    'mimetypes:image/png',
    'image',
    'dimensions:width=1',
    'uploaded_file:0,0,png',
    'file|encoding:utf-8',
  ])('%s refuses a synchronous call', (upload) => {
    expect(() => new Validator().validate({}, { upload })).toThrow(AsyncRuleError);
  });

  test('several rules read a file once, and only its ends', async () => {
    const [once, often] = [0, 1].map(() => new WatchedFile([PNG, new Uint8Array(20e6)], 'a.png'));
    expect(await passes(once, 'image')).toBe(true);
    expect(await passes(often, 'image|mimes:png|mimetypes:image/*|dimensions:width=30')).toBe(true);
    expect(often.bytesRead).toBe(once.bytesRead);
    expect(once.bytesRead).toBeLessThan(5e6);
  });

  test.each(['bail|max:10B|image', 'uploaded_file:0,10,png'])(
    '%s reads nothing of a file that is too big',
    async (rules) => {
      const upload = new WatchedFile([PNG], 'a.png');
      expect([await passes(upload, rules), upload.bytesRead]).toEqual([false, 0]);
    },
  );

  test('a signal stops the reading for an encoding', async () => {
    const controller = new AbortController();
    const upload = new WatchedFile([new Uint8Array(20e6)], 'a.txt');
    upload.slice = (start, end) => {
      controller.abort();
      return WatchedFile.prototype.slice.call(upload, start, end);
    };
    const validation = new Validator().make({ upload }, { upload: 'file|encoding:utf-8' });
    await expect(validation.validateAsync({ signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    await new Blob(['time for another read']).arrayBuffer();
    await new Promise(setImmediate);
    expect(upload.bytesRead).toBe(4 * 1024 ** 2);
  });

  test('the output holds the file itself', async () => {
    const upload = file('a.png', PNG);
    const parsed = await new Validator().compile({ 'photos.*': 'image' }).parseAsync({ photos: [upload] });
    expect(parsed.photos[0]).toBe(upload);
  });
});

test.each([
  'file',
  'extensions:png',
  'mimes:png',
  'mimetypes:image/*',
  'image',
  'dimensions:min_width=1',
  'uploaded_file',
  'uploaded_file:0,0,png',
])('nothing but a File passes %s', async (rules) => {
  const lookalike = { name: 'a.png', size: 1, type: 'image/png', path: 'a.png', originalname: 'a.png' };
  for (const value of ['a.png', 1, null, [], lookalike, new Blob([PNG]), PNG]) {
    expect(await passes(value, rules)).toBe(false);
  }
});

test.each([
  ['extensions:jpg,png', sized(1), 'Upload must be a file with the extension jpg or png.'],
  ['mimes:jpg,png', sized(1), 'Upload must be a file in the jpg or png format.'],
  ['mimetypes:image/*', sized(1), 'Upload must be a file whose type is image/*.'],
  ['image', sized(1), 'Upload must be a picture in a common format, like JPEG or PNG.'],
  ['file|max:1M', sized(2e6), 'Upload must be 1 MB or smaller.'],
  ['uploaded_file:512,2K,png', sized(1), 'Upload must be 512 bytes or larger.'],
  ['uploaded_file:512,2K,png', sized(3000), 'Upload must be 2 KB or smaller.'],
  ['uploaded_file:512,2K,png,gif', sized(600), 'Upload must be a file in the png or gif format.'],
  ['uploaded_file:512', 'text', 'Upload must be an uploaded file of an allowed size and type.'],
  ['encoding:ASCII', 'ö', 'Upload must be valid ASCII text.'],
])('the message of %s', async (rules, upload, message) => {
  expect((await run(upload, rules)).errors().all()).toEqual([message]);
});

test('each limit of dimensions is a placeholder', async () => {
  const validation = await run(picture(1, 1), 'dimensions:min_width=30,ratio=3/2', {
    dimensions: ':min_width, :ratio',
  });
  expect(validation.errors().first()).toBe('30, 3/2');
});

test.each([
  ['mimes', 'A parameter is missing'],
  ['extensions', 'A parameter is missing'],
  ['image:svg', 'Use allow_svg'],
  ['dimensions', 'A parameter is missing'],
  [dimensions({}), 'A parameter is missing'],
  [dimensions({ depth: 1 }), '"depth=1" is not a limit'],
  ...['100', 'width=', 'width=-1', 'width=1px', 'ratio=3:2', 'ratio=1/0', 'ratio=1.2.3'].map((limit) => [
    `dimensions:${limit}`,
    `"${limit}" is not a limit`,
  ]),
  ['uploaded_file:png', '"png" is not a count'],
  ['uploaded_file:2M,1M', 'Write the lower limit first'],
  ['encoding:utf-9', '"utf-9" is not an encoding'],
])('%s is refused when it is read', (upload, problem) => {
  const read = () => new Validator().compile({ upload });
  expect(read).toThrow(RuleParameterError);
  expect(read).toThrow(problem);
});
