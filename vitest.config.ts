import { defineConfig } from 'vitest/config';

/** Ranks wait for each other, and so crawl while other tests have the cores. */
const onRanks = 'test/mpi*.test.ts';

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Settings belong to the process, so each file needs one of its own.
    pool: 'forks',
    // Test the built packages as Node loads them.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'together',
          include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts', `!${onRanks}`, '!test/long/**'],
          maxWorkers: '100%',
        },
      },
      {
        extends: true,
        test: { name: 'alone', include: [onRanks], maxWorkers: 1, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
