/** SciPy's cosine and sine transforms. */
import type { NDArray } from '@aocl/core';
import { checkBoolean, checkInteger, type Plain, plainName, realOf, wrongShape } from '@aocl/core/internal';
import { type FftnOptions, type FftOptions, type Form, optionsOf, readExtent, readScaling } from './extent';
import type { RealKind } from './generated/enums';
import * as native from './generated/operations';
import { type AsyncTransform, type Transform, twins } from './twins';

export interface TypeOption {
  /** By default 2. An inverse takes the type of the transform that it undoes. */
  readonly type?: 1 | 2 | 3 | 4 | undefined;
}

export interface OrthogonalizeOption {
  /**
   * Whether the first or last terms get the factors of √2 that make the matrix a multiple of an orthogonal
   * one. By default they do only with `norm: 'ortho'`. Type 4, and the sine transform of type 1, need none.
   */
  readonly orthogonalize?: boolean | undefined;
}

export interface DctOptions extends FftOptions, TypeOption, OrthogonalizeOption {}
export interface DctnOptions extends FftnOptions, TypeOption, OrthogonalizeOption {}

/** For the types 1 to 4. Types 2 and 3 undo each other, and the others undo themselves. */
const families = {
  dct: ['redft00', 'redft10', 'redft01', 'redft11'],
  idct: ['redft00', 'redft01', 'redft10', 'redft11'],
  dst: ['rodft00', 'rodft10', 'rodft01', 'rodft11'],
  idst: ['rodft00', 'rodft01', 'rodft10', 'rodft11'],
} as const;

function trigonometric(family: keyof typeof families, form: Form): Plain<DctOptions & DctnOptions, NDArray> {
  const [kinds, isInverse] = [families[family], family.startsWith('i')];
  return plainName({
    name: family + form,
    inputs: 1,
    options: [...optionsOf(form), 'type', 'orthogonalize'],
    start(call, options: DctOptions & DctnOptions, input) {
      const { routine } = call;
      const x = call.operand('x', input, 1);
      const kind = kinds[checkInteger(routine, 'type', options.type ?? 2, 1, 4) - 1] as RealKind;
      const { axes, shape } = readExtent(routine, form, options, x, false);
      for (let axis = 0; kind === 'redft00' && axis < shape.length; axis++) {
        if ((axes >>> axis) % 2 === 1 && shape[axis] === 1)
          throw wrongShape(routine, 'type 1 needs at least two points, but has one');
      }
      const scaling = readScaling(routine, options, isInverse);
      const orthogonalizes = checkBoolean(
        routine,
        'orthogonalize',
        options.orthogonalize,
        scaling === 'orthogonal',
      );
      const out = call.result(x.dtype, shape, options.out);
      native.trigonometricTransform(call, realOf(x.dtype), kind, axes, scaling, orthogonalizes, x, out);
      return out;
    },
  });
}

const dctTwins = twins<DctOptions, 'same'>(trigonometric('dct', ''));
/**
 * The discrete cosine transform along one axis. Complex input has each part transformed.
 *
 * @example
 * ```ts
 * import { dct } from '@aocl/fftw';
 * dct([1, 2, 4], { type: 1 }).toArray(); // => [9, -3, 1]
 * dct([1, 1], { norm: 'ortho', orthogonalize: false }).toArray(); // => [2, 0]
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
