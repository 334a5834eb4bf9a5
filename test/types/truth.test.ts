import { expect, test } from 'vitest';
import { defineRule, rule, Validator } from '../../src';
import { compile } from './compiler';
import { toSource } from './generated';

/** Rules as source text, each with data that passes them. */
const CASES = [
  [
    "rule.union('v', { 2: {}, 3: { v: 'integer' }, x: { n: 'required|integer' } })",
    { v: 2 },
    { v: '3' },
    { v: 'x', n: '1' },
  ],
  [
    "{ a: ['nullable', rule.union('on', { true: {}, false: { why: 'string' } })] }",
    { a: { on: true } },
    { a: null },
    {},
  ],
  ["{ a: rule.union('t', { b: { n: 'date' } }), 'a.c': 'integer' }", { a: { t: 'b', n: '2020-01-01', c: '1' } }],
  ["rule.anyOf([{ id: 'required|integer' }, { at: 'required|date' }])", { id: '1' }, { at: '2020-01-01' }],
  [
    "{ a: rule.anyOf([{ id: 'required|integer' }, { to: 'required|email' }]), 'a.n': 'required|integer' }",
    { a: { id: '1', n: '2' } },
  ],
  ["{ 'a.*': rule.lazy(() => ({ id: 'required|integer' })) }", { a: [{ id: '1' }] }],
  ["{ a: [defineRule({ type: 'number', create: () => () => true })] }", { a: '1' }, { a: 1 }, { a: '' }],
  ["{ a: [defineRule({ type: 'date', create: () => () => true })] }", { a: '2020-01-01' }],
  [
    "{ a: ['nullable', 'integer', defineRule({ convert: (a) => [a], create: () => () => true })] }",
    { a: '1' },
    { a: null },
    { a: '' },
  ],
  [
    "{ a: [defineRule({ type: 'string', convert: (a) => a.length, create: () => () => true })] }",
    { a: 'b' },
    { a: '' },
    { a: ' ' },
  ],
  ["{ a: [Math.max(0) > 1 && 'required', null, [], 'integer'] }", {}, { a: '1' }],
  [
    "{ a: 'required|integer|default:1', 'b.c': 'string|confirmed' }",
    {},
    { a: '2', b: { c: 'x', c_confirmation: 'x' } },
  ],
];

function claimsOf([rules, ...inputs]) {
  const schema = new Validator().compile(new Function('rule', 'defineRule', `return ${rules}`)(rule, defineRule));
  const sides = {
    InferSent: (data) => data,
    InferInput: (data) => schema.validate(data).validated(),
    Infer: (data) => schema.parse(data),
  };
  const claims = Object.entries(sides).flatMap(([side, read]) =>
    inputs.map((data) => `(${toSource(read(data))}) satisfies pipe.${side}<typeof schema>;`),
  );
  return `
    import * as pipe from 'rulepipe';
    export const { defineRule, rule } = pipe;
    const schema = new pipe.Validator().compile(${rules});
    ${claims.join('\n')}
  `;
}

const program = compile(Object.fromEntries(CASES.map((one, at) => [`case${at}`, claimsOf(one)])));

test.each(CASES.map(([rules], at) => [rules, at]))(
  'the types of %s hold what is sent, validated and parsed',
  (_, at) => {
    expect(program.errorsIn(`case${at}`)).toEqual([]);
  },
);
