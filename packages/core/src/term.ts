/** Reads an operand of arithmetic, which is an array or a single value. */
import { type Complex, isComplex, toComplex } from './dtype';
import { wrongType } from './errors';
import { viewOfOwn } from './ndarray';
import { kindOfComplex, kindOfDType, kindOfNumber } from './operand-kinds';
import type { PlainCall } from './plain-call';
import type { AnySource } from './view';

/** Without an array, it is the number `re + im i`. */
export interface Term extends Complex {
  readonly array: AnySource | undefined;
  readonly shape: readonly number[];
  readonly kind: number;
}

const noAxes: readonly number[] = [];

export const numberTerm = (re: number, im: number, kind: number): Term => ({
  re,
  im,
  array: undefined,
  shape: noAxes,
  kind,
});

const arrayTerm = (array: AnySource): Term => ({
  re: 0,
  im: 0,
  array,
  shape: array.shape,
  kind: kindOfDType(array.dtype),
});

/** Stands where an operator takes no operand. */
export const unused = numberTerm(0, 0, 0);

export function termOf(call: PlainCall, name: string, input: unknown): Term {
  if (typeof input === 'number') return numberTerm(input, 0, kindOfNumber(input));
  const own = viewOfOwn(input);
  if (own !== undefined) return arrayTerm(own);
  if (typeof input === 'boolean') return numberTerm(input ? 1 : 0, 0, 0);
  if (typeof input !== 'object' || input === null)
    throw wrongType(call.routine, name, 'an array, a number or { re, im }', input);
  if (!isComplex(input)) return arrayTerm(call.anyOperand(name, input));
  const z = toComplex(call.routine, name, input);
  return numberTerm(z.re, z.im, kindOfComplex(z));
}
