import { createServer } from 'node:http';
import fastifyMultipart from '@fastify/multipart';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { Validator } from 'rulepipe';
import { expressMiddleware, FormRequest, fastifyHook } from 'rulepipe/http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { form, multipart } from './requests';
import { listen } from './servers';

const validator = new Validator({ unknownKeys: 'reject', emptyToNull: true });
const rows = { items: 'required|array', 'items.*.qty': 'required|integer|min:1' };
const tags = { tags: 'array', 'tags.*': 'string' };

/** The nesting parser of Express closes gaps by itself, and drops what follows the last bracket of a name. */
const NOT_FOR_QS = true;

/** A form, its rules, and the data or the keys that fail. */
const FORMS = [
  ['items.0.qty=2&items.1.qty=3', rows, { items: [{ qty: 2 }, { qty: 3 }] }],
  ['items.0.qty=-5', rows, ['items.0.qty']],
  ['items.0.qty=1&items.0.other=1', rows, ['items.0.other']],
  ['items[0].qty=2', rows, { items: [{ qty: 2 }] }, NOT_FOR_QS],
  ['v1.0=2', { 'v1\\.0': 'integer' }, { 'v1.0': 2 }],
  ['items[0][qty]=1&items[2][qty]=2', rows, { items: [{ qty: 1 }, { qty: 2 }] }],
  ['items.10.qty=1&items.2.qty=2', rows, { items: [{ qty: 2 }, { qty: 1 }] }],
  ['items[0][qty]=1&items[2][qty]=0', rows, ['items.2.qty'], NOT_FOR_QS],
  ['tags=', { ...tags, tags: 'required|array' }, ['tags']],
  ['tags=', { ...tags, tags: 'nullable|array' }, { tags: null }],
  ['tags=&tags[]=a', tags, { tags: ['a'] }],
  ['tags=&tags=a&tags=b', tags, { tags: ['a', 'b'] }],
  ['post[tags]=&post[tags][]=a', { 'post.tags': 'list' }, { post: { tags: ['a'] } }],
  ['post.tags=&post.tags=a', { 'post.tags': 'list' }, { post: { tags: ['a'] } }],
  ['tags[0]=&tags[1]=a', { 'tags.*': 'required' }, ['tags.0']],
  ['tags[0]=&tags[1]=a', { 'tags.*': 'nullable' }, { tags: [null, 'a'] }],
  ['tags[0]=a&tags[1]=', { 'tags.*': 'required' }, ['tags.1']],
  ['tags=z&tags=b', { tags: 'subset:a,b' }, ['tags']],
  ['tags=a&tags=b', { tags: 'contains:a' }, { tags: ['a', 'b'] }],
  ['user[admin]=0&user[admin]=1', { 'user.admin': 'boolean' }, { user: { admin: true } }],
  ['user[tags][]=a&user[tags][]=b', { user: 'object' }, { user: { tags: ['a', 'b'] } }],
  ['at[0]=1&at[1]=2', { 'at.0': 'integer', 'at.1': 'integer' }, { at: [1, 2] }],
  ['a=x&$ACTION_ID_1f=&$ACTION_KEY=k', { a: 'string' }, { a: 'x' }],
].map(([text, rules, outcome, isNotForQs], id) => ({ id, text, rules, outcome, isNotForQs }));

const routes = FORMS.flatMap(({ id, rules }) => [
  [`/schema/${id}`, validator.compile(rules)],
  [
    `/class/${id}`,
    class extends FormRequest {
      rules = () => rules;
    },
  ],
]);

function expressWith(...parsers) {
  const app = express();
  const answer = (request, response) => response.json(request.validated);
  for (const [path, target] of routes) app.post(path, ...parsers, expressMiddleware(target, { validator }), answer);
  return createServer(app);
}

async function fastifyWith(attachFieldsToBody) {
  const app = Fastify();
  await app.register(fastifyMultipart, { attachFieldsToBody });
  for (const [path, target] of routes) {
    app.post(path, { preHandler: fastifyHook(target, { validator }) }, (request) => request.validated);
  }
  await app.ready();
  return app.server;
}

const asMultipart = (text) => multipart(...new URLSearchParams(text));

describe.each([
  ['URL-encoded', form, () => expressWith()],
  ['multipart', asMultipart, () => expressWith()],
  ["Express's flat parser", form, () => expressWith(express.urlencoded())],
  ['qs', form, () => expressWith(express.urlencoded({ extended: true }))],
  ['multer', asMultipart, () => expressWith(multer().none())],
  ["Fastify's parts", asMultipart, () => fastifyWith(true)],
  ["Fastify's values", asMultipart, () => fastifyWith('keyValues')],
])('%s', (name, encode, create) => {
  let server: Awaited<ReturnType<typeof listen>>;
  beforeAll(async () => {
    server = await listen(await create());
  });
  afterAll(() => server.close());

  test.each(FORMS.filter(({ isNotForQs }) => !(isNotForQs && name === 'qs')))(
    '$text gives $outcome for a schema and a class',
    async ({ id, text, outcome }) => {
      const post = async (kind) => {
        const body = await (await fetch(`${server.origin}/${kind}/${id}`, encode(text))).json();
        return body.errors ? Object.keys(body.errors) : body;
      };
      expect([await post('schema'), await post('class')]).toEqual([outcome, outcome]);
    },
  );
});
