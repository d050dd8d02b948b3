/** The errors for what the native checks of systems and fits have found. */
import type { DType } from '@aocl/core';
import {
  type Finding,
  NoConvergenceError,
  nameIn,
  nearlySingular,
  notDefinite,
  notFinite,
  notSymmetric,
  overflows,
  type PlainCall,
  SingularMatrixError,
  type Verdict,
} from '@aocl/core/internal';
import type { Structure } from './generated/enums';
import type { Form } from './systems';

/** For what is wrong with a matrix of `a` itself. */
export function matrixFailure({ routine }: PlainCall, found: Verdict, a: Form, structure: Structure): Error {
  const { finding, matrix, row, column, condition } = found;
  if (finding === 'not-finite') return notFinite(routine, 'a', a, found);
  if (finding === 'not-symmetric')
    return notSymmetric(routine, 'a', [a, matrix], [row, column], structure !== 'symmetric');
  const name = nameIn('a', a, matrix);
  if (structure === 'positive-definite') return notDefinite(routine, name, found);
  if (finding === 'ill-conditioned') return nearlySingular(routine, name, condition, a.dtype);
  return new SingularMatrixError(`${routine}: ${name} is singular: column ${column} has no pivot`);
}

/** A call that solves or inverts, once it has started. */
export interface Answering<Result> {
  readonly a: Form;
  readonly structure: Structure;
  readonly result: Result;
  /** How many dimensions each matrix's answer has. */
  readonly inner: number;
}

export function solveFailure(call: PlainCall, found: Verdict, started: Answering<Form>): Error {
  const { a, structure, result, inner } = started;
  if (found.finding !== 'overflow' && found.finding !== 'inaccurate')
    return matrixFailure(call, found, a, structure);
  const isStack = result.shape.length > inner;
  const shape = inner === 1 ? [...result.shape, 1] : result.shape;
  const which = isStack ? nameIn('x', { shape }, found.matrix) : 'the solution';
  if (found.finding === 'overflow') return overflows(call.routine, result.dtype, undefined, which);
  return nearlySingular(call.routine, isStack ? `a for ${which}` : 'a', 1, result.dtype);
}

export function inverseFailure(call: PlainCall, found: Verdict, { a, structure }: Answering<Form>): Error {
  if (found.finding !== 'overflow') return matrixFailure(call, found, a, structure);
  return overflows(call.routine, a.dtype, undefined, `the inverse of ${nameIn('a', a, found.matrix)}`);
}

/** For a fit or a norm, which can fail in two ways. */
export function requireSound(call: PlainCall, finding: Finding, dtype: DType): void {
  if (finding === 'overflow') throw overflows(call.routine, dtype);
  if (finding === 'no-convergence')
    throw new NoConvergenceError(`${call.routine}: the iteration did not converge`);
}
