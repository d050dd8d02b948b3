/** Makes a function from its definition. Numbers and plain typed arrays have short ways of their own. */
import * as core from '@aocl/core/internal';
import { prepare } from './arrays';
import { type Definition, type Floats, partsOf } from './definition';
import { toInteger } from './integers';
import { isFromArrayMethod, onlyOf, outIn, refuseThirdInput, requireIndex } from './last-arguments';
import { onManyNumbers } from './many-numbers';
import { evaluate, runLater, runNow, secondResult, type Work } from './native';
import { checkExponent, directionFrom } from './second-input';

// Local constants, which V8 inlines.
const { allocate, Call, checkOptions, checkSignal, typedArrayLength, typedArrayName, wrongType } = core;

function named<F>(routine: string, body: F): F {
  return Object.defineProperty(body, 'name', { value: routine });
}

function onNumber(routine: string, definition: Definition, isSingle: boolean): (x: number) => unknown {
  const { kernel, gives, inMath } = definition;
  const real = (x: number): number => evaluate(kernel, isSingle, x, 0);
  if (inMath && !isSingle) return Math[inMath];
  switch (gives) {
    case 'real':
      return real;
    case 'sincos':
      return (x) => ({ sin: real(x), cos: secondResult() });
    case 'modf':
      return (x) => ({ fraction: real(x), integer: secondResult() });
    case 'frexp':
      return (x) => ({ fraction: real(x), exponent: secondResult() });
    default:
      return (x) => toInteger(routine, gives, real(x));
  }
}

function fits(array: unknown, type: string | undefined, length: number): boolean {
  return typedArrayName(array) === type && typedArrayLength(array as Floats) === length;
}

/** The work for arrays that kernels can take as they are, if these are such. */
function plainWork(
  routine: string,
  onlySingle: boolean,
  x: unknown,
  y: unknown,
  first: unknown,
  second?: unknown,
): Work | undefined {
  const leader = typeof x === 'number' ? y : x;
  const type = typedArrayName(leader);
  const isSingle = type === 'Float32Array';
  if (!isSingle && (onlySingle || type !== 'Float64Array')) return undefined;
  const length = typedArrayLength(leader as Floats);
  if (typeof y !== 'number' && !fits(y, type, length)) return undefined;
  if (
    (first !== undefined && !fits(first, type, length)) ||
    (second !== undefined && !fits(second, type, length))
  )
    return undefined;
  first ??= allocate(routine, isSingle ? 'float32' : 'float64', length);
  return { isSingle, length, x, y, first, second } as Work;
}

function onArrays(
  routine: string,
  definition: Definition,
  isSingle: boolean,
  x: unknown,
  y: unknown,
  last: unknown,
): unknown {
  const out = outIn(routine, last);
  if (definition.gives === 'real' && !definition.second) {
    const work = plainWork(routine, isSingle, x, y, out);
    if (work) {
      runNow(routine, definition, work);
      return work.first;
    }
  } else if (definition.gives === 'sincos' && typeof out === 'object' && out !== null) {
    const { sin, cos } = out as { sin?: unknown; cos?: unknown };
    const isPair = sin !== undefined && cos !== undefined && Object.keys(out).length === 2;
    const work = isPair && plainWork(routine, isSingle, x, y, sin, cos);
    if (work) {
      runNow(routine, definition, work);
      return { sin: work.first, cos };
    }
  }
  const { work, deliver } = prepare(new Call(routine, false), definition, isSingle, [x, y], out);
  runNow(routine, definition, work);
  return deliver();
}

export function unary(definition: Definition, isSingle: boolean): unknown {
  const routine = definition.name + (isSingle ? 'f' : '');
  const ofNumber = onNumber(routine, definition, isSingle);
  const ofOne = (x: unknown): unknown =>
    typeof x === 'number' ? ofNumber(x) : onArrays(routine, definition, isSingle, x, 0, undefined);
  const ofMore = (x: unknown, ...rest: unknown[]): unknown => {
    const last = onlyOf(routine, rest);
    if (typeof x !== 'number' || typeof last === 'object')
      return onArrays(routine, definition, isSingle, x, 0, last);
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
  const { kernel, second, isVariadic } = definition;
  const ofTwo = (x: unknown, y: unknown): unknown => {
    if (typeof x !== 'number' || typeof y !== 'number')
      return onArrays(routine, definition, isSingle, x, y, undefined);
    if (second === 'exponent') checkExponent(routine, 'n', y);
    return evaluate(
      kernel,
      isSingle,
      x,
      second === 'direction' && isSingle ? directionFrom(Math.fround(x), y) : y,
    );
  };
  const ofOtherCount = (...given: unknown[]): unknown => {
    const [x, y] = given;
    const rest = given.slice(2);
    const hasNumbers = typeof x === 'number' && (typeof y === 'number' || given.length === 1);
    if (isVariadic && hasNumbers) return onManyNumbers(routine, definition, isSingle, given);
    if (rest.every((each) => each === undefined)) return ofTwo(x, y);
    if (hasNumbers && typeof rest[0] !== 'object')
      throw wrongType(routine, 'a third argument', 'left out after two numbers', rest[0]);
    refuseThirdInput(routine, definition, rest[0]);
    return onArrays(routine, definition, isSingle, x, y, onlyOf(routine, rest));
  };
  return named(routine, (...given: unknown[]) =>
    given.length === 2 || (given.length === 4 && isFromArrayMethod(given[1], given[2], given[3]))
      ? ofTwo(given[0], given[1])
      : ofOtherCount(...given),
  );
}

/** Whether the last argument of an async twin is `out` itself, and not options. */
function isOut(definition: Definition, last: unknown): boolean {
  if (typeof last !== 'object' || last === null) return false;
  return ArrayBuffer.isView(last) || partsOf(definition).some(({ key = 'data' }) => key in last);
}

export function later(definition: Definition): unknown {
  const routine = `${definition.name}Async`;
  const count = definition.inputs.length;
  return named(routine, async (...given: unknown[]) => {
    refuseThirdInput(routine, definition, given[count]);
    const last = onlyOf(routine, given.slice(count));
    const options = (isOut(definition, last) ? { out: last } : last === undefined ? {} : last) as {
      out?: unknown;
      signal?: unknown;
    };
    checkOptions(routine, options, ['out', 'signal']);
    const signal = checkSignal(routine, options.signal);
    if (signal?.aborted) throw signal.reason;
    const { work, deliver } = prepare(
      new Call(routine, true),
      definition,
      false,
      given.slice(0, count),
      options.out,
    );
    await runLater(routine, definition, work, signal);
    return deliver();
  });
}
