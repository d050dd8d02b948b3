/** Plans a transform out of place, through TypeScript or through FFTW's interface. */
import { forgetWisdom, planDft, planDftC2r, planDftR2c, planR2r } from '@aocl/fftw';
import type { Subject } from './case';
import { type Floats, randomArray } from './data';
import { type Library, MissingSymbol, native, type Word } from './native';

export type Kind = 'complex' | 'r2c' | 'c2r' | 'dct2';

export interface FftProblem {
  readonly kind: Kind;
  readonly precision: 'single' | 'double';
  readonly shape: readonly number[];
  readonly count: number;
}

export type Rigor = 'estimate' | 'measure';

const flags = { measure: 0n, estimate: 64n, preserveInput: 16n };
const redft10 = 5;

/** Those of the input and of the output of one transform, in its own elements and in numbers. */
function sizesOf({ kind, shape }: FftProblem): [elements: number, numbers: number][] {
  const points = shape.reduce((product, n) => product * n);
  const last = shape.at(-1) as number;
  const half = (points / last) * (Math.floor(last / 2) + 1);
  const sides = {
    complex: [-points, -points],
    r2c: [points, -half],
    c2r: [-half, points],
    dct2: [points, points],
  };
  return sides[kind].map((size) => [Math.abs(size), size < 0 ? -2 * size : size]);
}

export function arraysFor(problem: FftProblem): [Floats, Floats] {
  const arrays = sizesOf(problem).map(([, numbers], side) =>
    randomArray(problem.precision, numbers * problem.count, 1 + side, { isAligned: true }),
  );
  return arrays as [Floats, Floats];
}

const prefixOf = ({ precision }: FftProblem): string => (precision === 'single' ? 'fftwf_' : 'fftw_');

/** Whether it is FFTW itself, and not another library with that interface. */
function isFftw(library: Library, prefix: string): boolean {
  return native.stringAt(library.symbol(`${prefix}version`)).startsWith('fftw');
}

/** FFTW uses all the threads that it is given, however little they have to do. Its users give it one for less than this. */
const pointsForThreads = process.env.BENCH_ALONE ? Infinity : 2 ** 15;

/** The harness keeps this file for the contender's later processes. */
const wisdomFile = Buffer.from('/proc/self/fd/5\0');

/** Plans with all that FFTW has measured in this run, so that another thread count does not measure it again. */
export function planWisely(...[subject, problem, rigor, arrays]: Parameters<typeof plan>): Planned {
  const prefix = prefixOf(problem);
  const fftw = subject.kind === 'library' && isFftw(subject.library, prefix) ? subject.library : undefined;
  fftw?.call(`${prefix}init_threads`);
  fftw?.call(`${prefix}import_wisdom_from_filename`, wisdomFile);
  const planned = plan(subject, problem, rigor, arrays);
  fftw?.call(`${prefix}export_wisdom_to_filename`, wisdomFile);
  return planned;
}

function planInC(
  library: Library,
  problem: FftProblem,
  rigor: Rigor,
  [input, output]: readonly [Floats, Floats],
) {
  const { kind, shape, count } = problem;
  const prefix = prefixOf(problem);
  const isAlone =
    isFftw(library, prefix) && shape.reduce((product, n) => product * n, count) < pointsForThreads;
  library.call(`${prefix}init_threads`);
  library.call(`${prefix}plan_with_nthreads`, BigInt(isAlone ? 1 : (process.env.AOCL_NUM_THREADS ?? 1)));
  const sides = sizesOf(problem).flatMap(([elements], side): Word[] => [
    side === 0 ? input : output,
    0n,
    1n,
    BigInt(elements),
  ]);
  const [name, ...more] = {
    complex: ['dft', BigInt.asUintN(64, -1n)],
    r2c: ['dft_r2c'],
    c2r: ['dft_c2r'],
    dct2: ['r2r', new Int32Array(shape.length).fill(redft10)],
  }[kind] as [string, ...Word[]];
  const first = [BigInt(shape.length), Int32Array.from(shape), BigInt(count)];
  const plan = library.call(
    `${prefix}plan_many_${name}`,
    ...first,
    ...sides,
    ...more,
    flags[rigor] | flags.preserveInput,
  );
  if (plan === 0n) throw new MissingSymbol('the library has no plan for it');
  return {
    repeat: library.repeater(`${prefix}execute`, [plan]),
    forget(): void {
      library.call(`${prefix}destroy_plan`, plan);
      library.call(`${prefix}forget_wisdom`);
    },
  };
}

export interface Planned {
  repeat(times: number): unknown;
  /** Drops the plan and all wisdom. */
  forget(): void;
}

export function plan(
  subject: Subject,
  problem: FftProblem,
  rigor: Rigor,
  arrays: readonly [Floats, Floats],
): Planned {
  if (subject.kind === 'library') return planInC(subject.library, problem, rigor, arrays);
  const { kind, shape, count, precision } = problem;
  const options = { precision, rigor, howMany: count };
  const planned =
    kind === 'dct2'
      ? planR2r(shape, 'redft10', options)
      : { complex: planDft, r2c: planDftR2c, c2r: planDftC2r }[kind](shape, options);
  const [input, output] = arrays;
  return {
    repeat(times) {
      for (let time = 0; time < times; time++) planned.execute(input, output);
    },
    forget: forgetWisdom,
  };
}
