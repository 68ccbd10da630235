import { defineConfig } from 'vitest/config';

/** These take most of the time, so `npm run test:long` runs them, and `npm test` stays under two minutes. */
export const LONG = [
  'cli/formulas',
  'cli/reduction',
  'cli/usage',
  'formats/fuzz',
  'formula/generate',
  'formula/normalize',
  'pipeline/compile',
  'pipeline/selftest',
  'reduction/offices/crossover',
  'search/search',
  'suite/build',
  'suite/run/run',
].map((name) => `test/${name}.test.ts`);

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser', 'test/package', 'test/shared', 'test/tex', ...LONG],
    setupFiles: ['test/support/seed.ts'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
