/** Reads an operand of arithmetic, which is an array or a single value. */
import { type Complex, isComplex, toComplex } from './dtype';
import { wrongType } from './errors';
import { viewOfOwn } from './ndarray';
import { kindOfComplex, kindOfDType, kindOfNumber } from './operand-kinds';
import type { PlainCall } from './plain-call';
import type { AnySource } from './view';

/** Its number counts only if it has no array. */
export interface Term {
  readonly array: AnySource | undefined;
  readonly number: Complex;
  readonly shape: readonly number[];
  readonly kind: number;
}

const noAxes: readonly number[] = [];

/** V8 keeps one layout for a class. It would convert each `{ re, im }` of integers once it had seen fractions. */
class Parts {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
}

const noNumber = new Parts(Number.NaN, Number.NaN);

export function numberTerm(re: number, im: number, kind: number): Term {
  return { array: undefined, number: new Parts(re, im), shape: noAxes, kind };
}

function arrayTerm(array: AnySource): Term {
  return { array, number: noNumber, shape: array.shape, kind: kindOfDType(array.dtype) };
}

/** Stands where an operator takes no operand. */
export const unused = numberTerm(0, 0, 0);

export function termOf(call: PlainCall, name: string, input: unknown): Term {
  if (typeof input === 'number') return numberTerm(input, 0, kindOfNumber(input));
  const own = viewOfOwn(input);
  return own === undefined ? otherTerm(call, name, input) : arrayTerm(own);
}

function otherTerm(call: PlainCall, name: string, input: unknown): Term {
  if (typeof input === 'boolean') return numberTerm(input ? 1 : 0, 0, 0);
  if (typeof input !== 'object' || input === null)
    throw wrongType(call.routine, name, 'an array, a number or { re, im }', input);
  if (!isComplex(input)) return arrayTerm(call.anyOperand(name, input));
  const z = toComplex(call.routine, name, input);
  return numberTerm(z.re, z.im, kindOfComplex(z));
}
