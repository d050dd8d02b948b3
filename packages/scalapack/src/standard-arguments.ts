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
  typedArrayLength,
  typedArrayName,
  wrongOption,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { before, mostIndex } from './indices';
import {
  checkMutable,
  checkParts,
  dealOf,
  extentOf,
  extentOfPart,
  type Floats,
  meet,
  type Pair,
  type Part,
} from './parts';
import { checkPivots, type PerStep, pivotsOf, tausOf } from './per-step';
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
  #checkContents: (() => void) | undefined;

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

  /** A word of `letters`, from itself or from one of its letters in either case. */
  choice<Word extends string>(name: string, letters: Readonly<Record<Word, string>>): Word {
    const value = this.#values.shift();
    const meanings = Object.entries<string>(letters).map(([word, its]) => [...its, word]);
    const meaning = meanings.find(
      (words) =>
        typeof value === 'string' && words.includes(value.length === 1 ? value.toUpperCase() : value),
    );
    if (!meaning) throw wrongOption(this.routine, name, `one of '${meanings.flat().join("', '")}'`, value);
    return this.same(meaning.at(-1) as Word);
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
    return { ...like, data: allocate(this.routine, this.dtype, 0), first: [0, 0], size: [0, 0] };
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

  /** Real numbers that every rank gets in full. */
  values(name: string, count: number): Floats {
    const array = this.#array<Floats>(name, this.#values.shift(), this.#floats);
    this.#vectors.push([name, array, count, true]);
    return array;
  }

  pivots(a: Part, isWritten: boolean): PerStep<Int32Array> {
    const ipiv = this.#array<Int32Array>('ipiv', this.#values.shift(), 'Int32Array');
    const pivots = pivotsOf(this.routine, a, ipiv);
    this.#vectors.push(['ipiv', ipiv, pivots.needed, isWritten]);
    if (!isWritten) this.#checkContents = () => checkPivots(this.routine, a, ipiv);
    return pivots;
  }

  taus(a: Part, isWritten: boolean): PerStep<Floats> {
    const tau = this.#array<Floats>('tau', this.#values.shift(), this.#floats);
    const taus = tausOf(this.routine, a, tau);
    this.#vectors.push(['tau', tau, taus.needed, isWritten]);
    return taus;
  }

  /** For when all arguments have been read. */
  check(): void {
    const { routine } = this;
    if (this.#values.length > 0)
      throw tooManyArguments(routine, this.#count - this.#values.length, this.#count);
    checkParts(routine, this.#written, this.#read);
    for (const [name, array, needed, isWritten] of this.#vectors) {
      const length = typedArrayLength(array);
      if (length < needed)
        throw createError(
          'ERR_AOCL_ARRAY_TOO_SHORT',
          `${routine}: ${name} needs ${needed} elements on this rank, but has ${length}`,
        );
      const used = extentOf(array, 0, needed);
      const other = [...this.#written, ...(isWritten ? this.#read : [])].find((part) =>
        meet(extentOfPart(part), used),
      );
      if (other) throw createError('ERR_AOCL_OVERLAP', `${routine}: ${name} overlaps ${other.name}`);
      if (isWritten) checkMutable(routine, name, array);
    }
    this.#checkContents?.();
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
