import { describe, expect, test } from 'vitest';
import { defineRule, Validator } from '../../src';
import { everyRule, services } from '../every-rule';

function nest(depth, wrap) {
  let value = 'leaf';
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

function cycle(container) {
  container[0] = container;
  return container;
}

const HOSTILE = {
  'a symbol': Symbol('s'),
  'a bigint': 10n ** 30n,
  NaN: Number.NaN,
  '-Infinity': -Infinity,
  'a function': () => {},
  'an invalid date': new Date(Number.NaN),
  'the last date': new Date(8.64e15),
  'a false date': Object.create(Date.prototype),
  'an object that calls itself a date': { [Symbol.toStringTag]: 'Date' },
  'an object that calls itself a form': { [Symbol.toStringTag]: 'FormData' },
  'a map': new Map([[1, 2]]),
  'a promise': new Promise(() => {}),
  'a typed array': new Uint8Array(3),
  'a boxed string': Object('abc'),
  'a blob': new Blob(['x']),
  'a null-prototype object': Object.assign(Object.create(null), { a: Object.create(null) }),
  'an object that cannot be made text': { toString: 1, valueOf: 1, toJSON: 1, length: 1e15, constructor: null },
  'a list of such things': [Symbol('s'), 1n, Object.create(null), () => {}, undefined, new Date(Number.NaN)],
  'a cyclic object': cycle({}),
  'a cyclic array': cycle([]),
  'arrays 100,000 deep': nest(100_000, (value) => [value]),
  'objects 100,000 deep': nest(100_000, (a) => ({ a })),
  'a tree that shares its branches': nest(200, (value) => [value, value]),
  'JSON text 100,000 deep': '['.repeat(100_000) + ']'.repeat(100_000),
  'lone surrogates': '\udc00a\ud800@example.com',
  'a huge exponent': '1e999999999',
  'a tiny exponent': '-1e-999999999',
  'an exponent of a thousand digits': `1e${'9'.repeat(1000)}`,
};

const isBulky = (name) => name.includes('100,000');
const SHOW_INPUT = { x: ':input', 'rows.*': ':attribute :value :Input' };

function readEverything(validation) {
  const errors = validation.errors();
  const outputs = [validation.getValidData(), validation.getInvalidData(), validation.getValidatedData()];
  return {
    messages: errors.all('<li>:message</li>'),
    json: JSON.stringify([errors, errors.issues(), errors.firstOfAll()]),
    outputs,
  };
}

describe.each([true, false])('with codegen %s', (codegen) => {
  const validator = new Validator({ codegen, ...services });
  const schemas = everyRule.map((one) => validator.compile({ x: one, 'rows.*': one }, { messages: SHOW_INPUT }));

  test.each(Object.entries(HOSTILE))('no rule, message or output throws on %s', async (name, value) => {
    // The other field holds the same thing, but as another object, so that comparisons have to look inside.
    const y = Array.isArray(value) ? [...value] : value;
    for (const schema of schemas) {
      const data = { x: value, y, rows: isBulky(name) ? [] : [value, y] };
      const validation = await schema.validateAsync(data);
      const { messages } = readEverything(validation);
      expect(messages.length === 0).toBe(await schema.passesAsync(data));
      expect(messages.filter((message) => message.length > 1500)).toEqual([]);
      const parsed = await schema.safeParseAsync(data);
      // Conversion may refuse a value that passed, and does so with an error.
      const refusals = parsed.errors?.issues().filter(({ rule }) => rule !== 'lossless' && rule !== 'list') ?? [];
      expect(validation.passes() ? refusals : parsed.success).toEqual(validation.passes() ? [] : false);
    }
  });

  test.each(Object.entries(HOSTILE))('%s is converted, or not, after a replaced rule has passed it', (_, value) => {
    for (const name of ['integer', 'numeric', 'decimal:2', 'boolean', 'date', 'in:a', 'digits:2', 'regex:/a/']) {
      const lenient = defineRule({ parameters: ['...any?'], create: () => () => true });
      const schema = new Validator({ codegen }).setValidator(name.split(':')[0], lenient).compile({ x: name });
      const { data, errors } = schema.safeParse({ x: value });
      expect(errors?.has('x:lossless') ?? 'x' in data).toBe(true);
    }
  });

  test.each(Object.entries(HOSTILE))('%s is handled as the root, a parent and an unknown key', (_, value) => {
    for (const unknownKeys of ['reject', 'keep']) {
      const rules = { 'a.b': 'default:1', 'c.*.d': 'trim|string', must: 'required' };
      const schema = validator.compile(rules, { unknownKeys, trimStrings: true, emptyToNull: true });
      for (const data of [value, { a: value, c: value, other: value }]) {
        expect(readEverything(schema.validate(data)).messages.length).toBeGreaterThan(0);
      }
    }
  });

  test.each(['a symbol', 'a bigint', 'NaN', '-Infinity', 'a function', 'an invalid date', 'a map'])(
    '%s fails every type rule',
    (name) => {
      const types = 'string integer numeric boolean array list object date file json max:5 digits:3 in:a'.split(' ');
      expect(types.filter((type) => validator.check(HOSTILE[name], type))).toEqual([]);
    },
  );
});
