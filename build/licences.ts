import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file, so it cannot be built in.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}

/** Writes the licences of the libraries that are built in. It must come before any plugin that loads their files. */
export const writeLicences: Plugin = {
  name: 'licences',
  setup(build) {
    const folders = new Set<string>();
    build.onLoad({ filter: /node_modules/ }, ({ path }) => {
      folders.add(PACKAGE_FOLDER.exec(path)?.[0] as string);
      return undefined;
    });
    build.onEnd(() => {
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [...folders].sort().map(noticeOf).join('\n---\n\n'));
    });
  },
};
