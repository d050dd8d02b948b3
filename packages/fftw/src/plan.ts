/** A planned transform, and running it. */
import type { AbortOption } from '@aocl/core';
import {
  allocate,
  checkOptions,
  checkSignal,
  createError,
  nativeRoutine,
  runJob,
  typedArrayLength,
  typedArrayName,
  wrongType,
} from '@aocl/core/internal';
import { WideArray, type WidePrecision } from './wide-arrays';

/** In the order of the native `Precision`. */
export const precisions = ['single', 'double', 'long-double', 'quad'] as const;
export type Precision = (typeof precisions)[number];

/** What the plans of a precision run on. Complex numbers interleave their parts. */
export type ArrayOf<P extends Precision> = P extends WidePrecision
  ? WideArray<P>
  : P extends 'single'
    ? Float32Array
    : Float64Array;

type Memory = Float32Array | Float64Array | Uint8Array;

const [executeNow, executeLater] = [nativeRoutine('executeFftNow'), nativeRoutine('executeFftLater')];
const copyOutput = nativeRoutine('copyFftOutput');
// Taken once, so that a program that replaces the globals never gets hold of an async call's buffers.
const [Bytes, copyInto] = [Uint8Array, Uint8Array.prototype.set];

export interface PlanFacts {
  readonly description: string;
  readonly bytes: number;
}

/** It belongs to no arrays, and keeps no state between calls. */
export class Plan<P extends Precision = 'double'> {
  readonly #box: unknown;
  readonly #precision: P;
  readonly #lengths: readonly [number, number];
  /** The recipe for each length, as wisdom has it. */
  readonly description: string;
  /** The memory that its tables take. */
  readonly bytes: number;

  /** @internal */
  constructor(
    box: unknown,
    precision: P,
    lengths: readonly [number, number],
    { description, bytes }: PlanFacts,
  ) {
    this.#box = box;
    this.#precision = precision;
    this.#lengths = lengths;
    this.description = description;
    this.bytes = bytes;
  }

  get precision(): P {
    return this.#precision;
  }

  /** How many numbers the input needs, where a complex element takes two. */
  get inputLength(): number {
    return this.#lengths[0];
  }

  get outputLength(): number {
    return this.#lengths[1];
  }

  /**
   * Transforms `input` into `output`, which is a new array unless it is given, and returns that. It may be
   * `input` itself. Otherwise the input stays as it is.
   */
  execute(input: ArrayOf<P>, output: ArrayOf<P> = this.#zeros('execute', this.#lengths[1])): ArrayOf<P> {
    executeNow(
      this.#box,
      this.#memoryOf('execute', 'input', input),
      this.#memoryOf('execute', 'output', output),
    );
    return output;
  }

  /** `execute` beside the event loop. It works on copies, and writes the elements of `output` at the end. */
  async executeAsync(input: ArrayOf<P>, output?: ArrayOf<P>, options: AbortOption = {}): Promise<ArrayOf<P>> {
    const routine = 'executeAsync';
    checkOptions(routine, options, ['signal']);
    const signal = checkSignal(routine, options.signal);
    const [from, to] = [this.#zeros(routine, this.#lengths[0]), this.#zeros(routine, this.#lengths[1])];
    const [own, result] = [this.#memoryOf(routine, 'input', from), this.#memoryOf(routine, 'output', to)];
    copyInto.call(own, this.#start(routine, 'input', input, own));
    if (output !== undefined) this.#start(routine, 'output', output, result);
    await runJob((done) => executeLater(this.#box, own, result, done) as () => void, signal);
    if (output === undefined) return to;
    copyOutput(this.#box, result, this.#start(routine, 'output', output, result));
    return output;
  }

  /** As much of a user's array as `like` has. */
  #start(routine: string, name: string, array: unknown, like: Memory): Memory {
    const memory = this.#memoryOf(routine, name, array);
    const [has, needs] = [typedArrayLength(memory), typedArrayLength(like)];
    if (has >= needs) return memory.subarray(0, needs);
    const size = like instanceof Bytes ? 16 : 1;
    throw createError(
      'ERR_AOCL_ARRAY_TOO_SHORT',
      `${routine}: ${name} needs ${needs / size} elements, but has ${has / size}`,
    );
  }

  #memoryOf(routine: string, name: string, array: unknown): Memory {
    const precision = this.#precision;
    const typed =
      precision === 'double' ? 'Float64Array' : precision === 'single' ? 'Float32Array' : undefined;
    if (typed !== undefined && typedArrayName(array) === typed) return array as Memory;
    if (typed === undefined && array instanceof WideArray && array.precision === precision)
      return array.bytes;
    throw wrongType(routine, name, typed ? `a ${typed}` : `a WideArray in ${precision} precision`, array);
  }

  #zeros(routine: string, length: number): ArrayOf<P> {
    const precision: Precision = this.#precision;
    if (precision === 'long-double' || precision === 'quad')
      return new WideArray(precision, length) as ArrayOf<P>;
    return allocate(routine, precision === 'single' ? 'float32' : 'float64', length) as ArrayOf<P>;
  }
}
