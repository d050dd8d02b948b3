/** Least squares, and the rank that it finds. */
import * as ours from '@aocl/scalapack';
import { assertClose } from '../placed.mjs';
import { throws } from './tools.mjs';

export const checks = ({ eps, isDouble, matrix, of, column, reals, near, turned }) => ({
  'dependent columns'() {
    for (const m of [30, 30_000]) {
      const indicators = (i, j) => Number(j === 0 || (i * i + (i >> 2)) % 3 === j - 1);
      const [a, b] = [matrix(m, 4, indicators, [64, 2]), matrix(m, 1, (i) => Math.sin(i), 64)];
      throws(() => ours.lstsq(a, b), 'SingularMatrixError', /columns .* lstsq of @aocl\/flame/);
      const wide = matrix(4, m, (i, j) => indicators(j, i), [2, 64]);
      throws(
        () => ours.lstsq(wide, column([1, 2, 3, 4])),
        'SingularMatrixError',
        /rows .* lstsq of @aocl\/flame/,
      );
    }
    for (const element of [(i) => i + 1, (i, j) => 3 * i + j + 1]) {
      const square = matrix(3, 3, element);
      throws(() => ours.lstsq(square, column([1, 0, 0])), 'SingularMatrixError', /lstsq of @aocl\/flame/);
    }
    const [light, close] = [0, 1].map((shared) =>
      of([
        [1, 1],
        [shared, shared + 16 * eps],
        [0, 0],
      ]),
    );
    const [b, x] = [column([0, 1, 0]), [-1 / (16 * eps), 1 / (16 * eps)]];
    near(ours.lstsq(light, b).x, x, 4);
    throws(() => ours.lstsq(close, b), 'SingularMatrixError', /checkCondition/);
    // The columns differ by 16 roundings, of which the factorization may spoil a few.
    near(ours.lstsq(close, b, { checkCondition: false }).x, x, 0.5 / eps);
  },

  'a heavy row acts as a constraint'() {
    for (const weight of [1 / Math.sqrt(eps), 1 / eps, 1 / eps ** 2]) {
      // The point nearest to (1, 2) whose coordinates add up to 5.
      const a = matrix(3, 2, (i, j) => turned(i === 2 ? weight : Number(i === j), 1));
      const b = column([1, 2, 5 * weight].map((x) => turned(x, 1)));
      for (const overwrite of [false, true]) near(ours.lstsq(a, b, { overwrite }).x, [2, 3], 16);
    }
  },

  'fits of full rank'() {
    if (isDouble) {
      const times = matrix(1000, 2, (i, j) => (j ? 1.7e9 + 60 * i : 1), 16);
      // With its columns scaled, the condition number is 2e5.
      near(
        ours.lstsq(
          times,
          matrix(1000, 1, (i) => 20 + i / 100),
        ).x,
        [20 - 1.7e9 / 6000, 1 / 6000],
        1e6,
      );
    }
    const m = 100_000;
    const line = (i, j) => turned(j ? i % 101 : 1, i);
    const y = matrix(m, 1, (i) => turned(5 + 2 * (i % 101), i), 50);
    // The intercept is 40 times smaller than the data.
    near(ours.lstsq(matrix(m, 2, line, 32), y).x, [5, 2], 40 * 32);
    // The shortest solution is a sum of the rows.
    const wide = matrix(2, 9000, (i, j) => turned(i ? 2 ** 40 * (j % 2) : 1, i), 16);
    const x = Array.from({ length: 9000 }, (_, j) => 1 + (j % 2));
    const shortest = ours.lstsq(wide, column([turned(13_500, 0), turned(9000 * 2 ** 40, 1)])).x;
    assertClose(reals(shortest), x, 32 * eps * Math.hypot(...x));
  },
});
