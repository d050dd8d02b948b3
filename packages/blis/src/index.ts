export type { ArrayInput, Complex, DType, Layout, NDArray, Transpose } from '@aocl/core';
export { array, eye, zeros } from '@aocl/core';
export * from './generated/routines';
export { type MatmulOptions, matmul, matmulAsync } from './matmul';
