/** The plain names that work element by element. Their methods and functions share these definitions. */
import { broadcastShape } from './axes';
import { type DType, partsOf, realOf } from './dtype';
import { createError } from './errors';
import type { Operator } from './generated/enums';
import * as native from './generated/operations';
import type { NDArray } from './ndarray';
import { OverflowError } from './numerical-errors';
import {
  comparedKinds,
  inexact,
  kindOfDType,
  type ResultDType,
  resultDType,
  workingDType,
} from './operand-kinds';
import type { AnyOutOption } from './operands';
import type { Definition, PlainCall } from './plain-call';
import { numberTerm, type Term, termOf, unused } from './term';

type Result = NDArray<ResultDType>;
type Start = Definition<AnyOutOption, Result, Result>['start'];

/** Runs an operator in the dtype that suits `kinds`, with a result of `dtype`. */
function compute(
  call: PlainCall,
  { out }: AnyOutOption,
  operator: Operator,
  kinds: number,
  dtype: ResultDType,
  x: Term,
  y = unused,
  z = unused,
): Result {
  const { routine } = call;
  const shape = broadcastShape(routine, broadcastShape(routine, x.shape, y.shape), z.shape);
  const result = call.result(dtype, shape, out);
  const working = workingDType(kinds);
  const type = working === 'bool' ? 'boolean' : working;
  native.elementwise(
    call,
    operator,
    type,
    out === undefined,
    x.number,
    y.number,
    z.number,
    x.array,
    y.array,
    z.array,
    result,
  );
  return result;
}

function finish(call: PlainCall, result: Result): Result {
  if (!native.elementwiseResult(call).overflows) return result;
  throw new OverflowError(`${call.routine}: a result overflows int32; use astype('float64') first`);
}

type Elementwise = Definition<AnyOutOption, Result, Result>;

function elementwise(name: string, inputs: number, start: Start, labels = {}): Elementwise {
  return { name, inputs, options: ['out'], labels, start, finish };
}

function refuseBooleans(call: PlainCall, instead: string): never {
  const message = `${call.routine}: has no meaning for bool; use ${instead}, or astype('int32') first`;
  throw createError('ERR_AOCL_INVALID_TYPE', message);
}

function unary(name: 'neg' | 'abs' | 'square' | 'conj'): Elementwise {
  return elementwise(name, 1, (call, options, a) => {
    const x = termOf(call, 'x', a);
    const dtype = resultDType(x.kind);
    if (dtype === 'bool' && name === 'neg') refuseBooleans(call, 'eq(false)');
    const isModulus = name === 'abs' && partsOf(dtype) === 2;
    return compute(call, options, name, x.kind, isModulus ? realOf(dtype as DType) : dtype, x);
  });
}

function binary(name: 'add' | 'sub' | 'mul' | 'div' | 'minimum' | 'maximum'): Elementwise {
  const own = name === 'div' ? inexact : 0;
  return elementwise(name, 2, (call, options, a, b) => {
    const x = termOf(call, 'x', a);
    const y = termOf(call, 'y', b);
    const kinds = x.kind | y.kind | own;
    const dtype = resultDType(kinds);
    if (dtype === 'bool' && name === 'sub') refuseBooleans(call, 'ne');
    return compute(call, options, name, kinds, dtype, x, y);
  });
}

function comparison(name: 'gt' | 'ge' | 'lt' | 'le' | 'eq' | 'ne'): Elementwise {
  return elementwise(name, 2, (call, options, a, b) => {
    const x = termOf(call, 'x', a);
    const y = termOf(call, 'y', b);
    return compute(call, options, name, comparedKinds(x.kind | y.kind), 'bool', x, y);
  });
}

const clip: Start = (call, options, a, b, c) => {
  const x = termOf(call, 'x', a);
  const min = b === undefined || b === null ? unused : termOf(call, 'min', b);
  const max = c === undefined || c === null ? unused : termOf(call, 'max', c);
  const kinds = x.kind | min.kind | max.kind;
  const dtype = resultDType(kinds);
  if (min === unused) return compute(call, options, 'minimum', kinds, dtype, x, max === unused ? x : max);
  return compute(call, options, max === unused ? 'maximum' : 'clip', kinds, dtype, x, min, max);
};

const where: Start = (call, options, a, b, c) => {
  const given = termOf(call, 'mask', a);
  const mask = given.array ? given : numberTerm(given.number.re === 0 && given.number.im === 0 ? 0 : 1, 0, 0);
  const x = termOf(call, 'x', b);
  const y = termOf(call, 'y', c);
  const kinds = x.kind | y.kind;
  return compute(call, options, 'where', kinds, resultDType(kinds), mask, x, y);
};

const angle: Start = (call, { out }, a) => {
  const z = call.anyOperand('x', a);
  const dtype = realOf(resultDType(kindOfDType(z.dtype) | inexact) as DType);
  const result = call.result(dtype, z.shape, out);
  native.angle(call, dtype, z, result);
  return result;
};

// `inputs` counts all operands, also the array that a method is called on.

export const arithmeticDefinitions = {
  add: binary('add'),
  sub: binary('sub'),
  mul: binary('mul'),
  div: binary('div'),
  neg: unary('neg'),
  abs: unary('abs'),
  square: unary('square'),
  conj: unary('conj'),
  angle: { name: 'angle', inputs: 1, options: ['out'], labels: { z: 'x' }, start: angle },
  minimum: binary('minimum'),
  maximum: binary('maximum'),
  clip: elementwise('clip', 3, clip, { y: 'min', z: 'max' }),
};

export const comparisonDefinitions = {
  gt: comparison('gt'),
  ge: comparison('ge'),
  lt: comparison('lt'),
  le: comparison('le'),
  eq: comparison('eq'),
  ne: comparison('ne'),
  where: elementwise('where', 3, where, { x: 'mask', y: 'x', z: 'y' }),
};
