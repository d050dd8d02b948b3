/** Every standard routine against a textbook oracle, driven from spec/. */
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blasProblem, choices, firstDifference, variants } from '../../../test/support/blas-problem';
import { everyDType, sameBits, types } from '../../../test/support/numbers';

const between = (min, max) => fc.integer({ min, max });
// The routines that make rotations have tests of their own.
const cases = variants
  .filter(({ routine }) => !/^rotm?g$/.test(routine.name))
  .map((variant) => [variant.name, variant]);

function levelOf({ parameters }) {
  const names = parameters.map(({ name }) => name);
  if (!names.includes('layout')) return 1;
  return names.includes('x') || names.includes('rows') ? 2 : 3;
}

function sizes(variant, ranges, band = between(0, 6)) {
  const level = levelOf(variant);
  return choices(variant, (name) => {
    if (name === 'batchSize') return between(0, 4);
    return level === 2 && name.startsWith('k') ? band : between(...ranges[level - 1]);
  });
}

const small = (variant) =>
  sizes(variant, [
    [0, 300],
    [0, 40],
    [0, 20],
  ]);
const medium = (variant) =>
  sizes(
    variant,
    [
      [300, 1200],
      [41, 90],
      [21, 70],
    ],
    between(0, 100),
  );
/** Large enough for several threads, chunks and blocks. */
const large = (variant) =>
  sizes(
    variant,
    [
      [110_000, 130_000],
      [460, 500],
      [150, 170],
    ],
    between(150, 200),
  );

function expectExact(variant, chosen) {
  const problem = blasProblem(variant, chosen);
  const returned = problem.run();
  const { arrays, value } = problem.expected();
  for (const [name, expected] of Object.entries(arrays))
    expect(firstDifference(problem.arrays[name], expected), name).toBe(-1);
  if (value === undefined) {
    expect(Object.values(problem.arrays).includes(returned)).toBe(true);
  } else {
    // Only a square root can be inexact, and it is rounded once.
    const tolerance = variant.routine.name === 'nrm2' ? types[variant.prefix].eps * value.re : 0;
    const { re, im } = typeof returned === 'number' ? { re: returned, im: 0 } : returned;
    expect(Math.hypot(re - value.re, im - value.im)).toBeLessThanOrEqual(tolerance);
  }
}

describe.each(cases)('%s', (_, variant) => {
  const options = (numRuns) => ({ numRuns, unbiased: true, endOnFailure: true });

  test('is exact on every target', () => {
    const blocks = fc.option(fc.record({ mc: between(1, 60), kc: between(1, 30), nc: between(1, 30) }), {
      freq: 2,
    });
    for (const target of cpu().targets) {
      const property = fc.property(
        fc.oneof(small(variant), small(variant), medium(variant)),
        blocks,
        (chosen, sizes) => {
          configure({ target, blockSizes: everyDType(sizes) });
          expectExact(variant, chosen);
        },
      );
      fc.assert(property, options(24));
    }
  });

  test('is exact on several threads, and has the same bits on any number and at any alignment', () => {
    const [first, second] = fc.sample(large(variant), options(2));
    const alpha = first.alpha && { re: 2, im: first.alpha.im };
    configure({ threads: 3 });
    expectExact(variant, { ...first, alpha });

    const problem = blasProblem(variant, { ...second, alpha, incx: 1, incy: 1 }, { integers: false });
    const outcome = (threads, shift) => {
      configure({ threads });
      const shifted = (array) => {
        const copy = new array.constructor(array.length + shift).subarray(shift);
        copy.set(array);
        return copy;
      };
      const arrays = Object.fromEntries(
        Object.entries(problem.before).map(([name, array]) => [name, shifted(array)]),
      );
      const value = problem.run(arrays);
      return [
        ...Object.values(arrays),
        Float64Array.of(value.re ?? (ArrayBuffer.isView(value) ? 0 : value), value.im ?? 0),
      ];
    };
    for (const target of cpu().targets) {
      configure({ target });
      const reference = outcome(1, 0);
      for (const [threads, shift] of [
        [2, 1],
        [3, 2],
        [8, 6],
      ]) {
        expect(
          outcome(threads, shift).every((array, i) => sameBits(array, reference[i])),
          `${target}, ${threads}`,
        ).toBe(true);
      }
    }
  });
});

describe('operands that are likely to come from memory', () => {
  const cube = (n, batchSize) => ({ m: n, n, k: n, batchSize, padding: 0 });
  const usual = { layout: 'column-major', incx: 1, incy: 1, transA: 'no-transpose', transB: 'no-transpose' };
  test.each([
    ['sgemv', { m: 1601, n: 19, trans: 'no-transpose' }],
    ['dgemv', { m: 803, n: 135, trans: 'no-transpose' }],
    ['zgemv', { m: 1030, n: 19, trans: 'conjugate-transpose' }],
    ['dsymv', { n: 803 }],
    ['dger', { m: 1031, n: 1019 }],
    ['zgerc', { m: 101, n: 5200 }],
    ['dgemm_batch_strided', cube(17, 3700)],
  ])('%s is exact on every target', (name, sizes) => {
    const variant = variants.find((each) => each.name === name);
    const [chosen] = fc.sample(small(variant), 1);
    const one = { re: 1, im: 0 };
    for (const target of cpu().targets) {
      configure({ target });
      expectExact(variant, { ...chosen, ...usual, alpha: one, beta: one, ...sizes });
    }
  });
});
