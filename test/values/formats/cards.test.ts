import { describe, expect, it } from 'vitest';
import { creditCardTest, isLuhn } from '../../../src/values/formats';
import { verdicts } from './verdicts';

const NUMBERS = {
  visa: ['4111111111111111', '4111 1111 1111 1111', '4222222222222'],
  mastercard: ['5555-5555-5555-4444', '2223003122003222'],
  amex: ['378282246310005'],
  dinersclub: ['30569309025904', '38520000023237'],
  discover: ['6011111111111117', '6445644564456445'],
  jcb: ['3530111333300000'],
  unionpay: ['6200000000000005'],
};
const ALL = Object.values(NUMBERS).flat();
const INVALID = ['', '4111111111111112', '4111.1111.1111.1111', '5108', '0000000000000000', '79927398713'];

describe('Luhn', () => {
  verdicts(isLuhn, { passes: ['79927398713', '7992 7398-713', '0'], fails: ['', '-', '79927398710', '-18', '18a'] });
});

describe('any card', () => verdicts(creditCardTest([]), { passes: ALL, fails: INVALID }));

describe.each(Object.entries(NUMBERS))('%s', (brand, passes) => {
  verdicts(creditCardTest([brand]), {
    passes,
    fails: [...INVALID, ...ALL.filter((number) => !passes.includes(number))],
  });
});

describe('several brands', () => {
  verdicts(creditCardTest(['Visa', 'amex']), { passes: [...NUMBERS.visa, ...NUMBERS.amex], fails: NUMBERS.discover });
});

it('refuses an unknown brand', () => {
  expect(() => creditCardTest(['vista'])).toThrow(/"vista" is no card brand\. Use one of: visa, mastercard/);
});
