/** The columns of Apache Arrow: vectors of numbers or booleans, or of lists of those with a fixed size. */
import { checkInteger } from '../checks';
import { type BigIntArray, isBigIntArray, reinterpret, unpacked } from '../encodings';
import { createError, orOutOfMemory, wrongType } from '../errors';
import { isRealTypedArray, type RealTypedArray, typedArrayLength } from '../typed-array';
import { maxRank } from '../view';
import type { Dense } from './describe';

/** The parts of Arrow's `DataType`, `Data` and `Vector` that are read here. */
interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly isSigned?: boolean;
  readonly precision?: number;
  readonly listSize?: number;
  readonly valueType?: ArrowType;
}

interface Chunk {
  readonly length: number;
  /** Counts bits of the bitmaps. Other values have been sliced already. */
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap: unknown;
  readonly values: unknown;
  readonly children: readonly Chunk[];
}

interface Column {
  readonly type: ArrowType;
  readonly data: readonly Chunk[];
}

export function isColumn(input: object): input is Column {
  const { type, data } = input as Partial<Column>;
  return typeof type?.typeId === 'number' && Array.isArray(data);
}

/** From Arrow's schema. */
const typeIds = { int: 2, float: 3, bool: 6, fixedSizeList: 16 };

const classes = {
  bool: Uint8Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  float16: Uint16Array,
  float32: Float32Array,
  float64: Float64Array,
};

type Label = keyof typeof classes;
type Values = RealTypedArray | BigIntArray;

function labelOf({ typeId, isSigned, bitWidth, precision = 0 }: ArrowType): Label | undefined {
  let label = typeId === typeIds.bool ? 'bool' : '';
  if (typeId === typeIds.int) label = `${isSigned ? 'int' : 'uint'}${bitWidth}`;
  if (typeId === typeIds.float) label = `float${16 << precision}`;
  return Object.hasOwn(classes, label) ? (label as Label) : undefined;
}

class ColumnReader {
  constructor(
    readonly routine: string,
    readonly name: string,
    readonly label: Label,
    /** The sizes of the lists within a row, from the outermost. */
    readonly listSizes: readonly number[],
  ) {}

  /** The elements of a chunk whose `rows` start at row `firstRow` of the column. */
  elementsOf(outermost: Chunk, firstRow: number, rows: number): Values {
    let chunk = outermost;
    let count = rows;
    for (const size of this.listSizes) {
      this.#refuseNulls(chunk, count, firstRow, rows);
      chunk = chunk.children?.[0] ?? this.#malformed();
      count *= size;
    }
    this.#refuseNulls(chunk, count, firstRow, rows);
    const { values } = chunk;
    if (this.label === 'bool') return this.#bits(values, chunk, count);
    if (!isRealTypedArray(values) && !isBigIntArray(values)) return this.#malformed();
    const elements = reinterpret<Values>(classes[this.label], values);
    return elements.length < count ? this.#malformed() : elements.subarray(0, count);
  }

  #refuseNulls(chunk: Chunk, count: number, firstRow: number, rows: number): void {
    if (chunk.nullCount === 0 || count === 0) return;
    const position = this.#bits(chunk.nullBitmap, chunk, count).indexOf(0);
    if (position < 0) return;
    const row = firstRow + Math.floor(position / (count / rows));
    const problem = `has a null in row ${row}, counted from 0. Fill in or drop the missing values first`;
    throw createError('ERR_AOCL_INVALID_VALUE', `${this.routine}: ${this.name} ${problem}`);
  }

  #bits(bitmap: unknown, { offset }: Chunk, count: number): RealTypedArray {
    const first = checkInteger(this.routine, `a chunk's offset in ${this.name}`, offset, 0);
    if (!isRealTypedArray(bitmap) || first + count > 8 * typedArrayLength(bitmap)) return this.#malformed();
    return unpacked(this.routine, 'uint8', bitmap, { bits: 1, first, count });
  }

  #malformed(): never {
    const problem = 'has a chunk with fewer values than its length';
    throw createError('ERR_AOCL_ARRAY_TOO_SHORT', `${this.routine}: ${this.name} ${problem}`);
  }
}

function joined(routine: string, label: Label, pieces: readonly Values[]): Values {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const whole = orOutOfMemory(routine, length, `elements of ${label}`, () => new classes[label](length));
  let position = 0;
  for (const piece of pieces) {
    // One that has been detached meanwhile is empty, and the whole is then refused as too short.
    if (piece.length > 0) whole.set(piece as never, position);
    position += piece.length;
  }
  return whole;
}

/** A column of one chunk of numbers is read where it lies. */
export function readColumn(routine: string, name: string, { type, data: chunks }: Column): Dense {
  const listSizes: number[] = [];
  let inner = type;
  while (inner.typeId === typeIds.fixedSizeList && inner.valueType && listSizes.length < maxRank) {
    listSizes.push(checkInteger(routine, `${name}.type.listSize`, inner.listSize, 0));
    inner = inner.valueType;
  }
  const label = labelOf(inner);
  if (label === undefined) {
    const needed = 'a column of integers, floats or booleans, or of lists of those with a fixed size';
    throw createError(
      'ERR_AOCL_INVALID_TYPE',
      `${routine}: ${name} must be ${needed}, but is one of ${type}`,
    );
  }
  const reader = new ColumnReader(routine, name, label, listSizes);
  const pieces: Values[] = [];
  let rows = 0;
  for (const chunk of chunks) {
    if (typeof chunk !== 'object' || chunk === null)
      throw wrongType(routine, `a chunk of ${name}`, 'an object', chunk);
    const length = checkInteger(routine, `a chunk's length in ${name}`, chunk.length, 0);
    if (length > 0) pieces.push(reader.elementsOf(chunk, rows, length));
    rows += length;
  }
  const data = pieces.length === 1 ? pieces[0] : joined(routine, label, pieces);
  return { data, shape: [rows, ...listSizes], dtype: label };
}
