import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as formats from '../../../src/values/formats';

const TESTS = Object.entries({
  ...Object.fromEntries(Object.entries(formats).filter(([name]) => name.startsWith('is'))),
  email: formats.emailTest([]),
  filterEmail: formats.emailTest(['filter_unicode', 'spoof', 'strict']),
  url: formats.urlTest(['http', 'mailto', 'jdbc']),
  uuid: formats.uuidTest('4'),
  card: formats.creditCardTest([]),
  phone: formats.phoneTest(['GB']),
  postalCode: formats.postalCodeTest([]),
});

describe.each(TESTS)('%s', (_, test) => {
  it('answers any text with a boolean', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('@', '.', '"', '\ud800', 'http://', '1', 'a'),
    );
    const property = fc.property(fc.array(piece), (pieces) => typeof test(pieces.join('')) === 'boolean');
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('fails a megabyte of near misses', () => {
    for (const shape of ['a', '1', 'a.', 'a@', '[', '1 ']) expect(test(`${shape.repeat(1_000_000)}<`)).toBe(false);
  });
});
