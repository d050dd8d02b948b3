/** The plain names of blis and flame. */
import * as blis from '@aocl/blis';
import * as flame from '@aocl/flame';
import type { PlainCall } from './call';
import { magnitudes, projector, schurProducts, sortedMagnitudes } from './digests';

/** For a call that `numpy.linalg` and `scipy.linalg` both have. */
export const inBoth = (call: string): Pick<PlainCall, 'numpy' | 'scipy'> => ({
  numpy: `np.linalg.${call}`,
  scipy: `linalg.${call}`,
});

const product = (x: string, y: string): Pick<PlainCall, 'numpy' | 'withOut'> => ({
  numpy: [`${x} @ ${y}`, `np.dot(${x}, ${y})`],
  withOut: [`np.matmul(${x}, ${y}, out=out)`, `np.dot(${x}, ${y}, out=out)`],
});

// biome-ignore format: a table
export const blisCalls: readonly PlainCall[] = [
  { name: 'matmul', ours: ({ a, b }) => (out) => blis.matmul(a, b, out), ...product('a', 'b') },
  { name: 'matvec', ours: ({ a, v }) => (out) => blis.matvec(a, v, out), ...product('a', 'v') },
  { name: 'gram', ours: ({ a }) => (out) => blis.gram(a, out), ...product('a.T', 'a') },
  { name: 'dot', ours: ({ v, w }) => () => blis.dot(v, w), numpy: product('v', 'w').numpy },
  { name: 'norm', ours: ({ v }) => () => blis.norm(v), ...inBoth('norm(v)') },
  {
    name: 'outer', ours: ({ v, w }) => (out) => blis.outer(v, w, out),
    numpy: ['np.outer(v, w)', 'v[:, None] * w'], withOut: 'np.outer(v, w, out=out)',
  },
  {
    name: 'transpose', ours: ({ a }) => (out) => blis.transpose(a, out),
    numpy: 'a.T.copy()', withOut: 'np.copyto(out, a.T) or out',
  },
  {
    name: 'scale', ours: ({ a }) => (out) => blis.scale(2.5, a, out),
    numpy: '2.5 * a', withOut: 'np.multiply(2.5, a, out=out)',
  },
  {
    name: 'axpy', ours: ({ a, b }) => (out) => blis.axpy(2.5, a, b, out),
    numpy: '2.5 * a + b', withOut: 'np.add(np.multiply(2.5, a, out=out), b, out=out)',
  },
  {
    name: 'solveTriangular', ours: ({ upper, b }) => (out) => blis.solveTriangular(upper, b, out),
    scipy: 'linalg.solve_triangular(upper, b)', withOut: [],
  },
];

/** Some of these are made when they are read, and the peers always make them. */
const qrFactors = ({ q, r }: { q: unknown; r: unknown }): object => ({ q, r });
const ldlFactors = ({ l, d, perm }: { l: unknown; d: unknown; perm: unknown }): object => ({ l, d, perm });

// biome-ignore format: a table
const systems: readonly PlainCall[] = [
  { name: 'solve', ours: ({ a, v }) => (out) => flame.solve(a, v, out), ...inBoth('solve(a, v)'), withOut: [] },
  { name: 'inv', ours: ({ a }) => (out) => flame.inv(a, out), ...inBoth('inv(a)'), withOut: [] },
  {
    name: 'solveBanded', ours: ({ bands5, v }) => (out) => flame.solveBanded([2, 2], bands5, v, out),
    scipy: 'linalg.solve_banded((2, 2), bands5, v)', withOut: [],
  },
  {
    name: 'lstsq', ours: ({ tall, long }) => (out) => flame.lstsq(tall, long, out), keys: ['x'],
    numpy: 'np.linalg.lstsq(tall, long, rcond=None)[0]', scipy: 'linalg.lstsq(tall, long)[0]', withOut: [],
  },
  {
    name: 'solveToeplitz', ours: ({ decay, v }) => (out) => flame.solveToeplitz(decay, v, out),
    scipy: 'linalg.solve_toeplitz(decay, v)', withOut: [],
  },
  { name: 'kron', ours: ({ kernel, a }) => () => flame.kron(kernel, a), numpy: 'np.kron(kernel, a)' },
  { name: 'cov', ours: ({ tall }) => () => flame.cov(tall, { rowvar: false }), numpy: 'np.cov(tall, rowvar=False)' },
  { name: 'norm of rows', ours: ({ a }) => () => flame.norm(a, { axis: 1 }), ...inBoth('norm(a, axis=1)') },
  { name: 'det', ours: ({ a }) => () => flame.det(a), ...inBoth('det(a)') },
  {
    name: 'slogdet', ours: ({ a }) => () => flame.slogdet(a), keys: ['sign', 'logabsdet'],
    numpy: 'np.linalg.slogdet(a)',
  },
  { name: 'norm', ours: ({ a }) => () => flame.norm(a), ...inBoth('norm(a)') },
  { name: 'cond', ours: ({ a }) => () => flame.cond(a), numpy: 'np.linalg.cond(a)' },
  {
    name: 'lu', ours: ({ a }) => () => flame.lu(a), keys: ['u'],
    scipy: 'linalg.lu_factor(a)', adapt: 'np.triu(r[0])',
  },
  {
    name: 'cholesky', ours: ({ spd }) => () => flame.cholesky(spd).l,
    numpy: 'np.linalg.cholesky(spd)', scipy: 'linalg.cholesky(spd, lower=True)',
  },
  {
    name: 'ldl', ours: ({ spd }) => () => ldlFactors(flame.ldl(spd)), keys: ['l', 'd', 'perm'],
    scipy: 'linalg.ldl(spd)',
  },
  {
    name: 'qr', ours: ({ a }) => () => qrFactors(flame.qr(a)), keys: ['q', 'r'],
    ...inBoth('qr(a)'), digest: () => magnitudes,
  },
  {
    name: 'lu.solve',
    ours({ a, v }) {
      const factors = flame.lu(a);
      return (out) => factors.solve(v, out);
    },
    setUp: 'factors = linalg.lu_factor(a)', scipy: 'linalg.lu_solve(factors, v)', withOut: [],
  },
  {
    name: 'cholesky.solve',
    ours({ spd, v }) {
      const factors = flame.cholesky(spd);
      return (out) => factors.solve(v, out);
    },
    setUp: 'factors = linalg.cho_factor(spd)', scipy: 'linalg.cho_solve(factors, v)', withOut: [],
  },
  {
    name: 'cholesky.solveLower',
    ours({ spd, v }) {
      const factors = flame.cholesky(spd);
      return (out) => factors.solveLower(v, out);
    },
    setUp: 'l = linalg.cholesky(spd, lower=True)', scipy: 'linalg.solve_triangular(l, v, lower=True)', withOut: [],
  },
];

const eigenpairs = ['eigenvalues', 'eigenvectors'];

// biome-ignore format: a table
const spectra: readonly PlainCall[] = [
  { name: 'eigh', ours: ({ spd }) => () => flame.eigh(spd), keys: eigenpairs, ...inBoth('eigh(spd)'), digest: () => magnitudes },
  { name: 'eigvalsh', ours: ({ spd }) => () => flame.eigvalsh(spd), ...inBoth('eigvalsh(spd)') },
  { name: 'eig', ours: ({ a }) => () => flame.eig(a), keys: eigenpairs, ...inBoth('eig(a)'), digest: () => sortedMagnitudes },
  { name: 'eigvals', ours: ({ a }) => () => flame.eigvals(a), ...inBoth('eigvals(a)'), digest: () => sortedMagnitudes },
  {
    name: 'schur', ours: ({ a }) => () => flame.schur(a), keys: ['z', 'z', 't'],
    scipy: 'linalg.schur(a)', adapt: '(r[1], r[1], r[0])', digest: () => schurProducts,
  },
  {
    name: 'qz', ours: ({ a, b }) => () => flame.qz(a, b), keys: ['q', 'z', 'aa', 'bb'],
    scipy: 'linalg.qz(a, b)', adapt: 'r[2:] + r[:2]', digest: () => schurProducts,
  },
  {
    name: 'hessenberg', ours: ({ a }) => () => flame.hessenberg(a), keys: ['h', 'q'],
    scipy: 'linalg.hessenberg(a, calc_q=True)', digest: () => magnitudes,
  },
  { name: 'svd', ours: ({ a }) => () => flame.svd(a), keys: ['u', 's', 'vt'], ...inBoth('svd(a)'), digest: () => magnitudes },
  { name: 'svdvals', ours: ({ a }) => () => flame.svdvals(a), ...inBoth('svd(a, compute_uv=False)') },
  { name: 'pinv', ours: ({ a }) => (out) => flame.pinv(a, out), ...inBoth('pinv(a)'), withOut: [] },
  { name: 'matrixRank', ours: ({ a }) => () => flame.matrixRank(a), numpy: 'np.linalg.matrix_rank(a)' },
  {
    name: 'nullSpace', ours: ({ wide }) => () => flame.nullSpace(wide),
    scipy: 'linalg.null_space(wide)', digest: () => projector,
  },
  { name: 'expm', ours: ({ a }) => (out) => flame.expm(a, out), scipy: 'linalg.expm(a)', withOut: [] },
  { name: 'sqrtm', ours: ({ stable }) => () => flame.sqrtm(stable), scipy: 'linalg.sqrtm(stable)', adapt: 'r.real' },
  {
    name: 'solveSylvester', ours: ({ stable, a, b }) => (out) => flame.solveSylvester(stable, a, b, out),
    scipy: 'linalg.solve_sylvester(stable, a, b)', withOut: [],
  },
  {
    name: 'solveLyapunov', ours: ({ stable, spd }) => (out) => flame.solveLyapunov(stable, spd, out),
    scipy: 'linalg.solve_continuous_lyapunov(stable, spd)', withOut: [],
  },
  { name: 'logm', ours: ({ stable }) => () => flame.logm(stable), scipy: 'linalg.logm(stable)', adapt: 'r.real' },
  { name: 'matrixPower', ours: ({ a }) => (out) => flame.matrixPower(a, 5, out), numpy: 'np.linalg.matrix_power(a, 5)', withOut: [] },
  { name: 'polar', ours: ({ stable }) => () => flame.polar(stable), keys: ['u', 'p'], scipy: 'linalg.polar(stable)' },
];

export const flameCalls = [...systems, ...spectra];
