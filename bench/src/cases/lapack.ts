/** Factorizations, linear systems and least squares. */
import type { Variant } from '@aocl/spec';
import type { Case, Group } from '../case';
import { type Floats, sample } from '../data';
import {
  type Arguments,
  inTypes,
  lapackCase,
  lapackVariant,
  type Problem,
  type SetUp,
} from '../lapack-trial';
import { entries, type Matrix, mirrored, requireProduct, zero } from '../residual';

/** Multiply-adds for m x n, where m >= n. */
const qrWork = (m: number, n: number): number => n * n * (m - n / 3);
const work: Readonly<Record<string, (m: number, n: number) => number>> = {
  getrf: (n) => n ** 3 / 3,
  getri: (n) => (2 * n ** 3) / 3,
  potri: (n) => n ** 3 / 3,
  ...Object.fromEntries(['potrf', 'sytrf', 'hetrf', 'sysv', 'hesv'].map((stem) => [stem, (n) => n ** 3 / 6])),
  ...Object.fromEntries(['geqrf', 'geqp3', 'gels', 'orgqr', 'ungqr'].map((stem) => [stem, qrWork])),
};

/** For routines that start from a factorization. */
const factoredBy: Readonly<Record<string, string>> = {
  getri: 'getrf',
  potri: 'potrf',
  orgqr: 'geqrf',
  ungqr: 'geqrf',
};

function requireSolution(problem: Problem, a: Matrix, x: unknown, b: Floats): number[] {
  requireProduct(problem, a, entries(x, problem.parts), entries(b, problem.parts));
  return [];
}

/** A factorization is checked by solving with it, since rounding can change the pivots. */
function dense(problem: Problem, uplo: string): SetUp {
  const { variant, m, n, parts } = problem;
  const stem = variant.name.slice(1);
  const [a, b] = [problem.random(m * n, 1), problem.random(m, 2)];
  if (stem.startsWith('po')) problem.withDiagonal(a);
  const factorization = factoredBy[stem];
  // Another contender's factors must not take the place of these.
  const args = problem.complete({ uplo, a: factorization ? a.slice() : a, b, rcond: -1 });
  if (factorization) problem.call(factorization, args);

  const whole = stem.startsWith('ge')
    ? problem.matrix(a)
    : mirrored(problem.matrix(a), !stem.startsWith('sy'), uplo);
  const solves = /sv$|^gels/.test(stem);
  function check(after: Arguments): number[] {
    if (stem.endsWith('trf')) {
      const x = b.slice();
      problem.call(stem.replace('trf', 'trs'), { ...after, b: x });
      return requireSolution(problem, whole, x, b);
    }
    if (!solves) return sample(after.a as Floats);
    return m === n
      ? requireSolution(problem, whole, after.b, b)
      : sample((after.b as Floats).subarray(0, n * parts));
  }
  return { args, destroyed: ['a', ...(solves ? ['b'] : []), ...('jpvt' in args ? ['jpvt'] : [])], check };
}

function denseCase(variant: Variant, m: number, n = m, uplo = ''): Case {
  const multiplyAdds = work[variant.name.slice(1)]?.(m, n);
  return {
    ...lapackCase(variant, { m, n, form: uplo, multiplyAdds }, (problem) => dense(problem, uplo)),
    hasPeak: true,
  };
}

function squares(variants: readonly Variant[], sizes: readonly number[]): Case[] {
  return variants.flatMap((variant) => {
    const triangles = /^.(po|sy|he)/.test(variant.name) ? ['L', 'U'] : [''];
    return sizes.flatMap((n) => triangles.map((uplo) => denseCase(variant, n, n, uplo)));
  });
}

/** With k diagonals on each side. The general one is random, and so does exchange rows. */
function bandCase(variant: Variant, n: number, k: number): Case {
  const isGeneral = variant.routine.name === 'gbsv';
  const [ldab, diagonal] = isGeneral ? [3 * k + 1, 2 * k] : [k + 1, 0];
  return lapackCase(variant, { m: n, form: `band ${k}` }, (problem) => {
    const [ab, b] = [problem.random(ldab * n, 1), problem.random(n, 2)];
    if (!isGeneral)
      problem.withDiagonal(
        ab,
        (i) => i * ldab,
        () => 2 * k,
      );
    const stored = problem.matrix(ab, ldab);
    const band: Matrix = (i, j) => (Math.abs(i - j) > k ? zero : stored(diagonal + i - j, j));
    return {
      args: { kl: k, ku: k, kd: k, ab, ldab, b },
      destroyed: ['ab', 'b'],
      check: (after) => requireSolution(problem, isGeneral ? band : mirrored(band), after.b, b),
    };
  });
}

function packedCase(variant: Variant, n: number): Case {
  return lapackCase(variant, { m: n }, (problem) => ({
    args: {
      ap: problem.withDiagonal(problem.random((n * (n + 1)) / 2, 1), (i) => i * n - (i * (i - 1)) / 2),
      b: problem.random(n, 2),
    },
    destroyed: ['ap', 'b'],
    check: ({ b }) => sample(b as Floats),
  }));
}

const large = [100, 160, 256, 512, 1024, 2000, 2048, 4096];
const small = [4, 8, 16, 32, 64];
const medium = [200, 500, 1000];
const lapack = { component: 'flame', peers: 'lapack' } as const;
const floor = 0.9;

export const lapackGroups: readonly Group[] = [
  {
    ...lapack,
    name: 'getrf',
    about: 'LU',
    goal: { must: 1.05, aim: 1.25, floor },
    cases: squares(inTypes('getrf'), large),
  },
  {
    ...lapack,
    name: 'potrf',
    about: 'Cholesky',
    goal: { must: 1, aim: 1.15, floor },
    cases: squares(inTypes('potrf'), large),
  },
  {
    ...lapack,
    name: 'geqrf',
    about: 'QR',
    goal: { must: 1.25, aim: 1.6, floor },
    cases: [
      ...squares(inTypes('geqrf'), large),
      ...inTypes('geqrf', 'dz').map((variant) => denseCase(variant, 100_000, 100)),
    ],
  },
  {
    ...lapack,
    name: 'other systems',
    about: 'inverses, LDL, forming Q',
    goal: { must: 1.1, aim: 1.5, floor },
    cases: [
      ...['getri', 'sytrf', 'geqp3', 'gels'].flatMap((stem) => squares(inTypes(stem, 'dz'), [1000])),
      ...squares([lapackVariant('zsytrf')], [1000]),
      ...['sysv', 'potri', 'orgqr'].flatMap((stem) => squares(inTypes(stem), medium)),
    ],
  },
  {
    ...lapack,
    name: 'band systems',
    about: 'band and packed systems',
    cases: [
      ...['gbsv', 'pbsv']
        .flatMap((stem) => inTypes(stem))
        .flatMap((variant) => [2, 5, 10, 20, 40, 100].map((k) => bandCase(variant, 10_000, k))),
      ...inTypes('ppsv').flatMap((variant) => medium.map((n) => packedCase(variant, n))),
    ],
  },
  {
    ...lapack,
    name: 'least squares',
    about: 'least squares of any rank',
    cases: ['gelsd', 'gelsy']
      .flatMap((stem) => inTypes(stem))
      .flatMap((variant) => medium.flatMap((n) => [n, 4 * n].map((m) => denseCase(variant, m, n)))),
  },
  {
    ...lapack,
    name: 'small factorizations',
    about: 'factorizations, n ≤ 64',
    goal: { must: 1.2, aim: 2, floor },
    fromC: true,
    cases: ['getrf', 'potrf', 'geqrf'].flatMap((stem) => squares(inTypes(stem), small)),
  },
];
