import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNumeric, isMultipleOf, numberToText, toExactNumber } from '../../src/values/decimal';
import { engines } from '../engines';

/** The model: a decimal is a whole number of units, each 10^-SCALE. */
const SCALE = 400;

function unitsOf(numeric) {
  const [mantissa, power = 0] = String(numeric).trim().toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return BigInt(whole + fraction) * 10n ** BigInt(SCALE + Number(power) - fraction.length);
}

const digits = (minLength) => fc.string({ unit: fc.constantFrom(...'0001259'), minLength, maxLength: 22 });
const exponent = fc.option(fc.integer({ min: -30, max: 30 }), { freq: 2 });
const text = fc
  .tuple(fc.constantFrom('', '-', '+', ' '), digits(1), digits(0), exponent)
  .map(
    ([sign, whole, fraction, power]) =>
      `${sign}${whole}${fraction && `.${fraction}`}${power === null ? '' : `e${power}`}`,
  );
const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const numeric = fc.oneof(text, text.map(Number), double, fc.integer({ min: -20, max: 20 }));

/** Random pairs are far apart; these are equal, or closer than a double can tell. */
const closePair = fc
  .tuple(numeric, fc.constantFrom(-1n, 0n, 1n))
  .map(([value, step]) => [value, `${unitsOf(value) + step}e-${SCALE}`]);
const pair = fc.oneof(fc.tuple(numeric, numeric), closePair);

test('comparison is exact', () => {
  fc.assert(
    fc.property(pair, ([a, b]) => {
      const order = compareNumeric(a, b);
      expect([order < 0, order > 0]).toEqual([unitsOf(a) < unitsOf(b), unitsOf(a) > unitsOf(b)]);
    }),
  );
});

test('multiples are exact', () => {
  const multiple = fc.tuple(numeric, fc.bigInt()).map(([step, times]) => [`${unitsOf(step) * times}e-${SCALE}`, step]);
  fc.assert(
    fc.property(fc.oneof(pair, multiple), ([value, step]) => {
      expect(isMultipleOf(value, step)).toBe(unitsOf(step) !== 0n && unitsOf(value) % unitsOf(step) === 0n);
    }),
  );
});

test('text becomes a number just when that prints as the same decimal', () => {
  fc.assert(
    fc.property(text, (value) => {
      expect(toExactNumber(value)).toBe(unitsOf(Number(value)) === unitsOf(value) ? Number(value) + 0 : undefined);
    }),
  );
});

test('a number is written in plain digits, with its value', () => {
  fc.assert(
    fc.property(double, (number) => {
      expect(numberToText(number)).toMatch(/^-?\d+(?:\.\d*[1-9])?$/);
      expect(unitsOf(numberToText(number))).toBe(unitsOf(number));
    }),
  );
});

test.each(engines)('the size rules agree with the model ($engine)', ({ createValidator }) => {
  const validator = createValidator();
  fc.assert(
    fc.property(pair, ([value, limit]) => {
      const [a, b] = [unitsOf(value), unitsOf(limit)];
      const verdicts = ['min', 'max', 'size', 'gt'].map((name) => validator.check(value, `numeric|${name}:${limit}`));
      expect(verdicts).toEqual([a >= b, a <= b, a === b, a > b]);
    }),
  );
});
