/** What a view's `dtype` says of its data. A label that we do not know could change their meaning. */
import { Buffer } from 'node:buffer';
import { dtypes, storageName } from './dtype';
import { createError, wrongOption, wrongType } from './errors';
import { typedArrayName } from './typed-array';

/** Our labels and those of ndarray, stdlib, numpy-ts and onnxruntime, with the typed arrays that hold their values. */
const holders = new Map<unknown, readonly string[]>([
  ...dtypes.map((dtype) => [dtype, [storageName(dtype)]] as const),
  // We keep the bits. Where the runtime has no Float16Array, numpy-ts keeps the values as floats.
  ['float16', ['Uint16Array', 'Float16Array', 'Float32Array']],
  ['int8', ['Int8Array']],
  ['int16', ['Int16Array']],
  ['int32', ['Int32Array']],
  ['int64', ['BigInt64Array']],
  ['uint8', ['Uint8Array', 'Uint8ClampedArray']],
  ['uint16', ['Uint16Array']],
  ['uint32', ['Uint32Array']],
  ['uint64', ['BigUint64Array']],
  ['uint8c', ['Uint8ClampedArray']],
  ['uint8_clamped', ['Uint8ClampedArray']],
  ['bigint64', ['BigInt64Array']],
  ['biguint64', ['BigUint64Array']],
  ['bool', ['Uint8Array']],
  ['buffer', ['Uint8Array']],
  ['binary', ['Uint8Array']],
]);

/** These say no more than the data do. */
const emptyLabels: readonly unknown[] = [undefined, null, 'array', 'generic'];

/** Files and databases give a Buffer for numbers of any type, so it is not taken for small integers. */
export function untypedBytes(routine: string, name: string): Error {
  return createError(
    'ERR_AOCL_INVALID_TYPE',
    `${routine}: ${name} is a Buffer, whose bytes could hold any type. Name the type, as in ` +
      "fromBuffer(buffer, { dtype: 'float32' }), or pass new Uint8Array(buffer) for a number in each byte",
  );
}

/** Throws unless the elements of `data` are the values, or the parts of the values, that the label names. */
export function checkLabel(routine: string, name: string, label: unknown, data: unknown): void {
  const allowed = holders.get(label);
  if (allowed?.includes(typedArrayName(data) ?? '')) return;
  if (allowed === undefined && !emptyLabels.includes(label)) {
    const needed = "'float32', 'float64', 'complex64', 'complex128', 'float16', 'bool' or an integer type";
    throw wrongOption(routine, `${name}.dtype`, needed, label);
  }
  if (Buffer.isBuffer(data)) throw untypedBytes(routine, `${name}.data`);
  if (allowed === undefined) return;
  const needed = `${allowed[0]?.startsWith('I') ? 'an' : 'a'} ${allowed.join(' or ')} for dtype ${label}`;
  throw wrongType(routine, `${name}.data`, needed, data);
}
