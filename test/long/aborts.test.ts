/** An abort ends the native work of every family of async calls, and does not only reject the promise. */
import { expect, test } from 'vitest';
import { run } from '../endurance/run';

test('long calls use next to no CPU time after an abort, early or late', { timeout: 900_000 }, () => {
  const seconds = Object.entries(run('aborts', { AOCL_NUM_THREADS: '1' }, ['', '0.02', '0.3']));
  expect(seconds.length).toBeGreaterThan(50);
  // A call that ended before its abort, or failed, has a message in place of a number.
  expect(seconds.filter(([, each]) => !each.every((after) => after < 0.25))).toEqual([]);
});
