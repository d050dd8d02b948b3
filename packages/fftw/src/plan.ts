/** A planned transform, and running it. */
import type { AbortOption } from '@aocl/core';
import {
  allocate,
  allocateUnfilled,
  callLater,
  createError,
  type Handle,
  handleOf,
  NativeObject,
  type Plain,
  type PlainCall,
  plainName,
  type Source,
  sizeOf,
  tooManyArguments,
  typedArrayLength,
  typedArrayName,
  wrongType,
} from '@aocl/core/internal';
import type { Precision } from './generated/enums';
import * as native from './generated/operations';
import type { Problem } from './problem';
import { WideArray, type WidePrecision, wideBytes } from './wide-arrays';

/** What the plans of a precision run on. Complex numbers interleave their parts. */
export type ArrayOf<P extends Precision> = P extends WidePrecision
  ? WideArray<P>
  : P extends 'single'
    ? Float32Array
    : Float64Array;

type Memory = Float32Array | Float64Array | Uint8Array;

/** Of one of a plan's arrays. Shape and strides count bytes in a wide precision, and otherwise numbers. */
interface Layout {
  readonly name: string;
  /** In numbers. */
  readonly length: number;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
}

const isWide = (precision: Precision): precision is WidePrecision =>
  precision === 'long-double' || precision === 'quad';

/** The elements of the output without the gaps between them, as `executePlan` takes those. */
function withoutGaps(whole: Layout, { output, parts }: Problem, unit: number): Layout {
  if (sizeOf(output.shape) * parts[1] === whole.length) return whole;
  const isLong = (_: number, axis: number): boolean => output.shape[axis] !== 1;
  const element = parts[1] * unit;
  const stride = output.stride.filter(isLong).map((step) => step * element);
  return { ...whole, shape: [...output.shape.filter(isLong), element], stride: [...stride, 1] };
}

function memoryOf(routine: string, name: string, precision: Precision, array: unknown): Memory {
  if (isWide(precision)) {
    if (array instanceof WideArray && array.precision === precision) return array.bytes;
    throw wrongType(routine, name, `a WideArray in ${precision} precision`, array);
  }
  const kind = precision === 'single' ? 'Float32Array' : 'Float64Array';
  if (typedArrayName(array) === kind) return array as Memory;
  throw wrongType(routine, name, `a ${kind}`, array);
}

function sourceFor(routine: string, precision: Precision, layout: Layout, array: unknown): Source {
  const { name, length, shape, stride } = layout;
  const data = memoryOf(routine, name, precision, array);
  const has = isWide(precision) ? Math.floor(typedArrayLength(data) / wideBytes) : typedArrayLength(data);
  if (has < length)
    throw createError(
      'ERR_AOCL_ARRAY_TOO_SHORT',
      `${routine}: ${name} needs ${length} elements, but has ${has}`,
    );
  return { data, shape, stride, offset: 0, dtype: precision === 'single' ? 'float32' : 'float64' };
}

let executeName: Plain<object, unknown>;

/** It belongs to no arrays, and keeps no state between calls. `dispose` frees its tables at once. */
export class Plan<P extends Precision = 'double'> extends NativeObject {
  readonly #precision: P;
  readonly #input: Layout;
  readonly #output: Layout;
  /** An async call writes these at its end, and leaves alone what lies between them. */
  readonly #elements: Layout;
  /** The recipe for each length, as wisdom has it. */
  readonly description: string;
  /** The memory that its tables take. */
  readonly bytes: number;

  /** @internal */
  constructor(handle: Handle, precision: P, problem: Problem, description: string, bytes: number) {
    super(handle);
    const unit = isWide(precision) ? wideBytes : 1;
    const vector = (name: string, length: number): Layout => ({
      name,
      length,
      shape: [length * unit],
      stride: [1],
    });
    this.#precision = precision;
    this.#input = vector('input', problem.lengths[0]);
    this.#output = vector('output', problem.lengths[1]);
    this.#elements = withoutGaps(this.#output, problem, unit);
    this.description = description;
    this.bytes = bytes;
  }

  static {
    executeName = plainName({
      name: 'execute',
      inputs: 2,
      options: [],
      start: (call, _: object, input, output, plan) => (plan as Plan).#start(call, input, output),
    });
  }

  get precision(): P {
    return this.#precision;
  }

  /** How many numbers the input needs, where a complex element takes two. */
  get inputLength(): number {
    return this.#input.length;
  }

  get outputLength(): number {
    return this.#output.length;
  }

  /**
   * Transforms `input` into `output`, which is a new array unless it is given, and returns that. It may be
   * `input` itself. Otherwise the input stays as it is.
   */
  execute(input: ArrayOf<P>, output?: ArrayOf<P>): ArrayOf<P> {
    if (arguments.length > 2) throw tooManyArguments('execute', 2, arguments.length);
    return this.#start(executeName.call, input, output) as ArrayOf<P>;
  }

  /** `execute` beside the event loop. It writes the elements of `output` at the end. */
  executeAsync(input: ArrayOf<P>, output?: ArrayOf<P>, options?: AbortOption): Promise<ArrayOf<P>> {
    return callLater(executeName, arguments.length, options, input, output, this) as Promise<ArrayOf<P>>;
  }

  #start(call: PlainCall, input: unknown, given: unknown): unknown {
    const { routine } = call;
    const from = sourceFor(routine, this.#precision, this.#input, input);
    const isNew = given === undefined;
    const output = isNew ? this.#newOutput(routine) : given;
    const to = sourceFor(
      routine,
      this.#precision,
      call.isAsync && !isNew ? this.#elements : this.#output,
      output,
    );
    native.executePlan(call, from, isNew ? call.own(to) : to, handleOf(routine, 'the plan', this));
    return output;
  }

  #newOutput(routine: string): unknown {
    const precision: Precision = this.#precision;
    const { length } = this.#output;
    if (isWide(precision)) return new WideArray(precision, length);
    const create = this.#elements === this.#output ? allocateUnfilled : allocate;
    return create(routine, precision === 'single' ? 'float32' : 'float64', length);
  }
}
