/** Reads nested arrays of numbers. */
import { Buffer } from 'node:buffer';
import { checkInteger } from './checks';
import { viewToFill } from './copy';
import { type Complex, complexOf, type DType, isComplex, partsOf, wrongParts } from './dtype';
import { wrongShape, wrongType, wrongValue } from './errors';
import { untypedBytes } from './labels';
import { viewOfOwn } from './ndarray';
import {
  isFloatArray,
  isRealTypedArray,
  type RealTypedArray,
  setElements,
  typedArrayLength,
} from './typed-array';
import { maxRank, type View, zeroView } from './view';

/** The first entry at each depth sets the shape, which this fills in. Returns the first element. */
function measure(routine: string, name: string, nested: unknown, shape: number[]): unknown {
  // Where `level[0]` meets lists of lists, V8 converts the lists of doubles that follow to boxed numbers.
  for (let level = nested; ; level = Reflect.get(level as object, 0)) {
    if (Array.isArray(level)) shape.push(checkInteger(routine, 'a length', level.length, 0));
    else if (typeof level === 'object' && isRealTypedArray(level)) shape.push(typedArrayLength(level));
    else return level;
    if (shape.length > maxRank) throw wrongValue(routine, name, `nested at most ${maxRank} deep`, nested);
  }
}

/** Copies numbers until it meets something else, and returns how many there were. */
function copyNumbers(row: readonly unknown[], length: number, data: RealTypedArray, first: number): number {
  for (let i = 0; i < length; i++) {
    const value = row[i];
    if (typeof value !== 'number') return i;
    data[first + i] = value;
  }
  return length;
}

/** A list or an entry is known by its depth, and its place among all of that depth in row-major order. */
class Reader {
  constructor(
    readonly routine: string,
    readonly name: string,
    readonly shape: readonly number[],
    /** Real, until an entry is complex. */
    public view: View<DType | 'bool'>,
  ) {}

  read(list: unknown, depth: number, place: number): void {
    const length = this.shape[depth] as number;
    const isTyped = !Array.isArray(list);
    if (isTyped) this.#checkTyped(list, depth, place);
    else if (list.length !== length) throw this.#wrongLength(depth, place, list.length);
    const entries = list as readonly unknown[];
    const first = place * length;
    if (depth + 1 < this.shape.length) {
      const holdsRows = depth + 2 === this.shape.length;
      for (let i = 0; i < length; i++) {
        const entry = entries[i];
        if (!holdsRows || !this.#copyTypedRow(entry, first + i)) this.read(entry, depth + 1, first + i);
      }
    } else if (this.view.dtype === 'bool') {
      this.#readFlags(entries, length, first);
    } else if (isTyped && length > 0 && partsOf(this.view.dtype) === 1) {
      setElements(this.view.data, list as RealTypedArray, first);
    } else {
      this.#readRow(entries, length, first);
    }
  }

  /** The short way for a right row of floats. */
  #copyTypedRow(row: unknown, place: number): boolean {
    const { data, dtype, shape } = this.view;
    const length = shape[shape.length - 1] as number;
    const isRight = isFloatArray(row) && typedArrayLength(row) === length && length > 0;
    if (!isRight || (dtype !== 'float64' && dtype !== 'float32')) return false;
    setElements(data, row, place * length);
    return true;
  }

  #readRow(row: readonly unknown[], length: number, first: number): void {
    const { dtype, data } = this.view;
    const numbers = partsOf(dtype) === 1 ? copyNumbers(row, length, data, first) : 0;
    for (let i = numbers; i < length; i++) this.#storeComplex(row[i], first + i);
  }

  #readFlags(row: readonly unknown[], length: number, first: number): void {
    for (let i = 0; i < length; i++) {
      const value = row[i];
      if (typeof value !== 'boolean')
        throw wrongType(
          this.routine,
          this.#nameAt(this.shape.length, first + i),
          'true or false like the first',
          value,
        );
      this.view.data[first + i] = value ? 1 : 0;
    }
  }

  #storeComplex(value: unknown, place: number): void {
    const isNumber = typeof value === 'number';
    if (!isNumber && !isComplex(value)) {
      const hint = viewOfOwn(value) === undefined ? '' : ' (stack makes one array of several)';
      throw wrongType(
        this.routine,
        this.#nameAt(this.shape.length, place),
        `a number or { re, im }${hint}`,
        value,
      );
    }
    const { re, im } = isNumber ? { re: value, im: 0 } : (value as Complex);
    if (typeof re !== 'number' || typeof im !== 'number')
      throw wrongParts(this.routine, this.#nameAt(this.shape.length, place), value);
    if (partsOf(this.view.dtype) === 1) this.#turnComplex(place);
    this.view.data[2 * place] = re;
    this.view.data[2 * place + 1] = im;
  }

  /** Keeps the `count` real entries that have been read. */
  #turnComplex(count: number): void {
    const { data, dtype } = this.view;
    this.view = zeroView(this.routine, complexOf(dtype as DType), this.shape);
    for (let i = 0; i < count; i++) this.view.data[2 * i] = data[i] as number;
  }

  #checkTyped(list: unknown, depth: number, place: number): void {
    const length = this.shape[depth];
    if (!isRealTypedArray(list))
      throw wrongType(this.routine, this.#nameAt(depth, place), `an array of length ${length}`, list);
    if (Buffer.isBuffer(list)) throw untypedBytes(this.routine, this.#nameAt(depth, place));
    if (typedArrayLength(list) !== length) throw this.#wrongLength(depth, place, typedArrayLength(list));
  }

  #wrongLength(depth: number, place: number, length: number): Error {
    const needs = `needs length ${this.shape[depth]} like the first, but has ${length}`;
    return wrongShape(this.routine, `${this.#nameAt(depth, place)} ${needs}`);
  }

  #nameAt(depth: number, place: number): string {
    if (depth === 0) return this.name;
    const length = this.shape[depth - 1] as number;
    return `${this.#nameAt(depth - 1, Math.floor(place / length))}[${place % length}]`;
  }
}

/** A row-major copy in this dtype, or in bool for booleans. If any entry is `{ re, im }`, it is complex and not shared. */
export function fromNested(
  routine: string,
  name: string,
  nested: readonly unknown[] | RealTypedArray,
  dtype: 'float32' | 'float64' = 'float64',
  isShared = false,
): View<DType | 'bool'> {
  const shape: number[] = [];
  const isFlags = typeof measure(routine, name, nested, shape) === 'boolean';
  const view = viewToFill(routine, isFlags ? 'bool' : dtype, shape, isShared);
  const length = shape[0] as number;
  const isFlatList = shape.length === 1 && !isFlags && Array.isArray(nested);
  if (isFlatList && copyNumbers(nested, length, view.data, 0) === length) return view;
  const reader = new Reader(routine, name, shape, view);
  reader.read(nested, 0, 0);
  return reader.view;
}
