/**
 * Runs a plain name beside the event loop. A reference does not pin an ArrayBuffer, so native work gets
 * only memory that nobody can take away: our own, a private copy, or a shared buffer.
 */
import { slots } from './addon';
import { checkOptions } from './checks';
import { copyElements, placeFor } from './copy';
import { partsOf } from './dtype';
import { tooManyArguments } from './errors';
import { checkView, readIntegers } from './input';
import { type AbortOption, awaitTurn, checkSignal, laneOf, requireRoomInQueue, runJob } from './jobs';
import type { Handle } from './objects';
import { type NativeOperation, passArray, type Role } from './operation';
import { noOptions, type Plain, PlainCall } from './plain-call';
import { isShared, type RealTypedArray, typedArrayClass } from './typed-array';
import { type AnySource, extremeOf, sizeOf } from './view';

const bytesIn = ({ data, shape, dtype }: AnySource): number =>
  sizeOf(shape) * partsOf(dtype) * typedArrayClass(data).BYTES_PER_ELEMENT;

/** The array with each axis of stride 0 cut to one element. */
function withoutRepeats(array: AnySource): AnySource {
  if (!array.stride.includes(0)) return array;
  return {
    ...array,
    shape: array.shape.map((size, axis) => (array.stride[axis] === 0 ? Math.min(size, 1) : size)),
  };
}

/** All that lies from the lowest element to the highest, if the elements overlap so much that this is less. */
function shorterSpan(array: AnySource): AnySource | undefined {
  const lowest = extremeOf(array, -1);
  const length = extremeOf(array, 1) - lowest + 1;
  const size = sizeOf(array.shape);
  return size > 0 && length < size ? { ...array, shape: [length], stride: [1], offset: lowest } : undefined;
}

/** What a broadcast or a sliding window repeats is copied once. */
function copyOfInput(routine: string, array: AnySource): AnySource {
  const { shape, stride, offset } = array;
  const distinct = withoutRepeats(array);
  const span = shorterSpan(distinct);
  const place = placeFor(routine, span ?? distinct);
  copyElements(span ?? distinct, place, routine);
  if (span !== undefined) return { ...place, shape, stride, offset: offset - span.offset };
  if (distinct === array) return place;
  return { ...place, shape, stride: place.stride.map((step, axis) => (stride[axis] === 0 ? 0 : step)) };
}

/** One array of an operation. */
interface Parameter {
  readonly name: string;
  readonly role: Role;
  readonly array: AnySource;
  /** Whether native work can use the array itself. */
  readonly isLent: boolean;
}

function bytesToCopy(parameter: Parameter | undefined): number {
  if (parameter === undefined || parameter.isLent || parameter.role === 'output') return 0;
  const distinct = withoutRepeats(parameter.array);
  return bytesIn(shorterSpan(distinct) ?? distinct);
}

interface Work {
  readonly operation: NativeOperation;
  readonly numbers: readonly number[];
  readonly arrays: readonly (AnySource | undefined)[];
  readonly handles: readonly Handle[];
  readonly lane: number;
}

class LaterCall extends PlainCall {
  readonly #own: RealTypedArray[] = [];
  /** The user's outputs are written only at the end, so that an abort leaves them as they were. */
  readonly #staged: (readonly [name: string, from: AnySource, to: AnySource])[] = [];
  #copiedBytes = 0;
  #work: Work | undefined;

  override readonly defer: PlainCall['defer'] = (operation, numbers, given, handles) => {
    // Reading a field can run the user's code, so all are read before any memory is judged.
    const parameters = operation.arrays.map(([name, role], i) => this.#parameter(name, role, given[i]));
    let elements = this.extraSize;
    for (const parameter of parameters) {
      if (parameter === undefined) continue;
      if (!parameter.isLent) checkView(this.routine, parameter.name, parameter.array);
      elements += sizeOf(parameter.array.shape);
      this.#copiedBytes += bytesToCopy(parameter);
    }
    const lane = laneOf(this.routine, elements);
    requireRoomInQueue(this.routine, lane, this.#copiedBytes, this.turn !== undefined);
    const arrays = parameters.map((parameter) => parameter && this.#memoryFor(parameter));
    this.#work = { operation, numbers, arrays, handles, lane };
  };

  override anyOperand(name: string, input: unknown, least?: number, most?: number): AnySource {
    const source = super.anyOperand(name, input, least, most);
    if (!Array.isArray(input)) return source;
    // Reading nested lists has copied them already.
    this.#copiedBytes += bytesIn(source);
    return this.own(source);
  }

  override own<S extends AnySource>(source: S): S {
    this.#own.push(source.data);
    return source;
  }

  #parameter(key: string, role: Role, given: AnySource | undefined): Parameter | undefined {
    if (given === undefined) return undefined;
    const name = this.labels[key] ?? key;
    const { data, offset, dtype, stored } = given;
    const shape = readIntegers(this.routine, name, given.shape, 0, '.shape');
    const stride = readIntegers(this.routine, name, given.stride, undefined, '.stride');
    const isLent = this.#own.includes(data) || (role === 'input' && isShared(data));
    return { name, role, array: { data, shape, stride, offset, dtype, stored }, isLent };
  }

  #memoryFor({ name, role, array, isLent }: Parameter): AnySource {
    if (isLent) return array;
    if (role === 'input') return copyOfInput(this.routine, array);
    const place = placeFor(this.routine, array);
    if (role === 'updated') copyElements(array, place, this.routine);
    this.#staged.push([name, place, array]);
    return place;
  }

  async run(signal: AbortSignal | undefined): Promise<void> {
    if (this.turn !== undefined) {
      if (!signal?.aborted) await awaitTurn(this.turn.ready, this.#copiedBytes, signal);
      if (signal?.aborted) throw signal.reason;
      this.turn.begin();
    }
    const work = this.#work;
    try {
      if (work !== undefined) await runJob((done) => this.#start(work, done), signal);
    } catch (error) {
      throw signal?.aborted ? signal.reason : this.relabelled(error);
    }
  }

  #start({ operation, numbers, arrays, handles, lane }: Work, done: (error: unknown) => void): number {
    const report = (error: unknown, bytes: ArrayBuffer | undefined): void => {
      if (operation.resultSlots > 0) this.given = slots.slice(0, operation.resultSlots);
      this.bytes = bytes;
      done(error);
    };
    slots.set(numbers);
    arrays.reduce(passArray, numbers.length);
    return operation.later(
      ...arrays.map((array) => array?.data),
      ...handles,
      lane,
      this.#copiedBytes,
      report,
    ) as number;
  }

  deliver(): void {
    for (const [name, , to] of this.#staged) checkView(this.routine, name, to);
    for (const [, from, to] of this.#staged) copyElements(from, to, this.routine);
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
