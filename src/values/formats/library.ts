// The only file that imports `validator`. Its checks are lax about stray characters, so callers screen text first.
import isIBAN from 'validator/lib/isIBAN.js';
import isISBN from 'validator/lib/isISBN.js';
import isISO4217 from 'validator/lib/isISO4217.js';
import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import isLuhnNumber from 'validator/lib/isLuhnNumber.js';
import isPostalCode, { type PostalCodeLocale } from 'validator/lib/isPostalCode.js';

/** A default import is the function or the module around it, depending on the file and on the loader. */
function unwrap<T>(imported: T): T {
  return (imported as { default?: T }).default ?? imported;
}

export const countryCode = (text: string): boolean => unwrap(isISO31661Alpha2)(text);
export const currencyCode = (text: string): boolean => unwrap(isISO4217)(text);
export const iban = (text: string): boolean => unwrap(isIBAN)(text);
export const isbn = (text: string): boolean => unwrap(isISBN)(text);
export const luhn = (text: string): boolean => unwrap(isLuhnNumber)(text);

/** `country` is a code in capitals, or `any`. Throws for one that the library does not know. */
export const postalCode = (text: string, country: string): boolean =>
  unwrap(isPostalCode)(text, country as PostalCodeLocale);
