import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { sourceFiles, sourceFolder } from '../source-files';

test('no other entry point imports any of rulepipe/laravel', () => {
  const importers = sourceFiles()
    .filter(({ statements }) => statements.some(({ moduleSpecifier }) => /\/laravel\b/.test(moduleSpecifier?.text)))
    .map(({ fileName }) => relative(sourceFolder, fileName));
  expect(importers).toEqual([]);
});
