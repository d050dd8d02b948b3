/** ScaLAPACK's arguments, read in order: sizes, options, and matrices with their offsets and descriptors. */
import type { Complex, DType } from '@aocl/core';
import {
  allocate,
  checkInteger,
  createError,
  partsOf,
  readIntegers,
  toComplex,
  tooManyArguments,
  typedArrayName,
  wrongOption,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { before, globalIndex, mostIndex } from './indices';
import {
  checkParts,
  dealOf,
  extentOf,
  extentOfPart,
  type Floats,
  meet,
  type Pair,
  type Part,
  run,
} from './native';
import { type Agreement, collectively, gridOfContext } from './ranks';

/** Nine integers: 1, the context, m, n, mb, nb, rsrc, csrc and lld. */
export type Descriptor = Int32Array | readonly number[];

type Described = Omit<Part, 'name' | 'dtype' | 'data' | 'first'>;

function describe(routine: string, names: (index: number) => string, numbers: readonly unknown[]): Described {
  const grid = gridOfContext(routine, names(1), numbers[1]);
  const at = (index: number, least: number, most = mostIndex): number =>
    checkInteger(routine, names(index), numbers[index], least, most);
  at(0, 1, 1);
  const size: Pair = [at(2, 0), at(3, 0)];
  const layout = {
    grid,
    block: [at(4, 1), at(5, 1)],
    source: [at(6, 0, grid.rows - 1), at(7, 0, grid.cols - 1)],
  } as const;
  return { ...layout, size, lld: at(8, Math.max(1, before(dealOf(layout, 0), size[0]))) };
}

const fields = ['type', 'ictxt', 'm', 'n', 'mb', 'nb', 'irsrc', 'icsrc', 'lld'];

/** A checked descriptor. This call is local: it sends nothing. */
export function descinit(
  m: number,
  n: number,
  mb: number,
  nb: number,
  irsrc: number,
  icsrc: number,
  ictxt: number,
  lld: number,
): Int32Array {
  if (arguments.length > 8) throw tooManyArguments('descinit', 8, arguments.length);
  const numbers = [1, ictxt, m, n, mb, nb, irsrc, icsrc, lld];
  describe('descinit', (index) => fields[index] as string, numbers);
  return Int32Array.from(numbers);
}

export class Reader {
  readonly routine: string;
  readonly #agreement: Agreement;
  readonly #values: unknown[];
  readonly #count: number;
  readonly #written: Part[] = [];
  readonly #read: Part[] = [];
  readonly #vectors: [name: string, array: Floats | Int32Array, needed: number, isWritten: boolean][] = [];

  constructor(
    agreement: Agreement,
    readonly dtype: DType,
    values: readonly unknown[],
  ) {
    this.routine = agreement.routine;
    this.#agreement = agreement;
    this.#values = [...values];
    this.#count = values.length;
    // A descriptor follows two offsets, which follow an array.
    const isDescriptor = (_: unknown, i: number): boolean =>
      ArrayBuffer.isView(values[i - 3]) &&
      typeof values[i - 2] === 'number' &&
      typeof values[i - 1] === 'number';
    agreement.foresee(values.filter(isDescriptor));
  }

  same<T>(value: T): T {
    return this.#agreement.same(value);
  }

  size(name: string, most = mostIndex): number {
    return this.same(checkInteger(this.routine, name, this.#values.shift(), 0, most));
  }

  option<Value>(name: string, decode: (routine: string, name: string, value: Value) => number): number {
    return this.same(decode(this.routine, name, this.#values.shift() as Value));
  }

  /** The place of the word, or of its letter in either case, among those of `meanings`. */
  choice(name: string, ...meanings: readonly (readonly string[])[]): number {
    const value = this.#values.shift();
    const index = meanings.findIndex(
      (words) =>
        typeof value === 'string' && words.includes(value.length === 1 ? value.toUpperCase() : value),
    );
    if (index < 0) throw wrongOption(this.routine, name, `one of '${meanings.flat().join("', '")}'`, value);
    return this.same(index);
  }

  scalar(name: string): Complex {
    const value = this.#values.shift();
    if (partsOf(this.dtype) === 1 && typeof value !== 'number')
      throw wrongType(this.routine, name, 'a number', value);
    return this.same(toComplex(this.routine, name, value));
  }

  #array<A extends Floats | Int32Array>(name: string, value: unknown, kind: string): A {
    if (typedArrayName(value) !== kind)
      throw wrongType(this.routine, name, `${kind.startsWith('I') ? 'an' : 'a'} ${kind}`, value);
    return value as A;
  }

  get #floats(): string {
    return this.dtype === 'float32' || this.dtype === 'complex64' ? 'Float32Array' : 'Float64Array';
  }

  /** The array, its first row and column counted from 1, and its descriptor. `sizeIn` gets the whole matrix's size. */
  #part(name: string, list: Part[], sizeIn: (whole: Pair) => Pair, mayChangeGrid = false): Part {
    const { routine, dtype } = this;
    const [array, row, col, descriptor] = this.#values.splice(0, 4);
    const numbers = readIntegers(routine, `desc${name}`, descriptor);
    if (numbers.length !== fields.length)
      throw wrongValue(routine, `desc${name}.length`, '9', numbers.length);
    const earlier = (this.#written[0] ?? this.#read[0])?.grid;
    const grid = this.#agreement.among(gridOfContext(routine, `the ictxt of desc${name}`, numbers[1]));
    if (earlier !== undefined && grid !== earlier && !mayChangeGrid)
      throw wrongValue(
        routine,
        `the ictxt of desc${name}`,
        `${earlier.context}, as in the other descriptors`,
        grid.context,
      );
    const whole = describe(routine, (index) => `the ${fields[index]} of desc${name}`, numbers);
    const size = sizeIn(whole.size);
    const [i, j] = ([0, 1] as const).map((axis) => {
      const label = `${'ij'[axis]}${name}`;
      const start = checkInteger(routine, label, axis === 0 ? row : col, 1, mostIndex) - 1;
      if (size.includes(0)) return 0;
      if (start + size[axis] <= whole.size[axis]) return start;
      const problem = `needs ${size[axis]} ${axis === 0 ? 'rows' : 'columns'} from ${label} = ${start + 1}, but has ${whole.size[axis]} in all`;
      throw createError('ERR_AOCL_SHAPE_MISMATCH', `${routine}: ${name} ${problem}`);
    }) as [number, number];
    this.same([...numbers.slice(1, 8), i, j]);
    // An empty part may be longer than its matrix, so no leading dimension may limit it.
    const lld = size.includes(0) ? mostIndex : whole.lld;
    const part = {
      ...whole,
      lld,
      name,
      dtype,
      data: this.#array<Floats>(name, array, this.#floats),
      first: [i, j],
      size,
    } as const;
    list.push(part);
    return part;
  }

  input(name: string, m: number, n: number): Part {
    return this.#part(name, this.#read, () => [m, n]);
  }

  output(name: string, m: number, n: number, mayChangeGrid = false): Part {
    return this.#part(name, this.#written, () => [m, n], mayChangeGrid);
  }

  /** An output that may not be wanted, and is then not looked at. */
  outputIf(isWanted: boolean, name: string, m: number, n: number, like: Part): Part {
    if (isWanted) return this.output(name, m, n);
    this.#values.splice(0, 4);
    return { ...like, size: [0, 0] };
  }

  /** For an argument that has no use here. */
  skip(): void {
    this.#values.shift();
  }

  /** A column of a matrix, or with an increment of that matrix's rows a row. It is returned as a column. */
  vector(name: string, length: number, isWritten: boolean): Part {
    const [increment] = this.#values.splice(4, 1);
    let isRow = false;
    const part = this.#part(name, isWritten ? this.#written : this.#read, ([rows]) => {
      isRow = checkInteger(this.routine, `inc${name}`, increment) === rows;
      if (!isRow && increment !== 1) throw wrongValue(this.routine, `inc${name}`, `1 or ${rows}`, increment);
      return isRow ? [1, length] : [length, 1];
    });
    return { ...part, transposes: this.same(isRow) };
  }

  #plain<A extends Floats | Int32Array>(name: string, kind: string, needed: number, isWritten: boolean): A {
    const array = this.#array<A>(name, this.#values.shift(), kind);
    this.#vectors.push([name, array, needed, isWritten]);
    return array;
  }

  /** Real numbers that every rank gets in full. */
  values(name: string, count: number): Floats {
    return this.#plain(name, this.#floats, count, true);
  }

  /** An array that goes with the first `count` rows or columns of `a`, of which each rank has its own. */
  #alongside(
    name: string,
    kind: string,
    a: Part,
    axis: 0 | 1,
    count: number,
    width: number,
    isWritten: boolean,
  ) {
    const deal = dealOf(a, axis);
    const [start, end] = [before(deal, a.first[axis]), before(deal, a.first[axis] + count)];
    const array = this.#plain(name, kind, end > start ? end * width : 0, isWritten);
    const forEach = (visit: (local: number, whole: number) => void): void => {
      for (let i = start * width; i < end * width; i++)
        visit(i, (globalIndex(deal, Math.floor(i / width)) - a.first[axis]) * width + (i % width));
    };
    /** Brings together what the first row or column of the grid has. */
    const gather = (dtype: DType, own: Floats, whole: Floats): void => {
      const pair = (along: number, across: number): Pair => (axis === 0 ? [along, across] : [across, along]);
      const layout = {
        block: pair(deal.block, 1),
        source: pair(deal.source, 0),
        first: pair(a.first[axis], 0),
        size: pair(count, 1),
      };
      run(
        this.routine,
        'replicate',
        [{ ...layout, name, dtype, grid: a.grid, data: own, lld: axis === 0 ? mostIndex : 1 }],
        [],
        whole,
      );
    };
    return { array, end, forEach, gather };
  }

  /** `whole` counts from the part's first row, and `ipiv` from that of the matrix. */
  pivots(a: Part, isWritten: boolean): { whole: Int32Array; gather(): void; scatter(): void } {
    const [count, offset] = [Math.min(...a.size), a.first[0]];
    const { array, end, forEach, gather } = this.#alongside('ipiv', 'Int32Array', a, 0, count, 1, isWritten);
    const whole = new Int32Array(count);
    const [own, all] = [end, count].map((length) =>
      allocate(this.routine, 'float64', isWritten ? 0 : length),
    ) as [Float64Array, Float64Array];
    if (!isWritten && array.length >= end) {
      forEach((i) => {
        own[i] = checkInteger(this.routine, `ipiv[${i}]`, array[i], offset + 1, offset + count) - offset;
      });
    }
    return {
      whole,
      gather() {
        gather('float64', own, all);
        whole.set(all);
      },
      scatter: () => forEach((i, k) => array.fill((whole[k] as number) + offset, i, i + 1)),
    };
  }

  taus(a: Part, isWritten: boolean): { whole: Floats; gather(): void; scatter(): void } {
    const count = Math.min(...a.size);
    const width = partsOf(this.dtype);
    const { array, end, forEach, gather } = this.#alongside(
      'tau',
      this.#floats,
      a,
      1,
      count,
      width,
      isWritten,
    );
    const [whole, own] = [allocate(this.routine, this.dtype, count), allocate(this.routine, this.dtype, end)];
    return {
      whole,
      gather: () => {
        forEach((i) => {
          own[i] = array[i] as number;
        });
        gather(this.dtype, own, whole);
      },
      scatter: () => forEach((i, k) => array.fill(whole[k] as number, i, i + 1)),
    };
  }

  /** For when all arguments have been read. */
  check(): void {
    const { routine } = this;
    if (this.#values.length > 0)
      throw tooManyArguments(routine, this.#count - this.#values.length, this.#count);
    checkParts(routine, this.#written, this.#read);
    for (const [name, array, needed, isWritten] of this.#vectors) {
      if (array.length < needed)
        throw createError(
          'ERR_AOCL_ARRAY_TOO_SHORT',
          `${routine}: ${name} needs ${needed} elements on this rank, but has ${array.length}`,
        );
      const used = extentOf(array, 0, needed);
      const other = [...this.#written, ...(isWritten ? this.#read : [])].find((part) =>
        meet(extentOfPart(part), used),
      );
      if (other) throw createError('ERR_AOCL_OVERLAP', `${routine}: ${name} overlaps ${other.name}`);
    }
  }
}

const dtypeOfLetter = { s: 'float32', d: 'float64', c: 'complex64', z: 'complex128' } as const;

/** A routine in s, d, c and z. The complex ones may have another name. */
export function inFourTypes<Four>(
  stem: string,
  read: (args: Reader) => () => unknown,
  complexStem = stem,
): Four {
  return Object.entries(dtypeOfLetter).map(([letter, dtype]) => {
    const routine = `p${letter}${partsOf(dtype) === 2 ? complexStem : stem}`;
    const call = (...values: unknown[]): unknown =>
      collectively(routine, (agreement) => {
        const args = new Reader(agreement, dtype, values);
        const work = read(args);
        args.check();
        return work;
      });
    return Object.defineProperty(call, 'name', { value: routine });
  }) as Four;
}
