/** A covariance is judged in the units of each of its variables. */
import { array } from '@aocl/core';
import { createGenerator, drandinitialize, drandmultinormal } from '@aocl/rng';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';

const seeded = () => createGenerator({ seed: 1 });
const mean = [0, 0, 0];
const inUnits = (matrix, units) => matrix.map((row, i) => row.map((x, j) => x * units[i] * units[j]));
const withPair = (above, below = above) => [
  [1, 0, 0],
  [0, 1, above],
  [0, below, 1],
];
describe.each(['float64', 'float32'])('in %s', (dtype) => {
  const someUnits = [
    [1, 1, 1],
    [1e5, 1, 1],
    [1e12, 1, 1e-6],
    [1e-9, 1e9, 1],
  ];

  async function expectRefusal(matrix, message) {
    const cov = array(matrix, { dtype });
    expectError(() => seeded().multivariateNormal(1, { mean, cov }), 'INVALID_VALUE', message);
    expectError(() => seeded().multivariateT(1, { loc: mean, shape: cov, df: 3 }), 'INVALID_VALUE', message);
    await expect(seeded().multivariateNormalAsync(1, { mean, cov })).rejects.toThrow(message);
  }

  test.each(someUnits)(
    'an indefinite or asymmetric matrix is refused in units of %d, %d and %d',
    async (...units) => {
      const indefinite = [
        withPair(dtype === 'float64' ? 1.000001 : 1.001),
        withPair(5),
        [
          [1, 0.9, 0.9],
          [0.9, 1, -0.9],
          [0.9, -0.9, 1],
        ],
      ];
      for (const matrix of indefinite) await expectRefusal(inUnits(matrix, units), /positive semidefinite/);
      await expectRefusal(inUnits(withPair(0.5, -0.5), units), /symmetric/);
    },
  );

  test.each([1, 1e10, 1e13])('no variance of %d excuses the faults of other variables', async (large) => {
    const beside = (a, b, c) => [
      [large, 0, 0],
      [0, a, b],
      [0, b, c],
    ];
    await expectRefusal(beside(1, 0, -1), /positive semidefinite, but has the variance -1 at \[2, 2\]/);
    await expectRefusal(beside(1, 0.25, 0), /semidefinite, but has 0.25 at \[2, 1\] and 0 at \[2, 2\]/);
    await expectRefusal(beside(0, 0.25, 0), /positive semidefinite/);
  });

  test.each(someUnits)(
    'rounding is forgiven, and no variable is lost, in units of %d, %d and %d',
    (...units) => {
      const error = dtype === 'float64' ? 1e-10 : 1e-6;
      const cov = array(inUnits(withPair(1 + error, 1 + 2 * error), units), { dtype });
      const rows = seeded()
        .multivariateNormal(4000, { mean, cov })
        .toArray()
        .map((row) => row.map((x, i) => x / units[i]));
      for (const i of [0, 1, 2])
        expect(Math.abs(rows.reduce((sum, row) => sum + row[i] ** 2, 0) / 4000 - 1)).toBeLessThan(0.1);
      expect(Math.max(...rows.map(([, y, z]) => Math.abs(y - z)))).toBeLessThan(20 * error);
    },
  );
});

test('a variance that has cancelled makes its own variable constant, and no other', () => {
  const cov = [
    [1e10, 0, 0],
    [0, 1, 0],
    [0, 0, -1e-7],
  ];
  const [, y, z] = seeded().multivariateNormal({ mean, cov }).toArray();
  expect([y === 0, z]).toEqual([false, 0]);
});

describe('covariances that are semidefinite but for rounding', () => {
  const square = (m, element) =>
    Array.from({ length: m }, (_, i) => Array.from({ length: m }, (_, j) => element(i, j)));
  const sum = (terms) => terms.reduce((a, b) => a + b);

  function ofSamples(generator, m, count) {
    const columns = Array.from({ length: m }, (_, i) => {
      const column =
        i === 2 ? Array(count).fill(0.1) : [...generator.normal(count, { loc: 3, scale: 10 ** (3 * i - 9) })];
      return column.map((x) => x - sum(column) / count);
    });
    return square(m, (i, j) => sum(columns[i].map((x, k) => x * columns[j][k])) / (count - 1));
  }

  const prior = (generator) => {
    const g = square(4, () => generator.normal());
    return square(4, (i, j) => sum(g[i].map((x, k) => x * g[j][k])) + Number(i === j));
  };

  test.each([
    [
      'fewer samples than variables, in wild units and with a constant',
      (generator) => ofSamples(generator, 9, 5),
    ],
    [
      'a smooth kernel',
      (generator) => {
        const x = generator.uniform(40, { high: 5 });
        return square(40, (i, j) => Math.exp(-((x[i] - x[j]) ** 2) / 2));
      },
    ],
    [
      'shares of a whole',
      (generator) => {
        const weights = generator.exponential(6);
        const p = weights.map((x) => x / sum(weights));
        return square(6, (i, j) => (i === j ? p[i] : 0) - p[i] * p[j]);
      },
    ],
    [
      'variables whose sum is known',
      (generator) => {
        const c = prior(generator);
        const sums = c.map(sum);
        return square(4, (i, j) => c[i][j] - (sums[i] * sums[j]) / sum(sums));
      },
    ],
    [
      'a Kalman filter after an exact measurement',
      (generator) => {
        const c = prior(generator);
        return square(4, (i, j) => c[i][j] - (c[i][0] / c[0][0]) * c[0][j]);
      },
    ],
  ])('%s', (_, make) => {
    const generator = seeded();
    for (let round = 0; round < 30; round++) {
      const cov = make(generator);
      const m = cov.length;
      const rows = generator.multivariateNormal(1000, { mean: Array(m).fill(0), cov }).toArray();
      const errors = cov.map((row, i) => {
        const variance = sum(rows.map((x) => x[i] ** 2)) / 1000;
        return Math.abs(variance - row[i]) / (row[i] || 1e-26);
      });
      // The relative error of such a variance has a deviation of 0.045.
      expect(Math.max(...errors)).toBeLessThan(0.25);
    }
  });
});

test('the standard names judge alike', () => {
  const c = Float64Array.from(inUnits(withPair(5), [1e5, 1, 1]).flat());
  const draw = () =>
    drandmultinormal(1, 3, new Float64Array(3), c, 3, drandinitialize(3, 1, [1]), new Float64Array(3), 1);
  expectError(draw, 'INVALID_VALUE', /positive semidefinite/);
});

test('parameters whose factor or table cannot be allocated are refused before they are read', () => {
  const m = 2 ** 24;
  const ones = (...shape) => ({ data: Float64Array.of(1), shape, stride: shape.map(() => 0), offset: 0 });
  expectError(() => seeded().multivariateNormal(0, { mean: ones(m), cov: ones(m, m) }), 'OUT_OF_MEMORY');
  expectError(() => seeded().choice(2 ** 48, { p: ones(2 ** 48) }), 'OUT_OF_MEMORY');
  expectError(() => seeded().multinomial(0, { n: 1, pvals: ones(2 ** 48) }), 'OUT_OF_MEMORY');
});
