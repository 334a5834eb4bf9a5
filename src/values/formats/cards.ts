import * as library from './library';
import { choose, type TextTest } from './text-test';

const ANY_CARD = /^[1-9]\d{12,18}$/;

// The library's Mastercard pattern is anchored at one end only, and so takes other brands' numbers.
const BRANDS = {
  visa: /^4\d{12}(?:\d{3}){0,2}$/,
  mastercard: /^(?:5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12}$/,
  amex: /^3[47]\d{13}$/,
  dinersclub: /^3(?:0[0-5]|[689]\d)\d{11,16}$/,
  discover: /^6(?:011|4[4-9]\d|5\d\d)\d{12,15}$/,
  jcb: /^35(?:2[89]|[3-8]\d)\d{12,15}$/,
  unionpay: /^(?:62|81)\d{14,17}$/,
};

/** Up to 255 digits, spaces and hyphens, ending in a correct Luhn check digit. */
export function isLuhn(text: string): boolean {
  return /^\d(?:[\d -]{0,253}\d)?$/.test(text) && library.luhn(text);
}

/** A card number of one of the brands, or of any issuer if none is given. */
export function creditCardTest(brands: readonly string[]): TextTest {
  const shapes = brands.map((brand) => choose('card brand', BRANDS, brand.toLowerCase()));
  if (shapes.length === 0) shapes.push(ANY_CARD);
  return (text) => {
    if (!isLuhn(text)) return false;
    const digits = text.replace(/[ -]/g, '');
    return shapes.some((shape) => shape.test(digits));
  };
}
