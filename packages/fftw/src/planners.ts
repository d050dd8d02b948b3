/** FFTW's planners. None of them sees an array. */
import { Buffer } from 'node:buffer';
import type { AbortOption } from '@aocl/core';
import {
  callLater,
  callNow,
  checkBoolean,
  checkChoice,
  createError,
  createHandle,
  type Plain,
  plainName,
  vectorOf,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import {
  type Kind,
  type Precision,
  precisionWords,
  type RealKind,
  type Rigor,
  realKindCode,
  realKindWords,
  rigorWords,
} from './generated/enums';
import * as native from './generated/operations';
import { Plan } from './plan';
import {
  type Dimension,
  type LayoutOptions,
  type PaddedOption,
  type Problem,
  readProblem,
  type Shape,
} from './problem';
import { formatOf } from './wide-arrays';

export interface PlanOptions<P extends Precision = Precision> extends LayoutOptions {
  /** By default 'double'. */
  readonly precision?: P | undefined;
  /** 'estimate', the default, always gives the same plan. The others time more and more recipes, and use and add wisdom. */
  readonly rigor?: Rigor | undefined;
  /** After so many seconds, no new timing starts. */
  readonly timeLimit?: number | undefined;
  /** Throws in place of timing anything that wisdom does not know. */
  readonly wisdomOnly?: boolean | undefined;
}

export interface DftOptions<P extends Precision = Precision> extends PlanOptions<P> {
  /** 'forward', the default, has a negative exponent. Neither is normalised. */
  readonly direction?: 'forward' | 'backward' | undefined;
}

export interface RealDftOptions<P extends Precision = Precision> extends PlanOptions<P>, PaddedOption {}

function readRealKinds(routine: string, given: unknown, dims: readonly Dimension[]): RealKind[] {
  if (Array.isArray(given) && given.length !== dims.length)
    throw wrongShape(
      routine,
      `kind needs one entry for each of ${dims.length} dimensions, but has ${given.length}`,
    );
  return dims.map(({ n }, i) => {
    const kind = checkChoice(
      routine,
      'kind',
      (Array.isArray(given) ? given[i] : given) ?? null,
      realKindWords,
    );
    if (kind === 'redft00' && n < 2) throw wrongValue(routine, "a length of kind 'redft00'", 'at least 2', n);
    return kind;
  });
}

/** As `makePlan` takes them. */
function axesOf({ dims, loops, parts }: Problem, kinds: readonly RealKind[]): Float64Array {
  return Float64Array.from(
    [...dims, ...loops].flatMap(({ n, is, os }, i) => [
      n,
      n > 1 ? is * parts[0] : 0,
      n > 1 ? os * parts[1] : 0,
      realKindCode(kinds[i] ?? 'r2hc'),
    ]),
  );
}

type AnyOptions = DftOptions & RealDftOptions;

/** A complex transform has the kind 'forward' here, whatever its direction. */
function planner(
  name: string,
  family: Kind,
  ownOptions: readonly string[],
): Plain<AnyOptions, Plan<Precision>> {
  return plainName({
    name,
    inputs: family === 'real-to-real' ? 2 : 1,
    options: ['precision', 'rigor', 'timeLimit', 'wisdomOnly', 'howMany', ...ownOptions],
    start(call, options: AnyOptions, shape, realKind) {
      const { routine } = call;
      const kind =
        family === 'forward'
          ? checkChoice(routine, 'direction', options.direction, ['forward', 'backward'])
          : family;
      const precision = checkChoice(routine, 'precision', options.precision ?? 'double', precisionWords);
      if (precision === 'long-double' || precision === 'quad') formatOf(routine, precision);
      const { timeLimit = Infinity } = options;
      if (typeof timeLimit !== 'number') throw wrongType(routine, 'timeLimit', 'a number', timeLimit);
      if (!(timeLimit >= 0)) throw wrongValue(routine, 'timeLimit', 'at least 0', timeLimit);
      const rigor = checkChoice(routine, 'rigor', options.rigor, rigorWords);
      const wisdomOnly = checkBoolean(routine, 'wisdomOnly', options.wisdomOnly);
      const problem = readProblem(routine, kind, shape, options);
      const kinds = kind === 'real-to-real' ? readRealKinds(routine, realKind, problem.dims) : [];
      const axes = call.own(vectorOf(axesOf(problem, kinds)));
      call.extraSize = problem.lengths[0];
      const handle = createHandle();
      native.makePlan(call, precision, rigor, timeLimit, wisdomOnly, kind, problem.dims.length, axes, handle);
      return { handle, precision, problem };
    },
    finish(call, { handle, precision, problem }) {
      const { lacksWisdom, tableBytes, description } = native.makePlanResult(call);
      if (lacksWisdom)
        throw createError(
          'ERR_AOCL_NO_WISDOM',
          `${call.routine}: there is no wisdom of this rigor for this problem`,
        );
      return new Plan(
        handle,
        precision,
        problem,
        description ? Buffer.from(description).toString() : '',
        tableBytes,
      );
    },
  });
}

const dftName = planner('planDft', 'forward', ['direction']);
const r2cName = planner('planDftR2c', 'real-to-complex', ['padded']);
const c2rName = planner('planDftC2r', 'complex-to-real', ['padded']);
const r2rName = planner('planR2r', 'real-to-real', []);

/**
 * Plans a complex transform.
 *
 * @example
 * ```ts
 * import { planDft } from '@aocl/fftw';
 * planDft(2).execute(Float64Array.of(1, 0, 2, 5)); // => Float64Array.of(3, 5, -1, -5)
 * ```
 */
export function planDft<P extends Precision = 'double'>(shape: Shape, options?: DftOptions<P>): Plan<P> {
  return callNow(dftName, arguments.length, options, shape) as Plan<P>;
}

/** `planDft` beside the event loop. */
export function planDftAsync<P extends Precision = 'double'>(
  shape: Shape,
  options?: DftOptions<P> & AbortOption,
): Promise<Plan<P>> {
  return callLater(dftName, arguments.length, options, shape) as Promise<Plan<P>>;
}

/**
 * Plans the forward transform of real data. Its last dimension keeps only `n / 2 + 1` complex numbers.
 *
 * @example
 * ```ts
 * import { planDftR2c } from '@aocl/fftw';
 * planDftR2c(4).execute(Float64Array.of(0, 1, 2, 3)); // => Float64Array.of(6, 0, -2, 2, -2, 0)
 * ```
 */
export function planDftR2c<P extends Precision = 'double'>(
  shape: Shape,
  options?: RealDftOptions<P>,
): Plan<P> {
  return callNow(r2cName, arguments.length, options, shape) as Plan<P>;
}

/** `planDftR2c` beside the event loop. */
export function planDftR2cAsync<P extends Precision = 'double'>(
  shape: Shape,
  options?: RealDftOptions<P> & AbortOption,
): Promise<Plan<P>> {
  return callLater(r2cName, arguments.length, options, shape) as Promise<Plan<P>>;
}

/**
 * Plans the way back from `planDftR2c`, times the number of points. The shape is that of the real data.
 *
 * @example
 * ```ts
 * import { planDftC2r } from '@aocl/fftw';
 * planDftC2r(4).execute(Float64Array.of(6, 0, -2, 2, -2, 0)); // => Float64Array.of(0, 4, 8, 12)
 * ```
 */
export function planDftC2r<P extends Precision = 'double'>(
  shape: Shape,
  options?: RealDftOptions<P>,
): Plan<P> {
  return callNow(c2rName, arguments.length, options, shape) as Plan<P>;
}

/** `planDftC2r` beside the event loop. */
export function planDftC2rAsync<P extends Precision = 'double'>(
  shape: Shape,
  options?: RealDftOptions<P> & AbortOption,
): Promise<Plan<P>> {
  return callLater(c2rName, arguments.length, options, shape) as Promise<Plan<P>>;
}

/**
 * Plans a real-to-real transform, of one kind or of one for each dimension.
 *
 * @example
 * ```ts
 * import { planR2r } from '@aocl/fftw';
 * planR2r(4, 'dht').execute(Float64Array.of(0, 1, 2, 3)); // => Float64Array.of(6, -4, -2, 0)
 * ```
 */
export function planR2r<P extends Precision = 'double'>(
  shape: Shape,
  kind: RealKind | readonly RealKind[],
  options?: PlanOptions<P>,
): Plan<P> {
  return callNow(r2rName, arguments.length, options, shape, kind) as Plan<P>;
}

/** `planR2r` beside the event loop. */
export function planR2rAsync<P extends Precision = 'double'>(
  shape: Shape,
  kind: RealKind | readonly RealKind[],
  options?: PlanOptions<P> & AbortOption,
): Promise<Plan<P>> {
  return callLater(r2rName, arguments.length, options, shape, kind) as Promise<Plan<P>>;
}
