/** Right calls of the plain names and of methods. An async twin takes those of its function. */
import { array, range } from '@aocl/core';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import { createGenerator } from '@aocl/rng';
import * as scalapack from '@aocl/scalapack';
import { arithmeticCalls, arithmeticMethodCalls } from './arithmetic-calls';
import { fileCalls, foreignArrays } from './file-calls';
import { reductionMethodCalls } from './reduction-calls';

const view = (shape, values) => ({ ...array(values, { shape }) });
const vector = () => Float64Array.of(1, 2);
const matrix = () => view([2, 2], [4, 1, 1, 3]);
const tall = () => view([3, 2], [1, 2, 3, 5, 8, 4]);
const stack = () => view([2, 2, 2], [4, 1, 1, 3, 2, 0, 0, 2]);
const complex = () => view([2, 2], [4, { re: 0, im: 1 }, { re: 0, im: -1 }, 3]);
const nested = () => [Float32Array.of(4, 1), [1, 3]];
const each = (names, calls) => Object.fromEntries(names.split(' ').map((name) => [name, calls]));

export const coreCalls = {
  ...arithmeticCalls,
  ...fileCalls,
  array: [
    () => [nested(), { dtype: 'complex64', shape: [4] }],
    () => [tall(), { shared: true }],
    ...foreignArrays.map((make) => () => [make(), {}]),
  ],
  zeros: () => [[2, 3], { dtype: 'float32', shared: false }],
  eye: () => [2, { cols: 3, k: 1, dtype: 'complex128' }],
  ones: () => [[2, 3], { dtype: 'float16', shared: true }],
  full: [() => [[2, 3], { re: 1, im: 2 }, {}], () => [3, 7, { dtype: 'int8' }]],
  arange: [() => [3, {}], () => [5, 0, -2, { dtype: 'int32' }]],
  linspace: () => [0, 1, 5, { endpoint: false, dtype: 'float32' }],
  diag: [() => [vector(), { k: -1 }], () => [tall(), {}]],
  ...each('concatenate stack', () => [[matrix(), nested(), complex()], { axis: -1 }]),
  ...each('tril triu', () => [stack(), { k: 1 }]),
  trace: [() => [tall(), { offset: -1 }], () => [stack(), { axis1: -2, axis2: -1 }]],
  range: () => [1, -1, 2],
  asArray: [
    () => [Int8Array.of(1, 2, 3), { shape: [2], stride: [-2], offset: 2 }],
    () => [Uint8ClampedArray.of(1, 2), {}],
    () => [tall(), { shape: [-1], dtype: 'float64' }],
    () => [{ data: vector(), shape: [1], dtype: 'complex128' }, {}],
  ],
  fromBuffer: () => [new Uint8Array(20), { dtype: 'float32', shape: [2, -1], offset: 1, count: 4 }],
  cpu: () => [],
  configure: () => [{ threads: 2, profile: 'zen2', instance: 'multi', blockSizes: { float64: { kc: 8 } } }],
};

export const blisCalls = {
  matmul: [() => [matrix(), nested(), { out: matrix() }], () => [stack(), complex(), {}]],
  matvec: () => [matrix(), vector(), { out: vector() }],
  outer: () => [vector(), vector(), { out: matrix() }],
  gram: [() => [tall(), { out: matrix() }], () => [complex(), {}]],
  solveTriangular: () => [
    matrix(),
    matrix(),
    { lower: true, trans: 'T', unitDiagonal: false, out: matrix() },
  ],
  transpose: [() => [stack(), { axes: [2, 0, 1], out: stack() }], () => [complex(), { conjugate: true }]],
  scale: () => [{ re: 1, im: 2 }, matrix(), { out: complex() }],
  axpy: () => [2, vector(), vector(), { out: vector() }],
  dot: () => [vector(), [1, { re: 1, im: 1 }], { conjugate: true }],
  norm: [() => [vector(), { ord: 1 }], () => [stack(), {}], () => [stack(), { axis: 1, keepdims: true }]],
};

const factoring = (options) => [
  () => [matrix(), { checkFinite: false, overwrite: true, ...options }],
  () => [complex(), {}],
  () => [stack(), {}],
];
const ofMatrices = (options = {}) => [
  () => [matrix(), { ...options }],
  () => [complex(), {}],
  () => [stack(), {}],
];

export const flameCalls = {
  solve: [
    () => [stack(), vector(), { checkFinite: false }],
    () => [matrix(), matrix(), { assume: 'symmetric', lower: false, overwrite: true, out: matrix() }],
    () => [complex(), nested(), { assume: 'tridiagonal' }],
  ],
  solveBanded: () => [[1, 1], tall(), vector(), { checkCondition: false, out: vector() }],
  inv: [() => [stack(), { out: stack() }], ...factoring({ assume: 'positive-definite' })],
  lstsq: [
    () => [tall(), Float64Array.of(1, 2, 3), { rcond: 1e-9, out: vector() }],
    () => [stack(), matrix(), { out: stack() }],
  ],
  ...each('det slogdet', factoring({})),
  norm: [...ofMatrices({ ord: 2 }), () => [stack(), { ord: 'nuc', axis: [0, -1] }]],
  cond: ofMatrices({ ord: 2 }),
  lu: factoring({}),
  cholesky: factoring({ lower: false }),
  ldl: factoring({ lower: false, hermitian: true }),
  qr: [() => [tall(), { mode: 'full' }], ...factoring({ pivoting: true })],
  ...each('eigh eigvalsh', [
    () => [matrix(), matrix(), { subsetByIndex: [0, 1], lower: false }],
    ...ofMatrices({ subsetByValue: [0, 4] }),
  ]),
  eig: [() => [matrix(), complex(), {}], ...ofMatrices({ left: true })],
  eigvals: [() => [matrix(), nested(), {}], ...ofMatrices()],
  schur: ofMatrices({ output: 'complex', sort: ({ re }) => re < 3 }),
  qz: () => [matrix(), nested(), { output: 'real', sort: 'lhp' }],
  svd: [() => [tall(), { fullMatrices: false }], ...ofMatrices()],
  ...each('hessenberg svdvals sqrtm logm', ofMatrices()),
  ...each('pinv expm', [() => [matrix(), { out: matrix() }], ...ofMatrices()]),
  matrixRank: ofMatrices({ tol: 0.1 }),
  nullSpace: ofMatrices({ rcond: 0.5 }),
  solveSylvester: [
    () => [matrix(), nested(), matrix(), { out: matrix() }],
    () => [stack(), complex(), matrix(), {}],
  ],
  solveLyapunov: [() => [stack(), nested(), { out: stack() }], () => [complex(), matrix(), {}]],
  solveToeplitz: [
    () => [[vector(), [1, 3]], vector(), { checkCondition: false, out: vector() }],
    () => [complex(), stack(), {}],
    () => [new Float64Array(20).fill(1).fill(3, 0, 1), new Float32Array(20).fill(1), {}],
  ],
  matrixPower: [() => [stack(), -3, { checkCondition: false, out: stack() }], () => [complex(), 5, {}]],
  polar: [() => [tall(), { side: 'left' }], ...ofMatrices()],
  kron: [() => [tall(), complex(), {}], () => [vector(), stack(), {}]],
  cov: [
    () => [tall(), { rowvar: false, ddof: 0, out: matrix() }],
    () => [stack(), vector(), {}],
    () => [vector(), {}],
  ],
};

const dimensions = () => [{ n: 4, is: 2, os: 1 }];
const planning = () => ({
  precision: 'single',
  howMany: 2,
  rigor: 'estimate',
  timeLimit: 1,
  wisdomOnly: false,
});

export const fftwCalls = {
  ...each('fft ifft rfft ihfft', [
    () => [tall(), { n: 2, axis: 0, out: complex() }],
    () => [vector(), { n: 7 }],
  ]),
  ...each('irfft hfft', [
    () => [complex(), { norm: 'ortho', out: matrix() }],
    () => [tall(), { n: 5, axis: 0 }],
  ]),
  ...each('fft2 ifft2 fftn ifftn rfft2 rfftn ihfft2 ihfftn irfft2 irfftn hfft2 hfftn', () => [
    stack(),
    { s: [3, 4], axes: [0, -1], norm: 'forward' },
  ]),
  ...each('dct idct dst idst', () => [tall(), { type: 1, n: 2, axis: 0, out: matrix() }]),
  ...each('dctn idctn dstn idstn', () => [
    complex(),
    { type: 3, s: [3, 2], axes: [1, 0], orthogonalize: true },
  ]),
  ...each('fftshift ifftshift', () => [tall(), { axes: [0] }]),
  ...each('fftfreq rfftfreq', () => [5, { d: 0.1 }]),
  nextFastLen: () => [13, { real: true }],
  convolve: () => [matrix(), tall(), { mode: 'same', axes: [1, 0], out: matrix() }],
  planDft: [() => [[2, 3], { ...planning(), direction: 'backward' }], () => [dimensions(), {}]],
  ...each('planDftR2c planDftC2r', [
    () => [6, { ...planning(), padded: true }],
    () => [dimensions(), { howMany: [{ n: 2, is: 9, os: 9 }] }],
  ]),
  planR2r: () => [[2, 3], ['dht', 'redft00'], planning()],
  ...each('exportWisdom forgetWisdom', () => []),
  importWisdom: () => [fftw.exportWisdom()],
  WideArray: [() => ['long-double', 2], () => ['long-double', new Uint8Array(32)]],
};

export const rngCalls = {
  createGenerator: [
    () => [{ algorithm: 'wichmann-hill', seed: Uint32Array.of(1, 2), subid: 2 }],
    () => [{ algorithm: 'blum-blum-shub', p: 383, q: 503n, s: 101355, nbits: 4 }],
    () => [{ state: createGenerator({ seed: 1 }).state }],
    () => [{ source: (block) => block.set(block.map((_, i) => i / 256)) }],
  ],
};

export const secrngCalls = {
  randomBytes: () => [5, { source: 'rdrand', retries: 10 }],
  randomFill: () => [new Uint16Array(5), {}],
  randomInt: [() => [1, 7, { retries: 10 }], () => [7, {}]],
};

const spread = () => scalapack.scatter(matrix(), { block: 1 });
const layout = () => ({ grid: scalapack.createGrid(), block: [2, 1] });

export const scalapackCalls = {
  ...each('world traffic', () => []),
  createGrid: () => [{ rows: 1, cols: 1 }],
  zeros: () => [[2, 3], { ...layout(), dtype: 'complex64' }],
  fromFunction: () => [[2, 3], (i, j) => i + j, layout()],
  scatter: () => [tall(), { ...layout(), root: 0 }],
  gather: () => [spread(), { root: 'all' }],
  redistribute: () => [spread(), layout()],
  transpose: () => [spread(), { conjugate: true }],
  norm: () => [spread(), { ord: 1 }],
  ...each('gram inv lu qr', () => [spread(), {}]),
  matmul: () => [spread(), spread(), {}],
  matmulTriangular: () => [spread(), spread(), { lower: false }],
  solve: () => [spread(), spread(), { assume: 'positive-definite', lower: true, overwrite: true }],
  lstsq: () => [spread(), spread(), { overwrite: true }],
  ...each('cholesky eigh eigvalsh', () => [spread(), { lower: false }]),
  ...each('svd svdvals', () => [spread(), { overwrite: true }]),
  slabOf: () => [5],
  ...each('fftn ifftn rfftn irfftn', () => [matrix(), { shape: [2, 2], norm: 'ortho', transposed: false }]),
  descinit: () => [2, 2, 1, 1, 0, 0, scalapack.createGrid().context, 2],
  ...each('numroc indxg2p indxg2l indxl2g', () => [5, 2, 0, 1, 3]),
};

const drawingVectors = (options) =>
  [() => 3, () => [2, 3], () => new Float64Array(4), () => ({ ...matrix(), stride: [1, 2] })].map(
    (size) => () => [size(), options()],
  );
const drawing = (options) => drawingVectors(() => ({ ...options }));

const generatorCalls = {
  ...each('random standardNormal standardCauchy', [
    () => [3, { dtype: 'float32' }],
    () => [new Float32Array(3), {}],
  ]),
  ...each('normal logistic', drawing({ loc: 1, scale: 2 })),
  ...each('chisquare standardT', drawing({ df: 3 })),
  ...each('binomial negativeBinomial', drawing({ n: 5, p: 0.3 })),
  beta: drawing({ a: 2, b: 0.5 }),
  exponential: drawing({ scale: 2 }),
  f: drawing({ dfnum: 2, dfden: 3 }),
  gamma: drawing({ shape: 2, scale: 3 }),
  lognormal: drawing({ mean: 1, sigma: 2 }),
  triangular: drawing({ left: 0, mode: 1, right: 3 }),
  uniform: drawing({ low: 1, high: 2 }),
  vonmises: drawing({ mu: 1, kappa: 2 }),
  weibull: drawing({ a: 2 }),
  geometric: drawing({ p: 0.3 }),
  hypergeometric: drawing({ ngood: 5, nbad: 4, nsample: 3 }),
  integers: () => [new Int8Array(4), { low: 1, high: 6, endpoint: true }],
  poisson: drawing({ lam: 3 }),
  zipf: drawing({ a: 2 }),
  dirichlet: drawingVectors(() => ({ alpha: Float64Array.of(0.5, 2) })),
  multivariateNormal: drawingVectors(() => ({ mean: vector(), cov: matrix() })),
  multivariateT: drawingVectors(() => ({ loc: vector(), shape: nested(), df: 3 })),
  multinomial: drawingVectors(() => ({ n: 5, pvals: Float64Array.of(0.5, 0.5) })),
  choice: [
    () => [vector(), 2, { p: [0.5, 0.5], replace: false }],
    () => [5, 2, {}],
    () => [5, [2, 2], {}],
    () => [tall(), [2, 1], {}],
    () => [['a', 'b'], {}],
  ],
  permutation: [() => [5], () => [tall()], () => [vector()]],
  shuffle: [() => [[1, 2, 3]], () => [tall()], () => [vector()]],
  bytes: [() => [3], () => [[2, 3]], () => [new Uint8Array(3)]],
  raw: [() => [3], () => [new BigUint64Array(3)]],
  skipAhead: () => [1000n],
  leapfrog: () => [3, 1],
  spawn: () => [2],
  toJSON: () => [],
};

const factorCalls = {
  solve: () => [matrix(), { trans: 'T', checkFinite: false, out: matrix() }],
  inv: () => [{ out: matrix() }],
  ...each('det slogdet rcond', () => []),
};

/** Objects that functions return, with the calls of their methods. */
export const objects = {
  NDArray: [
    (method = '') => array(Object.hasOwn(reductionMethodCalls, method) ? matrix() : complex()),
    {
      ...arithmeticMethodCalls,
      ...reductionMethodCalls,
      get: () => [1, 0],
      matmul: [() => [matrix(), { out: complex() }], () => [array(vector(), { dtype: 'int8' }), {}]],
      set: () => [1, 0, { re: 1, im: 2 }],
      copy: () => [{}],
      assign: [() => [vector(), {}], () => [{ re: 1, im: 2 }, {}]],
      slice: [() => [-1, '::-1'], () => ['...', range(1)]],
      transpose: () => [[1, 0]],
      reshape: () => [[-1, 1]],
      squeeze: () => [{}],
      expandDims: () => [[0, -1]],
      flip: () => [{ axis: [1] }],
      broadcastTo: () => [[3, 2, 2]],
      slidingWindow: () => [[2], { axis: [0] }],
      ...each('diagonal trace', () => [{ offset: 1, axis1: 1, axis2: 0 }]),
      ...each('tril triu', () => [{ k: -1 }]),
      astype: () => ['complex64', {}],
      ...each('share toArray toString toJSON valueOf', () => []),
    },
  ],
  RandomGenerator: [() => createGenerator({ algorithm: 'mrg32k3a', seed: 1 }), generatorCalls],
  Lu: [() => flame.lu(matrix()), factorCalls],
  Cholesky: [() => flame.cholesky(matrix()), { ...factorCalls, solveLower: factorCalls.solve }],
  Ldl: [() => flame.ldl(matrix()), factorCalls],
  Qr: [() => flame.qr(matrix()), { solve: () => [vector(), { out: vector() }] }],
  Plan: [() => fftw.planDftR2c(2), { execute: () => [vector(), new Float64Array(4)], dispose: () => [] }],
  WideArray: [
    () => fftw.WideArray.from('long-double', [1, '2.5']),
    { ...each('get getString', () => [1]), set: () => [1, '0.1'], ...each('toNumbers toStrings', () => []) },
  ],
  'the class WideArray': [() => fftw.WideArray, { from: () => ['long-double', [1, '2.5']] }],
  'distributed Lu': [() => scalapack.lu(spread()), { solve: () => [spread(), {}] }],
  'distributed Cholesky': [() => scalapack.cholesky(spread()), { solve: () => [spread(), {}] }],
};
