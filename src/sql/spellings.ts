import type { PresenceValue } from '../definitions/presence-verifier';
import { toHex } from '../values/bytes';
import { compareNumeric, isNumeric, numberToText, toExactNumber } from '../values/decimal';
import { isDate } from '../values/instant';

/** A value as it goes into the bound JSON. */
export type Spelled = string | number | readonly [string];

/** Writes a value as a type of column is sure to accept it, or gives `undefined` if that type cannot hold it. */
export type Spelling<Written = string | number> = (value: NonNullable<PresenceValue>) => Written | undefined;

const LONE_SURROGATE = /\p{Surrogate}/u;
const PLAIN_NUMBER = /^([+-]?)0*([1-9]\d*|0)(?:\.((?:\d*[1-9])?)0*)?$/;
/** PostgreSQL declares no number with more than 1,000 digits, and MySQL none with more than 65. */
const MAX_NUMBER_LENGTH = 2002;

/** Any well-formed text. As in Laravel, a boolean is 1 or 0. */
export const anyText: Spelling<string> = (value) => {
  if (typeof value === 'string') return LONE_SURROGATE.test(value) ? undefined : value;
  if (isDate(value)) return value.toISOString();
  return typeof value === 'bigint' ? String(value) : numberToText(Number(value));
};

/** Text with no NUL. */
export const text: Spelling<string> = (value) => {
  const written = anyText(value);
  return written?.includes('\0') ? undefined : written;
};

export function textThat(test: (text: string) => boolean): Spelling<string> {
  return (value) => {
    const written = text(value);
    return written !== undefined && test(written) ? written : undefined;
  };
}

export function matching(pattern: RegExp): Spelling<string> {
  return textThat((written) => pattern.test(written));
}

export const timeOfDay: Spelling<string> = (value) =>
  matching(/^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/)(value);

/** A number in plain digits, with at most so many before and after the point. */
export function decimal(wholeDigits = Infinity, scale = Infinity): Spelling<string> {
  return (value) => {
    const written = anyText(value);
    if (written === undefined || written.length > MAX_NUMBER_LENGTH || !isNumeric(written)) return undefined;
    const exact = toExactNumber(written);
    const plain = exact === undefined ? written.trim().replace(/^([+-]?)\./, '$10.') : numberToText(exact);
    const [, sign, whole, fraction = ''] = PLAIN_NUMBER.exec(plain) ?? [];
    if (!whole || (whole !== '0' && whole.length > wholeDigits) || fraction.length > scale) return undefined;
    return sign + whole + (fraction && `.${fraction}`);
  };
}

export function integer(bits: number, isSigned = true): Spelling<string> {
  const limit = 2n ** BigInt(isSigned ? bits - 1 : bits);
  const [min, max] = [String(isSigned ? -limit : 0), String(limit - 1n)];
  const whole = decimal(max.length, 0);
  return (value) => {
    const digits = whole(value);
    return digits && compareNumeric(digits, min) >= 0 && compareNumeric(digits, max) <= 0 ? digits : undefined;
  };
}

/** A number that neither overflows nor vanishes at this width. */
export function float(bits: 32 | 64): Spelling<string> {
  return (value) => {
    const written = anyText(value);
    if (!isNumeric(written)) return undefined;
    const rounded = bits === 32 ? Math.fround(Number(written)) : Number(written);
    const fits = rounded === 0 ? compareNumeric(written, 0) === 0 : Number.isFinite(rounded);
    return fits ? String(rounded) : undefined;
  };
}

/** The texts `true` and `false` as 1 and 0, in any case. */
export function flagOf(value: unknown): 0 | 1 | undefined {
  if (typeof value !== 'string' || !/^(?:true|false)$/i.test(value)) return undefined;
  return /^t/i.test(value) ? 1 : 0;
}

/** The bytes of a text in UTF-8, in hexadecimal. */
export const textInHex: Spelling<string> = (value) => {
  const written = anyText(value);
  return written && toHex(new TextEncoder().encode(written));
};
