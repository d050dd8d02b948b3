/** Transforms in single and double precision. Every contender plans by measuring, unless a group says otherwise. */
import type { Case, Group } from '../case';
import { reuseSharedMemory, sample } from '../data';
import { arraysFor, type FftProblem, type Kind, plan, planWisely, type Rigor } from '../fft-trial';

function fftCase(problem: FftProblem, rigor: () => Rigor = () => 'measure'): Case {
  const { kind, precision, shape, count } = problem;
  const points = shape.reduce((product, n) => product * n);
  return {
    name: `${precision} ${kind} ${shape.join('x')}${count > 1 ? ` times ${count}` : ''}`,
    flops: (kind === 'complex' ? 5 : 2.5) * points * Math.log2(points) * count,
    precision,
    peers: precision === 'single' ? 'fftwf' : 'fftw',
    prepare(subject) {
      const arrays = arraysFor(problem);
      const { repeat } = planWisely(subject, problem, rigor(), arrays);
      // FFTW's planner has overwritten them.
      reuseSharedMemory();
      arraysFor(problem);
      return { repeat, check: () => sample(arrays[1]) };
    },
  };
}

function problems(
  shapes: readonly (number | readonly number[])[],
  kinds: readonly Kind[] = ['complex', 'r2c'],
  count = 1,
): FftProblem[] {
  return (['double', 'single'] as const).flatMap((precision) =>
    kinds.flatMap((kind) => shapes.map((shape) => ({ kind, precision, shape: [shape].flat(), count }))),
  );
}

const powersOfTwo = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => 2 ** (first + i));
const fftw = { component: 'fftw', peers: 'fftw' } as const;
const floor = 0.7;

const small = powersOfTwo(4, 12);
const smooth = [360, 1000, 6000, 44_100, 48_000, 1e6];
/** Beside the powers of two, these fit in the cache. */
const cached = [2400, 3000, 4410, 10_000, 12_288, 22_050];
const odd = [243, 1001, 3375, 11_025, 59_049, 99_225];
const primes = [127, 1009, 10_007, 65_537, 1_000_003];
const arrays = [
  [1024, 1024],
  [1920, 1080],
  [128, 128, 128],
];
const running = (list: readonly FftProblem[]): Case[] => list.map((problem) => fftCase(problem));

/** Transforms in one dimension, on a curve for each precision and kind. */
function onCurves(lengths: string, list: readonly FftProblem[]): Case[] {
  return list.map((problem) => ({
    ...fftCase(problem),
    curve: { name: `${problem.precision} ${problem.kind}, ${lengths}`, size: problem.shape[0] as number },
  }));
}

/** The peer is libaocl too, in a process that is told to measure. */
function estimateCase(problem: FftProblem): Case {
  return {
    ...fftCase(problem, () => (process.env.BENCH_MEASURES ? 'measure' : 'estimate')),
    peers: 'measured-fft',
  };
}

/** A call plans from nothing. */
function planningCase(problem: FftProblem): Case {
  const { flops: _, ...uncounted } = fftCase(problem);
  return {
    ...uncounted,
    // MKL does not measure.
    without: 'mkl',
    prepare(subject) {
      const given = arraysFor(problem);
      const repeat = (times: number): void => {
        for (let time = 0; time < times; time++) plan(subject, problem, 'measure', given).forget();
      };
      repeat(1);
      return { repeat, check: () => [] };
    },
  };
}

export const fftGroups: readonly Group[] = [
  {
    ...fftw,
    name: 'fft small',
    about: 'FFT, 16 to 4096',
    goal: { must: 0.95, aim: 1.15, floor },
    fromC: true,
    cases: onCurves('powers of two', problems(small, ['complex', 'r2c', 'c2r'])),
  },
  {
    ...fftw,
    name: 'fft large',
    about: 'FFT, 2¹³ to 2²⁴',
    goal: { must: 1.05, aim: 1.5, floor },
    cases: onCurves('powers of two', problems(powersOfTwo(13, 24))),
  },
  {
    ...fftw,
    name: 'fft smooth',
    about: 'FFT, smooth lengths',
    goal: { must: 0.95, aim: 1.2, floor },
    cases: onCurves('smooth lengths', problems(smooth)),
  },
  {
    ...fftw,
    name: 'fft cached',
    about: 'FFT, 2400 to 22,050',
    cases: onCurves('smooth lengths', problems(cached, ['complex', 'r2c', 'c2r'])),
  },
  {
    ...fftw,
    name: 'fft odd',
    about: 'real FFT, odd lengths',
    cases: onCurves('odd lengths', problems(odd, ['r2c', 'c2r'])),
  },
  {
    ...fftw,
    name: 'fft primes',
    about: 'FFT, prime lengths',
    goal: { must: 1.2, aim: 2, floor },
    cases: onCurves('primes', problems(primes)),
  },
  {
    ...fftw,
    name: 'fft many',
    about: 'FFT, 2-D, 3-D, batch, DCT',
    goal: { must: 1.05, aim: 1.4, floor },
    cases: running([
      ...problems(arrays),
      ...problems([256], ['complex', 'r2c'], 256),
      ...problems([256], ['complex', 'r2c'], 4096),
      ...problems([1024, 65_536, [512, 512]], ['dct2']),
    ]),
  },
  {
    ...fftw,
    name: 'fft estimate',
    about: 'FFT, estimate over measure',
    goal: { must: 0.85 },
    fromC: true,
    cases: problems([...powersOfTwo(4, 20), ...smooth, ...primes, ...arrays], ['complex']).map(estimateCase),
  },
  {
    ...fftw,
    name: 'fft planning',
    about: 'FFT planning',
    goal: { must: 10 },
    fromC: true,
    cases: problems([64, 1024, 65_536, 1000, 44_100, 1009, [512, 512]], ['complex']).map(planningCase),
  },
];
