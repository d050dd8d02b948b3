export {
  MatrixStructureError,
  NoConvergenceError,
  NonFiniteError,
  NotPositiveDefiniteError,
  OverflowError,
  SingularMatrixError,
} from '@aocl/core';
export * from './fourier';
export { indxg2l, indxg2p, indxl2g, numroc } from './indices';
export type { DistributedMatrix, LayoutOptions } from './matrix';
export * from './moving';
export * from './orthogonal';
export * from './products';
export { createGrid, type Grid, type GridOptions, type Traffic, traffic, type World, world } from './ranks';
export * from './spectra';
export { type Descriptor, descinit } from './standard-arguments';
export * from './standard-names';
export * from './systems';
