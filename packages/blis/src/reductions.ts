/** One number from whole arrays. */
import type { AbortOption, ArrayInput, DTypeOf, ElementOf, Promote } from '@aocl/core';
import {
  asMatrix,
  asRows,
  checkBoolean,
  operand,
  perform,
  performLater,
  promote,
  toView,
  wrongOption,
  wrongShape,
} from '@aocl/core/internal';
import { oneOperation } from './plain-name';

export interface DotOptions {
  /** Conjugates x, as NumPy's `vdot` does. */
  readonly conjugate?: boolean | undefined;
}

type Dot<X, Y> = ElementOf<Promote<DTypeOf<X>, DTypeOf<Y>>>;

const dotCall = oneOperation<[unknown, unknown], DotOptions>({
  name: 'dot',
  options: ['conjugate'],
  prepare(routine, { conjugate }, first, second) {
    const [x, y] = [operand(routine, 'x', first, 1, 1), operand(routine, 'y', second, 1, 1)];
    if (x.shape[0] !== y.shape[0])
      throw wrongShape(routine, `y needs x's length ${x.shape[0]}, but has ${y.shape[0]}`);
    return {
      name: 'dot',
      dtype: promote(x.dtype, y.dtype),
      numbers: [Number(checkBoolean(routine, 'conjugate', conjugate))],
      inputs: { x, y },
      shape: [],
      arrange: (views) => views.map(asMatrix),
    };
  },
});

/**
 * The dot product of two vectors. For matrices, see `matmul`.
 *
 * @example
 * ```ts
 * import { dot } from '@aocl/blis';
 * dot([1, 2], [3, 4]); // => 11
 * dot([{ re: 0, im: 2 }], [{ re: 0, im: 2 }], { conjugate: true }); // => { re: 4, im: 0 }
 * ```
 */
export function dot<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options: DotOptions = {},
): Dot<X, Y> {
  return perform(dotCall, options, x, y).get() as Dot<X, Y>;
}

/** `dot` beside the event loop. */
export async function dotAsync<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options: DotOptions & AbortOption = {},
): Promise<Dot<X, Y>> {
  return (await performLater(dotCall, options, x, y)).get() as Dot<X, Y>;
}

export interface NormOptions {
  /** For a vector, 1, 2 or Infinity. For a matrix, 'fro'. */
  readonly ord?: number | 'fro' | undefined;
}

/** The native order: 1, 2, or 0 for infinity. */
function orderFor(routine: string, ord: unknown, rank: number): number {
  if (ord === undefined || (ord === 'fro' && rank === 2)) return 2;
  if (rank === 1 && (ord === 1 || ord === 2 || ord === Infinity)) return ord === Infinity ? 0 : ord;
  const needed = [undefined, '1, 2 or Infinity for a vector', "'fro' for a matrix"][rank];
  const choices = needed ? `${needed} (@aocl/flame's norm has more)` : `left out for ${rank} dimensions`;
  throw wrongOption(routine, 'ord', choices, ord);
}

const normCall = oneOperation<[unknown], NormOptions>({
  name: 'norm',
  options: ['ord'],
  prepare(routine, { ord }, input) {
    const x = toView(routine, 'x', input);
    return {
      name: 'norm',
      dtype: x.dtype,
      numbers: [orderFor(routine, ord, x.shape.length)],
      inputs: { x },
      shape: [],
      arrange: (views) => views.flatMap((view) => asRows([view])),
    };
  },
});

/**
 * By default, the square root of the sum of all squared moduli, without overflow or underflow on
 * the way. For a matrix that is the Frobenius norm.
 *
 * @example
 * ```ts
 * import { norm } from '@aocl/blis';
 * norm([3, -4]); // => 5
 * norm([3, -4], { ord: Infinity }); // => 4
 * ```
 */
export function norm(x: ArrayInput, options: NormOptions = {}): number {
  return perform(normCall, options, x).data[0] as number;
}

/** `norm` beside the event loop. */
export async function normAsync(x: ArrayInput, options: NormOptions & AbortOption = {}): Promise<number> {
  return (await performLater(normCall, options, x)).data[0] as number;
}
