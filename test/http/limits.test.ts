import { Validator } from 'rulepipe';
import { expressMiddleware, FormRequest, validateRequest } from 'rulepipe/http';
import { describe, expect, test, vi } from 'vitest';
import { Plan } from '../../src/compiler/plan';
import { heldBytesOf } from '../../src/values/files/held';
import { testOnSource } from '../on-source';
import { sample } from '../values/files/samples';
import { form, json, multipart, typed } from './requests';

const MEGABYTE = 1024 * 1024;
const validator = new Validator();
const anything = validator.compile({ name: 'string' });

const send = (init, target = anything, options = {}) =>
  validateRequest(new Request('http://localhost/', init), target, options);

/** The limit that a refusal names, or else whether the request passed. */
async function outcomeOf({ success, response }) {
  return response?.status === 413 ? /limits\.(\w+)/.exec((await response.json()).message)[1] : success;
}

const files = (count, file = new File(['a'], 'a.txt')) => multipart(...Array(count).fill(['x[]', file]));
const fields = (count, name = 'x[]') => form(Array(count).fill(`${name}=1`).join('&'));
const lists = (count) => json(Array(count - 1).fill([]));
const text = (length) => multipart(['a', 'a'.repeat(length - 1)], ['b', 'b']);

test.each([
  ['100 files', () => files(100), {}, true],
  ['101 files', () => files(101), {}, 'files'],
  ['101 files', () => files(101), { files: 101 }, true],
  ['101 files', () => files(101), { parts: 101 }, true],
  ['200 files', () => files(200), { multipart: 50 * MEGABYTE }, true],
  ['100 files', () => files(100), { multipart: MEGABYTE }, true],
  ['2 files', () => files(2), { files: 1, parts: 9 }, 'files'],
  ['101 empty files with names', () => files(101, new File([], 'blob')), {}, 'files'],
  ['200 file inputs left unfilled', () => files(200, new File([], '')), {}, true],
  ['10,000 fields', () => fields(10_000), {}, true],
  ['10,001 fields', () => fields(10_001), {}, 'fields'],
  ['10,001 fields', () => fields(10_001), { fields: 10_001 }, true],
  ['3 fields', () => fields(3), { fields: 2 }, 'fields'],
  ['40,000 levels', () => fields(10_000, 'x[a][b][c][]'), {}, 'fields'],
  ['40,000 levels', () => fields(10_000, 'x[a][b][c][]'), { fields: 20_000 }, true],
  ['100,000 lists', () => lists(100_000), {}, true],
  ['100,001 lists', () => lists(100_001), {}, 'containers'],
  ['100,001 lists', () => lists(100_001), { containers: 100_001 }, true],
  ['200,000 lists', () => lists(200_000), { json: 2 * MEGABYTE }, true],
  ['3 lists', () => lists(3), { containers: 2 }, 'containers'],
  ['brackets in text', () => json({ a: '\\', b: '"[{'.repeat(9) }), { containers: 1 }, true],
  ['a list after a backslash', () => json({ a: '\\', b: [] }), { containers: 1 }, 'containers'],
  ['1 MB of text', () => text(MEGABYTE), {}, true],
  ['more text', () => text(MEGABYTE + 1), {}, 'form'],
  ['more text', () => text(MEGABYTE + 1), { form: 2 * MEGABYTE }, true],
  ['more text', () => text(MEGABYTE + 1), { multipart: 2 * MEGABYTE }, true],
  ['1 MB of text', () => text(MEGABYTE), { form: 10 }, true],
])('%s (case %#)', async (_, init, limits, expected) => {
  expect(await outcomeOf(await send(init(), validator.compile({}), { limits }))).toBe(expected);
});

describe('behind another parser', () => {
  /** The status that is sent, or `undefined` if the request goes on. */
  function serve(parsed, type, limits) {
    const headers = { 'content-type': type, 'transfer-encoding': 'chunked' };
    return new Promise((resolve) => {
      const response = { once() {}, setHeader() {}, getHeader() {}, end: () => resolve(response.statusCode) };
      expressMiddleware(anything, { limits })(
        { method: 'POST', headers, readable: false, ...parsed },
        response,
        resolve,
      );
    });
  }

  test('objects and lists are counted, each once', async () => {
    const body = { a: [[]], b: {} };
    body.b.cycle = body;
    expect(await serve({ body }, 'application/json', { containers: 4 })).toBe(undefined);
    expect(await serve({ body }, 'application/json', { containers: 3 })).toBe(413);
  });

  test('files are counted', async () => {
    const upload = { fieldname: 'x', originalname: 'a', mimetype: '', buffer: Buffer.from('a') };
    const parsed = { body: {}, files: [upload, upload] };
    expect(await serve(parsed, 'multipart/form-data; boundary=b', { files: 2 })).toBe(undefined);
    expect(await serve(parsed, 'multipart/form-data; boundary=b', { files: 1 })).toBe(413);
  });
});

test('uploads are checked with no read of a Blob, and then let go of the body', async () => {
  const names = ['30x20.jpg', '30x20.tif', 'sheet.xls', 'sheet.xlsx', 'notes.tar.gz'];
  const request = new Request(
    'http://localhost/',
    multipart(...names.map((name) => ['x[]', new File([sample(name)], 'a')])),
  );
  const init = typed(request.headers.get('content-type'), await request.arrayBuffer());
  const slicing = vi.spyOn(Blob.prototype, 'slice');
  const { data } = await send(init, validator.compile({ 'x.*': 'mimes:jpg,tif,xls,xlsx,tar.gz' }));
  expect(slicing).not.toHaveBeenCalled();
  slicing.mockRestore();
  expect(data.x.map(heldBytesOf)).toEqual(names.map(() => undefined));
  expect(await Promise.all(data.x.map(async (file) => Buffer.from(await file.arrayBuffer())))).toEqual(
    names.map(sample),
  );
});

describe('base64 longer than one slice', () => {
  const part = (content) =>
    typed(
      'multipart/form-data; boundary=b',
      `--b\r\nContent-Disposition: form-data; name=name\r\nContent-Transfer-Encoding: base64\r\n\r\n${content}\r\n--b--`,
    );

  test('is read across its line breaks', async () => {
    const name = 'Zoë, '.repeat(40_000).slice(0, -1);
    const lines = Buffer.from(name).toString('base64').replace(/.{76}/g, '$&\r\n');
    expect((await send(part(lines))).data).toEqual({ name });
  });

  test.each([65_528, 65_532, 65_536])('may have no padding after %i letters of more', async (length) => {
    expect((await send(part(`${'A'.repeat(length)}QQ==QUJD`))).response.status).toBe(400);
  });
});

testOnSource("a class's rules get generated code at once for a large input, and only once", async () => {
  class Route extends FormRequest {
    rules = () => ({ 'x.*.a': 'integer|default:1' });
  }
  const options = { validator: new Validator() };
  const generating = vi.spyOn(Plan.prototype, 'generate');
  for (let count = 0; count < 3; count++) await send(json({ x: [{}] }), Route, options);
  expect(generating).not.toHaveBeenCalled();
  for (let count = 0; count < 2; count++) {
    const { data } = await send(json({ x: Array(10_001).fill({}) }), Route, options);
    expect(data.x).toEqual(Array(10_001).fill({ a: 1 }));
  }
  expect(generating).toHaveBeenCalledOnce();
  generating.mockRestore();
});
