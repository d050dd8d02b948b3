/** Made-up runs of `aocl bench`, whose figures a test can choose. */
import type { Result, Run } from '../../bench/src/run';

/** A product of size n, at 10 GFLOPS unless `seconds` is given, beside one peer. */
export function madeUpResult(
  n: number,
  ratio: number,
  more: Partial<Result> = {},
  peer = 'openblas',
): Result {
  const { seconds = 2e-10 * n ** 3 } = more;
  const gflops = (2 * n ** 3) / seconds / 1e9;
  return {
    ...{ component: 'blis', group: 'products', case: `dgemm ${n}`, threads: 1, fromC: false },
    ...{ curve: { name: 'dgemm', size: n }, gflops, shareOfPeak: gflops / 40, values: null },
    ...{ seconds, spread: 0.02, rounds: 11, stolen: 0, disagreeing: [], lacking: [] },
    ...{ peerSeconds: { [peer]: ratio * seconds }, comparison: { peer, ratio, spread: 0.03 } },
    ...more,
  };
}

export function madeUpRun(results: Result[], more: Partial<Run> = {}): Run {
  const group = { component: 'blis', cases: 3 };
  return {
    ...{ format: 'aocl-bench', version: 1, aocl: '0.1.0', node: '20.17.0', system: 'Linux' },
    ...{ started: '2026-01-02T03:04:05.000Z', seconds: 60, commands: ['aocl bench'], peakGflops: 40 },
    cpu: { name: 'Some CPU', profile: 'zen3', target: 'avx2', threads: 4, instance: 'single', tuning: null },
    binding: null,
    peers: [{ name: 'openblas', present: true, description: 'OpenBLAS 0.3' }],
    groups: [
      { ...group, name: 'products', about: 'large products', goal: { must: 1, aim: 2, floor: 0.9 } },
      { ...group, name: 'factors', about: 'LU', goal: { must: 1.2, aim: 1.25 } },
      { ...group, name: 'scaling', about: 'threads', goal: {} },
    ],
    ...{ results, failures: [], pending: [] },
    ...more,
  } as Run;
}
