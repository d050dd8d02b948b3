import { configure } from '@aocl/core';
import * as flame from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { fromArray, toArray } from '../../../test/support/arrays';
import { adjoint, dense, mirrored, op, times, transposed } from '../../../test/support/dense';
import { expectError } from '../../../test/support/errors';
import {
  banded,
  block,
  columnsOf,
  identity,
  Lab,
  minus,
  oneNorm,
  product,
  routines,
  rowsOf,
  triangle,
  withDiagonal,
} from '../../../test/support/lapack';
import { sameBits } from '../../../test/support/numbers';

const { array, cholesky, cond, det, inv, ldl, lstsq, lu, norm, qr, slogdet, solve, solveBanded, zeros } =
  flame;

const orders = [...'sdcz'].flatMap((prefix) => [0, 1, 5, 23, 140].map((n) => [prefix, n]));

describe.each(orders)('in %s at order %i', (prefix, n) => {
  const lab = new Lab(prefix, { seed: n });
  const input = (a) => toArray(lab, a, lab.pick('rows', 'columns', 'strided'));
  const b = lab.random(n, 3);
  const general = lab.withSingularValues(n, n, lab.falling(n, 0.05));
  const definite = lab.withEigenvalues(lab.falling(n, 0.05));
  const indefinite = lab.withEigenvalues(lab.falling(n, 0.05).map((value, i) => (i % 2 ? value : -value)));
  const dominant = withDiagonal(lab.random(n), () => [n + 1, 0]);
  const only = (a, below, above) =>
    dense(n, n, (i, j) => (i - j <= below && j - i <= above ? a.at(i, j) : [Number.NaN, 0]));

  test.each([
    ['general', general, n, n],
    ['positive-definite', definite, n, 0],
    ['positive-definite', definite, 0, n],
    ['hermitian', indefinite, 0, n],
    ['symmetric', mirrored(triangle(dominant, 'L'), false), 0, n],
    ['lower-triangular', banded(dominant, n, 0), n, 0],
    ['upper-triangular', banded(dominant, 0, n), 0, n],
    ['tridiagonal', banded(dominant, 1, 1), 1, 1],
    ['diagonal', banded(dominant, 0, 0), 0, 0],
  ])('solve and inv assume %s, and read nothing else', async (assume, a, below, above) => {
    const options = { assume, lower: assume === 'general' ? undefined : below > 0 };
    const given = input(only(a, below, above));
    const before = given.data.slice();
    const x = solve(given, input(b), options);
    lab.expectSolves(a, fromArray(x), b);
    expect([x.dtype, sameBits(given.data, before)]).toEqual([lab.dtype, true]);
    expect(sameBits((await flame.solveAsync(given, input(b), options)).data, x.data)).toBe(true);
    if (!/angular|agonal/.test(assume)) lab.expectSolves(fromArray(inv(given, options)), a, identity(n));
    lab.expectSolves(a, fromArray(solve(given, input(b), { ...options, overwrite: true })), b);
  });

  test.each([
    ['lu', general, {}],
    ['cholesky', definite, { lower: false }],
    ['ldl', indefinite, {}],
    ['ldl', mirrored(triangle(dominant, 'L'), false), { hermitian: false }],
  ])('%s solves again, in every way', async (name, a, options) => {
    const factors = await routines[`${name}Async`](input(a), options);
    for (const trans of ['no-transpose', 'transpose', 'conjugate-transpose'])
      lab.expectSolves(op(trans, a), fromArray(factors.solve(input(b), { trans })), b);
    const wide = await factors.solveAsync(array(input(b), { dtype: 'complex128' }));
    lab.expectSolves(a, fromArray(wide), b);
    const inverse = fromArray(await factors.invAsync());
    lab.expectSolves(inverse, a, identity(n));
    lab.expectCondition(factors.rcond(), a, inverse);
    const [own, byLu] = [factors.slogdet(), slogdet(input(a))];
    const tolerance = 200 * (n + 1) * lab.eps;
    expect(Math.abs(own.logabsdet - byLu.logabsdet)).toBeLessThan(tolerance * (1 + Math.abs(own.logabsdet)));
    expect(Math.abs((own.sign.re ?? own.sign) - (byLu.sign.re ?? byLu.sign))).toBeLessThan(tolerance);
  });

  test('the factors multiply back', () => {
    for (const a of [lab.random(n, n + 4), lab.random(n + 4, n)]) {
      const { p, l, u, perm } = lu(input(a));
      lab.expectClose(product(...[p, l, u].map(fromArray)), a);
      lab.expectClose(times(fromArray(l), fromArray(u)), rowsOf(a, perm));
      for (const options of [{}, { mode: 'full' }, { pivoting: true, overwrite: true }]) {
        const factors = qr(input(a), options);
        const [q, r] = [factors.q, factors.r].map(fromArray);
        expect([q.cols, oneNorm(minus(r, triangle(r, 'U')))]).toEqual([options.mode ? a.rows : n, 0]);
        lab.expectOrthonormal(q);
        lab.expectClose(times(q, r), columnsOf(a, factors.perm));
        lab.expectClose(times(q, r), times(a, fromArray(factors.p)));
      }
    }
    const { l, u } = cholesky(input(definite));
    lab.expectClose(times(fromArray(l), fromArray(u)), definite);
    const hollow = mirrored(banded(lab.random(n), n, -1), true);
    const factors = ldl(input(hollow));
    const [outer, d] = [factors.l, factors.d].map(fromArray);
    lab.expectClose(product(outer, d, adjoint(outer)), hollow, 4 * oneNorm(hollow));
    expect(oneNorm(banded(rowsOf(outer, factors.perm), -1, n))).toBe(0);
  });

  test('lstsq and qr fit a tall system', async () => {
    const [a, right] = [lab.withSingularValues(n + 9, n, lab.falling(n, 0.5)), lab.random(n + 9, 2)];
    const { x, rank, residuals } = await flame.lstsqAsync(input(a), input(right));
    const residual = minus(right, times(a, fromArray(x)));
    lab.expectClose(times(adjoint(a), residual), dense(n, 2), oneNorm(right), n + 9);
    expect([rank, residuals.shape]).toEqual([n, [2]]);
    expect(residuals.get(1) / times(adjoint(residual), residual).at(1, 1)[0]).toBeCloseTo(1, 3);
    const factors = qr(input(a), { mode: 'r', pivoting: true });
    expect(factors.q).toBeUndefined();
    lab.expectClose(fromArray(await factors.solveAsync(input(right))), fromArray(x), oneNorm(right), n + 9);
  });

  test('solveBanded', async () => {
    const a = banded(dominant, 2, 1);
    const ab = dense(4, n, (row, j) =>
      row - 1 + j >= 0 && row - 1 + j < n ? a.at(row - 1 + j, j) : [Number.NaN, 0],
    );
    lab.expectSolves(a, fromArray(await flame.solveBandedAsync([2, 1], input(ab), input(b))), b);
  });

  test.runIf(n > 1)('norm and cond', async () => {
    const values = lab.falling(n, 0.05);
    const near = (got, wanted) => expect(Math.abs(got / wanted - 1)).toBeLessThan(200 * n * lab.eps);
    for (const a of [
      general,
      lab.withSingularValues(2 * n, n, values),
      lab.withSingularValues(n, n + 1, values),
    ]) {
      near(norm(input(a), { ord: 2 }), 1);
      near(await flame.normAsync(input(a), { ord: -2 }), 0.05);
      near(
        norm(input(a), { ord: 'nuc' }),
        values.reduce((sum, value) => sum + value),
      );
      near(norm(input(a)), Math.hypot(...values));
      near(norm(input(a), { ord: Infinity }), oneNorm(transposed(a)));
      near(
        norm(input(a), { ord: -1 }),
        Math.min(...Array.from({ length: a.cols }, (_, j) => oneNorm(block(a, 0, j, a.rows, 1)))),
      );
      near(cond(input(a)), 20);
    }
    near(
      await flame.condAsync(input(general), { ord: 'fro' }),
      Math.hypot(...values) * Math.hypot(...values.map((value) => 1 / value)),
    );
  });
});

describe('stacks', () => {
  const lab = new Lab('d');
  const matrices = Array.from({ length: 3000 }, () => lab.withEigenvalues([1, 2, 3 + lab.next()]));
  const stack = {
    data: Float64Array.from(matrices.flatMap(({ re }) => [...re])),
    shape: [30, 100, 3, 3],
    stride: [900, 9, 3, 1],
  };
  const member = ({ data }, index, cols = 3) =>
    dense(3, cols, (i, j) => [data[(index * 3 + i) * cols + j], 0]);

  test('each matrix gets its own answer, with the same bits on any thread count', () => {
    const run = (threads) => {
      configure({ threads });
      return [solve(stack, [1, 2, 3]), inv(stack), cholesky(stack).l, det(stack), slogdet(stack).logabsdet];
    };
    const [x, inverse, l, dets, logs] = run(3);
    expect([x.shape, inverse.shape, dets.shape]).toEqual([[30, 100, 3], stack.shape, [30, 100]]);
    for (let index = 0; index < 3000; index += 37) {
      const a = matrices[index];
      lab.expectSolves(
        a,
        member(x, index, 1),
        dense(3, 1, (i) => [i + 1, 0]),
      );
      lab.expectSolves(a, member(inverse, index), identity(3));
      lab.expectClose(times(member(l, index), adjoint(member(l, index))), a);
      expect(dets.data[index]).toBeCloseTo(2 * (a.re[0] + a.re[4] + a.re[8] - 3), 12);
      expect(logs.data[index]).toBeCloseTo(Math.log(dets.data[index]), 14);
    }
    expect(run(1).map(({ data }, i) => sameBits(data, [x, inverse, l, dets, logs][i].data))).not.toContain(
      false,
    );
  });

  test('they broadcast, and may be empty', () => {
    expect(
      solve([[[[2]]], [[[4]]]], [[[4]], [[8]], [[16]]])
        .toArray()
        .flat(3),
    ).toEqual([2, 4, 8, 1, 2, 4]);
    expect(
      cholesky([[[4]], [[16]]])
        .solve([[16, 32]])
        .toArray(),
    ).toEqual([[[4, 8]], [[1, 2]]]);
    expect([det(zeros([0, 2, 2])).shape, det(zeros([2, 0, 0])).toArray(), det(zeros([0, 0]))]).toEqual([
      [0],
      [1, 1],
      1,
    ]);
  });

  test('an error names the matrix, and leaves out alone', () => {
    const out = array([[[7]], [[7]]]);
    expect(() => inv([[[1]], [[0]]], { out })).toThrow(
      new flame.SingularMatrixError('inv: a[1] is singular: column 0 has no pivot'),
    );
    expect(() => solve([[[1]], [[1]]], [[[1]], [[Infinity]]], { out })).toThrow(
      new flame.NonFiniteError('solve: b[1, 0, 0] is not finite'),
    );
    expect(out.toArray()).toEqual([[[7]], [[7]]]);
    expect(() =>
      cholesky([
        [
          [
            [1, 0],
            [0, 1],
          ],
          [
            [1, 2],
            [2, 1],
          ],
        ],
      ]),
    ).toThrow(
      new flame.NotPositiveDefiniteError(
        'cholesky: a[0, 1] is not positive definite: its leading 2 x 2 block is not',
      ),
    );
  });
});

test('a singular matrix can be factored and measured, but not solved with', () => {
  const a = [
    [1, 2],
    [2, 4],
  ];
  expect([det(a), slogdet(a), lu(a).rcond(), cond(a, { ord: 1 }), cond([[0]]), ldl(a).det()]).toEqual([
    0,
    { sign: 0, logabsdet: -Infinity },
    0,
    Infinity,
    Infinity,
    0,
  ]);
  for (const attempt of [
    () => solve(a, [1, 1]),
    () => lu(a).inv(),
    () => ldl(a).solve([1, 1]),
    () => qr([[0], [0]]).solve([1, 1]),
    () => solveBanded([0, 0], [[1, 0]], [1, 1]),
  ])
    expect(attempt).toThrow(flame.SingularMatrixError);
  const { x, rank, residuals } = lstsq(a, [5, 10]);
  expect([x.toArray().map((value) => value.toFixed(12)), rank, residuals.size]).toEqual([
    ['1.000000000000', '2.000000000000'],
    1,
    0,
  ]);
});

test('determinants stay in range on the way', () => {
  const diagonal = (...values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
  expect(det(diagonal(2 ** 1000, 2 ** 1000, -(2 ** -1070), 2 ** -900))).toBe(-(2 ** 30));
  expect(slogdet(diagonal(1e300, 1e300, 1e300)).logabsdet).toBeCloseTo(900 * Math.LN10, 10);
  expect(
    ldl([
      [0, 2 ** 600],
      [2 ** 600, 0],
    ]).slogdet(),
  ).toEqual({ sign: -1, logabsdet: expect.closeTo(1200 * Math.LN2, 10) });
  expect(
    det([
      [{ re: 0, im: 2 }, 1],
      [0, { re: 3, im: 1 }],
    ]),
  ).toEqual({ re: -2, im: 6 });
});

test('the norms of a vector', () => {
  const got = [0, 1, 2, Infinity, -Infinity, -1].map((ord) => norm([3, -4, 12], { ord }));
  expect(got).toEqual([3, 19, 13, 12, 3, expect.closeTo(1.5, 14)]);
  expect(norm([3e300, 4e300, 5e300], { ord: 3 }) / 6e300).toBeCloseTo(1, 14);
});

test('out may be the input that it replaces', () => {
  const [a, b] = [
    array([
      [1, 3],
      [2, 2],
    ]),
    Float64Array.of(7, 6),
  ];
  solve(a, b, { out: b });
  expect([[...b], inv(a, { out: a }) === a, a.toArray()]).toEqual([
    [1, 2],
    true,
    [
      [-0.5, 0.75],
      [0.5, -0.25],
    ],
  ]);
});

test('with checkFinite off, NaN spreads', () => {
  expect(solve([[Number.NaN]], [1], { checkFinite: false }).toArray()).toEqual([Number.NaN]);
});

test.each([
  [() => solve([[1, 2]], [1]), 'SHAPE_MISMATCH', 'solve: a needs to be square, but has shape [1, 2]'],
  [() => solve([[1]], [1, 2]), 'SHAPE_MISMATCH', 'solve: b needs 1 rows like a, but has shape [2]'],
  [() => solve([[1]], [1], { assume: 'spd' }), 'INVALID_VALUE', /^solve: assume must be one of 'general', /],
  [() => inv([1]), 'SHAPE_MISMATCH', 'inv: a needs 2 or more dimensions, but has shape [1]'],
  [() => lu([[1, 2]]).det(), 'SHAPE_MISMATCH', 'det: a needs to be square, but has shape [1, 2]'],
  [() => qr([[1, 2]]).solve([1]), 'SHAPE_MISMATCH', /see lstsq$/],
  [() => qr([[1]], { pivot: true }), 'INVALID_VALUE', /each key of options/],
  [() => lstsq([[1]], [1], { rcond: -1 }), 'INVALID_VALUE', 'lstsq: rcond must be at least 0, but is -1'],
  [() => solveBanded([1, 1], [[1]], [1]), 'SHAPE_MISMATCH', /a row for each of 3 diagonals/],
  [() => solveBanded(1, [[1]], [1]), 'INVALID_TYPE', /^solveBanded: widths/],
  [() => norm([[1]], { ord: 3 }), 'INVALID_VALUE', /^norm: ord must be 'fro'/],
  [() => cond(zeros([0, 0])), 'SHAPE_MISMATCH', /at least one element/],
])('wrong call %#', expectError);

test('an async call has its inputs once it returns, and stops when it is aborted', async () => {
  const [a, b] = [
    array([
      [1, 3],
      [2, 2],
    ]),
    Float64Array.of(7, 6),
  ];
  const pending = [flame.solveAsync(a, b, { overwrite: true }), flame.lstsqAsync(a, b).then(({ x }) => x)];
  for (const { buffer } of [a.data, b]) structuredClone(buffer, { transfer: [buffer] });
  for (const x of await Promise.all(pending))
    expect(x.toArray()).toEqual([expect.closeTo(1, 13), expect.closeTo(2, 13)]);

  const lab = new Lab('d');
  const large = {
    data: Float64Array.from({ length: 1500 ** 2 }, lab.next),
    shape: [1500, 1500],
    stride: [1500, 1],
  };
  const calls = [['inv'], ['ldl'], ['qr'], ['cond'], ['lstsq', large]];
  for (const [name, ...more] of calls) {
    const controller = new AbortController();
    const aborted = routines[`${name}Async`](large, ...more, { signal: controller.signal });
    setTimeout(() => controller.abort('enough'), 6);
    await expect(aborted).rejects.toBe('enough');
  }
  expect(await flame.detAsync([[2]])).toBe(2);
});
