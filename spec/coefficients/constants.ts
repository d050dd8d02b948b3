/** The constants of native/libm. Each is a list of parts that add up to it. */
import { exp, type Fixed, ln2, ln10, logOfRoot2Pi, one, over, pi, rootPi, toBits } from './fixed';

export type Precision = 'float' | 'double';
export const significantBits: Readonly<Record<Precision, number>> = { float: 24, double: 53 };

export interface Constant {
  readonly value: Fixed;
  /**
   * For each part, how many bits at its end are 0, in float and in double. Its product with an integer
   * of that many bits is then exact.
   */
  readonly zeros: readonly (readonly [number, number])[];
  readonly roundsDown?: boolean;
}

const full = [0, 0] as const;
const forExponents = [8, 11] as const;
const cubeRootOfTwo = exp(ln2 / 3n);

export const constants: Readonly<Record<string, Constant>> = {
  ln2: { value: ln2, zeros: [forExponents, full] },
  log10_of_2: { value: over(ln2, ln10), zeros: [forExponents, full] },
  ln10: { value: ln10, zeros: [full, full] },
  log2_of_10: { value: over(ln10, ln2), zeros: [full] },
  log2_of_e: { value: over(one, ln2), zeros: [full, full] },
  log10_of_e: { value: over(one, ln10), zeros: [full, full] },
  two_over_pi: { value: over(2n * one, pi), zeros: [full, full] },
  half_pi: { value: pi / 2n, zeros: [full, full, full] },
  half_pi_for_small_multiples: { value: pi / 2n, zeros: [full, [10, 21], full] },
  pi_from_below: { value: pi, zeros: [full, full, full], roundsDown: true },
  pi_for_floats: { value: pi, zeros: [[0, 21], full], roundsDown: true },
  quarter_pi: { value: pi / 4n, zeros: [[3, 3], full] },
  two_over_root_pi: { value: over(2n * one, rootPi), zeros: [full, full] },
  log_of_root_2_pi: { value: logOfRoot2Pi, zeros: [full, full] },
  cube_root_of_2: { value: cubeRootOfTwo, zeros: [full] },
};

/** Parts of so many bits each. */
export function partsOf(value: Fixed, bits: readonly number[], roundsDown = false): Fixed[] {
  let rest = value;
  return bits.map((count) => {
    const part = toBits(rest, count, roundsDown);
    rest -= part;
    return part;
  });
}
