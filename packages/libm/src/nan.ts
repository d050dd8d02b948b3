/** C's `nan`. JavaScript does not keep the payload of a NaN, so the tag changes nothing. */
import { tooManyArguments, typedArrayLength, typedArrayName, wrongType } from '@aocl/core/internal';
import type { Floats } from './definition';

function quietNaN(routine: string, tag: unknown, out: unknown, surplus: number): unknown {
  if (surplus > 0) throw tooManyArguments(routine, 2, 2 + surplus);
  if (typeof tag !== 'string') throw wrongType(routine, 'tag', 'a string', tag);
  if (out === undefined) return NaN;
  const types = routine === 'nanf' ? ['Float32Array'] : ['Float32Array', 'Float64Array'];
  if (!types.includes(typedArrayName(out) ?? ''))
    throw wrongType(routine, 'out', `a ${types.join(' or a ')}`, out);
  // A detached array is empty, but cannot be filled.
  return typedArrayLength(out as Floats) === 0 ? out : Float64Array.prototype.fill.call(out, NaN);
}

/**
 * NaN, or `out` filled with it.
 *
 * @example
 * ```ts
 * import { nan } from '@aocl/libm';
 * nan(); // => NaN
 * nan('', new Float32Array(2)); // => Float32Array.of(NaN, NaN)
 * ```
 */
export function nan(tag?: string): number;
export function nan<Out extends Floats>(tag: string, out: Out): Out;
export function nan(tag = '', out?: unknown, ...rest: unknown[]): unknown {
  return quietNaN('nan', tag, out, rest.length);
}

/** `nan` in single precision. */
export function nanf(tag?: string): number;
export function nanf(tag: string, out: Float32Array): Float32Array;
export function nanf(tag = '', out?: unknown, ...rest: unknown[]): unknown {
  return quietNaN('nanf', tag, out, rest.length);
}
