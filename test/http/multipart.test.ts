import fc from 'fast-check';
import { Validator } from 'rulepipe';
import { validateRequest } from 'rulepipe/http';
import { expect, test } from 'vitest';
import { multipart, typed } from './requests';
import { describeData } from './targets';

const anything = new Validator().compile({ '': 'object', '*': '' });
const send = (init) => validateRequest(new Request('http://localhost/', init), anything);

/** Each character of the body stands for one byte. */
const sendBytes = (body, boundary = 'b') =>
  send(typed(`multipart/form-data; boundary=${boundary}`, Buffer.from(body, 'latin1')));
const part = (parameters, content = 'hi') => `--b\r\nContent-Disposition: form-data${parameters}\r\n\r\n${content}\r\n`;
const END = '--b--\r\n';
const A = part('; name="a"');

test.each([
  ['a name with no quotes, as from .NET', part('; name=a') + END, { a: 'hi' }],
  ['brackets with no quotes', part('; name=a[]') + END, { a: ['hi'] }],
  [
    'filename* beside filename',
    part(`; name=a; filename="=?utf-8?B?w6k=?="; filename*=utf-8''%C3%A9`) + END,
    { a: 'é: hi' },
  ],
  ['filename* alone, with a language', part(`; name=a; filename*=UTF-8'fr'%C3%A9`) + END, { a: 'é: hi' }],
  ['a folder in filename*', part(`; name=a; filename*=utf-8''..%2Fa.txt`) + END, { a: 'a.txt: hi' }],
  ['a file named after a folder', part('; name=a; filename="a/.."') + END, { a: ': hi' }],
  ['parameters in any case, order and spacing', part(';FILENAME = "a;b.txt" ;\tName="a";') + END, { a: 'a;b.txt: hi' }],
  ['a name inside a file name', part('; filename="x; name=b"; name="a"') + END, { a: 'x; name=b: hi' }],
  [
    'quotes, escaped in both ways',
    part('; name="%22a%22"; filename="\\"50%.txt\\""') + END,
    { '"a"': '"50%.txt": hi' },
  ],
  ['a name that ends in a backslash', part('; name="a\\"; filename="a.txt"') + END, { 'a\\': 'a.txt: hi' }],
  ['a file name in Latin-1', part('; name=a; filename="\xe9.txt"') + END, { a: '\ufffd.txt: hi' }],
  ["a field's charset", part('; name=a\r\nContent-Type: text/plain; charset=windows-1252', '\x80') + END, { a: '€' }],
  ['an unknown charset', part('; name=a\r\nContent-Type: text/plain; charset=utf-9', '\xc3\xa9') + END, { a: 'é' }],
  ['base64', part('; name=a\r\nContent-Transfer-Encoding: BASE64', 'aG\r\nk=') + END, { a: 'hi' }],
  ['a preamble and an epilogue', `x\r\n${A}${END}y\r\n${part('; name=b')}${END}`, { a: 'hi' }],
  ['an end with no line break', `${A}--b--`, { a: 'hi' }],
  ['an end with a bare line feed', `${A}--b--\n`, { a: 'hi' }],
  ['a part that is no field', `--b\r\nContent-Type: text/plain\r\n\r\nx\r\n${A}${END}`, { a: 'hi' }],
])('reads %s', async (_, body, data) => {
  expect(await describeData((await sendBytes(body)).data)).toEqual(data);
});

test.each([
  [A + A, 'it ends at part 2 without the closing "--b--"'],
  ['name=Ada', 'it ends at part 1 without the closing "--b--"'],
  [A + part('') + END, 'part 2 has no name'],
  [A + part('; filename=[a]') + END, 'part 2 has no name'],
  [A + part('; name=b\r\nno header') + END, 'the headers of part 2 cannot be read'],
  [part('; name=a\r\nContent-Disposition: form-data; name=b') + END, 'part 1 has two Content-Disposition headers'],
  [`--b\r\nContent-Disposition: form-data; name=a\r\n${END}`, 'the headers of part 1 do not end with an empty line'],
  [
    `${A}--b\r\nContent-Disposition: form-data; name=b\r\n${END}`,
    'the headers of part 2 do not end with an empty line',
  ],
  [part("; name=a; filename*=utf-8''%E9") + END, 'the filename* of part 1 is not percent-encoded UTF-8'],
  [part('; name=a\r\nContent-Transfer-Encoding: base64', '!') + END, 'part 1 is not the base64 that it claims to be'],
  [A + END, 'its boundary is too long', 'b'.repeat(257)],
  [A + END, 'its boundary has a character that is not allowed', 'a"b'],
])('refuses %j: %s', async (body, fault, boundary = 'b') => {
  const { response } = await sendBytes(body, boundary);
  expect([response.status, await response.json()]).toEqual([
    400,
    { message: `The request body is not valid multipart: ${fault}.` },
  ]);
});

test("keeps a file's declared type", async () => {
  const { data } = await send(multipart(['a', new File(['x'], 'a.csv', { type: 'text/csv;charset=utf-8' })]));
  expect(data.a.type).toBe('text/csv;charset=utf-8');
});

const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

test('gives back what the platform wrote', async () => {
  const name = pieces('a', 'é', '履', '"', ';', ' ', '=', '%', '\t', '\r\n').map((text) => `n${text}`);
  const content = pieces('a', 'é', '\r\n', '--', '\0');
  const check = async (field, fileName, text) => {
    const { data } = await send(multipart([field, text], ['file', new File([text], fileName)]));
    expect(await describeData(data)).toEqual({ [field]: text, file: `${fileName}: ${text}` });
  };
  await fc.assert(fc.asyncProperty(name, name, content, check), { seed: 1, numRuns: 200 });
});

test('answers any jumble of its pieces, and never throws', async () => {
  const body = pieces(
    A,
    END,
    '--b',
    '\r\n',
    '--',
    'Content-Disposition: form-data',
    '; name=',
    '; filename*=',
    "''%",
    '"',
  );
  const check = async (text) => [undefined, 400].includes((await sendBytes(text)).response?.status);
  await fc.assert(fc.asyncProperty(body, check), { seed: 1, numRuns: 1000 });
});
