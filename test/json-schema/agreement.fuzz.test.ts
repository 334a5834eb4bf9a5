import fc from 'fast-check';
import { RulepipeError } from 'rulepipe';
import { toJsonSchema, withJsonSchema } from 'rulepipe/json-schema';
import { describe, expect, test } from 'vitest';
import { compileWithAjv, targets } from './ajv';
import { cases, compile } from './arbitraries';

// Ajv takes milliseconds to compile each export, so there are fewer runs, and shrinking would take minutes.
const numRuns = fc.readConfigureGlobal().numRuns / 10;
const settings = { numRuns, endOnFailure: true };

function isExpressible(schema, target) {
  try {
    return Boolean(toJsonSchema(schema, { target, inexpressible: 'throw' }));
  } catch (error) {
    if (error instanceof RulepipeError) return false;
    throw error;
  }
}

const report = (exported, value) => `${JSON.stringify(value)} under ${JSON.stringify(exported)}`;

describe.each(targets)('%s', (target) => {
  test('Ajv gives our verdict wherever no rule is left out', () => {
    const seen = { true: 0, false: 0 };
    const property = fc.property(cases(true), (given) => {
      const schema = compile(given);
      fc.pre(isExpressible(schema, target));
      const exported = toJsonSchema(schema, { target });
      const ajvPasses = compileWithAjv(exported, target);
      for (const value of given.data) {
        const passes = schema.passes(value);
        seen[passes]++;
        expect(ajvPasses(value), report(exported, value)).toBe(passes);
      }
    });
    fc.assert(property, { ...settings, maxSkipsPerRun: 1 });
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(2 * numRuns);
  });

  test('whatever is left out, Ajv passes all that we pass, and all that parse gives', () => {
    let passed = 0;
    const property = fc.property(cases(false), (given) => {
      const schema = compile(given);
      const { input, output } = withJsonSchema(schema)['~standard'].jsonSchema;
      const exported = [input({ target }), output({ target })];
      const [takes, gives] = exported.map((side) => compileWithAjv(side, target));
      for (const value of given.data.filter((one) => schema.passes(one))) {
        passed++;
        expect(takes(value), report(exported[0], value)).toBe(true);
        const parsed = JSON.parse(JSON.stringify(schema.parse(value)));
        expect(gives(parsed), report(exported[1], parsed)).toBe(true);
      }
    });
    fc.assert(property, settings);
    expect(passed).toBeGreaterThan(2 * numRuns);
  });
});
