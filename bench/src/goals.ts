/** Our goals for whole areas of the libraries, each of which takes its cases from several groups. */
import type { Target } from '@aocl/core';
import type { AreaFacts } from './run';

/** With AVX-512, and with any narrower target. */
type Figures = readonly [wide: number, narrow: number];

interface Area {
  readonly name: string;
  /** Matches the "group: case" of its cases. */
  readonly cases: RegExp;
  readonly must: Figures;
  readonly aim: Figures;
  readonly floor: number;
}

const areas: readonly Area[] = [
  { name: 'gemm', cases: /^gemm (?!call)/, must: [1.05, 1], aim: [1.25, 1.25], floor: 0.85 },
  { name: 'the rest of the BLAS', cases: /^level \d/, must: [1.05, 1], aim: [1.3, 1.3], floor: 0.85 },
  {
    name: 'LU, Cholesky, QR, n = 64 to 2000',
    cases: /^(getrf|potrf|geqrf|small factorizations):.* (64|\d{3}|1\d{3}|2000)$/,
    ...{ must: [1.95, 1.2], aim: [2.3, 1.4], floor: 1 },
  },
  {
    name: 'syevd, gesdd, geev',
    cases: /^(syevd|gesdd|geev):/,
    must: [1.88, 1.4],
    aim: [2.3, 1.8],
    floor: 1.1,
  },
  {
    name: 'other solvers and eigenproblems',
    cases: /^(other systems|band systems|least squares|other spectra|subsets|generalized):/,
    ...{ must: [1.9, 1.35], aim: [2.5, 1.8], floor: 0.9 },
  },
  {
    name: 'syevd, gesdd values, n = 2000 to 6000',
    cases: /^values:/,
    must: [2, 1.4],
    aim: [4, 2.5],
    floor: 1.1,
  },
  { name: 'ggev, gges, n = 1000', cases: /^pencils:/, must: [1.5, 1.3], aim: [3, 3], floor: 1.1 },
  { name: 'transforms', cases: /^fft (?!estimate|planning)/, must: [1.6, 1.15], aim: [2, 1.5], floor: 0.9 },
  { name: 'math on arrays', cases: /^libm arrays:/, must: [3.35, 1.45], aim: [4, 2], floor: 1 },
];

export const areaOf = (title: string): string | undefined =>
  areas.find(({ cases }) => cases.test(title))?.name;

export function areasFor(target: Target): AreaFacts[] {
  const width = target === 'avx512' ? 0 : 1;
  return areas.map(({ name, must, aim, floor }) => ({
    name,
    goal: { must: must[width], aim: aim[width], floor },
  }));
}
