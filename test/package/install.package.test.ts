import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, manifest, root } from './project';

const XML_PEER = `fast-xml-parser@${manifest.peerDependencies['fast-xml-parser']}`;
const tool = (name) => join(root, 'node_modules/.bin', name);

function runUser({ folder, run }, flags, formats) {
  copyFileSync(join(import.meta.dirname, 'user.js'), join(folder, 'user.mjs'));
  return run(process.execPath, [...flags, 'user.mjs', ...formats]).trim();
}

describe('the packed package', () => {
  const project = createProject();
  const paths = {};
  beforeAll(() => {
    paths.tarball = project.pack();
    project.install(paths.tarball, XML_PEER);
  });

  test.each([
    [['import', 'require'], []],
    [['require', 'import'], []],
    [['import', 'require'], ['--disallow-code-generation-from-strings']],
  ])('works by %j with the flags %j', (formats, flags) => {
    expect(runUser(project, flags, formats)).toBe('Every entry point works.');
  });

  test('gives every language by import and by require', () => {
    const codes = readdirSync(join(root, 'lang')).map((name) => name.replace('.json', ''));
    const script = `Promise.all(${JSON.stringify(codes)}.map(async (code) => {
      const [name, json] = ['rulepipe/lang/' + code, require('rulepipe/lang/' + code + '.json')];
      for (const file of [require(name), require(name).default, (await import(name)).default]) assert.deepStrictEqual(file, json);
    })).then(({ length }) => console.log(String(length)))`;
    expect(project.run(process.execPath, ['--eval', script]).trim()).toBe('19');
  });

  test('bundles for a browser, with English alone in the core', async () => {
    const bundle = async (entry) => {
      const stdin = { contents: `export * from '${entry}';`, resolveDir: project.folder };
      return (await build({ stdin, bundle: true, format: 'esm', platform: 'browser', write: false })).outputFiles[0]
        .text;
    };
    for (const name of ['laravel', 'json-schema', 'sql', 'http', 'dto', 'xml'])
      expect(await bundle(`rulepipe/${name}`)).toContain('export {');
    const core = await bundle('rulepipe');
    expect(core).toContain(':Attribute is required.');
    expect(core).not.toMatch(/Bitte|draft-07|SELECT|Accept-Language|mapInput/);
  });

  test('is clean for publint', () => {
    expect(project.run(tool('publint'), ['run', paths.tarball, '--strict'])).toContain('All good!');
  });

  test('is clean for arethetypeswrong', () => {
    const report = project.run(tool('attw'), [paths.tarball, '--include-entrypoints', './lang/de', './lang/pt-BR']);
    expect(report).toContain('No problems found');
  });
});

describe('the repository', () => {
  const project = createProject();

  test('installs from a git URL', { timeout: 900_000 }, () => {
    project.install(`git+${pathToFileURL(root)}`, XML_PEER);
    expect(runUser(project, [], ['import', 'require'])).toBe('Every entry point works.');
  });

  test('prints the errors of the example order on npm start', () => {
    const printed = project.run('npm', ['start'], root);
    expect(printed).toContain('The order has 9 errors');
    expect(printed).toMatch(/items\.1\.qty +Quantity \(item 2\) must be from 1 to 99\./);
  });
});
