import { Validator } from 'rulepipe';
import { validateRequest } from 'rulepipe/http';
import { expect, test } from 'vitest';

const SHIPPED = ['de', 'fr', 'pt-BR', 'zh-CN', 'zh-TW'];

async function answer(header, { codes = SHIPPED, locale = undefined, options = {} } = {}) {
  const languages = Object.fromEntries(codes.map((code) => [code, { required: `in ${code}` }]));
  const schema = new Validator({ languages, locale }).compile({ a: 'required', b: 'required' });
  const request = new Request('http://localhost/', {
    headers: header === undefined ? {} : { 'accept-language': header },
  });
  const { response } = await validateRequest(request, schema, options);
  return [response.headers.get('content-language'), (await response.json()).message];
}

test.each([
  [undefined, 'en'],
  ['', 'en'],
  ['DE', 'de'],
  ['de-CH', 'de'],
  ['pt_br', 'pt-BR'],
  ['pt', 'pt-BR'],
  ['pt-PT', 'pt-BR'],
  ['zh', 'zh-CN'],
  ['zh-SG', 'zh-CN'],
  ['zh-Hant', 'zh-TW'],
  ['zh-HK', 'zh-TW'],
  ['zh-Hans-HK', 'zh-CN'],
  ['fr, de', 'fr'],
  ['fr;q=0.5, de ; Q=0.9', 'de'],
  ['sw, de;q=0.1', 'de'],
  ['en-GB, de;q=0.9', 'en'],
  ['de;q=0', 'en'],
  ['de-CH, de;q=0, fr;q=0.1', 'fr'],
  ['pt;q=0, pt-BR', 'pt-BR'],
  ['*', 'en'],
  ['*, de;q=0.5', 'en'],
  ['en;q=0, *', 'de'],
  ['en;q=0.1, de;q=0.2, *;q=0.9', 'fr'],
  ['*;q=0', 'en'],
  ['de;q=abc, de;q=7, ;;, -, __proto__, fr;q=0.1', 'fr'],
  ['de-!!', 'de'],
  ['de;q=0', 'en', { locale: 'de' }],
  ['sw', 'de', { locale: 'de' }],
  ['*', 'de', { locale: 'de' }],
  ['en', 'en', { locale: 'de' }],
  ['sw', 'en', { locale: 'sv' }],
  ['zh-HK', 'zh-TW', { codes: ['zh', 'zh-TW'] }],
  ['zh-TW, de;q=0.5', 'de', { codes: ['zh-CN', 'de'] }],
  ['pt-PT', 'pt', { codes: ['pt-BR', 'pt'] }],
  ['de-CH-1996', 'de-CH', { codes: ['de', 'de-CH'] }],
  ['de', 'fr', { options: { locale: 'fr-CA' } }],
  ['de', 'de', { options: { locale: 'sw' } }],
])('%j is answered in %s (%j)', async (header, language, setUp = {}) => {
  const message = language === 'en' ? 'A is required. (and 1 more error)' : `in ${language}`;
  expect(await answer(header, setUp)).toEqual([language, message]);
});
