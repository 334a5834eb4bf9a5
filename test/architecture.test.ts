import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { sourceFiles, sourceFolder } from './source-files';

/** A layer imports only from itself and those before it. */
const LAYERS = [
  'base',
  'values',
  'paths',
  'parser',
  'definitions',
  'messages',
  'engine',
  'compiler',
  'extensions',
  'rules',
  'reader',
  'builders',
  'parts',
  'types',
  'api',
  'entry points',
];

function layerOf(file) {
  const [first, ...rest] = file.split('/');
  if (rest.length === 0) return ['errors.ts', 'brand.ts', 'warnings.ts'].includes(first) ? 'base' : 'entry points';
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
      return { file, name, target };
    });
}

const imports = [...files.keys()].flatMap(importsOf);

test('imports flow one way', () => {
  const rank = (file) => LAYERS.indexOf(layerOf(file));
  expect(imports.filter(({ target }) => target).length).toBeGreaterThan(100);
  expect(imports.filter(({ file, target }) => target && rank(target) > rank(file))).toEqual([]);
});

/** Every file that one leads to, through types as well. */
function reachedFrom(file) {
  const reached = new Set(importsOf(file).map(({ target }) => target));
  for (const from of reached) for (const one of imports) if (one.file === from) reached.add(one.target);
  return reached;
}

test('no files import each other in a circle, not even for types', () => {
  expect([...files.keys()].filter((file) => reachedFrom(file).has(file))).toEqual([]);
});

test('only the entry points that plug the parts in import them', () => {
  const users = imports.filter(({ file, target }) => String(target).startsWith('parts/') && !file.startsWith('parts/'));
  expect([...new Set(users.map(({ file }) => file))].sort()).toEqual(['api/validator.ts', 'mini/parts.ts']);
});

test('only rulepipe/node imports node: modules', () => {
  expect(imports.filter(({ file, name }) => name.startsWith('node:') && !file.startsWith('node/'))).toEqual([]);
});
