import type { TextTest } from './text-test';

// Each entry is `country+calling code(trunk prefix):digits`, by the figures in libphonenumber's metadata. The digits are
// those of a fixed or mobile number after either prefix; a `?` marks a trunk prefix that people often leave out.
const NUMBERING_PLANS = `
  AE+971(0):8-9 AR+54(0):10-12 AT+43(0):4-13 AU+61(0):9 BD+880(0):6-10 BE+32(0):8-9 BG+359(0):6-9 BR+55(0?):10-11
  CH+41(0):9 CL+56:9 CN+86(0?):7-11 CO+57(0?):8-10 CZ+420:9 DE+49(0):5-15 DK+45:8 EG+20(0):8-10 ES+34:9
  FI+358(0):5-10 FR+33(0):9 GB+44(0):9-10 GR+30:10 HK+852:8 HR+385(0):8-9 HU+36(06):8-9 ID+62(0):7-12 IE+353(0):7-10
  IL+972(0):8-12 IN+91(0?):10 IR+98(0):6-10 IT+39:6-12 JP+81(0):9-10 KE+254(0):7-9 KR+82(0):5-10 MA+212(0):9
  MX+52:10 MY+60(0):8-10 NG+234(0):10 NL+31(0):9-11 NO+47:8 NZ+64(0):8-10 PE+51(0?):8-9 PH+63(0):6-10 PK+92(0):9-10
  PL+48:7-9 PT+351:9 RO+40(0):6-9 RS+381(0):7-12 RU+7(8):10 SA+966(0):9 SE+46(0):7-9 SG+65:8 SK+421(0):6-9
  TH+66(0):8-9 TR+90(0):10 TW+886(0):8-9 UA+380(0):9 VN+84(0):9-10 ZA+27(0):5-9`;
const NORTH_AMERICA = ['US', 'CA', 'PR'];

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
  return (given) => {
    if (given.length > MAX_LENGTH) return false;
    const text = asTyped(given);
    if (!LAYOUT.test(text)) return false;
    // In +44 (0)20, the zero is dialled only from inside the country.
    const number = text.replace(/(?!^)\(0\)|[^\d+]/g, '');
    return shapes.some((shape) => shape.test(number));
  };
}

/** A number copied from a page or an address book has typographic spaces and hyphens, and marks of its direction. */
function asTyped(text: string): string {
  return text
    .replace(/[\u200e\u200f\u202a\u202c\u202d\u2066\u2069]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u2010-\u2013\u2212]/g, '-');
}

function numberShape(country: string): RegExp {
  const code = country.toUpperCase();
  if (NORTH_AMERICA.includes(code)) return NORTH_AMERICAN_NUMBER;

  const plans = NUMBERING_PLANS.matchAll(/(\w\w)\+(\d+)(?:\((\d+)(\??)\))?:(\d+)-?(\d*)/g);
  const plan = [...plans].find((entry) => entry[1] === code);
  if (!plan)
    throw new SyntaxError(`No phone numbers are known for "${country}". Use an ISO code such as US or GB, or none.`);

  const [, , callingCode, trunk, optional, min, max] = plan;
  const nationalPrefix = trunk ? `(?:${trunk})${optional}(?!0)` : '';
  return new RegExp(
    `^(?:(?:\\+|00)?${callingCode}${trunk ? '(?!0)' : ''}|${nationalPrefix})\\d{${min},${max || min}}$`,
  );
}
