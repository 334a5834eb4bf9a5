import { expect, test } from 'vitest';
import { laravel } from '../../src/laravel';
import { compile } from '../types/compiler';
import { toSource } from '../types/generated';

const RULES = [
  ...['in:0,1', 'in:true,false', 'in:0.3,', 'array|in:0,1', 'boolean|in:0,1', 'integer|in:435,1', 'not_in:0', 'max:5'],
  ...['integer', 'integer:min:0', 'integer:strict', 'integer: strict', 'numeric:gt:0', 'decimal:0,2', 'digits:1'],
  ...['boolean:loose', 'boolean:strict', 'string:255', 'alpha_dash', 'starts_with:1,0', 'json', 'date:Y-m-d', 'email'],
];
const VALUES = [true, false, null, '', 0, 1, '0', '1', 'true', 'a', 0.3, 0.1 + 0.2, 4.35 * 100, 1 - 1e-16, 20300315];

test('the compiler takes what laravel() outputs as values of the inferred types', () => {
  const validator = laravel();
  const values = [...VALUES, '2030-03-15', 'jo@localhost', ...VALUES.map((value) => [value])];
  const blocks = RULES.map((rules) => {
    const schema = validator.compile({ x: rules });
    const claims = values
      .filter((x) => schema.passes({ x }))
      .flatMap((x) => [
        `input(schema, ${toSource(schema.validate({ x }).validated())});`,
        `output(schema, ${toSource(schema.parse({ x }))});`,
      ]);
    expect(claims.length).toBeGreaterThan(0);
    return `{ const schema = validator.compile({ x: '${rules}' }); ${claims.join('\n')} }`;
  });
  const header = `
    import type { Infer, InferInput } from 'rulepipe';
    import { laravel } from 'rulepipe/laravel';
    declare function input<Given>(schema: Given, value: NoInfer<InferInput<Given>>): void;
    declare function output<Given>(schema: Given, value: NoInfer<Infer<Given>>): void;
    const validator = laravel();
    // @ts-expect-error
    output(validator.compile({ a: 'integer:min:0' }), { a: '1' });
  `;
  expect(compile({ claims: header + blocks.join('\n') }).errorsIn('claims')).toEqual([]);
});
