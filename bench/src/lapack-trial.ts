/** A call of a LAPACK routine, put together from its row in spec/. What it destroys is restored each time. */
import * as flame from '@aocl/flame';
import { flameRoutines, type Parameter, signatureOf, typeOf, type Variant, variantsOf } from '@aocl/spec';
import type { Case, Subject } from './case';
import { type Floats, randomArray } from './data';
import { type Library, native, type Word } from './native';
import { entries, type Matrix } from './residual';

type Numbers = Floats | Int32Array;
/** By parameter name. Options are letters, and the layout is column-major. */
export type Arguments = Readonly<Record<string, string | number | Numbers>>;

const variants = variantsOf(flameRoutines);
const routines: Readonly<Record<string, unknown>> = { ...flame };
const complexLetters: Readonly<Record<string, string>> = { sy: 'he', sb: 'hb', sp: 'hp', or: 'un' };

export function lapackVariant(name: string): Variant {
  return variants.find((variant) => variant.name === name) as Variant;
}

/** A real routine in these types, where the complex ones are Hermitian or unitary. */
export function inTypes(stem: string, prefixes = 'dzsc'): Variant[] {
  const complexStem = stem.replace(/^../, (letters) => complexLetters[letters] ?? letters);
  return [...prefixes].map((prefix) => lapackVariant(prefix + ('cz'.includes(prefix) ? complexStem : stem)));
}

function zerosFor(parameter: Parameter, { type }: Variant, length: number): Numbers {
  const { typedArray, complex } = typeOf(parameter, type);
  return new globalThis[typedArray](complex ? 2 * length : length);
}

/** With as much work space as the library asks for. */
function fortranWords(variant: Variant, args: Arguments, library: Library, symbol: string): Word[] {
  const signature = signatureOf(variant, 'fortran');
  // For the arrays that have no query. Only complex gesdd needs more than some vectors.
  const fixedLength = 8 * (args.n as number) * (args.jobz === 'S' ? (args.m as number) + 32 : 32) + 1024;
  const wordsWith = (lengths: ReadonlyMap<string, number>): Word[] => [
    ...signature.map((parameter): Word => {
      const { name, kind } = parameter;
      if (kind === 'work-length') return Int32Array.of(lengths.get(parameter.array) as number);
      if (kind === 'work') {
        const length = lengths.get(name);
        // Writing to it takes its page faults out of the first call.
        return zerosFor(parameter, variant, Math.abs(length ?? fixedLength)).fill(0, 0, length && 2 * length);
      }
      const value = args[name] ?? 0;
      if (typeof value !== 'number') return typeof value === 'string' ? Buffer.from(value) : value;
      return zerosFor(parameter, variant, 1).fill(value, 0, 1);
    }),
    new Int32Array(1),
  ];
  const queried = signature.filter((each) => each.kind === 'work').filter(({ least }) => least);
  const query = wordsWith(new Map(queried.map(({ name }) => [name, -1])));
  if (queried.length > 0) library.call(symbol, ...query);
  // A float may have rounded the length down.
  const answer = (array: Parameter): number =>
    Math.floor(((query[signature.indexOf(array)] as Numbers)[0] as number) * (1 + 2 ** -22));
  return wordsWith(new Map(queried.map((array) => [array.name, answer(array)])));
}

/** Returns a function that restores the arrays `[to, from, ...]` and calls, so many times. */
function caller(variant: Variant, args: Arguments, subject: Subject, copies: readonly Numbers[]) {
  if (subject.kind === 'library') {
    const name = `${variant.name}${process.env.BENCH_SUFFIX ?? ''}_`;
    const [symbol, words] = [
      subject.library.symbol(name),
      fortranWords(variant, args, subject.library, name),
    ];
    return (times: number): void => native.callOnCopies(symbol, words, times, copies);
  }
  const list = variant.parameters.flatMap(({ name, given }) =>
    given === false ? [] : [args[name] ?? 'column-major'],
  );
  const routine = routines[variant.typeScriptName] as (...list: unknown[]) => unknown;
  return (times: number): void => {
    for (let time = 0; time < times; time++) {
      for (let i = 0; i < copies.length; i += 2) copies[i]?.set(copies[i + 1] as Floats);
      routine(...list);
    }
  };
}

/** An m x n problem in one contender's process, with what a case needs to set it up. */
export class Problem {
  readonly parts: number;
  readonly precision: Case['precision'];

  constructor(
    readonly variant: Variant,
    readonly m: number,
    readonly n: number,
    readonly subject: Subject,
  ) {
    this.parts = variant.type.complex ? 2 : 1;
    this.precision = variant.type.real === 'float' ? 'single' : 'double';
  }

  random(elements: number, seed: number, scale = 1): Floats {
    return randomArray(this.precision, elements * this.parts, seed, { scale });
  }

  /** Sets element `place(i)` to `value(i)`, for each of the n columns. */
  withDiagonal(a: Floats, place = (i: number) => i * (this.n + 1), value = (_: number) => this.n): Floats {
    for (let i = 0; i < this.n; i++) a.set([value(i), 0].slice(0, this.parts), place(i) * this.parts);
    return a;
  }

  matrix(array: unknown, stride = this.m): Matrix {
    const element = entries(array, this.parts);
    return (i, j) => element(i + j * stride);
  }

  /** Adds the sizes, and a vector of zeros for each array that is not given. */
  complete(given: Arguments): Arguments {
    const { variant, m, n } = this;
    const arrays = variant.parameters.filter(({ kind, name }) => kind === 'array' && !(name in given));
    return {
      ...{ m, n, k: n, nrhs: 1, lda: m, ldb: m, uplo: 'L', trans: 'N' },
      ...Object.fromEntries(arrays.map((array) => [array.name, zerosFor(array, variant, 2 * n)])),
      ...given,
    };
  }

  /** Calls another routine of this type once, to prepare an input or to check a result. */
  call(stem: string, args: Arguments): void {
    caller(lapackVariant(this.variant.prefix + stem), args, this.subject, [])(1);
  }
}

export interface SetUp {
  readonly args: Arguments;
  /** The inputs to restore. */
  readonly destroyed: readonly string[];
  /** As a trial's. It gets the arguments as the call has left them. */
  check(after: Arguments): number[];
}

export interface Shape {
  readonly m: number;
  readonly n?: number;
  /** What tells it from other cases of its routine and size. */
  readonly form?: string;
  /** In the routine's own type. */
  readonly multiplyAdds?: number | undefined;
}

export function lapackCase(variant: Variant, shape: Shape, setUp: (problem: Problem) => SetUp): Case {
  const { m, n = m, form = '', multiplyAdds } = shape;
  const curve = { name: `${variant.name} ${form}`.trim(), size: n };
  return {
    name: `${curve.name} ${m === n ? n : `${m}x${n}`}`,
    curve: m === n ? curve : undefined,
    ...(multiplyAdds !== undefined && { flops: (variant.type.complex ? 8 : 2) * multiplyAdds }),
    precision: variant.type.real === 'float' ? 'single' : 'double',
    prepare(subject) {
      const problem = new Problem(variant, m, n, subject);
      const { args: given, destroyed, check } = setUp(problem);
      const args = { ...problem.complete(given) };
      const copies = destroyed.flatMap((name, i) => {
        const original = args[name] as Numbers;
        const copy =
          original instanceof Int32Array
            ? original.slice()
            : randomArray(problem.precision, original.length, 5 + i);
        args[name] = copy;
        return [copy, original];
      });
      return { repeat: caller(variant, args, subject, copies), check: () => check(args) };
    },
  };
}
