import { compareNumeric, isMultipleOf, isNumeric, type Numeric, toExactNumber } from '../../values/decimal';
import { asText } from '../../values/text';
import type { Binding } from '../binding';
import { defineRule } from '../definition';
import { readCount, readCountRange, readNumber, readOption } from '../parameters';
import { textBinding } from './text-bindings';

const INTEGER = /^[ \t\n\v\r]*[+-]?(?:0|[1-9]\d{0,18})[ \t\n\v\r]*$/;
const PLAIN_DECIMAL = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?$/;

/** As in PHP, an integer has 64 bits. */
function isInteger(value: unknown): boolean {
  if (typeof value !== 'string') return Number.isInteger(value) && Math.abs(value as number) < 2 ** 63;
  if (!INTEGER.test(value)) return false;
  return (
    value.length < 19 ||
    (compareNumeric(value, '9223372036854775807') <= 0 && compareNumeric(value, '-9223372036854775808') >= 0)
  );
}

function toInteger(value: unknown): number | undefined {
  const number = Number(value) + 0;
  return Number.isSafeInteger(number) ? number : undefined;
}

function toNumber(value: unknown): number | undefined {
  const number = toExactNumber(value as Numeric);
  // Past 2^53 a number still prints as the digits that were given, but no longer holds them.
  const isLongInteger = typeof value === 'string' && Math.abs(number as number) >= 2 ** 53 && !/e/i.test(value);
  return isLongInteger ? undefined : number;
}

function numberBinding(mode: string | undefined, test: (value: unknown) => boolean, integer: boolean): Binding {
  const isStrict = readOption(mode, 'strict');
  return {
    test: isStrict ? (value) => typeof value === 'number' && test(value) : test,
    guard: { number: { integer }, numeral: isStrict ? undefined : { integer } },
    convert: integer ? toInteger : toNumber,
    keeps: 'number',
  };
}

function digitCount(min: number, max: number): Binding {
  return textBinding((text) => text.length >= min && text.length <= max && /^\d+$/.test(text));
}

export const numberRules = {
  numeric: defineRule({
    type: 'number',
    parameters: ['mode?'],
    create: ([mode]) => numberBinding(mode, isNumeric, false),
  }),
  integer: defineRule({
    type: 'number',
    parameters: ['mode?'],
    create: ([mode]) => numberBinding(mode, isInteger, true),
  }),
  decimal: defineRule({
    type: 'number',
    parameters: ['min', 'max?'],
    create([least, most = least]) {
      const [min, max] = readCountRange(least, most);
      return {
        test(value) {
          const match = PLAIN_DECIMAL.exec(asText(value) ?? '');
          const places = match?.[1]?.length ?? 0;
          return match !== null && places >= min && places <= max;
        },
        convert: toNumber,
        keeps: 'number',
        placeholders: { decimal: min === max ? `${min}` : `${min}-${max}`, max: `${max}` },
      };
    },
  }),
  digits: defineRule({
    type: 'digits',
    parameters: ['digits'],
    create: ([digits]) => digitCount(...readCountRange(digits, digits)),
  }),
  digits_between: defineRule({
    type: 'digits',
    parameters: ['min', 'max'],
    create: ([min, max]) => digitCount(...readCountRange(min, max)),
  }),
  min_digits: defineRule({
    type: 'digits',
    parameters: ['min'],
    create: ([min]) => digitCount(readCount(min), Infinity),
  }),
  max_digits: defineRule({ type: 'digits', parameters: ['max'], create: ([max]) => digitCount(0, readCount(max)) }),
  multiple_of: defineRule({
    parameters: ['value'],
    create([text]) {
      const step = readNumber(text);
      return { test: (value) => isNumeric(value) && isMultipleOf(value, step) };
    },
  }),
};
