import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium, PNG } from '../chromium';

const here = import.meta.dirname;
const VALID = { password: 'analytical', age: null, items: [{ qty: 1 }], terms: true };

let script: string;
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(here, 'order-form.jsx')],
    alias: { rulepipe: join(here, '../../src/index.ts') },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  script = outputFiles[0].text;
  browser = await launchChromium();
});

afterAll(() => browser?.close());

const input = (name) => page.locator(`[name="${name}"]`);
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const choose = (buffer) => input('photo').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer });

/** The messages on the page, by the name of their input. */
const errors = () =>
  expect.poll(
    () =>
      page.$$eval('[data-error]:not(:empty)', (notes) =>
        Object.fromEntries(notes.map((note) => [note.dataset.error, note.textContent])),
      ),
    { timeout: 10_000 },
  );

async function send() {
  await press('Send');
  return JSON.parse(await page.textContent('output'));
}

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage();
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: script });
  await input('password').fill('analytical');
  await input('password_confirmation').fill('analytical');
  await input('items.0.qty').fill('1');
  await input('terms').check();
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

test('a number left empty is null, and a file left unchosen is absent', async () => {
  expect(await send()).toEqual(VALID);
});

test('a number is checked once it is typed', async () => {
  await input('age').fill('17');
  await press('Send');
  await errors().toEqual({ age: 'Age must be at least 18.' });
  await input('age').fill('18');
  await errors().toEqual({});
  expect(await send()).toEqual({ ...VALID, age: 18 });
});

test('a file is judged by its content, and arrives as a File', async () => {
  await choose(Buffer.from('echo hello'));
  await press('Send');
  await errors().toEqual({ photo: expect.stringContaining('picture') });
  await choose(PNG);
  await errors().toEqual({});
  expect(await send()).toEqual({ ...VALID, photo: 'File me.png' });
});

test('a confirmation that differs, and a box that is not ticked, are errors', async () => {
  await input('password_confirmation').fill('analytic');
  await input('terms').uncheck();
  await press('Send');
  await errors().toEqual({ password: expect.stringContaining('match'), terms: expect.any(String) });
  await input('password_confirmation').fill('analytical');
  await input('terms').check();
  expect(await send()).toEqual(VALID);
});

test('each error stays with its row as rows are added and removed', async () => {
  await press('Add');
  await press('Add');
  await input('items.2.qty').fill('0');
  await press('Send');
  await errors().toEqual({
    'items.1.qty': 'Qty (item 2) is required.',
    'items.2.qty': 'Qty (item 3) must be at least 1.',
  });
  await press('Remove 1');
  await press('Send');
  await errors().toEqual({ 'items.1.qty': 'Qty (item 2) must be at least 1.' });
  await input('items.1.qty').fill('3');
  expect(await send()).toEqual({ ...VALID, items: [{ qty: 1 }, { qty: 3 }] });
});

test('removing the last row is an error of the list', async () => {
  await press('Remove 0');
  await press('Send');
  await errors().toEqual({ items: expect.stringMatching(/^Items/) });
});
