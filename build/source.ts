import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** Changes the text of a source file. */
export type Rewrite = (source: string, path: string) => string;

/** Loads each source file through all the rewrites, since esbuild lets only one plugin load a file. The last gives JavaScript. */
export function rewriteSource(...rewrites: Rewrite[]): Plugin {
  return {
    name: 'rewrite-source',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: rewrites.reduce((source, rewrite) => rewrite(source, path), readFileSync(path, 'utf8')),
      }));
    },
  };
}
