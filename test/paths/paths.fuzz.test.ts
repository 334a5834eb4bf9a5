import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nestForm } from '../../src/paths/form';
import { parseFormName } from '../../src/paths/form-name';
import { parsePattern, WILDCARD } from '../../src/paths/path';
import { engines } from '../engines';

const textOf = (units, minLength = 0) => fc.string({ unit: fc.constantFrom(...units), minLength, maxLength: 4 });
const key = textOf([...'a.*:[ 0é', '__proto__', 'length']);
const toPattern = (keys) => keys.map((one) => one.replaceAll('.', '\\.')).join('.');

test('escaped keys come back as they were, and only a whole star is a wildcard', () => {
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (keys) => {
      expect(parsePattern(toPattern(keys))).toEqual(keys.map((one) => (one === '*' ? WILDCARD : one)));
    }),
  );
});

test.each(engines)('a value is reached by its keys or by wildcards, whatever the keys ($engine)', ({ validate }) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.boolean()), { minLength: 1, maxLength: 4 }), (steps) => {
      const path = steps.map(([name]) => name);
      const data = path.reduceRight((value, name) => ({ [name]: value }), 1);
      const pattern = toPattern(steps.map(([name, isWild]) => (isWild ? '*' : name)));
      expect(
        validate(data, { [pattern]: 'string' })
          .errors()
          .issues(),
      ).toMatchObject([{ path, rule: 'string' }]);
      expect(JSON.stringify(validate(data, { [pattern]: 'integer' }).validated())).toBe(JSON.stringify(data));
    }),
  );
});

test('nothing of a form name is lost', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a0[]', '][') }), (name) => {
      const [first, ...rest] = parseFormName(name);
      expect(first + rest.map((one) => `[${one}]`).join('')).toBe(name);
    }),
  );
});

test('data written as bracket names comes back as it was', () => {
  const name = textOf([...'ab.* ', '__proto__'], 1);
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.string(),
      fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
      tie('record'),
    ),
    record: fc.array(fc.tuple(name, tie('value')), { minLength: 1, maxLength: 3 }).map(Object.fromEntries),
  }));
  const flatten = (value, prefix) =>
    typeof value === 'string'
      ? [[prefix, value]]
      : Object.entries(value).flatMap(([one, child]) => flatten(child, prefix ? `${prefix}[${one}]` : one));
  fc.assert(
    fc.property(record, (data) => {
      expect(JSON.stringify(nestForm(flatten(data, '')))).toBe(JSON.stringify(data));
    }),
  );
});

test('any form gives one result in both engines, and pollutes nothing', () => {
  const name = textOf(['a', 'b', '[]', '[0]', '[2]', '[a]', '[', ']', '[__proto__]', '__proto__'], 1);
  const rules = { 'a.*.a': 'required|integer', b: 'list|min:2' };
  fc.assert(
    fc.property(fc.array(fc.tuple(name, fc.constantFrom('', '1', 'x'))), (entries) => {
      const [first, second] = engines
        .map(({ validate }) => validate(new URLSearchParams(entries), rules))
        .map((validation) => [validation.errors().issues(), validation.getValidData()]);
      expect(second).toEqual(first);
      expect(Object.keys(Object.prototype)).toEqual([]);
    }),
  );
});
