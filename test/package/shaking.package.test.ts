import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, bundle } from '../../bench/bundlers.js';
import { LOGIN_FORMS } from '../../bench/login-forms.js';
import { SHORT_NAMES } from '../../build/short-names/rewrite';
import en from '../../lang/en.json';
import { DEFINITION } from '../../src/definitions/definition';
import { builtInRules as rules } from '../../src/rules/built-in';
import { root } from './project';

const textsIn = (entry) => (typeof entry === 'string' ? [entry] : Object.values(entry ?? {}).flatMap(textsIn));
const ALL_TEXTS = [...new Set(textsIn({ ...en, translations: undefined }))];

/** The English in a bundle. A text counts only if it is a whole string there. */
function englishIn(code) {
  const plain = code.replace(/\\u[\dA-F]{4}/gi, (sequence) => JSON.parse(`"${sequence}"`));
  return ALL_TEXTS.filter((text) => ['"', "'", '`'].some((mark) => plain.includes(mark + text + mark)));
}

async function load(bundler, program) {
  const code = (await bundle(bundler, program)).atOnce.join('\n');
  return { code, exports: await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`) };
}

/** Rules that are also worded as others are. */
const BORROWED = {
  array: ['array_keys'],
  date: ['date_format'],
  in: ['invalid'],
  subset: ['invalid'],
  uploaded_file: ['min', 'max', 'mimes'],
};

/** Vite is the slower, so it is given the rules of a sign-up form. */
const RULES_TRIED = { esbuild: Object.keys(rules), Vite: ['required', 'email', 'min', 'in', 'date', 'image', 'iban'] };

describe.each(Object.keys(BUNDLERS))('under %s', (bundler) => {
  test.each(RULES_TRIED[bundler])('the rule %s is imported alone, with its own English', async (name) => {
    const { code, exports } = await load(bundler, `export { ${name} as alone } from 'rulepipe/rules';`);
    const { english } = rules[name][DEFINITION];
    expect(exports.alone[DEFINITION].name).toBe(name);
    expect(exports.alone[DEFINITION][SHORT_NAMES.english]).toEqual(english);
    const expected = textsIn([english, ...(BORROWED[name] ?? []).map((other) => en[other])]);
    expect(new Set(englishIn(code))).toEqual(new Set(expected));
  });

  test.each(Object.entries(LOGIN_FORMS))('the login form that is measured works in %s', async (_, program) => {
    const { firstError } = (await load(bundler, program)).exports;
    const form = { email: 'jo@example.com', password: 'long enough', password_confirmation: 'long enough' };
    const faults = [
      { email: 'jo' },
      { password: 'short', password_confirmation: 'short' },
      { password: 'another one' },
    ];
    expect(firstError(form)).toBeFalsy();
    for (const fault of faults) expect(firstError({ ...form, ...fault })).toMatch(/\w \w/);
  });

  test('a format or a builder brings no other', async () => {
    const codeOf = async (program) => (await load(bundler, program)).code;
    const currencies = await codeOf("export { currency_code } from 'rulepipe/rules';");
    expect([currencies.includes('EUR'), currencies.includes('DE[0-9]')]).toEqual([true, false]);
    const when = await codeOf("import * as rule from 'rulepipe/builders'; export const when = rule.when;");
    // It brings the compiler, which has the failures that no rule stands for.
    expect([when.includes('conditional'), new Set(englishIn(when))]).toEqual([
      true,
      new Set([en.array, en.list, en.lossless]),
    ]);
  });

  test('a class that is kept keeps its brand, and no other comes with it', async () => {
    const { code, exports } = await load(bundler, "export { ErrorBag } from 'rulepipe';");
    const { ErrorBag } = await import(join(root, 'dist/index.js'));
    expect(new ErrorBag()).toBeInstanceOf(exports.ErrorBag);
    expect(code).not.toMatch(/RulepipeError|Validation/);
  });
});

test('no file of the build does anything as it loads, except those that read files', () => {
  const names = readdirSync(join(root, 'dist')).filter((name) => /^(?!content-).*\.js$/.test(name));
  const leftOf = (name) => {
    const contents = readFileSync(join(root, 'dist', name), 'utf8').replace(/^export .*$/gm, '');
    const options = { bundle: true, format: 'esm', minify: true, write: false, external: ['*'] };
    return buildSync({ ...options, stdin: { contents } }).outputFiles[0].text.replace(/import[^;]+;|\n/g, '');
  };
  expect(names.length).toBeGreaterThan(10);
  expect(names.map(leftOf).filter(Boolean)).toEqual([]);
});
