/** A system is solved whatever its units, and refused if it is singular to working precision. */
import { gram, solveTriangular } from '@aocl/blis';
import { configure } from '@aocl/core';
import * as flame from '@aocl/flame';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fromArray, toArray } from '../support/arrays';
import { adjoint, dense, mirrored, op, times, transposed } from '../support/dense';
import { banded, identity, Lab, oneNorm, product, triangle, withDiagonal } from '../support/lapack';
import { sameBits } from '../support/numbers';
import { expectDigits, inEveryType, inUnits, ones, square, wildUnits } from '../support/units';

const { array, cholesky, cond, det, eigvalsh, inv, ldl, lu, qr, slogdet, solve, solveBanded } = flame;
const { NotPositiveDefiniteError, OverflowError, SingularMatrixError } = flame;

const input = (lab, a) => toArray(lab, a, lab.pick('rows', 'columns', 'strided'));
const real = (n, entry) => dense(n, n, (i, j) => [entry(i, j), 0]);
const diagonalsOf = (a, below, above) =>
  dense(below + above + 1, a.cols, (row, j) =>
    row - above + j >= 0 && row - above + j < a.rows ? a.at(row - above + j, j) : [Number.NaN, 0],
  );
const oneToNine = square(3, (i, j) => 3 * i + j + 1);
const hilbert = (n) => square(n, (i, j) => 1 / (i + j + 1));

/** Each is well conditioned, but for the second differences, whose condition is about n². */
function regular(lab, n) {
  const dominant = withDiagonal(lab.random(n), () => [n, 0]);
  const sparse = dense(n, n, (i, j) =>
    i === j || Math.abs(lab.next()) < 2.5 / n ? dominant.at(i, j) : [0, 0],
  );
  return {
    dense: lab.withSingularValues(n, n, lab.falling(n, 0.2)),
    sparse: dense(n, n, (i, j) => sparse.at((i + 1) % n, j)),
    arrow: real(n, (i, j) => (i === j ? 2 * Math.sign(i) : Number(i === 0 || j === 0))),
    hessenberg: banded(dominant, 1, n),
    differences: real(n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0),
    lower: triangle(dominant, 'L'),
    band: banded(dominant, 2, 1),
  };
}

/** Solves A x = b in other units, and compares the solution in the first ones. */
function expectUnitsDoNotMatter(lab, a, rows, cols, solver, condition = 8) {
  const x = lab.random(a.cols, 2);
  const found = solver(inUnits(a, rows, cols), input(lab, inUnits(times(a, x), rows)));
  lab.expectClose(inUnits(fromArray(found), cols), x, condition * oneNorm(x));
}

describe('units do not matter', () => {
  inEveryType(
    'to solve, inv, lu and slogdet',
    (lab, n) => {
      for (const [kind, a] of Object.entries(regular(lab, n))) {
        const [rows, cols] = [0, 1].map(() => lab.pick(ones(n), wildUnits(lab, n), wildUnits(lab, n)));
        const condition = kind === 'differences' || kind === 'arrow' ? n * n : 8;
        const check = (solver) => expectUnitsDoNotMatter(lab, a, rows, cols, solver, condition);
        check((m, b) => solve(input(lab, m), b));
        check((m, b) => lu(input(lab, adjoint(m))).solve(b, { trans: 'C' }));
        const wild = input(lab, inUnits(a, rows, cols));
        lab.expectClose(times(inUnits(fromArray(inv(wild)), cols, rows), a), identity(n), condition * n);
        const logs = [...rows, ...cols].map(Math.log);
        const error =
          slogdet(wild).logabsdet - logs.reduce((sum, each) => sum + each, slogdet(input(lab, a)).logabsdet);
        const size = logs.reduce((sum, each) => sum + Math.abs(each), condition * n);
        expect(Math.abs(error)).toBeLessThan(8 * lab.eps * size);
      }
    },
    { runs: 8 },
  );

  inEveryType('to triangles and bands', (lab, n) => {
    const { lower, band, differences } = regular(lab, n);
    const [rows, cols] = [wildUnits(lab, n), wildUnits(lab, n)];
    const check = (a, solver, condition) => expectUnitsDoNotMatter(lab, a, rows, cols, solver, condition);
    const trans = lab.pick('no-transpose', 'transpose', 'conjugate-transpose');
    check(lower, (m, b) => solveTriangular(input(lab, op(trans, m)), b, { trans }));
    check(transposed(lower), (m, b) => solve(input(lab, m), b, { assume: 'upper-triangular' }));
    check(band, (m, b) => solveBanded([2, 1], input(lab, diagonalsOf(m, 2, 1)), b));
    check(differences, (m, b) => solve(input(lab, m), b, { assume: 'tridiagonal' }), n * n);
    check(banded(band, 0, 0), (m, b) => solve(input(lab, m), b, { assume: 'diagonal' }));
  });

  inEveryType('to symmetric matrices', (lab, n) => {
    const units = wildUnits(lab, n);
    const { arrow, differences, lower } = regular(lab, n);
    const check = (a, solver, condition) => expectUnitsDoNotMatter(lab, a, units, units, solver, condition);
    const definite = lab.withEigenvalues(lab.falling(n, 0.2));
    const indefinite = lab.withEigenvalues(lab.falling(n, 0.2).map((value, i) => (i % 2 ? value : -value)));
    check(definite, (m, b) => cholesky(input(lab, m)).solve(b));
    check(differences, (m, b) => solve(input(lab, m), b, { assume: 'positive-definite' }), n * n);
    check(indefinite, (m, b) => ldl(input(lab, m), { lower: false }).solve(b));
    check(mirrored(lower, false), (m, b) => solve(input(lab, m), b, { assume: 'symmetric' }));
    for (const a of [arrow, differences]) {
      check(a, (m, b) => solve(input(lab, triangle(m, 'U')), b, { assume: 'hermitian' }), n * n);
      const inverse = fromArray(inv(input(lab, inUnits(a, units, units)), { assume: 'hermitian' }));
      lab.expectClose(times(inUnits(inverse, units, units), a), identity(n), n ** 3);
    }
    const mass = input(lab, inUnits(definite, units, units));
    expectDigits([...eigvalsh(mass, mass).data], ones(n), 64 * n * lab.eps);
  });

  inEveryType('to the factors that are shown, which are those of partial pivoting', (lab, n) => {
    const a = lab.rounded(inUnits(lab.random(n), wildUnits(lab, n)));
    const { p, l, u } = lu(input(lab, a));
    lab.expectClose(product(...[p, l, u].map(fromArray)), a, n * oneNorm(a));
    expect(Math.max(...l.data.map(Math.abs))).toBeLessThanOrEqual(lab.complex ? Math.SQRT2 : 1);
  });

  test('nor does a process hear of them', () => {
    const spy = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => spy.mockRestore());
    const a = square(2, (i, j) => (i === j ? [1, 1e-20][i] : 0));
    for (const assume of ['general', 'positive-definite', 'symmetric', 'diagonal', 'lower-triangular'])
      expectDigits(solve(a, [1, 1], { assume }).toArray(), [1, 1e20], 2 ** -51);
    expect(solve(a, [1, 1]).toArray()).toEqual([1, 1e20]);
    expect(lu(a).rcond()).toBeCloseTo(1e-20, 34);
    solve(hilbert(14), ones(14), { checkCondition: false });
    expect(spy).not.toHaveBeenCalled();
  });

  test.each([1e-12, 1e-20])("Hamming's matrix with %d, whose rows and columns look level", (e) => {
    const a = [
      [1, 1, 1],
      [1, e, 0],
      [1, 0, e],
    ];
    for (const assume of ['general', 'symmetric'])
      expectDigits(solve(a, [3 + e, 2 * e, 3 * e], { assume }).toArray(), [e, 1, 2], 1e-15);
    expectDigits([det(a)], [e * e - 2 * e], 1e-15);
  });

  test('each matrix of a stack has its own, with the same bits alone, async and on threads', async () => {
    const lab = new Lab('d');
    const members = Array.from({ length: 1500 }, (_, k) => {
      const units = k % 3 ? ones(4) : wildUnits(lab, 4);
      return square(4, (i, j) => (lab.next() + (i === j ? 4 : 0)) * units[i]);
    });
    configure({ threads: 3 });
    const [x, inverses, logs] = [
      await flame.solveAsync(members, ones(4)),
      inv(members),
      slogdet(members).logabsdet,
    ];
    for (let k = 0; k < members.length; k += 97) {
      expect(sameBits(x.data.subarray(4 * k, 4 * k + 4), solve(members[k], ones(4)).data)).toBe(true);
      expect(sameBits(inverses.data.subarray(16 * k, 16 * k + 16), inv(members[k]).data)).toBe(true);
      expect(logs.data[k]).toBe(slogdet(members[k]).logabsdet);
    }
  });

  test('in place, and from single factors with double right-hand sides', async () => {
    const wild = () =>
      array(
        [
          [1e-10, 1],
          [1e20, 1e20],
        ],
        { dtype: 'float32' },
      );
    expectDigits((await lu(wild(), { overwrite: true }).solveAsync([1, 2e20])).toArray(), [1, 1], 2e-7);
    expectDigits(inv(wild(), { overwrite: true }).toArray(), [-1, 1e-20, 1, -1e-30], 2e-7);
  });
});

test("Hilbert's matrix of order 10 is solved in every way", () => {
  const [a, b] = [hilbert(10), ones(10).map((_, i) => Number(i === 0))];
  const exact = [100, -4950, 79200, -600600, 2522520, -6306300, 9609600, -8751600, 4375800, -923780];
  const solutions = [
    ...['general', 'symmetric', 'positive-definite'].map((assume) => solve(a, b, { assume })),
    ...[lu, cholesky, ldl, qr].map((factor) => factor(a).solve(b)),
    flame.lstsq(a, b).x,
  ];
  for (const x of solutions) expectDigits(x.toArray(), exact, 3.5e13 * 2 ** -53);
});

test.each([
  ['float64', 70],
  ['float64', 1100],
  ['complex64', 200],
])("Wilkinson's matrix, on which partial pivoting doubles each step, in %s at order %i", (dtype, n) => {
  const a = square(n, (i, j) => (i === j || j === n - 1 ? 1 : -Number(i > j)));
  const x = ones(n).map((_, j) => 2 + Math.cos(j));
  const b = a.map((row) => row.reduce((sum, each, j) => sum + each * x[j], 0));
  const found = solve(array(a, { dtype }), array(b, { dtype }));
  expectDigits([...fromArray(found).re], x, 16 * n * (dtype === 'float64' ? 2 ** -53 : 2 ** -24));
});

describe('a triangle whose inverse grows like 2ⁿ', () => {
  const n = 90;
  const a = square(n, (i, j) => Math.sign(i - j + 0.5) * Number(j >= i));
  const solvers = [solveTriangular, solve];

  test.each(solvers)('is solved where the solution is sound', (solver) => {
    expectDigits(
      solver(a, ones(n)).toArray(),
      ones(n).map((_, i) => 2 ** (n - 1 - i)),
      n * 2 ** -53,
    );
  });

  test.each(solvers)('is refused where rounding errors would be all of it', (solver) => {
    const b = a.map((row) => row.reduce((sum, each, j) => sum + each * Math.cos(j), 0));
    expect(() => solver(a, b)).toThrow(
      /singular to working precision: the solution may have no correct digit/,
    );
    expect(Math.abs(solver(a, b, { checkCondition: false }).get(0))).toBeGreaterThan(1e6);
  });
});

describe('a matrix that is singular to working precision is refused', () => {
  test('unless the check is off', async () => {
    const b = [1, 0, 0];
    const message =
      /^solve: a is singular to working precision: .* after scaling; use lstsq, or checkCondition: false/;
    const a = oneToNine.map((row) => row.map((value) => value / 10));
    expect(() => solve(a, b)).toThrow(message);
    for (const attempt of [() => solve(oneToNine, b), () => inv(oneToNine), () => lu(oneToNine).inv()])
      expect(attempt).toThrow(SingularMatrixError);
    await expect(flame.solveAsync([hilbert(3), a], b)).rejects.toThrow(/^solveAsync: a\[1\] is singular/);
    const off = { checkCondition: false };
    for (const x of [
      solve(oneToNine, b, off),
      lu(oneToNine).solve(b, off),
      lu(oneToNine, off).solve(b),
      inv(oneToNine, off),
    ])
      expect(Math.abs(x.data[0])).toBeGreaterThan(1e14);
    expect(() => lu(a, off).solve(b, { checkCondition: true })).toThrow(message);
  });

  inEveryType(
    'in any units',
    (lab, n) => {
      const [rows, cols] = [0, 1].map(() => lab.pick(ones(n), wildUnits(lab, n)));
      const g = lab.random(n - 1, n);
      const general = input(lab, inUnits(times(lab.random(n, n - 1), g), rows, cols));
      const semidefinite = input(lab, inUnits(times(adjoint(g), g), rows, rows));
      const weights = ones(n).map((_, i) => (i === n - 1 ? 0 : 1.5 + lab.next()));
      const springs = inUnits(
        real(
          n,
          (i, j) => [weights[i] + (weights[i - 1] ?? 0), -weights[Math.min(i, j)]][Math.abs(i - j)] ?? 0,
        ),
        rows,
        cols,
      );
      const b = input(lab, lab.random(n, 1));
      const singular = [
        () => solve(general, b),
        () => inv(general),
        () => lu(general).solve(b),
        () => qr(general).solve(b),
        () => solve(semidefinite, b, { assume: 'hermitian' }),
        () => ldl(semidefinite).inv(),
        () => solve(input(lab, springs), b, { assume: 'tridiagonal' }),
        () => solveBanded([1, 1], input(lab, diagonalsOf(springs, 1, 1)), b),
      ];
      for (const attempt of singular) expect(attempt, String(attempt)).toThrow(SingularMatrixError);
      const indefinite = [
        () => cholesky(semidefinite),
        () => inv(semidefinite, { assume: 'positive-definite' }),
        () => eigvalsh(input(lab, identity(n)), semidefinite),
      ];
      for (const attempt of indefinite) expect(attempt, String(attempt)).toThrow(NotPositiveDefiniteError);
    },
    { runs: 40, most: 20 },
  );

  test('such as the covariance of many rows with a dependent column', () => {
    const lab = new Lab('d');
    for (let run = 0; run < 100; run++) {
      const rows = Array.from({ length: 300 }, () => [lab.next(), lab.next()]).map(([p, q]) => [
        p,
        q,
        0.3 * p - q,
      ]);
      expect(() => cholesky(gram(rows))).toThrow(NotPositiveDefiniteError);
    }
  });

  test('and is not taken for definite', () => {
    const b = gram([
      [0.1, 0.2, 0.3],
      [0.4, 0.5, 0.6],
    ]);
    expect(() => eigvalsh(flame.eye(3), b)).toThrow(NotPositiveDefiniteError);
    const nearly = square(2, (i, j) => 1 + (i + j === 2 ? 2 ** -52 : 0));
    expect(() => cholesky(nearly)).toThrow(/^cholesky: a is not positive definite to working precision: /);
    expect(cholesky(nearly, { checkCondition: false }).solve([0, 1]).toArray()).toEqual([
      -(2 ** 52),
      2 ** 52,
    ]);
    expectDigits([eigvalsh(flame.eye(2), nearly, { checkCondition: false }).get(1)], [2 ** 53], 1e-15);
  });
});

describe('near the ends of the range', () => {
  const turn = (size) => [
    [size, size],
    [-size, size],
  ];

  test('nothing overflows on the way', () => {
    expect(slogdet(turn(1e308))).toEqual({ sign: 1, logabsdet: expect.closeTo(1419.085564, 6) });
    expect(lu(turn(1e308)).slogdet().logabsdet).toBeCloseTo(1419.085564, 6);
    expect(
      ldl([
        [1e308, 1e308],
        [1e308, -1e308],
      ]).slogdet().logabsdet,
    ).toBeCloseTo(1419.085564, 6);
    for (const size of [1.5e308, 1e-320]) {
      expectDigits(
        [2, 1, 'fro'].map((ord) => cond(turn(size), { ord })),
        [1, 2, 2],
        1e-15,
      );
      expectDigits([lu(turn(size)).rcond()], [0.5], 1e-15);
      expect(solve(turn(size), [size, size]).toArray()).toEqual([0, 1]);
    }
    expect(solve(turn(1), [1e308, 1e308]).toArray()).toEqual([0, 1e308]);
    expect(slogdet(array(turn(2 ** 127), { dtype: 'complex64' })).logabsdet).toBeCloseTo(255 * Math.LN2, 4);
    expect(
      det([
        [2 ** 1023, 2 ** 1023],
        [-(2 ** -1000), 2 ** -1000],
      ]),
    ).toBe(2 ** 24);
    expectDigits(
      [
        cond(
          [
            [1e-100, 0],
            [0, 1e-310],
          ],
          { ord: 1 },
        ),
      ],
      [1e210],
      1e-13,
    );
  });

  test('nor in a norm of small order', () => {
    expectDigits([flame.norm([1e200, 1e-200], { ord: 0.01 })], [1e200 * 1.0001 ** 100], 1e-13);
    expectDigits([flame.norm([1e200, 1e-200], { ord: -0.01 })], [1e-200 / 1.0001 ** 100], 1e-13);
    expectDigits([flame.norm(Array(1e4).fill(1e-300), { ord: 0.01 })], [1e100], 1e-12);
  });

  test('a result that is too large is an error, which leaves out alone', async () => {
    const tiny = square(2, (i, j) => (i === j ? 1e-310 : 0));
    const [out, vector] = [array(turn(7)), Float64Array.of(7, 7)];
    const attempts = [
      ...['general', 'symmetric', 'positive-definite'].map((assume) => () => inv(tiny, { assume, out })),
      ...['general', 'diagonal', 'upper-triangular'].map(
        (assume) => () => solve(tiny, [1, 1], { assume, out: vector }),
      ),
      ...[lu, cholesky, ldl, qr].map((factor) => () => factor(tiny).solve(vector, { out: vector })),
      () => solve([[1e-320]], [1]),
      () => solve(array([[1e-30]], { dtype: 'complex64' }), Float32Array.of(1e30)),
      () => solveTriangular(tiny, [1, 1], { out: vector }),
      () => flame.lstsq(tiny, [1, 1], { out: vector }),
      () => flame.pinv(tiny, { out }),
      () => flame.pinv(tiny, { out, rcond: 0 }),
      () => det(turn(1e308)),
      () => lu(turn(1e308)).u,
      () => qr(turn(1.5e308)),
      () => flame.svd(turn(1.5e308)),
      () => flame.svdvals(turn(1.5e308)),
      () => eigvalsh(square(2, () => 1e308)),
      () => flame.eigh(flame.eye(2), tiny),
      () =>
        eigvalsh([
          [0, 0],
          [{ re: 1.5e308, im: 1.5e308 }, 0],
        ]),
    ];
    for (const attempt of attempts) expect(attempt, String(attempt)).toThrow(OverflowError);
    expect([out.toArray(), [...vector]]).toEqual([turn(7), [7, 7]]);
    await expect(flame.invAsync([[[1]], [[1e-310]]])).rejects.toThrow(
      new OverflowError('invAsync: the inverse of a[1] overflows float64; scale the inputs'),
    );
    expect(solve([[1e-320]], [1], { checkFinite: false }).toArray()).toEqual([Infinity]);
  });
});

test.each(['float32', 'float64', 'complex64', 'complex128'])('a small system divides, in %s', (dtype) => {
  const assumptions = ['general', 'symmetric', 'positive-definite', 'lower-triangular', 'diagonal'];
  for (const value of [49, 41 ** 2, 47 ** 2]) {
    const [a, b] = [array([[value]], { dtype }), array([[value, value, value]], { dtype })];
    const solutions = [
      ...assumptions.map((assume) => solve(a, b, { assume })),
      solveTriangular(a, b),
      qr(a).solve(b),
      flame.lstsq(a, b).x,
    ];
    for (const x of solutions) expect([...fromArray(x).re]).toEqual([1, 1, 1]);
    expect(
      slogdet(
        array(
          square(2, () => value),
          { dtype },
        ),
      ).logabsdet,
    ).toBe(-Infinity);
  }
});

// The rounding errors of equal elements add up, and leave these just short of 1 / eps.
test.each(['float32', 'float64'])(
  'ldl refuses centring matrices and Laplacians of any order, in %s',
  (dtype) => {
    for (let n = 3; n < 100; n++) {
      for (const entry of [(i, j) => Number(i === j) - 1 / n, (i, j) => (i === j ? (n - 1) * 0.1 : -0.1)]) {
        const a = array(square(n, entry), { dtype });
        expect(() => ldl(a).inv(), `order ${n}`).toThrow(SingularMatrixError);
      }
    }
  },
);
