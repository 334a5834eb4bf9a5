import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const root = join(import.meta.dirname, '../..');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** A user's empty project outside the checkout, removed after the tests. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'rulepipe-'));
  const run = (command, parameters, cwd = folder) =>
    execFileSync(command, parameters, { cwd, encoding: 'utf8', stdio: 'pipe' });
  writeFileSync(join(folder, 'package.json'), '{}');
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    run,
    install: (...packages) => run('npm', ['install', '--no-audit', '--no-fund', '--legacy-peer-deps', ...packages]),
    /** Packs a copy without the `prepare` script, which would build again under the other tests. */
    pack() {
      const copy = join(folder, 'package');
      for (const name of [...manifest.files, 'README.md', 'LICENSE'])
        cpSync(join(root, name), join(copy, name), { recursive: true });
      writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
      const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder], copy));
      return join(folder, filename);
    },
  };
}
