export type {
  AbortOption,
  ArrayInput,
  Complex,
  ConditionOption,
  CopyTranspose,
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
  NonFiniteError,
  OverflowError,
  SingularMatrixError,
  zeros,
} from '@aocl/core';
export { type NormAxisOptions, type NormOptions, norm, normAsync } from '@aocl/core/internal';
export { axpy, axpyAsync, scale, scaleAsync } from './elementwise';
export * from './generated/routines';
export { gram, gramAsync } from './gram';
export { matmul, matmulAsync } from './matmul';
export { type DotOptions, dot, dotAsync } from './reductions';
export { type SolveTriangularOptions, solveTriangular, solveTriangularAsync } from './solve-triangular';
export { type TransposeOptions, transpose, transposeAsync } from './transpose';
export { matvec, matvecAsync, outer, outerAsync } from './vector-products';
