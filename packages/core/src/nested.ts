/** Reads nested arrays of numbers. */
import { Buffer } from 'node:buffer';
import { isComplex, toComplex } from './dtype';
import { wrongShape, wrongType, wrongValue } from './errors';
import { untypedBytes } from './labels';
import { isRealTypedArray } from './typed-array';
import { asDType, maxRank, type View, zeroView } from './view';

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isRealTypedArray(value);
}

/** The first entry at each depth sets the shape. */
function shapeOf(routine: string, name: string, nested: unknown): number[] {
  const shape: number[] = [];
  for (let level = nested; isList(level); level = level[0]) {
    if (shape.push(level.length) > maxRank) {
      throw wrongValue(routine, name, `nested at most ${maxRank} deep`, nested);
    }
  }
  return shape;
}

/** A row-major copy: float64, or complex128 if any entry is `{ re, im }`. */
export function fromNested(routine: string, name: string, nested: readonly unknown[]): View {
  const shape = shapeOf(routine, name, nested);
  let view: View = zeroView(routine, 'float64', shape);
  let next = 0;
  const path = shape.map(() => 0);
  const nameAt = (depth: number): string =>
    name +
    path
      .slice(0, depth)
      .map((i) => `[${i}]`)
      .join('');

  const store = (value: unknown): void => {
    if (typeof value === 'number') {
      view.data[view.dtype === 'float64' ? next : 2 * next] = value;
    } else if (isComplex(value)) {
      const { re, im } = toComplex(routine, nameAt(shape.length), value);
      view = asDType(routine, view, 'complex128');
      view.data[2 * next] = re;
      view.data[2 * next + 1] = im;
    } else {
      throw wrongType(routine, nameAt(shape.length), 'a number or { re, im }', value);
    }
    next++;
  };

  const walk = (list: unknown, depth: number): void => {
    const length = shape[depth] as number;
    if (!isList(list)) throw wrongType(routine, nameAt(depth), `an array of length ${length}`, list);
    if (Buffer.isBuffer(list)) throw untypedBytes(routine, nameAt(depth));
    if (list.length !== length) {
      throw wrongShape(
        routine,
        `${nameAt(depth)} needs length ${length} like the first, but has ${list.length}`,
      );
    }
    for (let i = 0; i < length; i++) {
      path[depth] = i;
      if (depth + 1 < shape.length) walk(list[i], depth + 1);
      else store(list[i]);
    }
  };
  walk(nested, 0);
  return view;
}
