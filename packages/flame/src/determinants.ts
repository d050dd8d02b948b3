/** Determinants from factors: the product of the pivots, kept in range by powers of two. */
import type { Complex, DType, ElementOf, NDArray as Result } from '@aocl/core';
import {
  isFiniteNow,
  matrixOffsets,
  NDArray,
  overflows,
  partsOf,
  realOf,
  type View,
  zeroView,
} from '@aocl/core/internal';
import type { Factors, Structure } from './factors';
import { matrixShape } from './matrices';

type Row = readonly (number | Complex)[] | ArrayBufferView;

/**
 * One number for a matrix, and an array of them for a stack. Only the type of nested arrays tells
 * which it will be.
 */
export type PerMatrix<A, D extends DType> = A extends readonly Row[]
  ? ElementOf<D>
  : A extends readonly unknown[]
    ? Result<D>
    : ElementOf<D> | Result<D>;

/** A determinant is `sign * exp(logabsdet)`. The sign has modulus 1, or is 0. */
export interface SignedLog<Sign, Log> {
  readonly sign: Sign;
  readonly logabsdet: Log;
}

const step = 2 ** 256;

/** (re + i im) step^steps */
class Product {
  re = 1;
  im = 0;
  steps = 0;

  /** Leaves a number that can be multiplied by another such. */
  #normalize(): this {
    for (let size = Math.abs(this.re) + Math.abs(this.im); size > 0 && size < Infinity; ) {
      const way = size > step ? 1 : size < 1 / step ? -1 : 0;
      if (way === 0) break;
      const scale = step ** -way;
      [this.re, this.im, size] = [this.re * scale, this.im * scale, size * scale];
      this.steps += way;
    }
    return this;
  }

  times(re: number, im: number): this {
    const size = Math.max(Math.abs(re), Math.abs(im));
    const way = size > step ? 2 : size < 1 / step ? -2 : 0;
    const [x, y] = way === 0 ? [re, im] : [re * step ** -way, im * step ** -way];
    const real = y === 0 && this.im === 0;
    [this.re, this.im] = real ? [this.re * x, 0] : [this.re * x - this.im * y, this.re * y + this.im * x];
    this.steps += way;
    return this.#normalize();
  }

  /** Times 2^exponent. */
  shift(exponent: number): this {
    this.steps += Math.trunc(exponent / 256);
    return this.times(2 ** (exponent % 256), 0);
  }

  value(): [number, number] {
    let [re, im] = [this.re, this.im];
    const scale = step ** Math.sign(this.steps);
    for (let left = Math.min(Math.abs(this.steps), 8); left > 0; left--) [re, im] = [re * scale, im * scale];
    return [re + 0, im + 0];
  }
}

type Entry = (i: number, j: number) => [number, number];

/** det [a b'; b c] = b b' ((a / b) (c / b') - 1), where b' is b or its conjugate. */
function timesBlock(product: Product, entry: Entry, k: number, hermitian: boolean): void {
  const [re, im] = entry(k + 1, k);
  const mirrored = hermitian ? -im : im;
  const size = Math.hypot(re, im);
  const ratio = new Product().times(...entry(k, k)).times(...entry(k + 1, k + 1));
  for (const part of [im, mirrored]) {
    ratio
      .times(re / size, -part / size)
      .times(1 / Math.sqrt(size), 0)
      .times(1 / Math.sqrt(size), 0);
    product.times(re, part);
  }
  const [x, y] = ratio.value();
  product.times(x - 1, y);
}

function productOfPivots(
  structure: Structure,
  factors: View,
  offset: number,
  pivots: Int32Array,
  first: number,
): Product {
  const { data } = factors;
  const parts = partsOf(factors.dtype);
  const [n] = matrixShape(factors);
  const [down, across] = factors.stride.slice(-2) as [number, number];
  const entry: Entry = (i, j) => {
    const at = (offset + i * down + j * across) * parts;
    return [data[at] as number, parts === 2 ? (data[at + 1] as number) : 0];
  };
  const product = new Product();
  for (let k = 0; k < n; k++) {
    const pivot = pivots[first + k] as number;
    if (pivot < 0) timesBlock(product, entry, k++, structure === 'hermitian');
    else product.times(...entry(k, k));
    if (structure === 'positive-definite') product.times(...entry(k, k));
    if (structure === 'general' && pivot !== k + 1) product.times(-1, 0);
  }
  if (structure === 'hermitian') product.im = 0;
  return product;
}

function* products(factors: Factors): Generator<Product> {
  const {
    recipe: { structure },
    stored,
    pivots,
    scaled: { matrices, integers },
  } = factors;
  const [n] = matrixShape(stored);
  let index = 0;
  for (const offset of matrixOffsets(stored)) {
    if (factors.isScaled(index)) {
      const exponents = integers.data.subarray((3 * index + 1) * n, (3 * index + 3) * n);
      const product = productOfPivots(structure, matrices, 2 * n * n * index, integers.data, 3 * n * index);
      yield product.shift(exponents.reduce((sum, each) => sum - each, 0));
    } else {
      yield productOfPivots(structure, stored, offset, pivots.data, n * index);
    }
    index++;
  }
}

/** Takes each matrix's number in turn. */
function collector(routine: string, dtype: DType, { shape }: View) {
  const result = new NDArray(zeroView(routine, dtype, shape.slice(0, -2)));
  const parts = partsOf(dtype);
  let at = 0;
  return {
    all: result,
    add(re: number, im = 0): void {
      result.data[at++] = re;
      if (parts === 2) result.data[at++] = im;
    },
    result: (): ElementOf<DType> | Result => (shape.length === 2 ? result.get() : result),
  };
}

export function determinant(routine: string, factors: Factors): ElementOf<DType> | Result {
  const values = collector(routine, factors.stored.dtype, factors.stored);
  for (const product of products(factors)) values.add(...product.value());
  if (factors.recipe.checkFinite && !isFiniteNow(routine, values.all))
    throw overflows(routine, factors.stored.dtype, 'use slogdet');
  return values.result();
}

export function signedLog(routine: string, factors: Factors): SignedLog<unknown, unknown> {
  const { stored } = factors;
  const [signs, logs] = [
    collector(routine, stored.dtype, stored),
    collector(routine, realOf(stored.dtype), stored),
  ];
  for (const { re, im, steps } of products(factors)) {
    const size = Math.hypot(re, im);
    if (factors.recipe.checkFinite && !Number.isFinite(size))
      throw overflows(routine, stored.dtype, 'use qr', 'a factor');
    signs.add(size === 0 ? 0 : re / size, size === 0 ? 0 : im / size + 0);
    logs.add(Math.log(size) + steps * Math.log(step));
  }
  return { sign: signs.result(), logabsdet: logs.result() };
}
