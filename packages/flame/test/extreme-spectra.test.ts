/** Small matrices whose elements span the range of their type. */
import {
  array,
  eig,
  eigh,
  eigvals,
  eigvalsh,
  expm,
  hessenberg,
  matrixRank,
  nullSpace,
  OverflowError,
  pinv,
  qz,
  schur,
  solveSylvester,
  sqrtm,
} from '@aocl/flame';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromArray } from '../../../test/support/arrays';
import { adjoint } from '../../../test/support/dense';
import { Lab, oneNorm, product } from '../../../test/support/lapack';

const single = (rows) => array(rows, { dtype: 'float32' });
const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

/** Each element, relative to its own size. */
function expectElements({ data }, wanted, digits = 13) {
  const ratios = wanted.flat().map((x, i) => (x === data[i] ? 1 : data[i] / x));
  expect(ratios).toEqual(ratios.map(() => expect.closeTo(1, digits)));
}

test('expm of a triangle keeps its small elements', () => {
  const { E } = Math;
  expectElements(
    expm([
      [-1e17, 1],
      [0, -1],
    ]),
    [0, 1e-17 / E, 0, 1 / E],
  );
  expectElements(
    expm([
      [1, 0],
      [1e300, 1],
    ]),
    [E, 0, 1e300 * E, E],
  );
  expectElements(
    expm([
      [700, 1],
      [0, 1],
    ]),
    [Math.exp(700), Math.exp(700) / 699, 0, E],
  );
  expectElements(
    expm([
      [1, 1e100, 0],
      [0, 1, 1e100],
      [0, 0, 1],
    ]),
    [E, 1e100 * E, 5e199 * E, 0, E, 1e100 * E, 0, 0, E],
    12,
  );
  expectElements(
    expm(
      single([
        [1, 1e12],
        [0, 2],
      ]),
    ),
    [E, 1e12 * (E * E - E), 0, E * E],
    5,
  );
});

test('sqrtm keeps small eigenvalues, and does not overflow', () => {
  const [sum, difference] = [(Math.sqrt(3) + 1) / 2, (Math.sqrt(3) - 1) / 2];
  expectElements(
    sqrtm([
      [1e20, 0, 0],
      [0, 2, 1],
      [0, 1, 2],
    ]),
    [1e10, 0, 0, 0, sum, difference, 0, difference, sum],
  );
  expectElements(
    sqrtm([
      [1.6e308, 0.8e308],
      [0.8e308, 1.6e308],
    ]),
    [sum, difference, difference, sum].map((x) => x * Math.sqrt(0.8e308)),
  );
  expectElements(
    sqrtm([
      [1.1, 2e16],
      [2e-17, 1.1],
    ]),
    [1, 1e16, 1e-17, 1],
  );
});

test('a norm that overflows does not hide the rank, or a solution', () => {
  const a = square(2, () => 1e308);
  expect([matrixRank(a), nullSpace(a).shape]).toEqual([1, [2, 1]]);
  expectElements(pinv(a), Array(4).fill(0.25 / 1e308), 12);
  expectElements(solveSylvester([[1e308]], [[1e308]], [[1e308]]), [0.5]);
});

test.each([...'sdcz'])('a result that is out of range in %s is an error', (prefix) => {
  const { dtype, extremes, Storage } = new Lab(prefix);
  const [small, large] = extremes;
  const typed = (n, entry) => array(square(n, entry), { dtype });
  const huge = typed(3, () => (Storage === Float32Array ? 3e38 : 1.7e308));
  const out = typed(2, () => 7);
  for (const call of [
    () => expm(typed(1, () => 1500)),
    () =>
      expm(
        typed(2, (i, j) => (i <= j ? 1500 : 0)),
        { out },
      ),
    () =>
      expm(
        typed(2, () => 750),
        { out },
      ),
    () => sqrtm(typed(2, (i, j) => (i === j ? small : i < j ? large : 0))),
    () => solveSylvester(...[small, small, large].map((x) => typed(2, (i, j) => (i === j ? x : 0))), { out }),
    () => eig(huge),
    () => eigvals(huge),
    () => eigvals(...[large, small].map((x) => typed(1, () => x))),
    () => schur(huge),
    () => qz(huge, huge),
    () => hessenberg(huge),
  ])
    expect(call).toThrow(OverflowError);
  expect(out).toEqual(typed(2, () => 7));

  // Neither α nor β need be in range for their quotient to be.
  const orthogonal = typed(2, (i, j) => (i + j === 2 ? -1 : 1) * huge.data[0]);
  const one = { re: expect.closeTo(1, 5), im: expect.closeTo(0, 5) };
  expect(eigvals(orthogonal, orthogonal).toArray()).toEqual([one, one]);
});

test.each([1e40, 1e300])('a Jordan block times %d has one eigenvector', (size) => {
  const { eigenvectors } = eig(square(3, (i, j) => (j === i + 1 ? size : 0)));
  expect(eigenvectors.toArray()[0].map(({ re }) => Math.abs(re))).toEqual([1, 1, 1]);
});

test.each([
  [4, 1e300],
  [17, 1e100],
  [20, 1e100],
  [15, 1e200],
  [8, 2 ** 1014],
])('a skew tridiagonal matrix of order %i and size %d converges', (n, size) => {
  const values = eigvals(square(n, (i, j) => (Math.abs(i - j) === 1 ? (i - j) * size : 0))).toArray();
  const wanted = values.map((_, k) => expect.closeTo(2 * Math.cos(((n - k) * Math.PI) / (n + 1)), 13));
  expect(values.map(({ im }) => im / size).sort((x, y) => x - y)).toEqual(wanted);
});

test('squares that underflow do not spoil eigenvalues', () => {
  const values = eigvalsh(
    single([
      [1, 1, 0],
      [1, 1e-22, 1],
      [0, 1, 1e-14],
    ]),
  );
  expectElements(
    values,
    [5, 3, 1].map((k) => 2 * Math.cos((k * Math.PI) / 7)),
    5,
  );
});

test.each([1e-20, 2 ** -70])('a constant matrix of %d has orthonormal vectors for any subset', (size) => {
  const a = array(
    square(8, () => size),
    { dtype: 'complex64' },
  );
  new Lab('c').expectOrthonormal(fromArray(eigh(a, { subsetByIndex: [1, 7] }).eigenvectors));
});

function expectQz(lab, a, b, options) {
  const { aa, bb, q, z } = qz(a, b, options);
  for (const [given, form] of [
    [a, aa],
    [b, bb],
  ])
    lab.expectClose(
      product(fromArray(q), fromArray(form), adjoint(fromArray(z))),
      fromArray(given),
      4 * oneNorm(fromArray(given)),
    );
}

test('a tiny pencil is sorted as accurately as any', () => {
  const [a, b] = [
    [0, 1, -1, 0, 1, 0, -1, 1, 1],
    [1, 0, 1, 1, 1, 0, 1, 0, -1],
  ].map((list) => single(square(3, (i, j) => list[3 * i + j] * 2 ** -120)));
  expectQz(new Lab('s'), a, b, { sort: 'lhp' });
});

test.each([...'sd'])('pencils that are nearly singular converge in %s', (prefix) => {
  const lab = new Lab(prefix);
  const matrix = (n) =>
    fc
      .array(fc.constantFrom(0, 1, -1, 1e-8, 1e-16, 1e-20), { minLength: n * n, maxLength: n * n })
      .map((list) =>
        array(
          square(n, (i, j) => list[n * i + j]),
          { dtype: lab.dtype },
        ),
      );
  const pencils = fc.integer({ min: 2, max: 5 }).chain((n) => fc.tuple(matrix(n), matrix(n)));
  fc.assert(
    fc.property(pencils, ([a, b]) => expectQz(lab, a, b)),
    { numRuns: 4000, endOnFailure: true },
  );
});

test.each([...'sdcz'])('matrices with elements all over the range converge in %s', (prefix) => {
  const lab = new Lab(prefix);
  const sizes = [0, 1, ...lab.extremes, ...lab.extremes.map(Math.sqrt)];
  for (let run = 0; run < 1500; run++) {
    const rows = square(3 + (run % 4), () => lab.pick(1, -1) * lab.pick(0, ...sizes));
    const a = array(rows, { dtype: lab.dtype });
    const form = schur(a);
    const [t, z] = [form.t, form.z].map(fromArray);
    lab.expectClose(product(z, t, adjoint(z)), fromArray(a), 4 * oneNorm(fromArray(a)));
  }
});

test('sqrtm keeps the small real part of a root beside the cut', () => {
  expect(sqrtm([[{ re: -4, im: 2 ** -80 }]]).get(0, 0)).toEqual({ re: 2 ** -82, im: 2 });
  const pair = [
    [-4, 2 ** -40],
    [-(2 ** -40), -4],
  ];
  expect(sqrtm(pair).get(0, 0) / 2 ** -42).toBeCloseTo(1, 12);
});
