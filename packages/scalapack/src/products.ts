/** Norms and products. Inputs stay as they are, and results have the layout of the first. */
import type { DType, NoOptions } from '@aocl/core';
import { partsOf, wrongOption } from '@aocl/core/internal';
import { before } from './indices';
import { copyOf, type DistributedMatrix, indicesOf, newLike } from './matrix';
import { changed, dealOf, one, type Part, run, runTriangular, zero } from './native';
import { type Flags, type Matrix, plain } from './plain-call';
import { isLowerTriangular } from './structure';

const norms = new Map<unknown, number>([
  ['max', 0],
  [1, 1],
  [Infinity, 2],
  ['fro', 3],
]);

/** On every rank. `ord` is 'fro', the default; 1; Infinity; or 'max' for the largest element. */
export function norm(
  a: DistributedMatrix,
  options: { readonly ord?: 'fro' | 'max' | number | undefined } = {},
): number {
  return plain('norm', a, options, ['ord'], (call) => {
    const { ord = 'fro' } = options;
    const kind = call.agreement.same(norms.get(ord));
    if (kind === undefined) throw wrongOption('norm', 'ord', "'fro', 1, Infinity or 'max'", ord);
    return () => run('norm', 'norm', [call.a], [kind]);
  });
}

/** A B. A vector is a matrix of one column. */
export function matmul<D extends DType>(a: Matrix<D>, b: Matrix<D>, options: NoOptions = {}): Matrix<D> {
  return plain('matmul', a, options, [], (call) => {
    const right = call.b(b, call.a.size[1]);
    const [product, c] = newLike(call.routine, call.a, call.a.size[0], right.size[1]);
    return () => {
      run(call.routine, 'multiply', [call.a, right, c], [one, zero]);
      return product;
    };
  });
}

/** Aᴴ A. For real numbers, one triangle is computed and then mirrored. */
export function gram<D extends DType>(a: Matrix<D>, options: NoOptions = {}): Matrix<D> {
  return plain('gram', a, options, [], (call) => {
    const [adjoint, n] = [changed(call.a, true, true), call.a.size[1]];
    const [product, c] = newLike(call.routine, call.a, n, n);
    const lower = partsOf(c.dtype) === 1 ? newLike(call.routine, call.a, n, n)[1] : undefined;
    return () => {
      if (lower === undefined) {
        run(call.routine, 'multiply', [adjoint, call.a, c], [one, zero]);
        return product;
      }
      run(call.routine, 'rankK', [adjoint, lower], [one, zero]);
      run(call.routine, 'add', [changed(lower, true), c], [one, zero]);
      copyLowerTriangle(lower, c);
      return product;
    };
  });
}

/** Between real matrices of one layout, so it needs no message. */
function copyLowerTriangle(from: Part, to: Part): void {
  const rows = dealOf(from, 0);
  indicesOf(from, 1).forEach((column, j) => {
    const [first, end] = [before(rows, column), before(rows, from.size[0])];
    if (first < end)
      to.data.set(from.data.subarray(j * from.lld + first, j * from.lld + end), j * to.lld + first);
  });
}

/** A B for a triangular A. With `lower`, only the triangle that it names is read. */
export function matmulTriangular<D extends DType>(
  a: Matrix<D>,
  b: Matrix<D>,
  options: Flags<'lower'> = {},
): Matrix<D> {
  return plain('matmulTriangular', a, options, ['lower'], (call) => {
    const [[product, c], lower] = [copyOf(call.routine, call.b(b, call.square())), call.lower()];
    return () => {
      runTriangular(call.routine, false, { part: call.a, lower: lower ?? isLowerTriangular(call) }, c);
      return product;
    };
  });
}
