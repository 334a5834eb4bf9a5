import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { rule, Validator } from '../../src';
import { mixedData, mixedOptions, mixedRuleSets, toRules } from './mixed-rules';

const samples = fc.array(mixedData, { minLength: 6, maxLength: 6 });

const holds = (check) =>
  fc.assert(
    fc.asyncProperty(mixedRuleSets, mixedOptions, samples, (description, options, inputs) => {
      const validator = new Validator(options);
      return check({ validator, rules: toRules(description, validator), description, options, inputs });
    }),
  );

const failuresOf = (errors, prefix = '') =>
  errors.issues().map(({ key, rule }) => `${key.slice(prefix.length)}:${rule}`);

async function outcome(schema, data) {
  const result = await schema.safeParseAsync(data);
  return result.success ? { data: result.data } : { errors: failuresOf(result.errors) };
}

const isUnder = (key) => (failure) => failure.startsWith(`${key}:`) || failure.startsWith(`${key}.`);

test('a schema gives the same result alone, nested, called, and as the only option of anyOf', () =>
  holds(async ({ validator, rules, inputs }) => {
    const schema = validator.compile(rules);
    const [nested, called, only] = [schema, rule.lazy(() => schema), rule.anyOf([schema])].map((x) =>
      validator.compile({ x }),
    );
    const atRoot = validator.compile(rule.anyOf([schema]));
    for (const data of inputs) {
      const { data: output, errors } = await outcome(schema, data);
      for (const holder of [nested, called]) {
        const result = await holder.safeParseAsync({ x: data });
        if (errors) deepStrictEqual(failuresOf(result.errors, 'x.').sort(), errors.sort());
        else deepStrictEqual(result.data, { x: output });
      }
      deepStrictEqual(await outcome(only, { x: data }), errors ? { errors: ['x:any_of'] } : { data: { x: output } });
      deepStrictEqual(await outcome(atRoot, data), errors ? { errors: [':any_of'] } : { data: output });
    }
  }));

test('a picked field gets the verdict that the whole schema gives it', () =>
  holds(async ({ validator, rules, inputs }) => {
    const schema = validator.compile(rules);
    for (const key of new Set(Object.keys(rules).map((path) => path.split('.')[0]))) {
      const picked = schema.pick(key);
      for (const data of inputs) {
        const [whole, part] = await Promise.all([schema, picked].map((one) => one.validateAsync(data)));
        deepStrictEqual(
          failuresOf(part.errors()).filter(isUnder(key)),
          failuresOf(whole.errors()).filter(isUnder(key)),
        );
        if (whole.passes() && part.passes()) deepStrictEqual(part.validated()[key], whole.validated()[key]);
      }
    }
  }));

test('validateOnly gives the errors that the whole schema gives under those keys, and no others', () =>
  holds(async ({ validator, rules, description, inputs }) => {
    // A parent's function is not called, so it cannot bail out ahead of a called schema.
    fc.pre(!['bail', 'short', 'lazy'].every((word) => JSON.stringify(description).includes(word)));
    const schema = validator.compile(rules);
    for (const data of inputs.slice(0, 3)) {
      const whole = failuresOf((await schema.validateAsync(data)).errors());
      for (const key of ['a', 'b', 'a.a', 'b.a.a', 'c.1', 'c.0.a']) {
        deepStrictEqual(
          [key, failuresOf((await schema.validateOnlyAsync(data, [key])).errors())],
          [key, whole.filter(isUnder(key)).filter((failure) => failure !== `${key}:unknown_key`)],
        );
      }
    }
  }));

test('the result of a call does not depend on earlier calls, and the input is never changed', () =>
  holds(async ({ validator, rules, description, options, inputs }) => {
    const summary = async (validation) => {
      await validation.validateAsync();
      return [validation.errors().issues(), validation.getValidatedData()];
    };
    const spoil = (value) => {
      if (typeof value !== 'object' || value === null) return;
      Object.values(value).forEach(spoil);
      value.spoilt = true;
    };
    // Enough calls for the plan to be cached and generated.
    for (let call = 0; call < 18; call++)
      spoil(await summary(validator.make(structuredClone(inputs[call % 6]), rules)));
    for (const data of inputs) {
      const before = structuredClone(data);
      const fresh = new Validator({ ...options, codegen: false });
      deepStrictEqual(
        await summary(validator.make(data, rules)),
        await summary(fresh.make(data, toRules(description, fresh))),
      );
      deepStrictEqual(data, before);
    }
  }));

test('both engines agree, and async rules give what the same rules give at once', () =>
  holds(async ({ description, options, inputs }) => {
    // Below a list that is too long, async rules are skipped on purpose.
    fc.pre(!JSON.stringify(description).includes('max:2'));
    const limits = [{}, { stopOnFirstFailure: true }, { maxErrors: 2 }, { concurrency: 1 }][
      JSON.stringify(inputs).length % 4
    ];
    const compile = (codegen, swap) => {
      const validator = new Validator({ ...options, ...limits, codegen });
      return validator.compile(toRules(description, validator, swap));
    };
    const atOnce = (named, name) =>
      name === 'shortLater' ? (value) => String(JSON.stringify(value)).length < 9 : named;
    const [interpreted, generated, later] = [compile(false, atOnce), compile(true, atOnce), compile(true)];
    const summary = (result) => (result.success ? result.data : result.errors.issues());
    for (const data of inputs) {
      const expected = summary(interpreted.safeParse(data));
      deepStrictEqual(summary(generated.safeParse(data)), expected);
      deepStrictEqual(summary(await later.safeParseAsync(data)), expected);
      deepStrictEqual(await later.passesAsync(data), generated.passes(data));
    }
  }));

test("users' code is called as often in an async run as in a synchronous one", () =>
  holds(async ({ description, options, inputs }) => {
    fc.pre(!/max:2|anyOf/.test(JSON.stringify(description)));
    const countCalls = async (isAsync, data) => {
      const calls = {};
      const validator = new Validator(options);
      const counting = (named, name) => {
        if (typeof named !== 'function') return named;
        return (...given) => {
          calls[name] = (calls[name] ?? 0) + 1;
          if (name !== 'shortLater') return named(...given);
          return isAsync ? Promise.resolve(true) : true;
        };
      };
      const schema = validator.compile(toRules(description, validator, counting));
      await (isAsync ? schema['~standard'].validate(data) : schema.safeParse(data));
      return calls;
    };
    for (const data of inputs.slice(0, 3)) deepStrictEqual(await countCalls(true, data), await countCalls(false, data));
  }));
