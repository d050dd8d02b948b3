/** Refusing results that are not finite, although the inputs were. */
import { type Call, isFiniteThroughout, overflows, type Steps, type View } from '@aocl/core/internal';

export function* requireNoOverflow(call: Call, result: View): Steps<void> {
  if (!(yield* isFiniteThroughout(call, result))) throw overflows(call.routine, result.dtype);
}
