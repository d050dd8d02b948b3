/** Checks some outputs of a transform of random data against the sums that define them. */
import type { RealKind } from '@aocl/fftw';
import type { FftTrial } from './fft-trial';

type Pair = readonly [re: number, im: number];

/** exp(2πi a b / period), with the product reduced exactly. */
function root(a: number, b: number, period: number): Pair {
  const turns = Number((BigInt(a) * BigInt(b)) % BigInt(period)) / period;
  return [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
}

/** What input j adds to output k. */
function realWeight(kind: RealKind, n: number, j: number, k: number): number {
  const [cos, sin] = root(j, k, n);
  if (kind === 'dht') return cos + sin;
  if (kind === 'r2hc') return 2 * k <= n ? cos : sin;
  if (kind === 'hc2r') return j === 0 || 2 * j === n ? cos : 2 * (2 * j < n ? cos : sin);
  if (kind === 'redft00') return (j === 0 || j === n - 1 ? 1 : 2) * root(j, k, 2 * n - 2)[0];
  if (kind === 'rodft00') return 2 * root(j + 1, k + 1, 2 * n + 2)[1];
  // The two digits say whether the input and the output lie half a step off.
  const sine = Number(kind.startsWith('ro'));
  const [from, to] = [j, k].map((i, side) => 2 * i + (kind.at(side - 2) === '1' ? 1 : 2 * sine)) as [
    number,
    number,
  ];
  return (from === 2 * n * sine ? 1 : 2) * (root(from, to, 8 * n)[sine] as number);
}

function weights({ problem, sides: [from] }: FftTrial, axis: number, k: number): Pair[] {
  const n = problem.shape[axis] as number;
  const isHalf = problem.data === 'real' && !problem.isForward && axis + 1 === problem.shape.length;
  return Array.from({ length: from.shape[axis] as number }, (_, j) => {
    if (problem.data === 'real-to-real') return [realWeight(problem.kinds[axis] as RealKind, n, j, k), 0];
    const [cos, sin] = root(j, k, n);
    const twice = isHalf && j > 0 && 2 * j < n ? 2 : 1;
    return [twice * cos, twice * (problem.isForward ? -sin : sin)];
  });
}

/** Halving keeps the rounding errors of a long sum small. */
function sumOf(first: number, count: number, term: (i: number) => Pair): Pair {
  if (count === 1) return term(first);
  const half = Math.floor(count / 2);
  const [[a, b], [c, d]] = [sumOf(first, half, term), sumOf(first + half, count - half, term)];
  return [a + c, b + d];
}

/** The greatest error, relative to the size that an output usually has. */
export function relativeError(trial: FftTrial): number {
  const { plan, input, output, sides } = trial;
  const [from, to] = sides;
  for (let i = 0; i < input.length; i++) input[i] = Math.random() - 0.5;
  const given = input.slice();
  plan.execute(input, output);
  const element = (array: ArrayLike<number>, parts: number, at: number): Pair => [
    array[at * parts] as number,
    parts === 2 ? (array[2 * at + 1] as number) : 0,
  ];

  const points = trial.problem.shape.reduce((size, n) => size * n);
  let worst = 0;
  for (let probe = 0; probe < (points > 2 ** 16 ? 4 : 32) && !to.shape.includes(0); probe++) {
    const place = to.shape.map((n) => (probe < 2 ? probe * (n - 1) : Math.floor(Math.random() * n)));
    const factors = trial.problem.shape.map((_, axis) => weights(trial, axis, place[axis] as number));
    const sum = (axis: number, at: number): Pair => {
      const row = factors[axis];
      if (row === undefined) return element(given, from.parts, at);
      return sumOf(0, row.length, (j) => {
        const [[a, b], [c, d]] = [row[j] as Pair, sum(axis + 1, at + j * (from.stride[axis] as number))];
        return [a * c - b * d, a * d + b * c];
      });
    };
    const [re, im] = sum(0, (place.at(-1) as number) * (from.stride.at(-1) as number));
    const got = element(
      output,
      to.parts,
      place.reduce((at, i, axis) => at + i * (to.stride[axis] as number), 0),
    );
    worst = Math.max(worst, Math.hypot(got[0] - re, to.parts === 2 ? got[1] - im : 0));
  }
  return (
    worst / Math.sqrt(points * (trial.problem.data === 'real-to-real' ? 2 ** trial.problem.shape.length : 1))
  );
}
