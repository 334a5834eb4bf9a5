import { describe, expect, it } from 'vitest';
import { isBic, isCountryCode, isCurrencyCode, isIban, isIsbn, postalCodeTest } from '../../../src/values/formats';
import { verdicts } from './verdicts';

describe.each([
  [
    'IBAN',
    isIban,
    ['DE89370400440532013000', 'GB82 WEST 1234 5698 7654 32', 'NO9386011117947'],
    ['DE89370400440532013001', 'DE8937040044053201300', 'DE89\n370400440532013000', 'ZZ89370400440532013000'],
  ],
  ['BIC', isBic, ['DEUTDEFF', 'DEUTDEFF500', 'RBKOXKPR'], ['DEUTDEF', 'DEUTDEFF5', 'DEUTZZFF', '1EUTDEFF']],
  [
    'ISBN',
    isIsbn,
    ['0-306-40615-2', '978-0-306-40615-7', '080442957X', '080442957x'],
    ['0306406153', '9780306406158', '4006381333931', '03064\n06152'],
  ],
  ['country code', isCountryCode, ['US', 'de'], ['UK', 'ZZ', 'USA', 'ß']],
  ['currency code', isCurrencyCode, ['USD', 'eur'], ['US', 'ABC', 'uſd']],
])('%s', (_, test, passes, fails) => verdicts(test, { passes, fails: ['', ...fails] }));

describe.each([
  [[], ['90210', 'SW1A 1AA', '100-0001'], ['', 'nowhere', '1']],
  [['US'], ['90210', '90210-1234'], ['9021', '90210-12', 'SW1A 1AA']],
  [
    ['gb', 'CA'],
    ['SW1A 1AA', 'k1a 0b1'],
    ['90210', 'SW1A\n1AA', 'SW1A '],
  ],
])('postal code of %j', (countries, passes, fails) => verdicts(postalCodeTest(countries), { passes, fails }));

it.each(['ZZ', 'any', '__proto__', ''])('refuses postal codes of %j', (country) => {
  expect(() => postalCodeTest([country])).toThrow(/No postal codes are known/);
});
