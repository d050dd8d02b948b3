import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Settings belong to the process, so each file needs one of its own.
    pool: 'forks',
    maxWorkers: '100%',
    // Test the built packages as Node loads them.
    server: { deps: { external: [/\/dist\//] } },
  },
});
