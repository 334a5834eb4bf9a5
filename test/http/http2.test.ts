import { once } from 'node:events';
import { connect } from 'node:http2';
import { text } from 'node:stream/consumers';
import Fastify from 'fastify';
import { Validator } from 'rulepipe';
import { fastifyHook } from 'rulepipe/http';
import { describe, expect, onTestFinished, test } from 'vitest';

const schema = new Validator().compile({ 'x.*': 'list' });

/** HTTP/2 frames a body by itself, so Node's client sends neither `Content-Length` nor `Transfer-Encoding`. */
async function post(body, leavesBodyUnread) {
  const app = Fastify({ http2: true });
  if (leavesBodyUnread) {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  }
  app.post('/', { preHandler: fastifyHook(schema, { limits: { containers: 4 } }) }, (request) => request.validated);
  const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
  onTestFinished(() => {
    client.close();
    return app.close();
  });
  const stream = client.request({ ':method': 'POST', 'content-type': 'application/json' }).end(JSON.stringify(body));
  const [headers] = await once(stream, 'response');
  return [headers[':status'], JSON.parse(await text(stream))];
}

describe.each([
  ["behind Fastify's parser", false],
  ['with no parser', true],
])('a body of no stated size, %s', (_, leavesBodyUnread) => {
  test('is validated', async () => {
    expect(await post({ x: [[], []] }, leavesBodyUnread)).toEqual([200, { x: [[], []] }]);
    expect(await post({ x: [1] }, leavesBodyUnread)).toMatchObject([422, { errors: { 'x.0': [expect.any(String)] } }]);
  });

  test('is held to the limits', async () => {
    expect(await post({ x: [[], [], []] }, leavesBodyUnread)).toEqual([
      413,
      { message: expect.stringContaining('limits.containers') },
    ]);
  });
});
