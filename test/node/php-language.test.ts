import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { loadLanguages } from '../../src/node';
import { latin1, utf16le } from '../values/files/samples';
import { folderOf } from './folders';

const read = async (source) => (await loadLanguages(folderOf({ 'de/validation.php': source }))).de;

afterEach(() => vi.doUnmock('php-parser'));

// The texts are those that PHP 8.2 gives.
test.each([
  [String.raw`'it\'s \\ \n \\\' $a'`, String.raw`it's \ \n \' $a`],
  [String.raw`"\"\\\"\t\$a \q \' { $ \e"`, '"\\"\t$a \\q \\\' { $ \x1b'],
  [String.raw`"\xC3\xA4 \303\266 \X41 \u{1F600} \u \\x41"`, 'ä ö A 😀 \\u \\x41'],
  ["b'a'", 'a'],
  ["'a' . ('b' . 1) . PHP_EOL", 'ab1\n'],
  ['-5', '-5'],
  ['<<<TEXT\n    a\\tb \\"\n\n      c\n    TEXT', 'a\tb \\"\n\n  c'],
  ['<<<"TEXT"\r\n\ta\r\n\tb\r\n\tTEXT', 'a\r\nb'],
  ["<<<'TEXT'\n  $a \\n\n  TEXT", '$a \\n'],
  ['<<<TEXT\nTEXT', ''],
  ["['x', 5 => 'y', 'z', '9' => 'v', 'w']", { 0: 'x', 5: 'y', 6: 'z', 9: 'v', 10: 'w' }],
  ["[true => 'yes', false => 'no']", { 0: 'no', 1: 'yes' }],
  ["array('k' => 'first', 'j' => 'gone', 'k' => 'last', 'j' => NULL,)", { k: 'last' }],
  ['[]', {}],
])('%s is %j', async (expression, value) => {
  expect(await read(`<?php return ['a' => ${expression}];`)).toEqual({ a: value });
});

const RETURN = "return [\n// one\n# two\n/* three */ 'a' => 'ö',\n]";

test.each([
  ['a declaration and a namespace', `<?php\ndeclare(strict_types=1);\nnamespace App;\nuse Other\\Name;\n${RETURN};`],
  ['a closing tag', `\n<?php ${RETURN} ?>\n`],
  ['code that is never reached', `<?php ${RETURN}; exit(1);`],
  ['a byte-order mark and CRLF', `\ufeff<?php\n${RETURN};`.replaceAll('\n', '\r\n')],
  ['CR', `<?php\n${RETURN};`.replaceAll('\n', '\r')],
  ['UTF-16', utf16le(`\ufeff<?php\n${RETURN};`)],
])('reads a file with %s', async (_, source) => {
  expect(await read(source)).toEqual({ a: 'ö' });
});

test('__proto__ is a key like any other', async () => {
  const file = await read("<?php return ['__proto__' => ['a' => 'b']];");
  expect([Object.keys(file), file.a]).toEqual([['__proto__'], undefined]);
});

const onLine3 = (entry) => `<?php\nreturn [\n  ${entry},\n];`;

test.each([
  [onLine3("'a' => __('b')"), "line 3, at `__('b'),`, is not constant text"],
  ...[
    "'a' => $b",
    `'a' => "x $b"`,
    "'a' => 'x' . B::C",
    "'a' => `ls`",
    "$a => 'b'",
    '...$more',
    "'a' => 1 + 2",
    "'a' => true",
  ].map((entry) => [onLine3(entry), /line 3, at `.+`, is not constant text/]),
  [onLine3(String.raw`'a' => "\xE4"`), /line 3, .* not valid UTF-8/],
  [onLine3("'a' 'b'"), /broken PHP: .* on line 3/],
  [latin1(onLine3("'a' => 'ö'")), 'line 3 is not valid UTF-8'],
  ['<?php\n$lines = [];\nreturn $lines;', 'line 2, at `$lines = [];`, is not the return of an array'],
  ["<?php\nif (true) return ['a' => 'b'];\nreturn [];", /line 2, .* is not the return of an array/],
  ["<?php\nreturn array_merge([], require 'other.php');", /line 2, .* is not the return of an array/],
  ["<?php\nreturn ['a' => 'b'] + ['c' => 'd'];", /line 2, .* is not the return of an array/],
  ["return ['a' => 'b'];", 'it returns nothing'],
  ['', 'it returns nothing'],
])('%s names the file, the place and the cause', async (source, problem) => {
  const folder = folderOf({ 'de/validation.php': source });
  const error = await loadLanguages(folder).catch((thrown) => thrown);
  expect(error.name).toBe('LanguageError');
  expect(error.message).toContain(`${join(folder, 'de', 'validation.php')}: `);
  expect(error.message).toMatch(problem);
});

test('php-parser is needed only for PHP, and its absence says what to install', async () => {
  vi.doMock('php-parser', () => Promise.reject(new Error('Cannot find package')));
  expect(await loadLanguages(folderOf({ 'de.json': { a: 'b' } }))).toEqual({ de: { a: 'b' } });
  await expect(read('<?php return [];')).rejects.toThrow('Run "npm install php-parser".');
});
