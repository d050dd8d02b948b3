/** The matrix product, for the method of arrays and the function of @aocl/blis. */
import { outerShape, sizeFromEnd } from './axes';
import { formatShape, wrongShape } from './errors';
import * as native from './generated/operations';
import type { NDArray } from './ndarray';
import type { OutOption } from './operands';
import type { PlainCall } from './plain-call';
import { promote } from './promotion';
import type { Source } from './view';

function productShape(routine: string, a: Source, b: Source): number[] {
  const depth = sizeFromEnd(a, 1);
  if (depth !== sizeFromEnd(b, Math.min(b.shape.length, 2))) {
    const needs = `b needs ${depth} rows to follow a of shape ${formatShape(a.shape)}`;
    throw wrongShape(routine, `${needs}, but has shape ${formatShape(b.shape)}`);
  }
  if (a.shape.length === 2 && b.shape.length === 2) return [a.shape[0] as number, b.shape[1] as number];
  const shape = outerShape(routine, a, b);
  if (a.shape.length > 1) shape.push(sizeFromEnd(a, 2));
  if (b.shape.length > 1) shape.push(sizeFromEnd(b, 1));
  return shape;
}

/** Whether two operands that can be multiplied are the same elements. */
function isTransposeOf(a: Source, b: Source): boolean {
  return (
    a.data === b.data &&
    a.offset === b.offset &&
    a.dtype === b.dtype &&
    a.stored === b.stored &&
    a.shape.length === 2 &&
    b.shape.length === 2 &&
    a.shape[0] === b.shape[1] &&
    a.stride[0] === b.stride[1] &&
    a.stride[1] === b.stride[0]
  );
}

export function startMatmul(call: PlainCall, options: OutOption, left: unknown, right: unknown): NDArray {
  const a = call.operand('a', left, 1);
  const b = call.operand('b', right, 1);
  const dtype = promote(a.dtype, b.dtype);
  const out = call.result(dtype, productShape(call.routine, a, b), options.out);
  if (isTransposeOf(a, b)) native.symmetricProduct(call, dtype, b, out);
  else native.matmul(call, dtype, a, b, out);
  return out;
}
