import { defineRule, Rule, RuleParameterError, RulepipeError, rule, Schema, Validator } from 'rulepipe';
import { toJsonSchema, withJsonSchema } from 'rulepipe/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { compileWithAjv, targets } from './ajv';

const validator = new Validator();
const BLANK = { pattern: '^[ \\t\\n\\x0b\\r]*$' };
const NOT_BLANK = { pattern: '[^ \\t\\n\\x0b\\r]' };

const fieldOf = (rules, target = 'draft-2020-12', by = validator) => {
  const exported = toJsonSchema(by.compile({ field: rules }), { target });
  compileWithAjv(exported, target);
  return exported.properties.field;
};

/** The lines of the error that follow its first. */
function leftOut(schema, target) {
  try {
    toJsonSchema(schema, { target, inexpressible: 'throw' });
    return [];
  } catch (error) {
    expect(error).toBeInstanceOf(RulepipeError);
    return error.message.split('\n').slice(1);
  }
}

const custom = (fragment, options = {}) =>
  defineRule({ ...options, create: () => () => true, jsonSchema: () => fragment });

test.each(targets)('in %s, an empty list fails contains though the row before it passed', (target) => {
  const exported = toJsonSchema(validator.compile({ rows: 'object', 'rows.*': 'list|contains:a' }), { target });
  const passes = compileWithAjv(exported, target);
  expect([passes({ rows: { x: ['a'] } }), passes({ rows: { x: ['a'], y: [] } })]).toEqual([true, false]);
});

describe('a field', () => {
  test.each([
    ['', {}],
    ['string|max:50', { type: 'string', maxLength: 50 }],
    ['required|string|between:2,5', { type: 'string', minLength: 2, maxLength: 5, ...NOT_BLANK }],
    ['email', { type: 'string', anyOf: [{ format: 'email' }, BLANK] }],
    ['present|email', { type: 'string', format: 'email' }],
    ['required|in:a,b', { type: 'string', enum: ['a', 'b'] }],
    ['nullable|integer|in:1,2', { type: ['integer', 'null'], enum: [1, 2, null] }],
    ['int|min:1|min:3|max:9', { type: 'integer', minimum: 3, maximum: 9 }],
    ['numeric|gt:0|lte:5', { type: 'number', exclusiveMinimum: 0, maximum: 5 }],
    ['boolean', { type: 'boolean' }],
    ['accepted', { type: 'boolean', enum: [true] }],
    ['present|date', { type: 'string', anyOf: [{ format: 'date' }, { format: 'date-time' }] }],
    ['required|list|max:3', { type: 'array', minItems: 1, maxItems: 3 }],
    ['integer|default:5', { type: 'integer', default: 5 }],
    ['boolean|default:false', { type: 'boolean', default: false }],
    [['list', rule.default(['a'])], { type: 'array', default: ['a'] }],
    [['integer', rule.default(() => 1)], { type: 'integer' }],
    [['integer', rule.default(1n)], { type: 'integer' }],
    [[rule.enum({ Low: 1, High: 2 })], { type: 'number', enum: [1, 2] }],
    [[rule.anyOf(['integer', 'boolean'])], { anyOf: [{ type: 'integer' }, { type: 'boolean' }] }],
    ['required|file|max:2M', { type: 'string', format: 'binary', ...NOT_BLANK }],
    ['string|list', { not: {} }],
  ])('%o', (rules, expected) => {
    expect(fieldOf(rules)).toEqual(expected);
  });

  test.each([
    ['nullable|integer|in:1', { type: 'integer', nullable: true, enum: [1, null] }],
    ['numeric|gt:0|lt:5', { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: true }],
    ['numeric|gt:0|min:1|lt:5|max:4', { type: 'number', minimum: 1, maximum: 4 }],
    ['list', { type: 'array', items: {} }],
    [[rule.in([null])], { type: 'string', nullable: true, enum: [null] }],
    [['integer', custom({ const: 3, examples: [3], $comment: 'x' })], { type: 'integer', enum: [3], example: 3 }],
  ])('%o in OpenAPI', (rules, expected) => {
    expect(fieldOf(rules, 'openapi-3.0')).toEqual(expected);
  });

  test('a blank that is longer than a lone max is the one blank that only we pass', () => {
    const schema = validator.compile({ note: 'string|max:2' });
    const ajvPasses = compileWithAjv(toJsonSchema(schema));
    const verdicts = ['', '  ', '   '].map((note) => [schema.passes({ note }), ajvPasses({ note })]);
    expect(verdicts).toEqual([
      [true, true],
      [true, true],
      [true, false],
    ]);
  });
});

describe('the document', () => {
  const schema = validator.compile({
    items: 'list',
    'items.*.qty': 'required|integer',
    tags: 'list',
    'tags.*': 'integer|distinct',
  });
  const row = { type: 'object', properties: { qty: { type: 'integer' } }, required: ['qty'] };
  const properties = {
    items: { type: 'array', items: row },
    tags: { type: 'array', items: { type: 'integer' }, uniqueItems: true },
  };

  test.each([
    [undefined, 'https://json-schema.org/draft/2020-12/schema'],
    ['draft-07', 'http://json-schema.org/draft-07/schema#'],
    ['openapi-3.0', undefined],
  ])('for %s', (target, $schema) => {
    expect(toJsonSchema(schema, { target })).toEqual({ $schema, type: 'object', properties });
  });

  test('shares nothing with the next export', () => {
    const email = validator.compile({ email: 'email' });
    toJsonSchema(email).properties.email.anyOf[1].pattern = 'changed';
    expect(toJsonSchema(email).properties.email.anyOf[1]).toEqual(BLANK);
  });

  test.each(targets)('keeps __proto__ as an ordinary key in %s', (target) => {
    const rules = JSON.parse('{"__proto__.admin": "accepted", "a": "array:__proto__|required_with:__proto__"}');
    const exported = toJsonSchema(validator.compile(rules), { target });
    expect(Object.keys(exported.properties)).toEqual(['__proto__', 'a']);
    expect(Object.getPrototypeOf(exported.properties)).toBe(Object.prototype);
    expect(exported.required).toEqual(['__proto__']);
    expect(Object.keys(exported.properties.a.anyOf[1].properties)).toEqual(['__proto__']);
    expect(compileWithAjv(exported, target)({})).toBe(false);
  });

  test('describes a schema from another copy of the package', async () => {
    vi.resetModules();
    const other = await import('rulepipe');
    expect(other.Validator).not.toBe(Validator);
    expect(fieldOf('integer|min:1', undefined, new other.Validator())).toEqual({ type: 'integer', minimum: 1 });
  });

  test.each([
    [() => toJsonSchema({ name: 'required' }), 'Pass validator.compile(rules)'],
    [() => withJsonSchema(undefined), 'Pass validator.compile(rules)'],
    [() => toJsonSchema(schema, { target: 'draft-04' }), 'must be draft-2020-12, draft-07 or openapi-3.0'],
    [() => toJsonSchema(schema, { target: 'constructor' }), 'must be draft-2020-12, draft-07 or openapi-3.0'],
    [() => toJsonSchema(schema, { inexpressible: true }), 'must be omit or throw'],
  ])('a wrong argument throws: %#', (call, message) => {
    expect(call).toThrow(message);
  });
});

describe.each(targets)('structure in %s', (target) => {
  const address = validator.compile({ city: 'required|string', country: 'string|default:DE' });
  const reject = { unknownKeys: 'reject' };

  // biome-ignore format: a table
  test.each([
    ['a root list', { '*.id': 'required|integer' }, {}, [[], [{ id: 1 }]], [[{}], [1], [null]]],
    ['overlapping patterns', { '*': 'integer', a: 'required|min:2' }, {}, [{ a: 2, b: 1 }], [{ a: 1 }, { a: 2, b: 0.5 }]],
    ['a required child', { 'a.b': 'required', a: 'nullable' }, {}, [{ a: { b: 0 } }], [{}, { a: null }, { a: { b: [] } }]],
    ['a parent with no rules', { 'a.b': 'integer', 'c.*': 'integer' }, {}, [{ a: null, c: null }], [{ a: 1 }, { c: [null] }]],
    ['such a parent of a required child', { 'a.b': 'required' }, {}, [{ a: { b: 1 } }], [{ a: null }]],
    ['a row with no rules', { '*.b': 'integer' }, {}, [[{}]], [[null]]],
    ['an optional schema', { a: ['nullable', address] }, {}, [{}, { a: null }, { a: { city: 'x' } }], [{ a: {} }]],
    ['a required schema', { a: ['required', address] }, {}, [{ a: { city: 'x' } }], [{}, { a: {} }]],
    ['a parent that a default makes', { a: 'required', 'a.b': 'default:1' }, {}, [{}, { a: {} }], [{ a: 1 }]],
    ['unknown keys', { 'a.b': 'integer' }, reject, [{ a: { b: 1 } }], [{ c: 1 }, { a: { c: 1 } }]],
    ['a key with a dot', { 'v1\\.0': 'required' }, {}, [{ 'v1.0': 1 }], [{ v1: [1] }]],
    ['siblings in a row', { '*.a': 'required_with:*.b' }, {}, [[{ b: '' }, { a: 1, b: 1 }]], [[{}, { b: 1 }]]],
    ['an exclusion', { a: 'exclude_if:b,1|required|integer' }, {}, [{ a: 'x', b: 1 }, { a: 1 }], [{ a: 'x' }, {}]],
    ['distinct outside a wildcard', { a: 'distinct' }, {}, [{ a: [1, 1] }], [1]],
    ['emptyToNull', { a: 'string', b: 'nullable|email' }, { emptyToNull: true }, [{ b: '' }], [{ a: '' }]],
    ['objects as options', { a: [rule.anyOf([{ b: 'accepted' }, 'list'])] }, {}, [{ a: { b: true } }, { a: [] }], [{ a: {} }]],
  ])('%s', (_, rules, options, passing, failing) => {
    const schema = validator.compile(rules, options);
    const ajvPasses = compileWithAjv(toJsonSchema(schema, { target, inexpressible: 'throw' }), target);
    for (const data of passing) expect([schema.passes(data), ajvPasses(data)]).toEqual([true, true]);
    for (const data of failing) expect([schema.passes(data), ajvPasses(data)]).toEqual([false, false]);
  });

  test('partial() makes each top-level key optional', () => {
    const exported = toJsonSchema(validator.compile({ a: 'required', 'b.c': 'required' }).partial(), { target });
    expect([{}, { a: '' }, { b: {} }].map((data) => compileWithAjv(exported, target)(data))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a confirmation is no unknown key', () => {
    const exported = toJsonSchema(validator.compile({ pin: 'confirmed' }, reject), { target });
    expect(exported).toMatchObject({ properties: { pin: {}, pin_confirmation: {} }, additionalProperties: false });
  });

  test('positions have schemas of their own where the length is fixed, but not in OpenAPI', () => {
    const schema = validator.compile({ at: 'list|size:2', 'at.*': 'numeric', 'at.0': 'max:90' });
    const ajvPasses = compileWithAjv(toJsonSchema(schema, { target }), target);
    const verdicts = [[1, 100], [100, 1], [1], [1, true]].map((at) => ajvPasses({ at }));
    expect(verdicts).toEqual([true, target === 'openapi-3.0', false, false]);
    expect(leftOut(schema, target).includes('Field "at.0", rule "max:90"')).toBe(target === 'openapi-3.0');
  });

  test('a position in a list of any length still sets its least length, and loosens the rows', () => {
    const schema = validator.compile({ 'at.*': 'integer', 'at.1': 'present|nullable' });
    const ajvPasses = compileWithAjv(toJsonSchema(schema, { target }), target);
    expect([[1], [1, null], [1, true]].map((at) => ajvPasses({ at }))).toEqual([false, true, false]);
  });
});

describe('rules that cannot be expressed', () => {
  const doubling = defineRule({ name: 'double', create: () => () => true, modifyValue: (value) => value * 2 });

  test.each([
    [{ a: 'required|iban', 'b.*.c': 'same:d' }, ['a iban', 'b.*.c same:d']],
    [{ a: 'date|after:today' }, ['a after:today']],
    [{ a: 'numeric|multiple_of:0.1' }, ['a multiple_of:0.1']],
    [{ a: 'string|not:email' }, ['a not:email']],
    [{ a: 'email:rfc' }, ['a email:rfc']],
    [{ a: 'regex:/^.{3}$/' }, ['a regex:/^.{3}$/']],
    [{ a: 'required|image|max:2M' }, ['a image', 'a max:2M']],
    [{ 'a.b': 'required_if:c,1' }, ['a.b required_if:c,1']],
    [{ a: 'required_if:b,1', b: 'default:1' }, ['a required_if:b,1']],
    [{ 'a.b': 'exclude_if:c,1|integer' }, ['a.b exclude_if:c,1', 'a.b integer']],
    [{ 'a.*.id': 'integer|distinct' }, ['a.*.id distinct']],
    [{ 'a.*': 'string|distinct:ignore_case' }, ['a.* distinct:ignore_case']],
    [{ a: 'min:2', 'a.b': 'default:1' }, ['a min:2']],
    [{ a: [rule.requiredIf(() => true), 'integer'] }, ['a when']],
    [{ a: ['integer', doubling, 'min:10'] }, ['a min:10', 'a double']],
    [{ a: [() => true] }, ['a callback']],
    [{ a: [custom({}, { name: 'there', implicit: true })] }, ['a there']],
    [{ a: 'bail|trim|nullable|sometimes|string' }, []],
  ])('%o names %j', (rules, expected) => {
    const lines = expected.map((line) => line.replace(/(\S+) (.+)/, 'Field "$1", rule "$2"'));
    expect(leftOut(validator.compile(rules)).sort()).toEqual(lines.sort());
  });

  test.each([
    ['required|iban', { type: 'string', ...NOT_BLANK }],
    [['integer', doubling, 'min:10'], { type: 'integer' }],
    [['integer', rule.when(() => true, 'max:1', 'max:5')], { type: 'integer', maximum: 5 }],
    ['exclude|integer', {}],
  ])('%o keeps what holds in any case', (rules, expected) => {
    expect(fieldOf(rules)).toEqual(expected);
  });

  test('what is left out depends on the target', () => {
    const schema = validator.compile({
      a: 'alpha',
      b: ['object', custom({ dependentRequired: {} }, { name: 'pair' })],
    });
    expect(targets.map((target) => leftOut(schema, target))).toEqual([
      [],
      ['Field "b", rule "pair"'],
      ['Field "a", rule "alpha"', 'Field "b", rule "pair"'],
    ]);
  });
});

describe('custom rules', () => {
  class DivisibleBy extends Rule {
    check = (value, context) => value % context.parameters[0] === 0;
    jsonSchema([divisor]) {
      return { type: 'integer', multipleOf: Number(divisor), description: `A multiple of ${divisor}` };
    }
  }
  const extended = new Validator().addValidator('divisible_by', new DivisibleBy());

  test('a fragment gets the parameters, and leaves room for null', () => {
    expect(fieldOf('nullable|divisible_by:6', undefined, extended)).toEqual({
      type: ['integer', 'null'],
      multipleOf: 6,
      description: 'A multiple of 6',
    });
  });

  const typed = (type, more) => defineRule({ type, create: () => () => true, ...more });
  const outputOf = (schema) => withJsonSchema(schema)['~standard'].jsonSchema.output({ target: 'draft-2020-12' });

  test.each([
    ['string', { type: 'string', maxLength: 3 }],
    ['number', { type: 'number', maximum: 3 }],
    ['list', { type: 'array', maxItems: 3 }],
    ['object', { type: 'object', maxProperties: 3 }],
  ])('the type %s is exported, and says what max measures', (type, expected) => {
    expect(fieldOf([typed(type), 'max:3'])).toEqual(expected);
  });

  test.each([
    ['a number that stays text', [typed('number')], '5', '5'],
    ['a boolean that stays text', [typed('boolean')], 'on', 'on'],
    ['a date that stays text', [typed('date'), 'string'], 'soon', 'soon'],
    ['text that becomes a list', [typed('string', { convert: (text) => text.split(',') }), 'max:3'], 'a,b', ['a', 'b']],
    ['a list that becomes its length', [typed('list', { convert: (list) => list.length }), 'min:1'], ['a'], 1],
    ['a conversion in an option', ['string', rule.anyOf([[typed('string', { convert: Number })]])], '1', 1],
    ['a conversion in a called schema', rule.lazy(() => [typed('string', { convert: Number })]), '1', 1],
  ])('the output is true for %s', (_, rules, given, parsed) => {
    const schema = validator.compile({ field: rules });
    const gives = compileWithAjv(outputOf(schema));
    expect(schema.parse({ field: given })).toEqual({ field: parsed });
    expect([gives({ field: parsed }), gives({ other: parsed })]).toEqual([true, false]);
  });

  test('a fragment is never negated, since it may say less than the rule', () => {
    expect(fieldOf('integer|not:divisible_by:6', undefined, extended)).toEqual({ type: 'integer' });
  });

  describe.each(targets)('in %s', (target) => {
    test.each([
      [{ minLength: 2, minimum: 2 }, ['ab', 2, true], ['a', 1]],
      [{ type: ['string', 'null'], not: { const: 'a' } }, ['b', null], ['a', 1]],
      [{ anyOf: [{ type: 'boolean' }, { type: 'integer' }] }, [true, 1], [1.5, 'a']],
      [{ type: 'number', oneOf: [{ minimum: 1 }, { maximum: 2 }] }, [0, 3], [1.5]],
      [{ type: 'number', if: { minimum: 0 }, else: { allOf: [{ multipleOf: 2 }] } }, [1, -2], [-1]],
      [{ type: 'array', items: { type: ['integer', 'null'], const: 1 } }, [[1]], [[2], [null]]],
    ])('%j keeps its meaning', (fragment, passing, failing) => {
      const schema = validator.compile({ field: ['present', custom(fragment)] });
      const ajvPasses = compileWithAjv(toJsonSchema(schema, { target, inexpressible: 'throw' }), target);
      expect([...passing, ...failing].filter((field) => ajvPasses({ field }))).toEqual(passing);
    });
  });

  test('a fragment that is no object throws', () => {
    expect(() => fieldOf([custom(undefined)])).toThrow(RuleParameterError);
  });

  test.each(['min:3', 'in:a', 'not:string', 'regex:x', 'required_with:b', 'distinct', 'default:1', 'nullable'])(
    'a replaced built-in has lost its meaning: %s',
    (rules) => {
      const [name] = rules.split(':');
      const replaced = new Validator().allowRuleOverride().extend(name, /./);
      expect(leftOut(replaced.compile({ a: rules }))).toEqual([`Field "a", rule "${rules}"`]);
    },
  );

  test('a replaced built-in gives its own fragment', () => {
    const replaced = new Validator().setValidator('email', custom({ type: 'string', pattern: '@' }));
    expect(fieldOf('present|email', undefined, replaced)).toEqual({ type: 'string', pattern: '@' });
  });
});

describe('withJsonSchema', () => {
  const original = validator.compile({ page: 'integer|default:1', from: 'date', to: 'iban' });
  const schema = withJsonSchema(original);
  const { input, output } = schema['~standard'].jsonSchema;

  test('leaves the original as it is', () => {
    expect(original['~standard']).not.toHaveProperty('jsonSchema');
  });

  test('gives a schema that validates, derives and nests', () => {
    expect(schema).toBeInstanceOf(Schema);
    expect(schema.parse({ page: '2' })).toEqual({ page: 2 });
    expect(schema['~standard']).toMatchObject({ version: 1, vendor: 'rulepipe' });
    expect(schema['~standard'].validate({})).toEqual({ value: { page: 1 } });
    expect(schema.pick('from').parse({ page: 'x' })).toEqual({});
    expect(
      validator
        .validate({ q: { page: 'x' } }, { q: schema })
        .errors()
        .keys(),
    ).toEqual(['q.page']);
  });

  test.each(targets)('input is toJsonSchema for %s', (target) => {
    expect(input({ target })).toEqual(toJsonSchema(original, { target }));
  });

  test('output describes what parse gives', () => {
    expect(output({ target: 'openapi-3.0' })).toEqual({
      type: 'object',
      properties: { page: { type: 'integer' }, from: { type: 'string', format: 'date-time' }, to: { type: 'string' } },
      required: ['page'],
      additionalProperties: false,
    });
  });

  test.each([
    [['string', rule.in([1])], '1', 1, { type: 'number', enum: [1] }],
    ['integer:strict|digits:2', 10, '10', { type: 'string', pattern: '^\\d+$' }],
  ])('output has the type to which %o converts', (rules, given, parsed, expected) => {
    const converting = withJsonSchema(validator.compile({ a: rules }));
    expect(converting.parse({ a: given })).toEqual({ a: parsed });
    expect(converting['~standard'].jsonSchema.output({ target: 'draft-07' }).properties.a).toEqual(expected);
  });

  test('throws for an unknown target, and on request for a rule that is left out', () => {
    expect(() => output({ target: 'draft-04' })).toThrow(RulepipeError);
    expect(() => input({ target: 'draft-07', libraryOptions: { inexpressible: 'throw' } })).toThrow('rule "iban"');
  });
});

describe('descriptions', () => {
  const address = validator.compile({ city: 'string' });
  const schema = validator.compile({
    'v1\\.0': 'boolean',
    items: 'list',
    'items.*.qty': 'integer',
    limits: 'object',
    'limits.*': 'integer',
    'limits.daily': 'required',
    address: ['nullable', address],
  });
  const descriptions = {
    '': 'An order',
    'v1\\.0': 'The old format',
    items: 'The lines',
    'items.*.qty': 'How many',
    'limits.*': 'A limit',
    'limits.daily': 'For one day',
    'address.city': 'Where to',
  };
  const described = {
    description: 'An order',
    properties: {
      'v1.0': { description: 'The old format' },
      items: { description: 'The lines', items: { properties: { qty: { description: 'How many' } } } },
      limits: {
        properties: { daily: { description: 'For one day' } },
        additionalProperties: { description: 'A limit' },
      },
      address: { properties: { city: { description: 'Where to' } } },
    },
  };

  test.each(targets)('reach their fields in %s, on both sides', (target) => {
    const { input, output } = withJsonSchema(schema, { descriptions })['~standard'].jsonSchema;
    for (const exported of [toJsonSchema(schema, { target, descriptions }), input({ target }), output({ target })]) {
      expect(exported).toMatchObject(described);
      compileWithAjv(exported, target);
    }
  });

  test("win over a custom rule's, and give way to those that a tool passes", () => {
    const own = validator.compile({ a: [custom({ description: 'rule' })] });
    const { input } = withJsonSchema(own, { descriptions: { a: 'schema' } })['~standard'].jsonSchema;
    const asked = [undefined, { descriptions: { a: 'tool' } }].map((libraryOptions) => ({
      target: 'draft-07',
      libraryOptions,
    }));
    expect(asked.map((options) => input(options).properties.a.description)).toEqual(['schema', 'tool']);
  });

  test.each([
    [() => toJsonSchema(schema, { descriptions: { 'items.qty': 'x' } }), 'no field "items.qty"'],
    [() => toJsonSchema(schema, { description: {} }), 'no option "description". Did you mean "descriptions"?'],
    [() => withJsonSchema(schema, { inexpresible: 'throw' }), 'Did you mean "inexpressible"?'],
  ])('a likely mistake is reported once: %#', (call, message) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    call();
    call();
    expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
    warn.mockRestore();
  });
});
