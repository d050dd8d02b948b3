/**
 * Real numbers as bigints with 256 bits after the point, and the functions that are approximated.
 * They add and compare as they are. No `Math` function is involved, so every machine gets the same bits.
 */

export type Fixed = bigint;

export const fractionBits = 256n;
export const one: Fixed = 1n << fractionBits;

export const fixed = (x: number): Fixed => BigInt(x * 2 ** Number(fractionBits));
export const toNumber = (x: Fixed): number => Number(x) / 2 ** Number(fractionBits);
export const abs = (x: Fixed): Fixed => (x < 0n ? -x : x);
export const times = (...factors: Fixed[]): Fixed => factors.reduce((a, b) => (a * b) >> fractionBits);
export const over = (a: Fixed, b: Fixed): Fixed => (a << fractionBits) / b;

/** The nearest multiple of 2^exponent, or the one below. */
export function toMultiple(x: Fixed, exponent: number, roundsDown = false): Fixed {
  const dropped = fractionBits + BigInt(exponent);
  return (((x >> (dropped - 1n)) + (roundsDown ? 0n : 1n)) >> 1n) << dropped;
}

/** The same for numbers with so many significant bits. */
export function toBits(x: Fixed, bits: number, roundsDown = false): Fixed {
  return toMultiple(x, abs(x).toString(2).length - bits - Number(fractionBits), roundsDown);
}

/** Adds up terms until they vanish. `next` makes term k from the one before. */
function series(first: Fixed, next: (term: Fixed, k: bigint) => Fixed): Fixed {
  let sum = 0n;
  for (let term = first, k = 1n; abs(term) > 1n; term = next(term, k++)) sum += term;
  return sum;
}

export function sqrt(x: Fixed): Fixed {
  let root = x + one;
  for (let before = root + 1n; root < before; root = (root + over(x, root)) / 2n) before = root;
  return root;
}

export const exp = (x: Fixed): Fixed => series(one, (term, k) => times(term, x) / k);
export const sin = (x: Fixed): Fixed => series(x, (term, k) => -times(term, x, x) / (2n * k * (2n * k + 1n)));
export const cos = (x: Fixed): Fixed =>
  series(one, (term, k) => -times(term, x, x) / (2n * k * (2n * k - 1n)));

// These three are for |x| up to about a half.
export const atanh = (x: Fixed): Fixed =>
  series(x, (term, k) => (times(term, x, x) * (2n * k - 1n)) / (2n * k + 1n));
export const atan = (x: Fixed): Fixed =>
  series(x, (term, k) => (-times(term, x, x) * (2n * k - 1n)) / (2n * k + 1n));
export const asin = (x: Fixed): Fixed =>
  series(x, (term, k) => (times(term, x, x) * (2n * k - 1n) ** 2n) / (2n * k * (2n * k + 1n)));

/** For x near 1. */
export const log = (x: Fixed): Fixed => 2n * atanh(over(x - one, x + one));

/** π times 2^bits, to within a few thousand units, by Machin's formula. */
export function scaledPi(bits: bigint): bigint {
  const arccot = (n: bigint): bigint =>
    series((1n << bits) / n, (term, k) => (-term * (2n * k - 1n)) / (n * n * (2n * k + 1n)));
  return 16n * arccot(5n) - 4n * arccot(239n);
}

export const pi: Fixed = scaledPi(fractionBits);
export const ln2: Fixed = log(2n * one);
export const ln10: Fixed = 3n * ln2 + log(fixed(1.25));
export const rootPi: Fixed = sqrt(pi);

/** For any x above 0. */
export function logOfAny(x: Fixed): Fixed {
  const doublings = BigInt(((3n * x) / 2n).toString(2).length - 1) - fractionBits;
  return doublings * ln2 + log(x >> doublings);
}

export const logOfRoot2Pi: Fixed = logOfAny(2n * pi) / 2n;

/** B₂, B₄ and so on, by Akiyama and Tanigawa's triangle. */
function evenBernoulliNumbers(count: number): Fixed[] {
  let row = Array.from({ length: 2 * count + 1 }, (_, m) => (one * one) / BigInt(m + 1));
  const numbers: Fixed[] = [];
  for (let n = 1; row.length > 1; n++) {
    const above = row;
    row = above.slice(1).map((next, m) => BigInt(m + 1) * ((above[m] as Fixed) - next));
    if (n % 2 === 0) numbers.push((row[0] as Fixed) / one);
  }
  return numbers;
}

const stirlingSeries = evenBernoulliNumbers(20).map((b, i) => b / BigInt((2 * i + 2) * (2 * i + 1)));

/** log |Γ(x)|. From 40 on, Stirling's series gives over 160 bits. */
export function logGamma(x: Fixed): Fixed {
  let [y, product] = [x, one];
  for (; y < 40n * one; y += one) product = times(product, y);
  const step = over(one, times(y, y));
  const tail = stirlingSeries.reduceRight((sum, c) => times(sum, step) + c, 0n);
  return times(y - one / 2n, logOfAny(y)) - y + logOfRoot2Pi + over(tail, y) - logOfAny(abs(product));
}

/** exp(x²) erf(x) */
const scaledErf = (x: Fixed): Fixed =>
  over(
    series(2n * x, (term, k) => (2n * times(term, x, x)) / (2n * k + 1n)),
    rootPi,
  );

export const erf = (x: Fixed): Fixed => over(scaledErf(x), exp(times(x, x)));

/** exp(x²) erfc(x). From 6 on, Laplace's continued fraction gives over 100 bits. */
export function scaledErfc(x: Fixed): Fixed {
  if (x < 6n * one) return exp(times(x, x)) - scaledErf(x);
  let denominator = x;
  for (let k = 60n; k > 0n; k--) denominator = x + over((k * one) / 2n, denominator);
  return over(one, times(rootPi, denominator));
}
