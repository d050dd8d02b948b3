/** Plans a transform out of place, through TypeScript or through FFTW's interface. */
import { forgetWisdom, planDft, planDftC2r, planDftR2c, planR2r } from '@aocl/fftw';
import type { Subject } from './case';
import { type Floats, randomArray } from './data';
import type { Library, Word } from './native';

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
    randomArray(problem.precision, numbers * problem.count, 1 + side, true),
  );
  return arrays as [Floats, Floats];
}

function planInC(
  library: Library,
  problem: FftProblem,
  rigor: Rigor,
  [input, output]: readonly [Floats, Floats],
) {
  const { kind, shape, count, precision } = problem;
  const prefix = precision === 'single' ? 'fftwf_' : 'fftw_';
  library.call(`${prefix}init_threads`);
  library.call(`${prefix}plan_with_nthreads`, BigInt(process.env.AOCL_NUM_THREADS ?? 1));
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
