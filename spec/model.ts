/** What a row of the routine tables is made of. */
import type { Option } from './options';

export type Prefix = 's' | 'd' | 'c' | 'z';

export interface ElementType {
  readonly complex: boolean;
  readonly cpp: string;
  /** The C type of a real, or of one part of a complex number. */
  readonly real: 'float' | 'double';
  readonly typedArray: 'Float32Array' | 'Float64Array';
  readonly words: string;
}

export const elementTypes: Readonly<Record<Prefix, ElementType>> = {
  s: { complex: false, cpp: 'float', real: 'float', typedArray: 'Float32Array', words: 'single precision' },
  d: { complex: false, cpp: 'double', real: 'double', typedArray: 'Float64Array', words: 'double precision' },
  c: {
    complex: true,
    cpp: 'Complex64',
    real: 'float',
    typedArray: 'Float32Array',
    words: 'single-precision complex',
  },
  z: {
    complex: true,
    cpp: 'Complex128',
    real: 'double',
    typedArray: 'Float64Array',
    words: 'double-precision complex',
  },
};

/** One parameter of a signature. These four kinds are all that the emitters know. */
export type Parameter = { readonly name: string; readonly doc: string } & (
  | { readonly kind: 'option'; readonly option: Option }
  | { readonly kind: 'integer' }
  | { readonly kind: 'scalar' }
  | { readonly kind: 'array'; readonly written: boolean }
);

/** Gives the C++ `call::Name` of a parameter. */
export type NameOf = (parameter: string) => string;

/** Parameters that belong together, such as a matrix and its leading dimension. */
export interface Argument {
  readonly parameters: readonly Parameter[];
  /**
   * A C++ statement that checks the parameters. Each comes as `raw_` + its name, and the statement
   * defines the checked value or view under the plain name.
   */
  readonly check: (nameOf: NameOf) => string;
}

export interface Routine {
  /** Without its type prefix. */
  readonly name: string;
  readonly types: readonly Prefix[];
  readonly summary: string;
  readonly arguments: readonly Argument[];
  /** The C++ statement that does the work. */
  readonly call: string;
  /** The array that the TypeScript function hands back. */
  readonly returns: string;
  /** TypeScript that uses the routine, with a `// =>` result that the tests compare. */
  readonly example: (name: string, type: ElementType) => string;
}

/** A routine in one element type. */
export interface Variant {
  readonly name: string;
  readonly type: ElementType;
  readonly routine: Routine;
  readonly parameters: readonly Parameter[];
}

export function parametersOf(routine: Routine): Parameter[] {
  return routine.arguments.flatMap((argument) => argument.parameters);
}

export function variantsOf(routines: readonly Routine[]): Variant[] {
  return routines.flatMap((routine) =>
    routine.types.map((prefix) => ({
      name: prefix + routine.name,
      type: elementTypes[prefix],
      routine,
      parameters: parametersOf(routine),
    })),
  );
}
