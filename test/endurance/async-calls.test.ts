/** The queue of async calls: who waits for whom, what may wait, and the threads that do the work. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { dotAsync, matmulAsync } from '@aocl/blis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { evaluate } from '../support/processes';

const one = new Float64Array(new SharedArrayBuffer(8)).fill(1);
const ones = (...shape) => ({ data: one, shape, stride: shape.map(() => 0) });

/** A signal that is aborted when the test ends, if not before. */
function controllerForTest() {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  return controller;
}

/** It takes hours. Its outcome is the reason or the code of what it rejects with. */
const endlessProduct = (signal, a = ones(64, 2 ** 36)) =>
  matmulAsync(a, ones(2 ** 36, 64), { signal }).catch((error) => error.code ?? error);

test('a short call passes any number of long ones, also of the same function', async () => {
  const controller = controllerForTest();
  const long = Array.from({ length: 100 }, () => endlessProduct(controller.signal));
  const [product, sum] = await Promise.all([
    matmulAsync(ones(64, 64), ones(64, 64)),
    dotAsync([1, 2], [3, 4]),
  ]);
  expect([product.get(63, 63), sum]).toEqual([64, 11]);
  controller.abort('enough');
  expect(await Promise.all(long)).toEqual(Array(100).fill('enough'));
});

test('calls that end together each get their own result', async () => {
  const numbers = Array.from({ length: 2000 }, (_, i) => i);
  expect(await Promise.all(numbers.map((i) => dotAsync([i], [2])))).toEqual(numbers.map((i) => 2 * i));
});

test('what an axis of stride 0 repeats is copied once', async () => {
  const rows = { data: Float64Array.of(9, 1, 9, 2), shape: [3, 2], stride: [0, 2], offset: 1 };
  expect((await matmulAsync(rows, [10, 100])).toArray()).toEqual([210, 210, 210]);
  const controller = controllerForTest();
  const huge = endlessProduct(controller.signal, { ...ones(64, 2 ** 36), data: Float64Array.of(1) });
  controller.abort('enough');
  expect(await huge).toBe('enough');
});

test('past the limit on copies that wait, a call is refused before it copies, but not one that borrows', async () => {
  const [controller, other] = [controllerForTest(), controllerForTest()];
  const depth = 2 ** 20;
  // A row takes 8 MiB once it is copied. All these products are of about one size, and take many seconds.
  const rows = (count, Class) => ({
    data: new Float64Array(new Class(8 * depth * count)),
    shape: [count, depth],
    stride: [depth, 1],
  });
  const multiply = (a, { signal } = controller) =>
    matmulAsync(a, ones(depth, 2 ** 16), { signal }).catch((error) => error);
  const accepted = Array.from({ length: 4 }, () => multiply(ones(64, depth)));
  const withCopy = multiply(rows(2, ArrayBuffer), other);

  const large = rows(127, ArrayBuffer);
  const before = process.memoryUsage.rss();
  expect(await multiply(large)).toMatchObject({
    code: 'ERR_AOCL_BUSY',
    message: expect.stringMatching(
      /^matmulAsync: .* 1024 MiB .* hold 16 MiB, .* needs 1016\. Call share\(\)/,
    ),
  });
  expect(process.memoryUsage.rss() - before).toBeLessThan(2 ** 29);
  accepted.push(multiply(rows(200, SharedArrayBuffer)));

  other.abort('no longer');
  expect(await withCopy).toBe('no longer');
  expect((await multiply(rows(129, ArrayBuffer))).message).toContain('hold 0 MiB');
  controller.abort('enough');
  expect(await Promise.all(accepted)).toEqual(Array(5).fill('enough'));
});

describe('one signal', () => {
  test('has one listener for any number of calls, and none after them', async () => {
    const { signal } = controllerForTest();
    for (let round = 0; round < 2; round++) {
      const calls = Array.from({ length: 50 }, () => dotAsync([2], [3], { signal }));
      expect(getEventListeners(signal, 'abort')).toHaveLength(1);
      expect(new Set(await Promise.all(calls))).toEqual(new Set([6]));
      expect(getEventListeners(signal, 'abort')).toHaveLength(0);
    }
  });

  test('still stops a call after others of it have ended', async () => {
    const controller = controllerForTest();
    const long = endlessProduct(controller.signal);
    await dotAsync([1], [1], { signal: controller.signal });
    controller.abort('enough');
    expect(await long).toBe('enough');
  });

  test('that a getter of an argument aborts stops the call', async () => {
    const controller = new AbortController();
    const x = {
      data: one,
      stride: [1],
      get shape() {
        controller.abort('enough');
        return [1];
      },
    };
    await expect(dotAsync(x, [1], { signal: controller.signal })).rejects.toBe('enough');
  });
});

test('the event loop turns between short calls in a row', async () => {
  let [run, longestRun] = [0, 0];
  const turn = () => {
    run = 0;
    timer = setImmediate(turn);
  };
  let timer = setImmediate(turn);
  for (let i = 0; i < 50; i++) {
    const pending = dotAsync([1], [1]);
    // Long enough for the call to end before the event loop is back in control.
    Atomics.wait(new Int32Array(one.buffer), 0, 0, 1);
    await pending;
    longestRun = Math.max(longestRun, ++run);
  }
  clearImmediate(timer);
  expect(longestRun).toBeLessThanOrEqual(2);
});

test("a call's continuation keeps its async context", async () => {
  const storage = new AsyncLocalStorage();
  const seen = (id) => storage.run(id, () => dotAsync([1], [1]).then(() => storage.getStore()));
  expect(await Promise.all([1, 2, 3].map(seen))).toEqual([1, 2, 3]);
});

test.runIf(process.platform === 'linux')(
  'threads persist, sleep when idle, and end with their worker',
  () => {
    const source = `
    import { once } from 'node:events';
    import { readdirSync, readFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { Worker } from 'node:worker_threads';
    import { dotAsync } from '@aocl/blis';
    const read = (id, file) => { try { return readFileSync('/proc/self/task/' + id + '/' + file, 'utf8'); } catch { return ''; } };
    const threads = () => readdirSync('/proc/self/task').filter((id) => read(id, 'comm') === 'aocl async\\n');
    const seen = new Set();
    for (let i = 0; i < 50; i++) {
      await dotAsync([1], [1]);
      for (const id of threads()) seen.add(id);
    }
    const [thread] = seen;
    while (!/State:\\s*S/.test(read(thread, 'status'))) await setTimeout(10);
    const before = read(thread, 'schedstat');
    const worker = new Worker(
      "require('@aocl/blis').dotAsync([1], [1]).then(() => require('node:worker_threads').parentPort.on('message', () => {}).postMessage(0))",
      { eval: true, execArgv: [] });
    await once(worker, 'message');
    const withWorker = threads().length;
    await worker.terminate();
    while (threads().length > 1) await setTimeout(10);
    console.log(JSON.stringify({ seen: seen.size, withWorker, slept: read(thread, 'schedstat') === before }));`;
    expect(evaluate(source, { cwd: import.meta.dirname })).toEqual({ seen: 1, withWorker: 2, slept: true });
  },
);
