/** Math functions on 4096 elements, in both precisions. */
import * as libm from '@aocl/libm';
import type { Case, Group } from '../case';
import { randomArray, sample } from '../data';
import { type Arrays, type Manner, repeaterIn } from '../math-trial';

type Range = readonly [from: number, to: number];
type Precision = Case['precision'];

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

function mathCase(name: string, precision: Precision, ours: Namespace, manner: Manner): Case {
  const isBinary = ranges[name]?.length === 2;
  return {
    name: `${precision} ${name}`,
    values: length,
    precision,
    prepare(subject) {
      const arrays = arraysFor(name, precision);
      const [x, y, first, second] = arrays;
      const check = (): number[] => [...sample(first), ...sample(second)];
      if (subject.kind === 'library')
        return { check, repeat: repeaterIn(subject.library, { name, isBinary, manner, arrays }) };
      const f = ours[name] as Namespace[string];
      const out = name === 'sincos' ? { sin: first, cos: second } : name === 'hypot' ? { out: first } : first;
      const repeat = (times: number): void => {
        for (let time = 0; time < times; time++) isBinary ? f(x, y, out) : f(x, out);
      };
      return { check, repeat };
    },
  };
}

const inBoth = (names: readonly string[], ours: object, manner: Manner): Case[] =>
  (['double', 'single'] as const).flatMap((precision) =>
    names.map((name) => mathCase(name, precision, ours as Namespace, manner)),
  );

const common = ['exp', 'log', 'sin', 'cos', 'pow'];
const floor = 0.85;

export const libmGroups: readonly Group[] = [
  {
    component: 'libm',
    name: 'libm arrays',
    about: 'math on arrays',
    goal: { must: 1.15, aim: 1.6, floor },
    peers: 'math',
    cases: inBoth(Object.keys(ranges), libm, 'accurate'),
  },
  {
    component: 'libm',
    name: 'libm fast',
    about: 'fast math on arrays',
    goal: { must: 1, aim: 1.25, floor },
    peers: 'fast-math',
    cases: inBoth([...common, 'tanh'], libm.fast, 'fast'),
  },
  {
    component: 'libm',
    name: 'libm numbers',
    about: 'math on numbers',
    goal: { must: 0.9, aim: 1.2, floor },
    peers: 'numbers',
    fromC: true,
    cases: inBoth(common, libm, 'on numbers'),
  },
];
