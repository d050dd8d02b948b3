/** Lays out an array as a .npy file. */
import { Buffer } from 'node:buffer';
import { copyElements, placeFor } from '../copy';
import { partsOf } from '../dtype';
import { isBigIntArray, memoryOf, reinterpret } from '../encodings';
import { orOutOfMemory } from '../errors';
import { checkView, toAnySource } from '../input';
import { elementOf } from '../operation';
import { isShared, typedArrayClass, typedArrayName } from '../typed-array';
import { type AnySource, denseStrides, isRowMajor, sizeOf, vectorOf } from '../view';
import { bytesIn, type StoredType, writeHeader } from './header';
import { chunkSize } from './reader';

/** Integers keep their type, also where it is no dtype of ours. */
function sourceAndType(routine: string, name: string, input: unknown): [AnySource, StoredType] {
  if (isBigIntArray(input))
    return [
      vectorOf(reinterpret(Float64Array, input)),
      typedArrayName(input) === 'BigInt64Array' ? 'int64' : 'uint64',
    ];
  const source = checkView(routine, name, toAnySource(routine, name, input));
  const element = elementOf(source);
  return [source, element === 'boolean' ? 'bool' : element];
}

interface Layout {
  readonly source: AnySource;
  readonly header: Buffer;
  /** Of the elements in the file. */
  readonly stride: readonly number[];
  readonly byteLength: number;
  /** Whether the elements lie in memory as they will in the file. */
  readonly isDense: boolean;
}

/** As in NumPy, an array that is dense in column-major order stays so. Any other is saved by rows. */
function layoutOf(routine: string, name: string, input: unknown): Layout {
  const [given, type] = sourceAndType(routine, name, input);
  const { data, offset, dtype } = given;
  const source = { data, shape: [...given.shape], stride: [...given.stride], offset, dtype };
  const { shape } = source;
  const byRows = isRowMajor(source) || sizeOf(shape) === 0;
  const isFortran =
    !byRows && isRowMajor({ shape: shape.toReversed(), stride: source.stride.toReversed(), offset });
  return {
    source,
    header: writeHeader(type, isFortran, shape),
    stride: denseStrides(shape, isFortran ? [...shape.keys()].reverse() : undefined),
    byteLength: sizeOf(shape) * bytesIn(type),
    isDense: byRows || isFortran,
  };
}

export function npyBytes(routine: string, name: string, input: unknown): Uint8Array<ArrayBuffer> {
  const { source, header, stride, byteLength } = layoutOf(routine, name, input);
  const size = header.length + byteLength;
  const bytes = orOutOfMemory(routine, size, 'bytes', () => new Uint8Array(size));
  bytes.set(header);
  const data = new (typedArrayClass(source.data))(bytes.buffer);
  const offset = header.length / (data.BYTES_PER_ELEMENT * partsOf(source.dtype));
  copyElements(source, { ...source, data, stride, offset }, routine, name);
  return bytes;
}

/** The file in pieces. It is of the array as it is at this call, unless that is shared. */
export function npyChunks(routine: string, name: string, input: unknown): Uint8Array[] {
  const { source, header, stride, byteLength, isDense } = layoutOf(routine, name, input);
  const isLent = isDense && isShared(source.data);
  const dense = isLent ? source : { ...placeFor(routine, source), stride };
  if (!isLent) copyElements(source, dense, routine, name);
  const { buffer, byteOffset } = memoryOf(dense.data);
  const start =
    byteOffset + dense.offset * partsOf(dense.dtype) * typedArrayClass(dense.data).BYTES_PER_ELEMENT;
  const chunks: Uint8Array[] = [header];
  for (let done = 0; done < byteLength; done += chunkSize)
    chunks.push(Buffer.from(buffer, start + done, Math.min(chunkSize, byteLength - done)));
  return chunks;
}
