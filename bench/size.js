// Prints what a browser loads for `import { Validator } from 'rulepipe'`, from the built package.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './source.js';

const BUDGET = 40_000;

const { outputFiles, metafile } = await build({
  stdin: { contents: "export { Validator } from 'rulepipe';", resolveDir: root },
  absWorkingDir: root,
  bundle: true,
  minify: true,
  splitting: true,
  format: 'esm',
  outdir: 'size',
  write: false,
  metafile: true,
});

const loadedWith = (path) => [
  path,
  ...metafile.outputs[path].imports
    .filter(({ kind }) => kind === 'import-statement')
    .flatMap((chunk) => loadedWith(chunk.path)),
];
const atStart = new Set(loadedWith('size/stdin.js').map((path) => root + path));
const gzipped = (files) => files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const size = gzipped(outputFiles.filter(({ path }) => atStart.has(path)));
console.log(`import { Validator }: ${kilobytes(size)} minified and gzipped (the budget is ${kilobytes(BUDGET)})`);
console.log(`Loaded only when needed: ${kilobytes(gzipped(outputFiles) - size)}`);
