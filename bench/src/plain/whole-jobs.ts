/** The jobs in examples/jobs, beside their twins for NumPy. The build puts those next to this program. */
import { openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { array, encodeNpy, type NDArray } from '@aocl/core';
import { basket, gaussianProcess, kalman, madeUp, pca, search, spectrogram } from '@aocl/examples';
import type { Case, Trial } from '../case';
import { sample } from '../data';
import type { Library } from '../native';
import { runPython } from '../python';
import { copyFromPython, copyToPython } from './trial';

type Argument = NDArray | number | string;

interface Job<Arguments extends readonly Argument[]> {
  readonly name: string;
  /** The name of the twin's file, and of its function. */
  readonly twin: string;
  readonly inputs: () => Arguments;
  /** Its results are in the twin's order. */
  readonly ours: (...inputs: Arguments) => object;
  /** How many of those must agree, but for their signs. */
  readonly checked: number;
  readonly precision?: Case['precision'];
  readonly peers?: string;
}

/** Each result counts alike, whatever its units. Its size is compared through its logarithm. */
const digest = (results: readonly NDArray[]): number[] =>
  results.flatMap((result) => {
    const sizes = result.abs();
    return [Math.log(sizes.max()) / 4, ...sample(sizes.div(sizes.max()).data)];
  });

function ourTrial<Arguments extends readonly Argument[]>(job: Job<Arguments>): Trial {
  const inputs = job.inputs();
  let last = {};
  const asDense = (result: NDArray | number): NDArray =>
    array(typeof result === 'number' ? [result] : result);
  return {
    async repeat(times) {
      for (let time = 0; time < times; time++) last = await job.ours(...inputs);
    },
    check: () => digest(Object.values<NDArray | number>(last).slice(0, job.checked).map(asDense)),
  };
}

function twinTrial<Arguments extends readonly Argument[]>(job: Job<Arguments>, library: Library): Trial {
  const path = JSON.stringify(fileURLToPath(new URL(`numpy/${job.twin}.py`, import.meta.url)));
  runPython(library, `exec(open(${path}).read(), twin := {})`);
  const expressions = job.inputs().map((input, place) => {
    if (typeof input !== 'object') return JSON.stringify(input);
    copyToPython(library, `input${place}`, input);
    return `input${place}`;
  });
  const call = `twin['${job.twin}'](${expressions})`;
  return {
    repeat: (times) => runPython(library, `for _ in range(${times}): last = ${call}`),
    check() {
      const results = `(last if isinstance(last, tuple) else [last])[:${job.checked}]`;
      runPython(library, `parts = [np.ascontiguousarray(p, float) for p in ${results}]`);
      return digest(copyFromPython(library, 'parts'));
    },
  };
}

function caseOf<const Arguments extends readonly Argument[]>(job: Job<Arguments>): Case {
  const { name, precision = 'double', peers = 'numpy' } = job;
  return {
    name,
    precision,
    peers,
    prepare: (subject) => (subject.kind === 'library' ? twinTrial(job, subject.library) : ourTrial(job)),
  };
}

/** The path of a file that goes away with this process. */
function fileOf(table: NDArray): string {
  const path = join(tmpdir(), `aocl-bench-${process.pid}.npy`);
  const descriptor = openSync(path, 'wx+');
  rmSync(path);
  writeFileSync(descriptor, encodeNpy(table));
  return `/proc/self/fd/${descriptor}`;
}

// biome-ignore format: a table
export const wholeJobs: readonly Case[] = [
  caseOf({ name: 'PCA and ridge', twin: 'pca', ours: pca, inputs: () => [fileOf(madeUp.table(50_000))], checked: 4 }),
  caseOf({ name: 'search and k-means', twin: 'search', ours: search, inputs: () => [...madeUp.embeddings(100_000, 16), 16], checked: 2, precision: 'single' }),
  caseOf({ name: 'Kalman filter', twin: 'kalman', ours: kalman, inputs: () => [madeUp.positions(100_000)], checked: 2 }),
  caseOf({ name: 'Gaussian process', twin: 'gaussian_process', ours: gaussianProcess, inputs: () => madeUp.samples(3000), checked: 3, peers: 'scipy' }),
  caseOf({ name: 'spectrogram', twin: 'spectrogram', ours: spectrogram, inputs: () => [madeUp.sweep(60)], checked: 1 }),
  // The two sides draw different numbers, so they agree only as well as floats are asked to.
  caseOf({ name: 'basket option', twin: 'basket', ours: basket, inputs: () => [2_000_000], checked: 2, precision: 'single' }),
];
