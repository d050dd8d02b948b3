/** Large calls whose shapes are awkward, where memory counts as well as time. */
import { matmul } from '@aocl/blis';
import { array } from '@aocl/core';
import { convolve, fftn } from '@aocl/fftw';
import { cholesky, det, inv, lstsq, solve, solveBanded } from '@aocl/flame';
import { createGenerator } from '@aocl/rng';
import type { PlainCall } from './call';
import { distinctUnder, meanOf } from './digests';
import { inBoth } from './linear-algebra';
import { permutation, square } from './random';

const generator = createGenerator({ seed: 1 });

/** Neighbours in the chain differ by independent normals, so these show whether the covariances are right. */
const steps = (draws: Float32Array | Float64Array, n: number): Float64Array =>
  Float64Array.from(draws, (x, i) =>
    i % n === 0 ? x : (x - 0.99 * (draws[i - 1] as number)) / 0.0199 ** 0.5,
  );

const multivariateNormal = (count: number): PlainCall => ({
  name: `multivariateNormal, ${count} of dimension`,
  ours({ n, chain }) {
    const mean = new Float64Array(n);
    return () => generator.multivariateNormal(count, { mean, cov: chain });
  },
  numpy: `g.multivariate_normal(np.zeros(n), chain, ${count}, method='cholesky')`,
  digest: (n) => (parts) => meanOf(1, square)(parts.map(({ data }) => array(steps(data, n)))),
});

/** Each with its size. */
// biome-ignore format: a table
export const jobCalls: readonly (readonly [PlainCall, number])[] = [
  [{
    name: 'solveBanded, 3 bands of', ours: ({ bands3, v }) => () => solveBanded([1, 1], bands3, v),
    scipy: 'linalg.solve_banded((1, 1), bands3, v)',
  }, 1e6],
  [{
    name: 'solveBanded, 5 bands of', ours: ({ bands5, v }) => () => solveBanded([2, 2], bands5, v),
    scipy: 'linalg.solve_banded((2, 2), bands5, v)',
  }, 1e6],
  [{
    name: 'lstsq, 20 columns of', ours: ({ table, v }) => () => lstsq(table, v).x,
    numpy: 'np.linalg.lstsq(table, v, rcond=None)[0]', scipy: 'linalg.lstsq(table, v)[0]',
  }, 2e5],
  [{ name: 'matmul of 3 x 3, stack of', ours: ({ stack }) => () => matmul(stack, stack), numpy: 'stack @ stack' }, 2e5],
  [{ name: 'solve of 3 x 3, stack of', ours: ({ stack, columns }) => () => solve(stack, columns), ...inBoth('solve(stack, columns)') }, 2e5],
  [{ name: 'inv of 3 x 3, stack of', ours: ({ stack }) => () => inv(stack), ...inBoth('inv(stack)') }, 2e5],
  [{ name: 'det of 3 x 3, stack of', ours: ({ stack }) => () => det(stack), ...inBoth('det(stack)') }, 2e5],
  [{ name: 'cholesky of 3 x 3, stack of', ours: ({ stack }) => () => cholesky(stack).l, numpy: 'np.linalg.cholesky(stack)' }, 2e5],
  [{
    name: 'convolve with 5 x 5, image of side', ours: ({ b, kernel }) => () => convolve(b, kernel, { mode: 'same' }),
    scipy: "ndimage.convolve(b, kernel, mode='constant')",
  }, 2000],
  [{ name: 'fftn of a real cube of side', ours: ({ cube }) => () => fftn(cube), numpy: 'np.fft.fftn(cube)', scipy: 'fft.fftn(cube)' }, 128],
  [{
    name: 'choice from 1e9 without replacement,', ours: ({ n }) => () => generator.choice(1e9, n, { replace: false }),
    numpy: 'g.choice(10**9, n, replace=False)', digest: () => distinctUnder(1e9),
  }, 5e6],
  [permutation, 5e6],
  [multivariateNormal(10), 2000],
  [multivariateNormal(1000), 2000],
];
