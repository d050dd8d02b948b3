// Aborts long async calls, and prints how many seconds of CPU time each took after its abort.
// Arguments: a pattern for the names of the calls, and after how many seconds of work to abort.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import * as blis from '@aocl/blis';
import * as core from '@aocl/core';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import * as libm from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import * as secrng from '@aocl/secrng';

const [pattern = '', ...delays] = process.argv.slice(2);

const random = createGenerator({ seed: 1 });
const shared = (length, Type = Float64Array) =>
  new Type(new SharedArrayBuffer(Type.BYTES_PER_ELEMENT * length));
const view = (data, shape, stride) => ({ data, shape, stride, offset: 0 });
const repeated = (value, ...shape) =>
  view(
    shared(1).fill(value),
    shape,
    shape.map(() => 0),
  );

const order = 4000;
const noise = random.uniform(shared(order * order), { low: -1, high: 1 });
const general = (rows = order, columns = rows) => view(noise, [rows, columns], [columns, 1]);
const stack = (count, n) => view(noise, [count, n, n], [count * n * n > noise.length ? 0 : n * n, n, 1]);
/** A symmetric Toeplitz matrix with a heavy diagonal, which takes the memory of two rows. */
function definite(n) {
  const data = shared(2 * n - 1);
  for (let i = 0; i < data.length; i++) data[i] = i === n - 1 ? 4 : 1 / (1 + (i - n + 1) ** 2);
  return { data, shape: [n, n], stride: [-1, 1], offset: n - 1 };
}
const repeating = (rows, columns) => core.asArray(view(noise, [rows, columns], [3, 7]));
const scattered = () => core.asArray(random.uniform(shared(2 ** 27)));
const prime = 9_999_991;

/** Each needs seconds. */
const calls = {
  add: (o) => core.addAsync(view(noise, [20_000, 20_000], [1, 7]), 1, o),
  'where with a mask of numbers': (o) =>
    core.whereAsync(view(noise, [20_000, 20_000], [1, 7]), true, false, o),
  allclose: (o) => core.allcloseAsync(view(noise, [2 ** 20, 2 ** 20], [1, 1]), 0, { atol: 2, ...o }),
  std: (o) => repeating(2 ** 20, 2 ** 20).stdAsync(o),
  'argmax along an axis': (o) => repeating(2 ** 20, 2 ** 20).argmaxAsync({ axis: 0, ...o }),
  cumsum: (o) => repeating(2 ** 14, 2 ** 14).cumsumAsync({ axis: 0, ...o }),
  take: (o) => repeating(2 ** 14, 2 ** 14).takeAsync(repeated(1, 2 ** 14, 2 ** 13), o),
  'sort of a vector': (o) => scattered().sortAsync(o),
  'argsort of a vector': (o) => scattered().argsortAsync(o),
  topk: (o) => repeating(2 ** 18, 2 ** 20).topkAsync(10, o),
  quantile: (o) => repeating(2 ** 14, 2 ** 14).quantileAsync([0.1, 0.5], o),
  angle: (o) => core.asArray(view(noise, [2 ** 14, 2 ** 14], [3, 7])).angleAsync(o),

  matmul: (o) => blis.matmulAsync(repeated(1, 500, 2 ** 30), repeated(1, 2 ** 30, 500), o),
  'matmul of a stack': (o) => blis.matmulAsync(stack(20_000, 100), general(100), o),
  'matmul of two dtypes': (o) =>
    blis.matmulAsync(view(shared(1, Float32Array), [500, 2 ** 30], [0, 0]), repeated(1, 2 ** 30, 500), o),
  matvec: (o) => blis.matvecAsync(view(noise, [2 ** 20, 2 ** 20], [1, 1]), noise.subarray(0, 2 ** 20), o),
  'matvec of a store': (o) =>
    blis.matvecAsync(view(shared(2 ** 21, Int8Array), [2 ** 20, 2 ** 20], [1, 1]), repeated(1, 2 ** 20), o),
  'matmul of a store': (o) =>
    blis.matmulAsync(
      view(shared(2 ** 21, Int8Array), [2 ** 20, 2 ** 20], [1, 1]),
      repeated(1, 2 ** 20, 64),
      o,
    ),
  gram: (o) => blis.gramAsync(view(noise, [2 ** 23, 1000], [1, 1]), o),
  outer: (o) => blis.outerAsync(repeated(1, 20_000), repeated(1, 20_000), o),
  dot: (o) => blis.dotAsync(repeated(1, 2 ** 40), repeated(1, 2 ** 40), o),
  axpy: (o) => blis.axpyAsync(2, repeated(1, 2 ** 29), repeated(1, 2 ** 29), o),
  transpose: (o) => blis.transposeAsync(view(noise, [20_000, 20_000], [1, 7]), o),
  'norm of a vector': (o) => blis.normAsync(repeated(1, 2 ** 40), { ord: 1, ...o }),
  solveTriangular: (o) => blis.solveTriangularAsync(definite(order), general(), { lower: true, ...o }),

  solve: (o) => flame.solveAsync(general(), general(), o),
  'solve of a stack': (o) => flame.solveAsync(stack(100_000, 100), noise.subarray(0, 100), o),
  solveBanded: (o) => flame.solveBandedAsync([1000, 1000], general(2001, 7900), noise.subarray(0, 7900), o),
  'solve with factors': (o) => flame.lu(general(1000)).solveAsync(view(noise, [1000, 50_000], [1, 7]), o),
  inv: (o) => flame.invAsync(general(), o),
  det: (o) => flame.slogdetAsync(definite(6000), o),
  lu: (o) => flame.luAsync(definite(6000), o),
  cholesky: (o) => flame.choleskyAsync(definite(7000), o),
  ldl: (o) => flame.ldlAsync(definite(7000), o),
  qr: (o) => flame.qrAsync(general(), o),
  'qr with pivoting': (o) => flame.qrAsync(general(), { pivoting: true, ...o }),
  lstsq: (o) => flame.lstsqAsync(general(4500, 3500), noise.subarray(0, 4500), o),
  'tall lstsq': (o) => flame.lstsqAsync(view(noise, [150_000, 500], [101, 1]), noise.subarray(0, 150_000), o),
  pinv: (o) => flame.pinvAsync(general(3000), o),
  nullSpace: (o) => flame.nullSpaceAsync(general(2900, 3000), o),
  cond: (o) => flame.condAsync(general(3000), o),

  eigh: (o) => flame.eighAsync(definite(3000), o),
  'eigh of a pencil': (o) => flame.eighAsync(definite(3000), definite(3000), o),
  eig: (o) => flame.eigAsync(general(2000), o),
  'eig of a pencil': (o) => flame.eigAsync(general(1500), definite(1500), o),
  svd: (o) => flame.svdAsync(general(3000), o),
  schur: (o) => flame.schurAsync(general(2000), { sort: 'lhp', ...o }),
  qz: (o) => flame.qzAsync(general(1500), definite(1500), o),
  hessenberg: (o) => flame.hessenbergAsync(general(3000), o),
  expm: (o) => flame.expmAsync(general(3000), o),
  sqrtm: (o) => flame.sqrtmAsync(general(2000), o),
  solveSylvester: (o) => flame.solveSylvesterAsync(general(2000), definite(2000), general(2000), o),
  solveLyapunov: (o) => flame.solveLyapunovAsync(general(2000), definite(2000), o),
  logm: (o) => flame.logmAsync(general(2000), o),
  matrixPower: (o) => flame.matrixPowerAsync(general(3000), -7, o),
  polar: (o) => flame.polarAsync(general(3000), o),
  solveToeplitz: (o) =>
    flame.solveToeplitzAsync(definite(2 ** 18).data.subarray(2 ** 18 - 1), repeated(1, 2 ** 18), o),
  kron: (o) => flame.kronAsync(general(10_000, 1000), general(10, 3), o),
  cov: (o) => flame.covAsync(view(noise, [2 ** 23, 1000], [1, 1]), { rowvar: false, ...o }),
  'norm of rows': (o) => flame.normAsync(view(noise, [2 ** 20, 2 ** 20], [1, 1]), { axis: 1, ...o }),
  'eig of a stack': (o) => flame.eigvalsAsync(stack(100_000, 12), o),

  'fft of a power of two': (o) => fftw.fftAsync([1], { n: 2 ** 26, ...o }),
  'fft of a prime length': (o) => fftw.fftAsync([1], { n: prime, ...o }),
  'rfft of many rows': (o) => fftw.rfftAsync(view(noise, [200_000, 1009], [1, 1]), o),
  fft2: (o) => fftw.fft2Async(general(), { s: [6007, 6007], ...o }),
  dct: (o) => fftw.dctAsync([1], { n: prime, ...o }),
  dst: (o) => fftw.dstAsync([1], { n: prime - 1, type: 1, ...o }),
  'convolve of long signals': (o) => fftw.convolveAsync(noise, noise, o),
  'convolve along an axis': (o) =>
    fftw.convolveAsync(...Array(2).fill(view(noise, [200_000, 200], [7, 1])), { ...o, axes: 1 }),
  'convolve of an image': (o) => fftw.convolveAsync(view(noise, [12_000, 12_000], [1009, 1]), general(9), o),
  planDft: (o) => fftw.planDftAsync(4 * prime + 19, o),
  'planDft with timing': (o) => fftw.planDftAsync(2 ** 22 * 3, { rigor: 'exhaustive', ...o }),
  planDftR2c: (o) => fftw.planDftR2cAsync(4 * prime + 19, o),
  planR2r: (o) => fftw.planR2rAsync(4 * prime + 19, 'redft11', o),
  'planDft in long double': (o) =>
    fftw.planDftAsync(1_000_003, { precision: 'long-double', rigor: 'patient', ...o }),
  execute: (o) =>
    fftw.planDft(1009, { howMany: 100_000 }).executeAsync(shared(2 * 1009 * 100_000), undefined, o),

  sin: (o) => libm.sinAsync(repeated(1e300, 2 ** 28), o),
  'complex pow': (o) => libm.powAsync(repeated(1e300, 2 ** 26), { re: 0.5, im: 3 }, o),
  llrint: (o) => libm.llrintAsync(view(noise, [2 ** 14, 2 ** 14], [3, 7]), o),

  gamma: (o) => random.gammaAsync(2 ** 28, { shape: 0.5, ...o }),
  'a sequential generator': (o) =>
    createGenerator({ algorithm: 'mrg32k3a', seed: 1 }).normalAsync(2 ** 28, o),
  multivariateNormal: (o) =>
    random.multivariateNormalAsync(10_000, { mean: shared(3000), cov: definite(3000), ...o }),
  multinomial: (o) => random.multinomialAsync(2 ** 22, { n: 1e6, pvals: Array(64).fill(1 / 64), ...o }),
  zipf: (o) => random.zipfAsync(2 ** 27, { a: 1.1, ...o }),
  dirichlet: (o) => random.dirichletAsync(100, { alpha: shared(2 ** 20).fill(0.5), ...o }),
  'draws into a transposed array': (o) =>
    random.gammaAsync(view(shared(2 ** 27), [2 ** 13, 2 ** 14], [1, 2 ** 13]), { shape: 0.5, ...o }),
  'choice of rows': (o) => random.choiceAsync(general(), 100_000, o),
  'choice without replacement': (o) => random.choiceAsync(1e12, 5e7, { replace: false, ...o }),
  'choice with weights': (o) =>
    random.choiceAsync(2 ** 23, 2 ** 23, { replace: false, p: shared(2 ** 23).fill(2 ** -23), ...o }),
  permutation: (o) => random.permutationAsync(2 ** 27, o),
  ...(secrng.is_RDRAND_supported() && { randomBytes: (o) => secrng.randomBytesAsync(2 ** 30, o) }),
};

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function secondsAfterAbort(call, delay) {
  const controller = new AbortController();
  let outcome;
  call({ signal: controller.signal }).then(
    () => (outcome = 'it ended before its abort'),
    (error) => (outcome = error === controller.signal.reason ? 'aborted' : String(error)),
  );
  const due = cpuSeconds() + delay;
  while (outcome === undefined && cpuSeconds() < due) await setTimeout(10);
  const start = cpuSeconds();
  controller.abort();
  // The process has something to wait for until the native work has ended.
  await once(process, 'beforeExit');
  return outcome === 'aborted' ? cpuSeconds() - start : outcome;
}

const seconds = {};
for (const [name, call] of Object.entries(calls).filter(([name]) => new RegExp(pattern).test(name))) {
  seconds[name] = [];
  for (const delay of delays.length > 0 ? delays : [0.1]) {
    seconds[name].push(await secondsAfterAbort(call, Number(delay)));
    globalThis.gc();
    await setTimeout();
  }
}
console.log(JSON.stringify(seconds));
