/** Reads a .npy file from bytes that its caller fetches: from memory, a file or an archive. */
import { Buffer } from 'node:buffer';
import { copyElements, viewToFill } from '../copy';
import { type AnyDType, isAnyDType, partsOf, storageClass } from '../dtype';
import { convertExactly, indicesAt } from '../encodings';
import { type AoclError, createError, formatShape } from '../errors';
import { arrayOf, type NDArray } from '../ndarray';
import type { RealTypedArray } from '../typed-array';
import { type AnySource, denseStrides, sizeOf, type View } from '../view';
import {
  bytesIn,
  type Header,
  locateHeader,
  longestHeader,
  parseHeader,
  preambleLength,
  type StoredType,
} from './header';

/** What the user has asked for. */
export interface Request {
  readonly routine: string;
  readonly dtype: AnyDType | undefined;
  readonly isShared: boolean;
}

/** The work on so many bytes takes about a millisecond, after which an abort is seen. */
export const chunkSize = 2 ** 22;

export function badFile(routine: string, name: string, problem: string): AoclError {
  return createError('ERR_AOCL_INVALID_VALUE', `${routine}: ${name} ${problem}`);
}

const otherIntegers = { int16: Int16Array, uint16: Uint16Array, uint32: Uint32Array };

/** The dtype that holds the values of a stored type. */
const dtypeFor = (type: StoredType): AnyDType => (isAnyDType(type) ? type : 'float64');

/** 64-bit integers are read into doubles, and converted there. */
function classFor(type: StoredType): new (length: number) => RealTypedArray {
  return otherIntegers[type as keyof typeof otherIntegers] ?? storageClass(dtypeFor(type));
}

function swapBytes(bytes: Buffer, width: number): void {
  if (width === 2) bytes.swap16();
  if (width === 4) bytes.swap32();
  if (width === 8) bytes.swap64();
}

/** Its iterator gives the places for the file's bytes, in order. Each must be filled before the next is taken. */
export class NpyReader implements Iterable<Uint8Array> {
  #view: View<AnyDType> | undefined;

  constructor(
    readonly request: Request,
    /** What messages call the file. */
    readonly name: string,
    readonly size: number,
  ) {}

  /** Once all places have been filled. */
  get array(): NDArray<AnyDType> {
    return arrayOf(this.#view as View<AnyDType>);
  }

  readonly #fault = (problem: string): Error => badFile(this.request.routine, this.name, problem);

  *[Symbol.iterator](): Generator<Uint8Array, void> {
    const preamble = Buffer.alloc(Math.min(preambleLength, this.size));
    yield preamble;
    const [start, end] = locateHeader(preamble, this.size, this.#fault);
    const rest = Buffer.alloc(Math.min(end, longestHeader) - preambleLength);
    yield rest;
    const header = parseHeader(preamble.toString('latin1', start) + rest.toString('latin1'), this.#fault);
    if (end > longestHeader)
      throw this.#fault(`has a header of ${end} bytes, but the limit is ${longestHeader}`);
    this.#checkSize(header, this.size - end);
    const view = this.#allocate(header);
    yield* this.#elements(header, view);
    this.#view = view;
  }

  #checkSize({ type, shape }: Header, available: number): void {
    const needed = sizeOf(shape) * bytesIn(type);
    if (needed === available) return;
    const promise = `shape ${formatShape(shape)} of ${type} needs ${needed} bytes, but ${available} follow the header`;
    if (needed > available) throw this.#fault(`is cut short: ${promise}`);
    throw this.#fault(`is too long: ${promise}. It is damaged, or several arrays were saved to it in a row`);
  }

  #allocate({ type, shape, isFortran }: Header): View<AnyDType> {
    const { routine, dtype = dtypeFor(type), isShared } = this.request;
    if (partsOf(dtype) < partsOf(dtypeFor(type)) && dtype !== 'bool')
      throw this.#fault(`holds ${type}, whose imaginary parts would be lost in dtype '${dtype}'`);
    const { data, stride } = viewToFill(routine, dtype, [...shape], isShared);
    const strides = isFortran ? denseStrides(shape, [...shape.keys()].reverse()) : stride;
    return { data, shape, stride: strides, offset: 0, dtype };
  }

  /** They go straight into the array's own memory, unless they change their size or dtype on the way. */
  *#elements({ type, isBigEndian }: Header, view: View<AnyDType>): Generator<Uint8Array, void> {
    const dtype = dtypeFor(type);
    const parts = partsOf(dtype);
    const size = sizeOf(view.shape);
    const step = Math.min(chunkSize / bytesIn(type), size);
    const isDirect = dtype === view.dtype && !(type in otherIntegers);
    const staging = isDirect ? undefined : new (classFor(type))(step * parts);
    for (let first = 0; first < size; first += step) {
      const count = Math.min(step, size - first);
      const data =
        staging?.subarray(0, count * parts) ?? view.data.subarray(first * parts, (first + count) * parts);
      const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
      yield bytes;
      if (isBigEndian) swapBytes(bytes, data.BYTES_PER_ELEMENT);
      if (type === 'int64' || type === 'uint64') {
        const inexact = convertExactly(this.request.routine, data as Float64Array, type === 'int64');
        if (inexact) throw this.#wrongElement(view, first + inexact.position, inexact.problem);
      }
      if (staging) this.#convert({ data, shape: [count], stride: [1], offset: 0, dtype }, view, first);
    }
  }

  #convert(chunk: AnySource, view: View<AnyDType>, first: number): void {
    try {
      copyElements(
        chunk,
        { ...chunk, data: view.data, offset: first, dtype: view.dtype },
        this.request.routine,
      );
    } catch (error) {
      // The message counts from the start of the chunk.
      const [, position, problem] = /\[(\d+)\] (must .*)/.exec((error as Error).message) ?? [];
      throw problem === undefined ? error : this.#wrongElement(view, first + Number(position), problem);
    }
  }

  #wrongElement({ shape, stride }: View<AnyDType>, position: number, problem: string): Error {
    const element = `element ${indicesAt(position, shape, stride)} of ${this.name}`;
    return badFile(this.request.routine, element, problem);
  }
}
