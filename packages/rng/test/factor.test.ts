/** The blocked factor of a covariance has the bits of the method as a textbook writes it. */
import { array, configure, cpu } from '@aocl/core';
import { createGenerator, drandmultinormalreference } from '@aocl/rng';
import { describe, expect, test } from 'vitest';
import { sameBits } from '../../../test/support/numbers';
import { gramMatrix } from './large-cases';

/** The columns of Cholesky's factor, each for the variable with the largest share of its variance left. */
function pivotedColumns(c) {
  const deviations = c.map((row, i) => Math.sqrt(row[i]));
  const left = deviations.map(Math.sign);
  const [columns, done] = [[], new Set()];
  while (Math.max(...left) > c.length * 2 ** -52) {
    const p = left.indexOf(Math.max(...left));
    const rest = c.map((row, i) => columns.reduce((x, column) => x - column[i] * column[p], row[p]));
    const column = rest.map((x, i) => (done.has(i) || deviations[i] === 0 ? 0 : x / Math.sqrt(rest[p])));
    for (const [i, x] of column.entries()) left[i] -= x && (x / deviations[i]) * (x / deviations[i]);
    left[p] = 0;
    done.add(p);
    columns.push(column);
  }
  return columns;
}

const withConstants = (c) => c.map((row, i) => row.map((x, j) => (i % 7 === 0 || j % 7 === 0 ? 0 : x)));
const sizes = [1, 2, 7, 8, 9, 47, 48, 49, 96, 131];
const matrices = [
  ...sizes.map((m) => [`definite, of order ${m}`, gramMatrix(m, 12, 0.1)]),
  ...[3, 48, 53].map((rank) => [`of rank ${rank}`, gramMatrix(110, rank)]),
  ['with constants', withConstants(gramMatrix(75, 12, 0.1))],
  [
    'with equal pivots',
    gramMatrix(70, 0).map((row, i) => row.map((_, j) => (i === j ? 2 : Number(i % 5 === j % 5)))),
  ],
];

describe.each(matrices)('a matrix %s', (_, cov) => {
  const m = cov.length;
  const mean = Float64Array.from(cov, (_, i) => i);
  const columns = pivotedColumns(cov);

  test.each(cpu().targets)('on %s', (target) => {
    configure({ target, threads: 3 });
    const table = drandmultinormalreference(m, mean, Float64Array.from(cov.flat()), m);
    expect(sameBits(table.slice(4 + m), Float64Array.from(columns.flat()))).toBe(true);

    const count = 69;
    const z = createGenerator({ seed: 1 }).standardNormal(count * m);
    const expected = z.map((_, at) => {
      const i = at % m;
      return mean[i] + columns.reduce((sum, column, k) => sum + column[i] * z[at - i + k], 0);
    });
    expect(
      sameBits(createGenerator({ seed: 1 }).multivariateNormal(count, { mean, cov }).data, expected),
    ).toBe(true);
  });
});

test('views and integers give what dense doubles give', () => {
  const [m, cov] = [20, gramMatrix(20, 25)];
  const draw = (options) => createGenerator({ seed: 1 }).multivariateNormal(3, options).data;
  const expected = draw({ mean: Array(m).fill(2), cov });
  const mean = { data: Int8Array.of(2), shape: [m], stride: [0], offset: 0 };
  const data = Int32Array.from(cov.flat()).reverse();
  expect(draw({ mean, cov: { data, shape: [m, m], stride: [-1, -m], offset: m * m - 1 } })).toEqual(expected);
  expect(draw({ mean, cov: { data: array(cov).data, shape: [m, m], stride: [1, m], offset: 0 } })).toEqual(
    expected,
  );
});
