/** Math functions on 4096 elements, in both precisions. */
import * as libm from '@aocl/libm';
import type { Case, Group, Subject } from '../case';
import { type Floats, randomArray, sample } from '../data';
import { native } from '../native';

type Range = readonly [from: number, to: number];
type Precision = Case['precision'];
type Arrays = readonly [x: Floats, y: Floats, first: Floats, second: Floats];

const length = 4096;
const angles: Range = [-10, 10];
const moderate: Range = [-20, 20];
const positive: Range = [0.001, 100];
const unit: Range = [-0.999, 0.999];

/** The range of each input. All are within those of the peers' quickest paths. */
const ranges: Readonly<Record<string, readonly Range[]>> = {
  sin: [angles],
  cos: [angles],
  tan: [angles],
  sincos: [angles],
  asin: [unit],
  acos: [unit],
  atan: [angles],
  atan2: [angles, angles],
  sinh: [moderate],
  cosh: [moderate],
  tanh: [[-5, 5]],
  asinh: [moderate],
  acosh: [[1.001, 100]],
  atanh: [unit],
  exp: [moderate],
  exp2: [moderate],
  exp10: [angles],
  expm1: [moderate],
  log: [positive],
  log2: [positive],
  log10: [positive],
  log1p: [[-0.9, 100]],
  pow: [
    [0.1, 10],
    [-10, 10],
  ],
  cbrt: [[-100, 100]],
  hypot: [moderate, moderate],
  erf: [[-4, 4]],
  erfc: [[-3, 8]],
};

function arraysFor(name: string, precision: Precision): Arrays {
  const arrays = [0, 1, 2, 3].map((index) => {
    const [from, to] = ranges[name]?.[index] ?? [0, 0];
    const array = randomArray(precision, length, index + 1);
    array.set(array.map((x) => from + (x + 0.5) * (to - from)));
    return array;
  });
  return arrays as unknown as Arrays;
}

type Namespace = Readonly<Record<string, (...given: unknown[]) => unknown>>;

/** What a library calls a function, and how many bytes each of its arguments has. */
type Lookup = (name: string, isSingle: boolean, subject: Subject & { kind: 'library' }) => [string, number];

const registerBytes = (): number => Number(process.env.BENCH_REGISTER_BYTES);
const lanes = (isSingle: boolean): number => registerBytes() / (isSingle ? 4 : 8);

/** SLEEF has no erfc within 1 ULP, and no hypot between 0.5 and 3.5. */
const inSleef: Lookup = (name, isSingle) => {
  const accuracy = { erfc: 'u15', hypot: 'u05' }[name] ?? 'u10';
  const set = { 16: 'sse4', 32: 'avx2', 64: 'avx512f' }[registerBytes()];
  return [`Sleef_${name}${isSingle ? 'f' : 'd'}${lanes(isSingle)}_${accuracy}${set}`, registerBytes()];
};

const inVectorAbi: Lookup = (name, isSingle) => {
  const set = { 16: 'b', 32: 'd', 64: 'e' }[registerBytes()];
  const inputs = 'v'.repeat(ranges[name]?.length ?? 0);
  return [`_ZGV${set}N${lanes(isSingle)}${inputs}_${name}${isSingle ? 'f' : ''}`, registerBytes()];
};

const onNumbers: Lookup = (name, isSingle, { library }) => [
  `${library.has('amd_exp') ? 'amd_' : ''}${name}${isSingle ? 'f' : ''}`,
  isSingle ? 4 : 8,
];

function mathCase(name: string, precision: Precision, ours: Namespace, lookup: Lookup): Case {
  const isBinary = ranges[name]?.length === 2;
  return {
    name: `${precision} ${name}`,
    values: length,
    precision,
    prepare(subject) {
      const arrays = arraysFor(name, precision);
      const [x, y, first, second] = arrays;
      const check = (): number[] => [...sample(first), ...sample(second)];
      if (subject.kind === 'library') {
        const [symbol, bytes] = lookup(name, precision === 'single', subject);
        const address = subject.library.symbol(symbol);
        const signature = name === 'sincos' ? 2 : Number(isBinary);
        return { check, repeat: (times) => native.mapOver(address, arrays, times, bytes, signature) };
      }
      const f = ours[name] as Namespace[string];
      const out = name === 'sincos' ? { sin: first, cos: second } : first;
      const repeat = (times: number): void => {
        for (let time = 0; time < times; time++) isBinary ? f(x, y, out) : f(x, out);
      };
      return { check, repeat };
    },
  };
}

const inBoth = (names: readonly string[], ours: object, lookup: Lookup): Case[] =>
  (['double', 'single'] as const).flatMap((precision) =>
    names.map((name) => mathCase(name, precision, ours as Namespace, lookup)),
  );

const common = ['exp', 'log', 'sin', 'cos', 'pow'];
const floor = 0.85;

export const libmGroups: readonly Group[] = [
  {
    component: 'libm',
    name: 'libm arrays',
    about: 'math on arrays',
    goal: { must: 1.15, aim: 1.6, floor },
    peers: 'sleef',
    cases: inBoth(Object.keys(ranges), libm, inSleef),
  },
  {
    component: 'libm',
    name: 'libm fast',
    about: 'fast math on arrays',
    goal: { must: 1, aim: 1.25, floor },
    peers: 'libmvec',
    cases: inBoth([...common, 'tanh'], libm.fast, inVectorAbi),
  },
  {
    component: 'libm',
    name: 'libm numbers',
    about: 'math on numbers',
    goal: { must: 0.9, aim: 1.2, floor },
    peers: 'glibc',
    fromC: true,
    cases: inBoth(common, libm, onNumbers),
  },
];
