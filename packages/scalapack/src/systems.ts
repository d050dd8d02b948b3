/** Square linear systems, and their factorizations. */
import type { ConditionOption, DType } from '@aocl/core';
import {
  checkBoolean,
  checkChoice,
  NotPositiveDefiniteError,
  SingularMatrixError,
  wrongValue,
} from '@aocl/core/internal';
import { copyOf, type DistributedMatrix, newLike } from './matrix';
import { changed, type Part, run, runCholesky, runCholeskySolve, runTriangular } from './native';
import {
  type Flags,
  isNegligible,
  keepTriangle,
  type Matrix,
  type PlainCall,
  plain,
  reciprocalCondition,
  setDiagonal,
} from './plain-call';
import { ScaledLu } from './scaled-lu';
import { readsLowerTriangle, requireTriangular } from './structure';

const assumptions = ['general', 'positive-definite', 'lower-triangular', 'upper-triangular'] as const;

export interface SolveOptions extends Flags<'lower' | 'overwrite' | 'progress'>, ConditionOption {
  /** It is checked, unless `lower` says which triangle to read. */
  readonly assume?: (typeof assumptions)[number] | undefined;
}

/** Factors a triangle that has zeros beside it, and returns the reciprocal condition number. */
function factorDefinite(call: PlainCall, a: Part, lower: boolean): number {
  const rcond = run(call.routine, 'choleskyWithCondition', [changed(a, !lower)]);
  call.requireDefinite(-rcond);
  return rcond;
}

function requireClearlyDefinite({ routine, a }: PlainCall, rcond: number): void {
  // A semidefinite matrix is usually made of long sums, and so has larger rounding errors.
  if (isNegligible(rcond / 8, a.dtype))
    throw new NotPositiveDefiniteError(
      `${routine}: a is not positive definite to working precision: ${reciprocalCondition(rcond)}; add to its diagonal, or pass checkCondition: false`,
    );
}

function solveTriangular(call: PlainCall, a: Part, lower: boolean, x: Part, checks: boolean): void {
  const { routine } = call;
  call.requireRegular(run(routine, 'firstZero', [a]));
  runTriangular(routine, true, { part: a, lower }, x);
  call.requireNoOverflow(x);
  if (checks && isNegligible(run(routine, 'triangularCondition', [a, x], [lower]), a.dtype))
    throw new SingularMatrixError(
      `${routine}: a is singular to working precision, and the solution may have no correct digit; use lstsq of @aocl/flame, or checkCondition: false to solve it anyway`,
    );
}

/** X with A X = B. `overwrite` lets it destroy A, and `progress` shows a percentage on rank 0's standard error. */
export function solve<D extends DType>(a: Matrix<D>, b: Matrix<D>, options: SolveOptions = {}): Matrix<D> {
  return plain(
    'solve',
    a,
    options,
    ['assume', 'lower', 'overwrite', 'progress', 'checkCondition'],
    (call) => {
      const { routine } = call;
      const assume = call.agreement.same(checkChoice(routine, 'assume', options.assume, assumptions));
      const [n, progress] = [call.square(), checkBoolean(routine, 'progress', options.progress)];
      const [named, checks] = [call.lower(), call.checksCondition()];
      if (
        named !== undefined &&
        assume !== 'positive-definite' &&
        assume !== `${named ? 'lower' : 'upper'}-triangular`
      )
        throw wrongValue(routine, 'lower', `left out where assume is '${assume}'`, named);
      const [given, factors] = [call.b(b, n), { ...call.scratch(), name: 'a' }];
      const [[solution, x], general] = [copyOf(routine, given), new ScaledLu(call.a, factors)];
      return () => {
        const lower =
          assume === 'positive-definite'
            ? (named ?? readsLowerTriangle(call))
            : assume === 'lower-triangular';
        if (named === undefined && assume.endsWith('triangular')) requireTriangular(call, lower);
        if (assume !== 'general') call.requireFinite(keepTriangle(factors, lower));
        call.requireFinite({ ...x, name: 'b' });
        if (assume === 'general') {
          general.factor(call, { checks, isInPlace: factors.data === call.a.data, progress });
          general.solve(call, x, checks);
        } else if (assume === 'positive-definite') {
          if (checks) requireClearlyDefinite(call, factorDefinite(call, factors, lower));
          else call.requireDefinite(runCholesky(routine, factors, lower));
          runCholeskySolve(routine, factors, lower, x);
        } else {
          solveTriangular(call, factors, lower, x, checks);
        }
        call.requireNoOverflow(x);
        return solution;
      };
    },
  );
}

/** A⁻¹ */
export function inv<D extends DType>(a: Matrix<D>, options: ConditionOption = {}): Matrix<D> {
  return plain('inv', a, options, ['checkCondition'], (call) => {
    const [n, checks] = [call.square(), call.checksCondition()];
    const factored = new ScaledLu(call.a, copyOf(call.routine, call.a)[1]);
    const [inverse, x] = newLike(call.routine, call.a, n, n);
    return () => {
      factored.factor(call, { checks });
      setDiagonal(x);
      factored.solve(call, x, checks);
      call.requireNoOverflow(x);
      return inverse;
    };
  });
}

export interface Solver<D extends DType> {
  /** X with A X = B. `checkCondition` is by default that of the factorization. */
  solve(b: Matrix<D>, options?: ConditionOption): Matrix<D>;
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
  usuallyChecks: boolean,
  work: (call: PlainCall, x: Part, checks: boolean) => void,
): Solver<DType>['solve'] {
  return (b, options = {}) =>
    plain('solve', factors, options, ['checkCondition'], (call) => {
      call.agreement.same(terms);
      const [given, checks] = [call.b(b, call.square()), call.checksCondition(usuallyChecks)];
      const [solution, x] = copyOf(call.routine, given);
      return () => {
        call.requireFinite(given);
        work(call, x, checks);
        call.requireNoOverflow(x);
        return solution;
      };
    });
}

/** The LU factorization. That of a singular matrix exists, but cannot solve. */
export function lu<D extends DType>(a: Matrix<D>, options: ConditionOption = {}): Lu<D> {
  return plain('lu', a, options, ['checkCondition'], (call) => {
    const { routine } = call;
    const [[factors, part], checks] = [copyOf(routine, call.a), call.checksCondition()];
    const [m, n] = part.size;
    const [pivots, perm] = [new Int32Array(Math.min(m, n)), Int32Array.from({ length: m }, (_, i) => i)];
    const solver = new ScaledLu(call.a, part);
    return () => {
      if (m === n) solver.factor(call, { checks: true });
      else call.requireFinite(call.a);
      // The factors that the caller sees are those of A as it is.
      if (solver.isScaled) {
        solver.detach(call);
        part.data.set(call.a.data);
      }
      if (m === n && !solver.isScaled) pivots.set(solver.pivots);
      else run(routine, 'lu', [part], [false], pivots);
      call.requireNoOverflow(part);
      pivots.forEach((pivot, i) => {
        [perm[i], perm[pivot - 1]] = [perm[pivot - 1] as number, perm[i] as number];
      });
      return {
        factors,
        perm,
        solve: solverWith(factors, ['lu', solver.verdict], checks, (...given) => solver.solve(...given)),
      };
    };
  });
}

/** A = L Lᴴ, for a symmetric or Hermitian A, or from the one triangle that `lower` names. */
export function cholesky<D extends DType>(
  a: Matrix<D>,
  options: Flags<'lower'> & ConditionOption = {},
): Solver<D> & { readonly l: Matrix<D> } {
  return plain('cholesky', a, options, ['lower', 'checkCondition'], (call) => {
    const [n, named, checks] = [call.square(), call.lower(), call.checksCondition()];
    const [l, part] = newLike(call.routine, call.a, n, n);
    return () => {
      const lower = named ?? readsLowerTriangle(call);
      run(call.routine, 'copy', [changed(call.a, !lower, !lower), part]);
      call.requireFinite({ ...keepTriangle(part, true), name: 'a' });
      const rcond = factorDefinite(call, part, true);
      if (checks) requireClearlyDefinite(call, rcond);
      return {
        l,
        solve: solverWith(l, ['cholesky', rcond], checks, (later, x, checksLater) => {
          if (checksLater) requireClearlyDefinite(later, rcond);
          runCholeskySolve(later.routine, later.a, true, x);
        }),
      };
    };
  });
}
