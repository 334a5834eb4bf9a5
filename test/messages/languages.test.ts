import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { LanguageError, rule, Validator } from '../../src';
import { Run } from '../../src/engine/run';
import { everyRule, services } from '../every-rule';
import { testOnSource } from '../on-source';

const folder = new URL('../../lang/', import.meta.url);
const shipped = Object.fromEntries(
  readdirSync(folder).map((name) => [
    name.replace('.json', ''),
    JSON.parse(readFileSync(new URL(name, folder), 'utf8')),
  ]),
);
const { de, ru } = shipped;

/** Each message by its dotted key: a text, or an object of plural forms. */
const messagesOf = (file, prefix = '') =>
  Object.entries(file).flatMap(([key, entry]) =>
    typeof entry === 'string' || 'other' in entry ? [[prefix + key, entry]] : messagesOf(entry, `${prefix}${key}.`),
  );
const rulesOf = ({ translations, ...rules }) => rules;
const placeholdersOf = (text) => [...new Set(text.toLowerCase().match(/:[a-z][\w-]*/g))].sort();

test('nineteen languages are shipped', () => {
  expect(Object.keys(shipped).sort().join(' ')).toBe(
    'ar de en es fr hi id it ja ko nl pl pt-BR ru tr uk vi zh-CN zh-TW',
  );
});

describe.each(Object.keys(shipped))('the shipped %s', (code) => {
  const english = new Map(messagesOf(rulesOf(shipped.en)));
  const own = new Map(messagesOf(rulesOf(shipped[code])));

  test('has every message, and no other', () => {
    expect([...own.keys()]).toEqual([...english.keys()]);
  });

  test('has every word', () => {
    expect(Object.keys(shipped[code].translations)).toEqual(
      expect.arrayContaining(Object.keys(shipped.en.translations)),
    );
  });

  test('quotes the other field as it quotes the first', () => {
    const { quoted = ':attribute' } = shipped[code].translations;
    for (const text of [...own.values()].flatMap((message) => (message.other ? Object.values(message) : message))) {
      const names = text.toLowerCase().match(/:attribute|:other/g);
      for (const name of names) expect(text.toLowerCase()).toContain(quoted.replace(':attribute', name));
    }
  });

  test('offers no answer that boolean refuses', () => {
    expect(own.get('boolean.default')).toMatch(/1.+0/);
    expect(own.get('boolean.strict')).toMatch(/true.+false/);
  });

  test('has each plural form that the language needs', () => {
    const needed = new Intl.PluralRules(code).resolvedOptions().pluralCategories.sort();
    for (const [key, message] of own) {
      const forms = typeof message === 'string' ? ['other'] : Object.keys(message).sort();
      if (typeof english.get(key) !== 'string') expect([key, forms]).toEqual([key, needed]);
    }
  });

  test('has the placeholders of the English, in every form', () => {
    for (const [key, message] of own) {
      const expected = placeholdersOf(english.get(key).other ?? english.get(key));
      for (const text of typeof message === 'string' ? [message] : Object.values(message)) {
        expect([key, placeholdersOf(text)]).toEqual([key, expected]);
      }
    }
  });

  testOnSource('leaves no placeholder unfilled, for any rule and any kind of value', () => {
    const validator = new Validator({ languages: shipped, locale: code, codegen: false, ...services });
    const rules = Object.fromEntries(everyRule.map((one, at) => [`field${at}`, one]));
    const checks = validator.compile(rules).plan.root.children.named.flatMap(({ steps }) => steps);
    const messages = checks
      .filter(({ definition }) => definition.role !== 'exclude')
      .flatMap((check) =>
        ['x', 5, [1], new File(['x'], 'a.png')].map((value) =>
          new Run({ y: 3 }, 'validate', validator.core.limits, undefined).failureOf(check, value),
        ),
      )
      .map((failure) => [failure.rule, failure.messageIn(validator.core.wording)]);
    expect(messages.length).toBeGreaterThan(500);
    expect(
      messages.filter(
        ([name, text]) => /:[a-zA-Z]|undefined|NaN/.test(text) || (!own.has(name) && !shipped[code][name]),
      ),
    ).toEqual([]);
  });
});

const REQUIRED = {
  en: 'Name is required.',
  de: de.required.replace(':attribute', 'name'),
  ru: ru.required.replace(':attribute', 'name'),
};
const firstError = (options, data = {}, rules = { name: 'required' }) =>
  new Validator(options).make(data, rules).errors().first();

describe('choosing the language', () => {
  const validator = () => new Validator({ languages: { de, ru } });
  const rules = { name: 'required' };

  test.each([
    ['a validator option', () => firstError({ languages: { de }, locale: 'de' })],
    ['setLocale on a validator', () => validator().setLocale('de').make({}, rules).errors().first()],
    [
      'addLanguage after setLocale',
      () => new Validator().setLocale('de').addLanguage('de', de).make({}, rules).errors().first(),
    ],
    ['setLocale on a validation', () => validator().make({}, rules).setLocale('de').errors().first()],
    ['setLocale after the run', () => validator().validate({}, rules).setLocale('de').errors().first()],
    ['errors(locale)', () => validator().setLocale('ru').make({}, rules).errors('de').first()],
    ["a schema's validate", () => validator().compile(rules).validate({}, { locale: 'de' }).errors().first()],
    ["a schema's safeParse", () => validator().compile(rules).safeParse({}, { locale: 'DE_ch' }).errors.first()],
  ])('by %s', (_, read) => expect(read()).toBe(REQUIRED.de));

  test('one run is read in several languages', () => {
    const validation = validator().setLocale('ru').make({}, rules);
    const read = ['de', 'en', undefined, 'en-GB'].map((locale) => validation.errors(locale).first());
    expect(read).toEqual([REQUIRED.de, REQUIRED.en, REQUIRED.ru, REQUIRED.en]);
  });

  test('concurrent validations do not disturb each other', async () => {
    const schema = validator().compile({ wait: (delay) => sleep(delay, true), ...rules });
    const results = await Promise.all(
      ['de', 'ru', 'en'].map((locale, at) => schema.safeParseAsync({ wait: 6 - 3 * at }, { locale })),
    );
    expect(results.map(({ errors }) => errors.first())).toEqual([REQUIRED.de, REQUIRED.ru, REQUIRED.en]);
  });

  test.each(['xx', '', '*', 'de;q=0.9', '../de', '__proto__', 'constructor', '-', 'a'.repeat(10_000), null, 5])(
    'the locale %j falls back',
    (locale) => {
      expect(validator().make({}, rules).errors(locale).first()).toBe(REQUIRED.en);
      expect(firstError({ locale }, { name: 'x' }, { name: 'in:a,b' })).toBe('Name must be a or b.');
      expect(validator().setLocale('de').make({}, rules).errors(locale).first()).toBe(REQUIRED.de);
    },
  );

  test('each message falls back pt-BR, pt, en, and takes the grammar of the language that has it', () => {
    const languages = {
      pt_BR: { required: 'BR' },
      pt: { required: 'PT', in: 'PT :values', translations: { or: 'OU' } },
      en: { email: 'Own' },
    };
    const validation = new Validator({ languages, locale: 'pt-br' }).make(
      { b: 'x', c: 'x', d: 'x' },
      { a: 'required', b: 'in:1,2', c: 'email', d: 'starts_with:1,2' },
    );
    expect(validation.errors().all()).toEqual(['BR', 'PT 1 OU 2', 'Own', 'D must begin with 1 or 2.']);
  });

  test('a code that Intl does not know still works', () => {
    const languages = { x: { in: ':Attribute: :values', min: { string: { one: 'One', other: 'More' } } } };
    const validation = new Validator({ languages, locale: 'x' }).make({ a: 'x' }, { a: 'in:1,2|min:2' });
    expect(validation.errors().all()).toEqual(['A: 1, 2', 'More']);
  });

  test.each([
    [1, 'one'],
    [3, 'few'],
    [5, 'many'],
    [21, 'one'],
    [1.5, 'other'],
  ])('a limit of %d takes the Russian form %s', (limit, form) => {
    const expected = ru.max.array[form].replace(':attribute', 'name').replace(':max', limit);
    expect(firstError({ languages: { ru }, locale: 'ru' }, { name: Array(30).fill(1) }, { name: `max:${limit}` })).toBe(
      expected,
    );
  });

  test('lists and date words are in the language', () => {
    const options = { languages: { de }, locale: 'de' };
    expect(firstError(options, { name: 'x' }, { name: 'in:a,b,c' })).toContain('a, b oder c');
    expect(firstError(options, { name: '2001-01-01' }, { name: 'after:today' })).toContain('heute');
  });
});

describe("a user's file", () => {
  const errors = (files, data, rules) => {
    const validator = new Validator({ locale: 'xx' });
    for (const file of [files].flat()) validator.addLanguage('xx', file);
    return validator.make(data, rules).errors().all();
  };

  test("may be Laravel's nested file as JSON text, with empty maps as lists", () => {
    const text =
      '\ufeff{"min":{"string":"S :min","numeric":"N :min"},"password":{"letters":"L"},"custom":[],"attributes":[],"values":{"on":["off","on"]},"accepted_if":":other :value"}';
    const data = { a: 'x', b: 1, c: '12345678', on: 1 };
    expect(errors(text, data, { a: 'min:2', b: 'min:2', c: rule.password().letters(), d: 'accepted_if:on,1' })).toEqual(
      ['S 2', 'N 2', 'L', 'on on'],
    );
  });

  test('may have flat keys, with both password and password.letters', () => {
    const file = { 'min.string': 'S', password: 'Wrong', 'password.letters': 'L' };
    expect(errors(file, { a: '1' }, { a: rule.password().letters().symbols() })).toEqual([
      'S',
      'L',
      'A needs at least one symbol.',
    ]);
  });

  test('may glue suffixes to placeholders, and use a pipe as a full stop', () => {
    const file = { required: ':attributen qabu |', in: ':Attributetti :valuesdha | :attribute-ni' };
    expect(errors(file, { b: 'x' }, { a: 'required', b: 'in:y' })).toEqual(['an qabu |', 'Btti ydha | b-ni']);
  });

  test('names fields, messages and values, with wildcards', () => {
    const file = {
      in: ':attribute: :values, not :input',
      after: 'After :date',
      attributes: { 'rows.*.unit': 'unit :position', rows: { 1: { unit: 'second unit' } } },
      custom: { 'rows.*.id': { required: 'No id' }, 'rows.1.id.required': 'No second id' },
      values: { 'rows.*.unit': { kg: 'kilos', '1.5': 'one and a half' }, at: { today: 'this day' } },
    };
    const data = { rows: [{ unit: 1.5 }, { unit: 'x' }], at: '2001-01-01' };
    expect(errors(file, data, { 'rows.*.id': 'required', 'rows.*.unit': 'in:kg', at: 'after:today' })).toEqual([
      'No id',
      'unit 1: kilos, not one and a half',
      'No second id',
      'second unit: kilos, not x',
      'After this day',
    ]);
  });

  test('merges over an earlier one, whichever has variants', () => {
    const files = [
      { min: { string: 'Old' }, max: 'Old', email: 'Kept' },
      { min: 'New min', max: { string: 'New max' } },
    ];
    expect(errors(files, { a: 'x', b: 5 }, { a: 'min:2|max:0|email', b: 'max:1' })).toEqual([
      'New min',
      'New max',
      'Kept',
      'Old',
    ]);
  });

  test('keeps unknown keys, which may be custom rules', () => {
    const validator = new Validator({ languages: { xx: { even: 'Odd' } }, locale: 'xx' }).extend(
      'even',
      () => false,
      'Own',
    );
    expect(validator.make({ a: 1 }, { a: 'even' }).errors().all()).toEqual(['Odd']);
  });

  const cycle = {};
  cycle.again = cycle;

  test.each([
    ['{\n"required": "a",\n}', /Language "xx": broken JSON on line 3/],
    ['{\n"required": x\n}', /broken JSON on line 2/],
    ['', /Language "xx": broken JSON/],
    ['[1]', /the top level must be an object/],
    [undefined, /the top level must be an object/],
    [{ min: { string: 5 } }, /Language "xx": "min.string" must be text.* but is 5/],
    [{ required: null }, /"required" must be text.* but is null/],
    [{ required: ['a'] }, /"required" must be text/],
    [cycle, /nests more than 256 levels/],
  ])('that is bad names the place and the cause (%#)', (file, message) => {
    const add = () => new Validator().addLanguage('xx', file);
    expect(add).toThrow(LanguageError);
    expect(add).toThrow(message);
  });
});
