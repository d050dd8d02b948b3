/** Objects that hold native memory. FFT plans stand for them all. */
import { planDft } from '@aocl/fftw';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';
import { evaluate } from '../support/processes';

/** `body` makes a plan of about 1 MiB. Gives the growth in MiB over the second half of the loop, and then `last`. */
const growthInLoop = (body, last) =>
  evaluate(
    `import { planDft } from '@aocl/fftw';
    const x = new Float64Array(2 * 65536);
    const kept = [];
    const peakAfter = (turns) => {
      for (let i = 0; i < turns; i++) { ${body} }
      return process.resourceUsage().maxRSS / 1024;
    };
    const before = peakAfter(250);
    console.log(JSON.stringify([peakAfter(250) - before, ${last}]));`,
    { cwd: import.meta.dirname },
  );

test('a loop that never yields frees the plans that it drops, and no others', () => {
  const [growth, results] = growthInLoop(
    'planDft(65536).execute(x, x); kept.push(planDft(1));',
    '[...new Set(kept.map((plan) => plan.execute(Float64Array.of(7, 0))[0]))]',
  );
  expect(growth).toBeLessThan(80);
  expect(results).toEqual([7]);
});

test('dispose frees the memory of a plan that is still referred to', () => {
  const [growth, bytes] = growthInLoop(
    'kept.push(planDft(65536)); kept.at(-1).dispose();',
    'planDft(65536).bytes',
  );
  expect(bytes).toBeGreaterThan(2 ** 19);
  expect(growth).toBeLessThan(20);
});

test('calls that run or wait when their plan is disposed give their results', async () => {
  const n = 2 ** 16;
  const plan = planDft(n);
  const impulses = Array.from({ length: 12 }, (_, i) => new Float64Array(2 * n).fill(i + 1, 0, 1));
  const pending = impulses.map((x) => plan.executeAsync(x));
  plan[Symbol.dispose]();
  // This takes the memory, if it has been freed too early.
  planDft(n, { direction: 'backward' });
  const spectra = await Promise.all(pending);
  expect(spectra.map((y, i) => y.every((value, k) => value === (k % 2 === 0 ? i + 1 : 0)))).not.toContain(
    false,
  );
});

test('a disposed plan refuses calls, and can be disposed again', async () => {
  const plan = planDft(1);
  plan.dispose();
  plan.dispose();
  expect(() => plan.execute(new Float64Array(2))).toThrow(
    expect.objectContaining({ code: 'ERR_AOCL_DISPOSED', message: 'execute: the plan has been disposed' }),
  );
  await expect(plan.executeAsync(new Float64Array(2))).rejects.toMatchObject({ code: 'ERR_AOCL_DISPOSED' });
  expectError(() => plan.dispose.call({}), 'INVALID_TYPE', /^dispose: this must be/);
});

test('a worker can end with plans that are alive, disposed and in use', () => {
  const body = `
    const { planDft } = require('@aocl/fftw');
    globalThis.plans = Array.from({ length: 9 }, () => planDft(2 ** 16));
    for (const plan of plans.slice(0, 6)) plan.executeAsync(new Float64Array(2 ** 17));
    for (const plan of plans.slice(3, 8)) plan.dispose();
    process.exit(3);`;
  const source = `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    console.log(await once(new Worker(${JSON.stringify(body)}, { eval: true, execArgv: [] }), 'exit').then(JSON.stringify));`;
  expect(evaluate(source, { cwd: import.meta.dirname })).toEqual([3]);
});
