import { array, dgemm, matmul } from '@aocl/blis';
import { configure, cpu } from '@aocl/core';
import { solve } from '@aocl/flame';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gemmProblem } from '../support/gemm';
import { randomNumbers, sameBits, types } from '../support/numbers';

const size = fc.integer({ min: 1, max: 40 });
const part = fc.constantFrom(0, 1, -1, 2);
const scalar = fc.record({ re: part, im: part });
const transpose = fc.constantFrom('N', 'T', 'C');
const problems = fc.record({
  ...{ layout: fc.constantFrom('row-major', 'column-major'), transA: transpose, transB: transpose },
  ...{ m: size, n: size, k: size, alpha: scalar, beta: scalar, seed: fc.nat() },
  padding: fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3)),
});

function productOf(options, settings) {
  configure(settings);
  const problem = gemmProblem('d', options);
  problem.run();
  return problem.c;
}

describe.each(cpu().targets)('on %s', (target) => {
  test.each(Object.keys(types))('%sgemm is exact on integers, at one level and at two', (prefix) => {
    const property = fc.property(problems, fc.integer({ min: 1, max: 12 }), (options, strassenFrom) => {
      configure({ target, strassenFrom });
      const problem = gemmProblem(prefix, { ...options, integers: true });
      problem.run();
      expect([problem.error(), problem.paddingIsIntact()]).toEqual([0, true]);
    });
    fc.assert(property);
  });

  test('the bits are the same on any thread count', () => {
    const options = { m: 601, n: 530, k: 411 };
    const [one, five] = [1, 5].map((threads) => productOf(options, { target, threads, strassenFrom: 200 }));
    expect(sameBits(one, five)).toBe(true);
  });
});

test.each([
  [1, 256],
  [2, 128],
])('%i levels keep to the documented bound, in single precision beside double', (levels, strassenFrom) => {
  const [n, shape] = [256, [256, 256]];
  const [a, b] = [1, 2].map((seed) => Float32Array.from({ length: n * n }, randomNumbers(seed)));
  const exact = matmul(array(Float64Array.from(a), { shape }), array(Float64Array.from(b), { shape })).data;
  const error = () =>
    matmul(array(a, { shape }), array(b, { shape })).data.reduce(
      (worst, value, i) => Math.max(worst, Math.abs(value - exact[i])),
      0,
    );
  const plain = error();
  configure({ strassenFrom });
  expect(error()).not.toBe(plain);
  expect(error()).toBeLessThan(3 ** levels * n * n * 2 ** -24);
  expect(error()).toBeLessThan(10 * plain);
});

test('it starts where the least of the three sizes reaches the setting', () => {
  const options = { m: 50, n: 40, k: 60 };
  const [plain, below, from] = [null, 41, 40].map((strassenFrom) => productOf(options, { strassenFrom }));
  expect([sameBits(plain, below), sameBits(plain, from)]).toEqual([true, false]);
});

test('with beta 0, C is not read, and with alpha 0, A and B are not', () => {
  configure({ strassenFrom: 2 });
  const filled = (value) => new Float64Array(25).fill(value);
  const run = (alpha, a, beta, c) => dgemm('C', 'N', 'N', 5, 5, 5, alpha, a, 5, a, 5, beta, c, 5);
  expect(run(1, filled(1), 0, filled(Number.NaN))).toEqual(filled(5));
  expect(run(0, filled(Number.NaN), 2, filled(1))).toEqual(filled(2));
});

test('factorizations do not take it', () => {
  const a = array(Float64Array.from({ length: 200 * 200 }, randomNumbers(1)), { shape: [200, 200] });
  const plain = solve(a, a).data;
  configure({ strassenFrom: 2 });
  expect(sameBits(plain, solve(a, a).data)).toBe(true);
});
