/** Factorizations and least squares, in double and complex double. */
import type { Case, Group } from '../case';
import { type Floats, randomArray, sample } from '../data';
import { callOnce, lapackTrial, lapackVariant } from '../lapack-trial';

/** Multiply-adds for m x n, where m >= n. */
const qrWork = (m: number, n: number): number => n * n * (m - n / 3);
const work: Readonly<Record<string, (m: number, n: number) => number>> = {
  getrf: (n) => n ** 3 / 3,
  getri: (n) => (2 * n ** 3) / 3,
  potrf: (n) => n ** 3 / 6,
  sytrf: (n) => n ** 3 / 6,
  hetrf: (n) => n ** 3 / 6,
  geqrf: qrWork,
  geqp3: qrWork,
  gels: qrWork,
};

function withHeavyDiagonal(a: Floats, n: number, parts: number): Floats {
  for (let i = 0; i < n; i++) a.set([n, 0].slice(0, parts), i * (n + 1) * parts);
  return a;
}

function lapackCase(name: string, m: number, n = m, uplo = ''): Case {
  const [prefix, stem] = [name.slice(0, 1), name.slice(1)];
  const parts = prefix === 'z' ? 2 : 1;
  const form = `${name} ${uplo}`.trim();
  return {
    name: `${form} ${m === n ? n : `${m}x${n}`}`,
    curve: m === n ? { name: form, size: n } : undefined,
    hasPeak: true,
    flops: 2 * parts ** 2 * (work[stem]?.(m, n) ?? 0),
    precision: 'double',
    prepare(subject) {
      const a = randomArray('double', m * n * parts, 1);
      const args = {
        ...{ uplo, trans: 'N', m, n, nrhs: 1, lda: m, ldb: m },
        a: stem === 'potrf' ? withHeavyDiagonal(a, n, parts) : a,
        ...{ b: randomArray('double', m * parts, 2), tau: new Float64Array(n * parts) },
        ...{ ipiv: new Int32Array(n), jpvt: new Int32Array(n) },
      };
      if (stem === 'getri') callOnce(lapackVariant(`${prefix}getrf`), args, subject);
      const destroyed = ['a', ...(stem === 'gels' ? ['b'] : []), ...(stem === 'geqp3' ? ['jpvt'] : [])];
      return lapackTrial(lapackVariant(name), args, subject, destroyed, (after) =>
        sample(after[stem === 'gels' ? 'b' : 'a'] as Floats),
      );
    },
  };
}

function squares(stem: string, sizes: readonly number[], prefixes = 'dz'): Case[] {
  const triangles = /^(po|sy|he)/.test(stem) ? ['L', 'U'] : [''];
  return [...prefixes].flatMap((prefix) =>
    sizes.flatMap((n) => triangles.map((uplo) => lapackCase(prefix + stem, n, n, uplo))),
  );
}

const large = [256, 512, 1024, 2048, 4096];
const small = [4, 8, 16, 32, 64];
const lapack = { component: 'flame', peers: 'lapack' } as const;
const floor = 0.9;

export const lapackGroups: readonly Group[] = [
  {
    ...lapack,
    name: 'getrf',
    about: 'LU',
    goal: { must: 1.05, aim: 1.25, floor },
    cases: squares('getrf', large),
  },
  {
    ...lapack,
    name: 'potrf',
    about: 'Cholesky',
    goal: { must: 1, aim: 1.15, floor },
    cases: squares('potrf', large),
  },
  {
    ...lapack,
    name: 'geqrf',
    about: 'QR',
    goal: { must: 1.25, aim: 1.6, floor },
    cases: [
      ...squares('geqrf', large),
      ...['dgeqrf', 'zgeqrf'].map((name) => lapackCase(name, 100_000, 100)),
    ],
  },
  {
    ...lapack,
    name: 'other systems',
    about: 'inverse, LDL, least squares',
    goal: { must: 1.1, aim: 1.5, floor },
    cases: [
      ...['getri', 'sytrf', 'geqp3', 'gels'].flatMap((stem) => squares(stem, [1000])),
      ...squares('hetrf', [1000], 'z'),
    ],
  },
  {
    ...lapack,
    name: 'small factorizations',
    about: 'factorizations, n ≤ 64',
    goal: { must: 1.2, aim: 2, floor },
    fromC: true,
    cases: ['getrf', 'potrf', 'geqrf'].flatMap((stem) => squares(stem, small)),
  },
];
