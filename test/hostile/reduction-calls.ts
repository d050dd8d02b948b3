/** Right calls of the methods that work along axes. They are called on a real 2 x 2 array. */
import { zeros } from '@aocl/core';

const each = (names, calls) => Object.fromEntries(names.split(' ').map((name) => [name, calls]));
const into = (shape, dtype = 'float64') => ({ ...zeros(shape).astype(dtype) });

const reductions = (dtype, more = {}) => [
  () => [{ axis: 1, out: into([2], dtype), ...more }],
  () => [{ axis: [-1, 0], keepdims: true }],
];

export const reductionMethodCalls = {
  ...each('sum prod mean min max', reductions('float64')),
  ...each('var std', reductions('float64', { ddof: 1 })),
  ...each('argmin argmax', reductions('int32')),
  ...each('any all', reductions('bool')),
  cumsum: [() => [{ axis: 0, out: into([2, 2]) }], () => [{ out: into([4]) }]],
  sort: () => [{ axis: 0, out: into([2, 2]) }],
  argsort: () => [{ axis: -1, out: into([2, 2], 'int32') }],
  topk: () => [1, { axis: 0, largest: false }],
  quantile: [
    () => [Float64Array.of(0.25, 0.5, 1), { axis: [1], keepdims: false, out: into([3, 2]) }],
    () => [0.5, {}],
  ],
  take: [
    () => [Int32Array.of(1, -2, 0), { axis: 1, out: into([2, 3]) }],
    () => [[[3], [0]], {}],
    () => [2, {}],
  ],
};
