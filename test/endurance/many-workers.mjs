import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { dgemm, matmulAsync } from '@aocl/blis';
import { settledMemory } from './memory.mjs';

const n = 300;
const [a, c] = [new Float64Array(n * n).fill(1), new Float64Array(n * n)];
const multiply = () => dgemm('C', 'T', 'T', n, n, n, 1, a, n, a, n, 0, c, n);
const threads = () => (process.platform === 'linux' ? readdirSync('/proc/self/task').length : 0);

if (isMainThread) {
  let terminated = 0;
  const startAndTerminate = async (kind) => {
    const worker = new Worker(new URL(import.meta.url), { workerData: kind, execArgv: [] });
    await once(worker, 'message');
    if ((await worker.terminate()) === 1) terminated++;
  };
  const runPairs = async (count) => {
    for (let i = 0; i < count; i++) await Promise.all(['now', 'later'].map(startAndTerminate));
    return [await settledMemory(), threads()];
  };
  multiply();
  const [before, after] = [await runPairs(100), await runPairs(400)];
  console.log(
    JSON.stringify({ terminated, growth: after[0] - before[0], moreThreads: after[1] - before[1] }),
  );
} else {
  const data = new Float64Array(new SharedArrayBuffer(8));
  const endless = (shape) => ({ data, shape, stride: [0, 0] });
  if (workerData === 'later') matmulAsync(endless([200, 2 ** 32]), endless([2 ** 32, 200]));
  multiply();
  parentPort.postMessage('busy');
  while (workerData === 'now') multiply();
}
