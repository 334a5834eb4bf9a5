import { once } from 'node:events';
import { createServer } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import multer from 'multer';
import { expressErrorHandler, expressMiddleware, fastifyHook, validateRequest } from 'rulepipe/http';
import { describeData, limits, targets, validator } from './targets';

const defaults = { validator, limits };

/** Each server sets `Vary: Origin` first, as CORS middleware does. */
export function expressServer(express, parsers = [], options = defaults) {
  const app = express();
  app.use(
    (_request, response, next) => {
      response.vary('Origin');
      next();
    },
    ...parsers,
  );
  for (const [path, target] of Object.entries(targets)) {
    app.all(path, expressMiddleware(target, options), async (request, response) => {
      response.json(await describeData(request.validated));
    });
  }
  app.use(expressErrorHandler({ precognition: options.precognition }));
  app.use((error, _request, response, _next) => response.status(500).json({ caught: error.message }));
  return createServer(app);
}

export async function fastifyServer(options = defaults) {
  const app = Fastify();
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  app.addHook('onRequest', async (_request, reply) => void reply.header('vary', 'Origin'));
  app.addHook('onSend', async (_request, _reply, payload) => payload);
  app.setErrorHandler((error, _request, reply) => reply.code(500).send({ caught: error.message }));
  for (const [path, target] of Object.entries(targets)) {
    app.all(path, { preHandler: fastifyHook(target, options) }, (request) => describeData(request.validated));
  }
  await app.ready();
  return app.server;
}

export function honoServer(options = defaults) {
  const app = new Hono();
  app.use(async (context, next) => {
    await next();
    context.header('vary', 'Origin', { append: true });
  });
  for (const [path, target] of Object.entries(targets)) {
    app.all(path, async (context) => {
      const result = await validateRequest(context.req.raw, target, { ...options, params: context.req.param() });
      return result.success ? context.json(await describeData(result.data)) : result.response;
    });
  }
  app.onError((error, context) => context.json({ caught: error.message }, 500));
  return createAdaptorServer({ fetch: app.fetch });
}

export const parsersOf = (express, extended, uploads) => [
  express.json({ limit: limits.json, type: ['json', '+json'] }),
  express.urlencoded({ limit: limits.form, extended }),
  multer({ ...uploads, limits: { fileSize: limits.multipart } }).any(),
];

export { express4, express5 };

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}
