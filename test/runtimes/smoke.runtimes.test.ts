import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../package/project';

const EXPECTED = {
  plural: ['Value must be at least 3 characters long.', expect.stringMatching(/ 1 character\b/)],
  list: expect.stringMatching(/a, b,? or c\.$/),
  language: true,
  email: [true, true],
  zoneNames: [true, false],
  date: '2024-07-01T10:00:00.000Z',
  formats: [true, false],
  schemas: [{ items: [{ qty: 2 }] }, { items: [{ qty: 2 }] }],
  image: [true, false],
  unfilledFile: [{}, { value: { required: [] } }],
  mini: { email: { email: [] } },
  dto: 3,
  jsonSchema: 1,
};
const EXPECTED_OF_SERVERS = { ...EXPECTED, request: [2, 422] };

const modules = join(import.meta.dirname, 'node_modules');
const project = createProject();
const inProject = (name) => join(project.folder, name);
const write = (name, text) => writeFileSync(inProject(name), text);

/** Builds one file of the project into another. The package is built in only where the runtime cannot find it itself. */
const build = (from, to, options) =>
  buildSync({ entryPoints: [inProject(from)], outfile: inProject(to), bundle: true, ...options });

function run(command, ...parameters) {
  const env = { ...process.env, DENO_DIR: inProject('deno'), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  return execFileSync(command, parameters, { cwd: project.folder, env, encoding: 'utf8', stdio: 'pipe' });
}

/** npm installs the one package of a scope that fits this machine. */
function binary(scope, path) {
  const paths = readdirSync(join(modules, scope)).map((name) => join(modules, scope, name, path));
  return paths.find(existsSync);
}

beforeAll(() => {
  project.install(project.pack());
  write('package.json', JSON.stringify({ ...JSON.parse(readFileSync(inProject('package.json'))), type: 'module' }));
  for (const name of ['smoke.js', 'server.js']) copyFileSync(join(import.meta.dirname, name), inProject(name));
  write('main.js', "import { observeServer } from './server.js';\nconsole.log(await observeServer());");
  build('smoke.js', 'smoke.cjs', { format: 'cjs', packages: 'external' });
});

test('Node', () => {
  expect(JSON.parse(run(process.execPath, 'main.js'))).toEqual(EXPECTED_OF_SERVERS);
});

test('Bun', () => {
  expect(JSON.parse(run(binary('@oven', 'bin/bun'), '--no-install', 'main.js'))).toEqual(EXPECTED_OF_SERVERS);
});

test('Deno, with no permissions', () => {
  const printed = run(binary('@deno', 'deno'), 'run', '--no-prompt', '--cached-only', 'main.js');
  expect(JSON.parse(printed)).toEqual(EXPECTED_OF_SERVERS);
});

test('workerd, without its Node compatibility', () => {
  write(
    'worker.js',
    "import { observeServer } from './server.js';\nexport default { test: async () => console.log(await observeServer()) };",
  );
  build('worker.js', 'bundled.js', { format: 'esm', conditions: ['workerd', 'worker', 'browser'] });
  write(
    'worker.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "smoke", worker = (modules = [(name = "main", esModule = embed "bundled.js")], compatibilityDate = "2025-01-01")),
    ]);`,
  );
  expect(JSON.parse(run(binary('@cloudflare', 'bin/workerd'), 'test', 'worker.capnp'))).toEqual(EXPECTED_OF_SERVERS);
});

describe('Jest, in CommonJS', () => {
  test.each(['node', 'jsdom'])('in the %s environment', (environment) => {
    const output = inProject(`${environment}.json`);
    write(
      'smoke.test.cjs',
      `const { observe } = require('./smoke.cjs');
      test('smoke', async () => require('node:fs').writeFileSync(${JSON.stringify(output)}, await observe()), 60_000);`,
    );
    const config = {
      testEnvironment: createRequire(import.meta.url).resolve(`jest-environment-${environment}`),
      testMatch: ['<rootDir>/smoke.test.cjs'],
      modulePathIgnorePatterns: ['<rootDir>/package/'],
      transform: {},
      watchman: false,
    };
    run(process.execPath, join(modules, 'jest/bin/jest.js'), '--config', JSON.stringify(config));
    expect(JSON.parse(readFileSync(output, 'utf8'))).toEqual(EXPECTED);
  });
});

test('React Native, simulated by Node without the parts of Intl that Hermes lacks', () => {
  const lacking = ['PluralRules', 'ListFormat', 'Locale', 'supportedValuesOf', 'DisplayNames', 'RelativeTimeFormat'];
  write(
    'native.cjs',
    `for (const name of ${JSON.stringify(lacking)}) delete Intl[name];
    require('./smoke.cjs').observe().then(console.log);`,
  );
  const printed = run(process.execPath, '--disallow-code-generation-from-strings', 'native.cjs');
  expect(JSON.parse(printed)).toEqual(EXPECTED);
});
