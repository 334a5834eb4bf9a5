import { client, createValidator } from 'laravel-precognition';
import { FormRequest, validateRequest } from 'rulepipe/http';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { json } from './requests';
import { express4, express5, expressServer, fastifyServer, honoServer, listen, parsersOf } from './servers';
import { limits, targets, validator } from './targets';

const options = { validator, limits, precognition: true };
const PRECOGNITIVE = { precognition: 'true' };

describe('validateRequest', () => {
  const run = (target, init, given = options) => validateRequest(new Request('http://localhost/', init), target, given);

  test('gives a success as a response, with no data and no errors', async () => {
    const result = await run(targets['/orders'], json({ name: 'Ada' }, PRECOGNITIVE));
    expect(result).toEqual({ success: false, response: expect.any(Response) });
    expect([result.response.status, Object.fromEntries(result.response.headers)]).toEqual([
      204,
      { precognition: 'true', 'precognition-success': 'true', vary: 'Precognition' },
    ]);
  });

  describe.each(['a schema', 'a class'])('for %s', (kind) => {
    const lookUp = vi.fn(async () => true);
    const rules = {
      name: 'required',
      email: ['email', lookUp],
      'v1\\.0': 'required',
      'items.*.qty': 'required',
      'items.*.sku': 'required',
    };
    class Save extends FormRequest {
      rules = () => rules;
    }
    const target = kind === 'a class' ? Save : validator.compile(rules);

    test.each([
      ['name', ['name']],
      ['name, items.1.qty', ['name', 'items.1.qty']],
      ['items.*.qty', ['items.0.qty', 'items.1.qty']],
      ['items.0', ['items.0.qty', 'items.0.sku']],
      ['items[1][qty],items[0].sku', ['items.0.sku', 'items.1.qty']],
      ['v1.0', ['v1.0']],
      ['other,,__proto__', []],
      ['', []],
    ])('checks only %j', async (only, keys) => {
      const init = json(
        { email: 'a@example.com', items: [{}, {}] },
        { ...PRECOGNITIVE, 'precognition-validate-only': only },
      );
      const { response, errors } = await run(target, init);
      expect([response.status, errors?.keys() ?? []]).toEqual([keys.length > 0 ? 422 : 204, keys]);
      expect(lookUp).not.toHaveBeenCalled();
    });

    test('refuses a header with hundreds of wildcards', async () => {
      const only = Array.from({ length: 200 }, (_, at) => `items.*.${at}`).join();
      const { response } = await run(target, json({}, { ...PRECOGNITIVE, 'precognition-validate-only': only }));
      expect(response.status).toBe(400);
    });

    test('checks all of a real submission, whatever it asks for', async () => {
      const { errors } = await run(target, json({ name: 'Ada' }, { 'precognition-validate-only': 'name' }));
      expect(errors.keys()).toEqual(['v1.0']);
    });
  });

  test('narrows the rules that withValidator adds too', async () => {
    class Save extends FormRequest {
      rules = () => ({});
      withValidator = (validation) => validation.addRules(['a.b', 'c'], 'required');
    }
    const { errors } = await run(Save, json({}, { ...PRECOGNITIVE, 'precognition-validate-only': 'a.b' }));
    expect(errors.keys()).toEqual(['a.b']);
  });

  test('ignores the headers without the option', async () => {
    const headers = { ...PRECOGNITIVE, 'precognition-validate-only': 'gift' };
    expect((await run(targets['/orders'], json({ name: 'Ada' }, headers), {})).data).toEqual({ name: 'Ada' });
    const { response } = await run(targets['/orders'], json({}, headers), {});
    expect([response.status, response.headers.get('precognition')]).toEqual([422, null]);
  });

  test('does not call passedValidation, and adds its headers to a redirect', async () => {
    const passed = vi.fn();
    class Redirects extends FormRequest {
      rules = () => ({ name: 'required' });
      passedValidation = passed;
      failedValidation = () => Response.redirect('http://localhost/form', 303);
    }
    expect((await run(Redirects, json({ name: 'Ada' }, PRECOGNITIVE))).response.status).toBe(204);
    expect(passed).not.toHaveBeenCalled();
    const { status, headers } = (await run(Redirects, json({}, PRECOGNITIVE))).response;
    expect([status, headers.get('location'), headers.get('precognition')]).toEqual([
      303,
      'http://localhost/form',
      'true',
    ]);
  });
});

describe.each([
  ['Express 5', () => expressServer(express5, [], options)],
  ['Express 4, behind its parsers', () => expressServer(express4, parsersOf(express4, true), options)],
  ['Fastify', () => fastifyServer(options)],
  // Last, since it replaces the global `Request` and `Response`.
  ['Hono', () => honoServer(options)],
])("Laravel's client and %s", (name, create) => {
  let server: Awaited<ReturnType<typeof listen>>;
  beforeAll(async () => {
    server = await listen(await create());
    client.withBaseURL(server.origin);
  });
  afterAll(() => server.close());

  /** The client rejects an answer that lacks the `Precognition` header with an error that has no response. */
  const answerTo = (sent) => sent.catch((error) => error.response ?? Promise.reject(error));
  const varyOf = ({ headers }) => headers.vary.split(', ').sort();

  test.each([
    ['JSON', 'post', { name: 'Ada' }],
    ['a query', 'get', { name: 'Ada', tags: ['a'] }],
    ['files', 'post', { name: 'Ada', items: [{ qty: 1, photo: new File(['x'], 'a.txt') }] }],
  ])('a success for %s does not reach the handler', async (_, method, data) => {
    const onPrecognitionSuccess = vi.fn();
    const response = await client[method]('/orders', data, { onPrecognitionSuccess });
    expect([response.status, response.data, varyOf(response)]).toEqual([204, '', ['Origin', 'Precognition']]);
    expect(onPrecognitionSuccess).toHaveBeenCalledOnce();
  });

  test('a failure gives the errors', async () => {
    const response = await answerTo(client.post('/orders', {}));
    expect([response.status, response.data.errors]).toEqual([422, { name: ['Name is required.'] }]);
    expect(varyOf(response)).toEqual(['Accept-Language', 'Origin', 'Precognition']);
  });

  test.each([
    ['/orders', 'name'],
    ['/posts/7', 'title'],
  ])('a form for %s is checked as its fields are touched', async (path, required) => {
    const data = { tags: 'x' };
    const form = createValidator((sender) => sender.post(path, { ...data })).setTimeout(0);
    const enter = (key, value) =>
      new Promise((onFinish) => {
        data[key] = value;
        form.validate(key, value, { onFinish });
      });
    await enter('tags', 'y');
    expect(Object.keys(form.errors())).toEqual(['tags']);
    await enter('tags', ['y']);
    expect([form.errors(), form.valid()]).toEqual([{}, ['tags']]);
    await enter(required, 5);
    expect([Object.keys(form.errors()), form.valid()]).toEqual([[required], ['tags']]);
  });

  test('refusals are known for what they are', async () => {
    const forbidden = await answerTo(client.post('/posts/7', { title: 'Hi' }, { headers: { 'X-User': 'guest' } }));
    const tooLarge = await answerTo(client.post('/orders', { name: 'a'.repeat(3000) }));
    expect([forbidden.status, tooLarge.status]).toEqual([403, 413]);
  });

  test('the real submission reaches the handler', async () => {
    const { data, headers } = await client.post('/orders', { name: 'Ada' }, { precognitive: false });
    expect([data, headers.precognition]).toEqual([{ name: 'Ada' }, undefined]);
  });

  // With `validateRequest`, these answers are the application's own.
  test.skipIf(name === 'Hono')("the handler's answer and the framework's 500 have the headers too", async () => {
    const handled = await client.post('/orders', { name: 'Ada' }, { precognitive: false });
    const broken = await answerTo(client.post('/posts/7', {}, { headers: { 'X-User': 'broken' } }));
    expect([varyOf(handled), broken.status]).toEqual([['Origin', 'Precognition'], 500]);
  });
});
