/** Every benchmark. A component adds its groups here. */
import type { Group } from '../case';
import { blasGroups } from './blas';
import { fftGroups } from './fft';
import { gemmGroups } from './gemm';
import { lapackGroups } from './lapack';
import { libmGroups } from './libm';
import { rngGroups } from './rng';
import { secrngGroups } from './secrng';
import { spectraGroups } from './spectra';

export const groups: readonly Group[] = [
  ...gemmGroups,
  ...blasGroups,
  ...lapackGroups,
  ...spectraGroups,
  ...fftGroups,
  ...libmGroups,
  ...rngGroups,
  ...secrngGroups,
];
