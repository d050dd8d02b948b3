export type { AllcloseOptions } from './allclose';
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
  add,
  addAsync,
  allclose,
  allcloseAsync,
  array,
  configure,
  cpu,
  div,
  divAsync,
  eq,
  eqAsync,
  eye,
  ge,
  geAsync,
  gt,
  gtAsync,
  le,
  leAsync,
  lt,
  ltAsync,
  MatrixStructureError,
  maximum,
  maximumAsync,
  minimum,
  minimumAsync,
  mul,
  mulAsync,
  NoConvergenceError,
  NonFiniteError,
  NotPositiveDefiniteError,
  ne,
  neAsync,
  OverflowError,
  SingularMatrixError,
  sub,
  subAsync,
  UnderflowError,
  where,
  whereAsync,
  zeros,
} from './internal';
export type { AbortOption } from './jobs';
export type { NDArray, Nested } from './ndarray';
export type { Joined, KindOf, Magnitude, Operand } from './operand-kinds';
export type { AnyOutOption, Combined, NoOptions, OutOption } from './operands';
export type { Arithmetic, Common, DTypeOfScalar, FloatOf, Promote, Scalar } from './promotion';
