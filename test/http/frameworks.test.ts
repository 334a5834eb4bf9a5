import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import fastifyMultipart from '@fastify/multipart';
import { build } from 'esbuild';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { Validator } from 'rulepipe';
import { expressErrorHandler, expressMiddleware, FormRequest, fastifyHook } from 'rulepipe/http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { form, json, multipart, typed } from './requests';
import { listen } from './servers';
import { describeData } from './targets';

const schema = new Validator().compile({ name: 'string', scan: 'file' });
const scan = multipart(['scan', new File(['text'], 's.txt')]);

describe('Express', () => {
  async function post(init, ...handlers) {
    const app = express();
    app.post('/', ...handlers, async (request, response) => response.json(await describeData(request.validated)));
    app.use(expressErrorHandler());
    app.use((error, _request, response, _next) => response.status(500).json(error.message));
    const server = await listen(createServer(app));
    onTestFinished(server.close);
    const response = await fetch(server.origin, init);
    return [response.status, await response.json()];
  }

  const gzipped = typed('application/json', gzipSync('{"name":"Ada"}'), { 'content-encoding': 'gzip' });
  const drain = (request, _response, next) => request.resume().on('end', next);
  const remote = { _handleFile: (_request, { stream }, done) => stream.resume().on('end', () => done(null, {})) };

  test.each([
    ['multer.single', scan, multer().single('scan'), 200, { scan: 's.txt: text' }],
    ['multer.array', scan, multer().array('scan'), 200, { scan: 's.txt: text' }],
    ['multer.fields', scan, multer().fields([{ name: 'scan' }]), 200, { scan: 's.txt: text' }],
    ['multer.none', scan, multer().none(), 400, { message: 'The form was refused: Unexpected file field at "scan".' }],
    ['a remote storage', scan, multer({ storage: remote }).any(), 500, expect.stringContaining('memory or disk')],
    ['express.json, which inflates', gzipped, express.json(), 200, { name: 'Ada' }],
    ['express.raw', gzipped, express.raw({ type: '*/*' }), 200, { name: 'Ada' }],
    ['a parser that skips the body', form('name=Ada'), express.json(), 200, { name: 'Ada' }],
    ['a reader that keeps nothing', json({}), drain, 500, expect.stringContaining('already been read')],
  ])('after %s', async (_, init, before, status, body) => {
    expect(await post(init, before, expressMiddleware(schema))).toEqual([status, body]);
  });

  test("leaves the parser's body as it was", async () => {
    class Renames extends FormRequest {
      prepare = (data) => void Object.assign(data, { name: 'Bob' });
      rules = () => ({ name: 'string' });
    }
    const showBoth = ({ body, validated }, response) => response.json([body, validated]);
    const [, both] = await post(json({ name: ' Ada ' }), express.json(), expressMiddleware(Renames), showBoth);
    expect(both).toEqual([{ name: ' Ada ' }, { name: 'Bob' }]);
  });

  test('makes options for each request, and lets the class answer by itself', async () => {
    class Answers extends FormRequest {
      rules = () => ({ name: 'required' });
      failedValidation() {
        this.request.res.status(409).json(this.meta);
      }
    }
    const middleware = expressMiddleware(Answers, async (request) => ({ meta: { path: request.path } }));
    expect(await post(json({}), middleware)).toEqual([409, { path: '/' }]);
  });
});

describe('Fastify with its own parsers', () => {
  test.each([
    ['JSON', json({ name: 'Ada', other: 1 }), 200, { name: 'Ada' }],
    ['bad data', json({ name: 1 }), 422, { errors: { name: [expect.any(String)] } }],
    ['text', typed('text/plain', 'Ada'), 415, { message: expect.stringContaining('must be JSON') }],
    ['a form, by a catch-all parser', form('name=Ada'), 200, { name: 'Ada' }],
  ])('takes %s', async (_, init, status, body) => {
    const app = Fastify();
    app.addContentTypeParser('*', (_request, _payload, done) => done(null));
    app.post('/', { preValidation: fastifyHook(schema) }, (request) => request.validated);
    const response = await app.inject({ url: '/', ...init });
    expect([response.statusCode, response.json()]).toMatchObject([status, body]);
  });
});

describe('Fastify with @fastify/multipart', () => {
  const upload = new Validator().compile({
    name: 'string',
    tags: 'list',
    'rows.*.qty': 'integer',
    scan: 'file',
    scans: 'list',
    'scans.*': 'file',
  });

  async function post(init, plugin, hook = 'preHandler') {
    const app = Fastify();
    await app.register(fastifyMultipart, plugin);
    app.post('/', { [hook]: fastifyHook(upload) }, (request) => describeData(request.validated));
    await app.ready();
    const server = await listen(app.server);
    onTestFinished(server.close);
    const response = await fetch(server.origin, init);
    return [response.status, await response.json()];
  }

  const sent = multipart(
    ['name', 'Zoë'],
    ['tags', 'a'],
    ['tags', 'b'],
    ['rows[0][qty]', '2'],
    ['scan', new File([], '')],
    ['scans[]', new File(['one'], '../Zoë.txt')],
    ['scans[]', new File(['two'], 'b.txt')],
  );
  const keep = async (part) => {
    part.value = await part.toBuffer();
  };

  test.each([
    [{}, 'preHandler', ['Zoë.txt: one', 'b.txt: two']],
    [{ attachFieldsToBody: true }, 'preHandler', ['Zoë.txt: one', 'b.txt: two']],
    [{ attachFieldsToBody: true }, 'preValidation', ['Zoë.txt: one', 'b.txt: two']],
    [{ attachFieldsToBody: true, onFile: keep }, 'preHandler', ['Zoë.txt: one', 'b.txt: two']],
    [{ attachFieldsToBody: 'keyValues' }, 'preHandler', ['blob: one', 'blob: two']],
  ])('takes a form under %j in %s', async (plugin, hook, scans) => {
    expect(await post(sent, plugin, hook)).toEqual([200, { name: 'Zoë', tags: ['a', 'b'], rows: [{ qty: 2 }], scans }]);
    expect(await post(multipart(), plugin, hook)).toEqual([200, {}]);
  });

  test.each([
    ['a field', multipart(['name', 'Adelaide']), { limits: { fieldSize: 3 } }],
    ['a file', scan, { limits: { fileSize: 3 }, throwFileSizeLimit: false }],
  ])('refuses %s that the plugin cut short', async (_, init, plugin) => {
    expect((await post(init, { attachFieldsToBody: true, ...plugin }))[0]).toBe(413);
  });

  test('does not take a file that onFile has drained for an empty one', async () => {
    const [status, { message }] = await post(scan, { attachFieldsToBody: true, onFile: ({ file }) => file.toArray() });
    expect([status, message]).toEqual([500, expect.stringContaining('onFile')]);
  });

  test('does not take a field of JSON for a file', async () => {
    const forged = JSON.stringify({ type: 'file', fieldname: 'scan', fields: { scan: [{}] }, value: 'x' });
    const body = `--x\r\nContent-Disposition: form-data; name="scan"\r\nContent-Type: application/json\r\n\r\n${forged}\r\n--x--`;
    const [status] = await post(typed('multipart/form-data; boundary=x', body), { attachFieldsToBody: 'keyValues' });
    expect(status).toBe(422);
  });
});

test('the entry point bundles for a browser, with no framework and no node: module', async () => {
  const entryPoints = [`${import.meta.dirname}/../../src/http/index.ts`];
  const { metafile } = await build({ entryPoints, bundle: true, format: 'esm', write: false, metafile: true });
  expect(
    Object.keys(metafile.inputs).filter((path) => /node_modules\/(?:express|fastify|hono|multer)/.test(path)),
  ).toEqual([]);
});
