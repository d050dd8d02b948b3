/** The distributed routines that are timed: each called as ours or as ScaLAPACK's, on the same arrays. */
import * as ours from '@aocl/scalapack';
import type { Library, Word } from '../native';

type Matrix = ours.DistributedMatrix<'float64'>;
/** Letters, integers, a real, arrays, and matrices with their offsets and descriptors. */
type Argument = string | number | { readonly real: number } | Float64Array | Int32Array | Matrix;

export interface Layout {
  readonly grid: ours.Grid;
  readonly block: number;
}

export interface Problem {
  readonly args: readonly Argument[];
  /** The arguments that only ScaLAPACK has, but for `info`. */
  readonly work?: readonly ('real' | 'integer')[];
  /** A number on which both must agree. */
  summary(): number;
}

export interface Routine {
  readonly flopsPerCube: number;
  readonly sizes: readonly number[];
  problem(n: number, layout: Layout): Problem;
}

/** Symmetric, and within ±1/2. */
function noise(i: number, j: number): number {
  const x = Math.imul(Math.imul(i + 1, j + 1) ^ ((i + j) << 13), 0x9e3779b1);
  const y = Math.imul(x ^ (x >>> 15), 0x85ebca6b);
  return Math.imul(y ^ (y >>> 13), 0xc2b2ae35) / 2 ** 32;
}

const random = (n: number, layout: Layout, diagonal = 0): Matrix =>
  ours.fromFunction([n, n], (i, j) => noise(i, j) + (i === j ? diagonal : 0), layout);
const sumOfModuli = (values: Float64Array) => (): number => values.reduce((sum, x) => sum + Math.abs(x), 0);

const factorization = (
  flopsPerCube: number,
  rest: (n: number, layout: Layout) => [Matrix, Omit<Problem, 'summary'>],
): Routine => ({
  flopsPerCube,
  sizes: [4096, 8192],
  problem(n, layout) {
    const [a, problem] = rest(n, layout);
    return { ...problem, summary: () => ours.norm(a) };
  },
});

export const routines: Readonly<Record<string, Routine>> = {
  pdgetrf: factorization(2 / 3, (n, layout) => {
    const a = random(n, layout);
    return [a, { args: [n, n, a, new Int32Array(n + layout.block)] }];
  }),
  pdpotrf: factorization(1 / 3, (n, layout) => {
    const a = random(n, layout, n);
    return [a, { args: ['L', n, a] }];
  }),
  pdgeqrf: factorization(4 / 3, (n, layout) => {
    const a = random(n, layout);
    return [a, { args: [n, n, a, new Float64Array(n)], work: ['real'] }];
  }),
  pdgemm: factorization(2, (n, layout) => {
    const c = random(n, layout, 2);
    return [
      c,
      { args: ['N', 'N', n, n, n, { real: 1 }, random(n, layout), random(n, layout, 1), { real: 1 }, c] },
    ];
  }),
  pdsyevd: {
    flopsPerCube: 14 / 3,
    sizes: [2048],
    problem(n, layout) {
      const [w, z] = [new Float64Array(n), ours.zeros([n, n], layout)];
      return {
        args: ['V', 'L', n, random(n, layout), w, z],
        work: ['real', 'integer'],
        summary: () => sumOfModuli(w)() * ours.norm(z),
      };
    },
  },
  pdgesvd: {
    flopsPerCube: 28 / 3,
    sizes: [2048],
    problem(n, layout) {
      const [s, u, vt] = [new Float64Array(n), ours.zeros([n, n], layout), ours.zeros([n, n], layout)];
      return {
        args: ['V', 'V', n, n, random(n, layout), s, u, vt],
        work: ['real'],
        summary: () => sumOfModuli(s)() * ours.norm(u) * ours.norm(vt),
      };
    },
  },
};

const isMatrix = (value: Argument): value is Matrix => typeof value === 'object' && 'descriptor' in value;

export function ourCall(name: string, { args }: Problem): () => unknown {
  const flat = args.flatMap((each): unknown[] =>
    isMatrix(each)
      ? [each.local.data, 1, 1, each.descriptor]
      : [typeof each === 'object' && 'real' in each ? each.real : each],
  );
  return () => Reflect.get(ours, name)(...flat);
}

const contexts = new Map<ours.Grid, number>();

function blacsContext(library: Library, grid: ours.Grid): number {
  const context = Int32Array.of(0);
  if (!contexts.has(grid)) {
    library.call('Cblacs_get', 0n, 0n, context);
    library.call('Cblacs_gridinit', context, Buffer.from('R'), BigInt(grid.rows), BigInt(grid.cols));
    contexts.set(grid, context[0] as number);
  }
  return contexts.get(grid) as number;
}

/** Work arrays get the lengths that a query asks for, and are touched before the timing. */
export function peerCall(library: Library, name: string, { args, work = [] }: Problem): () => unknown {
  const words = args.flatMap((each): Word[] => {
    if (typeof each === 'string') return [Buffer.from(each)];
    if (typeof each === 'number') return [Int32Array.of(each)];
    if (!isMatrix(each)) return ['real' in each ? Float64Array.of(each.real) : each];
    return [
      each.local.data,
      Int32Array.of(1),
      Int32Array.of(1),
      each.descriptor.with(1, blacsContext(library, each.grid)),
    ];
  });
  const letterLengths = args.filter((each) => typeof each === 'string').map(() => 1n);
  const info = Int32Array.of(0);
  const call = (arrays: readonly (Float64Array | Int32Array)[], isQuery: boolean): unknown =>
    library.call(
      `${name}_`,
      ...words,
      ...arrays.flatMap((array) => [array, Int32Array.of(isQuery ? -1 : array.length)]),
      info,
      ...letterLengths,
    );
  const arraysOf = (lengthOf: (i: number) => number) =>
    work.map((kind, i) => new (kind === 'real' ? Float64Array : Int32Array)(lengthOf(i)).fill(0));
  const answers = arraysOf(() => 1);
  if (work.length > 0) call(answers, true);
  const arrays = arraysOf((i) => 2 * (answers[i]?.[0] as number));
  return () => {
    call(arrays, false);
    if (info[0] !== 0) throw new Error(`ScaLAPACK's ${name} gave info ${info[0]}`);
  };
}
