/** One run of the LINPACK benchmark, and its lines in HPL's form. */
import { type DistributedMatrix, fromFunction, type Grid, norm, pdgemv, solve } from '@aocl/scalapack';

export interface Trial {
  readonly n: number;
  readonly block: number;
  readonly grid: Grid;
}

export interface Outcome {
  readonly seconds: number;
  /** |A x - b| / (eps (|A| |x| + |b|) n), in the infinity norm. */
  readonly residual: number;
}

function scrambled(x: number): number {
  const y = Math.imul(x ^ (x >>> 16), 0x7feb352d);
  const z = Math.imul(y ^ (y >>> 15), 0x846ca68b);
  return z ^ (z >>> 16);
}

/** Uniform within ±1/2 and a function of the place alone, so that any grid solves the same system. */
function element(i: number, j: number): number {
  const high = scrambled(i + scrambled(j + 1));
  return (high + (scrambled(high ^ j) >>> 11) / 2 ** 21) / 2 ** 32;
}

const whole = ({ local, descriptor }: DistributedMatrix<'float64'>) =>
  [local.data, 1, 1, descriptor] as const;

export function runTrial({ n, block, grid }: Trial, progress: boolean): Outcome {
  const a = fromFunction([n, n], element, { grid, block });
  const b = fromFunction([n, 1], (i) => element(i, n), { grid, block });
  const ord = { ord: Infinity };
  const [sizeOfA, sizeOfB] = [norm(a, ord), norm(b, ord)];
  const start = performance.now();
  // The residual is the benchmark's own check.
  const x = solve(a, b, { overwrite: true, checkCondition: false, progress });
  const seconds = (performance.now() - start) / 1000;

  // There is no room for a copy of A, so it is made again.
  const [rows, { data, stride }] = [a.rowIndices, a.local];
  a.colIndices.forEach((j, col) => {
    for (let row = 0, at = col * (stride[1] as number); row < rows.length; row++)
      data[at + row] = element(rows[row] as number, j);
  });
  pdgemv('N', n, n, 1, ...whole(a), ...whole(x), 1, -1, ...whole(b), 1);
  return {
    seconds,
    residual: n === 0 ? 0 : norm(b, ord) / (2 ** -53 * (sizeOfA * norm(x, ord) + sizeOfB) * n),
  };
}

const exponential = (x: number, digits: number): string =>
  x.toExponential(digits).replace(/e([+-])(\d)$/, 'e$10$2');

export function resultLines(
  { n, block, grid }: Trial,
  { seconds, residual }: Outcome,
  verdict: string | undefined,
): string[] {
  const gflops = (((2 / 3) * n + 1.5) * n * n) / seconds / 1e9;
  const row = (...cells: (string | number)[]): string =>
    cells.map((cell, i) => String(cell).padStart([0, 12, 6, 6, 6, 19, 23][i] as number)).join('');
  const check = `||Ax-b||_oo/(eps*(||A||_oo*||x||_oo+||b||_oo)*N)= ${exponential(residual, 8).padStart(16)} ...... ${verdict}`;
  return [
    '='.repeat(80),
    row('T/V     ', 'N', 'NB', 'P', 'Q', 'Time', 'Gflops'),
    '-'.repeat(80),
    row('WR10R2R8', n, block, grid.rows, grid.cols, seconds.toFixed(2), exponential(gflops, 4)),
    ...(verdict === undefined ? [] : ['-'.repeat(80), check]),
  ];
}
