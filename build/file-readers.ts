import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * These are built into the chunk that reads files. As they are published, `require` cannot load them under Jest, they
 * need globals that jsdom lacks, and their logger reads the environment, for which Deno asks permission.
 */
export const FILE_READERS = ['file-type', 'image-meta'];

const PLATFORM = resolve('src/values/files/platform.ts');
const GLOBALS = 'TextDecoder, TextEncoder, DecompressionStream, ReadableStream, ReadableStreamDefaultReader';
const USES_GLOBALS = /\bnew (?:globalThis\.)?(?:Text..coder|\w+Stream)\b|\bReadableStreamDefaultReader\b/;

function adapt(source: string): string {
  if (!USES_GLOBALS.test(source)) return source;
  const adapted = source
    .replace(/globalThis\.(?=Text..coder)/g, '')
    // Under Jest, the errors of Node's streams come from another realm.
    .replaceAll('error instanceof TypeError', "error?.name === 'TypeError'");
  return `import { ${GLOBALS} } from ${JSON.stringify(PLATFORM)};\n${adapted}`;
}

/** Fits the readers to every runtime. */
export const bundleFileReaders: Plugin = {
  name: 'file-readers',
  setup(build) {
    build.initialOptions.mainFields = ['module', 'main'];
    build.onResolve({ filter: /^debug$/ }, () => ({ path: 'debug', namespace: 'silent' }));
    build.onLoad({ filter: /^debug$/, namespace: 'silent' }, () => ({ contents: 'export default () => () => {};' }));
    build.onLoad({ filter: /node_modules.*\.m?js$/ }, ({ path }) => ({ contents: adapt(readFileSync(path, 'utf8')) }));
  },
};
