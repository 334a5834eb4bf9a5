// How PHP converts and compares the values that JSON gives it.

import { isContainer } from '../values/containers';
import { compareNumeric, isNumeric } from '../values/decimal';
import { isFilled } from '../values/emptiness';

/** The significant digits with which PHP prints a float. */
const PRECISION = 14;

/** PHP reads a whole number of up to 64 bits as an integer, and any other as a float. */
function isFloat(value: unknown): value is number {
  return Number.isFinite(value) && !(Number.isInteger(value) && Math.abs(value as number) < 2 ** 63);
}

export const roundToPrecision = (number: number): number => Number(number.toPrecision(PRECISION));

/** A float as the number that PHP prints for it, and anything else as it is. */
export function roundFloat(value: unknown): unknown {
  return isFloat(value) ? roundToPrecision(value) : value;
}

/** A float as PHP prints it, such as `0.3` or `1.0E-5`, and anything else as it is. */
export function printFloat(value: unknown): unknown {
  if (!isFloat(value)) return value;
  const rounded = roundToPrecision(value);
  const magnitude = Math.abs(rounded);
  if (magnitude >= 1e-4 && magnitude < 10 ** PRECISION) return String(rounded);
  return rounded
    .toExponential()
    .replace(/^-?\d(?=e)/, '$&.0')
    .toUpperCase();
}

/** A number, a boolean or `null` as PHP's `(string)` gives it, and anything else as it is. */
export function printScalar(value: unknown): unknown {
  if (typeof value === 'boolean' || value === null) return value ? '1' : '';
  return Number.isFinite(value) && !isFloat(value) ? String(value) : printFloat(value);
}

export function isTruthy(value: unknown): boolean {
  return isContainer(value) ? isFilled(value) : Boolean(value) && value !== '0';
}

/** Whether `value == text` for one of the texts: numeric ones are equal by value. `value` is no boolean or `null`. */
export function looselyAmong(texts: readonly string[]): (value: unknown) => boolean {
  const exact = new Set<unknown>(texts);
  const numerals = texts.filter(isNumeric);
  return (value) =>
    exact.has(value) ||
    (numerals.length > 0 && isNumeric(value) && numerals.some((numeral) => compareNumeric(value, numeral) === 0));
}
