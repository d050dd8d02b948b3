/**
 * All of the package, for the other @aocl packages, which pin this one exactly. It is not public:
 * anything here that `index.ts` leaves out may change in any release.
 */
import './methods';

export { nativeRoutine, slots } from './addon';
export * from './arithmetic';
export * from './axes';
export { checkBoolean, checkChoice, checkInteger, checkOptions } from './checks';
export { asDType, copyElements, rowMajorCopy } from './copy';
export { configure, cpu } from './cpu';
export { array, diag, eye, full, ones, zeros } from './create';
export {
  type AnyDType,
  allocate,
  allocateUnfilled,
  anyDTypes,
  bytesOf,
  type Complex,
  checkAnyDType,
  checkDType,
  complexOf,
  isAnyDType,
  isComplex,
  isDType,
  partsOf,
  realOf,
  roundingUnit,
  storageClass,
  storageName,
  toComplex,
} from './dtype';
export {
  createError,
  formatShape,
  orOutOfMemory,
  outOfMemory,
  tooManyArguments,
  wrongOption,
  wrongShape,
  wrongType,
  wrongValue,
} from './errors';
export { arange, linspace } from './evenly-spaced';
export * from './findings';
export * from './generated/enums';
export * from './generated/options';
export { checkView, readIntegers, toAnySource, toSource, toView, toWritableView } from './input';
export { onAbort } from './jobs';
export { concatenate, stack } from './join';
export { callLater } from './later';
export { startMatmul } from './matmul';
export { trace, traceAsync } from './methods/diagonals';
export { tril, trilAsync, triu, triuAsync } from './methods/triangles';
export { arrayOf, NDArray } from './ndarray';
export * from './norm';
export { decodeNpy, encodeNpy, loadNpy, saveNpy } from './npy/npy';
export { decodeNpz, encodeNpz, loadNpz, saveNpz } from './npy/npz';
export * from './numerical-errors';
export { createHandle, type Handle, handleOf, NativeObject } from './objects';
export * from './operands';
export { NativeOperation, passArray } from './operation';
export { callNow, type Definition, type Plain, PlainCall, plainName } from './plain-call';
export * from './promotion';
export { range } from './range';
export { readShape } from './reshape';
export { isShared, typedArrayLength, typedArrayName } from './typed-array';
export {
  type AnySource,
  asFloating,
  denseStrides,
  hasDistinctElements,
  isRowMajor,
  memoryOrder,
  rowMajorStrides,
  type Source,
  sameShape,
  sizeOf,
  unfilledView,
  type View,
  vectorOf,
  zeroView,
} from './view';
export { asArray, fromBuffer } from './wrap';
