/**
 * AMD's names. They return their values, and throw where C gives a status. Each draw of 64 bits is
 * tried once, and then up to `retryCount` more times.
 */
import { allocated, fillNow, isSupported, request, type Source } from './hardware';

type One<Value> = (retryCount?: number) => Value;
type Many<Values> = (n: number, retryCount?: number) => Values;

function many<Values extends ArrayBufferView>(
  source: Source,
  suffix: string,
  Type: new (length: number) => Values,
): Many<Values> {
  const routine = `get_${source}${suffix}`;
  return (n, retryCount) =>
    fillNow(
      request(routine, source, 'retryCount', retryCount),
      allocated(routine, 'n', n, (length) => new Type(length)),
    );
}

function one<Value>(
  source: Source,
  suffix: string,
  Type: new (length: number) => ArrayBufferView & ArrayLike<Value>,
): One<Value> {
  const draw = many(source, suffix, Type);
  return (retryCount) => draw(1, retryCount)[0] as Value;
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
