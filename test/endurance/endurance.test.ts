/** Crowds, and a shortage of memory. */
import { expect, test } from 'vitest';
import { evaluate } from '../support/processes';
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

test.runIf(process.platform === 'linux')('under a cap on address space, 128 threads leave room', () => {
  const source = `
    import { execFileSync } from 'node:child_process';
    import { readFileSync } from 'node:fs';
    import { eye, matmul, matmulAsync } from 'aocl/blis';
    const status = (key) => Number(new RegExp(key + ':\\\\s*(\\\\d+)').exec(readFileSync('/proc/self/status', 'utf8'))[1]);
    const [threads, free] = [status('Threads'), 1200 * 2 ** 20];
    execFileSync('prlimit', ['--pid', String(process.pid), '--as=' + (1024 * status('VmSize') + free)]);
    const products = [matmul(eye(1000), eye(1000))];
    const helpers = status('Threads') - threads;
    products.push(await matmulAsync(eye(1000), eye(1000)));
    new Uint8Array(free / 4);
    console.log(JSON.stringify([helpers, products.map((each) => each.get(999, 999))]));`;
  const [helpers, corners] = evaluate(source, { env: { AOCL_NUM_THREADS: '128' } });
  expect(corners).toEqual([1, 1]);
  expect(helpers).toBeGreaterThan(0);
  expect(helpers * 64, 'MiB in the malloc arenas of helpers').toBeLessThan(1200 / 3);
});
