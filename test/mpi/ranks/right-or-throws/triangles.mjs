/** No triangle is ignored unasked. */
import * as ours from '@aocl/scalapack';
import { assertClose } from '../placed.mjs';
import { definite, definiteSolvers, throws } from './tools.mjs';

export const checks = ({ eps, width, matrix, of, column, near, units }) => ({
  'a triangle that would be ignored'() {
    const b = column([1, 1]);
    const symmetric = [
      ours.eigh,
      ours.eigvalsh,
      ours.cholesky,
      (a, options) => ours.solve(a, b, { ...options, ...definite }),
    ];
    for (const call of symmetric) {
      throws(
        () =>
          call(
            of([
              [9, 100],
              [2, 1],
            ]),
          ),
        'MatrixStructureError',
        /a\[1, 0\] differs from .*a\[0, 1\]; pass lower/,
      );
      call(
        of([
          [9, NaN],
          [2, 1],
        ]),
        { lower: true },
      );
      call(
        of([
          [9, 2 + 64 * eps],
          [2, 1],
        ]),
      );
      for (const wrong of [NaN, Infinity])
        throws(
          () =>
            call(
              of([
                [9, wrong],
                [2, 1],
              ]),
            ),
          'NonFiniteError',
          /a holds/,
        );
      if (width === 1) continue;
      const i = { re: 0, im: 1 };
      throws(
        () =>
          call(
            of([
              [9, i],
              [i, 1],
            ]),
          ),
        'MatrixStructureError',
        /not Hermitian/,
      );
      throws(
        () =>
          call(
            of([
              [9, 0],
              [0, { re: 1, im: 1 }],
            ]),
          ),
        'MatrixStructureError',
        /a\[1, 1\] is not real/,
      );
    }
    throws(
      () =>
        ours.eigvalsh(
          of([
            [1e20, 0, 0],
            [0, 1, 3],
            [0, 2, 1],
          ]),
        ),
      'MatrixStructureError',
      /a\[2, 1\]/,
    );
    // Rounding noise where the diagonal is 0, and a single mistake far from the corner.
    assertClose(
      ours.eigvalsh(
        of([
          [0, 1, eps],
          [1, 0, 1],
          [-eps, 1, 0],
        ]),
      ).data,
      [-Math.SQRT2, 0, Math.SQRT2],
      16 * eps,
    );
    const noisy = of([
      [3, 0, eps],
      [0, 1, -eps / 2],
      [-eps / 4, eps, eps / 8],
    ]);
    assertClose(ours.eigvalsh(noisy).data, [0, 1, 3], 16 * eps);
    const scale = units(3);
    const mistaken = [
      [4, 1, 1],
      [1, 4, 1],
      [1, 1.5, 4],
    ];
    throws(
      () => ours.eigvalsh(matrix(3, 3, (i, j) => scale[i] * mistaken[i][j] * scale[j])),
      'MatrixStructureError',
      /a\[2, 1\]/,
    );
    const large = matrix(150, 150, (i, j) => (i === 140 && j === 70 ? 3 : i + j), 7);
    throws(() => ours.eigvalsh(large), 'MatrixStructureError', /a\[140, 70\]/);

    for (const half of [
      of([
        [4, 2],
        [0, 5],
      ]),
      of([
        [4, 0],
        [2, 5],
      ]),
    ]) {
      for (const solve of definiteSolvers) near(solve(half, column([8, 12])), [1, 2], 4);
      assertClose(
        ours.eigvalsh(half).data,
        [-1, 1].map((sign) => (9 + sign * Math.sqrt(17)) / 2),
        32 * eps,
      );
    }
    near(
      ours.matmulTriangular(
        ours.cholesky(
          of([
            [4, 2],
            [2, 5],
          ]),
        ).l,
        b,
      ),
      [2, 3],
      2,
    );
    throws(
      () =>
        ours.matmulTriangular(
          of([
            [1, 2],
            [3, 4],
          ]),
          b,
        ),
      'MatrixStructureError',
      /a\[1, 0\] and a\[0, 1\]/,
    );
    near(
      ours.matmulTriangular(
        of([
          [1, 2],
          [3, 4],
        ]),
        b,
        { lower: false },
      ),
      [3, 4],
      0,
    );
    const full = of([
      [2, 1],
      [4, 4],
    ]);
    throws(
      () => ours.solve(full, b, { assume: 'lower-triangular' }),
      'MatrixStructureError',
      /a\[0, 1\] is not 0/,
    );
    throws(
      () => ours.solve(full, b, { assume: 'upper-triangular' }),
      'MatrixStructureError',
      /a\[1, 0\] is not 0/,
    );
    near(ours.solve(full, b, { assume: 'lower-triangular', lower: true }), [0.5, -0.25], 0);
    for (const options of [{ lower: true }, { lower: true, assume: 'upper-triangular' }])
      throws(
        () =>
          ours.solve(
            of([
              [1, 0],
              [0, 1],
            ]),
            b,
            options,
          ),
        'RangeError',
        /lower must be left out/,
      );
  },
});
