import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * These are built into the chunk that reads files. As they are published, `require` cannot load them under Jest, they
 * need globals that jsdom lacks, and their logger reads the environment, for which Deno asks permission.
 */
export const FILE_READERS = ['file-type', 'image-meta'];

const PLATFORM = resolve('src/values/files/platform.ts');
const GLOBALS = 'TextDecoder, TextEncoder, DecompressionStream, ReadableStream, ReadableStreamDefaultReader';
const USES_GLOBALS = /\bnew (?:globalThis\.)?(?:Text..coder|\w+Stream)\b|\bReadableStreamDefaultReader\b/;
const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function adapt(source: string): string {
  if (!USES_GLOBALS.test(source)) return source;
  const adapted = source
    .replace(/globalThis\.(?=Text..coder)/g, '')
    // Under Jest, the errors of Node's streams come from another realm.
    .replaceAll('error instanceof TypeError', "error?.name === 'TypeError'");
  return `import { ${GLOBALS} } from ${JSON.stringify(PLATFORM)};\n${adapted}`;
}

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file, so it cannot be built in.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}

/** Fits the readers to every runtime, and writes the licences of all that is built in. */
export const bundleFileReaders: Plugin = {
  name: 'file-readers',
  setup(build) {
    const folders = new Set<string>();
    build.initialOptions.mainFields = ['module', 'main'];
    build.onResolve({ filter: /^debug$/ }, () => ({ path: 'debug', namespace: 'silent' }));
    build.onLoad({ filter: /^debug$/, namespace: 'silent' }, () => ({ contents: 'export default () => () => {};' }));
    build.onLoad({ filter: /node_modules.*\.m?js$/ }, ({ path }) => {
      folders.add(PACKAGE_FOLDER.exec(path)?.[0] as string);
      return { contents: adapt(readFileSync(path, 'utf8')) };
    });
    build.onEnd(() => {
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [...folders].sort().map(noticeOf).join('\n---\n\n'));
    });
  },
};
