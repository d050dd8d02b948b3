/** The plain names for eigenvalues, singular values and functions of matrices. */
import * as flame from '@aocl/flame';
import { describe, expect, test } from 'vitest';
import { fromArray, toArray } from '../../../test/support/arrays';
import { adjoint, dense, mirrored, sum, times } from '../../../test/support/dense';
import { expectError } from '../../../test/support/errors';
import {
  banded,
  column,
  diagonalOf,
  identity,
  Lab,
  one,
  oneNorm,
  onlyTriangle,
  product,
  routines,
  scaled,
  triangle,
  withDiagonal,
} from '../../../test/support/lapack';
import { sameBits } from '../../../test/support/numbers';

const { array, eig, eigh, eigvals, eigvalsh, expm, qz, schur, solveSylvester, sqrtm, svd, svdvals, zeros } =
  flame;

const diagonal = (vector) => {
  const values = fromArray(vector);
  return diagonalOf(Array.from({ length: values.rows }, (_, i) => values.at(i, 0)));
};

describe.each([...'sdcz'].flatMap((prefix) => [0, 1, 2, 7, 60].map((n) => [prefix, n])))(
  'in %s at order %i',
  (prefix, n) => {
    const lab = new Lab(prefix, { seed: n });
    const [a, b] = [lab.random(n), lab.withSingularValues(n, n, lab.falling(n, 0.3))];

    /** Calls a function and its twin, which must agree and leave their inputs alone. */
    async function call(name, matrices, options) {
      const inputs = matrices.map((each) => toArray(lab, each, lab.pick('rows', 'columns', 'strided')));
      const before = inputs.map(({ data }) => data.slice());
      const args = options ? [...inputs, options] : inputs;
      const result = routines[name](...args);
      expect(await routines[`${name}Async`](...args)).toEqual(result);
      expect(inputs.every(({ data }, i) => sameBits(data, before[i]))).toBe(true);
      return result;
    }

    test.each([true, false])('eigh and eigvalsh, with lower %s', async (lower) => {
      const values = Array.from({ length: n }, (_, i) => i);
      const [h, m] = [lab.withEigenvalues(values), lab.withEigenvalues(lab.falling(n, 0.3))];
      const stored = [h, m].map((each) => onlyTriangle(each, lower ? 'L' : 'U'));
      const subsets = [
        [{}, values],
        [{ subsetByValue: [1.5, Infinity] }, values.slice(2)],
      ];
      if (n > 2) subsets.push([{ subsetByIndex: [1, 2] }, [1, 2]]);
      for (const [subset, wanted] of subsets) {
        const options = { lower, ...subset };
        lab.expectClose(fromArray(await call('eigvalsh', [stored[0]], options)), column(wanted), n * n, n);
        for (const count of [1, 2]) {
          const { eigenvalues, eigenvectors } = await call('eigh', stored.slice(0, count), options);
          const [x, mass] = [fromArray(eigenvectors), count === 2 ? m : identity(n)];
          if (count === 1) expect(x.cols).toBe(wanted.length);
          lab.expectClose(times(h, x), product(mass, x, diagonal(eigenvalues)), 8 * oneNorm(h));
          lab.expectClose(product(adjoint(x), mass, x), identity(x.cols), 4, n);
        }
      }
    });

    test.each([1, 2])('eig and eigvals of %i matrices', async (count) => {
      const [given, mass] = [[a, b].slice(0, count), count === 2 ? b : identity(n)];
      const { eigenvalues, eigenvectors, leftEigenvectors } = await call('eig', given, { left: true });
      const [x, y, values] = [fromArray(eigenvectors), fromArray(leftEigenvectors), diagonal(eigenvalues)];
      const size = 4 * oneNorm(a) * Math.sqrt(n);
      lab.expectClose(times(a, x), product(mass, x, values), size);
      lab.expectClose(times(adjoint(y), a), product(values, adjoint(y), mass), size);
      for (const v of [x, y]) lab.expectClose(banded(times(adjoint(v), v), 0, 0), identity(n));
      expect(await call('eigvals', given)).toEqual(eigenvalues);
      expect(eigenvalues.dtype).toBe(lab.Storage === Float32Array ? 'complex64' : 'complex128');
    });

    test.each([0, 3, 2 * n + 1])('svd and what follows from it, with %i columns', async (cols) => {
      const k = Math.min(n, cols);
      const rank = (k + 1) >> 1;
      const values = Array.from({ length: k }, (_, i) => (i < rank ? 1 - i / k : 0));
      const wide = lab.withSingularValues(n, cols, values);
      for (const [m, fullMatrices] of [
        [wide, true],
        [wide, false],
        [adjoint(wide), undefined],
      ]) {
        const found = await call('svd', [m], { fullMatrices });
        const [u, vt] = [fromArray(found.u), fromArray(found.vt)];
        expect([u.cols, vt.rows]).toEqual(fullMatrices === false ? [k, k] : [m.rows, m.cols]);
        lab.expectOrthonormal(u);
        lab.expectOrthonormal(adjoint(vt));
        lab.expectClose(product(u, diagonalOf(found.s.data, u.cols, vt.rows), vt), m, 2 * oneNorm(m));
        lab.expectClose(fromArray(await call('svdvals', [m])), column(values), k, n + cols);

        expect(await call('matrixRank', [m])).toBe(rank);
        const p = fromArray(await call('pinv', [m]));
        // Penrose's four conditions.
        lab.expectClose(product(m, p, m), m, 4 * oneNorm(m));
        lab.expectClose(product(p, m, p), p, 4 * oneNorm(p));
        for (const projector of [times(m, p), times(p, m)])
          lab.expectClose(adjoint(projector), projector, 4, n + cols);
        const basis = fromArray(await call('nullSpace', [m]));
        lab.expectOrthonormal(basis);
        lab.expectClose(times(m, basis), dense(m.rows, m.cols - rank), 1, m.cols);
      }
    });

    test.each([
      ['real', 'lhp', ({ re }) => re < 0],
      ['complex', 'ouc', ({ re, im }) => Math.hypot(re, im) > 1],
      ['complex', ({ im }) => im > 0.01, ({ im }) => im > 0.01],
    ])('schur and qz, %s and sorted by %s', async (output, sort, isChosen) => {
      const below = output === 'real' && !lab.complex ? 1 : 0;
      const expectForm = (m, q, t, z, width) =>
        lab.expectClose(
          product(fromArray(q), banded(fromArray(t), width, n), adjoint(fromArray(z))),
          m,
          4 * oneNorm(m),
        );
      const expectSorted = (values, sdim) =>
        expect(values.map(isChosen)).toEqual(values.map((_, i) => i < sdim));
      const { t, z, eigenvalues, sdim } = await call('schur', [a], { output, sort });
      expectForm(a, z, t, z, below);
      expectSorted(eigenvalues.toArray(), sdim);

      const pencil = await call('qz', [a, b], { output, sort });
      expectForm(a, pencil.q, pencil.aa, pencil.z, below);
      expectForm(b, pencil.q, pencil.bb, pencil.z, 0);
      const beta = fromArray(pencil.beta).re;
      expectSorted(
        pencil.alpha.toArray().map(({ re, im }, i) => ({ re: re / beta[i], im: im / beta[i] })),
        pencil.sdim,
      );
    });

    test('hessenberg', async () => {
      const [h, q] = Object.values(await call('hessenberg', [a])).map(fromArray);
      lab.expectOrthonormal(q);
      lab.expectClose(product(q, h, adjoint(q)), a, 2 * oneNorm(a));
      expect(oneNorm(banded(h, n, -2))).toBe(0);
    });

    test.each([2 ** -10, 0.125, 0.5, 2, 32])('expm of a matrix of norm %d', async (size) => {
      const q = lab.reflected(identity(n));
      const values = Array.from({ length: n }, () => [
        size * lab.next(),
        lab.complex ? size * lab.next() : 0,
      ]);
      const of = (list) => product(q, diagonalOf(list), adjoint(q));
      const wanted = of(
        values.map(([re, im]) => [Math.cos(im), Math.sin(im)].map((part) => part * Math.exp(re))),
      );
      lab.expectClose(fromArray(await call('expm', [of(values)])), wanted, (1 + size) * oneNorm(wanted));
    });

    test('sqrtm', async () => {
      // Its eigenvalues are in the right half plane, so it is the principal root of its square.
      const root = withDiagonal(a, () => [n + 1, 0]);
      const found = await call('sqrtm', [times(root, root)]);
      expect(found.dtype).toBe(lab.dtype);
      lab.expectClose(fromArray(found), root, 2 * oneNorm(root));
      const any = fromArray(await call('sqrtm', [a]));
      lab.expectClose(times(any, any), a, 2 * oneNorm(any) ** 2);
    });

    test('solveSylvester', async () => {
      const [right, c] = [withDiagonal(lab.random(3), () => [n + 4, 0]), lab.random(n, 3)];
      const x = fromArray(await call('solveSylvester', [a, right, c]));
      lab.expectClose(sum([one, times(a, x)], [one, times(x, right)]), c, 4 * oneNorm(c));
    });
  },
);

const near = (values, digits = 13) =>
  values.map((x) => (Array.isArray(x) ? near(x, digits) : expect.closeTo(x, digits)));

test('a matrix of rank 1 has one singular value', () => {
  const a = [
    [1, 2],
    [2, 4],
  ];
  expect(svd(a).s.toArray()).toEqual(near([5, 0], 14));
  expect(flame.lstsq(a, [5, 10]).x.toArray()).toEqual(near([1, 2]));
  expect([flame.matrixRank(a), flame.matrixRank(a, { tol: 6 }), flame.matrixRank(zeros([2, 3]))]).toEqual([
    1, 0, 0,
  ]);
});

test('the least singular value of a graded bidiagonal matrix keeps its digits', () => {
  // The product of the two is the determinant.
  const [large, small] = svdvals([
    [1, 1],
    [0, 1e-200],
  ]).toArray();
  expect([large, small * 1e200]).toEqual(near([Math.SQRT2, Math.SQRT1_2], 14));
});

test('expm gets the examples of Moler and Van Loan, and of Al-Mohy and Higham', () => {
  const [slow, fast] = [Math.exp(-1), Math.exp(-17)];
  expect(
    expm([
      [-49, 24],
      [-64, 31],
    ]).toArray(),
  ).toEqual(
    near(
      [
        [3 * fast - 2 * slow, 1.5 * (slow - fast)],
        [4 * (fast - slow), 3 * slow - 2 * fast],
      ],
      12,
    ),
  );
  const [[first, corner], [, last]] = expm([
    [1, 1e8],
    [0, -1],
  ]).toArray();
  expect([first, corner / 1e8, last]).toEqual(near([Math.E, Math.sinh(1), 1 / Math.E], 14));
  expect(
    expm([
      [-1e300, 1],
      [0, -1e300],
    ]).toArray(),
  ).toEqual(
    near([
      [0, 0],
      [0, 0],
    ]),
  );
});

test('sqrtm takes a singular matrix unless its 0 is defective', () => {
  expect(
    sqrtm([
      [2, 2],
      [2, 2],
    ]).toArray(),
  ).toEqual(
    near([
      [1, 1],
      [1, 1],
    ]),
  );
  expect(sqrtm(zeros([2, 2])).toArray()).toEqual(
    near([
      [0, 0],
      [0, 0],
    ]),
  );
  expect(() =>
    sqrtm([
      [0, 1],
      [0, 0],
    ]),
  ).toThrow(flame.SingularMatrixError);
});

test('what has no answer throws an error of its own', () => {
  expect(() => solveSylvester([[1]], [[-1]], [[1]])).toThrow(flame.SingularMatrixError);
  expect(() => eigh([[1]], [[0]])).toThrow(flame.NotPositiveDefiniteError);
  expect(eigvals([[0]], [[0]]).get(0).re).toBeNaN();
});

test('two matrices are solved in the dtype that holds both', () => {
  const single = array([[2]], { dtype: 'float32' });
  expect([eigvalsh(single).dtype, eigvalsh(single, [[4]]).dtype]).toEqual(['float32', 'float64']);
  expect(qz(single, [[{ re: 0, im: 1 }]]).aa.dtype).toBe('complex128');
  expect(eigh(single, undefined, { lower: false }).eigenvalues.toArray()).toEqual([2]);
});

test('out may be the input', () => {
  const a = array([
    [0, 2],
    [0, 0],
  ]);
  expect(expm(a, { out: a })).toBe(a);
  expect(flame.pinv(a, { out: a }).toArray()).toEqual(
    near([
      [1, -2],
      [0, 1],
    ]),
  );
});

test('a failure leaves out as it was', () => {
  const out = array([[7]]);
  expect(() => expm([[1e3]], { out })).toThrow(flame.OverflowError);
  expect(() => solveSylvester([[1]], [[-1]], [[1]], { out })).toThrow(flame.SingularMatrixError);
  expect(out.toArray()).toEqual([[7]]);
});

test('a subset of unknown size owns just its elements', async () => {
  const a = [
    [1, 0, 0],
    [0, 5, 0],
    [0, 0, 3],
  ];
  const options = { subsetByValue: [2, 9] };
  for (const { eigenvalues, eigenvectors } of [eigh(a, options), await flame.eighAsync(a, options)]) {
    expect(new Float64Array(eigenvalues.data.buffer)).toEqual(Float64Array.of(3, 5));
    expect(new Float64Array(eigenvectors.data.buffer).map(Math.abs)).toEqual(
      Float64Array.of(0, 0, 0, 1, 1, 0),
    );
  }
});

test('the function that sorts may call the library, and may abort', async () => {
  const a = [
    [1, 2],
    [0, -3],
  ];
  const sort = ({ re }) => schur([[re]], { sort: (value) => value.re < 0 }).sdim === 1;
  for (const { eigenvalues, sdim } of [schur(a, { sort }), await flame.schurAsync(a, { sort })])
    expect([eigenvalues.get(0).re, sdim]).toEqual([-3, 1]);
  const controller = new AbortController();
  const aborting = { sort: () => controller.abort('enough'), signal: controller.signal };
  await expect(flame.schurAsync(a, aborting)).rejects.toBe('enough');
});

const inputCounts = {
  ...Object.fromEntries(
    ['svd', 'svdvals', 'pinv', 'matrixRank', 'nullSpace', 'schur', 'hessenberg', 'expm', 'sqrtm'].map(
      (name) => [name, 1],
    ),
  ),
  ...{ eigh: 2, eigvalsh: 2, eig: 2, eigvals: 2, qz: 2, solveSylvester: 3 },
};

describe.each(Object.entries(inputCounts))('%s', (name, count) => {
  const lab = new Lab('d');
  const filled = (make) => Array.from({ length: count }, (_, i) => toArray(lab, make(i)));

  test.each([Infinity, Number.NaN])('refuses %d in any input', (value) => {
    for (let wrong = 0; wrong < count; wrong++) {
      const inputs = filled((which) =>
        dense(3, 3, (i, j) => [which === wrong && i === 2 && j === 1 ? value : 1, 0]),
      );
      expect(() => routines[name](...inputs)).toThrow(
        new flame.NonFiniteError(`${name}: ${'abc'[wrong]}[2, 1] is not finite`),
      );
    }
  });

  test('refuses a view that no memory could hold a copy of', () => {
    const huge = { data: Float64Array.of(1), shape: [1e7, 1e7], stride: [0, 0], offset: 0 };
    expect(() => routines[name](...Array(count).fill(huge))).toThrow(
      expect.objectContaining({ code: 'ERR_AOCL_OUT_OF_MEMORY' }),
    );
  });

  test('has its inputs once its async call returns, and stops when that is aborted', async () => {
    const small = filled(() => lab.withEigenvalues([1, 2, 3]));
    const [wanted, pending] = [routines[name](...small), routines[`${name}Async`](...small)];
    for (const { data } of small) structuredClone(data.buffer, { transfer: [data.buffer] });
    expect(await pending).toEqual(wanted);

    const large = withDiagonal(mirrored(triangle(scaled(0.1, lab.random(700)), 'L'), true), () => [9, 0]);
    const controller = new AbortController();
    const aborted = routines[`${name}Async`](...filled(() => large), { signal: controller.signal });
    setTimeout(() => controller.abort('enough'), 8);
    await expect(aborted).rejects.toBe('enough');
  });
});

const two = [
  [1, 0],
  [0, 1],
];
test.each([
  [() => eig([[1, 2]]), 'SHAPE_MISMATCH', 'eig: a needs to be square, but has shape [1, 2]'],
  [() => eigh(two, [[1]]), 'SHAPE_MISMATCH', 'eigh: b needs shape [2, 2] like a, but has [1, 1]'],
  [() => eigh(two, { upper: true }), 'INVALID_VALUE', /^eigh: each key of options/],
  [
    () => eigh(two, { subsetByIndex: [1, 2] }),
    'INVALID_VALUE',
    /^eigh: subsetByIndex\[1\] must be an integer from 1 to 1/,
  ],
  [() => eigh(two, { subsetByIndex: 1 }), 'INVALID_TYPE', /a list of two numbers/],
  [
    () => eigh(two, { subsetByValue: [1, 1] }),
    'INVALID_VALUE',
    'eigh: subsetByValue[1] must be above 1, but is 1',
  ],
  [() => eigh(two, { subsetByValue: [0, 1], subsetByIndex: [0, 0] }), 'INVALID_VALUE', /left out beside/],
  [() => svd([1, 2]), 'SHAPE_MISMATCH', 'svd: a needs 2 or more dimensions, but has shape [2]'],
  [
    () => flame.matrixRank(two, { tol: -1 }),
    'INVALID_VALUE',
    'matrixRank: tol must be at least 0, but is -1',
  ],
  [() => schur(two, { sort: 'toString' }), 'INVALID_VALUE', /^schur: sort must be a function, 'lhp'/],
  [() => qz(two), 'INVALID_TYPE', 'qz: b must be a matrix, but is undefined'],
  [() => solveSylvester(two, [[1]], [[1, 2]]), 'SHAPE_MISMATCH', /c needs shape \[2, 1\]/],
])('wrong call %#', expectError);
