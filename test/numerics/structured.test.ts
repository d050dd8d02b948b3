/** logm, Lyapunov's and Toeplitz systems, powers, covariances and norms, where the usual methods go wrong. */
import * as blis from '@aocl/blis';
import * as flame from '@aocl/flame';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors';
import { inEveryType, square } from '../support/known-spectra';
import { randomNumbers } from '../support/numbers';

const { array, cov, expm, kron, logm, matrixPower, norm, solveLyapunov, solveToeplitz } = flame;
const { MatrixStructureError, NonFiniteError, OverflowError, SingularMatrixError } = flame;

const list = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));
const toeplitz = (c, r) => square(c.length, (i, j) => (i >= j ? c[i - j] : r[j - i]));
/** Relative to the Frobenius norm of what is wanted. */
const errorOf = (found, wanted) => norm(blis.axpy(-1, found, wanted)) / norm(wanted);

inEveryType(({ eps, dtype }, typed) => {
  test('Toeplitz systems whose leading blocks are singular, or nearly so', () => {
    const n = 40;
    const next = randomNumbers(5);
    const unit = (k, value = 1) => list(n, (i) => (i === k ? value : 0));
    const whole = () => list(n, () => Math.round(9 * next()));
    const pairs = [
      [unit(1), unit(1)],
      [unit(1), unit(n - 1)],
      [unit(1).with(0, 2 ** -20), unit(1, -1).with(0, 2 ** -20)],
      [whole().fill(1, 0, 2), whole().fill(1, 0, 2)],
      [whole().with(0, 0), whole().with(0, 0)],
      [list(n, (i) => 2 ** -i).fill(0, 12), unit(0)],
    ];
    const x = whole();
    for (const [c, r] of pairs) {
      const a = toeplitz(c, r);
      const found = solveToeplitz([typed(c), typed(r)], array(blis.matvec(a, x), { dtype }));
      expect(errorOf(found, x)).toBeLessThan(4 * eps * flame.cond(a));
    }
  });

  test('singular Toeplitz matrices throw, even if b is in their range', () => {
    const waves = list(40, (i) => Math.cos(0.3 * i) + Math.cos(1.1 * i));
    const odd = list(41, (i) => Number(i === 1));
    const laplacian = list(40, (i) => (i === 0 ? 2 : i === 1 || i === 39 ? -1 : 0));
    for (const c of [waves, odd, laplacian, list(40, () => 1)]) {
      for (const b of [c, c.map(() => 0)])
        expect(() => solveToeplitz(typed(c), typed(b))).toThrow(SingularMatrixError);
    }
  });

  test('logm undoes expm, also far from normal and at a large angle', () => {
    const next = randomNumbers(3);
    const generators = [
      square(9, () => next() / 2),
      [
        [0, 3],
        [-3, 0],
      ],
      square(5, (i, j) => (j === i + 1 ? 6 : 0)),
    ];
    for (const x of generators) expect(errorOf(logm(array(expm(x), { dtype })), x)).toBeLessThan(64 * eps);
  });

  test('logm has the branch of sqrtm, and refuses a singular matrix', () => {
    // It has the eigenvalue -1 three times.
    const a = typed([
      [0, 1, 2, 1],
      [1, 0, 2, 1],
      [2, 2, 3, 2],
      [1, 1, 2, 0],
    ]);
    expect(errorOf(expm(blis.scale(0.5, logm(a))), flame.sqrtm(a))).toBeLessThan(64 * eps);
    const singular = [
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      [[0]],
      [
        [2, 2, -2],
        [5, 1, -3],
        [1, 5, -3],
      ],
    ];
    for (const each of singular) expect(() => logm(typed(each))).toThrow(SingularMatrixError);
  });

  test('Lyapunov: a Hermitian solution in any units, and none if eigenvalues cancel', () => {
    const units = [1, 2 ** 20, 2 ** -20];
    const a = [
      [-3, 1, 0],
      [-2, -1, 1],
      [0, 0, -2],
    ];
    const x = [
      [2, 1, 0],
      [1, 3, -1],
      [0, -1, 4],
    ];
    const half = blis.matmul(a, x).toArray();
    const found = solveLyapunov(
      typed(square(3, (i, j) => (a[i][j] * units[i]) / units[j])),
      typed(square(3, (i, j) => (half[i][j] + half[j][i]) * units[i] * units[j])),
    );
    expect(errorOf(found, blis.transpose(found, { conjugate: true }))).toBe(0);
    const back = square(3, (i, j) => (i === j ? 1 / units[i] : 0));
    expect(errorOf(blis.matmul(blis.matmul(back, found), back), x)).toBeLessThan(16 * eps);
    for (const each of [
      [
        [0, 1],
        [-1, 0],
      ],
      [
        [1, 2],
        [3, -1],
      ],
      [
        [1, 2],
        [2, 4],
      ],
    ])
      expect(() =>
        solveLyapunov(
          typed(each),
          typed([
            [1, 0],
            [0, 1],
          ]),
        ),
      ).toThrow(SingularMatrixError);
  });

  test('norms along either axis neither overflow nor underflow', () => {
    const big = eps > 1e-10 ? 2 ** 100 : 2 ** 1000;
    const scales = list(19, (j) => [big, 1, 1 / big, 0][j % 4]);
    for (const count of [4, 400]) {
      const a = typed(list(count, () => scales));
      const wanted = scales.map((scale) => scale * Math.sqrt(count));
      expect(norm(a, { axis: 0 }).toArray()).toEqual(wanted);
      expect(norm(blis.transpose(a), { axis: -1 }).toArray()).toEqual(wanted);
    }
  });

  test('a Cholesky object solves with L and with its adjoint', async () => {
    const below = dtype.startsWith('complex') ? { re: 1, im: -1 } : 1;
    const l = typed([
      [2, 0],
      [below, 4],
    ]);
    const adjoint = blis.transpose(l, { conjugate: true });
    const x = typed([
      [1, 2],
      [3, 4],
    ]);
    for (const options of [{}, { lower: false, overwrite: true }]) {
      const factors = flame.cholesky(blis.matmul(l, adjoint), options);
      expect(errorOf(factors.solveLower(blis.matmul(l, x)), x)).toBeLessThan(2 * eps);
      const found = await factors.solveLowerAsync(blis.matmul(adjoint, x), { trans: 'C' });
      expect(errorOf(found, x)).toBeLessThan(2 * eps);
    }
  });
});

test('logm keeps the digits of closed forms at the ends of the range', () => {
  expect(
    logm([
      [1 + 2 ** -50, 0],
      [0, 1],
    ]).get(0, 0),
  ).toBe(Math.log1p(2 ** -50));
  expect(
    logm([
      [1, 1e300],
      [0, 1],
    ]).get(0, 1) / 1e300,
  ).toBeCloseTo(1, 14);
  expect(logm([[1e-310]]).get(0, 0)).toBeCloseTo(Math.log(1e-310), 12);
  expect(
    logm([
      [1e308, 1e308],
      [0, 1e308],
    ])
      .toArray()
      .flat()
      .map(Math.round),
  ).toEqual([709, 1, 0, 709]);
});

test('a long Toeplitz system', () => {
  const n = 3000;
  const c = list(n, (i) => 0.9 ** Math.min(i, 300));
  const x = list(n, (i) => Math.sin(i));
  const a = {
    data: Float64Array.from([...c.toReversed(), ...c.slice(1)]),
    shape: [n, n],
    stride: [-1, 1],
    offset: n - 1,
  };
  expect(errorOf(solveToeplitz(c, blis.matvec(a, x)), x)).toBeLessThan(2 ** -40);
});

test('a Toeplitz matrix of distances, with zeros on its diagonal', () => {
  const n = 500;
  // The sum of the first and the last column is constant.
  const x = solveToeplitz(
    list(n, (i) => i),
    list(n, () => n - 1),
  );
  expect(
    errorOf(
      x,
      list(n, (i) => Number(i === 0 || i === n - 1)),
    ),
  ).toBeLessThan(4 * n * n * 2 ** -52);
});

test('the arguments of solveToeplitz', () => {
  expect(
    solveToeplitz(
      [
        [2, 1],
        [0, 0],
      ],
      [2, 5],
    ).toArray(),
  ).toEqual([1, 2]);
  expect(() =>
    solveToeplitz(
      [
        [2, 1],
        [3, 0],
      ],
      [2, 5],
    ),
  ).toThrow(MatrixStructureError);
  expect(() =>
    solveToeplitz(
      [
        [2, 1],
        [2, Number.NaN],
      ],
      [2, 5],
    ),
  ).toThrow('r[1] is not finite');
  expectError(() => solveToeplitz([[1], [2], [3]], [1]), 'SHAPE_MISMATCH', /\[c, r\]/);
  expectError(() => solveToeplitz([[1], [1, 2]], [1]), 'SHAPE_MISMATCH', /r needs 1/);
});

test('powers and Kronecker products are exact in integers, and say when they overflow', () => {
  expect(
    matrixPower(
      [
        [1, 1],
        [1, 0],
      ],
      78,
    ).get(0, 1),
  ).toBe(8944394323791464);
  expect(
    matrixPower(
      [
        [1, 1],
        [0, 1],
      ],
      -(2 ** 52) - 1,
    ).get(0, 1),
  ).toBe(-(2 ** 52) - 1);
  expect(matrixPower([[0]], 0).toArray()).toEqual([[1]]);
  expect(() => matrixPower([[2]], 1024)).toThrow(OverflowError);
  expectError(() => matrixPower([[2]], 0.5), 'INVALID_VALUE', /n must be/);
  expect(kron([1, 2], [1, 10]).toArray()).toEqual([1, 10, 2, 20]);
  expect(() => kron([1e200], [1, 1e200])).toThrow(OverflowError);
  expect(() => kron([0], [Infinity])).toThrow(NonFiniteError);
});

test('cov loses nothing to a large mean, a long sum or squares that overflow', () => {
  const n = 2 ** 17;
  const signs = Float64Array.from({ length: n }, (_, i) => (i < n / 2 ? -1 : 1));
  const variance = (x) => cov(x, { ddof: 0 }).get();
  expect(variance(signs.map((sign) => 2 ** 52 + sign))).toBeCloseTo(1, 14);
  expect(variance(Float32Array.from(signs, (sign) => 2 ** 23 + sign))).toBe(1);
  const found = cov(
    signs.map((sign) => sign * 2 ** 511),
    signs.map((sign) => sign * 2 ** -500),
    { ddof: 0 },
  );
  const wanted = [2 ** 1022, 2 ** 11, 2 ** 11, 2 ** -1000];
  for (const [i, each] of wanted.entries()) expect(found.data[i] / each).toBeCloseTo(1, 14);
  expect(variance([1e308, 1e308])).toBe(0);
  expect(() => cov([1e308, -1e308])).toThrow(OverflowError);
  expect(() => cov([1, 2], [3, Number.NaN])).toThrow('y[1] is not finite');
  expectError(() => cov([[1], [2]]), 'SHAPE_MISMATCH', /more observations than ddof/);
});

test('norm is one function, and reads long integer vectors in blocks', () => {
  expect(blis.norm).toBe(norm);
  const x = { data: new Int8Array(3 * 10000).fill(-2), shape: [10000, 3], stride: [3, 1] };
  const wanted = { 0: 10000, 1: 20000, 2: 200, 4: 20, Infinity: 2, '-1': 0.0002 };
  for (const [ord, each] of Object.entries(wanted))
    expect(norm(x, { axis: 0, ord: Number(ord) }).get(2) / each).toBeCloseTo(1, 13);
  expect(norm(array([1, 2, 2, 4], { shape: [1, 2, 2, 1] }), { axis: [0, 1, 2] }).toArray()).toEqual([5]);
  expect(norm([3, 4], { keepdims: true }).toArray()).toEqual([5]);
});
