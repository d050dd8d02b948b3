/** Long runs and long arrays. */
import { freemem } from 'node:os';
import { expect, test } from 'vitest';
import { run } from '../endurance/run';

const mebibyte = 2 ** 20;

// The least that malloc can leak is 32 bytes at a time.
test('a million mixed calls leave memory flat', () => {
  const { calls, growth } = run('many-calls');
  expect(calls).toBeGreaterThanOrEqual(1e6);
  expect(growth).toBeLessThan(12 * mebibyte);
});

// Each worker has over 1 MiB of scratch memory.
test('a thousand workers that are terminated in a call leave memory flat', () => {
  const { terminated, growth, moreThreads } = run('many-workers', { AOCL_NUM_THREADS: '2' });
  expect({ terminated, moreThreads }).toEqual({ terminated: 1000, moreThreads: 0 });
  expect(growth).toBeLessThan(64 * mebibyte);
});

test.runIf(freemem() > 12 * 2 ** 30)('arrays past 2^31 elements work', () => {
  const last = 2 ** 31 + 6;
  expect(run('long-arrays')).toEqual({
    isamax: last,
    sdot: 25,
    norm: 5,
    sgemv: [3, 4],
    sgetrf: [4, 0.75],
    rfft: [7, 0, -1, 0],
    plan: [7, 0, -1, 0],
    sscal: 8,
    fabs: 8,
    random: true,
  });
});
