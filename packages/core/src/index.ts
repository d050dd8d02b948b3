export type { BlockSizes, Configuration, Cpu, Instance, Target } from './cpu';
export type { ArrayOptions, DTypeOption, EyeOptions, ZerosOptions } from './create';
export type { AnyDType, CompactDType, Complex, ComplexOf, DType, ElementOf, RealOf } from './dtype';
export type { AoclError, ErrorCode } from './errors';
export type { ConditionOption } from './findings';
export type { CopyTranspose, Diag, Layout, Side, Transpose, Uplo } from './generated/options';
export type { Profile } from './generated/profiles';
export type { AnyDTypeOf, ArrayInput, DTypeOf, StridedInput } from './input';
// Through `internal`, so that there is one copy of the code however the package is loaded.
export {
  array,
  configure,
  cpu,
  eye,
  MatrixStructureError,
  NoConvergenceError,
  NonFiniteError,
  NotPositiveDefiniteError,
  OverflowError,
  SingularMatrixError,
  UnderflowError,
  zeros,
} from './internal';
export type { AbortOption } from './jobs';
export type { NDArray, Nested } from './ndarray';
export type { AnyOutOption, Combined, NoOptions, OutOption } from './operands';
export type { Arithmetic, Common, DTypeOfScalar, FloatOf, Promote, Scalar } from './promotion';
