import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * esbuild cuts a chunk for each set of entry points that share a file, and Node pays for each chunk that it loads.
 * So each of the `nested` entry points is made to import the one before it, and all the others to import the last.
 * That leaves one chunk for each. The imports name nothing, and so are gone from what is published.
 */
export function nestChunks(nested: readonly string[]): Plugin {
  return {
    name: 'nest-chunks',
    setup(build) {
      const entries = Object.entries(build.initialOptions.entryPoints as Record<string, string>);
      const paths = new Map(entries.map(([name, path]) => [name, resolve(path)]));
      const names = new Map(entries.map(([name, path]) => [resolve(path), name]));
      build.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: paths.get(path.slice('entry:'.length)) }));
      build.onLoad({ filter: /index\.ts$/ }, ({ path }) => {
        const name = names.get(path);
        const inner = name && (nested.includes(name) ? nested[nested.indexOf(name) - 1] : nested.at(-1));
        if (!inner) return undefined;
        return { contents: `import 'entry:${inner}';\n${readFileSync(path, 'utf8')}`, loader: 'ts' };
      });
    },
  };
}
