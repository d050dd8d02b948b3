/** The errors for what the native checks of plain names have found. */
import {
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
  wrongShape,
} from '@aocl/core/internal';
import type { Structure } from './generated/enums';
import { forMatrix, type Problems } from './stacks';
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

/** How the problems of a stack have ended. */
export type Ending = Pick<Verdict, 'finding' | 'matrix'>;

/** A call whose operation has yet to be heard. */
export interface Pending<Result> extends Problems {
  readonly result: Result;
}

/** For what any decomposition, fit or function can find. `name` is that of the first input. */
export function requireSound(call: PlainCall, found: Ending, problems: Problems, name?: string): void {
  const { finding } = found;
  if (finding === 'sound') return;
  const which = forMatrix(problems, found.matrix, name);
  if (finding === 'overflow') throw overflows(call.routine, problems.dtype, undefined, `the result${which}`);
  const what =
    finding === 'too-close'
      ? 'eigenvalues that sort would part are too close to exchange'
      : 'the iteration did not converge';
  throw new NoConvergenceError(`${call.routine}: ${what}${which}`);
}

export function soundResult<R>(call: PlainCall, found: Ending, pending: Pending<R>, name?: string): R {
  requireSound(call, found, pending, name);
  return pending.result;
}

/** For results that do not fit in one array. The first matrix has `first` things, and one other has `own`. */
export function uneven(
  call: PlainCall,
  problems: Problems,
  index: number,
  [first, own]: readonly [number, number],
  things: string,
): Error {
  const counts = `${first}${forMatrix(problems, 0)} and ${own}${forMatrix(problems, index)}`;
  return wrongShape(
    call.routine,
    `a stack needs as many ${things} for each matrix, but there are ${counts}; pass the matrices one at a time`,
  );
}
