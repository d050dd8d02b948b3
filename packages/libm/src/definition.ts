/** What spec/routines/libm.ts says of a function. */
import type { MathResult } from './generated/enums';

export type Floats = Float32Array | Float64Array;
export type Precision = 'float32' | 'float64';

export type Gives =
  'real' | 'int' | 'long' | 'bigint' | 'boolean' | 'mask' | 'sincos' | 'modf' | 'frexp' | 'remquo';

export interface Definition {
  readonly name: string;
  /** Its native `Name`. */
  readonly kernel: number;
  readonly inputs: readonly string[];
  readonly gives: Gives;
  /** For a second input that has no say in the precision. */
  readonly second?: 'exponent' | 'direction';
  readonly hasComplexForm?: boolean;
  readonly inMath?: 'abs' | 'ceil' | 'floor' | 'sqrt' | 'trunc';
  /** Whether it takes any count of numbers. A third array would then be taken for an input, and so is not `out`. */
  readonly isVariadic?: boolean;
  /** What a second number means to this name in other languages. */
  readonly foreignSecond?: string;
}

/** The keys of the results of a function that has two. */
export const keysOfPairs: Readonly<Partial<Record<Gives, readonly [string, string]>>> = {
  sincos: ['sin', 'cos'],
  modf: ['fraction', 'integer'],
  frexp: ['fraction', 'exponent'],
  remquo: ['remainder', 'quotient'],
};

/** Literals, since an object whose keys are added by name takes several times as long to make. */
export function pairOf(gives: Gives, first: unknown, second: unknown): object {
  if (gives === 'sincos') return { sin: first, cos: second };
  if (gives === 'modf') return { fraction: first, integer: second };
  return gives === 'frexp' ? { fraction: first, exponent: second } : { remainder: first, quotient: second };
}

/** How an array holds a function's last result. */
export const storedAs: Readonly<Record<Gives, MathResult>> = {
  real: 'real',
  int: 'int32',
  long: 'whole',
  bigint: 'int64',
  boolean: 'boolean',
  mask: 'boolean',
  sincos: 'real',
  modf: 'real',
  frexp: 'int32',
  remquo: 'int32',
};

/** Whether new results keep the shape of the inputs. Others are flat typed arrays. */
export const keepsShape = (gives: Gives): boolean =>
  storedAs[gives] === 'real' || gives === 'mask' || gives === 'remquo';
