/** No triangle is ignored unasked. */
import { solveTriangular, solveTriangularAsync } from '@aocl/blis';
import * as flame from '@aocl/flame';
import { expect, test } from 'vitest';
import { fromArray, toArray } from '../support/arrays';
import { adjoint, dense, times } from '../support/dense';
import { expectError } from '../support/errors';
import { diagonalOf, identity, product, triangle, withDiagonal } from '../support/lapack';
import { sameBits } from '../support/numbers';
import { expectDigits, inEveryType, inUnits, ones, wildUnits } from '../support/units';

const { array, cholesky, eigh, eigvalsh, inv, ldl, MatrixStructureError, solve } = flame;

const input = (lab, a) => toArray(lab, a, lab.pick('rows', 'columns', 'strided'));
const changed = (a, row, col, change) =>
  dense(a.rows, a.cols, (i, j) => (i === row && j === col ? change(a.at(i, j)) : a.at(i, j)));

/** Each takes a function that makes the matrix, and gives numbers. */
const readers = (lab, n) => [
  (a, options) => eigvalsh(a(), options),
  (a, options) => eigh(toArray(lab, identity(n)), a(), options).eigenvalues,
  (a, options) => cholesky(a(), options).l,
  (a, options) => cholesky(a(), { ...options, overwrite: true }).l,
  (a, options) => ldl(a(), options).d,
  (a, options) => inv(a(), { ...options, assume: 'positive-definite' }),
  (a, options) => solve(a(), toArray(lab, identity(n, 1)), { ...options, assume: 'hermitian' }),
];

inEveryType(
  'one element that differs from its mirror image is found, in any units',
  (lab, n) => {
    const units = lab.pick(ones(n), wildUnits(lab, n));
    const [i, j] = [0, 1].map(() => lab.pick(...units.keys()));
    if (i === j && !lab.complex) return;
    const definite = withDiagonal(lab.withEigenvalues(lab.falling(n, 0.2)), () => [2, 0]);
    const step = 64 * Math.sqrt(lab.eps);
    const a = inUnits(
      changed(definite, i, j, ([re, im]) => (lab.complex ? [re, im + step] : [re + step, 0])),
      units,
      units,
    );
    for (const read of readers(lab, n)) {
      const place = `[${Math.max(i, j)}, ${Math.min(i, j)}]`;
      expect(() => read(() => input(lab, a))).toThrow(MatrixStructureError);
      expect(() => read(() => input(lab, a))).toThrow(place);
      expect(read(() => input(lab, a), { lower: i < j }).data.every(Number.isFinite)).toBe(true);
    }
  },
  { runs: 12, most: 40 },
);

inEveryType(
  'a triangle beside zeros stands for the whole, and rounding errors pass',
  (lab, n) => {
    const units = lab.pick(ones(n), wildUnits(lab, n));
    const a = inUnits(lab.withEigenvalues(lab.falling(n, 0.2)), units, units);
    const rounded = dense(n, n, (i, j) =>
      a.at(i, j).map((part) => (j > i ? part * (1 + 1000 * lab.eps * lab.next()) : part)),
    );
    for (const read of readers(lab, n)) {
      const layout = lab.pick('rows', 'columns', 'strided');
      const [wanted, ...others] = [a, triangle(a, 'L'), triangle(a, 'U'), rounded].map((m) =>
        read(() => toArray(lab, m, layout)),
      );
      for (const { data } of others)
        expect(
          sameBits(
            data.map((x) => x + 0),
            wanted.data.map((x) => x + 0),
          ),
        ).toBe(true);
    }
  },
  { runs: 8, most: 40 },
);

inEveryType('Qᴴ A Q passes, also where it is nothing but rounding errors', (lab, n) => {
  const q = lab.reflected(identity(n));
  const values = ones(n).map((_, i) => (i === 0 ? 3 : lab.pick(0, 0, -1, 2)));
  const back = product(
    adjoint(q),
    lab.rounded(times(lab.rounded(product(q, diagonalOf(values), adjoint(q))), q)),
  );
  const sorted = diagonalOf(
    values.toSorted((x, y) => x - y),
    n,
    n,
  );
  lab.expectClose(diagonalOf([...eigvalsh(input(lab, back)).data]), sorted);
});

test('a symmetric matrix', async () => {
  const a = [
    [1, 100],
    [2, 1],
  ];
  const reason = 'a[1, 0] differs from a[0, 1]; pass lower: true or false to read one triangle alone';
  for (const [name, reader] of Object.entries({ eigvalsh, eigh, cholesky, ldl }))
    expect(() => reader(a)).toThrow(new MatrixStructureError(`${name}: a is not symmetric: ${reason}`));
  await expect(flame.choleskyAsync([flame.eye(2).toArray(), a])).rejects.toThrow(
    'a[1] is not symmetric: a[1, 1, 0] differs from a[1, 0, 1]',
  );
  expectDigits(eigvalsh(a, { lower: true }).toArray(), [-1, 3], 1e-15);
  expect(
    solve(
      [
        [4, 2],
        [0, 5],
      ],
      [8, 12],
      { assume: 'positive-definite' },
    ).toArray(),
  ).toEqual([1, 2]);
  expect(() =>
    eigvalsh([
      [1e20, 0, 0],
      [0, 1, 100],
      [0, 2, 1],
    ]),
  ).toThrow('a[2, 1] differs');
  expect(() =>
    eigvalsh([
      [1, Number.NaN],
      [2, 1],
    ]),
  ).toThrow(new flame.NonFiniteError('eigvalsh: a[0, 1] is not finite'));
  expect(() =>
    cholesky([
      [1, Infinity],
      [0, 1],
    ]),
  ).toThrow(new flame.NonFiniteError('cholesky: a[0, 1] is not finite'));
});

test('the digits that must agree are those of the input', () => {
  const a = [
    [4, 2.000001],
    [2, 5],
  ];
  const options = { assume: 'symmetric' };
  expect(solve(array(a, { dtype: 'float32' }), [8, 12], options).toArray()).toEqual([1, 2]);
  expect(() => solve(a, [8, 12], options)).toThrow(MatrixStructureError);
});

test('symmetric is not Hermitian', () => {
  const i = { re: 0, im: 1 };
  expect(() =>
    ldl([
      [1, i],
      [i, 1],
    ]),
  ).toThrow('a[1, 0] differs from the conjugate of a[0, 1]');
  expect(
    ldl(
      [
        [1, i],
        [i, 1],
      ],
      { hermitian: false },
    ).det(),
  ).toEqual({ re: 2, im: 0 });
  expect(() => eigvalsh([[i]])).toThrow('eigvalsh: a is not Hermitian: a[0, 0] is not real');
});

test('a triangular matrix', async () => {
  const { l, u } = cholesky([
    [4, 2],
    [2, 5],
  ]);
  expect(solveTriangular(l, [2, 3]).toArray()).toEqual([1, 1]);
  expect((await solveTriangularAsync(u, [2, 3], { trans: 'T' })).toArray()).toEqual([1, 1]);
  const full = [
    [2, 7],
    [1, 2],
  ];
  expect(() => solveTriangular(full, [2, 3])).toThrow(
    new MatrixStructureError(
      'solveTriangular: a is not triangular: a[1, 0] and a[0, 1] are not 0; pass lower: true or false to read one triangle alone',
    ),
  );
  expect(solveTriangular(full, [2, 3], { lower: true }).toArray()).toEqual([1, 1]);
  expect(solve(full, [2, 3], { assume: 'lower-triangular', lower: true }).toArray()).toEqual([1, 1]);
});

inEveryType('an assumed band is checked', (lab, n) => {
  const bands = {
    diagonal: [0, 0],
    tridiagonal: [1, 1],
    'lower-triangular': [n, 0],
    'upper-triangular': [0, n],
  };
  for (const [assume, [below, above]] of Object.entries(bands)) {
    const [i, j] = [0, 1].map(() => lab.pick(...Array(n).keys()));
    const [a, b] = [changed(identity(n), i, j, () => [0.5, 0]), lab.random(n, 1)];
    const attempt = () => solve(input(lab, a), input(lab, b), { assume });
    if (i - j > below || j - i > above) expect(attempt).toThrow(`a is not ${assume}: a[${i}, ${j}] is not 0`);
    else lab.expectSolves(a, fromArray(attempt()), b);
  }
});

const two = flame.eye(2);
test.each([
  [
    () => solve(two, [1, 1], { lower: true }),
    'INVALID_VALUE',
    /^solve: lower must be left out unless assume/,
  ],
  [
    () => solve(two, [1, 1], { assume: 'general', lower: true }),
    'INVALID_VALUE',
    /^solve: lower must be left/,
  ],
  [() => inv(two, { lower: false }), 'INVALID_VALUE', /^inv: lower must be left out unless assume/],
  [
    () => solve(two, [1, 1], { assume: 'upper-triangular', lower: true }),
    'INVALID_VALUE',
    /lower must be false or left out/,
  ],
  [() => eigh(two, { checkCondition: false }), 'INVALID_VALUE', /checkCondition must be left out without b/],
  [() => solve(two, [1, 1], { checkCondition: 0 }), 'INVALID_TYPE', /checkCondition must be true or false/],
])('an option that could not be heeded %#', expectError);
