/**
 * What a rank's traffic should be on a square grid of side p, for a matrix of doubles of order n in
 * blocks of b. As in `traffic()`, it counts the operations that a rank takes part in, and their buffers.
 */
import type { Traffic } from '@aocl/scalapack';

type Model = (n: number, b: number, p: number) => Traffic;

/** A factorization's panels go along the rows in three messages, and half the matrix goes each way. */
const panels = (n: number, b: number, p: number, messagesPerStep: number, moreWords: number): Traffic => ({
  messages: (n / b) * (3 + messagesPerStep),
  bytes: 8 * ((n * n) / p + n * b + moreWords),
});

export const models: Readonly<Record<string, Model>> = {
  pdgemm: (n, b, p) => ({ messages: (2 * n) / b, bytes: (16 * n * n) / p }),
  // A pivot search for each column, and swaps of which a share (p - 1) / p changes ranks.
  pdgetrf(n, b, p) {
    const crossing = (p - 1) / p;
    const messages = (b + 1) / p + (1 + 1 / p) * (1 + 4 * crossing) + 2 * crossing;
    return panels(n, b, p, messages, (3 * n * n * crossing) / (p * p) + n * (b + 1));
  },
  pdpotrf: (n, b, p) => panels(n, b, p, 1 + 2 / p, 0),
  pdgeqrf: (n, b, p) => panels(n, b, p, 1 + (3 * b) / p, (2 * n * b) / p + 2 * n),
};
