/** What plain names throw when a call is right but its numbers have no answer. */
import type { AoclError } from './errors';

export class SingularMatrixError extends Error implements AoclError {
  override readonly name = 'SingularMatrixError';
  readonly code = 'ERR_AOCL_SINGULAR';
}

/** An input holds NaN or an infinity. */
export class NonFiniteError extends Error implements AoclError {
  override readonly name = 'NonFiniteError';
  readonly code = 'ERR_AOCL_NON_FINITE';
}
