/** A problem with its plan and its arrays. */
import {
  type Dimension,
  type Plan,
  type PlanOptions,
  planDft,
  planDftC2r,
  planDftR2c,
  planR2r,
} from '@aocl/fftw';
import type { FftProblem } from './fft-problem';

type Precision = 'single' | 'double';
export type TrialOptions = Pick<PlanOptions<Precision>, 'precision' | 'rigor' | 'timeLimit'>;

/** How one of the arrays is laid out. The last axis is that of the transforms. */
export interface Side {
  readonly parts: 1 | 2;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
}

export interface FftTrial {
  readonly problem: FftProblem;
  readonly plan: Plan<Precision>;
  readonly sides: readonly [Side, Side];
  readonly input: Float32Array | Float64Array;
  readonly output: Float32Array | Float64Array;
  readonly setupSeconds: number;
}

function sideOf({ data, shape, count, inPlace, interleaves }: FftProblem, isComplex: boolean): Side {
  const half = Math.floor((shape.at(-1) as number) / 2) + 1;
  const used = data === 'real' && isComplex ? shape.with(-1, half) : shape;
  const stored = data === 'real' && !isComplex && inPlace ? shape.with(-1, 2 * half) : used;
  const after = (axis: number): number => stored.slice(axis).reduce((size, n) => size * n, 1);
  const stride = stored.map((_, axis) => after(axis + 1) * (interleaves ? count : 1));
  return {
    parts: isComplex ? 2 : 1,
    shape: [...used, count],
    stride: [...stride, interleaves ? 1 : after(0)],
  };
}

export function setUp(problem: FftProblem, settings: TrialOptions): FftTrial {
  const { data, isForward, shape, count } = problem;
  const [from, to] = [!isForward, isForward].map((isHalf) =>
    sideOf(problem, data === 'complex' || (data === 'real' && isHalf)),
  ) as [Side, Side];
  const axes = [...shape, count].map(
    (n, i): Dimension => ({ n, is: from.stride[i] as number, os: to.stride[i] as number }),
  );
  const [dims, options] = [axes.slice(0, -1), { ...settings, howMany: axes.slice(-1) }];
  const start = performance.now();
  const plan = {
    complex: () => planDft(dims, { ...options, direction: isForward ? 'forward' : 'backward' }),
    real: () => (isForward ? planDftR2c : planDftC2r)(dims, options),
    'real-to-real': () => planR2r(dims, problem.kinds, options),
  }[data]();
  const setupSeconds = (performance.now() - start) / 1000;
  const Storage = settings.precision === 'single' ? Float32Array : Float64Array;
  const input = new Storage(Math.max(plan.inputLength, problem.inPlace ? plan.outputLength : 0));
  return {
    problem,
    plan,
    sides: [from, to],
    input,
    output: problem.inPlace ? input : new Storage(plan.outputLength),
    setupSeconds,
  };
}

/** The least of several timings, on zeros, which stay in range however often they are transformed. */
export function secondsForOne({ plan, input, output }: FftTrial): number {
  input.fill(0);
  const time = (calls: number): number => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) plan.execute(input, output);
    return (performance.now() - start) / 1000;
  };
  let calls = 1;
  while (time(calls) < 0.01) calls *= 2;
  return Math.min(...Array.from({ length: 8 }, () => time(calls))) / calls;
}
