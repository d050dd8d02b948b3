/**
 * All of the package, for the other @aocl packages, which pin this one exactly. It is not public:
 * anything here that `index.ts` leaves out may change in any release.
 */
export { nativeRoutine, slots } from './addon';
export { checkOptions } from './checks';
export { configure, cpu } from './cpu';
export { array, eye, zeros } from './create';
export { promote, toComplex } from './dtype';
export { formatShape, wrongShape, wrongType } from './errors';
export * from './generated/options';
export { toView } from './input';
export { checkSignal } from './jobs';
export { type Operation, runLater, runNow } from './operation';
export { typedArrayName } from './typed-array';
export type { View } from './view';
