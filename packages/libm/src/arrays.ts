/** The functions on arrays, as plain names. Their arguments are x, y and `out`. */
import {
  arrayOf,
  checkOptions,
  createError,
  formatShape,
  NDArray,
  type Plain,
  type PlainCall,
  plainName,
  type Source,
  sameShape,
  typedArrayName,
  unfilledView,
  type View,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { type Definition, keysOfPairs, type Precision, storedAs } from './definition';
import type { MathResult } from './generated/enums';
import { mathOnArrays } from './generated/operations';
import { integerResult, integersOf } from './integers';
import { checkExponent } from './numbers';

export interface OutOption {
  readonly out?: unknown;
}

export type OnArrays = Plain<OutOption, unknown>;

/** Undefined for a number. */
function readInput(call: PlainCall, name: string, input: unknown): Source | undefined {
  if (typeof input === 'number') return undefined;
  if (typeof input !== 'object' || input === null)
    throw wrongType(call.routine, name, 'a number or an array', input);
  const source = call.operand(name, input);
  if (source.dtype === 'float32' || source.dtype === 'float64') return source;
  throw wrongValue(call.routine, `${name}'s dtype`, "'float32' or 'float64'", source.dtype);
}

const isFlat = (input: unknown): boolean => typeof input === 'number' || typedArrayName(input) !== undefined;

function resultFor(
  call: PlainCall,
  name: string,
  stored: MathResult,
  precision: Precision,
  shape: readonly number[],
  out: unknown,
): Source {
  if (stored !== 'real') return integerResult(call, name, stored, shape, out);
  if (out !== undefined) return call.result(precision, shape, out, name);
  return call.own(unfilledView(call.routine, precision, shape.slice()));
}

/** What the user gets. Typed arrays give a typed array, and other inputs an `NDArray`. */
function valueFor(result: Source, stored: MathResult, hasFlatInputs: boolean, out: unknown): unknown {
  if (stored !== 'real') return out ?? integersOf(stored, result);
  if (out === undefined) return hasFlatInputs ? result.data : arrayOf(result as View);
  return (hasFlatInputs && isFlat(out)) || out instanceof NDArray ? out : result;
}

function readPair(routine: string, keys: readonly [string, string], out: unknown): readonly unknown[] {
  if (typeof out !== 'object' || out === null || ArrayBuffer.isView(out) || Array.isArray(out))
    throw wrongType(routine, 'out', `{ ${keys.join(', ')} }`, out);
  checkOptions(routine, out, keys, 'out');
  return [Reflect.get(out, keys[0]), Reflect.get(out, keys[1])];
}

/** An async call writes to copies, so native code would not see this. */
function requireApart(routine: string, names: Names, { data: a }: Source, { data: b }: Source): void {
  const end = Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
  if (a.buffer !== b.buffer || Math.max(a.byteOffset, b.byteOffset) >= end) return;
  throw createError(
    'ERR_AOCL_OVERLAP',
    `${routine}: ${names.first} and ${names.second} need memory of their own`,
  );
}

/** What the user calls the operation's arrays. */
type Names = Readonly<Record<'x' | 'y' | 'first' | 'second', string>>;

/** The results, until the operation has filled them. */
interface Started {
  readonly first: Source;
  readonly second: Source | undefined;
  readonly firstOut: unknown;
  readonly secondOut: unknown;
  readonly hasFlatInputs: boolean;
}

/** `isSingle` is for the names that end in f. */
export function onArrays(definition: Definition, isSingle: boolean): OnArrays {
  const { kernel, inputs, gives, second: meaningOfY = 'real' } = definition;
  const [keys, stored] = [keysOfPairs[gives], storedAs[gives]];
  const firstStored = keys ? 'real' : stored;
  const names: Names = {
    x: inputs[0] as string,
    y: inputs[1] ?? '',
    first: keys ? `out.${keys[0]}` : 'out',
    second: keys ? `out.${keys[1]}` : '',
  };

  const start = (
    call: PlainCall,
    options: OutOption,
    givenX: unknown,
    givenY: unknown,
    last: unknown,
  ): Started => {
    const { routine } = call;
    const x = readInput(call, names.x, givenX);
    const y = readInput(call, names.y, givenY);
    const shape = (x ?? y)?.shape;
    if (shape === undefined) throw wrongType(routine, inputs.join(' or '), 'an array in this call', givenX);
    if (x && y && !sameShape(shape, y.shape)) {
      const shapes = `${formatShape(shape)} and ${formatShape(y.shape)}`;
      throw wrongShape(routine, `${inputs.join(' and ')} need the same shape, but have ${shapes}`);
    }
    if (meaningOfY === 'exponent' && y === undefined) checkExponent(routine, givenY as number);

    const dtypeOfY = meaningOfY === 'real' ? y?.dtype : undefined;
    const hasDoubles = x?.dtype === 'float64' || dtypeOfY === 'float64';
    if (isSingle && hasDoubles) {
      const [name, input] = x?.dtype === 'float64' ? [names.x, givenX] : [names.y, givenY];
      throw wrongType(routine, name, 'a number or a Float32Array', input);
    }
    const precision = isSingle || (!hasDoubles && (x || dtypeOfY)) ? 'float32' : 'float64';

    const out = last === undefined ? options.out : last;
    const pair = keys && out !== undefined ? readPair(routine, keys, out) : undefined;
    const firstOut = pair ? pair[0] : out;
    const secondOut = pair?.[1];
    const first = resultFor(call, names.first, firstStored, precision, shape, firstOut);
    const second = keys && resultFor(call, names.second, stored, precision, shape, secondOut);
    if (second && firstOut !== undefined && secondOut !== undefined)
      requireApart(routine, names, first, second);

    const xNumber = x ? 0 : (givenX as number);
    const yNumber = y ? 0 : (givenY as number);
    mathOnArrays(call, precision, kernel, meaningOfY, stored, xNumber, yNumber, x, y, first, second);
    return { first, second, firstOut, secondOut, hasFlatInputs: isFlat(givenX) && isFlat(givenY) };
  };

  const finish = (_: PlainCall, { first, second, firstOut, secondOut, hasFlatInputs }: Started): unknown => {
    const value = valueFor(first, firstStored, hasFlatInputs, firstOut);
    if (!keys) return value;
    const pair: Record<string, unknown> = {};
    pair[keys[0]] = value;
    pair[keys[1]] = valueFor(second as Source, stored, hasFlatInputs, secondOut);
    return pair;
  };

  const name = definition.name + (isSingle ? 'f' : '');
  return plainName({ name, inputs: 3, options: ['out'], labels: names, start, finish });
}
