/** FFTW's planners. None of them sees an array. */
import type { AbortOption } from '@aocl/core';
import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkSignal,
  createError,
  nativeRoutine,
  runJob,
  slots,
  wrongShape,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { Plan, type PlanFacts, type Precision, precisions } from './plan';
import {
  type Dimension,
  type Kind,
  kinds,
  type LayoutOptions,
  type PaddedOption,
  type RealKind,
  readProblem,
  realKinds,
  type Shape,
} from './problem';
import { formatOf } from './wide-arrays';

/** In the order of the native `Rigor`. */
const rigors = ['estimate', 'measure', 'patient', 'exhaustive'] as const;
export type Rigor = (typeof rigors)[number];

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

interface Request {
  readonly routine: string;
  readonly kind: Kind | 'complex';
  readonly shape: unknown;
  readonly options: DftOptions & RealDftOptions & AbortOption;
  readonly realKind?: unknown;
}

function readRealKinds({ routine, kind, realKind }: Request, dims: readonly Dimension[]): number[] {
  if (kind !== 'real-to-real') return [];
  if (Array.isArray(realKind) && realKind.length !== dims.length)
    throw wrongShape(
      routine,
      `kind needs one entry for each of ${dims.length} dimensions, but has ${realKind.length}`,
    );
  return dims.map(({ n }, i) => {
    const word = checkChoice(
      routine,
      'kind',
      (Array.isArray(realKind) ? realKind[i] : realKind) ?? null,
      realKinds,
    );
    if (word === 'redft00' && n < 2) throw wrongValue(routine, "a length of kind 'redft00'", 'at least 2', n);
    return realKinds.indexOf(word);
  });
}

/** Checks a request, and returns how to start its native work and how to finish. */
function prepare(request: Request, isAsync: boolean) {
  const { routine, shape, options } = request;
  const own = request.kind === 'complex' ? ['direction'] : request.kind === 'real-to-real' ? [] : ['padded'];
  checkOptions(routine, options, [
    'precision',
    'rigor',
    'timeLimit',
    'wisdomOnly',
    'howMany',
    ...own,
    ...(isAsync ? ['signal'] : []),
  ]);
  const kind =
    request.kind === 'complex'
      ? checkChoice(routine, 'direction', options.direction, ['forward', 'backward'])
      : request.kind;
  const precision = checkChoice(routine, 'precision', options.precision ?? 'double', precisions);
  if (precision === 'long-double' || precision === 'quad') formatOf(routine, precision);
  const { timeLimit = Infinity } = options;
  if (typeof timeLimit !== 'number') throw wrongType(routine, 'timeLimit', 'a number', timeLimit);
  if (!(timeLimit >= 0)) throw wrongValue(routine, 'timeLimit', 'at least 0', timeLimit);
  const { dims, loops, parts, lengths } = readProblem(routine, kind, shape, options);
  const axes = (list: readonly Dimension[], codes: readonly number[] = []): number[] => [
    list.length,
    ...list.flatMap(({ n, is, os }, i) => [
      n,
      n > 1 ? is * parts[0] : 0,
      n > 1 ? os * parts[1] : 0,
      codes[i] ?? 0,
    ]),
  ];
  const numbers = [
    precisions.indexOf(precision),
    rigors.indexOf(checkChoice(routine, 'rigor', options.rigor, rigors)),
    timeLimit,
    Number(checkBoolean(routine, 'wisdomOnly', options.wisdomOnly)),
    kinds.indexOf(kind),
    ...axes(dims, readRealKinds(request, dims)),
    ...axes(loops),
  ];
  const box = nativeRoutine('createFftBox')();
  return {
    start(done?: unknown): unknown {
      numbers.forEach((number, i) => {
        slots[i] = number;
      });
      return nativeRoutine(isAsync ? 'planFftLater' : 'planFftNow')(box, done);
    },
    finish(): Plan<Precision> {
      const facts = nativeRoutine('adoptFftPlan')(box) as PlanFacts | undefined;
      if (facts !== undefined) return new Plan(box, precision, lengths, facts);
      throw createError(
        'ERR_AOCL_NO_WISDOM',
        `${routine}: there is no wisdom of this rigor for this problem`,
      );
    },
  };
}

function planNow<P extends Precision>(request: Request): Plan<P> {
  const { start, finish } = prepare(request, false);
  start();
  return finish() as Plan<P>;
}

async function planLater<P extends Precision>(request: Request): Promise<Plan<P>> {
  const { start, finish } = prepare(request, true);
  await runJob((done) => start(done) as () => void, checkSignal(request.routine, request.options.signal));
  return finish() as Plan<P>;
}

/**
 * Plans a complex transform.
 *
 * @example
 * ```ts
 * import { planDft } from '@aocl/fftw';
 * planDft(2).execute(Float64Array.of(1, 0, 2, 5)); // => Float64Array.of(3, 5, -1, -5)
 * ```
 */
export function planDft<P extends Precision = 'double'>(shape: Shape, options: DftOptions<P> = {}): Plan<P> {
  return planNow({ routine: 'planDft', kind: 'complex', shape, options });
}

/** `planDft` beside the event loop. */
export function planDftAsync<P extends Precision = 'double'>(
  shape: Shape,
  options: DftOptions<P> & AbortOption = {},
): Promise<Plan<P>> {
  return planLater({ routine: 'planDftAsync', kind: 'complex', shape, options });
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
  options: RealDftOptions<P> = {},
): Plan<P> {
  return planNow({ routine: 'planDftR2c', kind: 'real-to-complex', shape, options });
}

/** `planDftR2c` beside the event loop. */
export function planDftR2cAsync<P extends Precision = 'double'>(
  shape: Shape,
  options: RealDftOptions<P> & AbortOption = {},
): Promise<Plan<P>> {
  return planLater({ routine: 'planDftR2cAsync', kind: 'real-to-complex', shape, options });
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
  options: RealDftOptions<P> = {},
): Plan<P> {
  return planNow({ routine: 'planDftC2r', kind: 'complex-to-real', shape, options });
}

/** `planDftC2r` beside the event loop. */
export function planDftC2rAsync<P extends Precision = 'double'>(
  shape: Shape,
  options: RealDftOptions<P> & AbortOption = {},
): Promise<Plan<P>> {
  return planLater({ routine: 'planDftC2rAsync', kind: 'complex-to-real', shape, options });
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
  options: PlanOptions<P> = {},
): Plan<P> {
  return planNow({ routine: 'planR2r', kind: 'real-to-real', shape, options, realKind: kind });
}

/** `planR2r` beside the event loop. */
export function planR2rAsync<P extends Precision = 'double'>(
  shape: Shape,
  kind: RealKind | readonly RealKind[],
  options: PlanOptions<P> & AbortOption = {},
): Promise<Plan<P>> {
  return planLater({ routine: 'planR2rAsync', kind: 'real-to-real', shape, options, realKind: kind });
}
