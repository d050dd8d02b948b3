/** One distribution, drawn by us, by NumPy's Generator or by GSL. */
import { createGenerator, type RandomGenerator } from '@aocl/rng';
import type { Case, Subject } from './case';
import { type Library, native, type Word } from './native';
import { asNumpy, isPython, runPython } from './python';

const length = 65536;

/** Makes a draw so many times, and gives the values of the last. */
interface Drawer {
  repeat(times: number): void;
  values(): Float64Array | Uint32Array;
}

export type GslDrawer = (library: Library, generator: bigint) => Drawer;

export interface Distribution {
  readonly name: string;
  readonly ours: (generator: RandomGenerator, out: Float64Array) => unknown;
  /** An expression in the generator `g`, the number of values `n`, and an array `out`. */
  readonly numpy: string;
  readonly gsl?: GslDrawer;
  /** The mean of the values, or of this function of them. Each contender is held to it. */
  readonly mean: number;
  readonly of?: (x: number) => number;
}

/** A function of GSL's that gives a double, or with `isCount` an unsigned. */
export const gslEach =
  (name: string, isCount: boolean, reals: readonly number[], ...integers: number[]): GslDrawer =>
  (library, generator) => {
    const out = new (isCount ? Uint32Array : Float64Array)(length);
    const [words, padded] = [[generator, ...integers.map(BigInt)], Float64Array.of(...reals, 0, 0)];
    return {
      repeat: (times) => native.drawEach(library.symbol(name), words, padded, out, times),
      values: () => out,
    };
  };

/** One that writes a vector to `row`. */
export function gslRows(
  library: Library,
  name: string,
  args: readonly Word[],
  row: Float64Array | Uint32Array,
): Drawer {
  const [call, rows] = [library.repeater(name, args), length / row.length];
  const values = (): Float64Array => {
    const all = new Float64Array(length);
    for (let i = 0; i < rows; i++) {
      call(1);
      all.set(row, i * row.length);
    }
    return all;
  };
  return { repeat: (times) => call(times * rows), values };
}

function drawerOf({ ours, numpy, gsl }: Distribution, subject: Subject): Drawer {
  const out = new Float64Array(length);
  if (subject.kind !== 'library') {
    const generator = createGenerator({ seed: 1 });
    const repeat = (times: number): void => {
      for (let time = 0; time < times; time++) ours(generator, out);
    };
    return { repeat, values: () => out };
  }
  const { library } = subject;
  if (!isPython(library)) {
    const kind = library.pointer(`gsl_rng_${process.env.BENCH_GSL_GENERATOR}`);
    return (gsl as GslDrawer)(library, library.call('gsl_rng_alloc', kind));
  }
  runPython(library, `g, n, out = np.random.default_rng(1), ${length}, ${asNumpy(out)}`);
  runPython(library, `def repeat(times):\n  for _ in range(times): x = ${numpy}\n  return x`);
  const values = (): Float64Array => {
    runPython(library, 'out[:] = last.ravel()');
    return out;
  };
  return { repeat: (times) => runPython(library, `last = repeat(${times})`), values };
}

export function distributionCase(distribution: Distribution): Case {
  const { name, gsl, mean, of = (x) => x } = distribution;
  return {
    name,
    values: length,
    precision: 'double',
    without: gsl === undefined ? 'gsl' : undefined,
    prepare(subject) {
      const { repeat, values } = drawerOf(distribution, subject);
      const check = (): number[] => {
        const errors = Array.from(values(), (x) => of(x) - mean);
        const sum = errors.reduce((total, error) => total + error);
        const squares = errors.reduce((total, error) => total + error * error, 0);
        if (!(sum * sum <= 50 * squares)) throw new Error(`the mean is ${mean + sum / length}, not ${mean}`);
        return [mean];
      };
      return { repeat, check };
    },
  };
}
