export type { AllcloseOptions } from './allclose';
export type { BlockSizes, Configuration, Cpu, Instance, Target } from './cpu';
export type { ArrayOptions, DiagonalOption, DTypeOption, EyeOptions, ZerosOptions } from './create';
export type { AnyDType, CompactDType, Complex, ComplexOf, DataOf, DType, ElementOf, RealOf } from './dtype';
export type { AoclError, ErrorCode } from './errors';
export type { LinspaceOptions } from './evenly-spaced';
export type { ConditionOption } from './findings';
export type { ColumnInput, ComplexArrayInput, TensorInput } from './foreign/types';
export type { CopyTranspose, Diag, Layout, Side, Transpose, Uplo } from './generated/options';
export type { Profile } from './generated/profiles';
export type { AnyDTypeOf, ArrayInput, DTypeOf, StridedInput } from './input';
// Through `internal`, so that there is one copy of the code however the package is loaded.
export {
  add,
  addAsync,
  allclose,
  allcloseAsync,
  arange,
  array,
  asArray,
  concatenate,
  configure,
  cpu,
  decodeNpy,
  decodeNpz,
  diag,
  div,
  divAsync,
  encodeNpy,
  encodeNpz,
  eq,
  eqAsync,
  eye,
  fromBuffer,
  full,
  ge,
  geAsync,
  gt,
  gtAsync,
  le,
  leAsync,
  linspace,
  loadNpy,
  loadNpz,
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
  ones,
  range,
  SingularMatrixError,
  saveNpy,
  saveNpz,
  stack,
  sub,
  subAsync,
  trace,
  traceAsync,
  tril,
  trilAsync,
  triu,
  triuAsync,
  UnderflowError,
  where,
  whereAsync,
  zeros,
} from './internal';
export type { AbortOption } from './jobs';
export type { CommonOfAll, JoinOptions } from './join';
export type { AxisOptions, CumsumOf } from './methods/along-axis';
export type { DiagonalOptions, TraceAxes, TraceOptions } from './methods/diagonals';
export type { ReduceOptions, SumOf } from './methods/reduced';
export type { AsyncReducer, DdofOption, Reducer } from './methods/reducing';
export type { SliceIndex } from './methods/slicing';
export type { SortOptions, Topk, TopkOptions } from './methods/sorting';
export type { AxesOption } from './methods/views';
export type { NDArray, Nested } from './ndarray';
export type { NamedArrays } from './npy/npz';
export type { LoadNpzOptions, LoadOptions, SaveNpzOptions } from './npy/options';
export type { Joined, KindOf, Magnitude, Operand } from './operand-kinds';
export type { AnyOutOption, Combined, NoOptions, OutOption } from './operands';
export type { Common, DTypeOfValue, FloatOf, Promote, Scalar } from './promotion';
export type { Range } from './range';
export type { Shape } from './reshape';
export type { AsArrayOptions, FromBufferOptions, ShapedData, WrappedDType } from './wrap';
