/** Square linear systems, and their factorizations. */
import type { ConditionOption, DType } from '@aocl/core';
import {
  checkBoolean,
  checkChoice,
  NotPositiveDefiniteError,
  SingularMatrixError,
  wrongValue,
} from '@aocl/core/internal';
import * as native from './generated/operations';
import { copyOf, type DistributedMatrix, newLike } from './matrix';
import {
  applyTriangle,
  CollectiveCall,
  copy,
  factorCholesky,
  factorLu,
  firstZeroOnDiagonal,
  keepTriangle,
  run,
  setIdentity,
  solveCholesky,
} from './native';
import { changed, elementsOf, type Part, placed } from './parts';
import {
  type Flags,
  isNegligible,
  type Matrix,
  type MatrixCall,
  plain,
  reciprocalCondition,
} from './plain-call';
import { ScaledLu } from './scaled-lu';
import { readsLowerTriangle, requireTriangular } from './structure';

const assumptions = ['general', 'positive-definite', 'lower-triangular', 'upper-triangular'] as const;

export interface SolveOptions extends Flags<'lower' | 'overwrite' | 'progress'>, ConditionOption {
  /** It is checked, unless `lower` says which triangle to read. */
  readonly assume?: (typeof assumptions)[number] | undefined;
}

/** Factors a triangle that has zeros beside it, and returns the reciprocal condition number. */
function factorDefinite(call: MatrixCall, a: Part, lower: boolean): number {
  const factored = run(call.routine, native.distributedCheckedCholesky, changed(a, !lower));
  const { info, rcond } = native.distributedCheckedCholeskyResult(factored);
  call.requireDefinite(info);
  return rcond;
}

function requireClearlyDefinite({ routine, a }: MatrixCall, rcond: number): void {
  // A semidefinite matrix is usually made of long sums, and so has larger rounding errors.
  if (isNegligible(rcond / 8, a.dtype))
    throw new NotPositiveDefiniteError(
      `${routine}: a is not positive definite to working precision: ${reciprocalCondition(rcond)}; add to its diagonal, or pass checkCondition: false`,
    );
}

function solveTriangular(call: MatrixCall, a: Part, lower: boolean, x: Part, checks: boolean): void {
  const { routine } = call;
  call.requireRegular(firstZeroOnDiagonal(routine, a));
  applyTriangle(routine, true, { part: a, lower }, x);
  call.requireNoOverflow(x);
  if (!checks) return;
  const judged = run(routine, native.distributedTriangularCondition, a, ...placed(x), lower);
  if (isNegligible(native.distributedTriangularConditionResult(judged).rcond, a.dtype))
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
        if (assume !== 'general') call.requireFinite(keepTriangle(routine, factors, lower));
        call.requireFinite({ ...x, name: 'b' });
        if (assume === 'general') {
          general.factor(call, { checks, isInPlace: factors.data === call.a.data, progress });
          general.solve(call, x, checks);
        } else if (assume === 'positive-definite') {
          if (checks) requireClearlyDefinite(call, factorDefinite(call, factors, lower));
          else call.requireDefinite(factorCholesky(routine, factors, lower));
          solveCholesky(routine, factors, lower, x);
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
      setIdentity(call.routine, x);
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
  work: (call: MatrixCall, x: Part, checks: boolean) => void,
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
    const [pivots, perm] = [new Int32Array(Math.min(m, n)), new Int32Array(m)];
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
      else factorLu(routine, part, pivots);
      call.requireNoOverflow(part);
      native.pivotsAsPermutation(new CollectiveCall(routine), elementsOf(pivots), elementsOf(perm));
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
      copy(call.routine, changed(call.a, !lower, !lower), part);
      call.requireFinite({ ...keepTriangle(call.routine, part, true), name: 'a' });
      const rcond = factorDefinite(call, part, true);
      if (checks) requireClearlyDefinite(call, rcond);
      return {
        l,
        solve: solverWith(l, ['cholesky', rcond], checks, (later, x, checksLater) => {
          if (checksLater) requireClearlyDefinite(later, rcond);
          solveCholesky(later.routine, later.a, true, x);
        }),
      };
    };
  });
}
