/** Factoring a matrix of a known structure. */
import type { DType } from '@aocl/core';
import {
  type Call,
  type ConditionOption,
  checkBoolean,
  requireFinite,
  type Steps,
  symmetryTolerance,
  transposed,
  type View,
} from '@aocl/core/internal';
import { Factors, type Structure } from './factors';
import { type FactorOptions, mayOverwrite, readChecks, triangleOf } from './inputs';
import { matrixShape } from './matrices';

export interface TriangleOptions extends FactorOptions, ConditionOption {
  /**
   * True reads the lower triangle of a symmetric or Hermitian matrix and nothing else, and false the upper.
   * Without it the two must agree to half their digits, or one must be all zeros.
   */
  readonly lower?: boolean | undefined;
}

/** The option `lower`, which may be left out. */
export function readLower({ routine }: Call, { lower }: Pick<TriangleOptions, 'lower'>): boolean | undefined {
  return lower === undefined ? lower : checkBoolean(routine, 'lower', lower);
}

interface Purpose {
  readonly dtype?: DType;
  readonly isKept?: boolean;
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
  { dtype = a.dtype, isKept = false }: Purpose = {},
): Steps<Factors> {
  const lower = structure === 'general' ? undefined : readLower(call, options);
  const checks = readChecks(call, options);
  const inPlace = mayOverwrite(call, a, options);
  const input = call.input('a', a, dtype);
  const columns = lower === undefined ? undefined : triangleOf(lower, matrixShape(a)[0]);
  return Factors.of(call, lower === false ? transposed(input) : input, {
    ...checks,
    structure,
    conjugate: lower === false && (structure === 'hermitian' || structure === 'positive-definite'),
    inPlace,
    isKept,
    symmetryTolerance: lower === undefined ? symmetryTolerance(a.dtype) : undefined,
    blameInput: () => requireFinite(call.routine, 'a', input, columns),
  });
}
