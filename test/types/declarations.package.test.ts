import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { largeShape } from '../../bench/types/shape.js';
import { createProject, manifest, root } from '../package/project';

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

function writeProject({ type, ...options }) {
  const folder = mkdtempSync(join(project, 'user-'));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  for (const name of readdirSync(here).filter((name) => /\.test-d\.ts$|^assert\.ts$/.test(name))) {
    copyFileSync(join(here, name), join(folder, name));
  }
  const large = largeShape();
  const imports = "import { defineRules, Validator } from 'rulepipe';\nimport { typeOf } from './assert.js';\n";
  write(
    'large.ts',
    `${imports}typeOf(new Validator().compile(defineRules(${large.rules})).parse({})).is<${large.type}>();`,
  );
  write('wrong.ts', `${imports}typeOf(1).is<string>();\ndefineRules({ a: 'emial' });`);
  write('package.json', JSON.stringify({ type }));
  const compilerOptions = { ...options, strict: true, target: 'esnext', types: [], declaration: true, outDir: 'out' };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  return folder;
}

test.each(Object.keys(COMPILERS).flatMap((compiler) => SET_UPS.map((setUp) => [compiler, setUp])))(
  'under %s TypeScript with %j, only the wrong file fails',
  (compiler, setUp) => {
    const { stdout, stderr } = spawnSync(process.execPath, [...COMPILERS[compiler], '--pretty', 'false'], {
      cwd: writeProject(setUp),
      encoding: 'utf8',
    });
    expect((stdout + stderr).trim().split('\n')).toEqual([
      expect.stringMatching(/^wrong\.ts\(3,/),
      expect.stringMatching(/^wrong\.ts\(4,.*There is no rule 'emial'/),
    ]);
  },
);
