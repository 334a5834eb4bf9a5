import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

/** Suites that need more than `npm ci` gives. A file joins one by its name, as `presence.mariadb.test.ts` does. */
const SEPARATE = ['mariadb', 'drivers', 'browser', 'package', 'runtimes'];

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
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: SEPARATE.map((name) => `**/*.${name}.test.ts`) },
      },
      ...SEPARATE.map((name) => ({ extends: true, test: { name, include: [`test/**/*.${name}.test.ts`] } })),
    ],
  },
}));
