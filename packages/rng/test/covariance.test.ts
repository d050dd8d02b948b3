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
const lastVariance = (variance) => [
  [1e10, 0, 0],
  [0, 1, 0],
  [0, 0, variance],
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

  test('so is a negative variance, or a constant that varies with another, beside a large variance', async () => {
    await expectRefusal(lastVariance(-1), /positive semidefinite/);
    await expectRefusal(
      [
        [1e10, 0, 0],
        [0, 1, 1e-3],
        [0, 1e-3, 0],
      ],
      /positive semidefinite/,
    );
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
  const [, y, z] = seeded()
    .multivariateNormal({ mean, cov: lastVariance(-1e-7) })
    .toArray();
  expect([y === 0, z]).toEqual([false, 0]);
});

test('the standard names judge alike', () => {
  const c = Float64Array.from(inUnits(withPair(5), [1e5, 1, 1]).flat());
  const draw = () =>
    drandmultinormal(1, 3, new Float64Array(3), c, 3, drandinitialize(3, 1, [1]), new Float64Array(3), 1);
  expectError(draw, 'INVALID_VALUE', /positive semidefinite/);
});
