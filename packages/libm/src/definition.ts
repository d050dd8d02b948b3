/** What spec/routines/libm.ts says of a function. */

export type Floats = Float32Array | Float64Array;

export type IntegerKind = 'int' | 'long' | 'bigint' | 'boolean';
export type Gives = 'real' | IntegerKind | 'sincos' | 'modf' | 'frexp';

export interface Definition {
  readonly name: string;
  /** Its native `Name`. */
  readonly kernel: number;
  readonly inputs: readonly string[];
  readonly gives: Gives;
  /** For a second input that has no say in the precision. */
  readonly second?: 'exponent' | 'direction';
  readonly inMath?: 'abs' | 'ceil' | 'floor' | 'sqrt' | 'trunc';
  /** Whether it takes any count of numbers. A third array would then be taken for an input, and so is not `out`. */
  readonly isVariadic?: boolean;
  /** What a second number means to this name in other languages. */
  readonly foreignSecond?: string;
}

export interface Part {
  /** Its key in the result, if there are two. */
  readonly key?: string;
  readonly kind: 'real' | IntegerKind;
}

const pairs: Readonly<Partial<Record<Gives, readonly Part[]>>> = {
  sincos: [
    { key: 'sin', kind: 'real' },
    { key: 'cos', kind: 'real' },
  ],
  modf: [
    { key: 'fraction', kind: 'real' },
    { key: 'integer', kind: 'real' },
  ],
  frexp: [
    { key: 'fraction', kind: 'real' },
    { key: 'exponent', kind: 'int' },
  ],
};

export function partsOf({ gives }: Definition): readonly Part[] {
  return pairs[gives] ?? [{ kind: gives as Part['kind'] }];
}

/** One result as it is, or two under their keys. */
export function assembled(parts: readonly Part[], values: readonly unknown[]): unknown {
  return parts.length === 1 ? values[0] : Object.fromEntries(parts.map(({ key }, i) => [key, values[i]]));
}
