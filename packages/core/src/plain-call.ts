/** How a plain name is written, and how it runs on the calling thread. `later.ts` runs it beside the event loop. */
import { slots } from './addon';
import { checkOptions } from './checks';
import type { AnyDType } from './dtype';
import { type AoclError, createError, formatShape, tooManyArguments, wrongShape, wrongValue } from './errors';
import { toAnySource, toWritableView } from './input';
import { arrayOf, type NDArray, viewOfOwn } from './ndarray';
import type { Handle } from './objects';
import type { NativeOperation } from './operation';
import {
  type AnySource,
  asFloating,
  requireDistinctElements,
  type Source,
  sameShape,
  unfilledView,
  zeroView,
} from './view';

type Labels = Readonly<Record<string, string>>;

/** What a plain name's body checks its arguments with, and hands to its operation. */
export class PlainCall {
  /** The numbers that the operation gave. They last until the next native call. */
  given: Float64Array = slots;
  bytes: ArrayBuffer | undefined;

  /** An async call has this. It takes the operation, to run once `start` has returned. */
  readonly defer:
    | ((
        operation: NativeOperation,
        numbers: number[],
        arrays: (AnySource | undefined)[],
        handles: Handle[],
      ) => void)
    | undefined;

  /**
   * Async calls queue with others of about their size, which is the number of elements in their arrays.
   * A `start` adds to that here, before it calls its operation, if the arrays do not show the work.
   */
  extraSize = 0;

  /**
   * Set by a `start` whose async calls run in order, before it calls its operation. That waits for `ready`,
   * which never rejects. `begin` runs just before it, and may fill `own` arrays.
   */
  turn: { readonly ready: Promise<void>; begin(): void } | undefined;

  constructor(
    /** The function that the user called, for messages. */
    readonly routine: string,
    /** What the user calls those arrays that the operation calls something else. */
    readonly labels: Labels = {},
  ) {}

  get isAsync(): boolean {
    return this.defer !== undefined;
  }

  /** An array argument with from `least` to `most` dimensions, under the dtype that it is computed in. */
  operand(name: string, input: unknown, least = 0, most = Infinity): Source {
    return asFloating(this.anyOperand(name, input, least, most));
  }

  /** The same under its own dtype, which need not be a floating one. */
  anyOperand(name: string, input: unknown, least = 0, most = Infinity): AnySource {
    const source = toAnySource(this.routine, name, input);
    const { shape } = source;
    if (shape.length >= least && shape.length <= most) return source;
    const needed = most === Infinity ? `${least} or more` : [...new Set([least, most])].join(' or ');
    throw wrongShape(
      this.routine,
      `${name} needs ${needed} dimension${needed === '1' ? '' : 's'}, but has shape ${formatShape(shape)}`,
    );
  }

  /** The user's `out` if there is one, or else new memory. The operation must write every element. */
  result<D extends AnyDType>(dtype: D, shape: readonly number[], out?: unknown, name = 'out'): NDArray<D> {
    if (out === undefined) return arrayOf(this.own(unfilledView(this.routine, dtype, shape.slice())));
    const { routine } = this;
    const view = toWritableView(routine, name, out, dtype);
    if (view.dtype !== dtype)
      throw wrongValue(routine, `${name}'s dtype`, `'${dtype}' like the result`, view.dtype);
    if (!sameShape(view.shape, shape)) {
      const needs = `${name} needs shape ${formatShape(shape)}`;
      throw wrongShape(routine, `${needs}, but has ${formatShape(view.shape)}`);
    }
    requireDistinctElements(routine, name, view);
    return (viewOfOwn(out) === view ? out : arrayOf(view)) as NDArray<D>;
  }

  /** For a result that the operation fills only in part. */
  zeros<D extends AnyDType>(dtype: D, shape: readonly number[]): NDArray<D> {
    return arrayOf(this.own(zeroView(this.routine, dtype, shape.slice())));
  }

  /** Vouches that no user can reach this memory before the call ends, so an async call need not copy it. */
  own<S extends AnySource>(source: S): S {
    return source;
  }

  takeBytes(): ArrayBuffer | undefined {
    const { bytes } = this;
    this.bytes = undefined;
    return bytes;
  }

  /** A native error, under the names that the user knows. */
  relabelled(error: unknown): unknown {
    const { code, message } = error as AoclError;
    if (!code?.startsWith('ERR_AOCL_')) return error;
    const named = message.replace(/\$(\w+)/g, (_, name: string) => this.labels[name] ?? name);
    return createError(code, named.replace(/^\w+/, this.routine));
  }
}

/** A function for users, and its async twin. */
export interface Definition<Options, Started, Result> {
  readonly name: string;
  /** How many arguments come before the options. */
  readonly inputs: number;
  /** The keys that the options may have. */
  readonly options: readonly string[];
  readonly labels?: Labels;
  /** Checks the arguments, allocates the results, and calls at most one operation. */
  start(call: PlainCall, options: Options, a: unknown, b: unknown, c: unknown, d: unknown): Started;
  /** Runs when the operation has ended. Without it, the user gets what `start` returned. */
  finish?(call: PlainCall, started: Started): Result;
}

/** A definition with every field in one order, so that all plain names look alike to the compiler. */
export interface Plain<Options, Result> extends Omit<Definition<Options, unknown, Result>, 'finish'> {
  readonly finish: ((call: PlainCall, started: unknown) => Result) | undefined;
  /** Serves all its synchronous calls. */
  readonly call: PlainCall;
}

export function plainName<Options, Started, Result = Started>(
  definition: Definition<Options, Started, Result>,
): Plain<Options, Result> {
  const { name, inputs, options, labels = {}, start } = definition;
  const finish = definition.finish as Plain<Options, Result>['finish'];
  return { name, inputs, options, labels, start, finish, call: new PlainCall(name, labels) };
}

export const noOptions: object = Object.freeze({});

/** `count` is the caller's `arguments.length`. */
export function callNow<Options, Result>(
  plain: Plain<Options, Result>,
  count: number,
  options: NoInfer<Options> | undefined,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
): Result {
  const { call, finish } = plain;
  if (options !== undefined) checkOptions(plain.name, options, plain.options);
  if (count > plain.inputs + 1) throw tooManyArguments(plain.name, plain.inputs + 1, count);
  const started = plain.start(call, options ?? (noOptions as Options), a, b, c, d);
  return finish === undefined ? (started as Result) : finish(call, started);
}
