/** Linear systems, least squares, and their factorizations. */
import type { DType, NoOptions } from '@aocl/core';
import { allocate, checkBoolean, checkChoice } from '@aocl/core/internal';
import { copyOf, type DistributedMatrix, newLike } from './matrix';
import { changed, type Part, run, runCholesky, runCholeskySolve, runTriangular, sized } from './native';
import { type Flags, keepTriangle, type Matrix, type PlainCall, plain, setDiagonal } from './plain-call';

const assumptions = ['general', 'positive-definite', 'lower-triangular', 'upper-triangular'] as const;

export interface SolveOptions extends Flags<'lower' | 'overwrite' | 'progress'> {
  /** 'positive-definite' reads the lower triangle, unless `lower` is false. */
  readonly assume?: (typeof assumptions)[number] | undefined;
}

/** X with A X = B. `overwrite` lets it destroy A, and `progress` shows a percentage on rank 0's standard error. */
export function solve<D extends DType>(a: Matrix<D>, b: Matrix<D>, options: SolveOptions = {}): Matrix<D> {
  return plain('solve', a, options, ['assume', 'lower', 'overwrite', 'progress'], (call) => {
    const { routine } = call;
    const assume = call.agreement.same(checkChoice(routine, 'assume', options.assume, assumptions));
    const [n, progress] = [call.square(), checkBoolean(routine, 'progress', options.progress)];
    const isTriangle = assume.endsWith('triangular');
    const lower = isTriangle ? assume === 'lower-triangular' : call.flag('lower', true);
    const [given, factors, pivots] = [call.b(b, n), call.scratch(), new Int32Array(n)];
    const [solution, x] = copyOf(routine, given);
    return () => {
      if (assume !== 'general') keepTriangle(factors, lower);
      call.requireFinite({ ...factors, name: 'a' }, given);
      if (assume === 'general') {
        call.requireRegular(run(routine, 'lu', [factors], [progress], pivots));
        run(routine, 'solveLu', [factors, x], [false, false], pivots);
      } else if (isTriangle) {
        call.requireRegular(run(routine, 'firstZero', [factors]));
        runTriangular(routine, true, { part: factors, lower }, x);
      } else {
        call.requireDefinite(runCholesky(routine, factors, lower));
        runCholeskySolve(routine, factors, lower, x);
      }
      call.warnIfIllConditioned(factors, assume === 'positive-definite' ? 2 : 1);
      return solution;
    };
  });
}

/** A⁻¹ */
export function inv<D extends DType>(a: Matrix<D>, options: NoOptions = {}): Matrix<D> {
  return plain('inv', a, options, [], (call) => {
    const [pivots, [inverse, factors]] = [new Int32Array(call.square()), copyOf(call.routine, call.a)];
    return () => {
      call.requireFinite(call.a);
      call.requireRegular(run(call.routine, 'lu', [factors], [false], pivots));
      call.warnIfIllConditioned(factors);
      run(call.routine, 'invertLu', [factors], [], pivots);
      return inverse;
    };
  });
}

export interface Solver<D extends DType> {
  /** X with A X = B. */
  solve(b: Matrix<D>, options?: NoOptions): Matrix<D>;
}

export interface Lu<D extends DType> extends Solver<D> {
  /** U, and L without its unit diagonal. */
  readonly factors: Matrix<D>;
  /** Row i of L U is row `perm[i]` of A. */
  readonly perm: Int32Array;
}

function solverWith(
  factors: DistributedMatrix,
  terms: unknown,
  work: (call: PlainCall, x: Part) => void,
): Solver<DType>['solve'] {
  return (b, options = {}) =>
    plain('solve', factors, options, [], (call) => {
      call.agreement.same(terms);
      const given = call.b(b, call.square());
      const [solution, x] = copyOf(call.routine, given);
      return () => {
        call.requireFinite(given);
        work(call, x);
        return solution;
      };
    });
}

/** The LU factorization. That of a singular matrix exists, but cannot solve. */
export function lu<D extends DType>(a: Matrix<D>, options: NoOptions = {}): Lu<D> {
  return plain('lu', a, options, [], (call) => {
    const [factors, part] = copyOf(call.routine, call.a);
    const [pivots, perm] = [
      new Int32Array(Math.min(...part.size)),
      Int32Array.from({ length: part.size[0] }, (_, i) => i),
    ];
    return () => {
      call.requireFinite(call.a);
      const info = run(call.routine, 'lu', [part], [false], pivots);
      pivots.forEach((pivot, i) => {
        [perm[i], perm[pivot - 1]] = [perm[pivot - 1] as number, perm[i] as number];
      });
      const solveWith = (later: PlainCall, x: Part): void => {
        later.requireRegular(info);
        later.warnIfIllConditioned(later.a);
        run(later.routine, 'solveLu', [later.a, x], [false, false], pivots);
      };
      return { factors, perm, solve: solverWith(factors, ['lu', info], solveWith) };
    };
  });
}

/** A = L Lᴴ, from the lower triangle of A unless `lower` is false. */
export function cholesky<D extends DType>(
  a: Matrix<D>,
  options: Flags<'lower'> = {},
): Solver<D> & { readonly l: Matrix<D> } {
  return plain('cholesky', a, options, ['lower'], (call) => {
    const [n, lower] = [call.square(), call.flag('lower', true)];
    const [l, part] = newLike(call.routine, call.a, n, n);
    return () => {
      run(call.routine, 'copy', [changed(call.a, !lower, !lower), part]);
      call.requireFinite({ ...keepTriangle(part, true), name: 'a' });
      call.requireDefinite(runCholesky(call.routine, part, true));
      return {
        l,
        solve: solverWith(l, 'cholesky', (later, x) => {
          later.warnIfIllConditioned(later.a, 2);
          runCholeskySolve(later.routine, later.a, true, x);
        }),
      };
    };
  });
}

/** A = Q R, where Q has as many columns as the shorter side of A. */
export function qr<D extends DType>(
  a: Matrix<D>,
  options: NoOptions = {},
): { readonly q: Matrix<D>; readonly r: Matrix<D> } {
  return plain('qr', a, options, [], (call) => {
    const { routine } = call;
    const [m, n] = call.a.size;
    const k = Math.min(m, n);
    const [[, factors], [q, qPart], [r, rPart]] = [
      copyOf(routine, call.a),
      newLike(routine, call.a, m, k),
      newLike(routine, call.a, k, n),
    ];
    const tau = allocate(routine, call.a.dtype, k);
    return () => {
      call.requireFinite(call.a);
      run(routine, 'qr', [factors], [], tau);
      run(routine, 'copy', [sized(factors, k, n), rPart]);
      keepTriangle(rPart, false);
      setDiagonal(qPart);
      run(routine, 'reflect', [sized(factors, m, k), qPart], [false, false], tau);
      return { q, r };
    };
  });
}

/** For an A of full rank: the X that makes A X - B least, or the shortest that makes it 0. */
export function lstsq<D extends DType>(
  a: Matrix<D>,
  b: Matrix<D>,
  options: Flags<'overwrite'> = {},
): { readonly x: Matrix<D> } {
  return plain('lstsq', a, options, ['overwrite'], (call) => {
    const { routine } = call;
    const [m, n] = call.a.size;
    const [given, factors] = [call.b(b, m), call.scratch()];
    const count = given.size[1];
    const [[, both], [x, xPart]] = [
      newLike(routine, given, Math.max(m, n), count),
      newLike(routine, given, n, count),
    ];
    return () => {
      call.requireFinite(call.a, given);
      run(routine, 'copy', [given, sized(both, m, count)]);
      call.requireRegular(run(routine, 'leastSquares', [factors, both], [false]));
      call.warnIfIllConditioned(factors);
      run(routine, 'copy', [sized(both, n, count), xPart]);
      return { x };
    };
  });
}
