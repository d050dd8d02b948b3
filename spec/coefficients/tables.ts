/** The tables of native/libm. The code that indexes each one tells its layout. */
import { type Precision, partsOf, significantBits } from './constants';
import {
  abs,
  erf,
  exp,
  type Fixed,
  fixed,
  ln2,
  log,
  one,
  over,
  scaledErfc,
  scaledPi,
  times,
  toBits,
  toMultiple,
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
function piece(f: (x: Fixed) => Fixed, centre: number, radius: number, precision: Precision): Fixed[] {
  const bits = significantBits[precision];
  const value = f(fixed(centre));
  const points = grid(-radius, radius, 32).map((x) => {
    const y = f(fixed(centre) + x);
    return { x, target: over(y - value, x), weight: abs(over(x, y)) };
  });
  const [slope, ...higher] = minimax(points, precision === 'float' ? 5 : 9);
  const wide = [value, slope as Fixed].flatMap((c) => partsOf(c, [bits, bits]));
  // A coefficient that is 0 by symmetry comes out as noise.
  return [...wide, ...higher.map((c) => toBits(toMultiple(c, -120), bits))];
}

/** Centres are 1/16 apart, up to where erf rounds to 1. */
export function erfRows(precision: Precision): Rows {
  const length = 16 * (precision === 'float' ? 4 : 6) + 1;
  return Array.from({ length }, (_, row) => piece(erf, row / 16, 1 / 32, precision));
}

/** Of exp(x²) erfc(x). A centre plus 1 has five significant bits. */
export function erfcRows(precision: Precision): Rows {
  return Array.from({ length: precision === 'float' ? 53 : 78 }, (_, row) => {
    const spacing = 2 ** Math.floor(row / 16) / 16;
    return piece(scaledErfc, (16 + (row % 16)) * spacing - 1, spacing / 2, precision);
  });
}

/** 2 / π in words of 64 bits, of which the first is before the point. */
export function twoOverPiWords(): bigint[] {
  const count = 21;
  const bits = BigInt(64 * count);
  const all = (2n << (2n * bits)) / scaledPi(bits);
  return Array.from({ length: count }, (_, word) => BigInt.asUintN(64, all >> (bits - BigInt(64 * word))));
}
