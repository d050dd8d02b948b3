import type { AbortOption, ArrayInput, Combined, OutOption, Transpose } from '@aocl/core';
import {
  asMatrix,
  checkBoolean,
  decodeTranspose,
  formatShape,
  operand,
  partsOf,
  perform,
  performLater,
  permuted,
  promote,
  requireFinite,
  SingularMatrixError,
  type View,
  wrongShape,
} from '@aocl/core/internal';
import { oneOperation } from './plain-name';

export interface SolveTriangularOptions extends OutOption {
  /** Uses the lower triangle of A, and not the upper. The other is never read. */
  readonly lower?: boolean | undefined;
  /** Solves with Aᵀ or Aᴴ. */
  readonly trans?: Transpose | undefined;
  /** Takes the diagonal as ones, and does not read it. */
  readonly unitDiagonal?: boolean | undefined;
  /** False skips the search of the inputs for NaN and infinities. */
  readonly checkFinite?: boolean | undefined;
}

function requireNonzeroDiagonal(routine: string, { data, offset, shape, stride, dtype }: View): void {
  const parts = partsOf(dtype);
  const [down, across] = stride as [number, number];
  for (let i = 0; i < (shape[0] as number); i++) {
    const at = (offset + i * (down + across)) * parts;
    if (data[at] === 0 && data[at + parts - 1] === 0) {
      throw new SingularMatrixError(`${routine}: a is singular, because a[${i}, ${i}] is 0`);
    }
  }
}

const solveTriangularCall = oneOperation<[unknown, unknown], SolveTriangularOptions>({
  name: 'solveTriangular',
  options: ['lower', 'trans', 'unitDiagonal', 'checkFinite', 'out'],
  prepare(routine, options, matrix, rightSide) {
    const lower = checkBoolean(routine, 'lower', options.lower);
    const unit = checkBoolean(routine, 'unitDiagonal', options.unitDiagonal);
    const checkFinite = checkBoolean(routine, 'checkFinite', options.checkFinite, true);
    const code = decodeTranspose(routine, 'trans', options.trans ?? 'N');
    const [transposed, conjugated] = [code !== 111, code === 113];
    const [a, b] = [operand(routine, 'a', matrix, 2, 2), operand(routine, 'b', rightSide, 1, 2)];
    const n = a.shape[0] as number;
    if (a.shape[1] !== n)
      throw wrongShape(routine, `a needs to be square, but has shape ${formatShape(a.shape)}`);
    if (b.shape[0] !== n)
      throw wrongShape(routine, `b needs ${n} rows like a, but has shape ${formatShape(b.shape)}`);
    if (checkFinite) {
      requireFinite(routine, 'a', a, (i) => (lower ? [0, unit ? i : i + 1] : [unit ? i + 1 : i, n]));
      requireFinite(routine, 'b', b);
    }
    if (!unit) requireNonzeroDiagonal(routine, a);
    return {
      name: 'solveTriangular',
      dtype: promote(a.dtype, b.dtype),
      numbers: [lower !== transposed, unit, conjugated].map(Number),
      inputs: { a: transposed ? permuted(a, [1, 0]) : a, b },
      shape: b.shape,
      out: options.out,
      arrange: (views) => views.map(asMatrix),
    };
  },
});

/**
 * Solves `A x = b` for a triangular A, where b is a vector or a matrix. `out` may be `b` itself.
 *
 * @throws SingularMatrixError if the diagonal holds a 0.
 * @throws NonFiniteError if b, or the part of A that is used, holds NaN or an infinity.
 *
 * @example
 * ```ts
 * import { solveTriangular } from '@aocl/blis';
 * solveTriangular([[1, 0], [2, 4]], [1, 42], { lower: true }).toArray(); // => [1, 10]
 * ```
 */
export function solveTriangular<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: SolveTriangularOptions = {},
): Combined<A, B> {
  return perform(solveTriangularCall, options, a, b) as Combined<A, B>;
}

/** `solveTriangular` beside the event loop. */
export async function solveTriangularAsync<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options: SolveTriangularOptions & AbortOption = {},
): Promise<Combined<A, B>> {
  return (await performLater(solveTriangularCall, options, a, b)) as Combined<A, B>;
}
