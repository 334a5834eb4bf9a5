import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request as startRequest } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { json, REQUESTS, UNPARSED_REQUESTS } from './requests';
import { express4, express5, expressServer, fastifyServer, honoServer, listen, parsersOf } from './servers';
import { slowRule } from './targets';

const dest = mkdtempSync(join(tmpdir(), 'rulepipe-'));
afterAll(() => rmSync(dest, { recursive: true }));

describe.each([
  ['Express 5', false, () => expressServer(express5)],
  ['Express 4', false, () => expressServer(express4)],
  [
    'Express 5, with flat parsers and multer in memory',
    true,
    () => expressServer(express5, parsersOf(express5, false)),
  ],
  [
    'Express 4, with nesting parsers and multer on disk',
    true,
    () => expressServer(express4, parsersOf(express4, true, { dest })),
  ],
  ['Fastify', false, fastifyServer],
  // Last, since it replaces the global `Request` and `Response`.
  ['Hono', false, honoServer],
])('%s', (_, hasParsers, create) => {
  let server: Awaited<ReturnType<typeof listen>>;
  beforeAll(async () => {
    server = await listen(await create());
  });
  afterAll(() => server.close());

  const send = (path, init) => fetch(server.origin + path, { redirect: 'manual', ...init });

  test.each(hasParsers ? REQUESTS : [...REQUESTS, ...UNPARSED_REQUESTS])('%s', async (_, path, init, status, body) => {
    const response = await send(path, init);
    const text = await response.text();
    expect([response.status, text ? JSON.parse(text) : undefined]).toEqual([status, body]);
    expect(response.headers.get('content-type')).toMatch(/^application\/json/);
    expect({}.bad).toBeUndefined();
  });

  test.each(['/orders', '/posts/7'])('%s answers in the best language, and says so', async (path) => {
    const response = await send(path, json({ tags: 1 }, { 'accept-language': 'fr, pt-PT;q=0.8, de;q=0.5' }));
    const { message, errors } = await response.json();
    expect(message).toBe(Object.values(errors)[0][0]);
    expect(message).not.toContain('required');
    expect(response.headers.get('content-language')).toBe('pt-BR');
    expect(response.headers.get('vary').split(', ').sort()).toEqual(['Accept-Language', 'Origin']);
  });

  test("sends failedValidation's response, with each cookie", async () => {
    const { status, headers } = await send('/posts/7', json({}, { 'x-page': '1' }));
    expect([status, headers.get('location'), headers.getSetCookie()]).toEqual([303, '/form', ['a=1', 'b=2']]);
  });

  test('does not take a thrown undefined for success', async () => {
    const { status } = await send('/posts/7', json({ title: 'Hi' }, { 'x-user': 'silent' }));
    expect(status).toBe(500);
  });

  test('refuses a large body that states no length', async () => {
    const body = new Blob([' '.repeat(30_000)]).stream();
    expect((await send('/orders', { ...json({}), body, duplex: 'half' })).status).toBe(413);
  });

  test.skipIf(hasParsers)('answers 413 while the body is still coming', async () => {
    const request = startRequest(`${server.origin}/orders`, json({}));
    request.write(' '.repeat(3000));
    const [response] = await once(request, 'response');
    request.destroy();
    expect(response.statusCode).toBe(413);
  });

  test('aborts the signal when the client goes away', async () => {
    const started = new Promise((resolve) => {
      slowRule.started = resolve;
    });
    const client = new AbortController();
    const sent = send('/slow', { ...json({ name: 'Ada' }), signal: client.signal });
    const signal = await started;
    expect(signal.aborted).toBe(false);
    client.abort();
    await expect(sent).rejects.toThrow();
    await expect.poll(() => signal.aborted).toBe(true);
  });
});
