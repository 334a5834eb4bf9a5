import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { ENTRY_POINTS, nestChunks, resolveEntries } from './build/chunks';
import { compactChunks } from './build/compact';
import { importEnglishByKey } from './build/english';
import { bundleFileReaders, FILE_READERS } from './build/file-readers';
import { writeLicences } from './build/licences';
import { markDeclarationsPure } from './build/pure';
import { requireWhereImportFails } from './build/require-fallback';
import { shortenNames } from './build/short-names/rewrite';
import { rewriteSource } from './build/source';

/** Each language is a module of its own. `require` gives the file itself, which is also its own `default`. */
function writeLanguageModules(): void {
  mkdirSync('dist/lang', { recursive: true });
  for (const name of readdirSync('lang')) {
    const target = `dist/lang/${name.replace(/\.json$/, '')}`;
    const file = JSON.stringify(JSON.parse(readFileSync(`lang/${name}`, 'utf8')));
    const declaration = (core: string): string =>
      `import type { LanguageFile } from '../${core}';\ndeclare const file: LanguageFile;\n`;
    writeFileSync(`${target}.js`, `export default ${file};\n`);
    writeFileSync(`${target}.d.ts`, `${declaration('index.js')}export default file;\n`);
    writeFileSync(
      `${target}.cjs`,
      `module.exports = ${file};\nObject.defineProperty(module.exports, 'default', { value: module.exports });\n`,
    );
    writeFileSync(`${target}.d.cts`, `${declaration('index.cjs')}export = file;\n`);
  }
}

// tsup's own `clean` would also delete the languages' declarations, which are written before it builds its own.
rmSync('dist', { recursive: true, force: true });

export default defineConfig({
  entry: ENTRY_POINTS,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  noExternal: [...FILE_READERS, 'validator'],
  esbuildOptions(options) {
    // Node is slow to import the CommonJS files of `validator`, and no bundler can drop them. Its ES modules run nowhere
    // unless they are bundled.
    options.alias = { 'validator/lib': 'validator/es/lib' };
  },
  esbuildPlugins: [
    writeLicences,
    bundleFileReaders,
    resolveEntries,
    rewriteSource(importEnglishByKey, nestChunks(['mini', 'rules', 'index']), shortenNames),
  ],
  plugins: [markDeclarationsPure, compactChunks, requireWhereImportFails],
  removeNodeProtocol: false,
  // Whichever entry point a program imports, the compiler then knows the core's types by their public names.
  dts: { banner: "import 'rulepipe';" },
  // Entry points share one copy of the core. With `treeshake`, Rollup writes the CommonJS, and keeps `import()`.
  splitting: true,
  treeshake: { moduleSideEffects: false },
  silent: true,
  onSuccess: async () => writeLanguageModules(),
});
