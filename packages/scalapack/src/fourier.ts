/** Transforms of arrays whose first axis is cut into slabs, one for each rank. */
import type { ArrayInput, ComplexOf, DType, DTypeOf, RealOf, NDArray as Slab } from '@aocl/core';
import {
  arrayOf,
  checkBoolean,
  checkChoice,
  checkInteger,
  checkOptions,
  checkView,
  complexOf,
  formatShape,
  partsOf,
  readIntegers,
  realOf,
  sizeOf,
  type View,
  wrongShape,
  wrongType,
  zeroView,
} from '@aocl/core/internal';
import { slabNormWords } from './generated/enums';
import * as native from './generated/operations';
import { mostIndex } from './indices';
import { CollectiveCall } from './native';
import { type Part, placed } from './parts';
import { collectively, createGrid, type Grid, world } from './ranks';
import { accepted } from './verdict';

export interface SlabRange {
  readonly start: number;
  readonly length: number;
}

const thickness = (n: number): number => Math.max(1, Math.ceil(n / world().size));

/** This rank's share of an axis of length n, as FFTW's MPI interface deals it. The last ranks may get nothing. */
export function slabOf(n: number): SlabRange {
  const start = Math.min(checkInteger('slabOf', 'n', n, 0), world().rank * thickness(n));
  return { start, length: Math.min(thickness(n), n - start) };
}

export interface SlabOptions {
  /** Of the whole array, with two or three axes. For a real transform, of the real one. */
  readonly shape: readonly number[];
  /** As in `@aocl/fftw`. */
  readonly norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /** The spectrum has its first two axes exchanged, and so is cut along the second. That halves the traffic. */
  readonly transposed?: boolean | undefined;
}

const exchanged = <T>([first, second, ...rest]: readonly T[]): T[] => [second, first, ...rest] as T[];
const swapped = (view: View): View => ({
  ...view,
  shape: exchanged(view.shape),
  stride: exchanged(view.stride),
});

/** The spectrum of this shape, cut along the first axis or the second: a column-major matrix with a column for each first index. */
function asMatrix(grid: Grid, shape: readonly number[], { data, dtype, shape: own }: View): Part {
  const [n0 = 0, n1 = 0, n2 = 1] = shape;
  const lld = Math.max(1, sizeOf(own.slice(1)));
  return {
    name: 'x',
    grid,
    dtype,
    data,
    lld,
    block: [thickness(n1) * n2, thickness(n0)],
    source: [0, 0],
    first: [0, 0],
    size: [n1 * n2, n0],
  };
}

/** The ranks in one row, and in one column. */
let lines: readonly [Grid, Grid] | undefined;

function transform(
  routine: string,
  input: unknown,
  options: SlabOptions,
  isInverse: boolean,
  isReal: boolean,
): Slab {
  lines ??= [createGrid({ rows: 1 }), createGrid({ cols: 1 })];
  const grids = lines;
  return collectively(routine, (agreement) => {
    agreement.among(grids[0]);
    checkOptions(routine, options, ['shape', 'norm', 'transposed']);
    const shape = readIntegers(routine, 'shape', options.shape, 1);
    checkInteger(routine, 'shape.length', shape.length, 2, 3);
    checkInteger(routine, 'the size of one index of the first axis', sizeOf(shape.slice(1)), 1, mostIndex);
    const norm = checkChoice(routine, 'norm', options.norm, slabNormWords);
    const transposed = checkBoolean(routine, 'transposed', options.transposed);
    const spectrum = shape.map((n, axis) =>
      isReal && axis === shape.length - 1 ? Math.floor(n / 2) + 1 : n,
    );
    const [cut = 0, ...rest] = isInverse ? (transposed ? exchanged(spectrum) : spectrum) : shape;
    const own = [slabOf(cut).length, ...rest];
    const call = new CollectiveCall(routine);
    const given = checkView(routine, 'x', call.operand('x', input));
    if (formatShape(given.shape) !== formatShape(own) && (sizeOf(own) > 0 || sizeOf(given.shape) > 0))
      throw wrongShape(
        routine,
        `this rank's x must have the shape ${formatShape(own)}, but has ${formatShape(given.shape)}`,
      );
    if (isReal && !isInverse && partsOf(given.dtype) === 2)
      throw wrongType(routine, 'the dtype of x', 'real', given.dtype);
    agreement.same([shape, norm, transposed, realOf(given.dtype)]);
    const x = sizeOf(own) > 0 ? given : zeroView(routine, given.dtype, own);

    const real = realOf(x.dtype);
    const share = (dtype: DType, whole: readonly number[], axis: number): View =>
      zeroView(routine, dtype, whole.with(axis, slabOf(whole[axis] as number).length));
    const [slab, columns] = [share(complexOf(real), spectrum, 0), share(complexOf(real), spectrum, 1)];
    const reals = isReal && isInverse ? share(real, shape, 0) : undefined;
    const parts = [asMatrix(grids[0], spectrum, slab), asMatrix(grids[1], spectrum, columns)] as const;
    return () => {
      const choices = [shape.at(-1) as number, isReal, isInverse, transposed, norm] as const;
      native.distributedFourier(call, real, ...placed(parts[0]), ...placed(parts[1]), x, reals, ...choices);
      accepted(routine, parts[0], native.distributedFourierResult(call));
      return arrayOf(reals ?? (transposed && !isInverse ? swapped(columns) : slab));
    };
  });
}

type Transform<Gives extends 'complex' | 'real'> = <X extends ArrayInput>(
  x: X,
  options: SlabOptions,
) => Slab<Gives extends 'real' ? RealOf<DTypeOf<X>> : ComplexOf<DTypeOf<X>>>;

/** The transform of a 2-D or 3-D array. Each rank gives its slab, and gets its slab of the result. */
export const fftn = ((x, options) => transform('fftn', x, options, false, false)) as Transform<'complex'>;
/** The inverse of `fftn`. */
export const ifftn = ((x, options) => transform('ifftn', x, options, true, false)) as Transform<'complex'>;
/** `fftn` of real numbers. The result's last axis has only its first n / 2 + 1 elements. */
export const rfftn = ((x, options) => transform('rfftn', x, options, false, true)) as Transform<'complex'>;
/** The inverse of `rfftn`. */
export const irfftn = ((x, options) => transform('irfftn', x, options, true, true)) as Transform<'real'>;
