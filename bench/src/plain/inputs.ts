/** The inputs of the plain names' cases. They have the same names and values in TypeScript and in Python. */
import { type NDArray, zeros } from '@aocl/core';
import { randomNumbers } from '../data';

type Real = NDArray<'float64'>;

/** Its numbers are uniform in [-0.5, 0.5), and then changed by `entry`, which also gets their places. */
function drawn<D extends 'float64' | 'complex128'>(
  dtype: D,
  shape: readonly number[],
  seed: number,
  entry: (random: number, place: number) => number = (random) => random,
): NDArray<D> {
  const [made, next] = [zeros(shape, { dtype }), randomNumbers(seed)];
  const { data } = made;
  for (let place = 0; place < data.length; place++) data[place] = entry(next(), place);
  return made;
}

/** A stack of square matrices, or one. */
function squares(shape: readonly number[], entry: (random: number, i: number, j: number) => number): Real {
  const n = shape.at(-1) as number;
  return drawn('float64', shape, 1, (random, place) => entry(random, Math.floor(place / n) % n, place % n));
}

/** The scale of a random matrix whose determinant is near 1, and whose eigenvalues are within 1.7 of 0. */
const unitScale = (n: number): number => Math.sqrt((12 * Math.E) / n);

function definite(shape: readonly number[]): Real {
  const n = shape.at(-1) as number;
  const made = squares(shape, (random, i, j) => random * unitScale(n) + (i === j ? 6 : 0));
  const { data } = made;
  for (let place = 0; place < data.length; place++) {
    const steps = (place % n) - (Math.floor(place / n) % n);
    if (steps < 0) data[place] = data[place + steps * (n - 1)] as number;
  }
  return made;
}

/** The diagonals of a band matrix in rows, as `solveBanded` takes them. The middle one dominates. */
const bands = (count: number, n: number): Real =>
  drawn('float64', [count, n], 2, (x, place) => (Math.floor(place / n) === count >> 1 ? count + x : x));

const between = (low: number, high: number, n: number, seed: number): Float64Array =>
  drawn('float64', [n], seed, (x) => low + (x + 0.5) * (high - low)).data;

/** The rows and columns of the squarest matrix with n elements. */
function sidesFor(n: number): [number, number] {
  let rows = Math.floor(Math.sqrt(n));
  while (n % rows !== 0) rows--;
  return [rows, n / rows];
}

const makers = {
  a: (n) => squares([n, n], (x) => x * unitScale(n)),
  b: (n) => drawn('float64', [n, n], 3),
  /** Its eigenvalues have positive real parts. */
  stable: (n) => squares([n, n], (x, i, j) => x * unitScale(n) + (i === j ? 4 : 0)),
  spd: (n) => definite([n, n]),
  upper: (n) => squares([n, n], (x, i, j) => (i === j ? 2 + x : i < j ? x / n : 0)),
  tall: (n) => drawn('float64', [2 * n, n], 4),
  wide: (n) => drawn('float64', [Math.ceil(n / 2), n], 5),
  bands3: (n) => bands(3, n),
  bands5: (n) => bands(5, n),
  /** The first column of a positive definite Toeplitz matrix. */
  decay: (n) => drawn('float64', [n], 22, (_, place) => 1 / (1 + place)),
  v: (n) => drawn('float64', [n], 6),
  w: (n) => drawn('float64', [n], 7),
  long: (n) => drawn('float64', [2 * n], 8),

  z: (n) => drawn('complex128', [n], 9),
  zz: (n) => drawn('complex128', [n, n], 10),
  half: (n) => drawn('complex128', [(n >> 1) + 1], 11),
  halves: (n) => drawn('complex128', [n, (n >> 1) + 1], 12),

  unit: (n) => between(-0.99, 0.99, n, 13),
  x: (n) => between(-10, 10, n, 14),
  positive: (n) => between(1, 10, n, 15),
  plane: (n) => drawn('complex128', [n], 22, (x) => 8 * x),
  exponents: (n) => Int32Array.from(between(-9, 9, n, 16)),

  // For these, n counts the elements of `grid`.
  grid: (n) => drawn('float64', sidesFor(n), 31),
  grid2: (n) => drawn('float64', sidesFor(n), 32),
  turned: (n) => drawn('float64', sidesFor(n).reverse(), 33),
  across: (n) => drawn('float64', [sidesFor(n)[1]], 34),
  down: (n) => drawn('float64', [sidesFor(n)[0], 1], 35),
  waves: (n) => drawn('complex128', sidesFor(n), 36),
  waves2: (n) => drawn('complex128', sidesFor(n), 37),
  thin: (n) => drawn('float64', [Math.ceil(n / 5), 5], 38),
  five: () => drawn('float64', [5], 39),

  points: (n) => drawn('float64', [n, 3], 17),
  table: (n) => drawn('float64', [n, 20], 18),
  stack: (n) => definite([n, 3, 3]),
  columns: (n) => drawn('float64', [n, 3, 1], 19),
  kernel: () => drawn('float64', [5, 5], 20),
  cube: (n) => drawn('float64', [n, n, n], 21),
  /** The covariances of a chain of variables, each with variance 1. */
  chain: (n) => squares([n, n], (_, i, j) => 0.99 ** Math.abs(i - j)),
} satisfies Record<string, (n: number) => NDArray | Float64Array | Int32Array>;

export type InputName = keyof typeof makers;
export type Input = ReturnType<(typeof makers)[InputName]>;
export type Inputs = { readonly [Name in InputName]: ReturnType<(typeof makers)[Name]> } & {
  readonly n: number;
};

export const isInputName = (name: string): name is InputName => Object.hasOwn(makers, name);

/** Each is made when it is read, and added to `made`. */
export function inputsOfSize(n: number, made: Input[] = []): Inputs {
  return new Proxy({} as Inputs, {
    get(_, name: InputName | 'n') {
      if (name === 'n') return n;
      made.push(makers[name](n));
      return made.at(-1);
    },
  });
}

export const bytesIn = (input: Input): number => ('data' in input ? input.data : input).byteLength;
