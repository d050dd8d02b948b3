/** Minimax polynomials, by Remez's exchange on a grid. */
import { abs, cos, type Fixed, fixed, one, over, pi, times, toBits } from './fixed';

/** The error of a polynomial p at a point is `weight (p(x) - target)`. */
export interface Point {
  readonly x: Fixed;
  readonly target: Fixed;
  readonly weight: Fixed;
}

const nodesByCount = new Map<number, Fixed[]>();

/** Chebyshev's nodes, which crowd towards the ends as the error's peaks do. An even count avoids the middle. */
export function grid(from: number, to: number, count: number): Fixed[] {
  const nodes =
    nodesByCount.get(count) ??
    Array.from({ length: count }, (_, i) => (one - cos((pi * BigInt(2 * i + 1)) / BigInt(2 * count))) / 2n);
  nodesByCount.set(count, nodes);
  return nodes.map((node) => fixed(from) + times(node, fixed(to - from)));
}

function errorAt({ x, target, weight }: Point, coefficients: readonly Fixed[]): Fixed {
  return times(weight, coefficients.reduceRight((sum, c) => times(sum, x) + c, 0n) - target);
}

export function worstError(points: readonly Point[], coefficients: readonly Fixed[]): Fixed {
  return abs(errorAt(peaks(points, coefficients, 1)[0] as Point, coefficients));
}

/** The coefficients of Newton's form of the polynomial through the points. */
function dividedDifferences(xs: readonly Fixed[], ys: readonly Fixed[]): Fixed[] {
  const differences: Fixed[] = [];
  for (let row = ys, order = 1; row.length > 0; order++) {
    const above = row;
    differences.push(above[0] as Fixed);
    row = above
      .slice(1)
      .map((y, i) => over(y - (above[i] as Fixed), (xs[i + order] as Fixed) - (xs[i] as Fixed)));
  }
  return differences;
}

/** The polynomial whose errors at n + 1 points are equal in size and alternate in sign. It has n terms. */
function levelled(reference: readonly Point[]): Fixed[] {
  const xs = reference.map(({ x }) => x);
  const ofTarget = dividedDifferences(
    xs,
    reference.map(({ target }) => target),
  );
  const ofSigns = dividedDifferences(
    xs,
    reference.map(({ weight }, i) => over(i % 2 === 0 ? one : -one, weight)),
  );
  // This size of error makes the highest difference vanish.
  const level = over(ofTarget.pop() as Fixed, ofSigns.pop() as Fixed);
  let inner: Fixed[] = [];
  for (let i = ofTarget.length - 1; i >= 0; i--) {
    const constant = (ofTarget[i] as Fixed) - times(level, ofSigns[i] as Fixed);
    inner = [constant, ...inner].map((c, power) => c - times(xs[i] as Fixed, inner[power] ?? 0n));
  }
  return inner;
}

/** At most `count` peaks of the error that alternate in sign, the highest among them. */
function peaks(points: readonly Point[], coefficients: readonly Fixed[], count: number): Point[] {
  const found: { point: Point; size: Fixed; isNegative: boolean }[] = [];
  for (const point of points) {
    const error = errorAt(point, coefficients);
    const [peak, last] = [{ point, size: abs(error), isNegative: error < 0n }, found.at(-1)];
    if (last?.isNegative !== peak.isNegative) found.push(peak);
    else if (peak.size > last.size) found[found.length - 1] = peak;
  }
  const size = (i: number): Fixed => found.at(i)?.size ?? 0n;
  while (found.length > count) {
    const least = found.reduce((best, _, i) => (size(i) < size(best) ? i : best), 0);
    // A peak in the middle goes with a neighbour, or the signs would no longer alternate.
    if (least > 0 && least < found.length - 1 && found.length > count + 1)
      found.splice(size(least - 1) < size(least + 1) ? least - 1 : least, 2);
    else found.splice(size(0) < size(-1) ? 0 : -1, 1);
  }
  return found.map(({ point }) => point);
}

/** The coefficients, from the constant one up. */
export function minimax(points: readonly Point[], terms: number): Fixed[] {
  // The first reference is lopsided, since a symmetric one can have a level of 0.
  let reference = Array.from(
    { length: terms + 1 },
    (_, i) => points[Math.floor((i * points.length) / (terms + 0.7))] as Point,
  );
  for (let round = 0; round < 50; round++) {
    const coefficients = levelled(reference);
    const next = peaks(points, coefficients, terms + 1);
    if (next.length <= terms) break;
    if (next.every((point, i) => point === reference[i])) return coefficients;
    reference = next;
  }
  throw new Error(`the fit of ${terms} terms did not converge`);
}

/**
 * The same with coefficients of so many bits. Each of the first few is rounded before the rest are
 * fitted, so that they make up for it.
 */
export function roundedMinimax(points: readonly Point[], terms: number, bits: number, refits = 3): Fixed[] {
  const coefficients = minimax(points, terms).map((c) => toBits(c, bits));
  if (refits === 0 || terms === 1) return coefficients;
  const first = coefficients[0] as Fixed;
  const rest = points.map(({ x, target, weight }) => ({
    x,
    target: over(target - first, x),
    weight: times(weight, abs(x)),
  }));
  return [first, ...roundedMinimax(rest, terms - 1, bits, refits - 1)];
}
