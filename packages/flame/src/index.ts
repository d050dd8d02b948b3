export type {
  AbortOption,
  ArrayInput,
  Complex,
  Diag,
  DType,
  Layout,
  NDArray,
  OutOption,
  Side,
  Transpose,
  Uplo,
} from '@aocl/core';
export {
  array,
  eye,
  NoConvergenceError,
  NonFiniteError,
  NotPositiveDefiniteError,
  SingularMatrixError,
  zeros,
} from '@aocl/core';
export { type Cholesky, cholesky, choleskyAsync } from './cholesky';
export { det, detAsync, slogdet, slogdetAsync } from './det';
export type { PerMatrix, SignedLog } from './determinants';
export type { FactorSolveOptions } from './factorization';
export type {
  ConditionNorm,
  Direction,
  Equed,
  Fact,
  MachineParameter,
  MatrixNorm,
  MatrixShape,
  Part,
  SymmetricEqued,
  VectorStorage,
} from './generated/options';
export * from './generated/routines';
export type { FactorOptions, FiniteOption } from './inputs';
export { type Ldl, type LdlOptions, ldl, ldlAsync } from './ldl';
export { type Lstsq, type LstsqOptions, lstsq, lstsqAsync } from './lstsq';
export { type Lu, lu, luAsync } from './lu';
export { cond, condAsync, type NormOptions, norm, normAsync } from './norms';
export { type Qr, type QrOptions, qr, qrAsync } from './qr';
export {
  type Assumption,
  type InvOptions,
  inv,
  invAsync,
  type SolveOptions,
  solve,
  solveAsync,
} from './solve';
export { solveBanded, solveBandedAsync } from './solve-banded';
export type { TriangleOptions } from './structured';
