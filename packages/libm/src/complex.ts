/** The complex forms. Native code computes them in double precision. */
import { type Complex, isComplex, PlainCall, type Source, toComplex } from '@aocl/core/internal';
import type { Definition } from './definition';
import {
  mathOnComplexArrays,
  mathOnComplexNumbers,
  mathOnComplexNumbersResult,
} from './generated/operations';

const zero: Complex = { re: 0, im: 0 };

/** The operation cannot fail, so no message needs a function's name. */
const anyCall = new PlainCall('libm');

export const isComplexNumber = (value: unknown): value is Complex =>
  !ArrayBuffer.isView(value) && isComplex(value);

export const isAnyNumber = (value: unknown): boolean => typeof value === 'number' || isComplexNumber(value);

const rounded = (z: Complex, isSingle: boolean): Complex =>
  isSingle ? { re: Math.fround(z.re), im: Math.fround(z.im) } : z;

function read(routine: string, name: string | undefined, value: unknown, isSingle: boolean): Complex {
  return name === undefined ? zero : rounded(toComplex(routine, name, value), isSingle);
}

export function onComplexNumbers(
  routine: string,
  { kernel, inputs }: Definition,
  isSingle: boolean,
  x: unknown,
  y: unknown,
): Complex {
  mathOnComplexNumbers(
    anyCall,
    kernel,
    read(routine, inputs[0], x, isSingle),
    read(routine, inputs[1], y, isSingle),
  );
  return rounded(mathOnComplexNumbersResult(anyCall).value, isSingle);
}

/** An input that is no array is a number, and takes the precision of `result`. */
export function onComplexArrays(
  call: PlainCall,
  { kernel, inputs }: Definition,
  given: readonly [x: unknown, y: unknown],
  x: Source | undefined,
  y: Source | undefined,
  result: Source,
): void {
  const isSingle = result.dtype === 'complex64';
  const xNumber = x ? zero : read(call.routine, inputs[0], given[0], isSingle);
  const yNumber = y ? zero : read(call.routine, inputs[1], given[1], isSingle);
  mathOnComplexArrays(call, kernel, xNumber, yNumber, x, y, result);
}
