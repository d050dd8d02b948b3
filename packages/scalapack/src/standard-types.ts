/** The signatures of the standard names: ScaLAPACK's, without work arrays, and with `info` returned. */
import type { Complex, Diag, Side, Transpose, Uplo } from '@aocl/core';
import type { Descriptor } from './standard-arguments';

type A<X> = [a: X, ia: number, ja: number, desca: Descriptor];
type B<X> = [b: X, ib: number, jb: number, descb: Descriptor];
type C<X> = [c: X, ic: number, jc: number, descc: Descriptor];
type Unwanted = [array?: unknown, i?: number, j?: number, desc?: Descriptor | undefined];
type Vectors<X> = [z: X, iz: number, jz: number, descz: Descriptor];
type MaybeVectors<X> = [vectors: X | undefined, i: number, j: number, desc: Descriptor | undefined];
type Job = 'vectors' | 'V' | 'v' | 'none' | 'N' | 'n';
type Norm =
  'max' | 'M' | 'm' | 'one' | '1' | 'O' | 'o' | 'infinity' | 'I' | 'i' | 'frobenius' | 'F' | 'f' | 'E' | 'e';

/** X is the kind of array, and S that of a scalar. */
interface Signatures<X, S> {
  gemr2d(m: number, n: number, ...rest: [...A<X>, ...B<X>, ictxt?: number]): void;
  tran(m: number, n: number, alpha: S, ...rest: [...A<X>, beta: S, ...C<X>]): void;
  lange(norm: Norm, m: number, n: number, ...a: A<X>): number;
  gemv(
    trans: Transpose,
    m: number,
    n: number,
    alpha: S,
    ...rest: [
      ...A<X>,
      x: X,
      ix: number,
      jx: number,
      descx: Descriptor,
      incx: number,
      beta: S,
      y: X,
      iy: number,
      jy: number,
      descy: Descriptor,
      incy: number,
    ]
  ): void;
  gemm(
    transa: Transpose,
    transb: Transpose,
    m: number,
    n: number,
    k: number,
    alpha: S,
    ...rest: [...A<X>, ...B<X>, beta: S, ...C<X>]
  ): void;
  syrk(
    uplo: Uplo,
    trans: Transpose,
    n: number,
    k: number,
    alpha: S,
    ...rest: [...A<X>, beta: S, ...C<X>]
  ): void;
  trsm(
    side: Side,
    uplo: Uplo,
    transa: Transpose,
    diag: Diag,
    m: number,
    n: number,
    alpha: S,
    ...rest: [...A<X>, ...B<X>]
  ): void;
  getrf(m: number, n: number, ...rest: [...A<X>, ipiv: Int32Array]): number;
  getrs(trans: Transpose, n: number, nrhs: number, ...rest: [...A<X>, ipiv: Int32Array, ...B<X>]): number;
  gesv(n: number, nrhs: number, ...rest: [...A<X>, ipiv: Int32Array, ...B<X>]): number;
  getri(n: number, ...rest: [...A<X>, ipiv: Int32Array]): number;
  potrf(uplo: Uplo, n: number, ...a: A<X>): number;
  posv(uplo: Uplo, n: number, nrhs: number, ...rest: [...A<X>, ...B<X>]): number;
  geqrf(m: number, n: number, ...rest: [...A<X>, tau: X]): number;
  ormqr(
    side: Side,
    trans: Transpose,
    m: number,
    n: number,
    k: number,
    ...rest: [...A<X>, tau: X, ...C<X>]
  ): number;
  gels(trans: Transpose, m: number, n: number, nrhs: number, ...rest: [...A<X>, ...B<X>]): number;
  syevd(jobz: Job, uplo: Uplo, n: number, ...rest: [...A<X>, w: X, ...(Vectors<X> | Unwanted)]): number;
  gesvd(
    jobu: Job,
    jobvt: Job,
    m: number,
    n: number,
    ...rest: [...A<X>, s: X, ...MaybeVectors<X>, ...(Vectors<X> | Unwanted)]
  ): number;
}

/** In s, d, c and z. */
export type Four<Name extends keyof Signatures<unknown, unknown>> = [
  Signatures<Float32Array, number>[Name],
  Signatures<Float64Array, number>[Name],
  Signatures<Float32Array, number | Complex>[Name],
  Signatures<Float64Array, number | Complex>[Name],
];
