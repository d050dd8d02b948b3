export type {
  AbortOption,
  ArrayInput,
  Complex,
  ConditionOption,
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
  MatrixStructureError,
  NoConvergenceError,
  NonFiniteError,
  NotPositiveDefiniteError,
  OverflowError,
  SingularMatrixError,
  UnderflowError,
  zeros,
} from '@aocl/core';
export { type NormAxisOptions, type NormOptions, norm, normAsync } from '@aocl/core/internal';
export { type Cholesky, cholesky, choleskyAsync } from './cholesky';
export { cond, condAsync } from './cond';
export { type CovOptions, cov, covAsync } from './cov';
export { det, detAsync, slogdet, slogdetAsync } from './det';
export type { SignedLog } from './determinants';
export { type Eig, type EigOptions, eig, eigAsync, eigvals, eigvalsAsync } from './eig';
export { type Eigh, type EighOptions, eigh, eighAsync, eigvalsh, eigvalshAsync } from './eigh';
export type { FactorInvOptions, FactorSolveOptions } from './factorization';
export type {
  BalanceJob,
  BasisJob,
  BidiagonalFactor,
  BidiagonalJob,
  ConditionJob,
  ConditionNorm,
  Direction,
  EigenvalueOrder,
  EigenvalueRange,
  EigenvectorJob,
  EigenvectorSide,
  Equed,
  Fact,
  MachineParameter,
  MatrixNorm,
  MatrixShape,
  Part,
  SchurJob,
  SingularJob,
  SortJob,
  SymmetricEqued,
  VectorJob,
  VectorStorage,
} from './generated/options';
export * from './generated/routines';
export { kron, kronAsync } from './kron';
export { type Ldl, type LdlOptions, ldl, ldlAsync } from './ldl';
export { type Lstsq, type LstsqOptions, lstsq, lstsqAsync } from './lstsq';
export { type Lu, type LuOptions, lu, luAsync } from './lu';
export { solveLyapunov, solveLyapunovAsync, solveSylvester, solveSylvesterAsync } from './matrix-equations';
export {
  expm,
  expmAsync,
  logm,
  logmAsync,
  matrixPower,
  matrixPowerAsync,
  sqrtm,
  sqrtmAsync,
} from './matrix-functions';
export { type Polar, type PolarOptions, polar, polarAsync } from './polar';
export { type Qr, type QrOptions, qr, qrAsync } from './qr';
export {
  type MatrixRankOptions,
  matrixRank,
  matrixRankAsync,
  nullSpace,
  nullSpaceAsync,
  type PinvOptions,
  pinv,
  pinvAsync,
} from './rank';
export {
  type Hessenberg,
  hessenberg,
  hessenbergAsync,
  type Qz,
  qz,
  qzAsync,
  type Schur,
  type SchurOptions,
  schur,
  schurAsync,
} from './schur';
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
export { solveToeplitz, solveToeplitzAsync } from './solve-toeplitz';
export { cgees, cgges, dgees, dgges, type SortedSchur, sgees, sgges, zgees, zgges } from './sorted-schur';
export type { PerMatrix } from './stacks';
export { type Svd, type SvdOptions, svd, svdAsync, svdvals, svdvalsAsync } from './svd';
export type { FactorOptions, FiniteOption, RcondOption, TriangleOptions } from './systems';
