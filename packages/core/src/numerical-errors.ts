/** What plain names throw when a call is right but its numbers have no answer. */
import type { AoclError } from './errors';

export class SingularMatrixError extends Error implements AoclError {
  override readonly name = 'SingularMatrixError';
  readonly code = 'ERR_AOCL_SINGULAR';
}

export class NotPositiveDefiniteError extends Error implements AoclError {
  override readonly name = 'NotPositiveDefiniteError';
  readonly code = 'ERR_AOCL_NOT_POSITIVE_DEFINITE';
}

/** An iteration used up the steps that it is allowed. */
export class NoConvergenceError extends Error implements AoclError {
  override readonly name = 'NoConvergenceError';
  readonly code = 'ERR_AOCL_NO_CONVERGENCE';
}

/** An input holds NaN or an infinity. */
export class NonFiniteError extends Error implements AoclError {
  override readonly name = 'NonFiniteError';
  readonly code = 'ERR_AOCL_NON_FINITE';
}
