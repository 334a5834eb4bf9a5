import { rule, Validator } from 'rulepipe';
import { toJsonSchema, withJsonSchema } from 'rulepipe/json-schema';
import { describe, expect, test } from 'vitest';
import { compileWithAjv, targets } from './ajv';

const validator = new Validator();
const options = { card: { last4: 'present|string' }, cash: { change: 'integer' } };
const payment = rule.union('type', options);
const [card, cash] = [{ type: 'card', last4: '4242' }, { type: 'cash' }];

const comment = validator.compile({ text: 'present|string', replies: 'list', 'replies.*': rule.lazy(() => comment) });
const thread = (text) => ({ text: 'a', replies: [{ text: 'b', replies: [{ text }] }] });

const term = rule.union('op', { num: { value: 'required|integer' }, neg: { of: ['required', rule.lazy(() => term)] } });
const negated = (value) => ({ op: 'neg', of: { op: 'neg', of: { op: 'num', value } } });

const json = rule.anyOf(['integer', 'boolean', { '*': rule.lazy(() => json) }]);
const settings = validator.compile({ theme: 'string|default:light' });

describe.each(targets)('in %s', (target) => {
  function expectAgreement(schema, passing, failing, inexpressible) {
    const { input, output } = withJsonSchema(schema)['~standard'].jsonSchema;
    const takes = compileWithAjv(input({ target, libraryOptions: { inexpressible } }), target);
    const gives = compileWithAjv(output({ target }), target);
    for (const data of passing) {
      expect([takes(data), gives(schema.parse(data))], JSON.stringify(data)).toEqual([true, true]);
    }
    for (const data of failing) {
      expect([schema.passes(data), takes(data)], JSON.stringify(data)).toEqual([false, false]);
    }
  }

  // biome-ignore format: a table
  test.each([
    ['a union', { pay: payment }, [{}, { pay: card }, { pay: cash }], [{ pay: {} }, { pay: null }, { pay: { type: 'card' } }, { pay: { type: 'x' } }]],
    ['a union that may be null', { pay: ['present', 'nullable', payment] }, [{ pay: null }, { pay: card }], [{}, { pay: 1 }]],
    ['a union in rows', { '*': payment }, [[card, cash]], [[card, { type: 'card' }], [null]]],
    ['a union at the root', payment, [card, cash], [{}, { type: 'cash', change: 0.5 }, 'card']],
    ['a union beside other keys', { pay: payment, 'pay.sum': 'required|integer' }, [{ pay: { ...cash, sum: 1 } }], [{ pay: cash }]],
    ['a union that may be excluded', { pay: ['exclude_with:free', payment] }, [{ free: 1, pay: {} }, { pay: card }], [{ pay: { type: 'card' } }]],
    ['options that declare the tag', rule.union('t', { a: { t: 'string', n: 'required' }, b: { t: 'string' } }), [{ t: 'a', n: 1 }, { t: 'b', n: 1 }], [{ t: 'a' }, {}]],
    ['tags that are numbers', rule.union('v', { 1: { v: 'integer', a: 'required' }, 2: { v: 'integer' } }), [{ v: 1, a: 1 }, { v: 2, a: 1 }], [{ v: 1 }, { v: 3 }]],
    ['a union in a union', rule.union('is', { paid: payment, open: {} }), [{ is: 'paid', ...card }, { is: 'open' }], [{ is: 'paid' }, card]],
    ['a called schema as an option', rule.union('is', { post: rule.lazy(() => comment), gone: {} }), [{ is: 'post', ...thread('c') }], [{ is: 'post' }]],
    ['a schema that holds itself', { thread: comment }, [{ thread: thread('c') }], [{ thread: thread(1) }]],
    ['a called schema at the root', rule.lazy(() => comment), [thread('c')], [thread(null), {}]],
    ['a union that holds itself', term, [negated(1)], [negated(0.5), { op: 'neg' }]],
    ['anyOf at the root', rule.anyOf([{ a: 'accepted' }, 'list']), [{ a: true }, []], [{}, 1]],
    ['a root that is no object', rule.anyOf(['nullable|string', 'integer']), ['a', 1], [null, {}]],
    ['anyOf that holds itself', { a: json }, [{ a: 1 }, { a: [[true], 2] }], [{ a: [[0.5]] }, { a: [null] }]],
    ['rules beside a call', { a: ['nullable', 'max:1', rule.lazy(() => comment)] }, [{ a: null }, { a: { text: '' } }], [{ a: thread('c') }]],
    ['a default in a called schema', { a: ['required', rule.lazy(() => settings)] }, [{ a: {} }], [{}]],
    ['keys beside anyOf', { a: rule.anyOf([{ b: 'accepted' }]), 'a.c': 'required' }, [{ a: { b: true, c: 1 } }], [{ a: { c: 1 } }]],
  ])('%s', (_, rules, passing, failing) => {
    expectAgreement(validator.compile(rules), passing, failing, 'throw');
  });

  const circular = rule.anyOf(['integer', rule.lazy(() => circular)]);
  const endless = () => ({ n: 'integer', next: rule.lazy(endless) });

  // biome-ignore format: a table
  test.each([
    ['a tag with a default', { pay: payment, 'pay.type': 'default:cash' }, {}, [{ pay: { change: 1 } }], 'when'],
    ['a call that stays on its value', { a: circular }, {}, [{ a: 1 }], 'lazy'],
    ['a new schema at each level', endless(), {}, [{ next: { next: { n: 1 } } }], 'lazy'],
    ['keys that two schemas declare', { a: rule.lazy(() => options.cash), 'a.b': 'integer' }, { unknownKeys: 'reject' }, [{ a: { b: 1, change: 1 } }], 'unknown_key'],
  ])('%s is left out', (_, rules, given, passing, name) => {
    const schema = validator.compile(rules, given);
    expectAgreement(schema, passing, [], 'omit');
    expect(() => toJsonSchema(schema, { target, inexpressible: 'throw' })).toThrow(`rule "${name}"`);
  });

  test('the output of a union is a oneOf too', () => {
    const exported = withJsonSchema(validator.compile(payment))['~standard'].jsonSchema.output({ target });
    expect(exported.oneOf).toHaveLength(2);
    expect([card, { ...cash, last4: '1' }].map((data) => compileWithAjv(exported, target)(data))).toEqual([
      true,
      false,
    ]);
  });
});

test('a union is a oneOf, and each option requires its tag', () => {
  const tag = (value) => ({ type: 'string', enum: [value] });
  const descriptions = { 'pay.last4': 'The end of the number' };
  expect(toJsonSchema(validator.compile({ pay: payment }), { descriptions }).properties.pay).toEqual({
    type: 'object',
    oneOf: [
      {
        type: 'object',
        properties: { type: tag('card'), last4: { type: 'string', description: 'The end of the number' } },
        required: ['type', 'last4'],
      },
      { type: 'object', properties: { type: tag('cash'), change: { type: 'integer' } }, required: ['type'] },
    ],
  });
});

test.each([
  ['draft-2020-12', '$defs'],
  ['draft-07', 'definitions'],
  ['openapi-3.0', 'definitions'],
])('in %s, a called schema is written once, under %s', (target, keyword) => {
  const { $schema, [keyword]: definitions, ...root } = toJsonSchema(comment, { target });
  expect(root.properties.replies).toEqual({ type: 'array', items: { $ref: `#/${keyword}/replies` } });
  expect(definitions).toEqual({ replies: root });
});

test.each(['draft-07', 'openapi-3.0'])('in %s, nothing stands beside a $ref, where it would be ignored', (target) => {
  const schema = validator.compile({ first: rule.lazy(() => comment) });
  expect(toJsonSchema(schema, { target, descriptions: { first: 'The first' } }).properties.first).toEqual({
    description: 'The first',
    allOf: [{ $ref: '#/definitions/first' }],
  });
});

test('a description reaches into a called schema, and only from its own key', () => {
  const [from, to] = [0, 1].map(() => rule.lazy(() => settings));
  const { $defs } = toJsonSchema(validator.compile({ from, to }), { descriptions: { 'to.theme': 'The new one' } });
  expect([$defs.from, $defs.to].map(({ properties }) => properties.theme.description)).toEqual([
    undefined,
    'The new one',
  ]);
});
