/** SciPy's cosine and sine transforms. */
import type { NDArray } from '@aocl/core';
import {
  checkInteger,
  operand,
  type PlainName,
  partsOf,
  realOf,
  sizeOf,
  type View,
  wrongShape,
} from '@aocl/core/internal';
import {
  type AsyncTransform,
  type FftnOptions,
  type FftOptions,
  type Form,
  factorFor,
  optionsOf,
  readExtent,
  readNorm,
  type Transform,
  twins,
} from './extent';
import type { RealKind } from './problem';
import { copy, resized, slice, transform } from './steps';

export interface TypeOption {
  /** By default 2. An inverse takes the type of the transform that it undoes. */
  readonly type?: 1 | 2 | 3 | 4 | undefined;
}

export interface DctOptions extends FftOptions, TypeOption {}
export interface DctnOptions extends FftnOptions, TypeOption {}

interface Type {
  readonly realKind: RealKind;
  /** Half its period is this much more than its length. */
  readonly extra?: number;
  /** The elements that need a factor of √2, or of its reciprocal, to make it orthogonal. */
  readonly before?: readonly (0 | -1)[];
  readonly after?: readonly (0 | -1)[];
}

const types: Readonly<Record<'dct' | 'dst', readonly Type[]>> = {
  dct: [
    { realKind: 'redft00', extra: -1, before: [0, -1], after: [0, -1] },
    { realKind: 'redft10', after: [0] },
    { realKind: 'redft01', before: [0] },
    { realKind: 'redft11' },
  ],
  dst: [
    { realKind: 'rodft00', extra: 1 },
    { realKind: 'rodft10', after: [-1] },
    { realKind: 'rodft01', before: [-1] },
    { realKind: 'rodft11' },
  ],
};

/** The parts of complex numbers as one more axis. */
function asReal(view: View): View {
  if (partsOf(view.dtype) === 1) return view;
  const stride = [...view.stride.map((each) => 2 * each), 1];
  return {
    data: view.data,
    dtype: realOf(view.dtype),
    shape: [...view.shape, 2],
    stride,
    offset: 2 * view.offset,
  };
}

function trigonometric(
  family: 'dct' | 'idct' | 'dst' | 'idst',
  form: Form,
): PlainName<[unknown], DctOptions & DctnOptions, NDArray> {
  const isInverse = family.startsWith('i');
  return {
    name: family + form,
    options: [...optionsOf(form), 'type'],
    *steps(call, options, input) {
      const given = operand(call.routine, 'x', input, 1);
      const number = checkInteger(call.routine, 'type', options.type ?? 2, 1, 4);
      // Types II and III undo each other, and the others undo themselves.
      const index = isInverse && (number === 2 || number === 3) ? 4 - number : number - 1;
      const {
        realKind,
        extra = 0,
        before = [],
        after = [],
      } = types[family.endsWith('dct') ? 'dct' : 'dst'][index] as Type;
      const { axes, shape } = readExtent(call, form, options, given);
      const periods = axes.map((axis) => 2 * ((shape[axis] as number) + extra));
      if (periods.includes(0))
        throw wrongShape(call.routine, 'type 1 needs at least two points, but has one');
      const norm = readNorm(call, options);
      const result = call.output(given.dtype, shape, options.out);
      const edges = (view: View, places: readonly number[]): View[] =>
        axes.flatMap((axis) =>
          (norm === 'ortho' ? places : []).map((place) =>
            slice(view, axis, place < 0 ? (shape[axis] as number) - 1 : 0, 1),
          ),
        );

      const x = asReal(
        yield* resized(call, call.input('x', given), shape, norm === 'ortho' && before.length > 0),
      );
      const out = asReal(result.view);
      for (const edge of edges(x, before)) yield copy(edge, edge, Math.SQRT2);
      yield transform(
        { kind: 'real-to-real', realKind, axes, factor: factorFor(norm, isInverse, sizeOf(periods)) },
        x,
        out,
      );
      for (const edge of edges(out, after)) yield copy(edge, edge, Math.SQRT1_2);
      return result.deliver();
    },
  };
}

const dctTwins = twins<DctOptions, 'same'>(trigonometric('dct', ''));
/**
 * The discrete cosine transform along one axis. Complex input has each part transformed.
 *
 * @example
 * ```ts
 * import { dct } from '@aocl/fftw';
 * dct([1, 2, 4], { type: 1 }).toArray(); // => [9, -3, 1]
 * ```
 */
export const dct: Transform<DctOptions, 'same'> = dctTwins.now;
/** `dct` beside the event loop. */
export const dctAsync: AsyncTransform<DctOptions, 'same'> = dctTwins.later;

const dctnTwins = twins<DctnOptions, 'same'>(trigonometric('dct', 'n'));
/** {@link dct} along any axes. */
export const dctn: Transform<DctnOptions, 'same'> = dctnTwins.now;
/** `dctn` beside the event loop. */
export const dctnAsync: AsyncTransform<DctnOptions, 'same'> = dctnTwins.later;

const idctTwins = twins<DctOptions, 'same'>(trigonometric('idct', ''));
/**
 * The inverse of `dct`.
 *
 * @example
 * ```ts
 * import { idct } from '@aocl/fftw';
 * idct([9, -3, 1], { type: 1 }).toArray(); // => [1, 2, 4]
 * ```
 */
export const idct: Transform<DctOptions, 'same'> = idctTwins.now;
/** `idct` beside the event loop. */
export const idctAsync: AsyncTransform<DctOptions, 'same'> = idctTwins.later;

const idctnTwins = twins<DctnOptions, 'same'>(trigonometric('idct', 'n'));
/** {@link idct} along any axes. */
export const idctn: Transform<DctnOptions, 'same'> = idctnTwins.now;
/** `idctn` beside the event loop. */
export const idctnAsync: AsyncTransform<DctnOptions, 'same'> = idctnTwins.later;

const dstTwins = twins<DctOptions, 'same'>(trigonometric('dst', ''));
/**
 * The discrete sine transform along one axis. Complex input has each part transformed.
 *
 * @example
 * ```ts
 * import { dst } from '@aocl/fftw';
 * dst([3]).toArray(); // => [6]
 * ```
 */
export const dst: Transform<DctOptions, 'same'> = dstTwins.now;
/** `dst` beside the event loop. */
export const dstAsync: AsyncTransform<DctOptions, 'same'> = dstTwins.later;

const dstnTwins = twins<DctnOptions, 'same'>(trigonometric('dst', 'n'));
/** {@link dst} along any axes. */
export const dstn: Transform<DctnOptions, 'same'> = dstnTwins.now;
/** `dstn` beside the event loop. */
export const dstnAsync: AsyncTransform<DctnOptions, 'same'> = dstnTwins.later;

const idstTwins = twins<DctOptions, 'same'>(trigonometric('idst', ''));
/**
 * The inverse of `dst`.
 *
 * @example
 * ```ts
 * import { idst } from '@aocl/fftw';
 * idst([6]).toArray(); // => [3]
 * ```
 */
export const idst: Transform<DctOptions, 'same'> = idstTwins.now;
/** `idst` beside the event loop. */
export const idstAsync: AsyncTransform<DctOptions, 'same'> = idstTwins.later;

const idstnTwins = twins<DctnOptions, 'same'>(trigonometric('idst', 'n'));
/** {@link idst} along any axes. */
export const idstn: Transform<DctnOptions, 'same'> = idstnTwins.now;
/** `idstn` beside the event loop. */
export const idstnAsync: AsyncTransform<DctnOptions, 'same'> = idstnTwins.later;
