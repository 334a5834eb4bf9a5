import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from './compiler';
import { cases, resultsOf, toSource } from './generated';
import { fits } from './table';

test('whatever validated() and parse give has the shape that the table promises', () => {
  let checked = 0;
  fc.assert(
    fc.property(cases, (generated) => {
      for (const { side, input, value } of resultsOf(generated)) {
        checked++;
        if (fits(generated.root, value, side)) continue;
        throw new Error(`${generated.rules} made the ${side} ${toSource(value)} of ${toSource(input)}`);
      }
    }),
  );
  expect(checked).toBeGreaterThan(3000);
});

test('the compiler takes what validated() and parse give as values of the inferred types', () => {
  const blocks = fc.sample(cases, Math.min(fc.readConfigureGlobal().numRuns / 5, 1500)).map((generated) => {
    const claims = resultsOf(generated).map(({ side, value }) => `${side}(schema, ${toSource(value)});`);
    return claims.length > 0
      ? `{ const schema = validator.compile(${generated.rules}); ${[...new Set(claims)].join(' ')} }`
      : '';
  });
  const header = `
    import { type Infer, type InferInput, rule, Validator } from 'rulepipe';
    declare function input<Given>(schema: Given, value: NoInfer<InferInput<Given>>): void;
    declare function output<Given>(schema: Given, value: NoInfer<Infer<Given>>): void;
    const validator = new Validator();
    // @ts-expect-error
    output(validator.compile({ a: 'integer' }), { a: '1' });
  `;
  expect(blocks.filter(Boolean).length).toBeGreaterThan(40);
  expect(compile({ claims: header + blocks.join('\n') }).errorsIn('claims')).toEqual([]);
});
