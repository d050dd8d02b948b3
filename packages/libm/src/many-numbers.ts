/** `fmax`, `fmin` and `hypot` of any count of numbers. */
import { wrongType } from '@aocl/core/internal';
import type { Definition, Precision } from './definition';
import { evaluate } from './numbers';

/** What rounding drops from x * x, by Dekker's product. */
function errorOfSquare(x: number): number {
  const spread = x * (2 ** 27 + 1);
  const high = spread - (spread - x);
  const low = x - high;
  return high * high - x * x + 2 * high * low + low * low;
}

/** Pair by pair, errors would add up. So the sum of squares is kept in two parts, and rounded once. */
function euclideanLength(numbers: readonly number[]): number {
  if (numbers.includes(Infinity) || numbers.includes(-Infinity)) return Infinity;
  const largest = numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (!(largest > 0)) return largest;
  const scale = largest > 2 ** 400 ? 2 ** -600 : largest < 2 ** -400 ? 2 ** 600 : 1;
  let [sum, error] = [0, 0];
  for (const number of numbers) {
    const x = number * scale;
    const [less, more] = [Math.min(sum, x * x), Math.max(sum, x * x)];
    sum = more + less;
    error += more - sum + less + errorOfSquare(x);
  }
  const root = Math.sqrt(sum);
  return (root + (sum - root * root - errorOfSquare(root) + error) / (2 * root)) / scale;
}

export function onManyNumbers(
  routine: string,
  { name, kernel }: Definition,
  precision: Precision,
  given: readonly unknown[],
): number {
  const rounded = precision === 'float32' ? Math.fround : Number;
  const numbers = given.map((x, i) => {
    if (typeof x === 'number') return rounded(x);
    throw wrongType(routine, `argument ${i + 1}`, 'a number like those before it', x);
  });
  if (name === 'hypot') return rounded(euclideanLength(numbers));
  return numbers.reduce((x, y) => evaluate(precision, kernel, x, y));
}
