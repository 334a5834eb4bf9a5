import { ErrorBag, RulepipeError, Validator } from 'rulepipe';
import { expressMiddleware, fastifyHook, validateRequest } from 'rulepipe/http';
import { describe, expect, test, vi } from 'vitest';
import { json, multipart, typed } from './requests';

const MEGABYTE = 1024 * 1024;
const FORM = 'application/x-www-form-urlencoded';
const validator = new Validator();
const schema = validator.compile({ name: 'required|string' });
const toRequest = (init) => new Request('http://localhost/', { duplex: 'half', ...init });
const run = (init, options) => validateRequest(toRequest(init), schema, options);

test.each([
  ['Latin-1 JSON', 'application/json; charset=iso-8859-1', Buffer.from('{"name":"Zoë"}', 'latin1')],
  ['UTF-16 with a mark', 'application/json', Buffer.from('\ufeff{"name":"Zoë"}', 'utf16le')],
  ['a Latin-1 form', `${FORM};charset=ISO-8859-1`, 'name=Zo%EB'],
  ['a form with a mark and raw UTF-8', FORM, '\ufeffname=Zoë'],
  ['a form with a stray percent sign', FORM, 'rate=5%&name=%5Ao%c3%ab'],
  [
    'one byte at a time',
    'application/json',
    ReadableStream.from([...Buffer.from('{"name":"Zoë"}')].map((byte) => Uint8Array.of(byte))),
  ],
])('reads %s', async (_, type, body) => {
  expect(await run(typed(type, body))).toEqual({ success: true, data: { name: 'Zoë' } });
});

test.each([
  ['application/json', Buffer.from('{"name":"5 \x80"}', 'latin1')],
  [FORM, 'name=5+%80'],
])('reads the euro sign of windows-1252 in %s', async (type, body) => {
  expect((await run(typed(`${type}; charset=windows-1252`, body))).data).toEqual({ name: '5 €' });
});

test('reads a form in Shift JIS, where a character may end in a plain letter', async () => {
  expect((await run(typed(`${FORM}; charset=shift_jis`, 'name=%83A%83C+%25'))).data).toEqual({ name: 'アイ %' });
});

describe('a form as a whole', () => {
  const names = (count, end = '') => Array.from({ length: count }, (_, at) => `${at.toString(36)}${end}`).join('&');
  const deep = `${names(7000, '[]'.repeat(60))}&name=Ada`;

  test.each([
    ['too many fields', typed(FORM, names(10_001)), 'more than 10000 fields'],
    ['too much nesting', typed(FORM, deep), 'more than 30000 levels'],
    [
      'parts of no bytes',
      typed('multipart/form-data; boundary=b', `${'\r\n--b'.repeat(1e6)}--`),
      'more than 10000 files',
    ],
    ['too much in headers', multipart(...Array(300).fill(['a'.repeat(8000), ''])), 'more than 2097152 bytes'],
    ['too much nesting in multipart', multipart(...new URLSearchParams(deep)), 'more than 30000 levels'],
  ])('is refused for %s', async (_, init, message) => {
    const { response } = await run(init);
    expect([response.status, (await response.json()).message]).toEqual([413, expect.stringContaining(message)]);
  });

  test('is bounded in a query too', async () => {
    expect((await validateRequest(new Request(`http://localhost/?${deep}`), schema)).response.status).toBe(413);
  });

  test('may have the rows of a large table', async () => {
    const rows = Array.from({ length: 9999 }, (_, at) => [`order[rows][${at}][qty]`, '1']);
    expect((await run(typed(FORM, `name=Ada&${new URLSearchParams(rows)}`))).data).toEqual({ name: 'Ada' });
  });

  test('may be larger where the route allows more bytes', async () => {
    const { data } = await run(typed(FORM, `${names(19_999, '_')}&name=Ada`), { limits: { form: 2 * MEGABYTE } });
    expect(data).toEqual({ name: 'Ada' });
  });
});

test('a mark alone is an empty body', async () => {
  expect((await run(typed('application/json', '\ufeff'))).errors.keys()).toEqual(['name']);
});

test('reads a root list', async () => {
  const { data } = await validateRequest(toRequest(json([{ id: '1' }])), validator.compile({ '*.id': 'integer' }));
  expect(data).toEqual([{ id: 1 }]);
});

test.each([
  ['application/json', MEGABYTE],
  [FORM, MEGABYTE],
  ['multipart/form-data; boundary=x', 25 * MEGABYTE],
])('stops reading an endless %s body at %i bytes, whatever Content-Length says', async (type, limit) => {
  const chunk = new Uint8Array(65_536);
  let sent = 0;
  const pull = (controller) => {
    sent += chunk.length;
    controller.enqueue(chunk);
  };
  const { response } = await run(
    typed(type, new ReadableStream({ pull }, { highWaterMark: 0 }), { 'content-length': '2' }),
  );
  expect([response.status, sent]).toEqual([413, limit + chunk.length]);
  expect(response.headers.get('connection')).toBe('close');
});

test('discards a body that states too great a length, and no more than it states', async () => {
  let sent = 0;
  let cancelled = false;
  const source = {
    pull: (controller) => {
      sent += 10;
      controller.enqueue(new Uint8Array(10));
    },
    cancel: () => {
      cancelled = true;
    },
  };
  const init = typed('application/json', new ReadableStream(source), { 'content-length': '100' });
  const { response } = await run(init, { limits: { json: 99 } });
  expect([response.status, response.headers.get('connection')]).toEqual([413, null]);
  await expect.poll(() => cancelled).toBe(true);
  expect(sent).toBeGreaterThan(100);
});

test.each([
  [2, { parts: 2 }, undefined],
  [3, { parts: 2 }, 413],
  [10_001, {}, 413],
])('a multipart body of %i parts under the limits %j is refused with %s', async (count, limits, status) => {
  const part = '--a b\r\nContent-Disposition: form-data; name="name"\r\n\r\nAda\r\n';
  const init = typed('multipart/form-data; Boundary="a b"; charset=utf-8', `${part.repeat(count)}--a b--\r\n`);
  expect((await run(init, { limits })).response?.status).toBe(status);
});

test("keeps a file's bytes", async () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const request = toRequest(multipart(['scan', new File([bytes], 'Zoë.bin')]));
  const { scan } = (await validateRequest(request, validator.compile({ scan: 'file' }))).data;
  expect([scan.name, new Uint8Array(await scan.arrayBuffer())]).toEqual(['Zoë.bin', bytes]);
});

test('a body that breaks off is a 400', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.error(new Error('cut')) });
  expect((await run(typed('application/json', body))).response.status).toBe(400);
});

test("rejects with the signal's reason when the client goes while sending", async () => {
  const client = new AbortController();
  const result = run({ ...typed('application/json', new ReadableStream()), signal: client.signal });
  client.abort(new Error('gone'));
  await expect(result).rejects.toThrow('gone');
});

test('says so when the body has already been read', async () => {
  const request = toRequest(json({}));
  await request.text();
  await expect(validateRequest(request, schema)).rejects.toThrow('already been read');
});

test.each([{ json: '1mb' }, { json: -1 }, { form: Number.NaN }, { body: 5 }])(
  'refuses the limits %j',
  async (limits) => {
    await expect(run(json({}), { limits })).rejects.toThrow('"limits" option');
  },
);

test.each([{ name: 'required' }, class {}, undefined])('refuses the target %j at once', async (target) => {
  await expect(validateRequest(toRequest({}), target)).rejects.toThrow(RulepipeError);
  expect(() => expressMiddleware(target)).toThrow('extends FormRequest');
  expect(() => fastifyHook(target)).toThrow('extends FormRequest');
});

test('warns once of an unknown option, and names the nearest', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const _ of [1, 2]) expect((await run(json({ name: 'Ada' }), { precognitive: true })).success).toBe(true);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"precognitive".*"precognition"/)]]);
  warn.mockRestore();
});

test('the errors survive being flashed as JSON', async () => {
  const { errors } = await validateRequest(toRequest(json({ a: [0] })), validator.compile({ 'a.*': 'integer|min:1' }));
  const restored = ErrorBag.from(JSON.stringify(errors.issues()));
  expect(restored.issues()).toEqual(errors.issues());
  expect(restored.has('a.*:min')).toBe(true);
});
