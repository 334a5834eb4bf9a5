import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LanguageError, Validator } from '../../src';
import { loadLanguages } from '../../src/node';
import { latin1, utf16be, utf16le } from '../values/files/samples';
import { folderOf } from './folders';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => warn.mockClear());

const GERMAN = { required: ':Attribute fehlt völlig 😀.', min: { string: 'Zu kurz.' }, custom: [] };
const TEXT = JSON.stringify(GERMAN, null, 2);

test.each([
  ['UTF-8', TEXT],
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['UTF-16LE', utf16le(TEXT)],
  ['UTF-16BE', utf16be(TEXT)],
  ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16be(`\ufeff\r\n${TEXT}`)],
])('reads %s', async (_, content) => {
  expect(await loadLanguages(folderOf({ 'de.json': content }))).toEqual({ de: GERMAN });
});

test.each([
  ['DE.JSON', 'de'],
  ['pt_BR.json', 'pt-BR'],
  ['PT-br.JSON', 'pt-BR'],
  ['zh_hant_tw.json', 'zh-Hant-TW'],
  ['es-419.json', 'es-419'],
  ['fil.json', 'fil'],
  ['de/validation.json', 'de'],
  ['pt_BR/php.json', 'pt-BR'],
  ['DE/Validation.JSON', 'de'],
])('%s is %s', async (name, code) => {
  expect(await loadLanguages(folderOf({ [name]: GERMAN }))).toEqual({ [code]: GERMAN });
});

test('takes a file URL, as an object or as text', async () => {
  const url = pathToFileURL(folderOf({ 'de.json': GERMAN }));
  expect([await loadLanguages(url), await loadLanguages(url.href)]).toEqual([{ de: GERMAN }, { de: GERMAN }]);
});

test('follows links', async () => {
  const [target, folder] = [folderOf({ 'php.json': GERMAN }), folderOf({})];
  symlinkSync(target, join(folder, 'de'));
  symlinkSync(join(target, 'php.json'), join(folder, 'gsw.json'));
  expect(await loadLanguages(folder)).toEqual({ de: GERMAN, gsw: GERMAN });
});

test('ignores unrelated files, and says what it looked for', async () => {
  const names = [
    'README.md',
    'package.json',
    'app.json',
    '._de.json',
    'de.json.bak',
    'de.old.json',
    'fr',
    'de/auth.json',
    'de/auth.php',
    'de.php',
    'vendor/validation.json',
  ];
  expect(await loadLanguages(folderOf(Object.fromEntries(names.map((name) => [name, 'not JSON']))))).toEqual({});
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/case-\w+ holds no language files.*<code>\/validation\.php/)],
  ]);
});

describe("a Laravel application's folder", () => {
  const php = "<?php return ['a' => 'php', 'b' => 'php'];";

  test('the JSON beside a PHP file is interface text, and is not read', async () => {
    const folder = folderOf({ 'pt_BR/validation.php': php, 'pt-BR.json': 'not JSON', 'fr.json': GERMAN });
    expect(await loadLanguages(folder)).toEqual({ 'pt-BR': { a: 'php', b: 'php' }, fr: GERMAN });
    expect(warn).not.toHaveBeenCalled();
  });

  test('PHP wins over php.json, and loses to validation.json', async () => {
    const folder = folderOf({
      'de/php.json': { a: '', c: 'kept' },
      'de/Validation.PHP': php,
      'de/validation.json': { b: 'json' },
    });
    expect(await loadLanguages(folder)).toEqual({ de: { a: 'php', b: 'json', c: 'kept' } });
  });

  test('a dump still loads, with a warning, when the PHP beside it cannot be read', async () => {
    const folder = folderOf({ 'de/validation.php': '<?php return f();', 'de/validation.json': GERMAN });
    expect(await loadLanguages(folder)).toEqual({ de: GERMAN });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/validation\.php: line 1.*Only the JSON beside it is used/)],
    ]);
  });

  test('its messages, names and values word the errors, also after a trip through JSON', async () => {
    const languages = await loadLanguages(new URL('../docs/fixtures/laravel', import.meta.url));
    for (const given of [languages, JSON.parse(JSON.stringify(languages))]) {
      const validation = new Validator({ languages: given, locale: 'de' }).make(
        { name: 'a', day: 'x', plan: 'pro' },
        { zip: 'required', name: 'min:2', day: 'date', terms: 'required', card: 'required_if:plan,pro' },
      );
      expect(validation.errors().all()).toEqual([
        'Postleitzahl fehlt noch.',
        'Name braucht 2 Zeichen oder mehr.',
        expect.stringMatching(/^Day must/),
        "Ohne Ihr Ja geht's nicht.",
        'Für Profi brauchen wir card.',
      ]);
    }
  });
});

test("merges a code's files in a fixed order", async () => {
  const folder = folderOf({
    'pt_BR/validation.json': { a: 'validation' },
    'pt-BR/php.json': { a: 'php', b: 'php' },
    'pt_BR.json': { a: 'underscore', b: 'underscore', c: 'underscore' },
    'pt-BR.json': { c: 'hyphen', d: 'hyphen' },
  });
  expect(await loadLanguages(folder)).toEqual({ 'pt-BR': { a: 'validation', b: 'php', c: 'underscore', d: 'hyphen' } });
});

test.each([
  [{ 'min.string': 'old', 'min.numeric': 'kept' }, { min: { string: 'new' } }, ['new', 'kept']],
  [{ min: { string: { other: 'old' }, numeric: 'old' } }, { min: 'new' }, ['new', 'new']],
  [{ min: 'kept' }, { 'min.string': 'new', custom: [] }, ['new', 'kept']],
  [{ custom: { 'name:min': { string: 'kept' } } }, { min: 'new' }, ['kept', 'new']],
  [
    { min: ':attribute', attributes: { 'age.other': 'kept' } },
    { attributes: { name: 'new', age: 'parent' } },
    ['new', 'kept'],
  ],
])('%j under %j is worded as if each had been added in turn', async (earlier, later, expected) => {
  const languages = await loadLanguages(folderOf({ 'de/php.json': earlier, 'de/validation.json': later }));
  const inTurn = new Validator({ locale: 'de' }).addLanguage('de', earlier).addLanguage('de', later);
  for (const validator of [new Validator({ languages, locale: 'de' }), inTurn]) {
    const validation = validator.validate({ name: 'a', age: { other: 1 } }, { name: 'min:2', 'age.other': 'min:2' });
    expect(validation.errors().all()).toEqual(expected);
  }
});

test.each([
  ['Latin-1', latin1('{\n"a": "ok",\n"b": "völlig"\n}'), 'line 3 is not valid UTF-8. Save the file as UTF-8.'],
  ['a cut character', Buffer.from('{\n"a": "ö').subarray(0, -1), 'line 2 is not valid UTF-8'],
  ['half a surrogate pair', utf16le('\ufeff{\n"a": "\ud83d"}'), 'line 2 is not valid UTF-16LE'],
  ['UTF-32', Buffer.from('fffe00007b0000007d000000', 'hex'), 'line 1 is not valid UTF-16LE'],
  ['a missing comma', '{\r\n"a": "x"\r\n"b": "y"}', 'broken JSON on line 3'],
  ['a comment', '{\n"a":\n// why\n"x"}', 'broken JSON on line 3'],
  ['an empty file', '', 'broken JSON'],
  ['a number', '{"min": {"string": 5}}', '"min.string" must be text or an object of texts, but is 5.'],
  ['a list', '["a"]', 'the top level must be an object of texts'],
])('%s names the file, the place and the cause', async (_, content, problem) => {
  const folder = folderOf({ 'fr.json': {}, 'de/validation.json': content });
  const error = await loadLanguages(folder).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LanguageError);
  expect(error.message).toContain(`${join(folder, 'de', 'validation.json')}: ${problem}`);
});

test.each([
  ['missing', 'missing', 'it does not exist'],
  ['fr.json', 'fr.json', 'it is not a folder'],
  ['.', 'de.json', 'it is a folder'],
])('%s cannot be read', async (given, named, cause) => {
  const folder = folderOf({ 'fr.json': {}, 'de.json/a': '' });
  const message = `${join(folder, named)}: cannot be read, as ${cause}.`;
  await expect(loadLanguages(join(folder, given))).rejects.toMatchObject({ name: 'LanguageError', message });
});
