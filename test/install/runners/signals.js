// A user's tests, which test-runners.test.ts gives `load` and runs under each runner.

const calls = {
  matmul: async (options) => (await load('@aocl/blis')).matmulAsync([[2]], [[3]], options),
  solve: async (options) => (await load('@aocl/flame')).solveAsync([[2]], [[12]], options),
  fft: async (options) => (await load('@aocl/fftw')).fftAsync([6], options),
  libm: async (options) => (await load('@aocl/libm')).sqrtAsync(Float64Array.of(36), options),
  rng: async (options) =>
    (await load('@aocl/rng')).createGenerator({ seed: 1 }).integersAsync(1, { low: 6, high: 7, ...options }),
};

test('calls with a signal settle', async () => {
  const { signal } = new AbortController();
  for (const call of Object.values(calls)) {
    const result = await call({ signal });
    expect((result.data ?? result)[0]).toBe(6);
  }
});

test('calls with an aborted signal reject with its reason', async () => {
  const controller = new AbortController();
  controller.abort('enough');
  for (const call of Object.values(calls))
    await expect(call({ signal: controller.signal })).rejects.toBe('enough');
});

test('running and waiting calls stop at an abort, and the next ones work', async () => {
  const { matmulAsync } = await load('@aocl/blis');
  const generator = (await load('@aocl/rng')).createGenerator({ seed: 1 });
  const controller = new AbortController();
  const { signal } = controller;
  const data = new Float64Array(new SharedArrayBuffer(8));
  const view = (...shape) => ({ data, shape, stride: [0, 0] });
  const endless = () => matmulAsync(view(200, 2 ** 32), view(2 ** 32, 200), { signal });
  const draw = () => generator.gammaAsync(2 ** 27, { shape: 0.5, signal });
  const outcomes = Promise.allSettled([...Array.from({ length: 5 }, endless), draw(), draw()]);
  setTimeout(() => controller.abort('enough'), 20);
  expect((await outcomes).map(({ reason }) => reason)).toEqual(Array(7).fill('enough'));
  expect((await calls.matmul()).toArray()).toEqual([[6]]);
  expect(await generator.normalAsync(10)).toHaveLength(10);
});

test("errors are of this realm's classes, from native code too", async () => {
  const { dgemm } = await load('@aocl/blis');
  const { SingularMatrixError } = await load('@aocl/core');
  const { solveAsync } = await load('@aocl/flame');
  const x = new Float64Array(1);
  expect(() => dgemm('R', 'N', 'N', 2, 2, 2, 1, x, 2, x, 2, 0, x, 2)).toThrow(RangeError);
  await expect(solveAsync([[0]], [1])).rejects.toBeInstanceOf(SingularMatrixError);
});

test('a plan can be disposed, also in a realm without Symbol.dispose', async () => {
  const plan = (await load('@aocl/fftw')).planDft(1);
  expect(Symbol.dispose === undefined || plan[Symbol.dispose] === plan.dispose).toBe(true);
  plan.dispose();
  expect(() => plan.execute(new Float64Array(2))).toThrow('disposed');
});
