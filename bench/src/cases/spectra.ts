/** Eigenvalues and singular values, with their vectors unless a case says "values". */
import type { Variant } from '@aocl/spec';
import type { Case, Group } from '../case';
import { bandValues, definite, general, hermitian, packed, pencil, singular, subset } from '../eigenproblems';
import { inTypes, lapackCase, type Problem, type SetUp } from '../lapack-trial';

/** Half of Golub and Van Loan's flops for m x n with vectors, where m >= n. */
const work: Readonly<Record<string, (m: number, n: number) => number>> = {
  syevd: (n) => 4.5 * n ** 3,
  heevd: (n) => 4.5 * n ** 3,
  gesdd: (m, n) => Math.min(7 * m + 4 * n, 3 * m + 10 * n) * n * n,
  geev: (n) => 12.5 * n ** 3,
};

type Setter = (problem: Problem) => SetUp;

function spectrumCase(variant: Variant, setUp: Setter, m: number, n = m, form = ''): Case {
  const multiplyAdds = form === '' ? work[variant.routine.name]?.(m, n) : undefined;
  return lapackCase(variant, { m, n, form, multiplyAdds }, setUp);
}

function squares(
  stem: string,
  setUp: Setter,
  sizes: readonly number[],
  form = '',
  prefixes?: string,
): Case[] {
  return inTypes(stem, prefixes).flatMap((variant) =>
    sizes.map((n) => spectrumCase(variant, setUp, n, n, form)),
  );
}

/** Ours is called from C, since `gges` has no row for TypeScript. */
const pencils = (sizes: readonly number[]): Case[] =>
  ['ggev', 'gges']
    .flatMap((stem) => squares(stem, pencil, sizes))
    .map((benchmark) => ({ ...benchmark, fromC: true, peerSuffix: '3' }));

const small = [3, 4, 8, 16, 32, 64];
const medium = [200, 500, 1000];
const large = [...medium, 2000];
const huge = [2000, 3000, 4000, 6000];
const lapack = { component: 'flame', peers: 'lapack' } as const;
const floor = 0.9;

export const spectraGroups: readonly Group[] = [
  {
    ...lapack,
    name: 'syevd',
    about: 'symmetric eigenvalues',
    goal: { must: 1.15, aim: 1.6, floor },
    cases: squares('syevd', hermitian, large),
  },
  {
    ...lapack,
    name: 'gesdd',
    about: 'SVD',
    goal: { must: 1.15, aim: 1.6, floor },
    cases: [
      ...squares('gesdd', singular, large),
      ...inTypes('gesdd', 'dz').map((variant) => spectrumCase(variant, singular, 20_000, 200)),
    ],
  },
  {
    ...lapack,
    name: 'geev',
    about: 'general eigenvalues',
    goal: { must: 1.05, aim: 1.5, floor },
    cases: squares('geev', general, large),
  },
  {
    ...lapack,
    name: 'values',
    about: 'syevd, gesdd without vectors',
    cases: [
      ...squares('syevd', (problem) => hermitian(problem, 'N'), huge, 'values'),
      ...squares('gesdd', (problem) => singular(problem, 'N'), huge, 'values'),
    ],
  },
  {
    ...lapack,
    name: 'other spectra',
    about: 'syev, band, packed',
    cases: [
      ...squares('syev', hermitian, medium),
      ...squares('spev', packed, [200, 500]),
      ...[2, 5, 16].flatMap((kd) =>
        squares('sbev', (problem) => bandValues(problem, kd), [1000, 2500, 5000], `values, band ${kd}`),
      ),
    ],
  },
  {
    ...lapack,
    name: 'subsets',
    about: 'some of the eigenvalues',
    cases: [5, 50].flatMap((percent) =>
      [false, true].flatMap((isClustered) => {
        const form = `${percent}%${isClustered ? ' clustered' : ''}`;
        return squares('syevr', (problem) => subset(problem, percent / 100, isClustered), medium, form);
      }),
    ),
  },
  {
    ...lapack,
    name: 'generalized',
    about: 'generalized eigenvalues',
    cases: [...squares('sygvd', definite, medium), ...pencils([50, 200, 500])],
  },
  { ...lapack, name: 'pencils', about: 'ggev, gges, n = 1000', cases: pencils([1000]) },
  {
    ...lapack,
    name: 'small spectra',
    about: 'eigenvalues, SVD, n ≤ 64',
    goal: { must: 1, aim: 1.5, floor },
    fromC: true,
    cases: Object.entries({ syevd: hermitian, gesdd: singular, geev: general }).flatMap(([stem, setUp]) =>
      squares(stem, setUp, small, '', 'dz'),
    ),
  },
];
