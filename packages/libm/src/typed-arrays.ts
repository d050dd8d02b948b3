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

const areApart = (a: unknown, b: unknown): boolean => (a as Floats).buffer !== (b as Floats).buffer;

const vector = (data: unknown, shape: readonly number[], dtype: AnyDType): AnySource => ({
  data: data as Floats,
  shape,
  stride,
  offset: 0,
  dtype,
});

/** Whether this is an object with just these keys, in this order. */
function hasOnly(value: unknown, keys: readonly string[]): value is Readonly<Record<string, unknown>> {
  if (
    typeof value !== 'object' ||
    value === null ||
    ArrayBuffer.isView(value) ||
    !((keys[0] as string) in value)
  )
    return false;
  let count = 0;
  for (const key in value) if (key !== keys[count++]) return false;
  return count === keys.length;
}

const outOption = ['out'];

/** Returns undefined, and does nothing, if the call is any other. */
export type OnTypedArrays = (x: unknown, y: unknown, z: unknown, last: unknown) => unknown;

export function onTypedArrays(call: PlainCall, definition: Definition, isSingle: boolean): OnTypedArrays {
  const { kernel, gives, second: meaningOfY = 'real' } = definition;
  const stored = storedAs[gives];
  const keys = keysOfPairs[gives];
  const givesPairs = keys !== undefined;
  const isExponent = meaningOfY === 'exponent';

  return (x, y, z, given) => {
    const type = typedArrayName(x);
    if (type !== 'Float64Array' ? type !== 'Float32Array' : isSingle) return undefined;
    const length = typedArrayLength(x as Floats);
    const isYNumber = typeof y === 'number';
    const isZNumber = typeof z === 'number';
    const isCommon =
      (isYNumber
        ? !isExponent || Number.isInteger(y)
        : fits(y, isExponent ? 'Int32Array' : (type as string), length)) &&
      (isZNumber || fits(z, type as string, length));
    if (!isCommon) return undefined;

    let firstOut: unknown;
    let lastOut: unknown;
    if (given !== undefined) {
      if (stored !== 'real') return undefined;
      if (givesPairs) {
        if (!hasOnly(given, keys)) return undefined;
        firstOut = given[keys[0]];
        lastOut = given[keys[1]];
      } else {
        firstOut = lastOut = hasOnly(given, outOption) ? given.out : given;
      }
      if (!fits(lastOut, type as string, length)) return undefined;
      if (givesPairs && !(fits(firstOut, type as string, length) && areApart(firstOut, lastOut)))
        return undefined;
    }

    const dtype = type === 'Float64Array' ? 'float64' : 'float32';
    const lastDType = dtypeFor(stored, dtype);
    const last = (lastOut as Floats | undefined) ?? allocateUnfilled(call.routine, lastDType, length);
    const first = givesPairs ? (firstOut ?? allocateUnfilled(call.routine, dtype, length)) : last;
    const shape = [length];
    mathOnArrays(
      call,
      dtype,
      kernel,
      meaningOfY,
      stored,
      given !== undefined,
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
