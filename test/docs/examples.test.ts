import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesOf, toModule } from './to-module';

const here = import.meta.dirname;
const root = join(here, '../..');
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
  .map((page) => ({ page, markdown: readFileSync(join(root, page), 'utf8') }));

test.each(pages.filter(({ markdown }) => examplesOf(markdown).length > 0))(
  'the examples in $page run, and give what they show',
  async ({ page, markdown }) => {
    const name = basename(page, '.md');
    const scopePath = join(here, 'scopes', `${name}.ts`);
    const given = existsSync(scopePath) ? await import(scopePath) : undefined;
    const file = join(here, '.generated', `${name}.ts`);
    mkdirSync(join(here, '.generated'), { recursive: true });
    writeFileSync(file, toModule(markdown, given && { names: Object.keys(given), path: `../scopes/${name}` }));
    await import(file);
    await given?.afterExamples?.();
    expect.hasAssertions();
  },
);

test.each(pages)('the links in $page lead somewhere', ({ page, markdown }) => {
  const targets = [...markdown.matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, page, '..', target)))).toEqual([]);
});
