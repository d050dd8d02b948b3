/**
 * `right-or-throws.mjs grid...`: inputs on which a plain name must give the right answer, or else throw on
 * every rank. Rank 0 prints how many checks ran.
 */
import assert from 'node:assert';
import * as ours from '@aocl/scalapack';
import { assertClose, chance, types } from './placed.mjs';

const sum = (count, term) => Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b, 0);

function checksFor(grid, letter, random) {
  const { dtype, eps, width } = types[letter];
  const isDouble = eps < 1e-10;
  const [huge, subnormal] = isDouble ? [1e308, 1e-310] : [2e38, 1e-40];
  const matrix = (m, n, element, block = [1 + random.below(4), 1 + random.below(4)]) =>
    ours.fromFunction([m, n], element, { grid, dtype, block });
  const of = (rows) => matrix(rows.length, rows[0].length, (i, j) => rows[i][j]);
  const column = (values) => matrix(values.length, 1, (i) => values[i]);
  const dataOf = (a) => (a.grid ? ours.gather(a, { root: 'all' }) : a).data;
  const reals = (a) => Array.from(dataOf(a)).filter((_, k) => k % width === 0);
  /** Each element to within so many roundings of its own size. */
  const near = (got, expected, roundings) =>
    assertClose(
      reals(got).map((x, k) => x / expected[k]),
      expected.map(() => 1),
      roundings * eps,
    );
  const throws = (call, name, message) => assert.throws(call, { name, message });
  const table = (n, element) =>
    Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => element(i, j)));
  /** A phase for each row keeps a complex system from being a real one, and leaves its solution alone. */
  const turned = (x, i) => (width === 1 ? x : i % 2 ? { re: 0, im: x } : { re: x, im: -x });
  const definite = { assume: 'positive-definite' };
  const solvers = {
    solve: (a, b, options) => ours.solve(a, b, options),
    overwrite: (a, b, options) => ours.solve(ours.redistribute(a), b, { ...options, overwrite: true }),
    inv: (a, b, options) => ours.matmul(ours.inv(a, options), b),
    lu: (a, b, options) => ours.lu(a, options).solve(b),
    luLater: (a, b, options) => ours.lu(a).solve(b, options),
  };
  const definiteSolvers = [
    (a, b, options) => ours.solve(a, b, { ...options, ...definite }),
    (a, b, options) => ours.cholesky(a, options).solve(b),
  ];
  const units = (n, digits = isDouble ? 100 : 8) =>
    Array.from({ length: n }, () => 2 ** Math.round(3.3 * digits * random.real()));

  return {
    'singular to working precision'() {
      const nearly = [
        [1, 2, 3],
        [2, 4 + 8 * eps, 6],
        [3, 1, 1],
      ];
      const [rows, cols] = [units(3), units(3)];
      for (const solve of Object.values(solvers)) {
        for (const a of [
          nearly,
          table(3, (i, j) => 1 + 3 * i + j),
          table(3, (i, j) => rows[i] * nearly[i][j] * cols[j]),
        ])
          throws(() => solve(of(a), column([1, 0, 0])), 'SingularMatrixError', /singular/);
        throws(
          () => solve(of(nearly), column([1, 0, 0])),
          'SingularMatrixError',
          /working precision.*checkCondition/,
        );
        assert(ours.norm(solve(of(nearly), column([1, 0, 0]), { checkCondition: false })) > 0.01 / eps);
        throws(
          () =>
            solve(
              of([
                [1, 2],
                [2, 4],
              ]),
              column([1, 0]),
              { checkCondition: false },
            ),
          'SingularMatrixError',
          /column 1 has no pivot/,
        );
        throws(
          () =>
            solve(
              of([
                [1, 0],
                [2, 0],
              ]),
              column([1, 0]),
            ),
          'SingularMatrixError',
          /column 1 has no pivot/,
        );
      }
      const triangle = of([
        [1, 1, 1],
        [0, eps / 8, 1],
        [0, 0, 1],
      ]);
      const upper = { assume: 'upper-triangular' };
      throws(
        () => ours.solve(triangle, column([1, 1, 1]), upper),
        'SingularMatrixError',
        /working precision/,
      );
      assert.deepEqual(
        reals(ours.solve(triangle, column([1, 1, 1]), { ...upper, checkCondition: false })),
        [0, 0, 1],
      );
    },

    'wild units'() {
      const n = 24;
      const shapes = {
        dense: (i, j) => (i === j ? n : Math.round(4 * random.real()) / 4),
        tridiagonal: (i, j) => (i === j ? 4 : Number(Math.abs(i - j) === 1)),
        arrow: (i, j) => (i === j ? (i ? 2 : n) : Number(i * j === 0)),
        triangular: (i, j) => (i === j ? n : i > j ? Math.round(4 * random.real()) / 4 : 0),
      };
      for (const [name, element] of Object.entries(shapes)) {
        const [plain, rows, cols] = [table(n, element), units(n), units(n)];
        const a = matrix(n, n, (i, j) => turned(rows[i] * plain[i][j] * cols[j], i));
        const b = matrix(n, 1, (i) => turned(rows[i] * sum(n, (j) => plain[i][j]), i));
        const x = cols.map((unit) => 1 / unit);
        for (const solve of Object.values(solvers)) near(solve(a, b), x, 8 * n);
        near(ours.lstsq(a, b).x, x, 8 * n);
        if (name === 'triangular') near(ours.solve(a, b, { assume: 'lower-triangular' }), x, 8 * n);
        if (name === 'dense' || name === 'triangular') continue;
        const symmetric = matrix(n, n, (i, j) => cols[i] * plain[i][j] * cols[j]);
        const right = matrix(n, 1, (i) => cols[i] * sum(n, (j) => plain[i][j]));
        for (const solve of definiteSolvers) near(solve(symmetric, right), x, 8 * n);
      }
      for (const solve of [...Object.values(solvers), ...definiteSolvers, (a, b) => ours.lstsq(a, b).x])
        near(
          solve(
            of([
              [1, 0],
              [0, 1e-20],
            ]),
            column([1, 1]),
          ),
          [1, 1e20],
          8,
        );
    },

    'units that grow along a chain'() {
      const n = 60;
      const a = matrix(n, n, (i, j) => (i === j ? 1 : j === i + 1 ? -2 : 0));
      const b = matrix(n, 1, (i) => Number(i === n - 1));
      const x = Array.from({ length: n }, (_, i) => 2 ** (n - 1 - i));
      for (const solve of Object.values(solvers)) near(solve(a, b), x, n);
      near(ours.solve(a, b, { assume: 'upper-triangular' }), x, n);
    },

    "Wilkinson's matrix, whose pivots double at each step"() {
      const n = 70;
      const element = (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0);
      const x = Array.from({ length: n }, (_, j) => 1 + (j % 7) / 8);
      const [a, b] = [matrix(n, n, element, 8), matrix(n, 1, (i) => sum(n, (j) => element(i, j) * x[j]))];
      for (const solve of [solvers.solve, solvers.inv, solvers.lu]) near(solve(a, b), x, 16 * n);
      throws(() => solvers.overwrite(a, b), 'SingularMatrixError', /without overwrite/);
    },

    'the factors of a matrix in wild units are its own'() {
      const a = of([
        [2 ** -40, 1],
        [2 ** -39, 2 ** 30],
      ]);
      const { factors, perm, solve } = ours.lu(a);
      assert.deepEqual([...perm], [1, 0]);
      near(factors, [2 ** -39, 2 ** 30, 0.5, 1 - 2 ** 29], 1);
      a.local.data.fill(NaN);
      near(
        solve(column([2, 2 ** 30])),
        [(2 ** 40 * 2 ** 30) / (2 ** 30 - 2), (2 ** 30 - 4) / (2 ** 30 - 2)],
        8,
      );
    },

    "Hilbert's matrices"() {
      // Multiples, whose elements are whole, and their condition numbers.
      const [n, multiple, condition] = isDouble ? [10, 232792560, 3.6e13] : [5, 2520, 9.5e5];
      const element = (i, j) => multiple / (i + j + 1);
      const b = matrix(n, 1, (i) => sum(n, (j) => element(i, j)));
      for (const solve of [solvers.solve, solvers.lu, ...definiteSolvers])
        near(solve(matrix(n, n, element), b), Array(n).fill(1), condition);
      if (isDouble) near(ours.lstsq(matrix(n, n, element), b).x, Array(n).fill(1), condition);
      const beyond = matrix(14, 14, (i, j) => 1 / (i + j + 1));
      throws(() => ours.inv(beyond), 'SingularMatrixError', /working precision/);
    },

    'definite only by rounding'() {
      const [a, b] = [
        of([
          [1, 1],
          [1, 1 + 4 * eps],
        ]),
        column([1, 0]),
      ];
      for (const solve of definiteSolvers) {
        throws(() => solve(a, b), 'NotPositiveDefiniteError', /working precision/);
        near(solve(a, b, { checkCondition: false }), [1 / (4 * eps) + 1, -1 / (4 * eps)], 8);
        throws(
          () =>
            solve(
              ours.gram(
                of([
                  [0.1, 0.2, 0.3],
                  [0.4, 0.5, 0.6],
                ]),
              ),
              column([1, 1, 1]),
            ),
          'NotPositiveDefiniteError',
          /definite/,
        );
      }
      throws(
        () => ours.cholesky(a, { checkCondition: false }).solve(b, { checkCondition: true }),
        'NotPositiveDefiniteError',
        /working/,
      );
    },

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
      const a = of([
        [1, 1],
        [0, 8 * eps],
        [0, 0],
      ]);
      throws(() => ours.lstsq(a, column([0, 1, 0])), 'SingularMatrixError', /checkCondition/);
      near(ours.lstsq(a, column([0, 1, 0]), { checkCondition: false }).x, [-1 / (8 * eps), 1 / (8 * eps)], 4);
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
  };
}

let count = 0;
for (const shape of process.argv.slice(2)) {
  const [rows, cols] = shape.split('x').map(Number);
  const grid = ours.createGrid({ rows, cols });
  const random = chance(Math.imul(Number(process.env.AOCL_TEST_SEED ?? 1), 0x9e3779b9));
  for (const letter of grid.row < 0 ? '' : 'dszc') {
    for (const [name, check] of Object.entries(checksFor(grid, letter, random))) {
      try {
        check();
        count++;
      } catch (cause) {
        throw new Error(`${name} in ${shape}, ${letter}, on rank ${ours.world().rank}`, { cause });
      }
    }
  }
}
if (ours.world().rank === 0) console.log(JSON.stringify(count));
