/** Calls LAPACK's standard names on dense matrices, and measures what comes back. */
import * as flame from '@aocl/flame';
import { expect } from 'vitest';
import { typeOf, variantsOf } from '../../spec/model';
import { flameRoutines } from '../../spec/routines/flame';
import { adjoint, dense, sum, times } from './dense';
import { randomNumbers, types } from './numbers';

/** By name. */
export const routines = { ...flame };
/** As C has them. */
export const variants = variantsOf(flameRoutines.filter(({ only }) => only !== 'internal'));

export const one = { re: 1, im: 0 };
export const minus = (a, b) => sum([one, a], [{ re: -1, im: 0 }, b]);
export const scaled = (factor, a) => sum([{ re: factor, im: 0 }, a]);
export const identity = (rows, cols = rows) => dense(rows, cols, (i, j) => [i === j ? 1 : 0, 0]);
export const block = (a, top, left, rows = a.rows - top, cols = a.cols - left) =>
  dense(rows, cols, (i, j) => a.at(top + i, left + j));
export const column = (values) => dense(values.length, 1, (i) => [values[i], 0]);
export const diagonalOf = (values, rows = values.length, cols = rows) =>
  dense(rows, cols, (i, j) => (i === j ? [values[i], 0].flat().slice(0, 2) : [0, 0]));
export const rowsOf = (a, order) => dense(order.length, a.cols, (i, j) => a.at(order[i], j));
export const columnsOf = (a, order) => dense(a.rows, order.length, (i, j) => a.at(i, order[j]));
export const product = (...factors) => factors.reduce(times);

/** Zero outside the band. */
export const banded = (a, below, above) =>
  dense(a.rows, a.cols, (i, j) => (i - j <= below && j - i <= above ? a.at(i, j) : [0, 0]));
export const triangle = (a, uplo) => (uplo === 'L' ? banded(a, a.rows, 0) : banded(a, 0, a.cols));
/** NaN in the other triangle, which must not be read. */
export const onlyTriangle = (a, uplo) =>
  dense(a.rows, a.cols, (i, j) => ((uplo === 'L' ? i >= j : i <= j) ? a.at(i, j) : [Number.NaN, 0]));
/** `sides` has 'L' for e under the diagonal, and 'U' for e over it. */
export const twoDiagonals = (d, e, sides) =>
  dense(d.rows, d.rows, (i, j) => {
    if (Math.abs(i - j) === 1 && sides.includes(i > j ? 'L' : 'U')) return e.at(Math.min(i, j), 0);
    return i === j ? d.at(i, 0) : [0, 0];
  });
export const withDiagonal = (a, entry) => dense(a.rows, a.cols, (i, j) => (i === j ? entry(i) : a.at(i, j)));

export function oneNorm({ rows, cols, re, im }) {
  const sums = new Float64Array(cols);
  for (let at = 0; at < rows * cols; at++)
    sums[at % cols] += im[at] === 0 ? Math.abs(re[at]) : Math.hypot(re[at], im[at]);
  return sums.reduce((most, each) => Math.max(most, each), 0);
}

/** The order of the rows after LAPACK's exchanges. */
export function orderAfter(pivots, rows) {
  const order = Array.from({ length: rows }, (_, i) => i);
  pivots.forEach((pivot, i) => {
    [order[i], order[pivot - 1]] = [order[pivot - 1], order[i]];
  });
  return order;
}

const sentinel = 12345;

/** One element type, layout and stream of random numbers. It keeps all that the routines wrote. */
export class Lab {
  outputs = [];

  constructor(prefix, { layout = 'column-major', seed = 1, shift = 0 } = {}) {
    Object.assign(this, types[prefix], { prefix, layout, shift, next: randomNumbers(seed) });
    this.complex = this.parts === 2;
    /** The letter for an adjoint. */
    this.adjoint = this.complex ? 'C' : 'T';
    /** Powers of two near the ends of the range. */
    this.extremes = this.Storage === Float32Array ? [2 ** -100, 2 ** 100] : [2 ** -960, 2 ** 960];
  }

  pick(...choices) {
    return choices[Math.floor(((this.next() + 1) / 2) * choices.length)];
  }

  rounded(a) {
    return this.Storage === Float64Array ? a : dense(a.rows, a.cols, (i, j) => a.at(i, j).map(Math.fround));
  }

  random(rows, cols = rows) {
    return this.rounded(dense(rows, cols, () => [this.next(), this.complex ? this.next() : 0]));
  }

  /** A function that multiplies from the left by a few random reflectors of this order. */
  reflection(order) {
    const vectors = Array.from({ length: order > 0 ? 3 : 0 }, () => this.random(order, 1));
    const reflect = (a, v) =>
      sum([one, a], [{ re: -2 / times(adjoint(v), v).re[0], im: 0 }, times(v, times(adjoint(v), a))]);
    return (a) => vectors.reduce(reflect, a);
  }

  reflected(a) {
    return this.reflection(a.rows)(a);
  }

  withSingularValues(rows, cols, values) {
    return this.rounded(this.reflected(adjoint(this.reflected(diagonalOf(values, cols, rows)))));
  }

  /** From 1 down to `least`, evenly in their logarithms. */
  falling(count, least) {
    return Array.from({ length: count }, (_, i) => least ** (i / Math.max(count - 1, 1)));
  }

  withEigenvalues(values) {
    const q = this.reflection(values.length);
    const a = q(adjoint(q(diagonalOf(values))));
    return this.rounded(scaled(0.5, sum([one, a], [one, adjoint(a)])));
  }

  #store(a, Storage, parts, hasStride) {
    const byRows = hasStride && this.layout === 'row-major';
    const ld = Math.max(byRows ? a.cols : a.rows, 1) + (hasStride ? 3 : 0);
    const length = ld * (byRows ? a.rows : a.cols) * parts;
    const data = new Storage(length + this.shift).fill(sentinel).subarray(this.shift);
    const place = (i, j) => (byRows ? i * ld + j : i + j * ld) * parts;
    const each = (body) => {
      for (let i = 0; i < a.rows; i++) for (let j = 0; j < a.cols; j++) body(place(i, j), i * a.cols + j);
    };
    each((to, from) => {
      data[to] = a.re[from];
      if (parts === 2) data[to + 1] = a.im[from];
    });
    const load = () => {
      this.outputs.push(data.slice());
      const result = dense(a.rows, a.cols);
      each((from, to) => {
        [result.re[to], result.im[to]] = [data[from], parts === 2 ? data[from + 1] : 0];
        data.fill(sentinel, from, from + parts);
      });
      if (data.some((value) => value !== sentinel)) throw new Error('padding was written');
      return result;
    };
    return { data, ld, load };
  }

  /**
   * Takes matrices and vectors as dense matrices, or a length for an output, and adds the leading
   * dimensions. Returns the routine's numbers and, by name, its arrays as they are afterwards. The first
   * of `names` that exists in this type is called.
   */
  call(names, args) {
    const variant = names
      .split('/')
      .map((name) => variants.find((each) => each.prefix === this.prefix && each.routine.name === name))
      .find(Boolean);
    const has = (name) => variant.parameters.some((parameter) => parameter.name === name);
    const values = { layout: this.layout, ...args };
    const loaders = {};
    for (const parameter of variant.parameters.filter(({ kind }) => kind === 'array')) {
      const { name } = parameter;
      const { typedArray, complex } = typeOf(parameter, variant.type);
      const given = args[name] ?? 0;
      if (typedArray === 'Int32Array') {
        values[name] = new Int32Array(given);
        loaders[name] = () => [...values[name]];
        continue;
      }
      const matrix = typeof given === 'number' ? dense(Math.max(given, 0), 1) : given;
      const { data, ld, load } = this.#store(matrix, this.Storage, complex ? 2 : 1, has(`ld${name}`));
      [values[name], values[`ld${name}`], loaders[name]] = [data, ld, load];
    }
    const list = variant.parameters.filter(({ given }) => given !== false).map(({ name }) => values[name]);
    const result = routines[variant.typeScriptName](...list);
    const numbers =
      typeof result === 'number' ? { info: result, value: result } : ArrayBuffer.isView(result) ? {} : result;
    return {
      ...Object.fromEntries(Object.entries(loaders).map(([name, load]) => [name, load()])),
      ...numbers,
    };
  }

  /** |got - wanted| <= 8 n eps scale, in the 1-norm, where n is the longest side of anything involved. */
  expectClose(got, wanted, scale = oneNorm(wanted), n = 0) {
    expect([got.rows, got.cols]).toEqual([wanted.rows, wanted.cols]);
    const bound = 8 * (Math.max(got.rows, got.cols, n) + 2) * this.eps * scale;
    expect(oneNorm(minus(got, wanted))).toBeLessThanOrEqual(bound);
  }

  /** The backward error of X is small. */
  expectSolves(a, x, b) {
    this.expectClose(times(a, x), b, oneNorm(a) * oneNorm(x), a.cols);
  }

  expectOrthonormal(q) {
    this.expectClose(times(adjoint(q), q), identity(q.cols), 1, q.rows);
  }

  /** An estimate never exceeds the condition number, and is within a small factor of it. */
  expectCondition(rcond, a, inverse) {
    const ratio = a.rows === 0 ? rcond : rcond * oneNorm(a) * oneNorm(inverse);
    expect(ratio).toBeGreaterThan(0.9);
    expect(ratio).toBeLessThan(10);
  }
}
