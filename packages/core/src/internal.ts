/**
 * All of the package, for the other @aocl packages, which pin this one exactly. It is not public:
 * anything here that `index.ts` leaves out may change in any release.
 */
export { nativeRoutine, slots } from './addon';
export { checkBoolean, checkInteger, checkOptions } from './checks';
export { configure, cpu } from './cpu';
export { array, eye, zeros } from './create';
export { partsOf, promote, toComplex } from './dtype';
export { formatShape, wrongOption, wrongShape, wrongType, wrongValue } from './errors';
export * from './generated/options';
export { readIntegers, toView } from './input';
export { NonFiniteError, SingularMatrixError } from './numerical-errors';
export { type Operation, runLater, runNow } from './operation';
export { typedArrayName } from './typed-array';
export { memoryOrder, type View } from './view';
