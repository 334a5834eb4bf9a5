import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { sourceFiles, sourceFolder } from './source-files';

/** A layer imports only from itself and those before it. */
const LAYERS = ['base', 'values', 'paths', 'parser', 'rules', 'messages', 'engine', 'types', 'public', 'entry points'];

function layerOf(file) {
  const [first, ...rest] = file.split('/');
  if (rest.length === 0) return ['errors.ts', 'brand.ts'].includes(first) ? 'base' : 'public';
  return LAYERS.includes(first) ? first : 'entry points';
}

const files = new Map(sourceFiles().map((source) => [relative(sourceFolder, source.fileName), source]));

function importsOf(file) {
  return files
    .get(file)
    .statements.filter((statement) => statement.moduleSpecifier)
    .map((statement) => {
      const name = statement.moduleSpecifier.text;
      const path = join(dirname(file), name);
      const target = name.startsWith('.') && [`${path}.ts`, join(path, 'index.ts')].find((known) => files.has(known));
      const isTypeOnly = ts.isImportDeclaration(statement) ? statement.importClause.isTypeOnly : statement.isTypeOnly;
      return { file, name, target, isTypeOnly };
    });
}

const imports = [...files.keys()].flatMap(importsOf);

test('imports flow one way', () => {
  const rank = (file) => LAYERS.indexOf(layerOf(file));
  expect(imports.filter(({ target }) => target).length).toBeGreaterThan(100);
  expect(imports.filter(({ file, target }) => target && rank(target) > rank(file))).toEqual([]);
});

test('no module needs itself to load', () => {
  const waiting = new Set(files.keys());
  const canLoad = (file) => !imports.some((one) => one.file === file && !one.isTypeOnly && waiting.has(one.target));
  for (let ready = [...waiting].filter(canLoad); ready.length > 0; ready = [...waiting].filter(canLoad)) {
    for (const file of ready) waiting.delete(file);
  }
  expect([...waiting]).toEqual([]);
});

test('only rulepipe/node imports node: modules', () => {
  expect(imports.filter(({ file, name }) => name.startsWith('node:') && !file.startsWith('node/'))).toEqual([]);
});
