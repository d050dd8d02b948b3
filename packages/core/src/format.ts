/** Arrays as text, in aligned columns. */
import type { AnyDType } from './dtype';
import { formatShape } from './errors';
import type { Scalar } from './promotion';

interface Printable {
  readonly shape: readonly number[];
  readonly dtype: AnyDType;
  get(...indices: readonly number[]): Scalar;
}

/** A dimension longer than this shows only `edge` entries at each end. */
const longest = 10;
const edge = 3;
/** An array of many dimensions that would still show more than this shows only its shape. */
const mostShown = 10_000;
const gap = '...';
const digitsShown: Partial<Record<AnyDType, number>> = { float16: 4, float32: 6, complex64: 6, int32: 10 };

function formatNumber(value: number, digits: number): string {
  return Object.is(value, -0) ? '-0' : String(Number(value.toPrecision(digits)));
}

function formatElement(value: Scalar, digits: number): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return formatNumber(value, digits);
  const im = formatNumber(value.im, digits);
  return `${formatNumber(value.re, digits)}${im.startsWith('-') ? '' : '+'}${im}i`;
}

function shownIndices(length: number): (number | typeof gap)[] {
  const from = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);
  return length <= longest ? from(0, length) : [...from(0, edge), gap, ...from(length - edge, edge)];
}

export function titleOf({ dtype, shape }: Printable): string {
  return `NDArray ${dtype} ${formatShape(shape)}`;
}

export function formatArray(array: Printable): string {
  const { shape, dtype } = array;
  const title = titleOf(array);
  const shown = shape.reduce((count, length) => count * shownIndices(length).length, 1);
  if (shown === 0 || shown > mostShown) return title;
  const digits = digitsShown[dtype] ?? 8;

  const render = (indices: readonly number[], cell: (text: string) => string): string => {
    const length = shape[indices.length];
    if (length === undefined) return cell(formatElement(array.get(...indices), digits));
    const inner = shape.length - indices.length - 1;
    const separator = inner === 0 ? ', ' : `,${'\n'.repeat(inner)}${' '.repeat(indices.length + 1)}`;
    const entries = shownIndices(length).map((i) => (i === gap ? gap : render([...indices, i], cell)));
    return `[${entries.join(separator)}]`;
  };
  let width = 0;
  render([], (text) => {
    width = Math.max(width, text.length);
    return text;
  });
  return `${title}\n${render([], (text) => text.padStart(width))}`;
}
