import { describe, expect, test } from 'vitest';
import de from '../../lang/de.json';
import { Validator } from '../../src';
import releasedGerman from './released/de.json';
import releasedEnglish from './released/en.json';

const eleven = 'a,b,c,d,e,f,g,h,i,j,k';
const file = new File(['a'], 'a.txt');

/** The rule, the data, a user's message, and what its placeholders have always given. */
const CASES = [
  ['min:1M', { x: file }, ':min', '1024'],
  ['between:1K,2M', { x: file }, ':max', '2048'],
  ['gt:1M', { x: file }, ':value', '1024'],
  ['min:0.5', { x: 0 }, ':min', '0.5'],
  ['multiple_of:0.5', { x: 0.1 }, ':value', '0.5'],
  ['decimal:0,2', { x: 0.125 }, ':decimal', '0-2'],
  ['decimal:1,2', { x: 0.125 }, ':decimal', '1-2'],
  ['date_format:d/m/Y', { x: 'a' }, ':format', 'd/m/Y'],
  ['date_format:H:i', { x: 'a' }, ':format', 'H:i'],
  ['before:-18 years', { x: '2999-01-01' }, ':date', '-18 years'],
  ['required_if:y,true', { y: true }, ':value', 'true'],
  ['required_with:y', { y: 1 }, ' :values ', ' y '],
  [`in:${eleven}`, { x: 'z' }, ':values', 'a, b, c, d, e, f, g, h, i, j'],
  [`required_unless:y,${eleven}`, {}, ':values', 'a, b, c, d, e, f, g, h, i, j'],
  ['boolean:strict', { x: 1 }, ':attribute', '“'],
].map(([rules, data, template, filled]) => ({ rules, data, template, filled, name: rules.split(':')[0] }));

describe.each(CASES)('$rules', ({ rules, data, template, filled, name }) => {
  const say = (validator) => validator.make(data, { x: rules }).errors().first();
  const inGerman = (...files) =>
    say(files.reduce((validator, one) => validator.addLanguage('de', one), new Validator({ locale: 'de' })));
  const own = `Eigen „${template}“`;

  test('a stored file of the first release keeps its messages, alone or over a newer one', () => {
    expect(inGerman(releasedGerman)).toContain(filled);
    expect(inGerman(releasedGerman)).toContain('„x“');
    expect(inGerman(de, releasedGerman)).toBe(inGerman(releasedGerman));
    expect(inGerman(releasedGerman, de)).toBe(inGerman(de));
    const english = say(new Validator({ languages: { en: releasedEnglish } }));
    expect(english).toContain(name === 'boolean' ? 'true or false' : filled.trimEnd());
  });

  test("a user's message needs none of the variants", () => {
    const messages = [
      inGerman({ [name]: own }),
      inGerman(de, { [name]: own }),
      inGerman(de, { [name]: { other: own } }),
      inGerman({ ...de, [name]: own }),
      inGerman({ ...de, custom: { x: { [name]: own } } }),
      say(new Validator({ languages: { de }, locale: 'de', messages: { [name]: own } })),
    ];
    expect(new Set(messages).size).toBe(1);
    expect(messages[0]).toMatch(/^Eigen /);
    expect(messages[0]).toContain(filled);
  });
});

test('every message of the first release is still under its key', () => {
  expect(Object.keys(de)).toEqual(expect.arrayContaining(Object.keys(releasedGerman)));
});

describe(':value under a size rule', () => {
  const say = (options, rules) => new Validator(options).make({ pin: 'secret' }, { pin: rules }).errors().first();

  test.each([
    ['min', 'min:10', '10'],
    ['max', 'max:2', '2'],
    ['size', 'size:4', '4'],
    ['between', 'between:1,3', '3'],
  ])("is the limit in a language's %s", (name, rules, limit) => {
    expect(say({ languages: { fi: { [name]: { string: ':value' } } }, locale: 'fi' }, rules)).toBe(limit);
  });

  test("is the input in a user's own message", () => {
    expect(say({ messages: { min: ':value' } }, 'min:10')).toBe('secret');
    expect(say({ languages: { en: { custom: { 'pin.min': ':value' } } } }, 'min:10')).toBe('secret');
  });
});
