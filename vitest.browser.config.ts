import { defineConfig } from 'vitest/config';

const inBrowser = (name: string) => ({
  test: {
    name,
    env: { DAGP_BROWSER: name },
    include: ['test/browser/**/*.test.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});

export default defineConfig({ test: { fileParallelism: false, projects: ['chromium', 'firefox'].map(inBrowser) } });
