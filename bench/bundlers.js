// Bundles a program for a browser as an application would, with the built package under its own name.
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { root } from './source.js';

const ENTRY = join(root, 'program.js');

async function withEsbuild(program) {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: program, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: '.',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.entries(metafile.outputs).map(([name, { imports }]) => ({
    name,
    code: outputFiles.find(({ path }) => path === join(root, name)).text,
    isEntry: name === 'stdin.js',
    imports: imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
  }));
}

async function withVite(program) {
  const { output } = await vite.build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === ENTRY ? id : undefined),
        load: (id) => (id === ENTRY ? program : undefined),
      },
    ],
    build: { write: false, rolldownOptions: { input: ENTRY, preserveEntrySignatures: 'allow-extension' } },
  });
  return output.map(({ fileName, code, isEntry, imports }) => ({ name: fileName, code, isEntry, imports }));
}

export const BUNDLERS = { esbuild: withEsbuild, Vite: withVite };

/** The minified code of each file that the page loads at once, and of each that waits for an `import()`. */
export async function bundle(bundler, program) {
  const chunks = await BUNDLERS[bundler](program);
  const atOnce = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of atOnce) for (const chunk of chunks) if (imports.includes(chunk.name)) atOnce.add(chunk);
  return {
    atOnce: [...atOnce].map(({ code }) => code),
    later: chunks.filter((chunk) => !atOnce.has(chunk)).map(({ code }) => code),
  };
}
