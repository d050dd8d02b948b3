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

/** A matrix is not symmetric, triangular or banded, as the call needs it to be. */
export class MatrixStructureError extends Error implements AoclError {
  override readonly name = 'MatrixStructureError';
  readonly code = 'ERR_AOCL_WRONG_STRUCTURE';
}

/** The inputs are finite, but the result is too large for its dtype. */
export class OverflowError extends Error implements AoclError {
  override readonly name = 'OverflowError';
  readonly code = 'ERR_AOCL_OVERFLOW';
}

/** A result that is not 0 is too small for its dtype, where 0 would mean something else. */
export class UnderflowError extends Error implements AoclError {
  override readonly name = 'UnderflowError';
  readonly code = 'ERR_AOCL_UNDERFLOW';
}
