import * as library from './library';
import type { TextTest } from './text-test';

/** An IBAN with its country's layout and a correct checksum; spaces and hyphens may group it. */
export function isIban(text: string): boolean {
  return /^[a-z][a-z\d -]{13,48}[a-z\d]$/i.test(text) && library.iban(text);
}

/** A SWIFT code of 8 or 11 characters. */
export function isBic(text: string): boolean {
  const country = /^[a-z]{4}([a-z]{2})[a-z\d]{2}(?:[a-z\d]{3})?$/i.exec(text)?.[1] ?? '';
  // Banks use XK for Kosovo, which has no ISO code.
  return isCountryCode(country) || country.toUpperCase() === 'XK';
}

/** An ISBN-10 or ISBN-13 with a correct check digit; spaces and hyphens may group it. */
export function isIsbn(text: string): boolean {
  if (!/^\d[\d -]{8,15}[\dX]$/i.test(text)) return false;
  const digits = text.replace(/[ -]/g, '').toUpperCase();
  // Any other 13-digit barcode has the same check digit.
  return (digits.length === 10 || /^97[89]/.test(digits)) && library.isbn(digits);
}

/** An ISO 3166-1 two-letter code, in either case. */
export function isCountryCode(text: string): boolean {
  return /^[a-z]{2}$/i.test(text) && library.countryCode(text);
}

/** An ISO 4217 three-letter code, in either case. */
export function isCurrencyCode(text: string): boolean {
  return /^[a-z]{3}$/i.test(text) && library.currencyCode(text);
}

/** A postal code of one of the countries, or of any known country if none is given. */
export function postalCodeTest(countries: readonly string[]): TextTest {
  const codes = countries.length > 0 ? countries.map(postalCountry) : ['any'];
  return (text) =>
    /^[a-z\d][a-z\d -]{0,10}[a-z\d]$/i.test(text) && codes.some((code) => library.postalCode(text, code));
}

function postalCountry(country: string): string {
  const code = country.toUpperCase();
  try {
    library.postalCode('', code);
    return code;
  } catch {
    throw new SyntaxError(`No postal codes are known for "${country}". Use an ISO code such as US or GB, or a regex.`);
  }
}
