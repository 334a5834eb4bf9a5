import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const here = import.meta.dirname;
const root = join(here, '../..');
const project = mkdtempSync(join(tmpdir(), 'rulepipe-dto-'));

// The package with its dependencies, but not its optional peer.
beforeAll(() => {
  const { files, dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of [...files, 'package.json']) {
    cpSync(join(root, name), join(project, 'node_modules/rulepipe', name), { recursive: true });
  }
  for (const name of Object.keys(dependencies)) {
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
});

afterAll(() => rmSync(project, { recursive: true }));

/** It imports nothing from `rulepipe` itself, so its declarations may name only what `rulepipe/dto` exports. */
const ALONE = `
  import { cast, Dto, morph } from 'rulepipe/dto';
  export class Line extends Dto({ at: 'required' }, { casts: { at: cast.date() }, computed: { n: () => 1 } }) {}
  export const item = morph('type', { line: Line });
  export const days = cast.list(cast.date());
  export class Order extends Dto({ item, 'lines.*': Line }) {}
`;

test.each(['module', 'commonjs'].flatMap((type) => ['dto.test-d.ts', 'alone.ts'].map((file) => [file, type])))(
  '%s compiles with declarations, in a project of type %s',
  (file, type) => {
    const folder = mkdtempSync(join(project, 'user-'));
    for (const name of ['assert.ts', 'dto.test-d.ts']) cpSync(join(here, name), join(folder, name));
    writeFileSync(join(folder, 'alone.ts'), ALONE);
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
    const flags = '--strict --declaration --skipLibCheck --module nodenext --target esnext --outDir out'.split(' ');
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, file], { cwd: folder, encoding: 'utf8' });
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  },
);

test('rulepipe/dto needs no XML parser, and its two module formats work together', () => {
  const script = `
    class Line extends require('rulepipe/dto').Dto({ n: 'integer' }, { casts: { n: (n) => n * 2 } }) {}
    import('rulepipe/dto').then(({ Dto }) => {
      const order = Dto({ line: Line }).from({ line: { n: '1' } }).fill({});
      console.log(order.line instanceof Line, JSON.stringify(order));
    });
  `;
  expect(execFileSync(process.execPath, ['-e', script], { cwd: project, encoding: 'utf8' })).toBe(
    'true {"line":{"n":2}}\n',
  );
});
