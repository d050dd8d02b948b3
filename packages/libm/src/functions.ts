/** Makes a function from its definition. It tells from its arguments whether they are numbers or arrays. */
import type { AbortOption } from '@aocl/core';
import { callLater, callNow, wrongType } from '@aocl/core/internal';
import { type OnArrays, type OutOption, onArrays } from './arrays';
import { type Definition, keysOfPairs } from './definition';
import { isFromArrayMethod, onlyOf, refuseThirdInput, requireIndex } from './last-arguments';
import { onManyNumbers } from './many-numbers';
import { checkExponent, directionFrom, evaluate, onOneNumber } from './numbers';
import { onTypedArrays } from './typed-arrays';

function named<F>(routine: string, body: F): F {
  return Object.defineProperty(body, 'name', { value: routine });
}

type OfArrays = (x: unknown, y: unknown, last: unknown) => unknown;

/** The last argument is `out`, or `{ out }` as in the other packages. The callers have counted the arguments. */
function withArrays(definition: Definition, isSingle: boolean): OfArrays {
  const { kernel, gives, second } = definition;
  const hasShortWay = gives === 'real' && second === undefined;
  // Made at its first use, to keep an import short.
  let plain: OnArrays | undefined;
  return (x, y, last) => {
    plain ??= onArrays(definition, isSingle);
    const result = hasShortWay ? onTypedArrays(plain.call, kernel, isSingle, x, y, last) : undefined;
    if (result !== undefined) return result;
    const isOptions = typeof last === 'object' && last !== null && !ArrayBuffer.isView(last) && 'out' in last;
    return isOptions ? callNow(plain, 0, last, x, y) : callNow(plain, 0, undefined, x, y, last);
  };
}

export function unary(definition: Definition, isSingle: boolean): unknown {
  const routine = definition.name + (isSingle ? 'f' : '');
  const ofNumber = onOneNumber(routine, definition, isSingle ? 'float32' : 'float64');
  const ofArrays = withArrays(definition, isSingle);
  const ofOne = (x: unknown): unknown => (typeof x === 'number' ? ofNumber(x) : ofArrays(x, 0, undefined));
  const ofMore = (x: unknown, ...rest: unknown[]): unknown => {
    const last = onlyOf(routine, rest);
    if (typeof x !== 'number' || typeof last === 'object') return ofArrays(x, 0, last);
    if (last !== undefined) requireIndex(routine, definition, last);
    return ofNumber(x);
  };
  return named(routine, (x: unknown, ...rest: unknown[]) =>
    rest.length === 0 || (rest.length === 2 && isFromArrayMethod(x, rest[0], rest[1]))
      ? ofOne(x)
      : ofMore(x, ...rest),
  );
}

export function binary(definition: Definition, isSingle: boolean): unknown {
  const routine = definition.name + (isSingle ? 'f' : '');
  const precision = isSingle ? 'float32' : 'float64';
  const { kernel, second, isVariadic } = definition;
  const ofArrays = withArrays(definition, isSingle);
  const ofTwo = (x: unknown, y: unknown): unknown => {
    if (typeof x !== 'number' || typeof y !== 'number') return ofArrays(x, y, undefined);
    if (second === 'exponent') checkExponent(routine, y);
    return evaluate(
      precision,
      kernel,
      x,
      second === 'direction' && isSingle ? directionFrom(Math.fround(x), y) : y,
    );
  };
  const ofOtherCount = (...given: unknown[]): unknown => {
    const [x, y] = given;
    const rest = given.slice(2);
    const hasNumbers = typeof x === 'number' && (typeof y === 'number' || given.length === 1);
    if (isVariadic && hasNumbers) return onManyNumbers(routine, definition, precision, given);
    if (rest.every((each) => each === undefined)) return ofTwo(x, y);
    if (hasNumbers && typeof rest[0] !== 'object')
      throw wrongType(routine, 'a third argument', 'left out after two numbers', rest[0]);
    refuseThirdInput(routine, definition, rest[0]);
    return ofArrays(x, y, onlyOf(routine, rest));
  };
  return named(routine, (...given: unknown[]) =>
    given.length === 2 || (given.length === 4 && isFromArrayMethod(given[1], given[2], given[3]))
      ? ofTwo(given[0], given[1])
      : ofOtherCount(...given),
  );
}

/** Whether the last argument of an async twin is `out` itself, and not options. */
function isOut({ gives }: Definition, last: unknown): boolean {
  if (typeof last !== 'object' || last === null) return false;
  return ArrayBuffer.isView(last) || (keysOfPairs[gives] ?? ['data']).some((key) => key in last);
}

export function later(definition: Definition): unknown {
  const routine = `${definition.name}Async`;
  const count = definition.inputs.length;
  let plain: OnArrays | undefined;
  return named(routine, async (...given: unknown[]) => {
    refuseThirdInput(routine, definition, given[count]);
    const last = onlyOf(routine, given.slice(count));
    const [x, y] = count === 1 ? [given[0], 0] : given;
    plain ??= onArrays(definition, false);
    if (isOut(definition, last)) return callLater(plain, 0, undefined, x, y, last);
    return callLater(plain, 0, last as (OutOption & AbortOption) | undefined, x, y);
  });
}
