import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { array, dotAsync, gramAsync, matmulAsync, matvecAsync, normAsync, zeros } from '@aocl/blis';
import { expect, test } from 'vitest';

/** A product that would take hours, from shared memory that repeats one element. */
function endless() {
  const data = new Float64Array(new SharedArrayBuffer(8));
  return [
    { data, shape: [200, 2 ** 32], stride: [0, 0] },
    { data, shape: [2 ** 32, 200], stride: [0, 0] },
  ];
}

const ones = (n) => array(new Float64Array(n * n).fill(1), { shape: [n, n] });

test('the inputs may be changed or detached as soon as the call returns', async () => {
  const [a, b] = [ones(300), ones(300)];
  const product = matmulAsync(a, b);
  a.data.fill(Number.NaN);
  structuredClone(b.data.buffer, { transfer: [b.data.buffer] });
  expect((await product).data.every((value) => value === 300)).toBe(true);
});

test('timers run during a call, and an abort stops the work and leaves out untouched', async () => {
  const controller = new AbortController();
  const out = zeros([200, 200]).set(0, 0, 7);
  const product = matmulAsync(...endless(), { out, signal: controller.signal });
  await sleep(50);
  controller.abort(new Error('enough'));
  await expect(product).rejects.toThrow('enough');
  await sleep(300);
  const before = process.cpuUsage();
  await sleep(300);
  expect(process.cpuUsage(before).user).toBeLessThan(50_000);
  expect(out.get(0, 0)).toBe(7);
});

test('calls that wait their turn can be aborted, and those behind them still run', async () => {
  const controller = new AbortController();
  const blocking = Array.from({ length: 8 }, () => matmulAsync(...endless(), { signal: controller.signal }));
  const behind = matmulAsync([2], [3]);
  controller.abort();
  const outcomes = await Promise.allSettled(blocking);
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(Array(8).fill('AbortError'));
  expect((await behind).get()).toBe(6);
});

const shared = new Float64Array(new SharedArrayBuffer(8 * 4e6));
const view = (shape, stride) => ({ data: shared, shape, stride });
test.each([
  ['dot', (options) => dotAsync(view([2 ** 50], [0]), view([2 ** 50], [0]), options)],
  ['norm', (options) => normAsync(view([2 ** 50], [0]), options)],
  ['norm of infinite order', (options) => normAsync(view([2 ** 50], [0]), { ...options, ord: Infinity })],
  ['matvec by columns', (options) => matvecAsync(view([2e6, 2e6], [1, 1]), view([2e6], [1]), options)],
  ['matvec by rows', (options) => matvecAsync(view([2e6, 2e6], [0, 1]), view([2e6], [1]), options)],
  ['gram', (options) => gramAsync(view([2 ** 40, 100], [0, 1]), options)],
])('an abort frees the place of %s in the queue', async (_, start) => {
  const signal = AbortSignal.timeout(30);
  // Not even a listener that stops the event may keep it from us.
  signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const outcomes = await Promise.allSettled(Array.from({ length: 4 }, () => start({ signal })));
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(Array(4).fill('TimeoutError'));
  expect(await dotAsync([2], [3])).toBe(6);
});

test('a hundred calls at once each get their own result, and leave no listener behind', async () => {
  const { signal } = new AbortController();
  const sizes = Array.from({ length: 100 }, (_, i) => 60 + i);
  const products = await Promise.all(sizes.map((n) => matmulAsync(ones(n), ones(n), { signal })));
  expect(products.map(({ data }) => [...new Set(data)])).toEqual(sizes.map((n) => [n]));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('errors come as rejections', async () => {
  await expect(matmulAsync([1], [1, 2])).rejects.toMatchObject({ code: 'ERR_AOCL_SHAPE_MISMATCH' });
  await expect(matmulAsync([1], [1], { signal: {} })).rejects.toMatchObject({
    code: 'ERR_AOCL_INVALID_TYPE',
  });
  await expect(matmulAsync([1], [1], { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });

  const out = zeros([2, 2]);
  const product = matmulAsync(ones(2), ones(2), { out });
  structuredClone(out.data.buffer, { transfer: [out.data.buffer] });
  await expect(product).rejects.toMatchObject({ code: 'ERR_AOCL_ARRAY_TOO_SHORT' });
});
