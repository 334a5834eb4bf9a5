import { RuleNotFoundError, ValidationError, Validator } from 'rulepipe';
import { FormRequest, validateRequest } from 'rulepipe/http';
import { describe, expect, test, vi } from 'vitest';
import { Plan } from '../../src/compiler/plan';
import { testOnSource } from '../on-source';
import { form, json } from './requests';

/** A class with these members. */
function classWith(members) {
  return class extends FormRequest {
    constructor(context) {
      super(context);
      Object.assign(this, members);
    }
  };
}

const run = (members, init, options) =>
  validateRequest(new Request('http://localhost/', init), classWith(members), options);

test('each method may be async, and is called once, in order', async () => {
  const calls = [];
  const step = (name, result) => async () => {
    calls.push(name);
    return result;
  };
  const { errors, response } = await run(
    {
      prepare: step('prepare'),
      authorize: step('authorize', true),
      rules: step('rules', { a: step('rule', false) }),
      messages: step('messages', { a: 'Bad :attribute.' }),
      aliases: step('aliases', { a: 'answer' }),
      withValidator: async (validation) => validation.after(step('after')),
      failedValidation: step('failed'),
    },
    json({ a: 1 }),
  );
  expect(calls).toEqual(['prepare', 'authorize', 'rules', 'messages', 'aliases', 'rule', 'after', 'failed']);
  expect([response.status, errors.all()]).toEqual([422, ['Bad answer.']]);
});

test.each([false, undefined, 'yes', new Response()])(
  'authorize giving %j is a 403 with no rules read',
  async (given) => {
    const rules = vi.fn();
    const { response, errors } = await run({ authorize: () => given, rules }, json({}));
    expect([response.status, errors, rules.mock.calls]).toEqual([403, undefined, []]);
  },
);

test('each request has its own instance, which sees that request', async () => {
  const seen = [];
  const Target = classWith({
    rules() {
      seen.push(this);
      return { a: (_, { meta }) => meta.user === 'ada' };
    },
  });
  const requests = ['PUT', 'PATCH'].map((method) => new Request('http://localhost/', { ...json({ a: 1 }), method }));
  const options = { params: { id: '7' }, meta: { user: 'ada' } };
  for (const request of requests) expect((await validateRequest(request, Target, options)).success).toBe(true);
  expect(seen).toMatchObject(['PUT', 'PATCH'].map((method) => ({ method, locale: 'en', data: { a: 1 }, ...options })));
  expect(seen[1].request).toBe(requests[1]);
});

test('data is converted with sometimes and after too, and each rule is called once', async () => {
  const rule = vi.fn(() => true);
  const { data } = await run(
    {
      rules: () => ({ age: ['integer', rule], day: 'date' }),
      withValidator: (validation) => validation.sometimes('ok', 'boolean', ({ age }) => age < 18).after(() => {}),
    },
    form('age=12&day=2030-01-02&ok=1&other=1'),
  );
  expect(data).toEqual({ age: 12, day: new Date('2030-01-02'), ok: true });
  expect(rule).toHaveBeenCalledOnce();
});

test("an after hook's error fails the request, in the locale that the class set", async () => {
  const withValidator = (validation) => validation.setLocale('de').after(() => validation.errors().add('a', 'Nein.'));
  const validator = new Validator({ languages: { de: {} } });
  const { response } = await run({ rules: () => ({}), withValidator }, json({}), { validator });
  expect(await response.json()).toEqual({ message: 'Nein.', errors: { a: ['Nein.'] } });
  expect(response.headers.get('content-language')).toBe('de');
});

test('passedValidation gets the parsed data after a success alone, and may change it', async () => {
  const passedValidation = vi.fn(async (data) => void Object.assign(data, { next: data.age + 1 }));
  const members = { rules: () => ({ age: 'integer' }), passedValidation };
  expect((await run(members, form('age=x'))).success).toBe(false);
  expect((await run(members, form('age=7&other=1'))).data).toEqual({ age: 7, next: 8 });
  expect(passedValidation).toHaveBeenCalledOnce();
});

test.each([
  'prepare',
  'authorize',
  'rules',
  'messages',
  'aliases',
  'withValidator',
  'passedValidation',
  'failedValidation',
])('a ValidationError from %s is a 422', async (method) => {
  const thrown = ValidationError.withMessages({ code: 'The code has expired.' });
  const rules = () => ({ a: method === 'failedValidation' ? 'required' : 'string' });
  const { response, errors } = await run({ rules, [method]: () => Promise.reject(thrown) }, json({}));
  expect([response.status, errors]).toEqual([422, thrown.errors]);
  expect(await response.json()).toEqual({
    message: 'The code has expired.',
    errors: { code: ['The code has expired.'] },
  });
});

test('a bad rule is thrown, not answered', async () => {
  await expect(run({ rules: () => ({ a: 'requried' }) }, json({}))).rejects.toThrow(RuleNotFoundError);
});

testOnSource.each([{}, { trimStrings: true }])(
  'rules that recur share one plan, with the options %j',
  async (options) => {
    const validator = new Validator(options);
    const running = vi.spyOn(Plan.prototype, 'settle');
    const generating = vi.spyOn(Plan.prototype, 'generate');
    for (let count = 0; count < 40; count++) await run({ rules: () => ({ a: 'string' }) }, json({}), { validator });
    expect(new Set(running.mock.contexts.slice(1)).size).toBe(1);
    expect(generating).toHaveBeenCalledOnce();
    vi.restoreAllMocks();
  },
);

describe('tidying', () => {
  const rules = () => ({ a: 'string', b: 'nullable|string', password: 'string' });
  const sent = { a: ' x ', b: '', password: ' p ' };
  const tidies = { validator: new Validator({ trimStrings: true, emptyToNull: true }) };

  test.each([
    ['is on by default', {}, {}, { a: 'x', b: null }],
    ['can leave spaces', { trimStrings: false }, {}, { b: null }],
    ['can leave empty text', { emptyToNull: false }, {}, { a: 'x' }],
    ["is the class's to decide", { trimStrings: false, emptyToNull: false }, tidies, {}],
    ['is not applied to what prepare gives', { prepare: () => sent }, tidies, {}],
  ])('%s', async (_, members, options, changes) => {
    expect((await run({ rules, ...members }, json(sent), options)).data).toEqual({ ...sent, ...changes });
  });

  test("is a schema's own affair", async () => {
    const request = new Request('http://localhost/', json(sent));
    expect((await validateRequest(request, new Validator().compile(rules()))).data).toEqual(sent);
  });
});

describe('a form', () => {
  test('reaches prepare nested and trimmed, and rules prepared', async () => {
    const members = {
      prepare(data) {
        data.kind = data.rows[0].kind.toLowerCase();
      },
      rules() {
        return { kind: 'string', [this.data.kind]: 'required' };
      },
    };
    expect((await run(members, form('rows[0][kind]=+VAT+&vat=1'))).data).toEqual({ kind: 'vat', vat: '1' });
  });

  const rules = { one: 'string', tags: 'list', 'rows.*.tags': 'list', map: 'object', 'a[': 'string' };

  test.each([
    'tags=a',
    'tags=a&tags=b',
    'tags[]=a&tags[]=b',
    'one=a&one=b',
    'one=a&one=b&tags=c',
    'rows[0][tags]=a&rows[1][tags]=b&rows[1][tags]=c',
    'map[0]=a&map[1]=b',
    'a[=1&a[=2',
    'rows.0.tags=a&rows[1].tags=b',
    'tags=&tags=a',
    'tags=a&tags[]=b',
    'map=x&map[a]=b',
    'map=x&map[0][a]=b',
  ])('%s gives what a schema gives, and authorize has seen just that', async (text) => {
    const seen = [];
    function authorize() {
      return seen.push(this.data) > 0;
    }
    const { data } = await run({ authorize, rules: () => rules }, form(text));
    expect(data).toEqual(new Validator().compile(rules).parse(new URLSearchParams(text)));
    expect(seen.at(-1)).toEqual(data);
  });

  test('shows dotted names both ways until there are rules', async () => {
    const members = {
      prepare: (data) => ({ ...data, mode: data['hub.mode'] }),
      authorize() {
        return this.data.post.author === '7';
      },
      rules: () => ({ mode: 'string', 'post.author': 'integer' }),
    };
    expect((await run(members, form('hub.mode=on&post.author=7'))).data).toEqual({ mode: 'on', post: { author: 7 } });
  });

  test('cannot slip a value past authorize by spelling its name twice', async () => {
    function authorize() {
      return this.data.post.author === '7';
    }
    const members = { authorize, rules: () => ({ 'post.author': 'integer' }) };
    expect((await run(members, form('post[author]=7&post.author=8'))).response.status).toBe(403);
  });

  test('cannot slip a value past authorize by repeating its name', async () => {
    function authorize() {
      return this.data.one !== 'admin';
    }
    const { response } = await run({ authorize, rules: () => rules }, form('one=user&one=admin'));
    expect(response.status).toBe(403);
  });

  test.each([
    ['split text into a list', (data) => ({ ...data, tags: data.tags.split(',') }), 'tags=a,b&one=x&one=x'],
    ['read a repeated name that has no rules', (data) => ({ ...data, tags: data.labels }), 'labels=a&labels=b&one=x'],
  ])('lets prepare %s', async (_, prepare, text) => {
    expect((await run({ prepare, rules: () => rules }, form(text))).data).toEqual({ one: 'x', tags: ['a', 'b'] });
  });

  test.each(['tags[1000001]=a', `a${'[a]'.repeat(65)}=1`])('past a limit is a 400: %s', async (text) => {
    expect((await run({ rules: () => rules }, form(text))).response.status).toBe(400);
  });
});
