/** The arithmetic of arrays. A size is the number of elements. */
import { allclose, type NDArray } from '@aocl/core';
import type { PlainCall } from './call';
import type { Inputs } from './inputs';

type Real = NDArray<'float64'>;

const call = (name: string, numpy: string, ours: PlainCall['ours'], setUp = ''): PlainCall => ({
  name,
  numpy,
  ours,
  setUp,
});

/** A method of `grid`, with one other operand. */
function withGrid(
  name: string,
  numpy: string,
  method: 'add' | 'sub' | 'mul' | 'div' | 'maximum' | 'gt',
  other: (inputs: Inputs) => Real | number,
  setUp?: string,
): PlainCall {
  const ours = (inputs: Inputs) => {
    const [x, y] = [inputs.grid, other(inputs)];
    return () => x[method](y);
  };
  return call(name, numpy, ours, setUp);
}

const dense: PlainCall[] = [
  withGrid('add', 'grid + grid2', 'add', ({ grid2 }) => grid2),
  withGrid('div', 'grid / grid2', 'div', ({ grid2 }) => grid2),
  withGrid('maximum', 'np.maximum(grid, grid2)', 'maximum', ({ grid2 }) => grid2),
  withGrid('gt', 'grid > grid2', 'gt', ({ grid2 }) => grid2),
  call(
    'abs',
    'np.abs(grid)',
    ({ grid }) =>
      () =>
        grid.abs(),
  ),
  call(
    'mul float32',
    'first * second',
    ({ grid, grid2 }) => {
      const [first, second] = [grid.astype('float32'), grid2.astype('float32')];
      return () => first.mul(second);
    },
    'first, second = grid.astype(np.float32), grid2.astype(np.float32)',
  ),
  call(
    'mul complex',
    'waves * waves2',
    ({ waves, waves2 }) =>
      () =>
        waves.mul(waves2),
  ),
  call(
    'abs complex',
    'np.abs(waves)',
    ({ waves }) =>
      () =>
        waves.abs(),
  ),
  call(
    'where',
    'np.where(mask, grid, grid2)',
    ({ grid, grid2 }) => {
      const mask = grid.gt(grid2);
      return () => mask.where(grid, grid2);
    },
    'mask = grid > grid2',
  ),
  call(
    'allclose',
    'np.allclose(grid, twin)',
    ({ grid }) => {
      const twin = grid.add(1e-9);
      return () => Number(allclose(grid, twin));
    },
    'twin = grid + 1e-9',
  ),
  call(
    'add with out',
    'np.add(grid, grid2, out=sums)',
    ({ grid, grid2 }) => {
      const options = { out: grid.copy() };
      return () => grid.add(grid2, options);
    },
    'sums = grid.copy()',
  ),
];

const broadcast: PlainCall[] = [
  withGrid('mul by a number', 'grid * 2.5', 'mul', () => 2.5),
  call(
    'clip to numbers',
    'grid.clip(-0.25, 0.25)',
    ({ grid }) =>
      () =>
        grid.clip(-0.25, 0.25),
  ),
  withGrid('sub a row', 'grid - across', 'sub', ({ across }) => across),
  withGrid('div by a column', 'grid / down', 'div', ({ down }) => down),
  call(
    'add column and row',
    'down + across',
    ({ down, across }) =>
      () =>
        down.add(across),
  ),
  call(
    'mul n x 5 by a row',
    'thin * five',
    ({ thin, five }) =>
      () =>
        thin.mul(five),
  ),
  call(
    'sub n x 5 and a column',
    'thin - first',
    ({ thin }) => {
      const first = thin.slice(':', ':1').copy();
      return () => thin.sub(first);
    },
    'first = thin[:, :1].copy()',
  ),
];

const transposed: PlainCall[] = [
  withGrid('add a transpose', 'grid + first', 'add', ({ turned }) => turned.T, 'first = turned.T'),
  // NumPy gives these two in column-major order, and so transposes nothing.
  call(
    'mul a transpose by a number',
    'first * 2.5',
    ({ turned: { T: first } }) =>
      () =>
        first.mul(2.5),
    'first = turned.T',
  ),
  call(
    'add two transposes',
    'first + second',
    ({ grid: { T: first }, grid2: { T: second } }) =>
      () =>
        first.add(second),
    'first, second = grid.T, grid2.T',
  ),
];

export const arithmeticCalls: readonly PlainCall[] = [...dense, ...broadcast, ...transposed];
