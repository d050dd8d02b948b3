/** The commonest call: typed arrays of one precision and length, which need no reading and no other checks. */
import { allocateUnfilled, type PlainCall, typedArrayLength, typedArrayName } from '@aocl/core/internal';
import type { Floats } from './definition';
import { mathOnArrays } from './generated/operations';

const stride = [1];

const fits = (array: unknown, type: string, length: number): array is Floats =>
  typedArrayName(array) === type && typedArrayLength(array as Floats) === length;

/** For a function with one real result. Returns undefined, and does nothing, if the call is any other. */
export function onTypedArrays(
  call: PlainCall,
  kernel: number,
  isSingle: boolean,
  x: unknown,
  y: unknown,
  out: unknown,
): Floats | undefined {
  const type = typedArrayName(x);
  if (type !== 'Float32Array' && (isSingle || type !== 'Float64Array')) return undefined;
  const length = typedArrayLength(x as Floats);
  const isNumber = typeof y === 'number';
  if (!(isNumber || fits(y, type, length)) || !(out === undefined || fits(out, type, length)))
    return undefined;

  const dtype = type === 'Float32Array' ? 'float32' : 'float64';
  const result = out ?? allocateUnfilled(call.routine, dtype, length);
  const shape = [length];
  mathOnArrays(
    call,
    dtype,
    kernel,
    'real',
    'real',
    0,
    isNumber ? y : 0,
    { data: x as Floats, shape, stride, offset: 0, dtype },
    isNumber ? undefined : { data: y, shape, stride, offset: 0, dtype },
    { data: result, shape, stride, offset: 0, dtype },
    undefined,
  );
  return result;
}
