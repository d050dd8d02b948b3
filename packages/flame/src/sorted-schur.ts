/**
 * `gees` and `gges`. They take a function, which native code may not call while it holds the arrays, so
 * they are put together here from a decomposition and a reordering.
 */
import type { Complex, Layout } from '@aocl/core';
import { PlainCall, tooManyArguments, wrongType } from '@aocl/core/internal';
import * as internal from './generated/internal';
import { decodeSortJob, type SortJob, type VectorJob } from './generated/options';
import { ctrsen, dtrsen, strsen, ztrsen } from './generated/routines';

type Numbers = Float32Array | Float64Array;

export interface SortedSchur {
  /**
   * LAPACK's info: 0; up to n if the iteration did not converge; n + 2 if rounding has changed what the
   * function says of an eigenvalue; or, if two were too close to exchange, n + 1 (`gees`) or n + 3 (`gges`).
   */
  info: number;
  /** How many eigenvalues were selected. */
  sdim: number;
}

interface Problem<Test> {
  readonly n: number;
  /** The imaginary parts of a real problem's eigenvalues. */
  readonly imaginary?: Numbers;
  decompose(): number;
  ask(test: Test, index: number): boolean;
  reorder(flags: Int32Array): number;
}

interface Selection {
  /** 1 for each eigenvalue that is chosen. A conjugate pair of a real form is chosen by either of its two. */
  readonly flags: Int32Array;
  readonly count: number;
  /** Whether they are all before the others. */
  readonly isSorted: boolean;
}

/** Asks about each eigenvalue once. */
function choose<Test>({ n, imaginary, ask }: Problem<Test>, test: Test): Selection {
  const flags = new Int32Array(n).map((_, i) => (ask(test, i) ? 1 : 0));
  for (let i = 0; i + 1 < n; i++) {
    if ((imaginary?.[i] ?? 0) > 0 && flags[i] !== flags[i + 1]) flags.fill(1, i, i + 2);
  }
  const count = flags.reduce((sum, flag) => sum + flag, 0);
  return { flags, count, isSorted: flags.lastIndexOf(1) < count };
}

function refuseSurplus(routine: string, most: number, count: number): void {
  if (count > most) throw tooManyArguments(routine, most, count);
}

function run<Test>(routine: string, sort: SortJob, test: Test | null, problem: Problem<Test>): SortedSchur {
  const { n } = problem;
  const isPencil = routine.endsWith('gges');
  const sorts = decodeSortJob(routine, 'sort', sort) === decodeSortJob(routine, 'sort', 'sort');
  if (sorts && typeof test !== 'function')
    throw wrongType(routine, isPencil ? 'selctg' : 'select', 'a function', test);
  const info = problem.decompose();
  if (info > 0 || !sorts) return { info, sdim: 0 };
  const { flags } = choose(problem, test as Test);
  let moved: boolean;
  try {
    moved = problem.reorder(flags) === 0;
  } catch (error) {
    // The function may have taken an array away.
    throw new PlainCall(routine).relabelled(error);
  }
  const { count, isSorted } = choose(problem, test as Test);
  return { info: moved ? (isSorted ? 0 : n + 2) : n + (isPencil ? 3 : 1), sdim: count };
}

const at = (x: Numbers, i: number): number => x[i] as number;
const complexAt = (x: Numbers, i: number): Complex => ({ re: at(x, 2 * i), im: at(x, 2 * i + 1) });

type Square<X> = [n: number, a: X, lda: number];
type Vectors<X> = [vs: X, ldvs: number];
type Reorder<X, Values extends X[]> = (
  ...args: [Layout, 'none', VectorJob, Int32Array, ...Square<X>, ...Vectors<X>, ...Values]
) => { info: number };

type RealGees<X> = (
  layout: Layout,
  jobvs: VectorJob,
  sort: SortJob,
  select: ((wr: number, wi: number) => boolean) | null,
  ...rest: [...Square<X>, wr: X, wi: X, ...Vectors<X>]
) => SortedSchur;

function realGees<X extends Numbers>(
  routine: string,
  gees: (...args: [Layout, VectorJob, ...Square<X>, X, X, ...Vectors<X>]) => number,
  trsen: Reorder<X, [X, X]>,
): RealGees<X> {
  return (layout, jobvs, sort, select, n, a, lda, wr, wi, vs, ldvs, ...surplus) => {
    refuseSurplus(routine, 11, 11 + surplus.length);
    return run(routine, sort, select, {
      n,
      imaginary: wi,
      decompose: () => gees(layout, jobvs, n, a, lda, wr, wi, vs, ldvs),
      ask: (test, i) => test(at(wr, i), at(wi, i)),
      reorder: (flags) => trsen(layout, 'none', jobvs, flags, n, a, lda, vs, ldvs, wr, wi).info,
    });
  };
}

type ComplexGees<X> = (
  layout: Layout,
  jobvs: VectorJob,
  sort: SortJob,
  select: ((w: Complex) => boolean) | null,
  ...rest: [...Square<X>, w: X, ...Vectors<X>]
) => SortedSchur;

function complexGees<X extends Numbers>(
  routine: string,
  gees: (...args: [Layout, VectorJob, ...Square<X>, X, ...Vectors<X>]) => number,
  trsen: Reorder<X, [X]>,
): ComplexGees<X> {
  return (layout, jobvs, sort, select, n, a, lda, w, vs, ldvs, ...surplus) => {
    refuseSurplus(routine, 10, 10 + surplus.length);
    return run(routine, sort, select, {
      n,
      decompose: () => gees(layout, jobvs, n, a, lda, w, vs, ldvs),
      ask: (test, i) => test(complexAt(w, i)),
      reorder: (flags) => trsen(layout, 'none', jobvs, flags, n, a, lda, vs, ldvs, w).info,
    });
  };
}

type Jobs = [layout: Layout, jobvsl: VectorJob, jobvsr: VectorJob];
type Pencil<X, Values extends X[]> = [
  ...Square<X>,
  b: X,
  ldb: number,
  ...Values,
  vsl: X,
  ldvsl: number,
  vsr: X,
  ldvsr: number,
];
type RealPencil<X> = Pencil<X, [alphar: X, alphai: X, beta: X]>;
type ComplexPencil<X> = Pencil<X, [alpha: X, beta: X]>;
type Gges<Test, Rest extends unknown[]> = (
  ...args: [...Jobs, sort: SortJob, selctg: Test | null, ...Rest]
) => SortedSchur;
type RealGges<X> = Gges<(alphar: number, alphai: number, beta: number) => boolean, RealPencil<X>>;
type ComplexGges<X> = Gges<(alpha: Complex, beta: Complex) => boolean, ComplexPencil<X>>;

function realGges<X extends Numbers>(
  routine: string,
  gges: (...args: [...Jobs, ...RealPencil<X>]) => number,
  reorder: (...args: [...Jobs, Int32Array, ...RealPencil<X>]) => number,
): RealGges<X> {
  return (layout, jobvsl, jobvsr, sort, selctg, ...rest) => {
    refuseSurplus(routine, 17, 5 + rest.length);
    const [n, , , , , alphar, alphai, beta] = rest;
    return run(routine, sort, selctg, {
      n,
      imaginary: alphai,
      decompose: () => gges(layout, jobvsl, jobvsr, ...rest),
      ask: (test, i) => test(at(alphar, i), at(alphai, i), at(beta, i)),
      reorder: (flags) => reorder(layout, jobvsl, jobvsr, flags, ...rest),
    });
  };
}

function complexGges<X extends Numbers>(
  routine: string,
  gges: (...args: [...Jobs, ...ComplexPencil<X>]) => number,
  reorder: (...args: [...Jobs, Int32Array, ...ComplexPencil<X>]) => number,
): ComplexGges<X> {
  return (layout, jobvsl, jobvsr, sort, selctg, ...rest) => {
    refuseSurplus(routine, 16, 5 + rest.length);
    const [n, , , , , alpha, beta] = rest;
    return run(routine, sort, selctg, {
      n,
      decompose: () => gges(layout, jobvsl, jobvsr, ...rest),
      ask: (test, i) => test(complexAt(alpha, i), complexAt(beta, i)),
      reorder: (flags) => reorder(layout, jobvsl, jobvsr, flags, ...rest),
    });
  };
}

/**
 * The Schur form `A = Z T Zᵀ`, in double precision. T replaces A, `wr` and `wi` get the eigenvalues, and
 * `vs` gets Z if it is wanted. With 'sort', the eigenvalues that `select` accepts go first, and a conjugate
 * pair does if either is accepted.
 *
 * @example
 * ```ts
 * import { dgees } from '@aocl/flame';
 * const a = Float64Array.of(1, 0, 0, 3);
 * const [wr, wi, vs] = [new Float64Array(2), new Float64Array(2), new Float64Array(4)];
 * dgees('row-major', 'vectors', 'sort', (re) => re > 2, 2, a, 2, wr, wi, vs, 2); // => { info: 0, sdim: 1 }
 * wr; // => Float64Array.of(3, 1)
 * ```
 */
export const dgees: RealGees<Float64Array> = realGees<Float64Array>('dgees', internal.dgees, dtrsen);
/** {@link dgees} in single precision. */
export const sgees: RealGees<Float32Array> = realGees<Float32Array>('sgees', internal.sgees, strsen);
/** {@link dgees} in double-precision complex, where `w` gets the eigenvalues. */
export const zgees: ComplexGees<Float64Array> = complexGees<Float64Array>('zgees', internal.zgees, ztrsen);
/** {@link zgees} in single precision. */
export const cgees: ComplexGees<Float32Array> = complexGees<Float32Array>('cgees', internal.cgees, ctrsen);

/**
 * The generalized Schur form `A = Q S Zᵀ`, `B = Q T Zᵀ`, in double precision. S and T replace A and B, the
 * eigenvalues are `(alphar + i alphai) / beta`, and `vsl` and `vsr` get Q and Z if they are wanted. It sorts
 * as {@link dgees} does.
 *
 * @example
 * ```ts
 * import { dgges } from '@aocl/flame';
 * const [a, b, none] = [Float64Array.of(6), Float64Array.of(-2), new Float64Array(0)];
 * const [alphar, alphai, beta] = [new Float64Array(1), new Float64Array(1), new Float64Array(1)];
 * dgges('row-major', 'none', 'none', 'none', null, 1, a, 1, b, 1, alphar, alphai, beta, none, 1, none, 1);
 * [alphar[0], beta[0]]; // => [-6, 2]
 * ```
 */
export const dgges: RealGges<Float64Array> = realGges<Float64Array>(
  'dgges',
  internal.dgges,
  internal.dggesReorder,
);
/** {@link dgges} in single precision. */
export const sgges: RealGges<Float32Array> = realGges<Float32Array>(
  'sgges',
  internal.sgges,
  internal.sggesReorder,
);
/** {@link dgges} in double-precision complex, where the eigenvalues are `alpha / beta`. */
export const zgges: ComplexGges<Float64Array> = complexGges<Float64Array>(
  'zgges',
  internal.zgges,
  internal.zggesReorder,
);
/** {@link zgges} in single precision. */
export const cgges: ComplexGges<Float32Array> = complexGges<Float32Array>(
  'cgges',
  internal.cgges,
  internal.cggesReorder,
);
