/** Calls whose size can be varied freely. They repeat in place, so their inputs are chosen not to drift. */
import * as blis from '@aocl/blis';
import { planDft } from '@aocl/fftw';
import * as flame from '@aocl/flame';
import { exp, sqrt } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';

export interface Probe {
  readonly name: string;
  /** Its work grows as this power of n. */
  readonly power: number;
  /** The largest n at which it is tried with threads. */
  readonly largest: number;
  /** Whether it has n x n matrices, with a leading dimension. */
  readonly isSquare: boolean;
  call(n: number, ld: number): () => unknown;
}

type Routine = (...args: unknown[]) => unknown;
const routines = { ...blis, ...flame } as unknown as Readonly<Record<string, Routine>>;

/** Three arrays that all probes share, of small random numbers. */
const pools = [1, 2, 3].map(() => new ArrayBuffer(80 << 20));
const noise = createGenerator({ seed: 1 }).uniform(65537, { low: -1e-4, high: 1e-4 });

function floats(prefix: string, pool: number, elements: number): Float32Array | Float64Array {
  const Floats = 'sc'.includes(prefix) ? Float32Array : Float64Array;
  const array = new Floats(
    pools[pool] as ArrayBuffer,
    1344 * pool,
    elements * ('cz'.includes(prefix) ? 2 : 1),
  );
  for (let at = 0; at < array.length; at += noise.length) array.set(noise.subarray(0, array.length - at), at);
  return array;
}

/** In memory of its own, which no other call overwrites. */
function nearIdentity(prefix: string, n: number, ld: number): Float32Array | Float64Array {
  const a = floats(prefix, 0, n * ld).slice();
  for (let i = 0; i < n; i++) a[(i * (ld + 1) * a.length) / (n * ld)] = 1;
  return a;
}

const bound = (name: string, ...args: unknown[]) => (routines[name] as Routine).bind(null, ...args);

function blasProbes(p: string): Probe[] {
  const square = (name: string, power: number, call: Probe['call']): Probe => ({
    name: p + name,
    power,
    largest: power === 3 ? 700 : 1500,
    isSquare: true,
    call,
  });
  const matrix = (pool: number, n: number, ld: number) => [floats(p, pool, n * ld), ld];
  const vector = (pool: number, n: number) => [floats(p, pool, n), 1];
  const gemm = ([transA, transB]: string, m: number, n: number, k: number, ld = 0) => {
    const operand = (pool: number, trans: string | undefined, rows: number, cols: number) =>
      trans === 'T' ? matrix(pool, rows, ld || cols) : matrix(pool, cols, ld || rows);
    const [a, b, c] = [operand(0, transA, m, k), operand(1, transB, k, n), operand(2, 'N', m, n)];
    return bound(`${p}gemm`, 'C', transA, transB, m, n, k, 1, ...a, ...b, 1, ...c);
  };
  const skinny = ['n,600,600', '600,n,600', '600,600,n', 'n,n,3000'].flatMap((shape) =>
    ['NN', 'TN', 'NT'].map((form): Probe => {
      const sizes = (n: number) =>
        shape.split(',').map((size) => Number(size) || n) as [number, number, number];
      const call = (n: number) => gemm(form, ...sizes(n));
      return { name: `${p}gemm ${form} ${shape}`, power: 1, largest: 130, isSquare: false, call };
    }),
  );
  const level1 = (name: string, args: (n: number) => unknown[]): Probe => ({
    name: p + name,
    power: 1,
    largest: 1e6,
    isSquare: false,
    call: (n) => bound(p + name, n, ...args(n)),
  });
  return [
    ...['NN', 'NT', 'TN', 'TT'].map((form) => square(`gemm ${form}`, 3, (n, ld) => gemm(form, n, n, n, ld))),
    ...skinny,
    ...['L', 'R'].flatMap((side) => [
      square(`symm ${side}`, 3, (n, ld) =>
        bound(
          `${p}symm`,
          'C',
          side,
          'L',
          n,
          n,
          1,
          ...matrix(0, n, ld),
          ...matrix(1, n, ld),
          1,
          ...matrix(2, n, ld),
        ),
      ),
      square(`trsm ${side}`, 3, (n, ld) =>
        bound(`${p}trsm`, 'C', side, 'L', 'N', 'N', n, n, 1, nearIdentity(p, n, ld), ld, ...matrix(1, n, ld)),
      ),
    ]),
    ...['N', 'T'].flatMap((trans) => [
      square(`syrk ${trans}`, 3, (n, ld) =>
        bound(`${p}syrk`, 'C', 'L', trans, n, n, 1, ...matrix(0, n, ld), 1, ...matrix(2, n, ld)),
      ),
      square(`gemv ${trans}`, 2, (n, ld) =>
        bound(`${p}gemv`, 'C', trans, n, n, 1, ...matrix(0, n, ld), ...vector(1, n), 1, ...vector(2, n)),
      ),
    ]),
    ...['cz'.includes(p) ? 'hemv' : 'symv'].map((name) =>
      square(name, 2, (n, ld) =>
        bound(p + name, 'C', 'L', n, 1, ...matrix(0, n, ld), ...vector(1, n), 1, ...vector(2, n)),
      ),
    ),
    ...['cz'.includes(p) ? 'geru' : 'ger'].map((name) =>
      square(name, 2, (n, ld) =>
        bound(p + name, 'C', n, n, 1, ...vector(1, n), ...vector(2, n), ...matrix(0, n, ld)),
      ),
    ),
    level1('axpy', (n) => [1, ...vector(0, n), ...vector(1, n)]),
    level1('cz'.includes(p) ? 'dotc' : 'dot', (n) => [...vector(0, n), ...vector(1, n)]),
  ];
}

/** Restoring the matrix is part of the time. Only its n rows are restored, whatever `ld` is. */
function lapackProbes(p: string): Probe[] {
  const calls: Record<string, (n: number, a: unknown, ld: number) => unknown[]> = {
    getrf: (n, a, ld) => [n, n, a, ld, new Int32Array(n)],
    potrf: (n, a, ld) => ['L', n, a, ld],
    geqrf: (n, a, ld) => [n, n, a, ld, floats(p, 2, n)],
  };
  return Object.entries(calls).flatMap(([name, args]) =>
    ['column-major', 'row-major'].map((layout) => ({
      name: `${p}${name} ${layout}`,
      power: 3,
      largest: 700,
      isSquare: true,
      call(n, ld) {
        const a = floats(p, 1, n * ld);
        const restore = bound(`${p}lacpy`, layout, 'A', n, n, nearIdentity(p, n, n), n, a, ld);
        const factor = bound(p + name, layout, ...args(n, a, ld));
        return () => [restore(), factor()];
      },
    })),
  );
}

const onArrays = (name: string, call: (x: Float64Array, y: Float64Array) => () => unknown): Probe => ({
  name,
  power: 1,
  largest: 1e6,
  isSquare: false,
  call: (n) => call((floats('d', 0, n) as Float64Array).map(Math.abs), floats('d', 1, n) as Float64Array),
});

const generator = createGenerator({ seed: 2 });

export const probes: readonly Probe[] = [
  ...[...'dszc'].flatMap(blasProbes),
  ...[...'dz'].flatMap(lapackProbes),
  onArrays('exp', (x, y) => () => exp(x, y)),
  onArrays('sqrt', (x, y) => () => sqrt(x, y)),
  onArrays('uniform', (_, y) => () => generator.uniform(y)),
  onArrays('normal', (_, y) => () => generator.normal(y)),
  {
    name: 'fft of n lines of 256',
    power: 1,
    largest: 2000,
    isSquare: false,
    call(n) {
      const plan = planDft(256, { howMany: n });
      const [x, y] = [0, 1].map((pool) => floats('z', pool, 256 * n)) as [Float64Array, Float64Array];
      return () => plan.execute(x, y);
    },
  },
];
