/** Matrices that every rank has whole, and also as a part of a larger distributed one in some odd layout. */
import assert from 'node:assert';
import * as scalapack from '@aocl/scalapack';

export const types = {
  s: { dtype: 'float32', Storage: Float32Array, width: 1, eps: 2 ** -24 },
  d: { dtype: 'float64', Storage: Float64Array, width: 1, eps: 2 ** -53 },
  c: { dtype: 'complex64', Storage: Float32Array, width: 2, eps: 2 ** -24 },
  z: { dtype: 'complex128', Storage: Float64Array, width: 2, eps: 2 ** -53 },
};

/** The same numbers on all ranks. */
export function chance(seed) {
  let state = seed;
  const real = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state / 2 ** 31;
  };
  const below = (n) => Math.floor(((real() + 1) / 2) * n);
  return { real, below, pick: (...items) => items[below(items.length)] };
}

/** The indices that `me` gets, dealt one by one. */
export const dealt = (n, block, source, count, me) =>
  Array.from({ length: n }, (_, i) => i).filter((i) => (source + Math.floor(i / block)) % count === me);

export class Placed {
  /** `block`, if given, makes the layout a plain one. */
  constructor({ grid, letter, random, block }, m, n, onDiagonal = 0) {
    const { Storage, width } = types[letter];
    const odd = (limit) => (block ? 0 : random.below(limit));
    Object.assign(this, { grid, letter, m, n, width, i: odd(6), j: odd(6) });
    const [rows, cols] = [Math.max(1, m + this.i + odd(3)), n + this.j + odd(3)];
    const layout = [block ?? 1 + odd(7), block ?? 1 + odd(7), odd(grid.rows), odd(grid.cols)];
    this.ld = rows;
    this.whole = Storage.from({ length: rows * cols * width }, random.real);
    for (let k = 0; k < Math.min(m, n); k++) this.whole[this.place(k, k)] += onDiagonal;
    this.rows = dealt(rows, layout[0], layout[2], grid.rows, grid.row);
    this.cols = dealt(cols, layout[1], layout[3], grid.cols, grid.col);
    this.lld = Math.max(1, this.rows.length) + odd(3);
    this.data = new Storage(this.lld * this.cols.length * width).fill(77);
    this.descriptor = scalapack.descinit(rows, cols, ...layout, grid.context, this.lld);
    this.deal();
  }

  place(i, j) {
    return (this.i + i + (this.j + j) * this.ld) * this.width;
  }

  /** Into `data`, from `whole`. */
  deal(data = this.data) {
    for (const [col, j] of this.cols.entries()) {
      for (const [row, i] of this.rows.entries()) {
        for (let part = 0; part < this.width; part++)
          data[(row + col * this.lld) * this.width + part] =
            this.whole[(i + j * this.ld) * this.width + part];
      }
    }
    return data;
  }

  /** The arguments for a distributed routine, and for one of a single process. */
  get spread() {
    return [this.data, this.i + 1, this.j + 1, this.descriptor];
  }
  get alone() {
    return [this.whole.subarray(this.place(0, 0)), this.ld];
  }

  get view() {
    return {
      data: this.whole,
      shape: [this.m, this.n],
      stride: [1, this.ld],
      offset: this.place(0, 0) / this.width,
      dtype: types[this.letter].dtype,
    };
  }

  /** That this rank's elements, in the part and around it, are those of `whole` within so many roundings. */
  check(roundings) {
    assertClose(
      this.data,
      this.deal(this.data.slice().fill(77)),
      roundings * types[this.letter].eps * largest(this.whole),
    );
  }

  /** Column-major. */
  gathered() {
    const { grid, m, n, letter } = this;
    const copy = scalapack.zeros([m, n], { grid, dtype: types[letter].dtype });
    Reflect.get(scalapack, `p${letter}gemr2d`)(m, n, ...this.spread, copy.local.data, 1, 1, copy.descriptor);
    const { data, dtype } = scalapack.gather(scalapack.transpose(copy), { root: 'all' });
    return { data, dtype, shape: [m, n], stride: [1, m], offset: 0 };
  }
}

export const largest = (numbers) => numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

export function assertClose(got, expected, tolerance) {
  assert.equal(got.length, expected.length);
  const at = got.findIndex((x, i) => !(Math.abs(x - expected[i]) <= tolerance));
  assert(at < 0, `element ${at} is ${got[at]}, not ${expected[at]}`);
}
