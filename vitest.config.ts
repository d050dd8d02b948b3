import { defineConfig } from 'vitest/config';
import { fullTier } from './scripts/lib/suites.ts';

const suitesOfFullTier = Object.keys(fullTier);
/** Ranks wait for each other, and so crawl while other tests have the cores. */
const onRanks = suitesOfFullTier.filter((suite) => suite.startsWith('test/mpi/'));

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
          name: 'quick',
          include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...suitesOfFullTier, 'test/long/**', '**/node_modules/**'],
          maxWorkers: '100%',
        },
      },
      {
        extends: true,
        test: { name: 'full', include: suitesOfFullTier, exclude: onRanks, maxWorkers: '100%' },
      },
      {
        extends: true,
        test: { name: 'ranks', include: onRanks, maxWorkers: 1, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
