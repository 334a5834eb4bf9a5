import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig, type Plugin } from 'vitest/config';
import { ENTRY_POINTS } from './build/chunks.ts';
import { shortenNames } from './build/short-names/rewrite.ts';

const root = fileURLToPath(new URL('.', import.meta.url));

/** Suites that need more than `npm ci` gives. A file joins one by its name, as `pg.drivers.test.ts` does. */
const SEPARATE = ['drivers', 'browser', 'package', 'runtimes'];

const UNIT = { include: ['test/**/*.test.ts'], exclude: SEPARATE.map((name) => `**/*.${name}.test.ts`) };

/** These are about the source or its parts, and not about what an entry point does. */
const OF_THE_SOURCE = [
  'architecture.test.ts',
  '{types,values,paths,parser}/**',
  'engine/{generator,paged-list,plan-cache}.test.ts',
];

const REACHING_IN = /test\/(?:engines|spellings|.*\/differential\.fuzz\.test)\.ts$/;

/** Gives the tests the built package in place of the source, since the build rewrites it. */
const built: Plugin = {
  name: 'built',
  enforce: 'pre',
  resolveId(id) {
    const [isEntry, name = 'index'] = /(?:^|\/)src(?:\/([\w-]+))?(?:\/index\.ts)?$/.exec(id) ?? [];
    return isEntry && name in ENTRY_POINTS ? `${root}dist/${name}.js` : undefined;
  },
  // What a test takes from deep in the source must go by the built package's names.
  transform: (source, id) =>
    id.startsWith(`${root}src/`) || REACHING_IN.test(id) ? shortenNames(source, id) : undefined,
};

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^rulepipe$/, replacement: `${root}src/index.ts` },
      { find: /^rulepipe\/lang\/([\w-]+)$/, replacement: `${root}lang/$1.json` },
      { find: /^rulepipe\/([\w-]+)$/, replacement: `${root}src/$1/index.ts` },
    ],
  },
  test: {
    testTimeout: mode === 'fuzz' ? 0 : 120_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
    exclude: defaultExclude,
    setupFiles: ['test/setup.ts'],
    env: mode === 'fuzz' ? { FUZZ: 'long' } : {},
    coverage: { include: ['src/**'], reporter: ['text'], skipFull: true, thresholds: { branches: 95 } },
    projects: [
      { extends: true, test: { name: 'unit', ...UNIT } },
      {
        extends: true,
        plugins: [built],
        test: {
          name: 'built',
          env: { BUILT: 'true' },
          ...UNIT,
          exclude: [...UNIT.exclude, ...OF_THE_SOURCE.map((path) => `test/${path}`)],
        },
      },
      ...SEPARATE.map((name) => ({ extends: true, test: { name, include: [`test/**/*.${name}.test.ts`] } })),
    ],
  },
}));
