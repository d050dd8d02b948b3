/** Eigenvalues and singular values with their vectors, in double and complex double. */
import type { Case, Group } from '../case';
import { type Floats, randomArray, sample } from '../data';
import { type Arguments, lapackTrial, lapackVariant } from '../lapack-trial';

/** Golub and Van Loan's counts for real m x n, where m >= n. */
const flops: Readonly<Record<string, (m: number, n: number) => number>> = {
  syevd: (n) => 9 * n ** 3,
  heevd: (n) => 9 * n ** 3,
  gesdd: (m, n) => Math.min(14 * m + 8 * n, 6 * m + 20 * n) * n * n,
  geev: (n) => 25 * n ** 3,
};

type Pair = readonly [re: number, im: number];
type Column = (i: number) => Pair;

function entries(array: unknown, parts: number, offset = 0, stride = 1, sign = 1): Column {
  const data = array as Floats;
  return (i) => {
    const at = (offset + i * stride) * parts;
    return [data[at] as number, parts === 2 ? sign * (data[at + 1] as number) : 0];
  };
}

/** Contenders' vectors differ in sign, so each checks its own first one: `A x = value y`. */
function requireResidual(a: Column, m: number, n: number, x: Column, [re, im]: Pair, y: Column): void {
  let [error, size] = [0, 0];
  for (let i = 0; i < m; i++) {
    let [real, imaginary] = [im * y(i)[1] - re * y(i)[0], -re * y(i)[1] - im * y(i)[0]];
    size += Math.hypot(real, imaginary);
    for (let j = 0; j < n; j++) {
      const [[p, q], [r, s]] = [a(i + j * m), x(j)];
      [real, imaginary] = [real + p * r - q * s, imaginary + p * s + q * r];
    }
    error += Math.hypot(real, imaginary);
  }
  if (!(error < 1e-9 * size)) throw new Error(`the first vector has a residual of ${error / size}`);
}

function check(stem: string, parts: number, given: Floats, after: Arguments): number[] {
  const [m, n] = [after.m as number, after.n as number];
  const stored = entries(given, parts);
  if (stem === 'gesdd') {
    const v = entries(after.vt, parts, 0, n, -1);
    requireResidual(stored, m, n, v, entries(after.s, 1)(0), entries(after.u, parts));
    return sample(after.s as Floats);
  }
  if (stem !== 'geev') {
    const mirror = entries(given, parts, 0, 1, -1);
    const full: Column = (at) => {
      const [i, j] = [at % n, Math.floor(at / n)];
      return i === j ? [stored(at)[0], 0] : i > j ? stored(at) : mirror(j + i * n);
    };
    requireResidual(full, n, n, entries(after.a, parts), entries(after.w, 1)(0), entries(after.a, parts));
    return sample((after.w as Floats).subarray(0, n));
  }
  const [wr, wi, vr] = [after.wr, after.wi, after.vr] as [Floats, Floats, Floats];
  const values: Column = parts === 2 ? entries(after.w, 2) : (i) => [wr[i] as number, wi[i] as number];
  const x: Column =
    parts === 2 ? entries(vr, 2) : (i) => [vr[i] as number, wi[0] ? (vr[n + i] as number) : 0];
  requireResidual(stored, n, n, x, values(0), x);
  return sample(Float64Array.from({ length: n }, (_, i) => values(i)[0]).sort());
}

function spectrumCase(name: string, m: number, n = m): Case {
  const [parts, stem] = [name.startsWith('z') ? 2 : 1, name.slice(1)];
  return {
    name: `${name} ${m === n ? n : `${m}x${n}`}`,
    curve: m === n ? { name, size: n } : undefined,
    flops: parts ** 2 * (flops[stem]?.(m, n) ?? 0),
    precision: 'double',
    prepare(subject) {
      const a = randomArray('double', m * n * parts, 1);
      const output = (wanted: boolean, count: number, seed: number): Floats =>
        randomArray('double', wanted ? count * parts : 1, seed);
      const [isSvd, isGeneral] = [stem === 'gesdd', stem === 'geev'];
      const args = {
        ...{ jobz: isSvd ? 'S' : 'V', jobvl: 'N', jobvr: 'V', uplo: 'L', m, n, a, lda: m },
        ...{ s: new Float64Array(n), w: new Float64Array(2 * n) },
        ...{ wr: new Float64Array(n), wi: new Float64Array(n) },
        ...{ u: output(isSvd, m * n, 2), ldu: m, vt: output(isSvd, n * n, 3), ldvt: n },
        ...{ vl: new Float64Array(2), ldvl: 1, vr: output(isGeneral, n * n, 4), ldvr: n },
      };
      return lapackTrial(lapackVariant(name), args, subject, ['a'], (after) => check(stem, parts, a, after));
    },
  };
}

const squares = (names: readonly string[], sizes: readonly number[]): Case[] =>
  names.flatMap((name) => sizes.map((n) => spectrumCase(name, n)));

const large = [200, 500, 1000, 2000];
const lapack = { component: 'flame', peers: 'lapack' } as const;
const floor = 0.9;
const [hermitian, singular, general] = [
  ['dsyevd', 'zheevd'],
  ['dgesdd', 'zgesdd'],
  ['dgeev', 'zgeev'],
];

export const spectraGroups: readonly Group[] = [
  {
    ...lapack,
    name: 'syevd',
    about: 'symmetric eigenvalues',
    goal: { must: 1.15, aim: 1.6, floor },
    cases: squares(hermitian, large),
  },
  {
    ...lapack,
    name: 'gesdd',
    about: 'SVD',
    goal: { must: 1.15, aim: 1.6, floor },
    cases: [...squares(singular, large), ...singular.map((name) => spectrumCase(name, 20_000, 200))],
  },
  {
    ...lapack,
    name: 'geev',
    about: 'general eigenvalues',
    goal: { must: 1.05, aim: 1.5, floor },
    cases: squares(general, large),
  },
  {
    ...lapack,
    name: 'small spectra',
    about: 'eigenvalues, SVD, n ≤ 64',
    goal: { must: 1, aim: 1.5, floor },
    fromC: true,
    cases: squares([...hermitian, ...singular, ...general], [3, 4, 8, 16, 32, 64]),
  },
];
