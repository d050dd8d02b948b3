/** Inputs and checks for eigenvalues and singular values. Contenders agree on the values, and each checks its own first vector. */
import { type Floats, sample } from './data';
import type { Arguments, Problem, SetUp } from './lapack-trial';
import {
  conjugate,
  entries,
  type Matrix,
  minus,
  mirrored,
  type Pair,
  requireProduct,
  times,
  type Vector,
  zero,
} from './residual';

const firstOf = (values: unknown): Pair => entries(values, 1)(0);
const scaled =
  (factor: Pair, x: Vector): Vector =>
  (i) =>
    times(factor, x(i));
const sorted = (n: number, value: (i: number) => number): number[] =>
  sample(Float64Array.from({ length: n }, (_, i) => value(i)).sort());

/** Throws unless beta A x = alpha B x. */
function requirePencilVector(
  problem: Problem,
  a: Matrix,
  b: Matrix,
  alpha: Pair,
  beta: Pair,
  x: Vector,
): void {
  const pencil: Matrix = (i, j) => minus(times(beta, a(i, j)), times(alpha, b(i, j)));
  requireProduct(problem, pencil, x, () => zero);
}

/** The first `count` eigenvalues, and the vector in the argument `vectors`. */
function hermitianCheck(problem: Problem, lower: Matrix, vectors: string, count = problem.n): SetUp['check'] {
  return (after) => {
    const x = entries(after[vectors], problem.parts);
    if (after.jobz === 'V') requireProduct(problem, mirrored(lower), x, scaled(firstOf(after.w), x));
    return sample((after.w as Floats).subarray(0, count));
  };
}

export function hermitian(problem: Problem, jobz = 'V'): SetUp {
  const a = problem.random(problem.n ** 2, 1);
  return { args: { jobz, a }, destroyed: ['a'], check: hermitianCheck(problem, problem.matrix(a), 'a') };
}

/** The lowest share of the spectrum. A clustered one lies close around 1, 2, 3 and 4. */
export function subset(problem: Problem, share: number, isClustered: boolean): SetUp {
  const { n } = problem;
  const [a, iu] = [problem.random(n * n, 1, isClustered ? 1e-5 : 1), Math.round(share * n)];
  if (isClustered) problem.withDiagonal(a, undefined, (i) => 1 + (i % 4));
  return {
    args: {
      jobz: 'V',
      range: 'I',
      a,
      vl: 0,
      vu: 0,
      il: 1,
      iu,
      abstol: 0,
      z: problem.random(n * iu, 2),
      ldz: n,
    },
    destroyed: ['a'],
    check: hermitianCheck(problem, problem.matrix(a), 'z', iu),
  };
}

export function packed(problem: Problem): SetUp {
  const { n, parts } = problem;
  const ap = problem.random((n * (n + 1)) / 2, 1);
  const element = entries(ap, parts);
  return {
    args: { jobz: 'V', ap, z: problem.random(n * n, 2), ldz: n },
    destroyed: ['ap'],
    check: hermitianCheck(problem, (i, j) => element(i + j * n - (j * (j + 1)) / 2), 'z'),
  };
}

export function bandValues(problem: Problem, kd: number): SetUp {
  return {
    args: { jobz: 'N', kd, ab: problem.random((kd + 1) * problem.n, 1), ldab: kd + 1, ldz: 1 },
    destroyed: ['ab'],
    check: ({ w }) => sample((w as Floats).subarray(0, problem.n)),
  };
}

export function definite(problem: Problem): SetUp {
  const { n, parts } = problem;
  const [a, b] = [problem.random(n * n, 1), problem.withDiagonal(problem.random(n * n, 2))];
  function check(after: Arguments): number[] {
    const whole = (array: Floats): Matrix => mirrored(problem.matrix(array));
    requirePencilVector(problem, whole(a), whole(b), firstOf(after.w), [1, 0], entries(after.a, parts));
    return sample((after.w as Floats).subarray(0, n));
  }
  return { args: { itype: 1, jobz: 'V', a, b }, destroyed: ['a', 'b'], check };
}

export function singular(problem: Problem, jobz = 'S'): SetUp {
  const { m, n, parts } = problem;
  const a = problem.random(m * n, 1);
  const vectors = jobz === 'S' && { u: problem.random(m * n, 2), vt: problem.random(n * n, 3) };
  function check({ s, u, vt }: Arguments): number[] {
    const rows = problem.matrix(vt, n);
    const v: Vector = (j) => conjugate(rows(0, j));
    if (vectors) requireProduct(problem, problem.matrix(a), v, scaled(firstOf(s), entries(u, parts)));
    return sample((s as Floats).subarray(0, n));
  }
  return {
    args: { jobz, a, ...vectors, ldu: vectors ? m : 1, ldvt: vectors ? n : 1 },
    destroyed: ['a'],
    check,
  };
}

/** A real routine has two arrays for a complex vector, whose names end in r and i. */
function valuesIn(after: Arguments, name: string): Vector {
  if (name in after) return entries(after[name], 2);
  const [re, im] = [after[`${name}r`], after[`${name}i`]] as [Floats, Floats];
  return (i) => [re[i] as number, im[i] as number];
}

/** A real routine gives a complex one in two columns. */
function firstVector({ n, parts }: Problem, vr: unknown, [, imaginary]: Pair): Vector {
  const stored = entries(vr, parts);
  return parts === 2 || imaginary === 0 ? stored : (i) => [stored(i)[0], stored(n + i)[0]];
}

export function general(problem: Problem): SetUp {
  const { n } = problem;
  const a = problem.random(n * n, 1);
  function check(after: Arguments): number[] {
    const values = valuesIn(after, 'w');
    const x = firstVector(problem, after.vr, values(0));
    requireProduct(problem, problem.matrix(a), x, scaled(values(0), x));
    return sorted(n, (i) => values(i)[0]);
  }
  const args = { jobvl: 'N', jobvr: 'V', a, ldvl: 1, vr: problem.random(n * n, 4), ldvr: n };
  return { args, destroyed: ['a'], check };
}

/** For `ggev` with right vectors, or `gges` with both kinds. Values are compared by an angle, since they may be huge. */
export function pencil(problem: Problem): SetUp {
  const { n, parts, variant } = problem;
  const [a, b, right] = [1, 2, 3].map((seed) => problem.random(n * n, seed)) as [Floats, Floats, Floats];
  const isSchur = variant.routine.name === 'gges';
  const vectors: Arguments = isSchur
    ? { jobvsl: 'V', jobvsr: 'V', sort: 'N', vsl: problem.random(n * n, 4), ldvsl: n, vsr: right, ldvsr: n }
    : { jobvl: 'N', jobvr: 'V', ldvl: 1, vr: right, ldvr: n };
  function check(after: Arguments): number[] {
    const [alpha, beta] = [valuesIn(after, 'alpha'), entries(after.beta, parts)];
    if (isSchur) {
      const image = scaled(entries(after.b, parts)(0), entries(after.vsl, parts));
      requireProduct(problem, problem.matrix(b), entries(right, parts), image);
    } else {
      const x = firstVector(problem, right, alpha(0));
      requirePencilVector(problem, problem.matrix(a), problem.matrix(b), alpha(0), beta(0), x);
    }
    return sorted(n, (i) => Math.atan2(Math.hypot(...alpha(i)), Math.hypot(...beta(i))));
  }
  return { args: { a, b, ...vectors }, destroyed: ['a', 'b'], check };
}
