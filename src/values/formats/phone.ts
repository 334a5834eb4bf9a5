import { NORTH_AMERICA, NUMBERING_PLANS } from './phone-plans';
import type { TextTest } from './text-test';

const MAX_LENGTH = 32;
// Digits with single separators between them, and at most one bracketed group: (415), (+44) or (0).
const LAYOUT = /^(?:\(\+\d{1,3}\) ?|\+?(?:(?:\d[ .-]?)*\(\d{1,5}\)[ .-]?)?)\d(?:(?:[ ./-]| [/-] )?\d)*$/;
const ANY_NUMBER = /^(?:(?:\+|00)[1-9]\d{6,14}|\d{7,15})$/;
const NORTH_AMERICAN_NUMBER = /^(?:(?:\+|00)?1)?(?:[2-9]\d\d){2}\d{4}$/;

/**
 * A fixed or mobile number with the prefixes and the length of one of the countries, in national or international
 * form. With no country, any number of 7 to 15 digits.
 */
export function phoneTest(countries: readonly string[]): TextTest {
  const shapes = countries.length > 0 ? countries.map(numberShape) : [ANY_NUMBER];
  return (text) => {
    if (text.length > MAX_LENGTH || !LAYOUT.test(text)) return false;
    // In +44 (0)20, the zero is dialled only from inside the country.
    const number = text.replace(/(?!^)\(0\)|[^\d+]/g, '');
    return shapes.some((shape) => shape.test(number));
  };
}

function numberShape(country: string): RegExp {
  const code = country.toUpperCase();
  if (NORTH_AMERICA.split(' ').includes(code)) return NORTH_AMERICAN_NUMBER;

  const plans = NUMBERING_PLANS.matchAll(/(\w+)\+(\d+)(?:\((\d+)(\??)\))?:(\d+)-?(\d*)/g);
  const plan = [...plans].find((entry) => entry[1] === code);
  if (!plan) throw new SyntaxError(`No phone numbers are known for "${country}". Use an ISO code such as US or GB.`);

  const [, , callingCode, trunk, optional, min, max] = plan;
  const nationalPrefix = trunk ? `(?:${trunk})${optional}(?!0)` : '';
  return new RegExp(
    `^(?:(?:\\+|00)?${callingCode}${trunk ? '(?!0)' : ''}|${nationalPrefix})\\d{${min},${max || min}}$`,
  );
}
