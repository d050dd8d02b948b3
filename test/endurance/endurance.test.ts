/** Crowds, and a shortage of memory. */
import { expect, test } from 'vitest';
import { run } from './run';

test('eight workers and a hundred async calls get their own answers, while the event loop turns', () => {
  const { workers, outcomes, turns, stall } = run('crowd', { AOCL_NUM_THREADS: '4' });
  expect(workers).toEqual(Array(8).fill('right'));
  const allowed = (i) => ({ 0: /^aborted$/, 1: /^(aborted|right)$/ })[i % 7] ?? /^right$/;
  expect(outcomes).toEqual(Array.from({ length: 100 }, (_, i) => expect.stringMatching(allowed(i))));
  expect(turns).toBeGreaterThan(20);
  expect(stall, 'the longest wait for a turn, as a share of the whole').toBeLessThan(0.75);
});

test.runIf(process.platform === 'linux')(
  'under a cap on memory, an oversized call throws and the next works',
  () => {
    const outcomes = Object.entries(run('memory-cap'));
    expect(outcomes.length).toBeGreaterThan(10);
    expect(outcomes).toEqual(outcomes.map(([name]) => [name, ['ERR_AOCL_OUT_OF_MEMORY', 'works']]));
  },
);
