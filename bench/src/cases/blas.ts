/** The BLAS beyond gemm. Calls repeat in place, so scalars and triangles are chosen not to drift. */
import { blisRoutines, type Variant, variantsOf } from '@aocl/spec';
import { type Arguments, blasTrial, fortranWords, samplesOf } from '../blas-trial';
import type { Case, Group } from '../case';
import { type Floats, randomArray } from '../data';
import { native } from '../native';

const variants = variantsOf(blisRoutines);
const named = (...names: string[]): Variant[] =>
  variants.filter(({ routine }) => names.includes(routine.name) && routine.key === undefined);

const partsOf = ({ type }: Variant): number => (type.complex ? 2 : 1);
const precisionOf = ({ type }: Variant): Case['precision'] => (type.real === 'float' ? 'single' : 'double');

function random(variant: Variant, length: number, seed: number): Floats {
  return randomArray(precisionOf(variant), length * partsOf(variant), seed);
}

/** For a triangular routine, nearly the identity. */
function squareMatrix(variant: Variant, n: number): Floats {
  const a = random(variant, n * n, 1);
  if (!variant.routine.name.startsWith('tr')) return a;
  for (let i = 0; i < a.length; i++) a[i] = (a[i] as number) * (n > 500 ? 1e-3 : 1e-4);
  for (let i = 0; i < n; i++) a[i * (n + 1) * partsOf(variant)] = 1;
  return a;
}

/** `multiplyAdds` counts in the routine's own type. */
function blasCase(
  variant: Variant,
  form: string,
  size: number,
  multiplyAdds: number,
  args: () => Arguments,
): Case {
  const curve = { name: `${variant.name} ${form}`.trim(), size };
  return {
    name: `${curve.name} ${size}`,
    curve,
    flops: 2 * multiplyAdds * partsOf(variant) ** 2,
    precision: precisionOf(variant),
    prepare: (subject) => blasTrial(variant, args(), subject),
  };
}

const common = { alpha: [1, 0], beta: [1, 0], incx: 1, incy: 1, diag: 'N' } as const;

/** Two forms of each routine, which between them have both sides, triangles and transposes. */
function level3Cases(variant: Variant): Case[] {
  const { name } = variant.routine;
  const transposed = name.startsWith('he') ? 'C' : 'T';
  const forms = [
    { side: 'L', uplo: 'L', trans: 'N' },
    { side: 'R', uplo: 'U', trans: name.endsWith('k') ? transposed : 'N' },
  ];
  const used = (key: string): boolean => variant.parameters.some((parameter) => parameter.name === key);
  return [128, 500, 2048].flatMap((n) =>
    forms.map((form) => {
      const letters = Object.entries(form).flatMap(([key, letter]) => (used(key) ? letter : []));
      const args = (): Arguments => ({
        ...common,
        ...form,
        ...{ m: n, n, k: n, lda: n, ldb: n, ldc: n },
        ...{ a: squareMatrix(variant, n), b: random(variant, n * n, 2), c: random(variant, n * n, 3) },
      });
      const multiplyAdds = n ** 3 / (/rk$|^tr/.test(name) ? 2 : 1);
      return { ...blasCase(variant, letters.join(''), n, multiplyAdds, args), hasPeak: true };
    }),
  );
}

/** Sizes for L2, for L3, and for memory. */
function level2Cases(variant: Variant): Case[] {
  const { name } = variant.routine;
  const transposes = name === 'gemv' || name === 'trsv' ? ['N', 'T'] : [''];
  return [200, 1000, 4000].flatMap((n) =>
    transposes.map((trans) =>
      blasCase(variant, trans, n, (n * n) / (name === 'trsv' ? 2 : 1), () => ({
        ...common,
        ...{ uplo: 'L', trans, m: n, n, lda: n },
        ...{ a: squareMatrix(variant, n), x: random(variant, n, 2), y: random(variant, n, 3) },
      })),
    ),
  );
}

function level1Cases(variant: Variant): Case[] {
  return [1e3, 1e5, 1e7].map((n) => ({
    ...blasCase(variant, '', n, n, () => ({
      ...common,
      n,
      alpha: variant.type.complex ? [0.6, 0.8] : [-1, 0],
      ...{ x: random(variant, n, 2), y: random(variant, n, 3) },
    })),
    name: `${variant.name} ${n.toExponential().replace('+', '')}`,
    fromC: n === 1e3,
  }));
}

/** One call of ours, against a loop in C over a peer's gemm. */
function batchCases(variant: Variant): Case[] {
  const count = 10_000;
  const gemm = named('gemm').find(({ prefix }) => prefix === variant.prefix) as Variant;
  return [4, 8, 16].map((n) => {
    const [size, beta] = [n * n, [0, 0] as const];
    const args = (): Arguments => ({
      ...{ ...common, beta, transA: 'N', transB: 'N', m: n, n, k: n, lda: n, ldb: n, ldc: n },
      ...{ strideA: size, strideB: size, strideC: size, batchSize: count },
      ...{
        a: random(variant, count * size, 1),
        b: random(variant, count * size, 2),
        c: random(variant, count * size, 3),
      },
    });
    return {
      ...blasCase(variant, `${count} of`, n, count * n ** 3, args),
      curve: { name: variant.name, size: n },
      hasPeak: true,
      prepare(subject) {
        const given = args();
        if (subject.kind !== 'library') return blasTrial(variant, given, subject);
        const [symbol, words] = [subject.library.symbol(`${gemm.name}_`), fortranWords(gemm, given)];
        const bytes = (given.c as Floats).byteLength / count;
        return {
          repeat: (times) => native.gemmLoop(symbol, words, times, count, bytes),
          check: () => samplesOf(gemm, given),
        };
      },
    };
  });
}

const blas = { component: 'blis', peers: 'blas' } as const;
const floor = 0.85;

export const blasGroups: readonly Group[] = [
  {
    ...blas,
    name: 'level 3',
    about: 'other level 3 BLAS',
    goal: { must: 1, aim: 1.15, floor },
    cases: named('symm', 'hemm', 'syrk', 'herk', 'syr2k', 'trmm', 'trsm').flatMap(level3Cases),
  },
  {
    ...blas,
    name: 'level 2',
    about: 'level 2 BLAS',
    goal: { must: 1, aim: 1.2, floor },
    cases: named('gemv', 'symv', 'hemv', 'ger', 'geru', 'trsv').flatMap(level2Cases),
  },
  {
    ...blas,
    name: 'level 1',
    about: 'level 1 BLAS',
    goal: { must: 1, aim: 1.3, floor },
    cases: named('dot', 'dotc', 'axpy', 'scal', 'nrm2', 'asum', 'iamax').flatMap(level1Cases),
  },
  {
    ...blas,
    name: 'batch',
    about: 'batches of products',
    goal: { must: 1.5, aim: 3, floor },
    cases: named('gemm_batch_strided').flatMap(batchCases),
  },
];
