import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { engines } from '../engines';

const show = (value) => inspect(value, { depth: 4, breakLength: Infinity, compact: true }).slice(0, 160);

/** Any write to frozen data throws, so every table also shows that input is never changed. */
export function deepFreeze(value) {
  const isData = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  if (isData && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Each error as `key:rule`, in order. */
export const errorsOf = (errors) => errors.issues().map(({ key, rule }) => `${key}:${rule}`);

/** A test of each row in each engine, named by the row's first columns. */
export function testRows(title, rows, run) {
  describe.each(engines)(`${title} ($engine)`, ({ createValidator }) => {
    test.each(rows.map((row) => [row.slice(0, 2).map(show).join(' on '), row]))('%s', (_, row) =>
      run(createValidator, row),
    );
  });
}

/** Rules that hold a `Schema` are given as a function of the validator. */
const rulesFor = (rules, validator) => (typeof rules === 'function' ? rules(validator) : rules);

/** Rows of a field's rules, the values that pass, the values that fail, and options. */
export function testValues(title, rows) {
  testRows(title, rows, (createValidator, [rules, passing, failing, options]) => {
    const validator = createValidator(options);
    const passes = (x) => {
      const errors = validator.make(deepFreeze({ x }), { x: rules }).errors();
      expect(validator.check(x, rules)).toBe(errors.all().length === 0);
      return errors.isEmpty();
    };
    expect({ refused: passing.filter((x) => !passes(x)), accepted: failing.filter(passes) }).toEqual({
      refused: [],
      accepted: [],
    });
  });
}

/** Rows of rules, data, the errors as `key:rule`, and options. */
export function testErrors(title, rows) {
  testRows(title, rows, (createValidator, [given, data, expected, options]) => {
    const validator = createValidator(options);
    const rules = rulesFor(given, validator);
    expect(errorsOf(validator.make(deepFreeze(data), rules).errors())).toEqual(expected);
    expect(validator.compile(rules).passes(data)).toBe(expected.length === 0);
  });
}

/** Rows of rules, data, what `validated()` gives, and options. */
export function testOutput(title, rows) {
  testRows(title, rows, (createValidator, [given, data, expected, options]) => {
    const validator = createValidator(options);
    expect(validator.make(deepFreeze(data), rulesFor(given, validator)).validated()).toStrictEqual(expected);
  });
}
