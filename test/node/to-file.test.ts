import { once } from 'node:events';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import formidable from 'formidable';
import multer from 'multer';
import { afterAll, describe, expect, test } from 'vitest';
import { Validator } from '../../src';
import { uploadsOf } from '../../src/http/multer';
import { toFile } from '../../src/node';
import { jpegAfterMetadata, sample } from '../values/files/samples';

const folder = mkdtempSync(join(tmpdir(), 'rulepipe-uploads-'));
const schema = new Validator().compile({ photo: 'required|image|dimensions:width=30,height=20|max:1M' });

async function respond(upload, response) {
  const photo = await toFile(upload);
  const failed = Object.keys((await schema.validateAsync({ photo })).failed().photo ?? {});
  const content = photo && Buffer.from(await photo.arrayBuffer()).toString('base64');
  response.json({ failed, name: photo?.name, type: photo?.type, content });
}

const fromMulter = (request, response) => respond(request.file, response);
const server = express()
  .post('/multer-memory', multer().single('photo'), fromMulter)
  .post('/multer-disk', multer({ dest: folder }).single('photo'), fromMulter)
  .post('/formidable', async (request, response) => {
    const [, files] = await formidable({ uploadDir: folder, allowEmptyFiles: true, minFileSize: 0 }).parse(request);
    await respond(files.photo?.[0], response);
  })
  .listen(0, '127.0.0.1');
await once(server, 'listening');

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

function onDisk(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return { originalname: name, path };
}

describe.each(['multer-memory', 'multer-disk', 'formidable'])('%s', (route) => {
  async function post(photo) {
    const body = new FormData();
    body.set('note', 'hello');
    if (photo) body.set('photo', photo);
    return (await fetch(`http://127.0.0.1:${server.address().port}/${route}`, { method: 'POST', body })).json();
  }

  test.each([
    ['a PNG', sample('30x20.png'), []],
    ['a JPEG with much metadata', jpegAfterMetadata(4), []],
    ['a script', Buffer.from('<?php echo 1;'), ['image', 'dimensions']],
    ['an empty file', Buffer.alloc(0), ['image', 'dimensions']],
  ])('%s keeps its name, type and bytes', async (_, bytes, failed) => {
    const answer = await post(new File([bytes], 'me.png', { type: 'image/png' }));
    expect(answer).toEqual({ failed, name: 'me.png', type: 'image/png', content: bytes.toString('base64') });
  });

  test.each([
    ['Résumé 履歴.png', 'Résumé 履歴.png'],
    ['../../a.png', 'a.png'],
    ['C:\\Users\\a.png', 'a.png'],
  ])('the name %s arrives as %s', async (sent, name) => {
    expect(await post(new File([sample('30x20.png')], sent))).toMatchObject({ name });
  });

  test('no upload is an absent field', async () => {
    expect(await post()).toEqual({ failed: ['required'] });
  });
});

test.each(['Résumé.txt', 'Ã© 履歴.txt', 'Ã©é.txt'])(
  'the name %s, which multer read rightly, is left alone',
  async (name) => {
    expect((await toFile({ originalname: name, buffer: Buffer.from('a') })).name).toBe(name);
  },
);

test('a file of 1 GB on disk is checked without being loaded', async () => {
  const upload = onDisk('large.png', sample('30x20.png'));
  truncateSync(upload.path, 1024 ** 3);
  const before = process.resourceUsage().maxRSS;
  const rules = { photo: 'image|dimensions:width=30|size:1G' };
  const validation = await new Validator().validateAsync({ photo: await toFile(upload) }, rules);
  expect(validation.errors().all()).toEqual([]);
  expect(process.resourceUsage().maxRSS - before).toBeLessThan(50 * 1024);
});

test.each([
  ['toFile', toFile],
  ['the Express middleware', async (file) => (await uploadsOf({ file }))[0][1]],
])('a file of over 4 GB is never given a smaller size by %s', async (_, open) => {
  const upload = onDisk('huge.bin', '');
  truncateSync(upload.path, 2 ** 32 + 1);
  const outcome = await open(upload).then(
    ({ size }) => size,
    ({ name }) => name,
  );
  expect([2 ** 32 + 1, 'LimitError']).toContain(outcome);
});

test('a file that is removed before the rules run is an error, not a verdict', async () => {
  const upload = onDisk('removed.png', sample('30x20.png'));
  const photo = await toFile(upload);
  rmSync(upload.path);
  await expect(schema.validateAsync({ photo })).rejects.toMatchObject({ name: 'NotReadableError' });
});

test('a missing file is named', async () => {
  await expect(toFile({ originalname: 'a', path: join(folder, 'missing') })).rejects.toThrow(/ENOENT.*missing/);
});

test.each([[{ originalname: 'a.png', key: 'in a bucket' }], [[{ originalname: 'a.png', path: 'a.png' }]], ['a.png']])(
  '%j is not an upload',
  async (value) => {
    await expect(toFile(value)).rejects.toThrow('toFile() takes one upload');
  },
);
