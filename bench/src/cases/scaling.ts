/** A few heavy cases of the other groups, which run here on 1, 2, 4 and so on up to all threads. */
import type { Group } from '../case';
import { scaling } from '../run';

/** Their names here, by their titles there. */
const names: Readonly<Record<string, string>> = {
  'gemm square: dgemm NN 2048': 'dgemm 2048',
  'gemm square: dgemm NN 4096': 'dgemm 4096',
  'getrf: dgetrf 2048': 'dgetrf 2048',
  'getrf: dgetrf 4096': 'dgetrf 4096',
  'syevd: dsyevd 1000': 'dsyevd 1000',
  'fft many: double complex 1024x1024': 'fft 1024x1024',
};

export function scalingGroup(groups: readonly Group[]): Group {
  const cases = groups.flatMap((group) =>
    group.cases.flatMap((benchmark) => {
      const name = names[`${group.name}: ${benchmark.name}`];
      return name === undefined ? [] : { peers: group.peers, ...benchmark, name, curve: undefined };
    }),
  );
  return {
    component: scaling,
    name: scaling,
    about: 'heavy routines on more and more threads',
    peers: 'blas',
    cases,
  };
}
