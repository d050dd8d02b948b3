import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { eye, matmulAsync, scale } from '@aocl/blis';
import { rfftAsync } from '@aocl/fftw';
import { solveAsync, svdvalsAsync } from '@aocl/flame';
import { log2Async } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';

const n = 300;
const filled = (value, length = 2 ** 18) => new Float64Array(length).fill(value);
const square = (value) => ({ data: filled(value, n * n), shape: [n, n], stride: [n, 1] });

/** Each gives an array in which every element must be k. */
const problems = [
  async (k, signal) => (await matmulAsync(square(k), square(1 / n), { signal })).data,
  async (k, signal) => (await solveAsync(scale(2, eye(n)), square(2 * k), { signal })).data,
  async (k, signal) => (await svdvalsAsync(scale(k, eye(n)), { signal })).data,
  async (k, signal) =>
    (await rfftAsync(filled(0).fill(k, 0, 1), { signal })).data.filter((_, i) => i % 2 === 0),
  (k, signal) => log2Async(filled(2 ** k), { signal }),
  (k, signal) => createGenerator({ seed: k }).integersAsync(2 ** 18, { low: k, high: k + 1, signal }),
];

function outcomeOf(i, signal) {
  const k = i + 1;
  return problems[i % problems.length](k, signal).then(
    (values) => (values.length > 0 && values.every((x) => Math.abs(x - k) < 1e-9) ? 'right' : 'wrong'),
    (error) => (error === signal?.reason ? 'aborted' : String(error)),
  );
}

if (isMainThread) {
  const workers = Array.from({ length: 8 }, (_, i) =>
    once(new Worker(new URL(import.meta.url), { workerData: 100 + 12 * i, execArgv: [] }), 'message'),
  );
  const calls = Array.from({ length: 100 }, (_, i) => {
    const controller = new AbortController();
    const outcome = outcomeOf(i, controller.signal);
    if (i % 7 === 0) controller.abort();
    if (i % 7 === 1) setTimeout(() => controller.abort(), i);
    return outcome;
  });
  const times = [performance.now()];
  const timer = setInterval(() => times.push(performance.now()), 1);
  const outcomes = await Promise.all(calls);
  clearInterval(timer);
  times.push(performance.now());
  const stall = Math.max(...times.slice(1).map((time, i) => time - times[i])) / (times.at(-1) - times[0]);
  const turns = times.length;
  console.log(JSON.stringify({ workers: (await Promise.all(workers)).flat(), outcomes, turns, stall }));
} else {
  const outcomes = await Promise.all(Array.from({ length: 12 }, (_, i) => outcomeOf(workerData + i)));
  parentPort.postMessage([...new Set(outcomes)].join());
}
