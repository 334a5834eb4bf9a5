import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC, StandardSchemaV1Error } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Validator } from 'rulepipe';
import { withJsonSchema } from 'rulepipe/json-schema';
import { describe, expect, test } from 'vitest';

const messages = { required: 'missing', integer: 'no integer', free: 'taken' };
const languages = { de: { email: 'keine Adresse' } };
const isFree = async (name) => name !== 'admin';

describe.each([true, false])('with codegen %s', (codegen) => {
  const validator = new Validator({ codegen, messages, languages }).extend('free', isFree);
  const order = validator.compile({ name: 'required|string', 'items.*.qty': 'required|integer' });
  const signUp = validator.compile({ name: 'required|string|free' });
  const badOrder = { name: '', items: [{ qty: 1 }, { qty: 'x' }] };
  const orderIssues = [
    { message: 'missing', path: ['name'] },
    { message: 'no integer', path: ['items', 1, 'qty'] },
  ];

  describe('~standard', () => {
    test('names its version and vendor', () => {
      expect(order['~standard']).toMatchObject({ version: 1, vendor: 'rulepipe' });
    });

    test('answers at once, with what parse gives or with issues', () => {
      const { validate } = order['~standard'];
      expect(validate({ name: 'Jo', items: [{ qty: '2' }], extra: 1 })).toStrictEqual({
        value: { name: 'Jo', items: [{ qty: 2 }] },
      });
      expect(validate(badOrder)).toStrictEqual({ issues: orderIssues });
    });

    test.each([
      [{ 'v1\\.0': 'required' }, {}, ['v1.0']],
      [{ '*.id': 'required' }, [{}], [0, 'id']],
      [{ byId: 'object', 'byId.*': 'integer' }, { byId: { 7: 'x' } }, ['byId', '7']],
      [{ order }, { order: {} }, ['order', 'name']],
      [{ name: 'string' }, 'text', []],
    ])('gives the path of an issue: %#', (rules, data, path) => {
      expect(validator.compile(rules)['~standard'].validate(data).issues).toMatchObject([{ path }]);
    });

    test.each([
      ['an async function', signUp],
      ['a function that returns a promise', validator.compile({ name: [(name) => isFree(name)] })],
    ])('answers with a promise for %s', async (_, schema) => {
      const { validate } = schema['~standard'];
      await expect(validate({ name: 'jo' })).resolves.toEqual({ value: { name: 'jo' } });
      await expect(validate({ name: 'admin' })).resolves.toMatchObject({ issues: [{ path: ['name'] }] });
    });

    test('takes a locale and meta as library options', () => {
      const schema = validator.compile({ to: 'email', from: [(_, { meta }) => meta.reason] });
      const libraryOptions = { locale: 'de', meta: { reason: 'gesperrt' } };
      const { issues } = schema['~standard'].validate({ to: 'x', from: 'x' }, { libraryOptions });
      expect(issues.map(({ message }) => message)).toEqual(['keine Adresse', 'gesperrt']);
    });

    test('lets what a rule throws reach the caller', () => {
      const schema = validator.compile({ name: [(name) => JSON.parse(name)] });
      expect(() => schema['~standard'].validate({ name: '{' })).toThrow(SyntaxError);
    });
  });

  describe('tRPC', () => {
    const t = initTRPC.create();
    const echo = (schema) => t.procedure.input(schema).mutation(({ input }) => input);
    const router = t.router({
      order: echo(order),
      described: echo(withJsonSchema(order)),
      signUp: echo(signUp),
      standard: echo({ '~standard': order['~standard'] }),
      standardSignUp: echo({ '~standard': signUp['~standard'] }),
      me: t.procedure.output(signUp).query(() => ({ name: 'jo', passwordHash: 'x' })),
    });
    const caller = t.createCallerFactory(router)({});
    const errorOf = (call) => call.then(expect.unreachable, (error) => error);

    test.each(['order', 'described', 'standard'])('%s gets converted input', async (procedure) => {
      const input = { name: 'Jo', items: [{ qty: '2' }], extra: 1 };
      expect(await caller[procedure](input)).toEqual({ name: 'Jo', items: [{ qty: 2 }] });
    });

    test('a schema is run through parseAsync, so the cause is a ValidationError', async () => {
      const error = await errorOf(caller.order(badOrder));
      expect(error).toMatchObject({ code: 'BAD_REQUEST', cause: { name: 'ValidationError' } });
      expect(error.cause.errors.issues()).toMatchObject(orderIssues);
    });

    test('~standard alone gives its issues', async () => {
      const error = await errorOf(caller.standard(badOrder));
      expect(error.code).toBe('BAD_REQUEST');
      expect(error.cause).toBeInstanceOf(StandardSchemaV1Error);
      expect(error.cause.issues).toEqual(orderIssues);
    });

    test.each(['signUp', 'standardSignUp'])('%s awaits an async rule', async (procedure) => {
      expect(await caller[procedure]({ name: 'jo' })).toEqual({ name: 'jo' });
      expect(await errorOf(caller[procedure]({ name: 'admin' }))).toMatchObject({ code: 'BAD_REQUEST' });
    });

    test('an output schema strips undeclared keys', async () => {
      expect(await caller.me()).toEqual({ name: 'jo' });
    });

    test('a request with bad input is answered with 400', async () => {
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(badOrder) };
      const req = new Request('http://localhost/trpc/order', init);
      expect((await fetchRequestHandler({ endpoint: '/trpc', router, req })).status).toBe(400);
    });
  });

  describe('TanStack Form', () => {
    function mountForm(defaultValues, validators, names) {
      const submitted = [];
      const form = new FormApi({ defaultValues, validators, onSubmit: ({ value }) => submitted.push(value) });
      form.mount();
      const fields = names.map((name) => new FieldApi({ form, name }));
      for (const field of fields) field.mount();
      const shown = () => fields.map((field) => field.state.meta.errors.map(({ message }) => message));
      return { form, fields, submitted, shown };
    }

    test('each issue reaches its field, and goes when the field is mended', async () => {
      const names = ['name', 'items[0].qty', 'items[1].qty'];
      const { form, fields, submitted, shown } = mountForm(badOrder, { onChange: order }, names);
      await form.handleSubmit();
      expect(shown()).toEqual([['missing'], [], ['no integer']]);
      expect(submitted).toEqual([]);

      fields[0].handleChange('Jo');
      fields[2].handleChange('3');
      expect(shown()).toEqual([[], [], []]);
      await form.handleSubmit();
      expect(submitted).toEqual([{ name: 'Jo', items: [{ qty: 1 }, { qty: '3' }] }]);
    });

    test.each([
      ['admin', [['taken']], []],
      ['jo', [[]], [{ name: 'jo' }]],
    ])('an async rule judges %s on submit', async (name, errors, values) => {
      const { form, submitted, shown } = mountForm({ name }, { onSubmitAsync: signUp }, ['name']);
      await form.handleSubmit();
      expect([shown(), submitted]).toEqual([errors, values]);
    });

    test('an async rule is refused by a synchronous validator', () => {
      const { fields } = mountForm({ name: '' }, { onChange: signUp }, ['name']);
      expect(() => fields[0].handleChange('jo')).toThrow(/async/);
    });
  });
});
