/**
 * Runs a plain name beside the event loop. A reference does not pin an ArrayBuffer, so native work gets
 * only memory that nobody can take away: our own, a private copy, or a shared buffer.
 */
import { nativeRoutine, slots } from './addon';
import { checkOptions } from './checks';
import { partsOf } from './dtype';
import { orOutOfMemory, tooManyArguments } from './errors';
import { checkView, readIntegers } from './input';
import { type AbortOption, checkSignal, runJob } from './jobs';
import { type NativeOperation, passArray, type Role } from './operation';
import { noOptions, type Plain, PlainCall } from './plain-call';
import { isShared, type RealTypedArray, typedArrayName } from './typed-array';
import { copyElements, denseStrides, memoryOrder, type Source, sizeOf, type View } from './view';

// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const classes: Readonly<Record<string, new (length: number) => RealTypedArray>> = {
  Float32Array,
  Float64Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint8ClampedArray,
  Uint16Array,
  Uint32Array,
};

/** Room for the same elements without gaps, with the axes in the same order in memory. */
function placeFor(routine: string, source: Source): Source {
  const { data, shape, dtype } = source;
  const kind = typedArrayName(data) as string;
  const count = sizeOf(shape);
  const create = (): RealTypedArray => new (classes[kind] as Float64ArrayConstructor)(count * partsOf(dtype));
  const stride = denseStrides(shape, memoryOrder(source));
  return {
    data: orOutOfMemory(routine, count, `elements of ${dtype}`, create),
    shape,
    stride,
    offset: 0,
    dtype,
  };
}

interface Work {
  readonly operation: NativeOperation;
  readonly numbers: readonly number[];
  readonly arrays: readonly (Source | undefined)[];
}

class LaterCall extends PlainCall {
  readonly #own = new Set<RealTypedArray>();
  /** The user's outputs are written only at the end, so that an abort leaves them as they were. */
  readonly #staged: (readonly [name: string, from: Source, to: Source])[] = [];
  #work: Work | undefined;

  override readonly defer: PlainCall['defer'] = (operation, numbers, given) => {
    // Reading a field can run the user's code, so all are read before any memory is judged.
    const names = operation.arrays.map(([name]) => this.labels[name] ?? name);
    const fixed = given.map((array, i) => array && this.#fixed(names[i] as string, array));
    const arrays = operation.arrays.map(([, role], i) => {
      const array = fixed[i];
      return array && this.#lent(names[i] as string, role, array);
    });
    this.#work = { operation, numbers, arrays };
  };

  override own<S extends Source>(source: S): S {
    this.#own.add(source.data);
    return source;
  }

  #fixed(name: string, { data, shape, stride, offset, dtype }: Source): Source {
    return {
      data,
      shape: readIntegers(this.routine, `${name}.shape`, shape, 0),
      stride: readIntegers(this.routine, `${name}.stride`, stride),
      offset,
      dtype,
    };
  }

  #lent(name: string, role: Role, array: Source): Source {
    if (this.#own.has(array.data) || (role === 'input' && isShared(array.data))) return array;
    const place = placeFor(this.routine, checkView(this.routine, name, array));
    if (role !== 'output') copyElements(array, place as View);
    if (role !== 'input') this.#staged.push([name, place, array]);
    return place;
  }

  async run(signal: AbortSignal | undefined): Promise<void> {
    if (this.#work === undefined) return;
    const { operation, numbers, arrays } = this.#work;
    const start = (done: (error?: Error) => void): (() => void) => {
      slots.set(numbers);
      arrays.reduce(passArray, numbers.length);
      const report = (error?: Error, bytes?: ArrayBuffer): void => {
        this.given = slots.slice(0, operation.resultSlots);
        this.bytes = bytes;
        done(error);
      };
      return nativeRoutine(`${operation.name} later`)(
        ...arrays.map((array) => array?.data),
        report,
      ) as () => void;
    };
    await runJob(start, signal).catch((error) => {
      throw signal?.aborted ? signal.reason : this.relabelled(error);
    });
  }

  deliver(): void {
    for (const [name, , to] of this.#staged) checkView(this.routine, name, to);
    for (const [, from, to] of this.#staged) copyElements(from, to as View);
  }
}

/** `count` is the caller's `arguments.length`. */
export async function callLater<Options, Result>(
  plain: Plain<Options, Result>,
  count: number,
  options: (NoInfer<Options> & AbortOption) | undefined,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
): Promise<Result> {
  const routine = `${plain.name}Async`;
  if (options !== undefined) checkOptions(routine, options, [...plain.options, 'signal']);
  if (count > plain.inputs + 1) throw tooManyArguments(routine, plain.inputs + 1, count);
  const signal = checkSignal(routine, options?.signal);
  if (signal?.aborted) throw signal.reason;
  const call = new LaterCall(routine, plain.labels);
  const started = plain.start(call, options ?? (noOptions as Options), a, b, c, d);
  await call.run(signal);
  const result = plain.finish === undefined ? (started as Result) : plain.finish(call, started);
  call.deliver();
  return result;
}
