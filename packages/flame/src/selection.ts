/** Choosing the eigenvalues that a Schur form is to have first. */

export interface Selection {
  /** 1 for each that is chosen. A conjugate pair of a real form is chosen by either of its two. */
  readonly flags: Int32Array;
  readonly count: number;
  /** Whether they are all before the others. */
  readonly isSorted: boolean;
}

/** Asks about each eigenvalue once. The `flags` are its own to fill. */
export function select(
  flags: Int32Array,
  isChosen: (index: number) => unknown,
  startsPair: (index: number) => boolean,
): Selection {
  for (let i = 0; i < flags.length; i++) flags[i] = isChosen(i) ? 1 : 0;
  for (let i = 0; i + 1 < flags.length; i++) {
    if (startsPair(i) && flags[i] !== flags[i + 1]) flags.fill(1, i, i + 2);
  }
  const count = flags.reduce((sum, flag) => sum + flag, 0);
  return { flags, count, isSorted: flags.lastIndexOf(1) < count };
}
