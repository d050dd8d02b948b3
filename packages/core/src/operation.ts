/** What the generated functions of operations are made of. See spec/emit/operations.ts. */
import { type NativeFunction, nativeRoutine, slots } from './addon';
import { type Element, elementCode } from './generated/enums';
import { typedArrayName } from './typed-array';
import type { AnySource } from './view';

export type Role = 'input' | 'output' | 'updated';

export class NativeOperation {
  /** Runs the body on this thread. The first call makes the native function, to keep an import short. */
  now: NativeFunction = (...data) => {
    this.now = nativeRoutine(`${this.name} now`);
    return this.now(...data);
  };

  /** Queues the body. See native/node/job.hpp for its last arguments. */
  later: NativeFunction = (...data) => {
    this.later = nativeRoutine(`${this.name} later`);
    return this.later(...data);
  };

  constructor(
    readonly name: string,
    readonly arrays: readonly (readonly [name: string, role: Role])[],
    /** How many slots its results take. */
    readonly resultSlots: number,
  ) {}
}

/** What the memory really holds. It comes from the typed array itself, so it cannot be mislabelled. */
export function elementOf(source: AnySource): Element {
  const { data, dtype } = source;
  switch (typedArrayName(data)) {
    case 'Float64Array':
      return dtype === 'complex128' ? dtype : 'float64';
    case 'Float32Array':
      return dtype === 'complex64' ? dtype : 'float32';
    case 'Int32Array':
      return 'int32';
    case 'Uint32Array':
      return 'uint32';
    case 'Int16Array':
      return 'int16';
    case 'Uint16Array':
      // Integers of this width are read as float64, and halves as float32.
      return dtype === 'float64' ? 'uint16' : 'float16';
    case 'Int8Array':
      return 'int8';
    default:
      return (source.stored ?? dtype) === 'bool' ? 'boolean' : 'uint8';
  }
}

/** Users can change an array's lists, and storing an object would run its `valueOf`. */
const numberOrNaN = (value: unknown): number => (typeof value === 'number' ? value : Number.NaN);

/** Writes an array's geometry from slot `first` on, for `ArrayArgument` to read. Returns the next free slot. */
export function passArray(first: number, array: AnySource | undefined): number {
  if (array === undefined) {
    slots[first] = -1;
    return first + 1;
  }
  const { shape, stride } = array;
  slots[first] = elementCode(elementOf(array));
  slots[first + 1] = array.offset;
  slots[first + 2] = shape.length;
  let slot = first + 3;
  for (let axis = 0; axis < shape.length; axis++) {
    slots[slot++] = numberOrNaN(shape[axis]);
    slots[slot++] = numberOrNaN(stride[axis]);
  }
  return slot;
}
