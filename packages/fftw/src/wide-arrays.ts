/** Arrays of the 16-byte numbers that JavaScript has no typed array for. */
import {
  allocate,
  checkInteger,
  PlainCall,
  tooManyArguments,
  typedArrayName,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import {
  type Format,
  fromBits,
  fromDecimal,
  fromNumber,
  toBits,
  toDecimal,
  toNumber,
} from './binary-formats';
import * as native from './generated/operations';

export type WidePrecision = 'long-double' | 'quad';

/** Of one element. */
export const wideBytes = 16;

/** Throws if this platform's compiler lacks the precision. */
export function formatOf(routine: string, precision: WidePrecision): Format {
  const call = new PlainCall(routine);
  native.wideFormats(call);
  const { longDouble, widest } = native.wideFormatsResult(call);
  const bits = precision === 'quad' ? widest : longDouble;
  if (bits === 113 || (bits === 64 && precision !== 'quad')) return { bits, leastExponent: -16382 };
  throw wrongValue(routine, 'precision', 'one that this platform has', precision);
}

/**
 * C's `long double`, or IEEE 754's binary128, as this platform stores them. Complex numbers interleave
 * their parts.
 *
 * @example
 * ```ts
 * import { WideArray } from '@aocl/fftw';
 * const x = WideArray.from('quad', ['0.1', 0.1]);
 * x.toStrings(); // => ['0.1', '0.1000000000000000055511151231257827']
 * x.toNumbers(); // => Float64Array.of(0.1, 0.1)
 * ```
 */
export class WideArray<P extends WidePrecision = WidePrecision> {
  readonly precision: P;
  /** 16 for each element, least significant first. */
  readonly bytes: Uint8Array;
  readonly #format: Format;

  /** So many zeros, or a view of some bytes. */
  constructor(precision: P, lengthOrBytes: number | Uint8Array) {
    checkCount('WideArray', 2, arguments.length);
    if (precision !== 'quad' && precision !== 'long-double')
      throw wrongValue('WideArray', 'precision', "'long-double' or 'quad'", precision);
    this.precision = precision;
    this.#format = formatOf('WideArray', precision);
    this.bytes =
      typedArrayName(lengthOrBytes) === 'Uint8Array'
        ? (lengthOrBytes as Uint8Array)
        : zeroBytes(lengthOrBytes);
    if (this.bytes.length % wideBytes !== 0)
      throw wrongValue('WideArray', 'the number of bytes', `a multiple of ${wideBytes}`, this.bytes.length);
  }

  /** A string is rounded once, straight from its decimal digits. */
  static from<P extends WidePrecision>(precision: P, values: ArrayLike<number | string>): WideArray<P> {
    checkCount('WideArray.from', 2, arguments.length);
    if (!Array.isArray(values) && typedArrayName(values) === undefined)
      throw wrongType('WideArray.from', 'values', 'an array', values);
    const array = new WideArray(precision, values.length);
    for (let i = 0; i < array.length; i++) array.set(i, values[i] as number | string);
    return array;
  }

  get length(): number {
    return Math.floor(this.bytes.length / wideBytes);
  }

  /** The nearest number. */
  get(index: number): number {
    checkCount('get', 1, arguments.length);
    return toNumber(fromBits(this.#format, this.#read('get', index)));
  }

  /** The shortest decimal that `set` turns into the same value. */
  getString(index: number): string {
    checkCount('getString', 1, arguments.length);
    return toDecimal(this.#format, fromBits(this.#format, this.#read('getString', index)));
  }

  set(index: number, value: number | string): this {
    checkCount('set', 2, arguments.length);
    const needed = 'a number or a decimal string';
    if (typeof value !== 'number' && typeof value !== 'string')
      throw wrongType('set', 'value', needed, value);
    const exact =
      typeof value === 'number' ? fromNumber(this.#format, value) : fromDecimal(this.#format, value.trim());
    if (exact === undefined) throw wrongValue('set', 'value', needed, value);
    const [view, bits] = [this.#viewOf('set', index), toBits(this.#format, exact)];
    view.setBigUint64(0, bits, true);
    view.setBigUint64(8, bits >> 64n, true);
    return this;
  }

  toNumbers(): Float64Array {
    checkCount('toNumbers', 0, arguments.length);
    return Float64Array.from({ length: this.length }, (_, i) => this.get(i));
  }

  toStrings(): string[] {
    checkCount('toStrings', 0, arguments.length);
    return Array.from({ length: this.length }, (_, i) => this.getString(i));
  }

  #viewOf(routine: string, index: number): DataView {
    const { buffer, byteOffset } = this.bytes;
    return new DataView(
      buffer,
      byteOffset + wideBytes * checkInteger(routine, 'index', index, 0, this.length - 1),
      wideBytes,
    );
  }

  #read(routine: string, index: number): bigint {
    const view = this.#viewOf(routine, index);
    return view.getBigUint64(0, true) | (view.getBigUint64(8, true) << 64n);
  }
}

function checkCount(routine: string, most: number, count: number): void {
  if (count > most) throw tooManyArguments(routine, most, count);
}

function zeroBytes(length: unknown): Uint8Array {
  const count = checkInteger('WideArray', 'length', length, 0);
  return new Uint8Array(allocate('WideArray', 'complex128', count).buffer);
}
