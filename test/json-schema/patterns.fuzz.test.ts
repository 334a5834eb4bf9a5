import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toPattern } from '../../src/json-schema/patterns';

test.each([
  [/^\d{3}$/g, '^\\d{3}$'],
  [/^[a-z]+$/i, '^[A-Za-z]+$'],
  [/[^-a]+x/i, '[^A\\-a]+[xX]'],
  [/^[^@]+@.+$/, '^[^@]+@.+$'],
  [/^(?=.*\d).*$/, '^(?=.*\\d).*$'],
  [/\S/, '\\S'],
  [/^.{3}$/su, '^[\\s\\S]{3}$'],
  [/a|b/y, '^(?:a|b)'],
  [/^.{3}$/, undefined],
  [/^.+.+$/, undefined],
  [/^a$/m, undefined],
  [/k/iu, undefined],
  [/é/i, undefined],
  [/(a)\1/i, undefined],
  [/p{L}/, undefined],
  [/😀+/, undefined],
  [/\B/, undefined],
  [/^[\u0080-\uffff]+$/, undefined],
  [/a{/, undefined],
])('%s is %s', (regExp, pattern) => {
  expect(toPattern(regExp)?.pattern).toBe(pattern);
});

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('a', 'K', '.', '[^a]', '[-a-c]', '\\S', '\\W', '\\d', '\\x41', 'é'),
    tie('pattern').map((inner) => `(${inner})`),
  ),
  piece: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '{2}', '+?')).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '\\B', '|'),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('atom')).map(([kind, inner]) => `(?${kind}${inner})`),
  ),
  pattern: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
}));
const text = fc.string({
  unit: fc.constantFrom('a', 'A', 'k', '\u212a', '1', '-', '\n', 'É', '😀', '😀'),
  maxLength: 3,
});

test('a pattern that is exported passes the same texts as its RegExp', () => {
  let exported = 0;
  const property = fc.property(
    pattern,
    fc.boolean(),
    fc.subarray([...'imsuy']),
    fc.array(text, { minLength: 20, maxLength: 20 }),
    (source, isWhole, flags, texts) => {
      const regExp = new RegExp(isWhole ? `^(?:${source})$` : source, flags.join(''));
      const keyword = toPattern(regExp);
      if (!keyword) return;
      exported++;
      const passing = texts.filter((one) => new RegExp(regExp).test(one));
      expect(texts.filter((one) => new RegExp(keyword.pattern, 'u').test(one))).toEqual(passing);
    },
  );
  fc.assert(property);
  expect(exported).toBeGreaterThan(50);
});
