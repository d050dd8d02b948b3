/** Overflow, small terms and orthogonality. */
import assert from 'node:assert';
import * as ours from '@aocl/scalapack';
import { assertClose } from '../placed.mjs';
import { definiteSolvers, solvers, sum, throws } from './tools.mjs';

export const checks = ({ eps, width, huge, subnormal, matrix, of, column, dataOf, near }) => ({
  overflow() {
    const [tiny, one] = [
      of([
        [subnormal, 0],
        [0, subnormal],
      ]),
      column([1, 1]),
    ];
    const great = of([
      [huge, huge],
      [huge, huge],
    ]);
    const calls = [
      ...[...Object.values(solvers), ...definiteSolvers, ours.lstsq].map((solve) => () => solve(tiny, one)),
      () => ours.solve(tiny, one, { assume: 'lower-triangular' }),
      () => ours.eigh(great),
      () => ours.svdvals(great),
      () => ours.qr(column([huge, huge, huge, huge])),
      () =>
        ours.lu(
          of([
            [huge, huge],
            [-huge, huge],
          ]),
        ),
    ];
    for (const call of calls) throws(call, 'OverflowError', /the result overflows/);
    // Only on the way.
    const [a, b] = [
      of([
        [huge, huge],
        [-huge, huge],
      ]),
      column([huge, huge / 2]),
    ];
    near(ours.solve(a, b), [0.25, 0.75], 8);
    near(ours.lstsq(a, b).x, [0.25, 0.75], 16);
    near(
      ours.solve(
        of([
          [1, 1],
          [-1, 2],
        ]),
        column([huge, huge]),
      ),
      [huge / 3, (huge / 3) * 2],
      8,
    );
    near(ours.solve(tiny, column([subnormal, subnormal])), [1, 1], 2);
  },

  'small terms, and small problems with exact answers'() {
    const many = (first, n) => matrix(1, n, (_, j) => (j === 0 ? first : 1), 64);
    assertClose([ours.norm(many(5000, 4096)) / Math.sqrt(25e6 + 4095)], [1], 4 * eps);
    for (const [a, ord] of [
      [many(2 ** 24, 4097), Infinity],
      [ours.transpose(many(2 ** 24, 4097)), 1],
    ])
      assertClose([ours.norm(a, { ord }) / (2 ** 24 + 4096)], [1], 4 * eps);
    near(ours.solve(of([[49]]), column([49])), [1], 0);
    assert.deepEqual(
      [
        ...ours.eigh(
          of([
            [0, 4],
            [4, 0],
          ]),
        ).eigenvalues.data,
      ],
      [-4, 4],
    );
  },

  'orthogonal vectors of a matrix of ones'() {
    const n = 120;
    const ones = matrix(n, n, () => 1, 16);
    const { u, vt } = ours.svd(ones);
    for (const q of [u, vt, ours.eigh(ones).eigenvectors, ours.qr(ones).q]) {
      const errors = dataOf(ours.gram(q)).map((x, k) => Math.abs(x - Number(k % ((n + 1) * width) === 0)));
      const worst = Math.max(
        ...Array.from({ length: n }, (_, i) => sum(n * width, (k) => errors[i * n * width + k])),
      );
      // LAPACK on OpenBLAS leaves up to 4.4 n eps in real numbers, and 7.1 in complex ones.
      assert(worst < 5 * n * eps, `${worst / (n * eps)} n eps`);
    }
  },
});
