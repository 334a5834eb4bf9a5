import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compilePattern, patternEnd } from '../../../src/values/patterns';

const TOKENS =
  String.raw`a b 1 é 😀 - . , ^ $ | ( ) (?: (?= (?<! (?P<n> (?P=n) (?i) (?x) (?# [ [^ ] [:alpha:] { } {2} {1,} * + ?
  \ \1 \g{-1} \d \W \s \h \R \b \A \Z \Q \E \x \x{e9} \c \0 \pL \p{Han} \p{ \/ # < \K`.split(/\s+/);

const soup = fc
  .array(
    fc.oneof({ arbitrary: fc.constantFrom(...TOKENS, ' ', '\n', '\ud800'), weight: 9 }, fc.string({ maxLength: 2 })),
  )
  .map((tokens) => tokens.join(''));
const flags = fc.subarray([...'imsuxADU']).map((letters) => letters.join(''));

it('gives a stateless RegExp, or explains why not', () => {
  const property = fc.property(soup, flags, (body, letters) => {
    let regex: RegExp;
    try {
      regex = compilePattern(`/${body}/${letters}`);
    } catch (error) {
      return error instanceof SyntaxError && error.message.startsWith('The pattern ');
    }
    return !regex.global && !regex.sticky;
  });
  fc.assert(property);
});

it('ends a pattern at a delimiter, whatever follows', () => {
  const property = fc.property(soup, soup, (body, rest) => {
    const text = `/${body}/`;
    const end = patternEnd(text, 0);
    fc.pre(end !== -1);
    expect(text[end - 1]).toBe('/');
    expect(patternEnd(`${text}|${rest}`, 0)).toBe(end);
  });
  fc.assert(property);
});

it('matches quoted or escaped text literally', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), fc.string(), flags, (wide, ascii, letters) => {
    const text = (wide + ascii).replace(/[/\\\n]/g, '');
    for (const body of [`\\Q${text}\\E`, text.replace(/[^a-z\d]/giu, '\\$&')]) {
      const regex = compilePattern(`/^${body}$/${letters}`);
      expect([regex.test(text), regex.test(`${text}!`)]).toEqual([true, false]);
    }
  });
  fc.assert(property);
});

it('agrees with JavaScript on the syntax that both share', () => {
  const quantifier = fc.constantFrom('', '', '?', '*', '+?', '{2}', '{0,2}');
  const atom = fc.constantFrom('a', 'B', '.', '\\d', '\\W', '\\.', '[a-c]', '[^\\d-]', '[\\W1]', '[^\\S ]');
  const { choice } = fc.letrec<Record<string, string>>((tie) => ({
    group: fc.tuple(fc.constantFrom('(', '(?:', '(?=', '(?!'), tie('choice')).map(([open, body]) => `${open}${body})`),
    term: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(atom, quantifier).map((parts) => parts.join('')),
      fc.constantFrom('^', '$', '\\b'),
      tie('group'),
    ),
    choice: fc
      .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((terms) => terms.join('')).join('|')),
  }));
  const subject = fc.string({ unit: fc.constantFrom(...'abAB1.- \t'), maxLength: 6 });
  const property = fc.property(choice, fc.constantFrom('', 'i', 'u', 's'), subject, (body, letters, text) => {
    expect(compilePattern(`/${body}/${letters}`).test(text)).toBe(new RegExp(body, letters).test(text));
  });
  fc.assert(property);
});
