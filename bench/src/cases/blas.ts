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

function random(variant: Variant, length: number, seed: number, scale = 1): Floats {
  return randomArray(precisionOf(variant), length * partsOf(variant), seed, { scale });
}

/** Of n columns, whose diagonal elements are `step` apart. For a triangular routine, nearly the identity. */
function matrix(variant: Variant, n: number, rows = n, step = n + 1): Floats {
  if (!variant.routine.name.startsWith('t')) return random(variant, rows * n, 1);
  const a = random(variant, rows * n, 1, n > 500 ? 1e-3 : 1e-4);
  for (let i = 0; i < n; i++) a[i * step * partsOf(variant)] = 1;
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
        ...{ a: matrix(variant, n), b: random(variant, n * n, 2), c: random(variant, n * n, 3) },
      });
      const multiplyAdds = n ** 3 / (/rk$|^tr/.test(name) ? 2 : 1);
      return { ...blasCase(variant, letters.join(''), n, multiplyAdds, args), hasPeak: true };
    }),
  );
}

/** A triangle against a few vectors, in the forms that solving with a factorization takes. */
function fewSidesCases(variant: Variant): Case[] {
  return ['LLN', 'LLT', 'LUN', 'RLT'].flatMap((form) =>
    [300, 2000].flatMap((n) =>
      [2, 4, 8, 16].map((few) => {
        const [side = '', uplo = '', trans = ''] = form;
        const [rows, columns] = side === 'L' ? [n, few] : [few, n];
        return blasCase(variant, `${form} ${few} sides`, n, (n * n * few) / 2, () => ({
          ...{ ...common, side, uplo, trans, m: rows, n: columns, lda: n, ldb: rows },
          ...{ a: matrix(variant, n), b: random(variant, n * few, 2) },
        }));
      }),
    ),
  );
}

/** With so many diagonals on each side, or in the lower triangle. */
function bandCases(variant: Variant): Case[] {
  const { name } = variant.routine;
  const n = 10_000;
  return (/^[gt]/.test(name) ? ['N', 'T'] : ['']).flatMap((trans) =>
    [1, 2, 5, 20, 100].map((k) => {
      const lda = name === 'gbmv' ? 2 * k + 1 : k + 1;
      return blasCase(
        variant,
        `${trans} band`.trim(),
        k,
        n * (name.startsWith('t') ? k + 1 : 2 * k + 1),
        () => ({
          ...{ ...common, uplo: 'L', trans, m: n, n, k, kl: k, ku: k, lda },
          ...{ a: matrix(variant, n, lda, lda), x: random(variant, n, 2), y: random(variant, n, 3) },
        }),
      );
    }),
  );
}

function packedCases(variant: Variant): Case[] {
  return ['L', 'U'].flatMap((uplo) =>
    [200, 1000, 3000].map((n) =>
      blasCase(variant, uplo, n, n * n, () => ({
        ...{ ...common, uplo, n, ap: random(variant, (n * (n + 1)) / 2, 1) },
        ...{ x: random(variant, n, 2), y: random(variant, n, 3) },
      })),
    ),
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
        ...{ a: matrix(variant, n), x: random(variant, n, 2), y: random(variant, n, 3) },
      })),
    ),
  );
}

function level1Case(variant: Variant, n: number, step = 1): Case {
  const form = step === 1 ? '' : `stride ${step}`;
  const benchmark = blasCase(variant, form, n, n, () => ({
    ...{ n, incx: step, incy: step, alpha: variant.type.complex ? [0.6, 0.8] : [-1, 0] },
    ...{ x: random(variant, n * step, 2), y: random(variant, n * step, 3) },
  }));
  return {
    ...benchmark,
    name: `${benchmark.curve?.name} ${n.toExponential().replace('+', '')}`,
    fromC: n === 1e3,
  };
}

const level1 = named('dot', 'dotc', 'axpy', 'scal', 'nrm2', 'asum', 'iamax');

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
    name: 'level 3 thin',
    about: 'triangles, 2 to 16 vectors',
    cases: named('trsm', 'trmm').flatMap(fewSidesCases),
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
    name: 'level 2 compact',
    about: 'band and packed level 2',
    cases: [
      ...named('gbmv', 'sbmv', 'hbmv', 'tbmv', 'tbsv').flatMap(bandCases),
      ...named('spmv', 'hpmv').flatMap(packedCases),
    ],
  },
  {
    ...blas,
    name: 'level 1',
    about: 'level 1 BLAS',
    goal: { must: 1, aim: 1.3, floor },
    cases: level1.flatMap((variant) => [1e3, 1e5, 1e6, 1e7].map((n) => level1Case(variant, n))),
  },
  {
    ...blas,
    name: 'level 1 strided',
    about: 'level 1 with strides',
    cases: [...level1, ...named('copy', 'swap')].flatMap((variant) =>
      [2, 7].flatMap((step) => [1e3, 1e5].map((n) => level1Case(variant, n, step))),
    ),
  },
  {
    ...blas,
    name: 'batch',
    about: 'batches of products',
    goal: { must: 1.5, aim: 3, floor },
    cases: named('gemm_batch_strided').flatMap(batchCases),
  },
];
