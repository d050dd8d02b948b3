/** Matrix products: column-major `C := op(A) op(B) + beta C`. */
import { cgemm, dgemm, sgemm, zgemm } from '@aocl/blis';
import type { Case, Group, Subject, Trial } from '../case';
import { distinct } from '../collections';
import { type Floats, randomArray, randomNumbers } from '../data';

const routines = { s: sgemm, d: dgemm, c: cgemm, z: zgemm };
type Prefix = keyof typeof routines;
const prefixes = Object.keys(routines) as Prefix[];
type Letter = 'N' | 'T';

interface Shape {
  readonly m: number;
  readonly n: number;
  readonly k: number;
  readonly transA?: Letter;
  readonly transB?: Letter;
  readonly beta?: 0 | 1;
}

class Product {
  readonly parts: number;
  readonly lda: number;
  readonly ldb: number;
  readonly a: Floats;
  readonly b: Floats;
  readonly c: Floats;
  /** Some elements of C as they were, by position. */
  readonly #samples: (readonly [position: number, before: Floats])[];

  constructor(
    readonly prefix: Prefix,
    readonly shape: Required<Shape>,
  ) {
    const { m, n, k, transA, transB } = shape;
    const parts = partsOf(prefix);
    this.parts = parts;
    this.lda = transA === 'N' ? m : k;
    this.ldb = transB === 'N' ? k : n;
    this.a = randomArray(precisionOf(prefix), m * k * parts, 1);
    this.b = randomArray(precisionOf(prefix), k * n * parts, 2);
    this.c = randomArray(precisionOf(prefix), m * n * parts, 3);
    const next = randomNumbers(4);
    const positions = [
      0,
      m * n - 1,
      ...Array.from({ length: 200 }, () => Math.floor((next() + 0.5) * m * n)),
    ];
    this.#samples = distinct(positions).map((at) => [at, this.c.slice(at * parts, (at + 1) * parts)]);
  }

  /** Compares the samples with a plain loop. */
  check(): number[] {
    const { m, k, transA, transB, beta } = this.shape;
    const element = (array: Floats, at: number): [number, number] => [
      array[at * this.parts] as number,
      this.parts === 2 ? (array[at * 2 + 1] as number) : 0,
    ];
    const tolerance = 4 * (k + 1) * (precisionOf(this.prefix) === 'single' ? 2 ** -24 : 2 ** -53);
    for (const [at, before] of this.#samples) {
      const [i, j] = [at % m, Math.floor(at / m)];
      let [re, im] = beta === 0 ? [0, 0] : element(before, 0);
      for (let p = 0; p < k; p++) {
        const [ar, ai] = element(this.a, transA === 'N' ? i + p * this.lda : p + i * this.lda);
        const [br, bi] = element(this.b, transB === 'N' ? p + j * this.ldb : j + p * this.ldb);
        re += ar * br - ai * bi;
        im += ar * bi + ai * br;
      }
      const [gotRe, gotIm] = element(this.c, at);
      if (!(Math.hypot(gotRe - re, gotIm - im) <= tolerance)) throw new Error(`C[${i}, ${j}] is wrong`);
    }
    return [];
  }
}

function partsOf(prefix: Prefix): number {
  return prefix === 'c' || prefix === 'z' ? 2 : 1;
}

function precisionOf(prefix: Prefix): 'single' | 'double' {
  return prefix === 's' || prefix === 'c' ? 'single' : 'double';
}

function repeater(product: Product, subject: Subject): Trial['repeat'] {
  const { prefix, a, lda, b, ldb, c } = product;
  const { m, n, k, transA, transB, beta } = product.shape;
  if (subject.kind === 'library') {
    const int = (value: number): Int32Array => Int32Array.of(value);
    const scalar = (value: number): Floats =>
      (a instanceof Float32Array ? Float32Array : Float64Array).from([value, 0]);
    const sizes = [Buffer.from(transA), Buffer.from(transB), int(m), int(n), int(k)];
    const operands = [scalar(1), a, int(lda), b, int(ldb), scalar(beta), c, int(m)];
    return subject.library.repeater(`${prefix}gemm_`, [...sizes, ...operands]);
  }
  const gemm = routines[prefix] as (...args: unknown[]) => unknown;
  return (times) => {
    for (let i = 0; i < times; i++)
      gemm('column-major', transA, transB, m, n, k, 1, a, lda, b, ldb, beta, c, m);
  };
}

function gemmCase(prefix: Prefix, given: Shape, repeaterFor = repeater): Case {
  const shape = { transA: 'N', transB: 'N', beta: 1, ...given } as const;
  const { m, n, k, transA, transB, beta } = shape;
  const isSquare = m === n && n === k;
  const named = (...size: (string | number)[]): string =>
    [`${prefix}gemm`, transA + transB, ...size, ...(beta === 0 ? ['beta=0'] : [])].join(' ');
  return {
    name: named(isSquare ? n : `${m}x${n}x${k}`),
    curve: isSquare ? { name: named(), size: n } : undefined,
    hasPeak: true,
    flops: 2 * m * n * k * partsOf(prefix) ** 2,
    precision: precisionOf(prefix),
    prepare(subject) {
      const product = new Product(prefix, shape);
      return { repeat: repeaterFor(product, subject), check: () => product.check() };
    },
  };
}

interface Nblas {
  readonly NoTrans: number;
  /** The raw binding, which is its fastest: CBLAS's arguments without the layout. */
  dgemm(...args: (number | Floats)[]): void;
}

/** A loop of its own, as a user would write it. nblas is row-major only, so it forms Cᵀ = Bᵀ Aᵀ. */
function tinyRepeater(product: Product, subject: Subject): Trial['repeat'] {
  const [a, b, c] = [product.a, product.b, product.c] as [Float64Array, Float64Array, Float64Array];
  if (subject.kind === 'npm') {
    const { dgemm: theirs, NoTrans } = subject.exports as Nblas;
    return (times) => {
      for (let i = 0; i < times; i++) theirs(NoTrans, NoTrans, 4, 4, 4, 1, b, 4, a, 4, 0, c, 4);
    };
  }
  const ours = dgemm;
  return (times) => {
    for (let i = 0; i < times; i++)
      ours('row-major', 'no-transpose', 'no-transpose', 4, 4, 4, 1, b, 4, a, 4, 0, c, 4);
  };
}

const square = (n: number): Shape => ({ m: n, n, k: n });
const inEveryType = (shapes: readonly Shape[]): Case[] =>
  prefixes.flatMap((prefix) => shapes.map((shape) => gemmCase(prefix, shape)));

const smallShapes = [4, 5, 7, 8, 12, 13, 16, 23, 24, 31, 32, 47, 48, 63, 64].map(square);

/** Each of the six ways to make one or two dimensions short, at three sizes. */
const skinnyShapes = (
  [
    [4, 2000],
    [13, 3000],
    [32, 4096],
  ] as const
).flatMap(([short, long]): Shape[] => [
  { m: short, n: long, k: long },
  { m: long, n: short, k: long },
  { m: long, n: long, k: short },
  { m: short, n: short, k: long },
  { m: short, n: long, k: short },
  { m: long, n: short, k: short },
]);

const inEachTranspose = (shapes: readonly Shape[]): Shape[] =>
  (['N', 'T'] as const).flatMap((transA) =>
    (['N', 'T'] as const).flatMap((transB) => shapes.map((shape) => ({ ...shape, transA, transB }))),
  );

const transposedShapes = inEachTranspose([
  ...[8, 31, 100, 1000].map(square),
  { m: 13, n: 3000, k: 3000 },
  { m: 3000, n: 13, k: 3000 },
]).filter(({ transA, transB }) => transA === 'T' || transB === 'T');

/** A few queries against many embeddings, from either side, and the update by a thin panel. */
const thinShapes = [2, 4, 8, 16].flatMap((few) => [
  { m: 20_000, n: few, k: 384 },
  { m: few, n: 20_000, k: 384 },
  { m: 2000, n: few, k: 64 },
]);

const deepShapes = [
  { m: 2, n: 2, k: 100_000 },
  { m: 4, n: 4, k: 2000 },
  { m: 6, n: 6, k: 40_000 },
  { m: 12, n: 3, k: 10_000 },
  { m: 16, n: 16, k: 20_000 },
];

const blas = { component: 'blis', peers: 'blas' } as const;

export const gemmGroups: readonly Group[] = [
  {
    ...blas,
    name: 'gemm square',
    about: 'large matrix products',
    goal: { must: 1, aim: 1.1, floor: 0.92 },
    cases: inEveryType([256, 1000, 2048, 4096].map(square)),
  },
  {
    ...blas,
    name: 'gemm small',
    about: 'products, n ≤ 64',
    goal: { must: 1.15, aim: 1.5 },
    fromC: true,
    cases: inEveryType(smallShapes.flatMap((shape) => [shape, { ...shape, beta: 0 }])),
  },
  {
    ...blas,
    name: 'gemm medium',
    about: 'products, n = 72 to 500',
    cases: inEveryType([72, 96, 100, 112, 128, 181, 300, 500].map(square)),
  },
  {
    ...blas,
    name: 'gemm skinny',
    about: 'skinny products',
    goal: { must: 1.05, aim: 1.3 },
    cases: inEveryType(skinnyShapes),
  },
  {
    ...blas,
    name: 'gemm thin',
    about: 'products with 2 to 16 columns',
    cases: inEveryType(inEachTranspose(thinShapes)),
  },
  {
    ...blas,
    name: 'gemm deep',
    about: 'deep products',
    fromC: true,
    cases: inEveryType(inEachTranspose(deepShapes)),
  },
  {
    ...blas,
    name: 'gemm transposed',
    about: 'transposed products',
    fromC: true,
    cases: inEveryType(transposedShapes),
  },
  {
    ...blas,
    name: 'gemm call',
    about: '4 x 4 from JavaScript',
    goal: { must: 1, aim: 2 },
    peers: 'npm-blas',
    cases: [{ ...gemmCase('d', { ...square(4), beta: 0 }, tinyRepeater), curve: undefined }],
  },
];
