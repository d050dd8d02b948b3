/** Square linear systems, and their factorizations. */
import type { ConditionOption, DType } from '@aocl/core';
import { checkBoolean, checkChoice, wrongValue } from '@aocl/core/internal';
import { assumptionWords } from './generated/enums';
import * as native from './generated/operations';
import { copyOf, type DistributedMatrix, newLike } from './matrix';
import { run } from './native';
import { elementsOf, type Part, placed, sized } from './parts';
import { type Flags, type Matrix, type MatrixCall, plain } from './plain-call';
import { collectively } from './ranks';
import { solveSquare } from './square-system';
import { accepted } from './verdict';

export interface SolveOptions extends Flags<'lower' | 'overwrite' | 'progress'>, ConditionOption {
  /** It is checked, unless `lower` says which triangle to read. */
  readonly assume?: 'general' | 'positive-definite' | 'lower-triangular' | 'upper-triangular' | undefined;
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
      const assume = call.agreement.same(checkChoice(routine, 'assume', options.assume, assumptionWords));
      const [n, progress] = [call.square(), checkBoolean(routine, 'progress', options.progress)];
      const [triangle, checks] = [call.triangle(), call.checksCondition()];
      const [isNamed, lower] = triangle;
      if (isNamed && assume !== 'positive-definite' && assume !== `${lower ? 'lower' : 'upper'}-triangular`)
        throw wrongValue(routine, 'lower', `left out where assume is '${assume}'`, lower);
      const [given, factors] = [call.b(b, n), call.scratch()];
      const [solution, x] = copyOf(routine, given);
      return () => {
        solveSquare(call, factors, x, { assume, triangle, checks, progress });
        return solution;
      };
    },
  );
}

/** A⁻¹ */
export function inv<D extends DType>(a: Matrix<D>, options: ConditionOption = {}): Matrix<D> {
  return plain('inv', a, options, ['checkCondition'], (call) => {
    const [n, checks] = [call.square(), call.checksCondition()];
    const [, factors] = copyOf(call.routine, call.a);
    const [inverse, x] = newLike(call.routine, call.a, n, n);
    return () => {
      solveSquare(call, factors, x, { checks, inverts: true });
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
        work(call, x, checks);
        return solution;
      };
    });
}

/** Copies of two matrices. If one rank has no memory for them, all of them throw. */
function lateCopies(routine: string, a: Part, b: Part): readonly [Part, Part] {
  return collectively(routine, (agreement) => {
    agreement.among(a.grid);
    const copies = [copyOf(routine, a)[1], copyOf(routine, b)[1]] as const;
    return () => copies;
  });
}

/** The LU factorization. That of a singular matrix exists, but cannot solve. */
export function lu<D extends DType>(a: Matrix<D>, options: ConditionOption = {}): Lu<D> {
  return plain('lu', a, options, ['checkCondition'], (call) => {
    const { routine } = call;
    const [[factors, part], checks] = [copyOf(routine, call.a), call.checksCondition()];
    const [m, n] = part.size;
    const [perm, order] = [new Int32Array(m), m === n ? n : 0];
    const record = [elementsOf(new Int32Array(order)), elementsOf(new Int32Array(2 * order))] as const;
    const factorScaled = () => {
      const done = run(
        routine,
        native.distributedScaledLu,
        call.a,
        ...placed(part),
        ...record,
        elementsOf(perm),
      );
      return accepted(routine, part, native.distributedScaledLuResult(done));
    };
    return () => {
      const { rcond, isScaled } = m === n ? factorScaled() : { rcond: 1, isScaled: false };
      // The caller sees the factors of A as it is. Only now is it known that solving needs others.
      const [scaled, original] = isScaled ? lateCopies(routine, part, call.a) : [part, sized(part, 0, 0)];
      if (isScaled) part.data.set(call.a.data);
      if (isScaled || m !== n) {
        const done = run(routine, native.distributedUnscaledLu, part, elementsOf(perm));
        accepted(routine, part, native.distributedUnscaledLuResult(done));
      }
      const solve = solverWith(factors, ['lu', rcond], checks, (later, x, checksLater) => {
        const rest = [...placed(original), ...placed(x), ...record, rcond, checksLater] as const;
        const done = run(later.routine, native.distributedSolveScaledLu, scaled, ...rest);
        accepted(later.routine, part, native.distributedSolveScaledLuResult(done));
      });
      return { factors, perm, solve };
    };
  });
}

/** A = L Lᴴ, for a symmetric or Hermitian A, or from the one triangle that `lower` names. */
export function cholesky<D extends DType>(
  a: Matrix<D>,
  options: Flags<'lower'> & ConditionOption = {},
): Solver<D> & { readonly l: Matrix<D> } {
  return plain('cholesky', a, options, ['lower', 'checkCondition'], (call) => {
    const [n, triangle, checks] = [call.square(), call.triangle(), call.checksCondition()];
    const [l, part] = newLike(call.routine, call.a, n, n);
    return () => {
      const done = run(
        call.routine,
        native.distributedCheckedCholesky,
        call.a,
        ...placed(part),
        ...triangle,
        checks,
      );
      const { rcond } = accepted(call.routine, part, native.distributedCheckedCholeskyResult(done));
      return {
        l,
        solve: solverWith(l, ['cholesky', rcond], checks, (later, x, checksLater) => {
          const solved = run(
            later.routine,
            native.distributedSolveCholesky,
            part,
            ...placed(x),
            rcond,
            checksLater,
          );
          accepted(later.routine, part, native.distributedSolveCholeskyResult(solved));
        }),
      };
    };
  });
}
