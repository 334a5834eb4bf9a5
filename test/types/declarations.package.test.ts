import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { largeShape } from '../../bench/types/shape.js';
import { createProject, manifest, root } from '../package/project';
import { filesUsingEveryExport } from './every-export';

const here = import.meta.dirname;
const { folder: project, install, pack } = createProject();

const COMPILERS = {
  "the project's": [join(root, 'node_modules/typescript/bin/tsc'), '--skipLibCheck'],
  // It is fast enough to check the declaration files themselves.
  'the newest': [join(project, 'node_modules/typescript/bin/tsc')],
};

const SET_UPS = [
  { type: 'module', module: 'nodenext', moduleResolution: 'nodenext' },
  { type: 'commonjs', module: 'nodenext', moduleResolution: 'nodenext' },
  { type: 'module', module: 'esnext', moduleResolution: 'bundler', exactOptionalPropertyTypes: true },
];

beforeAll(() => {
  const clients = ['@standard-schema/spec', '@tanstack/form-core', '@trpc/server'];
  install(pack(), 'typescript@latest', ...clients.map((name) => `${name}@${manifest.devDependencies[name]}`));
});

/** What the compiler prints for a project of these files. Spelling out a type without end would run past the limits. */
function compile(compiler, { type = 'module', ...options }, files) {
  const folder = mkdtempSync(join(project, 'user-'));
  const compilerOptions = {
    module: 'nodenext',
    strict: true,
    target: 'esnext',
    types: [],
    declaration: true,
    outDir: 'out',
    ...options,
  };
  const all = {
    ...files,
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  const { stdout, stderr, signal } = spawnSync(
    process.execPath,
    ['--max-old-space-size=1500', ...COMPILERS[compiler], '--pretty', 'false'],
    {
      cwd: folder,
      encoding: 'utf8',
      timeout: 280_000,
    },
  );
  return `${stdout}${stderr}${signal ?? ''}`.split('\n').filter(Boolean);
}

const read = (names) => Object.fromEntries(names.map((name) => [name, readFileSync(join(here, name), 'utf8')]));

const IMPORTS = "import { defineRules, Validator } from 'rulepipe';\nimport { typeOf } from './assert.js';\n";
const large = largeShape();
const OWN_FILES = {
  ...read(['assert.ts']),
  'large.ts': `${IMPORTS}typeOf(new Validator().compile(defineRules(${large.rules})).parse({})).is<${large.type}>();`,
  'wrong.ts': `${IMPORTS}typeOf(1).is<string>();\ndefineRules({ a: 'emial' });`,
};
const WRONG = [
  expect.stringMatching(/^wrong\.ts\(3,/),
  expect.stringMatching(/^wrong\.ts\(4,.*There is no rule 'emial'/),
];

describe.each(Object.keys(COMPILERS))('under %s TypeScript', { timeout: 300_000 }, (compiler) => {
  test.each(SET_UPS)('with %j, only the wrong file fails', (setUp) => {
    const tests = read(readdirSync(here).filter((name) => name.endsWith('.test-d.ts')));
    expect(compile(compiler, setUp, { ...OWN_FILES, ...tests })).toEqual(WRONG);
  });

  test('without strict, the types are the same but for null and undefined', () => {
    const tests = read(
      ['api', 'composition', 'dto', 'generic', 'keys', 'shapes', 'values'].map((name) => `${name}.test-d.ts`),
    );
    const files = { ...OWN_FILES, ...tests };
    expect(compile(compiler, { strict: false, skipLibCheck: true }, files)).toEqual(WRONG);
  });

  test.each(filesUsingEveryExport())('a program can export all that $entry gives', ({ text }) => {
    expect(compile(compiler, { skipLibCheck: true }, { 'user.ts': text })).toEqual([]);
  });
});
