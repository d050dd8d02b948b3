import { defineConfig } from 'vitest/config';

const minutes = 60_000;

export default defineConfig({
  test: {
    include: ['test/long/*.test.ts'],
    testTimeout: 30 * minutes,
    hookTimeout: 30 * minutes,
    fileParallelism: false,
  },
});
