/** Right calls of arithmetic and comparisons. Methods are called on a complex 2 x 2 array. */
import { array, zeros } from '@aocl/core';

const each = (names, calls) => Object.fromEntries(names.split(' ').map((name) => [name, calls]));
const matrix = (dtype = 'float64') => ({ ...array([4, 1, 0, 3], { shape: [2, 2] }).astype(dtype) });
const into = (dtype) => ({ out: { ...zeros([2, 2]).astype(dtype) } });
const row = () => Float32Array.of(1, 2);

export const arithmeticCalls = {
  ...each('add sub mul minimum maximum', [
    () => [matrix(), row(), into('float64')],
    () => [2, matrix('int32'), into('int32')],
  ]),
  div: [() => [{ re: 1, im: 2 }, matrix('float16'), into('complex64')], () => [matrix('bool'), [1, 2], {}]],
  ...each('gt ge lt le eq ne', [() => [matrix('int8'), row(), into('bool')], () => [1, matrix('int32'), {}]]),
  where: [() => [matrix('bool'), row(), 0, into('float32')], () => [matrix(), matrix('int32'), true, {}]],
  allclose: () => [matrix(), row(), { rtol: 0.1, atol: 0, equalNan: true }],
};

export const arithmeticMethodCalls = {
  ...each('add sub mul div minimum maximum', () => [row(), into('complex128')]),
  ...each('neg square conj', () => [into('complex128')]),
  ...each('abs angle', () => [into('float64')]),
  clip: [() => [0, matrix(), into('complex128')], () => [null, row(), {}]],
  ...each('gt ge lt le eq ne', () => [{ re: 0, im: 1 }, into('bool')]),
  where: () => [matrix(), 2, into('float64')],
  allclose: () => [matrix(), { atol: 1 }],
};
