/** Exponents and directions, as the numbers that kernels take for them. */
import { wrongValue } from '@aocl/core/internal';

export function checkExponent(routine: string, name: string, n: number): number {
  if (Number.isInteger(n)) return n;
  throw wrongValue(routine, name, 'an integer', n);
}

/** A number that is on the same side of x as y is, even when it is rounded to a float. */
export function directionFrom(x: number, y: number): number {
  if (y > x) return Infinity;
  return y < x ? -Infinity : y;
}
