/** Exact conversions between numbers, decimal strings and the bits of 16-byte floating-point formats. */

export interface Format {
  /** Of the significand, with its leading one. */
  readonly bits: number;
  /** That of the least normal number. */
  readonly leastExponent: number;
}

const double: Format = { bits: 53, leastExponent: -1022 };

/** `± significand * 2 ** exponent`, or an infinity or NaN as it is. */
type Value = { negative: boolean; significand: bigint; exponent: number } | number;

const bitLength = (x: bigint): number => x.toString(2).length;

/** Ties go to even. */
function roundedQuotient(numerator: bigint, denominator: bigint): bigint {
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n)
    ? quotient + 1n
    : quotient;
}

/** The fraction times `base ** power`. */
function scaled(
  [numerator, denominator]: readonly [bigint, bigint],
  base: bigint,
  power: number,
): [bigint, bigint] {
  const factor = base ** BigInt(Math.abs(power));
  return power >= 0 ? [numerator * factor, denominator] : [numerator, denominator * factor];
}

function nearest(
  { bits, leastExponent }: Format,
  negative: boolean,
  fraction: readonly [bigint, bigint],
): Value {
  let top = bitLength(fraction[0]) - bitLength(fraction[1]);
  const [numerator, denominator] = scaled(fraction, 2n, -top);
  if (numerator < denominator) top--;
  let exponent = Math.max(fraction[0] === 0n ? -Infinity : top, leastExponent) - bits + 1;
  let significand = roundedQuotient(...scaled(fraction, 2n, -exponent));
  if (bitLength(significand) > bits) [significand, exponent] = [significand / 2n, exponent + 1];
  if (exponent + bits - 1 > 1 - leastExponent) return negative ? -Infinity : Infinity;
  return { negative, significand, exponent };
}

const scratch = new DataView(new ArrayBuffer(8));

export function fromNumber(format: Format, x: number): Value {
  if (!Number.isFinite(x)) return x;
  scratch.setFloat64(0, x);
  const all = scratch.getBigUint64(0);
  const [field, fraction] = [Number((all >> 52n) & 0x7ffn), BigInt.asUintN(52, all)];
  const significand = field === 0 ? fraction : fraction | (1n << 52n);
  return nearest(format, all >> 63n === 1n, scaled([significand, 1n], 2n, Math.max(field, 1) - 1075));
}

export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  const near = nearest(double, value.negative, scaled([value.significand, 1n], 2n, value.exponent));
  return typeof near === 'number'
    ? near
    : (near.negative ? -1 : 1) * Number(near.significand) * 2 ** near.exponent;
}

/** Undefined unless it is a decimal number, 'Infinity' with any sign, or 'NaN'. */
export function fromDecimal(format: Format, text: string): Value | undefined {
  if (/^([+-]?Infinity|NaN)$/.test(text)) return Number(text);
  const [, sign, whole = '', fraction = '', power = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === '') return undefined;
  // Beyond these it is 0 or infinite anyway.
  const limited = Math.min(Math.max(Number(power) - fraction.length, -5000 - digits.length), 5000);
  return nearest(format, sign === '-', scaled([BigInt(digits), 1n], 10n, limited));
}

/** As JavaScript writes `digits * 10 ** power`. */
function spelled(digits: string, power: number): string {
  const point = digits.length + power;
  const short = digits.replace(/0+$/, '');
  if (point > 21 || point < -5)
    return `${short[0]}${short.length > 1 ? '.' : ''}${short.slice(1)}e${point > 0 ? '+' : ''}${point - 1}`;
  if (point <= 0) return `0.${'0'.repeat(-point)}${short}`;
  return short.length <= point ? short.padEnd(point, '0') : `${short.slice(0, point)}.${short.slice(point)}`;
}

/** Rounded to the fewest digits that read back as the same value. */
export function toDecimal(format: Format, value: Value): string {
  if (typeof value === 'number') return String(value);
  const { negative, significand, exponent } = value;
  const sign = negative ? '-' : '';
  if (significand === 0n) return `${sign}0`;
  const exact = scaled([significand, 1n], 2n, exponent);
  const wanted = toBits(format, nearest(format, false, exact));
  for (let power = Math.ceil((bitLength(significand) + exponent) * Math.log10(2)); ; power--) {
    const digits = roundedQuotient(...scaled(exact, 10n, -power));
    if (toBits(format, nearest(format, false, scaled([digits, 1n], 10n, power))) === wanted)
      return sign + spelled(String(digits), power);
  }
}

const fullField = 0x7fffn;

/** The x87's format stores its leading bit, and binary128 does not. */
const storedBits = ({ bits }: Format): number => (bits === 64 ? 64 : bits - 1);

export function toBits(format: Format, value: Value): bigint {
  const leading = 1n << BigInt(format.bits - 1);
  const pack = (negative: boolean, field: bigint, significand: bigint): bigint =>
    (((negative ? 0x8000n : 0n) | field) << BigInt(storedBits(format))) |
    BigInt.asUintN(storedBits(format), significand);
  if (typeof value === 'number')
    return pack(value < 0, fullField, Number.isNaN(value) ? leading + leading / 2n : leading);
  const field = value.significand < leading ? 0 : value.exponent + format.bits - format.leastExponent;
  return pack(value.negative, BigInt(field), value.significand);
}

export function fromBits(format: Format, all: bigint): Value {
  const leading = 1n << BigInt(format.bits - 1);
  const top = all >> BigInt(storedBits(format));
  const [negative, field, fraction] = [(top & 0x8000n) !== 0n, top & fullField, all % leading];
  if (field === fullField) return fraction === 0n ? (negative ? -Infinity : Infinity) : Number.NaN;
  const exponent = Math.max(Number(field), 1) + format.leastExponent - format.bits;
  return { negative, significand: field === 0n ? fraction : fraction | leading, exponent };
}
