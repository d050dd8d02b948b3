/** The words for the rows of `operations/`. An operation is the native half of a plain name. */
import type { Enum } from './enums';

/** What crosses in the slots. A `complex` takes two. */
export type NumberKind = { readonly kind: 'flag' | 'integer' | 'real' | 'complex' } | WordKind | RecordKind;

interface WordKind {
  readonly kind: 'word';
  readonly of: Enum;
}

/** Numbers that several operations take together. It is a struct in C++, and an interface in TypeScript. */
export interface RecordKind {
  readonly kind: 'record';
  readonly name: string;
  readonly doc: string;
  readonly fields: Readonly<Record<string, NumberKind>>;
}

/** A strided array of any rank and element type. */
export interface ArrayKind {
  readonly kind: 'array';
  /** Tells an async call what to copy in and out. */
  readonly role: 'input' | 'output' | 'updated';
  readonly isOptional: boolean;
}

/** A result whose length only the body knows. It arrives as an ArrayBuffer, or undefined if it is empty. */
export const bytes = { kind: 'bytes' } as const;

/** A handle from `createHandle`, which the body gets as an `Object`. */
export const object = { kind: 'object' } as const;

export type ResultKind = Exclude<NumberKind, RecordKind> | typeof bytes;
export type Kind = NumberKind | ArrayKind | typeof object;

export const flag = { kind: 'flag' } as const;
export const integer = { kind: 'integer' } as const;
export const real = { kind: 'real' } as const;
export const complex = { kind: 'complex' } as const;
export const word = (of: Enum): WordKind => ({ kind: 'word', of });

export function record(name: string, doc: string, fields: RecordKind['fields']): RecordKind {
  return { kind: 'record', name, doc, fields };
}

/** Only read. */
export const input: ArrayKind = { kind: 'array', role: 'input', isOptional: false };
/** Every element is written before it is read. */
export const output: ArrayKind = { ...input, role: 'output' };
/** Read and written. */
export const updated: ArrayKind = { ...input, role: 'updated' };
export const optional = (array: ArrayKind): ArrayKind => ({ ...array, isOptional: true });

export interface Operation {
  readonly doc: string;
  /** Makes the body a template over four types or two. TypeScript then passes a dtype first. */
  readonly over?: 'dtypes' | 'reals';
  /** In the order of the TypeScript function's parameters. */
  readonly takes: Readonly<Record<string, Kind>>;
  /** What the body returns: numbers, and at most one of `bytes`. */
  readonly gives?: Readonly<Record<string, ResultKind>>;
}

/** Operations whose bodies share one C++ file. */
export interface Family {
  readonly package: string;
  readonly operations: Readonly<Record<string, Operation>>;
}
