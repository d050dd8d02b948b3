/** The commonest call: typed arrays of one precision and length, which need no reading and no other checks. */
import {
  type AnyDType,
  type AnySource,
  allocateUnfilled,
  type PlainCall,
  typedArrayLength,
  typedArrayName,
} from '@aocl/core/internal';
import { type Definition, type Floats, keysOfPairs, pairOf, storedAs } from './definition';
import { mathOnArrays } from './generated/operations';
import { dtypeFor, typedArrayFor } from './results';

const stride = [1];

const fits = (array: unknown, type: string, length: number): boolean =>
  typedArrayName(array) === type && typedArrayLength(array as Floats) === length;

const vector = (data: unknown, shape: readonly number[], dtype: AnyDType): AnySource => ({
  data: data as Floats,
  shape,
  stride,
  offset: 0,
  dtype,
});

/** Returns undefined, and does nothing, if the call is any other. */
export type OnTypedArrays = (x: unknown, y: unknown, z: unknown, out: unknown) => unknown;

export function onTypedArrays(call: PlainCall, definition: Definition, isSingle: boolean): OnTypedArrays {
  const { kernel, gives, second: meaningOfY = 'real' } = definition;
  const stored = storedAs[gives];
  const givesPairs = keysOfPairs[gives] !== undefined;
  const takesOut = gives === 'real';
  const isExponent = meaningOfY === 'exponent';

  return (x, y, z, out) => {
    const type = typedArrayName(x);
    if (type !== 'Float64Array' ? type !== 'Float32Array' : isSingle) return undefined;
    const length = typedArrayLength(x as Floats);
    const isYNumber = typeof y === 'number';
    const isZNumber = typeof z === 'number';
    const isCommon =
      (isYNumber
        ? !isExponent || Number.isInteger(y)
        : fits(y, isExponent ? 'Int32Array' : (type as string), length)) &&
      (isZNumber || fits(z, type as string, length)) &&
      (out === undefined || (takesOut && fits(out, type as string, length)));
    if (!isCommon) return undefined;

    const dtype = type === 'Float64Array' ? 'float64' : 'float32';
    const lastDType = dtypeFor(stored, dtype);
    const last = (out as Floats | undefined) ?? allocateUnfilled(call.routine, lastDType, length);
    const first = givesPairs ? allocateUnfilled(call.routine, dtype, length) : last;
    const shape = [length];
    mathOnArrays(
      call,
      dtype,
      kernel,
      meaningOfY,
      stored,
      out !== undefined,
      0,
      isYNumber ? y : 0,
      isZNumber ? z : 0,
      vector(x, shape, dtype),
      isYNumber ? undefined : vector(y, shape, isExponent ? 'int32' : dtype),
      isZNumber ? undefined : vector(z, shape, dtype),
      vector(first, shape, givesPairs ? dtype : lastDType),
      givesPairs ? vector(last, shape, lastDType) : undefined,
    );
    return givesPairs ? pairOf(gives, first, last) : typedArrayFor(stored, last);
  };
}
