import { afterEach, describe, expect, test, vi } from 'vitest';
import { defineRule, Rule, rule, Validator } from '../../src';
import { Source } from '../../src/parts/generator/source';

/** Watches `new Function`, and returns the sources that it was given. */
function watchGeneration(refusal) {
  const sources = [];
  const construct = (target, parameters) => {
    sources.push(parameters.at(-1));
    if (refusal) throw refusal;
    return new target(...parameters);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return sources;
}

/** Whether generated code is on the stack when the data is read. */
function isReadByGeneratedCode(run) {
  let caller = '';
  run({
    get name() {
      caller ||= new Error().stack.split('\n')[2];
      return 'Jo';
    },
  });
  return caller.includes('eval at');
}

afterEach(() => vi.unstubAllGlobals());

describe('which engine runs', () => {
  const rules = { name: 'required|string' };

  test.each(['validate', 'passes', 'parse'])('a schema runs generated code from its first %s', (method) => {
    const run = (codegen) => (data) => new Validator({ codegen }).compile(rules)[method](data);
    expect(isReadByGeneratedCode(run(true))).toBe(true);
    expect(isReadByGeneratedCode(run(false))).toBe(false);
  });

  test('compile generates at once, and never again', () => {
    const sources = watchGeneration();
    const schema = new Validator().compile(rules);
    expect(sources).toHaveLength(1);
    for (const method of ['validate', 'passes', 'safeParse']) schema[method]({});
    expect(sources).toHaveLength(1);
  });

  test.each([
    ['strings', () => ({ name: 'required|string' })],
    ['arrays, tuples and patterns', () => ({ name: ['required', ['in', 'Jo', 'Al'], /^J/] })],
    ['builders', () => ({ name: [rule.in(['Jo']), rule.password().min(2)] })],
  ])('make interprets a fresh literal of %s first, and generates once it recurs', (_, fresh) => {
    const sources = watchGeneration();
    const validator = new Validator();
    const run = (data) => validator.make(data, fresh()).validate();
    expect(isReadByGeneratedCode(run)).toBe(false);
    for (let use = 0; use < 100; use++) run({});
    expect(isReadByGeneratedCode(run)).toBe(true);
    expect(sources).toHaveLength(1);
  });

  test('rule sets that do not recur are never generated', () => {
    const sources = watchGeneration();
    const validator = new Validator();
    for (let id = 0; id < 100; id++) expect(validator.make({ id }, { id: `in:${id}` }).passes()).toBe(true);
    expect(sources).toEqual([]);
  });

  test('codegen: false never touches new Function', () => {
    const sources = watchGeneration();
    const validator = new Validator({ codegen: false });
    validator.compile(rules).extend({ age: 'integer' }).passes({});
    for (let use = 0; use < 100; use++) validator.make({}, rules).validate();
    expect(sources).toEqual([]);
  });

  test('where new Function is refused, the interpreter takes over, and it is not tried again', () => {
    const sources = watchGeneration(new EvalError('Refused'));
    const validator = new Validator();
    expect(validator.compile(rules).parse({ name: 'Jo' })).toEqual({ name: 'Jo' });
    expect(validator.compile(rules).passes({})).toBe(false);
    expect(sources).toHaveLength(1);
  });

  test('a fault in generated code is not hidden', () => {
    watchGeneration(new SyntaxError('Unexpected token'));
    expect(() => new Validator().compile(rules)).toThrow(SyntaxError);
  });
});

describe("a rule's text is never code", () => {
  const TEXTS = [
    '"',
    "'",
    '`',
    '\\',
    '\\u0022',
    `$\{globalThis.ran = 1}`,
    '"];globalThis.ran = 1;//',
    "');globalThis.ran = 1;('",
    '*/ globalThis.ran = 1 /*',
    '//',
    '<!--',
    '</script>',
    'a\nb',
    'a\u2028b',
    'a\u2029b',
    'a\0b',
    '\ud800',
    '$&',
    'v0',
    'run',
    '__proto__',
    'constructor',
  ];

  test.each(TEXTS)('%j as a key and a parameter', (text) => {
    const key = text.replaceAll('.', '\\.');
    const schema = new Validator().compile({
      [key]: ['required', ['in', text, 'other']],
      [`rows.*.${key}`]: [['starts_with', text]],
      twin: [
        ['same', key],
        ['required_if', key, text],
      ],
    });
    const data = { [text]: text, rows: [{ [text]: text }], twin: text };
    expect(schema.parse(data)).toEqual(data);
    expect(
      schema
        .validate({ ...data, [text]: 'wrong' })
        .errors()
        .keys(),
    ).toEqual([text, 'twin']);
    expect(globalThis.ran).toBeUndefined();
  });

  test('the template quotes strings, writes finite numbers, and hoists all else', () => {
    const source = new Source();
    const values = ['"\n', -1.5, NaN, -Infinity, true, null, { text: 'globalThis.ran = 1' }];
    const list = source.join(values.map((value) => source.code`${value},`));
    expect(source.evaluate(source.code`[${list}]`)).toEqual(values);
  });
});

describe.each([true, false])('with codegen %s', (codegen) => {
  test.each(['validate', 'passes', 'safeParse'])('%s calls a custom rule once for each value', (method) => {
    const seen = [];
    const see = (value) => seen.push(value) > 0 && value !== 3;
    class Seeing extends Rule {
      check = see;
    }
    const schema = new Validator({ codegen }).compile({
      a: ['integer', see],
      b: new Seeing(),
      'c.*': [defineRule({ create: () => see }), 'min:0'],
    });
    schema[method]({ a: 0, b: 1, c: [2, 3] });
    expect(seen).toEqual([0, 1, 2, 3]);
  });

  test('a rule set of 3,000 fields runs', () => {
    const keys = Array.from({ length: 3000 }, (_, at) => `field${at}`);
    const schema = new Validator({ codegen }).compile(Object.fromEntries(keys.map((key) => [key, 'required|integer'])));
    const data = Object.fromEntries(keys.map((key, at) => [key, at]));
    expect(schema.parse(data)).toEqual(data);
    expect(
      schema
        .validate({ ...data, field2999: 'x' })
        .errors()
        .keys(),
    ).toEqual(['field2999']);
  });
});
