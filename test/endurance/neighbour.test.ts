/** The library inside a larger program: workers, exit, and a shortage of memory. */
import { expect, test } from 'vitest';
import { evaluate } from '../support/processes';

const prelude = `
  import { once } from 'node:events';
  import { Worker } from 'node:worker_threads';
  const start = (body, workerData) => new Worker(
    "const blis = require('aocl/blis'); const { parentPort, workerData } = require('node:worker_threads');" + body,
    { eval: true, execArgv: [], workerData });`;

const endlessProduct = `
  const data = new Float64Array(new SharedArrayBuffer(8));
  const view = (shape) => ({ data, shape, stride: [0, 0] });
  blis.matmulAsync(view([200, 2 ** 32]), view([2 ** 32, 200]));`;

test('workers that alone load the addon each get their own results, again after all have gone', () => {
  const body = `
    const a = new Float64Array(300000).fill(workerData);
    const results = new Set();
    for (let call = 0; call < 20; call++) {
      for (const value of blis.dgemm('R', 'T', 'N', 3, 3, 100000, 1, a, 3, a, 3, 0, new Float64Array(9), 3)) results.add(value);
      for (const value of blis.dgemm('R', 'T', 'T', 200, 200, 200, 500, a, 200, a, 200, 0, new Float64Array(40000), 200)) results.add(value);
    }
    parentPort.postMessage([...results]);`;
  const results = evaluate(
    `${prelude}
    const round = (values) => Promise.all(values.map(async (value) => {
      const worker = start(${JSON.stringify(body)}, value);
      const [[result]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
      return result;
    }));
    console.log(JSON.stringify([...await round([1, 2, 3, 4, 5, 6]), ...await round([7, 8])]));`,
    { env: { AOCL_NUM_THREADS: '4' } },
  );
  expect(results).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((value) => [value * value * 100_000]));
});

test.each([
  ['an async call', endlessProduct],
  ['a run of short async calls', '(async () => { for (;;) await blis.matmulAsync([1], [1]); })();'],
  [
    'a run of wrong calls',
    'const x = new Float64Array(1); setImmediate(() => { for (;;) try { blis.dgemm(101, 111, 111, -1, 1, 1, 1, x, 1, x, 1, 0, x, 1); } catch {} });',
  ],
])('a worker can be terminated during %s', (_, work) => {
  const codes = evaluate(`${prelude}
    const codes = [];
    for (let i = 0; i < 10; i++) {
      const worker = start(${JSON.stringify(`${work} parentPort.postMessage(0);`)});
      await once(worker, 'message');
      await new Promise((resolve) => setTimeout(resolve, i));
      codes.push(await worker.terminate());
    }
    console.log(JSON.stringify(codes));`);
  expect(codes).toEqual(Array(10).fill(1));
});

test('process.exit does not wait for an async call', () => {
  const source = `import * as blis from 'aocl/blis'; ${endlessProduct}
    setTimeout(() => { console.log(true); process.exit(0); }, 50);`;
  expect(evaluate(source, { timeout: 20_000 })).toBe(true);
});

test('the process stays for a pending call, and then ends by itself', () => {
  const source = `import { eye, matmulAsync } from 'aocl/blis';
    matmulAsync(eye(500), eye(500)).then((product) => console.log(product.get(499, 499)));`;
  expect(evaluate(source, { timeout: 20_000, env: { AOCL_NUM_THREADS: '4' } })).toBe(1);
});

test.runIf(process.platform === 'linux')(
  'a failed allocation throws, leaves c untouched, and the next call works',
  () => {
    const outcome = evaluate(`
    import { execFileSync } from 'node:child_process';
    import { readFileSync } from 'node:fs';
    import { dgemm } from 'aocl/blis';
    import { configure } from 'aocl/core';
    // A narrower product would need no memory.
    const [m, n, k] = [4000, 128, 6000];
    const [a, b, c] = [m * k, k * n, m * n].map((length) => new Float64Array(length).fill(1));
    const multiply = () => dgemm('C', 'N', 'N', m, n, k, 1, a, m, b, k, 0, c, m);
    configure({ threads: 1, blockSizes: { float64: { mc: m, kc: k } } });
    const used = 1024 * /VmSize:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
    execFileSync('prlimit', ['--pid', String(process.pid), '--as=' + (used + 64 * 2 ** 20)]);
    let code;
    try { multiply(); } catch (error) { code = error.name + ' ' + error.code; }
    const afterFailure = [...new Set(c)];
    configure({ blockSizes: null });
    console.log(JSON.stringify([code, afterFailure, [...new Set(multiply())]]));`);
    expect(outcome).toEqual(['RangeError ERR_AOCL_OUT_OF_MEMORY', [1], [6000]]);
  },
);
