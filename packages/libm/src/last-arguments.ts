/** The arguments after a function's inputs. None is dropped, but for those that `map` and `reduce` add. */
import { createError, wrongType } from '@aocl/core/internal';
import type { Definition } from './definition';

/** Whether these are what an array's method passes to its callback. */
export function isFromArrayMethod(element: unknown, index: unknown, list: unknown): boolean {
  if (typeof index !== 'number' || typeof list !== 'object' || list === null) return false;
  return Object.is((list as readonly unknown[])[index], element);
}

/**
 * Throws unless the second argument of a function of one number can be the index from `Array.from`. That
 * call looks like `log(8, 2)`, so it is refused where the number could be meant.
 */
export function requireIndex(routine: string, { foreignSecond }: Definition, second: unknown): void {
  if (foreignSecond !== undefined)
    throw createError(
      'ERR_AOCL_INVALID_TYPE',
      `${routine}: takes one number and no ${foreignSecond}. As a callback of Array.from, use (x) => ${routine}(x)`,
    );
  if (!Number.isSafeInteger(second) || 1 / (second as number) < 0)
    throw wrongType(routine, 'a second argument', 'left out after a number', second);
}

/** The first of `rest`, after which there may be nothing. */
export function onlyOf(routine: string, rest: readonly unknown[]): unknown {
  if (rest.length < 2) return rest[0];
  const surplus = rest.find((each, i) => i > 0 && each !== undefined);
  if (surplus === undefined) return rest[0];
  const options = routine.endsWith('Async') ? ', with { out, signal } in one' : '';
  throw wrongType(routine, 'the argument after out', `left out${options}`, surplus);
}

/** `hypot(x, y, z)` reads as the length of three arrays, and must not overwrite z. */
export function refuseThirdInput(routine: string, { isVariadic }: Definition, last: unknown): void {
  if (!isVariadic || last === undefined) return;
  const isObject = typeof last === 'object' && last !== null;
  if (isObject && !ArrayBuffer.isView(last) && !Array.isArray(last) && !('data' in last)) return;
  throw createError(
    'ERR_AOCL_INVALID_TYPE',
    `${routine}: takes two inputs if one is an array. For a third, nest two calls. To write the result into an array, pass { out }`,
  );
}
