/** Each standard name beside its counterpart for one process, with random options, sizes and layouts. */
import assert from 'node:assert';
import * as blis from '@aocl/blis';
import * as flame from '@aocl/flame';
import * as scalapack from '@aocl/scalapack';
import { assertClose, largest, Placed, types } from './placed.mjs';

const single = { ...blis, ...flame };

export function standardChecks(setting) {
  const { letter, random, size } = setting;
  const { Storage, width, eps, dtype } = types[letter];
  const spread = (name, ...args) => Reflect.get(scalapack, `p${letter}${name}`)(...args);
  const alone = (name, ...args) => single[letter + name]('column-major', ...args);
  const matrix = (m, n, onDiagonal) => new Placed(setting, m, n, onDiagonal);
  const scalar = () => random.pick(1, 0, width === 1 ? -0.7 : { re: -0.7, im: 0.4 }, 0.3);
  const [m, n, k] = [size(), size(), size()];
  const [adjoint, op] = [width === 1 ? 'T' : 'C', random.pick('N', 'T', 'C')];
  const uplo = setting.uplo ?? random.pick('L', 'U');
  const [usual, loose] = [8 * (m + n + k + 1), 30 * (m + n + k + 1) ** 1.5];
  const sized = (trans, rows, cols) => (trans === 'N' ? matrix(rows, cols) : matrix(cols, rows));

  /** Runs both with the same arguments, and compares every matrix. */
  function both(name, roundings, ...args) {
    const as = (form) => args.flatMap((each) => (each instanceof Placed ? each[form] : [each]));
    const [got, expected] = [spread(name, ...as('spread')), alone(name, ...as('alone'))];
    if (got !== undefined) assert.equal(got, expected);
    for (const each of args) if (each instanceof Placed) each.check(roundings);
  }

  /** A vector that goes with the first rows or columns of `a`, as this rank has it. */
  function alongside(indices, start, whole, parts, shift = 0) {
    const own = new whole.constructor(indices.length * parts).fill(-5);
    indices.forEach((index, local) => {
      const from = (index - start) * parts;
      if (from >= 0 && from < whole.length)
        own.set(
          whole.subarray(from, from + parts).map((x) => x + shift),
          local * parts,
        );
    });
    return own;
  }
  const ownPivots = (a, pivots) => alongside(a.rows, a.i, pivots, 1, a.i);
  const ownTaus = (a, taus) => alongside(a.cols, a.j, taus, width);

  /** Its rows are shuffled, so that pivots are far away and yet beyond doubt. */
  function pivoting(rows, cols) {
    const a = matrix(rows, cols);
    const order = Array.from({ length: rows }, (_, i) => [random.real(), i]).sort(([x], [y]) => x - y);
    for (let j = 0; j < Math.min(rows, cols); j++) a.whole[a.place(order[j][1], j)] += 3 * (rows + cols);
    a.deal();
    return a;
  }
  function factored(order) {
    const [a, pivots] = [pivoting(order, order), new Int32Array(order)];
    alone('getrf', order, order, ...a.alone, pivots);
    a.deal();
    return [a, pivots];
  }
  const definite = () => matrix(n, n, 2 * n + 1);

  const dense = (array) => blis.array(array.toArray?.().flat() ?? array, { dtype }).data;
  function checkBasis(q) {
    const [rows, cols] = q.shape;
    const product = new Storage(cols * cols * width);
    const columns = blis.array({ ...q, shape: [cols, rows], stride: q.stride.toReversed() }).data;
    alone(
      'gemm',
      'C',
      'N',
      cols,
      cols,
      rows,
      1,
      columns,
      Math.max(rows, 1),
      columns,
      Math.max(rows, 1),
      0,
      product,
      Math.max(cols, 1),
    );
    assertClose(product, dense(blis.eye(cols, { dtype })), usual * eps);
  }
  const scaled = (q, values) =>
    blis.matmul(
      q,
      blis.array(
        Array.from(values, (x, i) => Array.from(values, (_, j) => (i === j ? x : 0))),
        { dtype },
      ),
    );

  return {
    gemm() {
      const other = random.pick('N', 'T', 'C');
      both(
        'gemm',
        usual,
        op,
        other,
        m,
        n,
        k,
        scalar(),
        sized(op, m, k),
        sized(other, k, n),
        scalar(),
        matrix(m, n),
      );
    },
    gemv() {
      const vector = (length) =>
        length > 1 && random.pick(true, false) ? matrix(1, length) : matrix(length, 1);
      const [a, x, y] = [matrix(m, n), vector(op === 'N' ? n : m), vector(op === 'N' ? m : n)];
      const [alpha, beta, step] = [scalar(), scalar(), (v) => (v.n > 1 ? v.ld : 1)];
      spread('gemv', op, m, n, alpha, ...a.spread, ...x.spread, step(x), beta, ...y.spread, step(y));
      alone('gemv', op, m, n, alpha, ...a.alone, x.alone[0], step(x), beta, y.alone[0], step(y));
      y.check(usual);
    },
    syrk() {
      const trans = random.pick('N', 'T');
      both('syrk', usual, uplo, trans, n, k, scalar(), sized(trans, n, k), scalar(), matrix(n, n));
    },
    ...Object.fromEntries(
      ['trsm', 'trmm'].map((name) => [
        name,
        () => {
          const [side, diag] = [random.pick('L', 'R'), random.pick('N', 'U')];
          const order = side === 'L' ? m : n;
          const a = matrix(order, order, 2 * order);
          a.whole = a.whole.map((x) => x / (order + 1));
          a.deal();
          both(name, usual, side, uplo, op, diag, m, n, scalar(), a, matrix(m, n));
        },
      ]),
    ),
    tran() {
      const [a, c, alpha, beta] = [matrix(n, m), matrix(m, n), scalar(), scalar()];
      const [name, trans] = width === 1 ? ['tran', 'T'] : random.pick(['tranu', 'T'], ['tranc', 'C']);
      spread(name, m, n, alpha, ...a.spread, beta, ...c.spread);
      alone(
        'gemm',
        trans,
        'N',
        m,
        n,
        n,
        alpha,
        ...a.alone,
        dense(blis.eye(n, { dtype })),
        Math.max(n, 1),
        beta,
        ...c.alone,
      );
      c.check(8);
    },
    lange() {
      const a = matrix(m, n);
      for (const norm of 'M1IF') {
        const expected = alone('lange', norm, m, n, ...a.alone);
        assertClose([spread('lange', norm, m, n, ...a.spread)], [expected], usual * eps * expected);
      }
    },
    getrf() {
      const [a, pivots] = [pivoting(m, n), new Int32Array(Math.min(m, n))];
      if (random.below(4) === 0 && pivots.length > 0) {
        for (let i = 0; i < m; i++)
          a.whole.fill(0, a.place(i, pivots.length - 1), a.place(i + 1, pivots.length - 1));
        a.deal();
      }
      const own = new Int32Array(a.rows.length).fill(-5);
      assert.equal(spread('getrf', m, n, ...a.spread, own), alone('getrf', m, n, ...a.alone, pivots));
      assert.deepEqual(own, ownPivots(a, pivots));
      a.check(usual);
    },
    getrs() {
      const [[a, pivots], b] = [factored(n), matrix(n, k)];
      spread('getrs', op, n, k, ...a.spread, ownPivots(a, pivots), ...b.spread);
      alone('getrs', op, n, k, ...a.alone, pivots, ...b.alone);
      b.check(usual);
    },
    gesv() {
      const [a, b] = [pivoting(n, n), matrix(n, k)];
      assert.equal(spread('gesv', n, k, ...a.spread, new Int32Array(a.rows.length), ...b.spread), 0);
      alone('gesv', n, k, ...a.alone, new Int32Array(n), ...b.alone);
      b.check(usual);
    },
    getri() {
      const [a, pivots] = factored(n);
      assert.equal(
        spread('getri', n, ...a.spread, ownPivots(a, pivots)),
        alone('getri', n, ...a.alone, pivots),
      );
      a.check(usual);
    },
    potrf() {
      const a = definite();
      both('potrf', usual, uplo, n, a);
      both('potrs', usual, uplo, n, k, a, matrix(n, k));
      both('posv', usual, uplo, n, k, definite(), matrix(n, k));
      const [indefinite, at] = [definite(), random.below(n)];
      indefinite.whole[indefinite.place(at, at)] = -1;
      indefinite.deal();
      assert.equal(spread('potrf', uplo, n, ...indefinite.spread), n > 0 ? at + 1 : 0);
    },
    geqrf() {
      const [a, taus] = [matrix(m, n, 2 * Math.sqrt(m + n)), new Storage(Math.min(m, n) * width)];
      const own = new Storage(a.cols.length * width).fill(-5);
      spread('geqrf', m, n, ...a.spread, own);
      alone('geqrf', m, n, ...a.alone, taus);
      a.check(loose);
      assertClose(own, ownTaus(a, taus), loose * eps);
      const [name, side, trans] = [
        width === 1 ? 'ormqr' : 'unmqr',
        random.pick('L', 'R'),
        random.pick('N', adjoint),
      ];
      const shape = side === 'L' ? [m, k] : [k, m];
      const c = matrix(...shape);
      spread(name, side, trans, ...shape, Math.min(m, n), ...a.spread, own, ...c.spread);
      alone(name, side, trans, ...shape, Math.min(m, n), ...a.alone, taus, ...c.alone);
      c.check(loose);
    },
    gels() {
      both(
        'gels',
        loose,
        random.pick('N', adjoint),
        m,
        n,
        k + 1,
        matrix(m, n, 3 * Math.sqrt(m + n)),
        matrix(Math.max(m, n), k + 1),
      );
    },
    syevd() {
      const [name, a, z, w, alsoW] = [
        width === 1 ? 'syevd' : 'heevd',
        matrix(n, n),
        matrix(n, n),
        new Storage(n),
        new Storage(n),
      ];
      assert.equal(
        spread(name, 'V', uplo, n, ...a.spread, w, ...z.spread) +
          spread(name, 'N', uplo, n, ...a.spread, alsoW),
        0,
      );
      a.check(0);
      if (n === 0) return;
      const expected = flame.eigvalsh(a.view, { lower: uplo === 'L' }).data;
      for (const got of [w, alsoW]) assertClose(got, expected, usual * eps * largest(expected));
      const vectors = z.gathered();
      checkBasis(vectors);
      const product = blis.zeros([n, n], { dtype });
      alone(
        width === 1 ? 'symm' : 'hemm',
        'L',
        uplo,
        n,
        n,
        1,
        ...a.alone,
        vectors.data,
        n,
        0,
        product.data,
        n,
      );
      assertClose(
        dense(blis.array({ ...product, stride: [1, n] })),
        dense(scaled(vectors, w)),
        usual * eps * largest(expected),
      );
    },
    gesvd() {
      const count = Math.min(m, n);
      const [a, u, vt, s] = [matrix(m, n), matrix(m, count), matrix(count, n), new Storage(count)];
      const expected = flame.svdvals(a.view).data;
      const jobs = random.pick(['V', 'V'], ['V', 'V'], ['V', 'N'], ['N', 'V'], ['N', 'N']);
      assert.equal(spread('gesvd', ...jobs, m, n, ...a.spread, s, ...u.spread, ...vt.spread), 0);
      assertClose(s, expected, usual * eps * largest(expected));
      const [left, right] = [u.gathered(), vt.gathered()];
      if (count === 0) return;
      jobs[0] === 'V' ? checkBasis(left) : u.check(0);
      jobs[1] === 'V' ? checkBasis({ ...right, shape: [n, count], stride: [count, 1] }) : vt.check(0);
      if (jobs.includes('N')) return;
      assertClose(
        dense(blis.matmul(scaled(left, s), right)),
        dense(blis.array(a.view)),
        usual * eps * largest(expected),
      );
    },
  };
}
