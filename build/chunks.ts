import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Rewrite } from './source';

const FOLDERS = ['mini', 'rules', 'builders', 'laravel', 'json-schema', 'sql', 'http', 'dto', 'xml', 'node'];

export const ENTRY_POINTS: Record<string, string> = {
  index: 'src/index.ts',
  ...Object.fromEntries(FOLDERS.map((name) => [name, `src/${name}/index.ts`])),
};

/** What `import()` loads is wanted whole, and the libraries in it have made none of the promises that our code has. */
export const isLoadedLater = (entryPoint: string | undefined): boolean =>
  Boolean(entryPoint && !Object.values(ENTRY_POINTS).includes(entryPoint));

const pathOf = (entry: string): string => resolve(`${ENTRY_POINTS[entry]}`);

/**
 * esbuild cuts a chunk for each set of entry points that share a file, and Node pays for each chunk that it loads.
 * So each of the `nested` entry points is made to import the one before it, and all the others to import the last.
 * That leaves one chunk for each. The imports name nothing, and so are gone from what is published.
 */
export function nestChunks(nested: readonly string[]): Rewrite {
  return (source, path) => {
    const name = Object.keys(ENTRY_POINTS).find((entry) => pathOf(entry) === path);
    const inner = name && (nested.includes(name) ? nested[nested.indexOf(name) - 1] : nested.at(-1));
    return inner ? `import 'entry:${inner}';\n${source}` : source;
  };
}

/** An import by path would be dropped at once, since the package says that it has no side effects. */
export const resolveEntries: Plugin = {
  name: 'entries',
  setup(build) {
    build.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: pathOf(path.slice('entry:'.length)) }));
  },
};
