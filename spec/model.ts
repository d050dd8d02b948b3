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

/** The type of a number, relative to the routine's element type. */
export type ScalarType = 'element' | 'real' | 'double';

/** One parameter of a signature. These kinds are all that the emitters know. */
export type Parameter = AnyParameter &
  (
    | OptionParameter
    | { readonly kind: 'integer' }
    | { readonly kind: 'callback'; readonly arity: number }
    | ScalarParameter
    | { readonly kind: 'array'; readonly written: boolean; readonly of?: 'real' | 'integer' }
    | WorkParameter
    | { readonly kind: 'work-length'; readonly array: string }
  );

/** The signatures that a routine has. TypeScript's is that of C, and LAPACKE's `_work` functions have the second. */
export type Convention = 'c' | 'c-with-work' | 'fortran';

interface AnyParameter {
  readonly name: string;
  readonly doc: string;
  /** False for a number that only comes back. */
  readonly given?: false;
  /** If the routine writes this number: its name in the object that the TypeScript function returns. */
  readonly result?: string;
  /** The signatures that lack it, and the C++ that their entry points pass on in its place. */
  readonly absent?: {
    readonly from: readonly Convention[];
    readonly instead?: (type: ElementType) => string;
  };
  /** The element types that have it, if not all. */
  readonly only?: 'real' | 'complex';
  /** C and Fortran need give this number only if an option has one of some values. */
  readonly readIf?: { readonly option: string; readonly among: readonly string[] };
  /**
   * What the comparison with the reference must put here, where neither the name tells nor the
   * reference checks. See test/differential/arguments.hpp.
   */
  readonly holds?: string;
}

interface OptionParameter {
  readonly kind: 'option';
  readonly option: Option;
  /** Where the reference does not check: the value that any other letter has, or null to do nothing. */
  readonly otherwise?: string | null;
  /** Letters that the reference takes, and that we lack or give another meaning. */
  readonly differs?: string;
}

interface ScalarParameter {
  readonly kind: 'scalar';
  readonly type: ScalarType;
}

/** An array for scratch. Like its length, it gets no further than the entry point. */
export interface WorkParameter {
  readonly kind: 'work';
  readonly of: 'element' | 'real' | 'integer' | 'single';
  /** In C++, the least length that LAPACK accepts. */
  readonly least?: string | undefined;
  /**
   * In C++, what a query answers if that is more than the least: the length that the reference documents,
   * or that its callers insist on. An array with no argument for its length may have one too.
   */
  readonly expected?: string | undefined;
}

/** How an argument may differ from what the reference makes of it. */
export type Leeway =
  /** The reference documents it, or its `uplo` triangle, as overwritten. */
  | 'scratch'
  | 'scratch-triangle'
  /** Its vectors have any signs or phases. */
  | 'sign'
  /** It is one of many right answers. */
  | 'arbitrary'
  /** All that is documented of it is read, though the reference can skip some. */
  | 'read';

/** Gives the C++ `call::Name` of a parameter. */
export type NameOf = (parameter: string) => string;

/** A size argument, a constant, or a choice of two by whether an option has one of some values. */
export type Dimension =
  | string
  | number
  | { readonly option: string; readonly among: readonly string[]; readonly yes: string; readonly no: string };

/** How an array is laid out. The tests build their arguments from this. */
export type Storage =
  | { readonly kind: 'vector'; readonly n: Dimension; readonly inc?: string }
  | {
      readonly kind: 'matrix';
      readonly rows: Dimension;
      readonly cols: Dimension;
      readonly op?: string;
      readonly stride?: string;
    }
  | { readonly kind: 'band'; readonly rows: Dimension; readonly cols: Dimension }
  | { readonly kind: 'triangle'; readonly form: TriangleForm };

export type TriangleForm = 'full' | 'band' | 'packed';

/** Parameters that belong together, such as a matrix and its leading dimension. */
export interface Argument {
  readonly parameters: readonly Parameter[];
  /**
   * A C++ statement that checks the parameters. Each comes as `raw_` + its name, and the statement
   * defines the checked value or view under the plain name.
   */
  readonly check: (nameOf: NameOf) => string;
  /** The same for what an array holds. It runs after all other checks, and not for a workspace query. */
  readonly checkContents?: (nameOf: NameOf) => string;
  readonly storage?: Storage;
}

/** A call for the doc comment, which the tests run. Complex variants get imaginary parts of 0. */
export interface Example {
  readonly arrays?: Readonly<Record<string, readonly number[]>>;
  /** The arguments, as TypeScript. */
  readonly call: string;
  /** A list stands for a typed array, and a string is TypeScript. */
  readonly gives: readonly number[] | number | string;
  /** The field of the result that `gives` is, if not all of it. */
  readonly field?: string;
  /** What some of the arrays hold afterwards. */
  readonly leaves?: Readonly<Record<string, readonly number[]>>;
}

export interface Routine {
  /** Without its type prefix. C++ overloads go by this name. */
  readonly name: string;
  /** The prefixes, or the whole name for each where that is not prefix + name. */
  readonly types: string | Readonly<Partial<Record<Prefix, string>>>;
  /** Tells apart rows of one name. */
  readonly key?: string;
  readonly summary: string;
  readonly arguments: readonly Argument[];
  /** The C++ expression that does the work. */
  readonly call: string;
  /** Its type, if that is the routine's value. An index counts from 0, and is -1 for none. */
  readonly value?: ScalarType | 'index' | 'info';
  /** Whether two vector arguments may be the very same vector. */
  readonly elementwise?: boolean;
  readonly example: Example;
  /** What an `info` above 0 means. */
  readonly failure?: string;
  /** In C++, the `flame::Scratch` of the call, which is reserved before anything is written. */
  readonly scratch?: string;
  /** For each argument that must be finite, the `Banded` part of it that is read. */
  readonly finite?: Readonly<Record<string, string>>;
  /** C++ for what Fortran's routine does, and returns as `info`, where the others refuse their data. */
  readonly ifBadData?: (nameOf: NameOf) => string;
  /** In C++: when C and Fortran return with no array touched, and the statement that comes first. */
  readonly quickReturn?: { readonly when: string; readonly first?: string };
  /** By argument, for the comparison with the reference. All else must agree to within rounding. */
  readonly leeway?: Readonly<Record<string, Leeway | readonly Leeway[]>>;
  /** Who sees it, if not all. A routine with a callback is for C. TypeScript calls the user's function between two
   * `internal` rows, which cross like any other and are only not exported. */
  readonly only?: 'c' | 'internal';
}

/** A routine in one element type. */
export interface Variant {
  /** As in C and Fortran. */
  readonly name: string;
  readonly typeScriptName: string;
  readonly prefix: Prefix;
  readonly type: ElementType;
  readonly routine: Routine;
  /** Those of its checked call. */
  readonly parameters: readonly Parameter[];
}

export function allParametersOf(routine: Routine): Parameter[] {
  return routine.arguments.flatMap((argument) => argument.parameters);
}

/** Those that the checked call takes. */
export function parametersOf(routine: Routine): Parameter[] {
  return allParametersOf(routine).filter(({ kind }) => kind !== 'work' && kind !== 'work-length');
}

/** The parameters that a caller gives, in order. */
export function signatureOf({ routine, type }: Variant, convention: Convention): Parameter[] {
  return allParametersOf(routine).filter(
    ({ absent, only }) => !absent?.from.includes(convention) && only !== (type.complex ? 'real' : 'complex'),
  );
}

export function variantsOf(routines: readonly Routine[]): Variant[] {
  return routines.flatMap((routine) => {
    const { types } = routine;
    const names =
      typeof types === 'string'
        ? [...types].map((prefix) => [prefix, prefix + routine.name])
        : Object.entries(types);
    return (names as [Prefix, string][]).map(([prefix, name]) => ({
      name,
      typeScriptName: name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
      prefix,
      type: elementTypes[prefix],
      routine,
      parameters: parametersOf(routine),
    }));
  });
}

/** What a number is in one element type. */
export function scalarType(scalar: ScalarType, type: ElementType): ElementType {
  if (scalar === 'element') return type;
  return scalar === 'real' && type.real === 'float' ? elementTypes.s : elementTypes.d;
}

/** What the value of a routine is, if it is a floating-point number. */
export function valueType({ routine: { value }, type }: Variant): ElementType | undefined {
  return value === undefined || value === 'index' || value === 'info' ? undefined : scalarType(value, type);
}

export const integerType = { complex: false, cpp: 'int', real: 'int', typedArray: 'Int32Array' } as const;

/** What a number, or an element of an array, is in one element type. */
export function typeOf(parameter: Parameter, type: ElementType): ElementType | typeof integerType {
  if (parameter.kind === 'scalar') return scalarType(parameter.type, type);
  if ((parameter.kind !== 'array' && parameter.kind !== 'work') || parameter.of === 'integer')
    return integerType;
  if (parameter.of === 'single') return type.complex ? elementTypes.c : elementTypes.s;
  return scalarType(parameter.of ?? 'element', type);
}

/** The C++ template that checks the arguments and does the work. */
export function checkedCallName(routine: Routine): string {
  return `checked_${routine.key ?? routine.name}`;
}
