/** The plain names as whole calls, allocation included, beside NumPy's and SciPy's. */
import type { Case, Group } from '../case';
import type { Goal } from '../run';
import { arithmeticCalls } from './arithmetic';
import type { PlainCall } from './call';
import { inputsOfSize } from './inputs';
import { jobCalls } from './jobs';
import { blisCalls, flameCalls } from './linear-algebra';
import { listCalls } from './lists';
import { libmCalls } from './math';
import { rngCalls } from './random';
import { awkwardReductions, awkwardSorting, reductionCalls, sortingCalls } from './reductions';
import { storeCalls } from './stores';
import { fftwCalls } from './transforms';
import { type Manner, plainCase } from './trial';
import { wholeJobs } from './whole-jobs';

const orders = [3, 6, 16, 64, 512];
const lengths = [10, 1000, 1e6];
const elementCounts = [36, 1e4, 1e7];
const ofMatrices = [...blisCalls, ...flameCalls, ...fftwCalls];

let hasCalledAll = false;

/** Code that all names share is slower once V8 has seen many of them, as it has in a real program. */
function callAllOnce(): void {
  if (hasCalledAll) return;
  hasCalledAll = true;
  const all = [
    ...ofMatrices,
    ...libmCalls,
    ...rngCalls,
    ...arithmeticCalls,
    ...listCalls.flatMap(([calls]) => calls),
  ];
  const calls = all.map(({ ours }) => ours(inputsOfSize(5)));
  calls.push(...[...reductionCalls, ...sortingCalls].map(({ ours }) => ours(inputsOfSize(25))));
  for (let round = 0; round < 100; round++) for (const call of calls) call(undefined);
}

function casesOf(calls: readonly PlainCall[], sizes: readonly number[], manner?: Partial<Manner>): Case[] {
  return calls.flatMap((call) => sizes.map((n) => plainCase(call, n, { before: callAllOnce, ...manner })));
}

function group(name: string, about: string, goal: Goal, cases: readonly Case[]): Group {
  const common = { component: 'plain', peers: 'python', isForOneThread: true, rounds: 7 };
  return { ...common, name: `plain ${name}`, about, goal, cases };
}

const wholeCall = { must: 1.6, aim: 2.5, floor: 0.5 };
const takingOut = ofMatrices.filter(({ withOut }) => withOut !== undefined);

export const plainGroups: readonly Group[] = [
  group('blis', 'scripts: products', wholeCall, casesOf(blisCalls, orders)),
  group('flame', 'scripts: solvers, decompositions', wholeCall, casesOf(flameCalls, orders)),
  group('fftw', 'scripts: transforms', wholeCall, casesOf(fftwCalls, orders)),
  group('libm', 'scripts: math functions', wholeCall, casesOf(libmCalls, lengths)),
  group('rng', 'scripts: random draws', wholeCall, casesOf(rngCalls, lengths)),
  group(
    'out',
    'scripts: small calls with out',
    { must: 1.7, aim: 3, floor: 0.9 },
    casesOf(takingOut, orders.slice(0, -1), { takesOut: true }),
  ),
  group(
    'lists',
    'scripts: nested lists',
    { must: 1, aim: 2, floor: 0.8 },
    listCalls.flatMap(([calls, sizes]) => casesOf(calls, sizes)),
  ),
  group('reductions', 'scripts: reductions', { must: 1.2, aim: 2, floor: 0.5 }, [
    ...casesOf(reductionCalls, elementCounts),
    ...awkwardReductions.flatMap(([call, n]) => casesOf([call], [n])),
  ]),
  group('sorting', 'scripts: sorting, quantiles', { must: 0.8, aim: 1.5, floor: 0.4 }, [
    ...casesOf(sortingCalls, elementCounts),
    ...awkwardSorting.flatMap(([call, n]) => casesOf([call], [n])),
  ]),
  group(
    'arithmetic',
    'scripts: arithmetic',
    { must: 1.2, aim: 2, floor: 0.5 },
    casesOf(arithmeticCalls, [36, 1e4, 1e7]),
  ),
  group(
    'stores',
    'scripts: int8, float16 search',
    { must: 1.5, aim: 3, floor: 1.2 },
    casesOf(storeCalls, [1e6]),
  ),
  group('examples', 'scripts: six whole jobs', { must: 1.5, aim: 3, floor: 1 }, wholeJobs),
  group(
    'jobs',
    'scripts: large awkward shapes',
    { must: 1.3, aim: 2, floor: 0.7, memory: 1.25 },
    jobCalls.flatMap(([call, n]) => casesOf([call], [n], { measuresMemory: true })),
  ),
];
