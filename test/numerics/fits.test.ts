/** The rank of a fit depends neither on its units nor on its number of rows. */
import { matmul } from '@aocl/blis';
import { configure } from '@aocl/core';
import { array, lstsq, lstsqAsync, matrixRank, nullSpace, pinv, qr, SingularMatrixError } from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { fromArray, toArray } from '../support/arrays';
import { adjoint, dense, times } from '../support/dense';
import { identity, Lab, minus, oneNorm } from '../support/lapack';
import { sameBits, types } from '../support/numbers';
import { expectDigits, inEveryType, inUnits, ones, square, wildUnits } from '../support/units';

const input = (lab, a) => toArray(lab, a, lab.pick('rows', 'columns', 'strided'));
const table = (count, row) => Array.from({ length: count }, (_, i) => row(i));
const realParts = (x) => [...fromArray(x).re];

describe('a line through Unix timestamps', () => {
  const time = (i) => 1.7e9 + 60 * i;
  const y = table(1000, (i) => 20 + i / 100);
  const [intercept, slope] = [20 - 1.7e9 / 6000, 1 / 6000];

  test('has rank 2', async () => {
    const a = table(1000, (i) => [1, time(i)]);
    const { x, rank } = await lstsqAsync(a, y);
    for (const each of [x, matmul(pinv(a), y), qr(a).solve(y)])
      expectDigits(each.toArray(), [intercept, slope], 1e-10);
    expect([rank, matrixRank(a), nullSpace(a).shape]).toEqual([2, 2, [2, 0]]);
  });

  test("has the rank in the user's units if the user gives the cutoff", () => {
    const a = table(1000, (i) => [1, time(i)]);
    expect([lstsq(a, y, { rcond: 1e-10 }).rank, matrixRank(a, { rcond: 1e-10 })]).toEqual([1, 1]);
  });

  test('shares its slope between seconds and milliseconds, and its intercept between two constants', () => {
    const a = table(1000, (i) => [1, time(i), 1000 * time(i), 3]);
    const wanted = [intercept / 10, slope / (1 + 1e6), (1000 * slope) / (1 + 1e6), (3 * intercept) / 10];
    for (const x of [lstsq(a, y).x, matmul(pinv(a), y)]) expectDigits(x.toArray(), wanted, 1e-9);
  });
});

describe.each(Object.values(types))('100,000 rows of $dtype', ({ dtype, eps }) => {
  const long = (cols, entry) => {
    const data = Float64Array.from({ length: 1e5 * cols }, (_, k) => entry(Math.floor(k / cols), k % cols));
    return array({ data, shape: [1e5, cols], stride: [cols, 1] }, { dtype });
  };

  test('keep their rank, with the same bits on any thread count', () => {
    const [a, y] = [long(2, (i, j) => (j ? i % 101 : 1)), long(1, (i) => 5 + 2 * (i % 101))];
    const [{ x, rank }, other] = [1, 3].map((threads) => configure({ threads }) && lstsq(a, y));
    expect([rank, matrixRank(a), sameBits(x.data, other.x.data)]).toEqual([2, 2, true]);
    expectDigits(realParts(x), [5, 2], 1000 * eps);
    const inverse = pinv(a);
    const sums = [0, 1].map((j) =>
      table(1e5, (i) => inverse.get(j, i)).reduce((sum, p, i) => sum + (p.re ?? p) * (5 + 2 * (i % 101)), 0),
    );
    expectDigits(sums, [5, 2], 4000 * eps);
  });

  test('gain none from their rounding errors', () => {
    const [a, y] = [long(4, (i, j) => Number(j === 0 || i % 3 === j - 1)), long(1, (i) => [2, 3, 7][i % 3])];
    const { x, rank } = lstsq(a, y);
    expect([rank, nullSpace(a).shape]).toEqual([3, [4, 1]]);
    expect(Math.max(...realParts(x).map((each, j) => Math.abs(each - [3, -1, 0, 4][j])))).toBeLessThan(
      1000 * eps,
    );
    for (const overwrite of [false, true])
      expect(() => qr(a, { mode: 'r', overwrite }).solve(y)).toThrow(SingularMatrixError);
  });
});

test('qr refuses indicator columns beside a constant, and names lstsq', async () => {
  const a = table(30, (i) => [1, ...[0, 1, 2].map((level) => Number(i % 3 === level))]);
  const b = table(30, Math.sin);
  for (const pivoting of [false, true]) {
    const factors = qr(a, { pivoting });
    expect(() => factors.solve(b)).toThrow(/^solve: a is singular: .*use lstsq of @aocl\/flame/);
    await expect(factors.solveAsync(b)).rejects.toThrow(SingularMatrixError);
  }
  const nearly = [
    [1, 1],
    [1, 1 + 2 ** -50],
  ];
  expect(() => qr(nearly).solve([0, 1])).toThrow(SingularMatrixError);
  expect(qr(nearly).solve([0, 1], { checkCondition: false }).get(1)).toBeGreaterThan(2 ** 49);
});

inEveryType(
  'units of rows and columns do not matter at full rank',
  (lab, n) => {
    const m = n + lab.pick(0, 1, 7);
    const [rows, cols] = [m, n].map((count) =>
      lab.pick(ones(count), wildUnits(lab, count), wildUnits(lab, count)),
    );
    const [a, x] = [lab.random(m, n), lab.random(n, 2)];
    const [wild, b] = [input(lab, inUnits(a, rows, cols)), input(lab, inUnits(times(a, x), rows))];
    // The heaviest rows decide, so it is their condition that counts.
    const heaviest = [...rows.keys()].sort((i, j) => rows[j] - rows[i]);
    const decisive = dense(n, n, (i, j) => a.at(heaviest[i], j));
    const condition = oneNorm(decisive) * oneNorm(fromArray(pinv(toArray(types.z, decisive), { rcond: 0 })));
    if (condition > 1000) return;
    expect([matrixRank(wild), lstsq(wild, b).rank]).toEqual([n, n]);
    for (const found of [lstsq(wild, b).x, qr(wild).solve(b)])
      lab.expectClose(inUnits(fromArray(found), cols), x, 8 * condition * oneNorm(x));
  },
  { most: 12 },
);

describe.each(Object.values(types))('points that span six decades, in $dtype', ({ dtype, eps }) => {
  const powers = (i, degree) => table(degree, (k) => 2 ** (((i >> 1) - 8) * (degree - k)));
  const y = array(
    table(40, (i) => (7 * i * i) % 23),
    { dtype },
  );
  const design = (row) => array(table(40, row), { dtype });

  // The coefficients are from rational arithmetic, and the conditions are those with scaled columns.
  test.each(
    [
      [
        4,
        2e3,
        [
          1.9016272641633018e-11, -5.473414619207013e-8, 3.057321542575719e-5, 0.004848649034871154,
          13.457532686923033,
        ],
      ],
      [
        7,
        9e7,
        [
          -3.994412622925315e-16, 1.604161249606068e-12, -2.1044735311793996e-9, 1.1346592876185597e-6,
          -0.00026098469057610245, 0.023663770097854222, -0.6096569996742309, 14.183187194431,
        ],
      ],
    ].filter(([, condition]) => condition * eps < 1),
  )('get their polynomial of degree %i', (degree, condition, wanted) => {
    const a = design((i) => [...powers(i, degree), 1]);
    for (const x of [lstsq(a, y).x, qr(a).solve(y), matmul(pinv(a), y)])
      expectDigits(realParts(x), wanted, 8 * condition * eps);
  });

  test('get it beside indicators that sum to the constant', () => {
    const { x, rank } = lstsq(
      design((i) => [...powers(i, 4), ...table(3, (k) => Number(i % 3 === k)), 1]),
      y,
    );
    expect(rank).toBe(7);
    expectDigits(
      realParts(x),
      [
        1.822523863508596e-11, -5.221085954765493e-8, 2.855143850510531e-5, 0.0051962701412924936,
        3.2260160455483593, 3.3487693809297223, 3.519284842321529, 10.094070268799609,
      ],
      8e3 * eps,
    );
  });
});

test.each(Object.values(types))(
  'heavy equations may repeat and leave an unknown out, in $dtype',
  ({ dtype, eps }) => {
    const heavy = [1, 3, -7, 5].map((multiple) => [3, 7, 0].map((each) => each * multiple * 2 ** 55));
    const a = [...heavy, [1, 2, 1], [2, -1, 3], [1, 1, -2]];
    const b = a.map(([p, q, r]) => p + 2 * q + 3 * r);
    expectDigits(realParts(lstsq(array(a, { dtype }), array(b, { dtype })).x), [1, 2, 3], 32 * eps);
  },
);

test.each(Object.values(types))(
  'a parabola in years fits beside a column in other units, in $dtype',
  ({ dtype, eps }) => {
    const rows = table(40, (i) => [
      (1980 + i) ** 2,
      1980 + i,
      ...table(3, (k) => Number(i % 3 === k)),
      2 * (1980 + i) + 32,
    ]);
    const y = table(40, (i) => (i - 20) ** 2 + (i % 3));
    const x = realParts(lstsq(array(rows, { dtype }), array(y, { dtype })).x);
    for (const [i, row] of rows.entries()) {
      const terms = row.map((each, j) => each * x[j]);
      expect(Math.abs(terms.reduce((sum, term) => sum + term, -y[i]))).toBeLessThan(
        8 * eps * Math.hypot(...terms),
      );
    }
  },
);

describe.each(Object.values(types))('in $dtype', ({ dtype, eps }) => {
  const light = [
    [1, 2, 1],
    [2, -1, 3],
    [1, 1, -2],
    [-3, 1, 1],
  ];
  const [u, v] = [
    [3, 7, 2],
    [5, -1, 4],
  ];
  const flat = ([p, q]) => [p, q, 0];
  // Each set of residuals is orthogonal to the columns, so it leaves the solution where it is.
  test.each([
    ['twice the same', [u, u], [5, -5]],
    ['multiples', [u, u.map((each) => 3 * each)], [3, -1]],
    ['two and their sum', [u, v, u.map((each, j) => each + v[j])], [2, 2, -2]],
    ['two pairs that leave an unknown out', [u, v, u, v].map(flat), [1, 3, -1, -3]],
  ])('heavy equations may contradict each other: %s', (_, heavy, residuals) => {
    for (const weight of [2 ** 12, 2 ** 18, 2 ** 27, 2 ** 55]) {
      const rows = [...light, ...heavy.map((row) => row.map((each) => each * weight))];
      const sides = rows.map(([p, q, r], i) => p + 2 * q + 3 * r + weight * (residuals[i - 4] ?? 0));
      const [a, b] = [rows, sides].map((each) => array(each, { dtype }));
      for (const x of [lstsq(a, b).x, qr(a).solve(b)]) expectDigits(realParts(x), [1, 2, 3], 64 * eps);
    }
  });

  // The conditions are those with scaled columns.
  test.each(
    [
      [4, 5e2],
      [6, 2e4],
      [9, 3e6],
    ].filter(([, condition]) => condition * eps < 1e-3),
  )('a polynomial of degree %i shares its top coefficient between two equal columns', (degree, condition) => {
    const powers = [...Array(degree + 1).keys(), degree];
    const wanted = powers.map((k) => (k === degree ? 0.5 : 1 + (k % 3)) / 1024 ** k);
    const rows = table(33, (i) => powers.map((k) => (32 * i) ** k));
    const y = rows.map((row) => row.reduce((sum, each, j) => sum + each * wanted[j], 0));
    const [a, b] = [rows, y].map((each) => array(each, { dtype }));
    for (const x of [lstsq(a, b).x, matmul(pinv(a), b)])
      expectDigits(realParts(x), wanted, 8 * condition * eps);
    expectDigits(realParts(nullSpace(a)).slice(-2).map(Math.abs), [Math.SQRT1_2, Math.SQRT1_2], 8 * eps);
  });
});

test('one heavy equation, and a heavy one among thousands', () => {
  for (const weight of [1e8, 1e20]) {
    for (const count of [2, 5000]) {
      const a = [...table(count, (i) => (i % 2 ? [1, 0, 1] : [0, 1, 1])), [weight, weight, 0]];
      const b = a.map(([p, q, r]) => p + 2 * q + 3 * r);
      for (const x of [lstsq(a, b).x, qr(a).solve(b), matmul(pinv(a), b)])
        expectDigits(x.toArray(), [1, 2, 3], 1e-12);
    }
  }
});

inEveryType(
  "a fit that lacks rank gets the solution that is shortest in the user's units",
  (lab, n) => {
    // Columns come in groups that are multiples of one another, so the solution has a closed form.
    const rank = Math.ceil(n / 2);
    const [group, units] = [
      table(n, (j) => (j < rank ? j : lab.pick(...Array(rank).keys()))),
      wildUnits(lab, n),
    ];
    const m = rank + lab.pick(0, 2, n);
    const [basis, c] = [lab.withSingularValues(m, rank, lab.falling(rank, 0.3)), lab.random(rank, 1)];
    const a = dense(m, n, (i, j) => basis.at(i, group[j]).map((part) => part * units[j]));
    const lengths = table(rank, (g) => Math.hypot(...units.filter((_, j) => group[j] === g)));
    const inGroupUnits = (x) =>
      inUnits(
        x,
        group.map((g) => lengths[g]),
      );
    const wanted = dense(n, 1, (j) => c.at(group[j], 0).map((part) => (part * units[j]) / lengths[group[j]]));
    const [given, b] = [input(lab, a), times(basis, c)];
    const fit = lstsq(given, input(lab, b));
    expect([fit.rank, matrixRank(given), fit.residuals.size]).toEqual([rank, rank, 0]);
    for (const x of [fromArray(fit.x), times(fromArray(pinv(given)), b)])
      lab.expectClose(inGroupUnits(x), wanted, 8 * oneNorm(c), m);
    const basisOfNull = fromArray(nullSpace(given));
    expect(basisOfNull.cols).toBe(n - rank);
    lab.expectOrthonormal(basisOfNull);
    lab.expectClose(times(a, basisOfNull), dense(m, n - rank), oneNorm(a), n);
  },
  { most: 14 },
);

inEveryType('a product of thin matrices has their rank, in any units', (lab, n) => {
  const [m, rank] = [lab.pick(n, n + 5, 3 * n), lab.pick(1, Math.ceil(n / 2), n - 1)];
  const [left, right] = [
    [m, rank],
    [rank, n],
  ].map((shape) => lab.withSingularValues(...shape, lab.falling(rank, 0.3)));
  const a = inUnits(times(left, right), ones(m), lab.pick(ones(n), wildUnits(lab, n)));
  const b = lab.random(m, 1);
  const { x, rank: found } = lstsq(input(lab, a), input(lab, b));
  expect([found, matrixRank(input(lab, adjoint(a)))]).toEqual([rank, rank]);
  lab.expectClose(
    times(adjoint(left), minus(times(a, fromArray(x)), b)),
    dense(rank, 1),
    1000 * oneNorm(b),
    m,
  );
});

test('a very wide matrix has a right inverse', () => {
  const lab = new Lab('z');
  const a = inUnits(lab.random(3, 2500), [1, 1e-30, 1e30]);
  lab.expectClose(
    inUnits(times(a, fromArray(pinv(input(lab, a)))), [1, 1e30, 1e-30], [1, 1e-30, 1e30]),
    identity(3),
    8,
  );
});

test("Kahan's matrix, whose dependent column pivoting misses, lacks one rank and no more", () => {
  const [n, c] = [120, 0.35];
  const s = Math.sqrt(1 - c * c);
  const lab = new Lab('d');
  const kahan = square(n, (i, j) => (j < i ? 0 : s ** i * (i === j ? 1 : -c) * (1 - 1e-9 * j)));
  const a = input(lab, lab.reflected(dense(n, n, (i, j) => [kahan[i][j], 0])));
  expect([matrixRank(a, { rcond: 1e-14 }), matrixRank(a)]).toEqual([n - 1, n - 1]);
});
