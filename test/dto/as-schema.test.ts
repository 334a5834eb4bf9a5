import { once } from 'node:events';
import { initTRPC } from '@trpc/server';
import Ajv from 'ajv/dist/2020';
import express from 'express';
import Fastify from 'fastify';
import { Dto, morph } from 'rulepipe/dto';
import { expressMiddleware, fastifyHook, validateRequest } from 'rulepipe/http';
import { toJsonSchema, withJsonSchema } from 'rulepipe/json-schema';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rule, Validator } from '../../src';

class Line extends Dto({ unitPrice: 'required|numeric' }) {}
class Order extends Dto(
  { firstName: 'required|string', zip: 'required|string', 'tagIds.*': 'integer', 'orderLines.*': Line },
  { wireCase: 'snake', mapInput: { 'address.ZIP': 'zip' } },
) {}
const sent = { first_name: 'Jo', address: { ZIP: '1' }, tag_ids: [1, 2], order_lines: [{ unit_price: 2 }] };
const form = 'first_name=Jo&address[ZIP]=1&tag_ids=1&tag_ids=2&order_lines[3][unit_price]=2';
const post = (body, headers = {}) => ({
  method: 'POST',
  body: JSON.stringify(body),
  headers: { 'content-type': 'application/json', ...headers },
});
const requestOf = (init) => new Request('http://localhost/', init);

describe('Standard Schema', () => {
  test('gives an instance of the subclass, and a promise only for async rules', async () => {
    expect(Order['~standard'].validate(sent)).toStrictEqual({ value: Order.from(sent) });
    const Slow = Dto({ aB: [async () => false] }, { wireCase: 'snake' });
    await expect(Slow['~standard'].validate({ a_b: 1 })).resolves.toMatchObject({ issues: [{ path: ['a_b'] }] });
  });

  test('serves tRPC', async () => {
    const { router, procedure } = initTRPC.create();
    const caller = router({ order: procedure.input(Order).query(({ input }) => input) }).createCaller({});
    expect(await caller.order(sent)).toBeInstanceOf(Order);
    await expect(caller.order({})).rejects.toMatchObject({ code: 'BAD_REQUEST' });
  });
});

describe('HTTP', () => {
  test.each([
    ['JSON', () => requestOf(post(sent))],
    ['a form', () => requestOf({ method: 'POST', body: new URLSearchParams(form) })],
    ['a query', () => new Request(`http://localhost/?${form}`)],
  ])('validateRequest makes an instance of %s', async (_, request) => {
    expect((await validateRequest(request(), Order)).data).toStrictEqual(Order.from(sent));
  });

  test("answers in a language of the class's validator, under the keys that were sent", async () => {
    const validator = new Validator({ languages: { de: { required: 'Fehlt.' } } });
    const User = Dto({ firstName: 'required' }, { wireCase: 'snake', validator });
    const { response } = await validateRequest(requestOf(post({}, { 'accept-language': 'de' })), User);
    expect([response.status, (await response.json()).errors]).toEqual([422, { first_name: ['Fehlt.'] }]);
  });

  test.each([
    ['first_name', 204, undefined],
    ['address.ZIP', 422, ['address.ZIP']],
    ['first_name,order_lines.1.unit_price', 422, ['order_lines.1.unit_price']],
    ['order_lines[0][unit_price]', 204, undefined],
    ['order_lines.*.unit_price', 422, ['order_lines.1.unit_price']],
  ])('Precognition checks %s alone', async (only, status, keys) => {
    const headers = { precognition: 'true', 'precognition-validate-only': only };
    const request = requestOf(post({ first_name: 'Jo', order_lines: [{ unit_price: 1 }, {}] }, headers));
    const { response, errors } = await validateRequest(request, Order, { precognition: true });
    expect([response.status, errors?.keys()]).toEqual([status, keys]);
  });

  test('Express and Fastify hand an instance to the handler', async () => {
    const answer = ({ validated }) => ({ isOrder: validated instanceof Order, order: validated });
    const server = express()
      .post('/', expressMiddleware(Order), (request, response) => response.json(answer(request)))
      .listen(0, '127.0.0.1');
    const fastify = Fastify().post('/', { preHandler: fastifyHook(Order) }, answer);
    onTestFinished(() => Promise.all([server.close(), fastify.close()]));
    await once(server, 'listening');
    for (const url of [
      `http://127.0.0.1:${server.address().port}`,
      await fastify.listen({ port: 0, host: '127.0.0.1' }),
    ]) {
      expect(await (await fetch(url, post(sent))).json()).toEqual({ isOrder: true, order: Order.from(sent).toJSON() });
      expect((await fetch(url, post({}))).status).toBe(422);
    }
  });
});

describe('JSON Schema', () => {
  const strict = new Validator({ unknownKeys: 'reject' });
  const snake = (rules, options = {}) => Dto(rules, { wireCase: 'snake', validator: strict, ...options });
  const Card = Dto({ cardNumber: 'required|string' });
  const Tree = snake({ nodeName: 'required|string', 'subTrees.*': rule.lazy(() => Tree) });

  test.each([
    [
      'wire keys and mappings',
      Order,
      sent,
      [
        { ...sent, address: {} },
        { ...sent, order_lines: [{}] },
      ],
    ],
    ['a default', snake({ pageSize: 'required|integer' }, { defaults: { pageSize: 10 } }), {}, [{ page_size: 'x' }]],
    [
      'a condition',
      snake({ userType: 'string', vatId: 'required_if:userType,firm|string' }),
      { user_type: 'firm', vat_id: 'a' },
      [{ user_type: 'firm' }],
    ],
    [
      'a confirmation',
      snake({ newPass: 'string|confirmed' }, { wireCase: 'kebab' }),
      { 'new-pass': 'a', 'new-pass-confirmation': 'a' },
      [{ other: 1 }],
    ],
    [
      'a union',
      snake({ payBy: rule.union('payType', { card: Card, cash: {} }) }),
      { pay_by: { pay_type: 'card', card_number: '1' } },
      [{ pay_by: { pay_type: 'card' } }, { pay_by: { pay_type: 'x' } }],
    ],
    [
      'a morph',
      snake({ payType: 'string', payBy: morph('payType', { card: Card }) }),
      { pay_type: 'card', pay_by: { card_number: '1' } },
      [{ pay_type: 1 }],
    ],
    ['recursion', Tree, { node_name: 'a', sub_trees: [{ node_name: 'b' }] }, [{ node_name: 'a', sub_trees: [{}] }]],
  ])('agrees with the class on %s', (_, Class, good, bad) => {
    const { input, output } = withJsonSchema(Class)['~standard'].jsonSchema;
    const [takes, gives] = [input, output].map((side) =>
      new Ajv({ strict: false }).compile(side({ target: 'draft-2020-12' })),
    );
    expect([good, ...bad].map((data) => takes(data))).toEqual([true, ...bad.map(() => false)]);
    expect(bad.map((data) => Class.safeFrom(data).success)).not.toContain(true);
    expect(gives(Class.from(good).toJSON()) || gives.errors).toBe(true);
  });

  test('names the wire keys, in a plain schema and in descriptions too', () => {
    expect(toJsonSchema(Order).required).toEqual(['first_name', 'address']);
    expect(toJsonSchema(strict.compile({ order: Order })).properties.order.required).toEqual(['first_name', 'address']);
    const { properties } = toJsonSchema(Order, { descriptions: { first_name: 'Who.' } });
    expect(properties.first_name.description).toBe('Who.');
  });

  test('describes the output by toJSON', () => {
    const User = snake(
      { userId: 'required|integer', token: 'required', lastSeen: 'required|date', homePage: 'required|url' },
      {
        hidden: ['token'],
        lazy: ['lastSeen'],
        mapOutput: { userId: 'ID' },
        casts: { homePage: (text) => text.length },
        computed: { isNew: () => true },
      },
    );
    const { properties, required } = withJsonSchema(User)['~standard'].jsonSchema.output({ target: 'draft-07' });
    expect([Object.keys(properties), required]).toEqual([['ID', 'last_seen', 'home_page', 'is_new'], ['ID']]);
  });

  test('says nothing of a mapping function', () => {
    const Mapped = snake({ a: 'required' }, { mapInput: ({ b }) => ({ a: b }) });
    expect(new Ajv({ strict: false }).validate(toJsonSchema(Mapped), { b: 1 })).toBe(true);
    expect(() => toJsonSchema(Mapped, { inexpressible: 'throw' })).toThrow('"mapInput"');
  });

  test('comes to an end on rules that are made anew at each level', () => {
    const endless = () => ({ itemCount: 'integer', next: rule.lazy(endless) });
    const Chain = snake(endless());
    expect(Object.keys(toJsonSchema(Chain).properties)).toEqual(['item_count', 'next']);
    expect(Chain.from(new URLSearchParams('next[next][item_count]=1')).next.next.itemCount).toBe(1);
  });

  test('withJsonSchema leaves the class as it is', () => {
    expect(withJsonSchema(Order)['~standard'].validate(sent).value).toBeInstanceOf(Order);
    expect(Order['~standard'].jsonSchema).toBeUndefined();
  });
});
