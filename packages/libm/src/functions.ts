/** Makes a function from its definition. It tells from its arguments whether they are numbers or arrays. */
import type { AbortOption } from '@aocl/core';
import { callLater, callNow, wrongType } from '@aocl/core/internal';
import { type OnArrays, type OutOption, onArrays } from './arrays';
import { isAnyNumber, onComplexNumbers } from './complex';
import { type Definition, keysOfPairs, pairOf } from './definition';
import { isFromArrayMethod, onlyOf, refuseThirdInput, requireIndex } from './last-arguments';
import { onManyNumbers } from './many-numbers';
import { checkExponent, directionFrom, evaluate, onOneNumber, secondResult } from './numbers';
import { type OnTypedArrays, onTypedArrays } from './typed-arrays';

function named<F>(routine: string, body: F): F {
  return Object.defineProperty(body, 'name', { value: routine });
}

type OfObjects = (x: unknown, y: unknown, z: unknown, last: unknown) => unknown;

/** For any call but one on real numbers. The last argument is `out`, or `{ out }` as in the other packages. The callers have counted the arguments. */
function withObjects(definition: Definition, isSingle: boolean): OfObjects {
  const { hasComplexForm } = definition;
  // Made at their first use, to keep an import short.
  let plain: OnArrays | undefined;
  let shortWay: OnTypedArrays | undefined;
  return (x, y, z, last) => {
    plain ??= onArrays(definition, isSingle);
    shortWay ??= onTypedArrays(plain.call, definition, isSingle);
    const result = shortWay(x, y, z, last);
    if (result !== undefined) return result;
    if (hasComplexForm && last === undefined && isAnyNumber(x) && isAnyNumber(y))
      return onComplexNumbers(plain.name, definition, isSingle, x, y);
    const isOptions = typeof last === 'object' && last !== null && !ArrayBuffer.isView(last) && 'out' in last;
    return isOptions ? callNow(plain, 0, last, x, y, z) : callNow(plain, 0, undefined, x, y, z, last);
  };
}

export function unary(definition: Definition, isSingle: boolean): unknown {
  const routine = definition.name + (isSingle ? 'f' : '');
  const ofNumber = onOneNumber(routine, definition, isSingle ? 'float32' : 'float64');
  const ofObjects = withObjects(definition, isSingle);
  const ofOne = (x: unknown): unknown =>
    typeof x === 'number' ? ofNumber(x) : ofObjects(x, 0, 0, undefined);
  const ofMore = (x: unknown, ...rest: unknown[]): unknown => {
    const last = onlyOf(routine, rest);
    if (!isAnyNumber(x) || typeof last === 'object') return ofObjects(x, 0, 0, last);
    if (last !== undefined) requireIndex(routine, definition, last);
    return ofOne(x);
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
  const { kernel, gives, second, isVariadic } = definition;
  const ofObjects = withObjects(definition, isSingle);
  const ofTwo = (x: unknown, y: unknown): unknown => {
    if (typeof x !== 'number' || typeof y !== 'number') return ofObjects(x, y, 0, undefined);
    if (gives === 'remquo') return pairOf(gives, evaluate(precision, kernel, x, y), secondResult());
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
    return ofObjects(x, y, 0, onlyOf(routine, rest));
  };
  return named(routine, (...given: unknown[]) =>
    given.length === 2 || (given.length === 4 && isFromArrayMethod(given[1], given[2], given[3]))
      ? ofTwo(given[0], given[1])
      : ofOtherCount(...given),
  );
}

export function ternary(definition: Definition, isSingle: boolean): unknown {
  const routine = definition.name + (isSingle ? 'f' : '');
  const precision = isSingle ? 'float32' : 'float64';
  const ofObjects = withObjects(definition, isSingle);
  return named(routine, (x: unknown, y: unknown, z: unknown, ...rest: unknown[]) => {
    const last = onlyOf(routine, rest);
    if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number' || typeof last === 'object')
      return ofObjects(x, y, z, last);
    if (last !== undefined)
      throw wrongType(routine, 'a fourth argument', 'left out after three numbers', last);
    return evaluate(precision, definition.kernel, x, y, z);
  });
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
    const [x, y, z] = [0, 1, 2].map((place) => (place < count ? given[place] : 0));
    plain ??= onArrays(definition, false);
    if (isOut(definition, last)) return callLater(plain, 0, undefined, x, y, z, last);
    return callLater(plain, 0, last as (OutOption & AbortOption) | undefined, x, y, z);
  });
}
