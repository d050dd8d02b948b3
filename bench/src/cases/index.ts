/** Every benchmark. A component adds its groups here. */
import type { Group } from '../case';
import { plainGroups } from '../plain/groups';
import { blasGroups } from './blas';
import { fftGroups } from './fft';
import { gemmGroups } from './gemm';
import { lapackGroups } from './lapack';
import { libmGroups } from './libm';
import { rngGroups } from './rng';
import { scalingGroup } from './scaling';
import { secrngGroups } from './secrng';
import { spectraGroups } from './spectra';

const components: readonly Group[] = [
  ...gemmGroups,
  ...blasGroups,
  ...lapackGroups,
  ...spectraGroups,
  ...fftGroups,
  ...libmGroups,
  ...rngGroups,
  ...secrngGroups,
  ...plainGroups,
];

export const groups: readonly Group[] = [...components, scalingGroup(components)];
