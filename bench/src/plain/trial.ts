/** A plain name's case, in our process and in Python's. */
import { array, type NDArray, zeros } from '@aocl/core';
import type { Case, Trial } from '../case';
import { distinct } from '../collections';
import { type Library, native } from '../native';
import { isScipy, runPython, textFromPython } from '../python';
import type { OutOption, PlainCall } from './call';
import { values } from './digests';
import { bytesIn, type Input, type Inputs, inputsOfSize, isInputName } from './inputs';

/** One contender's side of a case. */
interface Caller {
  repeat(times: number): void;
  /** The arrays in the last result, and in those of so many more calls. */
  results(more: number): NDArray[];
}

const checkedDraws = 5000;

function asDense(result: unknown): NDArray {
  if (typeof result === 'number' || typeof result === 'boolean') return array([Number(result)]);
  return array(result instanceof BigInt64Array ? Float64Array.from(result, Number) : (result as NDArray));
}

function ourCaller({ ours, keys }: PlainCall, inputs: Inputs, takesOut: boolean): Caller {
  const call = ours(inputs);
  const partsOf = (result: unknown): NDArray[] =>
    (keys?.map((key) => (result as Record<string, unknown>)[key]) ?? [result]).map(asDense);
  const like = takesOut ? partsOf(call(undefined))[0] : undefined;
  const options = (like && { out: zeros(like.shape, { dtype: like.dtype }) }) as OutOption;
  let last: unknown;
  return {
    repeat(times) {
      for (let time = 0; time < times; time++) last = call(options);
    },
    results(more) {
      const first = options === undefined ? partsOf(last) : [options.out];
      return [...first, ...Array.from({ length: more }, () => partsOf(call(options))).flat()];
    },
  };
}

const pythonHelpers = `
import math, time

def repeater(idiom):
    exec(f'def repeat(times):\\n  for _ in range(times): r = {idiom}\\n  return r', globals(), made := {})
    return made['repeat']

def pace(repeat):
    def seconds(times):
        start = time.perf_counter()
        repeat(times)
        return (time.perf_counter() - start) / times
    try: first = seconds(1)
    except TypeError: return math.inf  # Before NumPy 2, transforms have no out.
    return first if first > 0.02 else min(seconds(math.ceil(3e-4 / seconds(1))) for _ in range(3))

def dense(r):
    each = r if isinstance(r, tuple) else [r]
    return [np.ascontiguousarray(p, complex if np.iscomplexobj(p) else float) for p in each]
`;

/** As an array that NumPy has allocated, like a user's. */
export function copyToPython(library: Library, name: string, input: Input | NDArray): void {
  const { data, shape, dtype } =
    'data' in input
      ? input
      : { data: input, shape: [input.length], dtype: input instanceof Int32Array ? 'int32' : 'float64' };
  runPython(library, `${name} = np.empty([${shape}], np.${dtype})`);
  runPython(library, `ctypes.memmove(${name}.ctypes.data, ${native.address(data)}, ${data.byteLength})`);
}

export function copyFromPython(library: Library, list: string): NDArray[] {
  const layouts = textFromPython(library, `json.dumps([[p.shape, p.dtype.name] for p in ${list}])`);
  const parts = (JSON.parse(layouts) as [number[], NDArray['dtype']][]).map(([shape, dtype]) =>
    zeros(shape, { dtype }),
  );
  const addresses = parts.map(({ data }) => native.address(data));
  runPython(
    library,
    `for p, to in zip(${list}, [${addresses}]): ctypes.memmove(to, p.ctypes.data, p.nbytes)`,
  );
  return parts;
}

function pythonCaller(library: Library, call: PlainCall, inputs: Inputs, takesOut: boolean): Caller {
  const usual = [(isScipy ? call.scipy : call.numpy) ?? []].flat();
  const withOut = takesOut && !isScipy ? [call.withOut ?? []].flat() : [];
  const { setUp = '', adapt = 'r' } = call;
  const idioms = [...usual, ...withOut];
  const words = distinct([setUp, ...idioms].join(' ').match(/(?<![\w.'])\w+(?![\w=])/g) ?? []);
  runPython(library, `${pythonHelpers}\nn, g = ${inputs.n}, np.random.default_rng(1)`);
  for (const word of words) {
    if (isInputName(word)) copyToPython(library, word, inputs[word]);
    if (/^(fft|linalg|ndimage|signal|special|stats)$/.test(word))
      runPython(library, `from scipy import ${word}`);
  }
  runPython(library, setUp);
  if (withOut.length > 0) runPython(library, `out = np.zeros_like(${usual[0]}, order='C')`);
  runPython(library, `repeat, *others = map(repeater, ${JSON.stringify(idioms)})`);
  runPython(library, 'if others: repeat = min(repeat, *others, key=pace)');
  return {
    repeat: (times) => runPython(library, `last = None; last = repeat(${times})`),
    results(more) {
      const results = `[last] + [repeat(1) for _ in range(${more})]`;
      runPython(library, `parts = [p for r in ${results} for p in dense(${adapt})]`);
      return copyFromPython(library, 'parts');
    },
  };
}

export interface Manner {
  readonly takesOut?: boolean;
  readonly measuresMemory?: boolean;
  /** Runs in our process before the case. */
  readonly before: () => void;
}

export function plainCase(call: PlainCall, n: number, manner: Manner): Case {
  const { name, numpy, scipy, digest = () => values, isRandom } = call;
  const { takesOut = false, measuresMemory = false, before } = manner;
  return {
    name: `${name} ${n}`,
    precision: 'double',
    peers: scipy === undefined ? 'numpy' : numpy === undefined ? 'scipy' : 'python',
    measuresMemory,
    prepare(subject): Trial {
      const made: Input[] = [];
      const inputs = inputsOfSize(n, made);
      if (subject.kind === 'aocl') before();
      const { repeat, results } =
        subject.kind === 'library'
          ? pythonCaller(subject.library, call, inputs, takesOut)
          : ourCaller(call, inputs, takesOut);
      return {
        repeat,
        check: () => digest(n)(results(isRandom ? Math.floor(checkedDraws / n) : 0)),
        inputBytes: () => made.reduce((sum, input) => sum + bytesIn(input), 0),
      };
    },
  };
}
