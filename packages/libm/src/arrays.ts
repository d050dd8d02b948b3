/** The functions on arrays, as plain names. Their arguments are x, y, z and `out`. */
import {
  type AnySource,
  broadcastShape,
  checkOptions,
  complexOf,
  createError,
  type Plain,
  type PlainCall,
  partsOf,
  plainName,
  realOf,
  type Source,
  typedArrayName,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { isComplexNumber, onComplexArrays } from './complex';
import { type Definition, keepsShape, keysOfPairs, pairOf, storedAs } from './definition';
import { mathOnArrays } from './generated/operations';
import { checkExponent } from './numbers';
import { resultFor, valueFor } from './results';

export interface OutOption {
  readonly out?: unknown;
}

export type OnArrays = Plain<OutOption, unknown>;

const onlyReal = 'real, since this function has no complex form';

/** Undefined for a number. */
function readInput(call: PlainCall, name: string, input: unknown, mayBeComplex: boolean): Source | undefined {
  if (typeof input === 'number') return undefined;
  if (typeof input !== 'object' || input === null)
    throw wrongType(call.routine, name, 'a number or an array', input);
  if (isComplexNumber(input)) {
    if (mayBeComplex) return undefined;
    throw wrongType(call.routine, name, onlyReal, input);
  }
  const source = call.operand(name, input);
  if (mayBeComplex || partsOf(source.dtype) === 1) return source;
  throw wrongValue(call.routine, `${name}'s dtype`, onlyReal, source.dtype);
}

const isFlat = (input: unknown): boolean => typeof input === 'number' || typedArrayName(input) !== undefined;
const isDouble = (source: Source | undefined): boolean =>
  source !== undefined && realOf(source.dtype) === 'float64';
const isComplexInput = (source: Source | undefined, input: unknown): boolean =>
  source === undefined ? typeof input !== 'number' : partsOf(source.dtype) === 2;

type Shape = readonly number[];

function shapeWith(routine: string, shape: Shape | undefined, other: Source | undefined): Shape | undefined {
  return shape && other ? broadcastShape(routine, shape, other.shape) : (shape ?? other?.shape);
}

function readPair(routine: string, keys: readonly [string, string], out: unknown): readonly unknown[] {
  if (typeof out !== 'object' || out === null || ArrayBuffer.isView(out) || Array.isArray(out))
    throw wrongType(routine, 'out', `{ ${keys.join(', ')} }`, out);
  checkOptions(routine, out, keys, 'out');
  return [Reflect.get(out, keys[0]), Reflect.get(out, keys[1])];
}

/** An async call writes to copies, so native code would not see this. */
function requireApart(routine: string, names: Names, { data: a }: AnySource, { data: b }: AnySource): void {
  const end = Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
  if (a.buffer !== b.buffer || Math.max(a.byteOffset, b.byteOffset) >= end) return;
  throw createError(
    'ERR_AOCL_OVERLAP',
    `${routine}: ${names.first} and ${names.second} need memory of their own`,
  );
}

/** What the user calls the operation's arrays. */
type Names = Readonly<Record<'x' | 'y' | 'z' | 'first' | 'second', string>>;

/** The results, until the operation has filled them. */
interface Started {
  readonly first: AnySource;
  readonly second: AnySource | undefined;
  readonly firstOut: unknown;
  readonly secondOut: unknown;
  readonly hasFlatInputs: boolean;
}

/** `isSingle` is for the names that end in f. An input that the function does not have is 0. */
export function onArrays(definition: Definition, isSingle: boolean): OnArrays {
  const { kernel, inputs, gives, second: meaningOfY = 'real', hasComplexForm = false } = definition;
  const [keys, stored, isLastShaped] = [keysOfPairs[gives], storedAs[gives], keepsShape(gives)];
  const firstStored = keys ? 'real' : stored;
  const names: Names = {
    x: inputs[0] as string,
    y: inputs[1] ?? '',
    z: inputs[2] ?? '',
    first: keys ? `out.${keys[0]}` : 'out',
    second: keys ? `out.${keys[1]}` : '',
  };

  const start = (
    call: PlainCall,
    options: OutOption,
    givenX: unknown,
    givenY: unknown,
    givenZ: unknown,
    last: unknown,
  ): Started => {
    const { routine } = call;
    const x = readInput(call, names.x, givenX, hasComplexForm);
    const y = readInput(call, names.y, givenY, hasComplexForm);
    const z = readInput(call, names.z, givenZ, false);
    const shape = shapeWith(routine, shapeWith(routine, x?.shape, y), z);
    if (shape === undefined) throw wrongType(routine, inputs.join(' or '), 'an array in this call', givenX);
    if (meaningOfY === 'exponent' && y === undefined) checkExponent(routine, givenY as number);

    const realY = meaningOfY === 'real' ? y : undefined;
    const hasDoubles = isDouble(x) || isDouble(realY) || isDouble(z);
    if (isSingle && hasDoubles) {
      const place = [x, realY, z].findIndex(isDouble);
      throw wrongType(
        routine,
        inputs[place] as string,
        'a number or a Float32Array',
        [givenX, givenY, givenZ][place],
      );
    }
    const precision = isSingle || (!hasDoubles && (x || realY || z)) ? 'float32' : 'float64';

    const out = last === undefined ? options.out : last;
    if (hasComplexForm && (isComplexInput(x, givenX) || isComplexInput(y, givenY))) {
      const first = call.result(complexOf(precision), shape, out);
      onComplexArrays(call, definition, [givenX, givenY], x, y, first);
      return { first, second: undefined, firstOut: first, secondOut: undefined, hasFlatInputs: false };
    }

    const pair = keys && out !== undefined ? readPair(routine, keys, out) : undefined;
    const firstOut = pair ? pair[0] : out;
    const secondOut = pair?.[1];
    const first = resultFor(call, names.first, firstStored, precision, shape, firstOut);
    const second = keys && resultFor(call, names.second, stored, precision, shape, secondOut);
    if (second && firstOut !== undefined && secondOut !== undefined)
      requireApart(routine, names, first, second);

    const xNumber = x ? 0 : (givenX as number);
    const yNumber = y ? 0 : (givenY as number);
    const zNumber = z ? 0 : (givenZ as number);
    const hasOut = out !== undefined;
    mathOnArrays(
      call,
      precision,
      kernel,
      meaningOfY,
      stored,
      hasOut,
      xNumber,
      yNumber,
      zNumber,
      x,
      y,
      z,
      first,
      second,
    );
    const hasFlatInputs = isFlat(givenX) && isFlat(givenY) && isFlat(givenZ);
    return { first, second, firstOut, secondOut, hasFlatInputs };
  };

  const finish = (_: PlainCall, { first, second, firstOut, secondOut, hasFlatInputs }: Started): unknown => {
    const isLastFlat = hasFlatInputs || !isLastShaped;
    if (second === undefined) return valueFor(first, stored, isLastFlat, firstOut);
    return pairOf(
      gives,
      valueFor(first, 'real', hasFlatInputs, firstOut),
      valueFor(second, stored, isLastFlat, secondOut),
    );
  };

  const name = definition.name + (isSingle ? 'f' : '');
  return plainName({ name, inputs: 4, options: ['out'], labels: names, start, finish });
}
