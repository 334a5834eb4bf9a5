import { afterEach, describe, expect, test, vi } from 'vitest';
import de from '../../lang/de.json';
import fr from '../../lang/fr.json';
import { Validator } from '../../src';

function say(locale, template, rules, data = { x: 'z' }, file = {}) {
  const validator = new Validator({ languages: { [locale]: file }, locale });
  return validator.make(data, rules, { '*': template }).errors().all();
}

const ordinals = (locale, file) => say(locale, ':ordinal-position', { '*': 'required' }, Array(23).fill(''), file);

describe('lists', () => {
  // `Intl` lacks the first two, and answers in English for the third although it claims to support it.
  test.each(['om', 'xx', 'lb', 'not a code'])('in %s are joined with commas', (locale) => {
    expect(say(locale, ':values', { x: 'in:a,b,c' })).toEqual(['a, b, c']);
  });

  test("take the language file's word where Intl has none", () => {
    expect(say('lb', ':values', { x: 'in:a,b,c' }, undefined, { translations: { or: 'oder' } })).toEqual([
      'a, b oder c',
    ]);
  });
});

describe('ordinals', () => {
  test('are in the language, or plain numbers if it has no pattern', () => {
    const some = (all) => [0, 1, 2, 3, 10, 11, 20, 22].map((at) => all[at]).join(' ');
    expect(some(ordinals('en'))).toBe('1st 2nd 3rd 4th 11th 12th 21st 23rd');
    expect(some(ordinals('en-GB'))).toBe('1st 2nd 3rd 4th 11th 12th 21st 23rd');
    expect(some(ordinals('fr', fr))).toBe('1er 2e 3e 4e 11e 12e 21e 23e');
    expect(ordinals('de', de)[1]).toBe('2.');
    expect(ordinals('de')[1]).toBe('2');
  });

  test('count each level, to the tenth', () => {
    const template = ':first-ordinal-position :second-ordinal-position :tenth-position :tenth-ordinal-position';
    const data = [[], [[], [], [[[[[[[[1, '']]]]]]]]]];
    expect(say('en', template, { [Array(10).fill('*').join('.')]: 'required' }, data)).toEqual(['2nd 3rd 2 2nd']);
  });
});

describe.each([
  [
    'PluralRules, ListFormat, Locale and supportedValuesOf',
    ['PluralRules', 'ListFormat', 'Locale', 'supportedValuesOf'],
  ],
  ['any part of Intl', Object.getOwnPropertyNames(Intl)],
])('without %s', (_, missing) => {
  afterEach(() => vi.unstubAllGlobals());

  test('messages are plain', async () => {
    const kept = Object.getOwnPropertyNames(Intl).filter((name) => !missing.includes(name));
    vi.stubGlobal('Intl', Object.fromEntries(kept.map((name) => [name, Intl[name]])));
    // The shipped English is shared, and would keep what an earlier test made of `Intl`.
    vi.resetModules();
    const { Validator: Fresh } = await import('../../src');
    const validation = new Fresh({ languages: { de } }).make(
      { a: 'x', b: 'xx', c: 'x', d: [1, ''], e: '2999-01-01' },
      { a: 'min:3', b: 'max:1', c: 'in:1,2,3', 'd.*': 'required', e: 'before:-1 year' },
      { required: ':Ordinal-position' },
    );
    expect(validation.errors().all()).toEqual([
      'A must be at least 3 characters long.',
      'B must be at most 1 character long.',
      'C must be 1, 2 or 3.',
      '2',
      expect.stringMatching(/^E must be earlier than .*\d{4}/),
    ]);
    expect(validation.errors('de').first('c')).toContain(' 1, 2, 3 ');
  });
});
