/** The definition that the method and the function `allclose` share. */
import { broadcastShape } from './axes';
import { checkBoolean } from './checks';
import { type DType, partsOf } from './dtype';
import { wrongType, wrongValue } from './errors';
import * as native from './generated/operations';
import { comparedKinds, inexact, workingDType } from './operand-kinds';
import type { Definition, PlainCall } from './plain-call';
import { type Term, termOf } from './term';
import type { AnySource } from './view';

export interface AllcloseOptions {
  /** The tolerance as a fraction of |y|. The default is 1e-5. */
  readonly rtol?: number | undefined;
  /** The tolerance that is added to that. The default is 1e-8. */
  readonly atol?: number | undefined;
  /** Whether NaN is close to NaN. The default is false. */
  readonly equalNan?: boolean | undefined;
}

function checkTolerance(routine: string, name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value !== 'number') throw wrongType(routine, name, 'a number', value);
  if (value >= 0 && value < Infinity) return value;
  throw wrongValue(routine, name, 'finite and at least 0', value);
}

/** A number as an array of no dimensions. */
function sourceOf(call: PlainCall, { array, number }: Term, dtype: DType): AnySource {
  if (array !== undefined) return array;
  return call.zeros(dtype, []).set(partsOf(dtype) === 2 ? number : number.re);
}

export const allcloseDefinition: Definition<AllcloseOptions, void, boolean> = {
  name: 'allclose',
  inputs: 2,
  options: ['rtol', 'atol', 'equalNan'],
  start(call, options, a, b) {
    const { routine } = call;
    const rtol = checkTolerance(routine, 'rtol', options.rtol, 1e-5);
    const atol = checkTolerance(routine, 'atol', options.atol, 1e-8);
    const equalNan = checkBoolean(routine, 'equalNan', options.equalNan);
    const x = termOf(call, 'x', a);
    const y = termOf(call, 'y', b);
    broadcastShape(routine, x.shape, y.shape);
    const dtype = workingDType(comparedKinds(x.kind | y.kind) | inexact) as DType;
    native.allClose(call, dtype, rtol, atol, equalNan, sourceOf(call, x, dtype), sourceOf(call, y, dtype));
  },
  finish: (call) => native.allCloseResult(call).isClose,
};
