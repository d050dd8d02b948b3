/** A stack gives what its matrices give one at a time, and its errors say which is at fault. */
import { configure } from '@aocl/core';
import * as flame from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../../test/support/errors';
import { randomNumbers } from '../../../test/support/numbers';

const { array, NonFiniteError, OverflowError, SingularMatrixError, zeros } = flame;

function drawn(dtype, shape, seed) {
  const [made, next] = [zeros(shape, { dtype }), randomNumbers(seed)];
  made.data.set(made.data.map(next));
  return made;
}

const matrixOf = ({ data, shape, stride, dtype }, index) =>
  array({ data, shape: shape.slice(-2), stride: stride.slice(-2), offset: index * stride.at(-3), dtype });
const picked = (object, keys) => keys.split(' ').map((key) => object[key]);
const numbers = (x) =>
  x.data ? [...x.data] : x.length >= 0 ? [...x] : x.re === undefined ? [x] : [x.re, x.im];

const names = {
  eig: (a, b) => [
    ...picked(flame.eig(a, { left: true }), 'eigenvalues eigenvectors leftEigenvectors'),
    flame.eigvals(a, b),
  ],
  eigh: (a) => [
    ...picked(flame.eigh(a, { lower: true, subsetByIndex: [1, 2] }), 'eigenvalues eigenvectors'),
    ...picked(flame.eigh(a, { lower: true, subsetByValue: [-99, 99] }), 'eigenvalues eigenvectors'),
  ],
  svd: (a) => [
    ...picked(flame.svd(a), 'u s vt'),
    flame.svdvals(a),
    flame.cond(a),
    flame.pinv(a),
    flame.matrixRank(a),
  ],
  schur: (a, b) => [
    ...picked(flame.schur(a, { sort: 'lhp' }), 't z eigenvalues sdim'),
    ...picked(flame.qz(a, b, { sort: ({ re }) => re > 0 }), 'aa bb q z alpha beta sdim'),
    ...picked(flame.hessenberg(a), 'h q'),
  ],
  factors: (a, b) => [
    ...picked(flame.lu(a), 'p l u perm'),
    flame.lu(a).solve(b),
    flame.lu(a).det(),
    ...picked(flame.ldl(a, { lower: true }), 'l d perm'),
    flame.ldl(a, { lower: false }).inv(),
    ...picked(flame.qr(a, { pivoting: true }), 'q r p perm'),
    flame.qr(a).solve(b),
    ...picked(flame.lstsq(a, b), 'x rank'),
  ],
  functions: (a, b) => [
    flame.expm(a),
    flame.sqrtm(flame.expm(a)),
    flame.logm(flame.expm(a)),
    flame.matrixPower(a, -3),
    ...picked(flame.polar(a), 'u p'),
    flame.solveSylvester(a, b, b),
    flame.solveLyapunov(a, b),
    flame.cov(a, b),
    flame.kron(a, b),
  ],
};

describe.each(['float32', 'float64', 'complex64', 'complex128'])('in %s', (dtype) => {
  test.each(Object.keys(names))(
    '%s: each matrix has the bits that it has alone, on three threads',
    (name) => {
      const [a, b] = [drawn(dtype, [2, 30, 3, 3], 1), drawn(dtype, [3, 3], 2)];
      configure({ threads: 3 });
      const together = names[name](a, b);
      for (const index of [0, 31, 59]) {
        names[name](matrixOf(a, index), b).forEach((alone, k) => {
          // An array rounds what a JavaScript number holds.
          const wanted = [...together[k].data.constructor.from(numbers(alone))];
          expect(together[k].data).toHaveLength(60 * wanted.length);
          const found = together[k].data.subarray(index * wanted.length, (index + 1) * wanted.length);
          expect([...found], `result ${k}`).toEqual(wanted);
        });
      }
    },
  );
});

const identity = [
  [1, 0],
  [0, 1],
];
const ones = [
  [1, 1],
  [1, 1],
];
const nilpotent = [
  [0, 1],
  [0, 0],
];

test('stacks with no matrix, or with matrices of no element', () => {
  for (const each of picked(flame, 'eigvals eigvalsh svdvals pinv expm sqrtm logm')) {
    expect(each(zeros([0, 2, 2])).size).toBe(0);
    expect(each(zeros([2 ** 40, 0, 0])).shape[0]).toBe(2 ** 40);
  }
  expect(flame.matrixRank(zeros([2, 0, 3])).toArray()).toEqual([0, 0]);
  expect(flame.nullSpace(zeros([2, 0, 1])).toArray()).toEqual([[[1]], [[1]]]);
  expect(flame.nullSpace(zeros([0, 2, 2])).shape).toEqual([0, 2, 0]);
  expect(flame.qr(zeros([0, 3, 2])).q.shape).toEqual([0, 3, 2]);
  expect(flame.lstsq(zeros([0, 3, 2]), [1, 2, 3]).residuals.shape).toEqual([0, 1]);
  expect(flame.polar(zeros([2, 0, 1])).p.toArray()).toEqual([[[0]], [[0]]]);
  expect(flame.norm(zeros([2, 0]), { axis: 1 }).toArray()).toEqual([0, 0]);
});

test('an error names the first matrix that fails', () => {
  const among = (bad) => [
    [identity, identity],
    [bad, bad],
  ];
  const huge = [
    [1e308, 1e308],
    [1e308, 1e308],
  ];
  const attempts = [
    [
      () =>
        flame.svd(
          among([
            [1, Number.NaN],
            [0, 1],
          ]),
        ),
      NonFiniteError,
      'a[1, 0, 0, 1] is not finite',
    ],
    [() => flame.svdvals(among(huge)), OverflowError, 'the result for a[1, 0] overflows'],
    [() => flame.expm(among(huge)), OverflowError, 'the result for a[1, 0] overflows'],
    [
      () =>
        flame.det(
          among([
            [1e308, 0],
            [0, 9],
          ]),
        ),
      OverflowError,
      'the result for a[1, 0] overflows',
    ],
    [
      () =>
        flame.eigh(
          among([
            [1, 2],
            [3, 1],
          ]),
        ),
      flame.MatrixStructureError,
      'a[1, 0] is not symmetric',
    ],
    [() => flame.eigh(among(identity), [identity, ones]), flame.NotPositiveDefiniteError, 'b[1] is not'],
    [() => flame.sqrtm(among(nilpotent)), SingularMatrixError, 'a[1, 0] has no principal square root'],
    [() => flame.logm(among(ones)), SingularMatrixError, 'a[1, 0] has no logarithm'],
    [() => flame.matrixPower(among(ones), -1), SingularMatrixError, 'a[1, 0] has no negative power'],
    [() => flame.lu(among(ones)).solve([1, 2]), SingularMatrixError, 'a[1, 0] is singular'],
    [() => flame.qr([identity, ones]).solve(among(identity)), SingularMatrixError, 'a[1] is singular'],
    [
      () => flame.solveLyapunov(among(nilpotent), ones),
      SingularMatrixError,
      'no single solution for a[1, 0]',
    ],
    [
      () => flame.solveSylvester(ones, among(ones), ones),
      SingularMatrixError,
      'for matrix [1, 0] of the stack',
    ],
    [
      () =>
        flame.solveToeplitz(
          array([
            [2, 1],
            [1, 1],
          ]),
          [1, 2],
        ),
      SingularMatrixError,
      'for c[1] is singular',
    ],
  ];
  for (const [attempt, kind, message] of attempts) {
    expect(attempt).toThrow(kind);
    expect(attempt).toThrow(message);
  }
});

test('a failure leaves all of out as it was', () => {
  const out = array([ones, ones]);
  const bad = [
    identity,
    [
      [1e308, 0],
      [0, 0],
    ],
  ];
  const attempts = [
    () => flame.expm(bad, { out }),
    () => flame.matrixPower(bad, 2, { out }),
    () => flame.solveLyapunov(bad, ones, { out }),
    () => flame.cov(bad, { out }),
    () => flame.qr(bad).solve(identity, { out }),
    () =>
      flame.lstsq(
        [
          identity,
          [
            [1e-300, 0],
            [0, 1],
          ],
        ],
        [
          [1e300, 0],
          [0, 1],
        ],
        { out },
      ),
  ];
  for (const attempt of attempts) expect(attempt).toThrow(/a\[1\]|m\[1\]/);
  expect(out.toArray()).toEqual([ones, ones]);
});

test('results that differ in size are refused', () => {
  expectError(() => flame.nullSpace([ones, identity]), 'SHAPE_MISMATCH', /1 for a\[0\] and 0 for a\[1\]/);
  const subsetByValue = [0.5, 3];
  expectError(
    () => flame.eigh([ones, identity], { subsetByValue }),
    'SHAPE_MISMATCH',
    /1 for a\[0\] and 2 for/,
  );
  expect(
    flame
      .eigvalsh(
        [
          [
            [2, 0],
            [0, 9],
          ],
          [
            [0, 0],
            [0, 1],
          ],
        ],
        { subsetByValue },
      )
      .toArray(),
  ).toEqual([[2], [1]]);
  expect(
    flame
      .nullSpace([
        nilpotent,
        [
          [3, 0],
          [0, 0],
        ],
      ])
      .data.map(Math.abs),
  ).toEqual(Float64Array.of(1, 0, 0, 1));
});

test('a stack of tiny Cholesky factors remembers the condition of each', () => {
  const near = [
    [1, 1],
    [1, 1 + 2 ** -52],
  ];
  const usual = [
    [4, { re: 0, im: -2 }],
    [{ re: 0, im: 2 }, 5],
  ];
  for (const a of [
    usual,
    [
      [1e308, 9e307],
      [9e307, 1e308],
    ],
    near,
  ]) {
    const [alone, among] = [a, [identity, a]].map((each) => flame.cholesky(each, { checkCondition: false }));
    expect(among.rcond() / alone.rcond()).toBeCloseTo(1, 12);
    expect([among.l, among.u, among.inv()].map((each) => each.toArray()[1])).toEqual(
      [alone.l, alone.u, alone.inv()].map((each) => each.toArray()),
    );
  }
  const factors = flame.cholesky([identity, near], { checkCondition: false });
  expect(() => factors.solve([1, 1], { checkCondition: true })).toThrow('a[1] is not positive definite');
});

test('one complex root makes the stack complex', () => {
  expect([...flame.sqrtm([[[4]], [[-9]], [[1]]]).data]).toEqual([2, 0, 0, 3, 1, 0]);
});

test('a stack has residuals below full rank too', () => {
  const { rank, residuals } = flame.lstsq(
    [
      [[1], [0]],
      [[0], [0]],
    ],
    [3, 4],
  );
  expect([rank.toArray(), residuals.toArray()]).toEqual([
    [1, 0],
    [[16], [25]],
  ]);
});

test('matrices that need other units, or a fit, keep their own among the rest', async () => {
  const graded = (unit) => [
    [2, unit],
    [unit, 3 * unit * unit],
  ];
  const stack = [graded(2 ** -60), identity, graded(2 ** 70), graded(1)];
  const b = [[1], [2]];
  for (const factor of [flame.lu, flame.ldl, flame.qr]) {
    const alone = stack.map((a) => factor(a).solve(b).toArray());
    expect((await factor(stack).solveAsync(b)).toArray()).toEqual(alone);
  }
});
