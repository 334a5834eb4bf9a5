import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import { builtIn } from '../../definitions/definition';
import { readCount, readCountRange, readNumber, readOption } from '../../definitions/parameters';
import { compareNumeric, isMultipleOf, isNumeric, toExactNumber } from '../../values/decimal';
import { asText } from '../../values/text';
import { showNumber } from '../shared/readable';
import { textCheck } from '../shared/text';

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
  // Adding zero makes `'-0'` plain zero. A number stays as it is, as it does on a fast path.
  const number = typeof value === 'string' ? Number(value) + 0 : value;
  return Number.isSafeInteger(number) ? (number as number) : undefined;
}

function toNumber(value: unknown): number | undefined {
  const number = isNumeric(value) ? toExactNumber(value) : undefined;
  // Past 2^53 a number still prints as the digits that were given, but no longer holds them.
  const isLongInteger = typeof value === 'string' && Math.abs(number as number) >= 2 ** 53 && !/e/i.test(value);
  return isLongInteger ? undefined : number;
}

function numberCheck(mode: string | undefined, test: (value: unknown) => boolean, integer: boolean): Check {
  const isStrict = readOption(mode, 'strict');
  return {
    test: isStrict ? (value) => typeof value === 'number' && test(value) : test,
    guard: { number: { integer }, numeral: isStrict ? undefined : { integer } },
    convert: integer ? toInteger : toNumber,
    keeps: 'number',
  };
}

function digitCount(min: number, max: number): Check {
  return textCheck((text) => text.length >= min && text.length <= max && /^\d+$/.test(text));
}

/** A finite number, or text that spells one. */
export const numeric = builtIn(['numeric', 'float'], en.numeric, {
  type: 'number',
  parameters: ['mode?'],
  compile: ([mode]) => numberCheck(mode, isNumeric, false),
});

/** A whole number of up to 64 bits, or its text. */
export const integer = builtIn(['integer', 'int'], en.integer, {
  type: 'number',
  parameters: ['mode?'],
  compile: ([mode]) => numberCheck(mode, isInteger, true),
});

/** Exactly that many decimal places: `decimal:2`. */
export const decimal = builtIn('decimal', en.decimal, {
  type: 'number',
  parameters: ['min', 'max?'],
  compile([least, most = least]) {
    const [min, max] = readCountRange(least, most);
    return {
      test(value) {
        const match = PLAIN_DECIMAL.exec(asText(value) ?? '');
        const places = match?.[1]?.length ?? 0;
        return match !== null && places >= min && places <= max;
      },
      convert: toNumber,
      keeps: 'number',
      variant: () => (min === max ? undefined : min === 0 ? 'at_most' : 'range'),
      placeholders: { decimal: min === max ? `${min}` : `${min}-${max}`, max: `${max}` },
    };
  },
});

/** Digits alone, exactly that many: `digits:4`. */
export const digits = builtIn('digits', en.digits, {
  type: 'digits',
  parameters: ['digits'],
  compile: ([count]) => digitCount(...readCountRange(count, count)),
});

/** Digits alone, a count in that range: `digits_between:2,4`. */
export const digits_between = builtIn('digits_between', en.digits_between, {
  type: 'digits',
  parameters: ['min', 'max'],
  compile: ([min, max]) => digitCount(...readCountRange(min, max)),
});

/** Digits alone, at least that many: `min_digits:3`. */
export const min_digits = builtIn('min_digits', en.min_digits, {
  type: 'digits',
  parameters: ['min'],
  compile: ([min]) => digitCount(readCount(min), Infinity),
});

/** Digits alone, at most that many: `max_digits:3`. */
export const max_digits = builtIn('max_digits', en.max_digits, {
  type: 'digits',
  parameters: ['max'],
  compile: ([max]) => digitCount(0, readCount(max)),
});
/** An exact multiple: `multiple_of:0.1`. */
export const multiple_of = builtIn('multiple_of', en.multiple_of, {
  parameters: ['value'],
  compile([text]) {
    const step = readNumber(text);
    return {
      test: (value) => isNumeric(value) && isMultipleOf(value, step),
      placeholders: { limit: (words) => showNumber(text, words) },
    };
  },
});
