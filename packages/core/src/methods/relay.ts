/**
 * V8 keeps a typed array of up to 64 bytes in its own heap, and moves it out when native code first sees it.
 * That takes longer than a small reduction, whose results therefore come by way of one lasting array.
 */
import { type AnyDType, allocate, bytesOf, partsOf } from '../dtype';
import type { NDArray } from '../ndarray';
import { type AnySource, sizeOf } from '../view';

const heapBytes = 64;
const relay = allocate('import', 'float64', heapBytes);

/** Whether a new result is that small, and its typed array holds the numbers as they are. */
export function suitsRelay(dtype: AnyDType, shape: readonly number[]): boolean {
  return sizeOf(shape) * bytesOf(dtype) <= heapBytes && partsOf(dtype) === 1 && dtype !== 'float16';
}

/** For a synchronous operation to write in place of `result`. */
export function relayFor({ shape, stride }: NDArray<AnyDType>): AnySource {
  return { data: relay, shape, stride, offset: 0, dtype: 'float64' };
}

export function deliverRelayed({ data }: NDArray<AnyDType>, count: number): void {
  for (let i = 0; i < count; i++) data[i] = relay[i] as number;
}
