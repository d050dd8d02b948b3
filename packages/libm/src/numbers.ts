/** The functions on single numbers. */
import { PlainCall, wrongValue } from '@aocl/core/internal';
import type { Definition, Precision } from './definition';
import { mathOnNumbers, mathOnNumbersResult } from './generated/operations';

/** The operation cannot fail, so no message needs a function's name. */
const call = new PlainCall('libm');

export function evaluate(precision: Precision, kernel: number, x: number, y: number, z = 0): number {
  mathOnNumbers(call, precision, kernel, x, y, z);
  return mathOnNumbersResult(call).first;
}

/** Of the last `evaluate`. */
export const secondResult = (): number => mathOnNumbersResult(call).second;

export function checkExponent(routine: string, n: number): void {
  if (!Number.isInteger(n)) throw wrongValue(routine, 'n', 'an integer', n);
}

function checkLong(routine: string, whole: number): number {
  if (whole >= -(2 ** 63) && whole < 2 ** 63) return whole;
  throw wrongValue(routine, 'x', 'a number that rounds to an integer of 64 bits', whole);
}

/** As glibc has it on x86: NaN is the most negative int. */
const toInt = (whole: number): number => (whole > -(2 ** 31) ? Math.min(whole, 2 ** 31 - 1) : -(2 ** 31));

export function onOneNumber(
  routine: string,
  definition: Definition,
  precision: Precision,
): (x: number) => unknown {
  const { kernel, gives, inMath } = definition;
  const real = (x: number): number => evaluate(precision, kernel, x, 0);
  if (inMath && precision === 'float64') return Math[inMath];
  switch (gives) {
    case 'sincos':
      return (x) => ({ sin: real(x), cos: secondResult() });
    case 'modf':
      return (x) => ({ fraction: real(x), integer: secondResult() });
    case 'frexp':
      return (x) => ({ fraction: real(x), exponent: secondResult() });
    case 'boolean':
    case 'mask':
      return (x) => real(x) !== 0;
    case 'int':
      return (x) => toInt(real(x));
    case 'long':
      // Adding 0 turns -0 into 0.
      return (x) => checkLong(routine, real(x)) + 0;
    case 'bigint':
      return (x) => BigInt(checkLong(routine, real(x)));
    default:
      return real;
  }
}

/** A number that is on the same side of x as y is, even when it is rounded to a float. */
export function directionFrom(x: number, y: number): number {
  if (y > x) return Infinity;
  return y < x ? -Infinity : y;
}
