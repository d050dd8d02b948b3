/** The tables of native/libm. The code that indexes each one tells its layout. */
import { type Precision, partsOf, significantBits } from './constants';
import {
  abs,
  atan,
  erf,
  exp,
  type Fixed,
  fixed,
  ln2,
  log,
  logGamma,
  logOfAny,
  one,
  over,
  pi,
  scaledErfc,
  scaledPi,
  sin,
  sqrt,
  times,
  toBits,
  toMultiple,
  toNumber,
} from './fixed';
import { grid, minimax } from './remez';

type Rows = Fixed[][];

/** The m that is so many steps from 1. There are 128 steps in a binade. */
const stepsFromOne = (steps: number): number => 1 + steps / (steps < 0 ? 256 : 128);

/** For m from √½ to √2: a short 1 / m, and minus its logarithm in two parts. */
export function powRows(): Rows {
  return Array.from({ length: 128 }, (_, row) => {
    const inverse = toBits(over(one, fixed(stepsFromOne(row - 75))), 8);
    // It adds to a multiple of the first part of ln 2 without rounding.
    const high = toMultiple(-log(inverse), -42);
    return [high, toBits(-log(inverse) - high, 53), inverse, 0n];
  });
}

/** For the m of `powRows`: 1 / m and log₂ m. */
export function log2Rows(): Rows {
  return Array.from({ length: 128 }, (_, row) => {
    const m = fixed(stepsFromOne(row - 75));
    return [over(one, m), over(log(m), ln2)].map((value) => toBits(value, 53));
  });
}

/** 2 to the powers from 0 up to 1, in steps of 1 / 256. */
export function exp2Rows(): Rows {
  return Array.from({ length: 256 }, (_, row) => [toBits(exp(times(fixed(row / 256), ln2)), 53)]);
}

/** A function near a centre: its value and its slope in two parts each, then the higher coefficients. */
function piece(
  f: (x: Fixed) => Fixed,
  centre: number,
  radius: number,
  precision: Precision,
  terms = precision === 'float' ? 5 : 9,
): Fixed[] {
  const bits = significantBits[precision];
  // A value or a coefficient that is 0 comes out as noise.
  const value = toMultiple(f(fixed(centre)), -140);
  const points = grid(-radius, radius, 32).map((x) => {
    const y = f(fixed(centre) + x);
    return { x, target: over(y - value, x), weight: abs(over(x, y)) };
  });
  const [slope, ...higher] = minimax(points, terms);
  const wide = [value, slope as Fixed].flatMap((c) => partsOf(c, [bits, bits]));
  return [...wide, ...higher.map((c) => toBits(toMultiple(c, -120), bits))];
}

/** The value and the slope in two parts each. Centres are 1/64 apart, up to where erf rounds to 1. */
export function erfRows(precision: Precision): Rows {
  const bits = significantBits[precision];
  return Array.from({ length: 64 * (precision === 'float' ? 4 : 6) + 1 }, (_, row) => {
    const x = fixed(row / 64);
    const slope = over(2n * exp(-times(x, x)), sqrt(pi));
    // The low parts count for little, and short ones compress.
    return [erf(x), slope].flatMap((value) => partsOf(value, [bits, 12]));
  });
}

/** Of exp(x²) erfc(x). A centre plus 1 has five significant bits. */
export function erfcRows(precision: Precision): Rows {
  return Array.from({ length: precision === 'float' ? 53 : 78 }, (_, row) => {
    const spacing = 2 ** Math.floor(row / 16) / 16;
    return piece(scaledErfc, (16 + (row % 16)) * spacing - 1, spacing / 2, precision);
  });
}

/** Centres have five significant bits, and go from ½ to 32. */
export function lgammaRows(): Rows {
  return Array.from({ length: 97 }, (_, row) => {
    const spacing = 2 ** Math.floor(row / 16) / 32;
    return piece(logGamma, (16 + (row % 16)) * spacing, spacing / 2, 'double');
  });
}

/** Centres are 1/32 apart, from 0 to `end`. */
const evenPieces = (f: (x: Fixed) => Fixed, end: number): Rows =>
  Array.from({ length: 32 * end + 1 }, (_, row) => piece(f, row / 32, 1 / 64, 'double'));

/** Of log(2 π r / sin πr). */
export function reflectionRows(): Rows {
  return evenPieces((r) => (r === 0n ? ln2 : logOfAny(over(2n * times(pi, r), sin(times(pi, r))))), 0.5);
}

/** Of atan t, in quarter turns. Halving the angle speeds the series up. */
export function atanRows(): Rows {
  return evenPieces((t) => over(4n * atan(over(t, one + sqrt(one + times(t, t)))), pi), 1);
}

const slopeOfLogGamma = (x: Fixed): Fixed => (logGamma(x + (one >> 120n)) - logGamma(x)) << 120n;

/**
 * The zeros of lgamma below -2 that a double can come near, one in each half of a unit. Each has its three
 * parts and a power of two near the slope there, and a piece whose variable is scaled by that.
 */
export function lgammaZeroRows(): { zeros: Rows; pieces: Rows } {
  const found = Array.from({ length: 29 }, (_, row) => {
    const pole = BigInt((row + 5) >> 1);
    let distance = one / 2n;
    for (let factor = 2n; factor <= pole; factor++) distance /= factor;
    // The function is convex, so Newton's method converges from the side of the pole.
    let zero = -pole * one + (row % 2 === 0 ? -distance : distance);
    for (let step = 0; step < 12; step++) zero -= over(logGamma(zero), slopeOfLogGamma(zero));
    const scale = toBits(abs(slopeOfLogGamma(zero)), 1);
    // This covers where the function is within 1/32 of 0.
    const radius = (1.15 / 32) * toNumber(over(scale, abs(slopeOfLogGamma(zero))));
    const near = piece((t) => logGamma(zero + over(t, scale)), 0, radius, 'double', 13);
    return { zero: [...partsOf(zero, [53, 53, 53]), scale], near };
  });
  return { zeros: found.map(({ zero }) => zero), pieces: found.map(({ near }) => near) };
}

/** 2 / π in words of 64 bits, of which the first is before the point. */
export function twoOverPiWords(): bigint[] {
  const count = 21;
  const bits = BigInt(64 * count);
  const all = (2n << (2n * bits)) / scaledPi(bits);
  return Array.from({ length: count }, (_, word) => BigInt.asUintN(64, all >> (bits - BigInt(64 * word))));
}
