/**
 * AMD's names. They return their values, and throw where C gives a status. Each draw of 64 bits is
 * tried once, and then up to `retryCount` more times.
 */
import { PlainCall, tooManyArguments } from '@aocl/core/internal';
import { allocated, outcomeOf, request, requireSuccess, type Source, startFilling } from './hardware';

type One<Value> = (retryCount?: number) => Value;
type Many<Values> = (n: number, retryCount?: number) => Values;

function fill(call: PlainCall, source: Source, retryCount: unknown, bytes: Uint8Array): void {
  const asked = request(call, source, 'retryCount', retryCount);
  startFilling(call, asked, bytes);
  requireSuccess(call, asked, outcomeOf(call));
}

function many<Values extends ArrayBufferView>(
  source: Source,
  suffix: string,
  Type: new (length: number) => Values,
): Many<Values> {
  const call = new PlainCall(`get_${source}${suffix}`);
  const create = (length: number): Values => new Type(length);
  return function (n, retryCount) {
    if (arguments.length > 2) throw tooManyArguments(call.routine, 2, arguments.length);
    const values = allocated(call, 'n', n, create);
    fill(call, source, retryCount, new Uint8Array(values.buffer));
    return values;
  };
}

function one<Value>(
  source: Source,
  suffix: string,
  Type: new (length: number) => ArrayBufferView & ArrayLike<Value>,
): One<Value> {
  const call = new PlainCall(`get_${source}${suffix}`);
  const place = new Type(1);
  const bytes = new Uint8Array(place.buffer);
  return function (retryCount) {
    if (arguments.length > 1) throw tooManyArguments(call.routine, 1, arguments.length);
    fill(call, source, retryCount, bytes);
    const value = place[0] as Value;
    bytes.fill(0);
    return value;
  };
}

const supportCall = new PlainCall('is_supported');

function isSupported(source: Source): boolean {
  startFilling(supportCall, { source, retries: 0 }, new Uint8Array(0));
  return outcomeOf(supportCall) !== 'unsupported';
}

/** Whether this CPU has RDRAND. */
export const is_RDRAND_supported = (): boolean => isSupported('rdrand');
/** 16 bits from RDRAND. */
export const get_rdrand16u: One<number> = one('rdrand', '16u', Uint16Array);
/** 32 bits from RDRAND. */
export const get_rdrand32u: One<number> = one('rdrand', '32u', Uint32Array);
/** 64 bits from RDRAND. */
export const get_rdrand64u: One<bigint> = one('rdrand', '64u', BigUint64Array);
/** n values of 32 bits from RDRAND. */
export const get_rdrand32u_arr: Many<Uint32Array> = many('rdrand', '32u_arr', Uint32Array);
/** n values of 64 bits from RDRAND. */
export const get_rdrand64u_arr: Many<BigUint64Array> = many('rdrand', '64u_arr', BigUint64Array);
/** n bytes from RDRAND. */
export const get_rdrand_bytes_arr: Many<Uint8Array> = many('rdrand', '_bytes_arr', Uint8Array);

/** Whether this CPU has RDSEED. */
export const is_RDSEED_supported = (): boolean => isSupported('rdseed');
/** 16 bits from RDSEED. */
export const get_rdseed16u: One<number> = one('rdseed', '16u', Uint16Array);
/** 32 bits from RDSEED. */
export const get_rdseed32u: One<number> = one('rdseed', '32u', Uint32Array);
/** 64 bits from RDSEED. */
export const get_rdseed64u: One<bigint> = one('rdseed', '64u', BigUint64Array);
/** n values of 32 bits from RDSEED. */
export const get_rdseed32u_arr: Many<Uint32Array> = many('rdseed', '32u_arr', Uint32Array);
/** n values of 64 bits from RDSEED. */
export const get_rdseed64u_arr: Many<BigUint64Array> = many('rdseed', '64u_arr', BigUint64Array);
/** n bytes from RDSEED. */
export const get_rdseed_bytes_arr: Many<Uint8Array> = many('rdseed', '_bytes_arr', Uint8Array);
