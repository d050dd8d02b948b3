/** Norms and products. Inputs stay as they are, and results have the layout of the first. */
import type { DType, NoOptions } from '@aocl/core';
import { partsOf, wrongOption } from '@aocl/core/internal';
import type { Norm } from './generated/enums';
import * as native from './generated/operations';
import { copyOf, type DistributedMatrix, newLike } from './matrix';
import { multiply, normOf, run } from './native';
import { placed } from './parts';
import { type Flags, type Matrix, plain } from './plain-call';
import { accepted } from './verdict';

const norms = new Map<unknown, Norm>([
  ['max', 'max'],
  [1, 'one'],
  [Infinity, 'infinity'],
  ['fro', 'frobenius'],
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
    return () => normOf('norm', call.a, kind);
  });
}

/** A B. A vector is a matrix of one column. */
export function matmul<D extends DType>(a: Matrix<D>, b: Matrix<D>, options: NoOptions = {}): Matrix<D> {
  return plain('matmul', a, options, [], (call) => {
    const right = call.b(b, call.a.size[1]);
    const [product, c] = newLike(call.routine, call.a, call.a.size[0], right.size[1]);
    return () => {
      multiply(call.routine, call.a, right, c);
      return product;
    };
  });
}

/** Aᴴ A. For real numbers, one triangle is computed and then mirrored. */
export function gram<D extends DType>(a: Matrix<D>, options: NoOptions = {}): Matrix<D> {
  return plain('gram', a, options, [], (call) => {
    const n = call.a.size[1];
    const [product, c] = newLike(call.routine, call.a, n, n);
    const half = partsOf(c.dtype) === 1 ? newLike(call.routine, c, n, n)[1] : c;
    return () => {
      run(call.routine, native.distributedGram, call.a, ...placed(half), ...placed(c));
      return product;
    };
  });
}

/** A B for a triangular A. With `lower`, only the triangle that it names is read. */
export function matmulTriangular<D extends DType>(
  a: Matrix<D>,
  b: Matrix<D>,
  options: Flags<'lower'> = {},
): Matrix<D> {
  return plain('matmulTriangular', a, options, ['lower'], (call) => {
    const [[product, c], triangle] = [copyOf(call.routine, call.b(b, call.square())), call.triangle()];
    return () => {
      const done = run(call.routine, native.distributedTimesTriangle, call.a, ...placed(c), ...triangle);
      accepted(call.routine, call.a, native.distributedTimesTriangleResult(done));
      return product;
    };
  });
}
