import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

const DEFAULT_IMPORT = /^import en from (?='[./]+lang\/en\.json')/m;

/**
 * Makes each entry of `lang/en.json` a variable of its own, so that a bundle holds only the English that it uses.
 * The source cannot import the namespace itself: Vite, which runs the tests, gives it no `in` or `enum`.
 */
export const importEnglishByKey: Plugin = {
  name: 'english-by-key',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(DEFAULT_IMPORT, 'import * as en from ');
      return contents === source ? undefined : { contents, loader: 'ts' };
    });
  },
};
