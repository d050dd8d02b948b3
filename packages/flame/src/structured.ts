/** Factoring a square matrix of which only a part is read. */
import type { DType } from '@aocl/core';
import { type Call, checkBoolean, type Steps, transposed, type View } from '@aocl/core/internal';
import { Factors, type Structure } from './factors';
import { type FactorOptions, finiteInput, mayOverwrite, triangleOf } from './inputs';
import { matrixShape } from './matrices';

export interface TriangleOptions extends FactorOptions {
  /** False reads the upper triangle of a symmetric or Hermitian matrix, and not the lower. */
  readonly lower?: boolean | undefined;
}

/**
 * Takes the input at once, and returns the steps that factor it. An upper triangular matrix is factored
 * as its transpose.
 */
export function factoring(
  call: Call,
  a: View,
  structure: Exclude<Structure, 'band'>,
  options: TriangleOptions,
  dtype: DType = a.dtype,
): Steps<Factors> {
  const lower = checkBoolean(call.routine, 'lower', options.lower, true) || structure === 'general';
  const inPlace = mayOverwrite(call, a, options);
  const columns = structure === 'general' ? undefined : triangleOf(lower, matrixShape(a)[0]);
  const input = finiteInput(call, 'a', a, dtype, options, columns);
  const conjugate = !lower && (structure === 'hermitian' || structure === 'positive-definite');
  return Factors.of(call, lower ? input : transposed(input), { structure, conjugate, inPlace });
}
