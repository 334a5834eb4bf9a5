import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchChromium, PNG } from '../chromium';

const root = join(import.meta.dirname, '../..');
const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

let server: ChildProcess;
let url: string;
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  const options = { env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] };
  server = spawn(process.execPath, [join(root, 'examples/playground/serve.js')], options);
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  [url] = /http:\S+/.exec(printed);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.kill();
});

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage();
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  // A refused `new Function` that is caught prints nothing, and shows only as this event.
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => console.log(`violated ${event.effectiveDirective}`));
  });
  await page.goto(url);
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

const poll = (read) => expect.poll(read, { timeout: 10_000 });
const textOf = (selector) => poll(() => page.textContent(selector));
const textsOf = (selector) => poll(() => page.locator(selector).allTextContents());
const jsonOf = (selector) => poll(async () => JSON.parse(await page.textContent(selector)));
const input = (name) => page.locator(`[name="${name}"]`);
const errorOf = (name) => textOf(`.field:has([name="${name}"]) .error`);
const focused = () => poll(() => page.evaluate(() => document.activeElement.name || document.activeElement.id));

async function edit(rules, data) {
  await page.fill('#rules', JSON.stringify(rules));
  await page.fill('#data', JSON.stringify(data));
}

describe('the server', () => {
  test('listens on loopback, and sends a strict policy', async () => {
    const policy = (await fetch(url)).headers.get('content-security-policy');
    expect(new URL(url).hostname).toBe('127.0.0.1');
    expect(policy).toContain("script-src 'self'");
    expect(policy).not.toContain('unsafe');
  });

  test('serves the page and nothing else', async () => {
    expect((await fetch(`${url}serve.js`)).status).toBe(404);
  });

  test('has its policy enforced, so a violation would be heard', async () => {
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await poll(() => complaints).toContain('violated style-src-attr');
    complaints = [];
  });
});

describe('the editor', () => {
  test('shows errors, and then the parsed output, as the data is typed', async () => {
    await edit({ age: 'required|integer|min:18' }, { age: '1', extra: true });
    await textsOf('#errors .message').toEqual(['Age must be at least 18.']);
    await textOf('#verdict').toBe('1 error');
    await page.focus('#data');
    await page.$eval('#data', (editor) => editor.setSelectionRange(9, 9));
    await page.keyboard.type('9');
    await textOf('#verdict').toBe('Valid');
    await jsonOf('#output').toEqual({ age: 19 });
  });

  test.each([
    ['Booking', 'Valid'],
    ['Payment', '2 errors'],
    ['Order', '3 errors'],
  ])('loads the example %s', async (name, verdict) => {
    await edit({ a: 'required' }, {});
    await page.getByRole('button', { name }).click();
    await textOf('#verdict').toBe(verdict);
  });

  test.each([
    ['rules', '{"a": "requried"}', 'Did you mean "required"?'],
    ['rules', '{"a": ', 'JSON'],
    ['data', '{"a": ', 'JSON'],
  ])('says what is wrong with the %s %s', async (id, text, problem) => {
    await page.fill(`#${id}`, text);
    await textOf(`#${id}-problem`).toContain(problem);
    await textOf('#verdict').toBe('Not checked');
  });

  test('shows typed markup as text', async () => {
    await edit({ kept: 'string', [MARKUP]: ['required', `in:${MARKUP}`] }, { kept: MARKUP, [MARKUP]: 'x' });
    await textOf('#errors .message').toContain(MARKUP);
    await jsonOf('#output').toEqual({ kept: MARKUP });
    await page.fill('#rules', JSON.stringify({ a: MARKUP }));
    await textOf('#rules-problem').toContain(MARKUP);
    expect(await page.locator('main img, main b').count()).toBe(0);
  });
});

describe('the form', () => {
  test('is filled in and sent by keyboard alone', async () => {
    await input('name').focus();
    const typed = [MARKUP, 'ada@example.com', 'analytical', 'analytical', '', 'Mary', 'mary@example.com', '', '', ' '];
    for (const text of typed) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
    await jsonOf('#signed-up pre').toMatchObject({
      name: MARKUP,
      members: [{ name: 'Mary', email: 'mary@example.com' }],
      terms: true,
    });
    await focused().toBe('signed-up');
    expect(await page.locator('main img, main b').count()).toBe(0);
  });

  test('shows no error until it is sent, and then moves to the first', async () => {
    await errorOf('email').toBe('');
    await input('name').fill('Ada');
    await page.click('.submit');
    await errorOf('email').toBe('Email is required.');
    await focused().toBe('email');
    expect(await input('email').getAttribute('aria-describedby')).toBe('email-error');
  });

  test('marks the inputs that the rules require, in new rows too', async () => {
    await page.click('#add-member');
    const optional = await page.$$eval('#sign-up input:not([required])', (all) => all.map(({ name }) => name));
    expect(optional).toEqual(['photo']);
  });

  test('checks a field when it is left, and no other', async () => {
    await input('password').fill('short');
    await page.keyboard.press('Tab');
    await errorOf('password').toContain('8');
    expect(await page.locator('#sign-up [aria-invalid=true]').count()).toBe(1);
  });

  test('keeps each error with its row when a row is removed', async () => {
    await page.click('#add-member');
    await focused().toBe('members[1][name]');
    await input('members[0][email]').fill('mary@example.com');
    await input('members[1][email]').fill('charles');
    await page.keyboard.press('Tab');
    await errorOf('members[1][email]').toBe('Email must be a valid email address, like name@example.com.');
    await page.getByRole('button', { name: 'Remove 1' }).click();
    await errorOf('members[0][email]').toBe('Email must be a valid email address, like name@example.com.');
    expect(await input('members[0][email]').inputValue()).toBe('charles');
  });

  test('judges a file by its content', async () => {
    const choose = (buffer) => input('photo').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer });
    await choose(Buffer.from('echo hello'));
    await errorOf('photo').toContain('picture');
    await choose(PNG);
    await errorOf('photo').toBe('');
  });
});

test('every language words both halves, in its direction, and fits a phone', async () => {
  const codes = readdirSync(join(root, 'lang')).map((name) => name.replace('.json', ''));
  await page.setViewportSize({ width: 340, height: 700 });
  await page.click('.submit');
  const seen = [];
  for (const code of codes) {
    await page.selectOption('#language', code);
    await page.waitForSelector(`#errors .message:lang(${code})`);
    seen.push(await page.textContent('#errors'), await page.textContent('#terms-error'));
    expect(await page.getAttribute('html', 'dir')).toBe(code === 'ar' ? 'rtl' : 'ltr');
    expect(await page.evaluate(() => document.documentElement.scrollWidth), code).toBe(340);
  }
  expect(new Set(seen).size).toBe(codes.length * 2);
});
