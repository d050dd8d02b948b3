/** The plain names beside those for one process. */
import assert from 'node:assert';
import * as blis from '@aocl/blis';
import * as fftw from '@aocl/fftw';
import * as flame from '@aocl/flame';
import * as ours from '@aocl/scalapack';
import { assertClose, dealt, largest, types } from './placed.mjs';

/** Row-major. */
const numbers = (array, dtype) => {
  const data = new types[dtype].Storage(array.shape.reduce((a, b) => a * b, types[dtype].width));
  data.set(blis.array(array.toArray().flat(2), { dtype: types[dtype].dtype }).data);
  return data;
};

function comparer(letter, roundings) {
  return (got, expected) => {
    assert.deepEqual(got.shape, expected.shape);
    const wanted = numbers(expected, letter);
    const whole = got.grid ? ours.gather(got, { root: 'all' }) : got;
    assertClose(numbers(whole, letter), wanted, roundings * types[letter].eps * largest(wanted));
  };
}

const randomArray = ({ letter, random }, shape) =>
  blis.array(
    Array.from({ length: shape.reduce((a, b) => a * b) }, () =>
      types[letter].width === 1 ? random.real() : { re: random.real(), im: random.real() },
    ),
    { dtype: types[letter].dtype, shape },
  );

export function plainChecks(setting) {
  const { grid, letter, random, size } = setting;
  const { dtype } = types[letter];
  const [n, k] = [size() + 1, size() + 1];
  const same = comparer(letter, 40 * (n + k));
  const root = random.below(grid.rows * grid.cols);
  const spread = (whole) =>
    ours.scatter(ours.world().rank === root ? whole : undefined, {
      grid,
      root,
      block: [1 + random.below(5), 1 + random.below(5)],
    });
  const mapped = (shape, element) =>
    blis.array(
      Array.from({ length: shape[0] }, (_, i) => Array.from({ length: shape[1] }, (_, j) => element(i, j))),
      { dtype },
    );
  const conjugate = (x) => (typeof x === 'number' ? x : { re: x.re, im: -x.im });
  const adjoint = (a) => mapped(a.shape.toReversed(), (i, j) => conjugate(a.get(j, i)));
  const triangle = (a, lower) => mapped(a.shape, (i, j) => (i === j || i > j === lower ? a.get(i, j) : 0));
  const [tall, b] = [randomArray(setting, [n + k, n]), randomArray(setting, [n, k])];
  const square = randomArray(setting, [n, n]);
  for (let i = 0; i < n; i++) square.set(i, i, 2 * n);

  return {
    layout() {
      const a = ours.fromFunction([n, k], (i, j) => b.get(i, j), { grid, block: [2, 3], dtype });
      same(a, b);
      assert.deepEqual(
        [[...a.rowIndices], [...a.colIndices]],
        [dealt(n, 2, 0, grid.rows, grid.row), dealt(k, 3, 0, grid.cols, grid.col)],
      );
      const gathered = ours.gather(ours.redistribute(a, { block: 5 }), { root });
      ours.world().rank === root ? same(gathered, b) : assert.equal(gathered, undefined);
      same(ours.transpose(a, { conjugate: true }), adjoint(b));
      assert.deepEqual(ours.gather(a, { root: 'all' }).data, b.data);
      if (gathered) assert.deepEqual(gathered.data, b.data);
      const moduli = b
        .toArray()
        .map((row) => row.map((x) => (typeof x === 'number' ? Math.abs(x) : Math.hypot(x.re, x.im))));
      const sum = (terms) => terms.reduce((total, x) => total + x, 0);
      for (const [ord, expected, terms] of [
        ['max', Math.max(...moduli.flat()), 1],
        [1, Math.max(...moduli[0].map((_, j) => sum(moduli.map((row) => row[j])))), n],
        [Infinity, Math.max(...moduli.map(sum)), k],
        ['fro', Math.sqrt(sum(moduli.map((row) => sum(row.map((x) => x * x))))), (n + k) / 2],
      ])
        assertClose([ours.norm(a, { ord })], [expected], (terms + 3) * types[letter].eps * expected);
    },
    products() {
      same(ours.matmul(spread(tall), spread(b)), blis.matmul(tall, b));
      same(ours.gram(spread(tall)), blis.gram(tall));
      same(
        ours.matmulTriangular(spread(triangle(square, false)), spread(b)),
        blis.matmul(triangle(square, false), b),
      );
      same(
        ours.matmulTriangular(spread(square), spread(b), { lower: true }),
        blis.matmul(triangle(square, true), b),
      );
    },
    systems() {
      const [a, lower] = [spread(square), random.pick(true, false)];
      for (const assume of ['general', 'positive-definite', 'lower-triangular', 'upper-triangular']) {
        const options =
          assume === 'general'
            ? { assume }
            : { assume, lower: assume === 'positive-definite' ? lower : assume === 'lower-triangular' };
        same(ours.solve(a, spread(b), options), flame.solve(square, b, options));
      }
      same(ours.inv(a), flame.inv(square));
      same(ours.lu(a).solve(spread(b)), flame.solve(square, b));
      const factor = ours.cholesky(a, { lower });
      same(factor.l, flame.cholesky(square, { lower }).l);
      same(factor.solve(spread(b)), flame.solve(square, b, { assume: 'positive-definite', lower }));
      same(a, square);
    },
    rectangles() {
      for (const whole of [tall, adjoint(tall)]) {
        const [a, right] = [spread(whole), randomArray(setting, [whole.shape[0], 2])];
        const { x } = ours.lstsq(a, spread(right));
        comparer(letter, 40 * (n + k) * flame.cond(whole) ** 2)(x, flame.lstsq(whole, right).x);
        const { q, r } = ours.qr(a);
        same(ours.matmul(q, r), whole);
        same(ours.matmul(ours.transpose(q, { conjugate: true }), q), blis.eye(n, { dtype }));
        same(r, triangle(ours.gather(r, { root: 'all' }), false));
        const { factors, perm } = ours.lu(a);
        const both = ours.gather(factors, { root: 'all' });
        const l = mapped([whole.shape[0], n], (i, j) => (i > j ? both.get(i, j) : Number(i === j)));
        const u = mapped([n, whole.shape[1]], (i, j) => (i <= j ? both.get(i, j) : 0));
        same(
          blis.matmul(l, u),
          mapped(whole.shape, (i, j) => whole.get(perm[i], j)),
        );
      }
    },
    spectra() {
      const diagonal = (values) => spread(mapped([n, n], (i, j) => (i === j ? values.get(i) : 0)));
      // Ones deflate nearly all, and leave residues that shrink into the subnormal range.
      const tiny = letter === 'd' || letter === 'z' ? 1e-300 : 1e-30;
      for (const whole of [
        blis.matmul(adjoint(tall), tall),
        mapped([n, n], () => 1),
        mapped([n, n], (i, j) => tiny * (1 + ((i * j) % 3))),
      ]) {
        const a = spread(whole);
        const { eigenvalues, eigenvectors } = ours.eigh(a);
        same(
          ours.matmul(
            ours.matmul(eigenvectors, diagonal(eigenvalues)),
            ours.transpose(eigenvectors, { conjugate: true }),
          ),
          whole,
        );
        same(ours.eigvalsh(a), flame.eigvalsh(whole));
        const { u, s, vt } = ours.svd(a);
        same(ours.matmul(ours.matmul(u, diagonal(s)), vt), whole);
        same(ours.svdvals(a), flame.svdvals(whole));
        for (const q of [eigenvectors, u, ours.qr(a).q])
          same(ours.matmul(ours.transpose(q, { conjugate: true }), q), blis.eye(n, { dtype }));
      }
    },
  };
}

/** For all ranks. */
export function checkTransforms(setting) {
  const { letter, random } = setting;
  const shape = Array.from({ length: random.pick(2, 3) }, () => 1 + random.below(13));
  const [norm, transposed, isReal] = [
    random.pick('backward', 'ortho', 'forward'),
    random.pick(true, false),
    types[letter].width === 1 && random.pick(true, true, false),
  ];
  const slab = (array) => {
    const { start, length } = ours.slabOf(array.shape[0]);
    return blis.array({
      ...array,
      shape: array.shape.with(0, length),
      offset: length > 0 ? start * array.stride[0] : 0,
    });
  };
  const exchanged = ([a, b, ...rest]) => (transposed ? [b, a, ...rest] : [a, b, ...rest]);
  const same = comparer({ s: 'c', d: 'z' }[letter] ?? letter, 200);
  const whole = randomArray(setting, shape);
  const expected = (isReal ? fftw.rfftn : fftw.fftn)(whole, { norm });
  const spectrum = (isReal ? ours.rfftn : ours.fftn)(slab(whole), { shape, norm, transposed });
  same(spectrum, slab({ ...expected, shape: exchanged(expected.shape), stride: exchanged(expected.stride) }));
  same((isReal ? ours.irfftn : ours.ifftn)(spectrum, { shape, norm, transposed }), slab(whole));
}
