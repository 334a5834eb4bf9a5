/** A finite number, or text that spells one. */
export type Numeric = number | string;

/** `sign × digits × 10^exponent`, with no zero at either end of `digits`. */
interface Decimal {
  sign: number;
  digits: string;
  exponent: number;
}

// `(?=(x))\n` takes a run of digits and never gives it back, so a long run with a bad end fails at once.
const NUMERIC = /^[ \t-\r]*([+-]?)(?=\.?\d)(?=(\d*))\2(?:\.(?=(\d*))\3)?(?:[eE](?=([+-]?\d+))\4)?[ \t-\r]*$/;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'string' ? NUMERIC.test(value) : Number.isFinite(value);
}

/**
 * Reads short, plain text such as `42` or `-0.75` exactly, with no pattern. Any other text gives `NaN`,
 * and so do `007` and `1.0`, so that a whole number here was written as an integer.
 */
export function readNumeral(text: string): number {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length > 15 || text.length === start) return NaN;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit === -2 && scale === 0) scale = 1;
    else if (digit < 0 || digit > 9 || (digits === 0 && scale === 0 && at > start)) return NaN;
    else {
      digits = digits * 10 + digit;
      scale *= 10;
    }
  }
  const number = scale === 0 ? digits : digits / scale;
  if (scale > 0 && Number.isInteger(number)) return NaN;
  return start === 0 ? number : 0 - number;
}

function toDecimal(numeric: Numeric): Decimal {
  const [, sign, whole = '', fraction = '', power = 0] = NUMERIC.exec(String(numeric)) as RegExpExecArray;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: '', exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { sign: sign === '-' ? -1 : 1, digits: all.slice(start, end), exponent: Number(power) + whole.length - end };
}

function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  const magnitude = a.digits.length + a.exponent - (b.digits.length + b.exponent);
  return a.sign * (magnitude || (a.digits === b.digits ? 0 : a.digits < b.digits ? -1 : 1));
}

/** Compares with `limit`, giving a negative number, zero or a positive one. It is exact: text is not rounded. */
export function comparerTo(limit: Numeric): (numeric: Numeric) => number {
  const rounded = Number(limit);
  let exact: Decimal | undefined;
  return (numeric) => {
    const number = Number(numeric);
    // Rounding keeps order, so only a tie needs the digits.
    if (number !== rounded) return number < rounded ? -1 : 1;
    if (numeric === limit) return 0;
    exact ??= toDecimal(limit);
    return compareDecimals(toDecimal(numeric), exact);
  };
}

export function compareNumeric(a: Numeric, b: Numeric): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : comparerTo(b)(a);
}

/** The number that prints as the same decimal, if there is one. */
export function toExactNumber(numeric: Numeric): number | undefined {
  if (typeof numeric === 'number') return numeric;
  const number = Number(numeric) + 0;
  if (!Number.isFinite(number)) return undefined;
  // A double holds any 15 digits, unless an exponent takes them out of its range.
  if (numeric.length <= 15 && Math.abs(number) > 1e-300) return number;
  return compareNumeric(numeric, number) === 0 ? number : undefined;
}

/** Numeric text as its exact number, and anything else as it is. */
export function asNumber(value: unknown): unknown {
  return (isNumeric(value) ? toExactNumber(value) : undefined) ?? value;
}

export function isMultipleOf(numeric: Numeric, step: Numeric): boolean {
  if (Number.isSafeInteger(numeric) && Number.isSafeInteger(step)) return (numeric as number) % (step as number) === 0;
  const value = toDecimal(numeric);
  const unit = toDecimal(step);
  if (unit.sign === 0) return false;
  if (value.sign === 0) return true;
  if (value.exponent < unit.exponent) return false;
  // Further zeros add only twos and fives that the step has no use for, so `1e999999999` stays small.
  const digits = value.digits + '0'.repeat(Math.min(value.exponent - unit.exponent, 4 * unit.digits.length));
  const divisor = BigInt(unit.digits);
  let remainder = 0n;
  for (let at = 0; at < digits.length; at += 200) remainder = BigInt(remainder + digits.slice(at, at + 200)) % divisor;
  return remainder === 0n;
}

/** A finite number as text, with no exponent. */
export function numberToText(number: number): string {
  const text = String(number);
  if (!text.includes('e')) return text;
  const { sign, digits, exponent } = toDecimal(number);
  const plain = exponent < 0 ? `0.${digits.padStart(-exponent, '0')}` : digits + '0'.repeat(exponent);
  return sign < 0 ? `-${plain}` : plain;
}
