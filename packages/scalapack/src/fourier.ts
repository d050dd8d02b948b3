/**
 * Transforms of arrays whose first axis is cut into slabs, one for each rank. The other axes are
 * transformed where they lie, and the first after a redistribution that cuts the second instead.
 */
import type { ArrayInput, ComplexOf, DType, DTypeOf, RealOf, NDArray as Slab } from '@aocl/core';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkOptions,
  complexOf,
  copyElements,
  formatShape,
  NDArray,
  partsOf,
  readIntegers,
  realOf,
  sizeOf,
  toView,
  type View,
  wrongShape,
  wrongType,
  zeroView,
} from '@aocl/core/internal';
import { mostIndex } from './indices';
import { copy } from './native';
import type { Part } from './parts';
import { collectively, createGrid, type Grid, world } from './ranks';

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

/** Row-major, without gaps. */
function dense(routine: string, view: View, dtype: DType): View {
  const isDense = view.stride.every((stride, axis) => stride === sizeOf(view.shape.slice(axis + 1)));
  if (isDense && view.offset === 0 && view.dtype === dtype) return view;
  const packed = zeroView(routine, dtype, view.shape);
  copyElements(view, packed);
  return packed;
}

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

function transform(
  routine: string,
  input: unknown,
  options: SlabOptions,
  isInverse: boolean,
  isReal: boolean,
): Slab {
  const grids = [createGrid({ rows: 1 }), createGrid({ cols: 1 })] as const;
  const { x, shape, spectrum, norm, transposed } = collectively(routine, (agreement) => {
    agreement.among(grids[0]);
    checkOptions(routine, options, ['shape', 'norm', 'transposed']);
    const shape = readIntegers(routine, 'shape', options.shape, 1);
    checkInteger(routine, 'shape.length', shape.length, 2, 3);
    checkInteger(routine, 'the size of one index of the first axis', sizeOf(shape.slice(1)), 1, mostIndex);
    const norm = checkChoice(routine, 'norm', options.norm, ['backward', 'ortho', 'forward']);
    const transposed = checkBoolean(routine, 'transposed', options.transposed);
    const spectrum = shape.map((n, axis) =>
      isReal && axis === shape.length - 1 ? Math.floor(n / 2) + 1 : n,
    );
    const [cut = 0, ...rest] = isInverse ? (transposed ? exchanged(spectrum) : spectrum) : shape;
    const own = [slabOf(cut).length, ...rest];
    const given = toView(routine, 'x', input);
    if (formatShape(given.shape) !== formatShape(own) && (sizeOf(own) > 0 || sizeOf(given.shape) > 0))
      throw wrongShape(
        routine,
        `this rank's x must have the shape ${formatShape(own)}, but has ${formatShape(given.shape)}`,
      );
    if (isReal && !isInverse && partsOf(given.dtype) === 2)
      throw wrongType(routine, 'the dtype of x', 'real', given.dtype);
    agreement.same([shape, norm, transposed, realOf(given.dtype)]);
    const x = sizeOf(own) > 0 ? given : zeroView(routine, given.dtype, own);
    return () => ({ x, shape, spectrum, norm, transposed });
  });

  // Loaded here, so that an import for linear algebra does not wait for it.
  const local: typeof import('@aocl/fftw') = require('@aocl/fftw');
  const complex = complexOf(x.dtype);
  const cutShape = (axis: number, whole = spectrum): number[] =>
    whole.with(axis, slabOf(whole[axis] as number).length);
  const axes = shape.map((_, axis) => axis).slice(1);
  const alongFirst = (view: View): View =>
    sizeOf(view.shape) === 0 ? view : (isInverse ? local.ifft : local.fft)(view, { axis: 0, norm });
  const alongOthers = (view: View): View => {
    const givesReals = isReal && isInverse;
    if (view.shape[0] === 0)
      return zeroView(
        routine,
        givesReals ? realOf(complex) : complex,
        cutShape(0, isInverse ? shape : spectrum),
      );
    if (givesReals) return local.irfftn(view, { s: shape.slice(1), axes, norm });
    return (isReal ? local.rfftn : isInverse ? local.ifftn : local.fftn)(view as never, { axes, norm });
  };
  /** Does some local work, which may run out of memory, and cuts the result along the other axis. */
  const recut = (from: 0 | 1, work: () => View): View =>
    collectively(routine, (agreement) => {
      const to = from === 0 ? 1 : 0;
      const [before, after] = [dense(routine, work(), complex), zeroView(routine, complex, cutShape(to))];
      const parts = [
        asMatrix(agreement.among(grids[from]), spectrum, before),
        asMatrix(grids[to], spectrum, after),
      ] as const;
      return () => {
        copy(routine, ...parts);
        return after;
      };
    });
  const finish = (work: () => View): Slab =>
    collectively(routine, (agreement) => {
      agreement.among(grids[0]);
      const result = new NDArray(work());
      return () => result;
    });

  if (isInverse) {
    const columns = transposed ? swapped(x) : recut(0, () => x);
    const slab = recut(1, () => alongFirst(columns));
    return finish(() => alongOthers(slab));
  }
  const columns = recut(0, () => alongOthers(x));
  return transposed
    ? finish(() => swapped(alongFirst(columns)))
    : new NDArray(recut(1, () => alongFirst(columns)));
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
