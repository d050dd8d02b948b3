/** The calls of native/node/rng_draws.cpp. */
import { nativeRoutine, relabelled, runJob, slots as sharedSlots } from '@aocl/core/internal';
import { elementOf, type Floats, kindOf, type Numbers } from './arrays';
import { notBuiltIn, UserSource } from './user-source';

/** A law of native/rng/samplers with its parameters, and what errors are to call them. */
export interface Law {
  readonly routine: string;
  /** Or 'outputs', for those of the base generator itself. */
  readonly law: string;
  readonly names: readonly string[];
  readonly values: readonly (number | Floats)[];
}

export interface Request extends Law {
  readonly n: number;
  readonly out: Numbers;
  readonly ldx?: number | undefined;
}

/** The state of a built-in generator, or a user's generator. */
export type Source = Int32Array | UserSource;

const slots = sharedSlots;
const laws = new Map((nativeRoutine('rngLaws')() as string[]).map((name, index) => [name, index]));
const noArray = new Float64Array(0);
const mostParameters = 5;

/** Writes the numbers of the native `Asked` from slot `first` on, and returns its arrays. */
function ask({ law, values }: Law, out: Numbers, first: number): [Floats, Floats, Numbers] {
  const arrays: [Floats, Floats, Numbers] = [noArray, noArray, out];
  slots[first] = laws.get(law) as number;
  slots[first + 1] = elementOf(out);
  slots.fill(0, first + 2, first + 4 + mostParameters);
  let found = 0;
  values.forEach((value, i) => {
    if (typeof value === 'number') {
      slots[first + 2 + i] = value;
    } else {
      slots[first + 2 + mostParameters + found] = Number(kindOf(value) === 'Float32Array');
      arrays[found++] = value;
    }
  });
  return arrays;
}

/** In the order of the native `DrawSource`. */
const sourceKinds = { state: 0, uniforms: 1, count: 2 } as const;

function start(
  when: 'Now' | 'Later',
  request: Request,
  kind: keyof typeof sourceKinds,
  ...rest: unknown[]
): unknown {
  slots[0] = 0;
  if (request.law === 'outputs') return nativeRoutine(`rngOutputs${when}`)(request.out, ...rest);
  const { n, ldx, out } = request;
  const arrays = ask(request, out, 1);
  slots.set([n, Number(ldx !== undefined), ldx ?? 0, sourceKinds[kind]], 5 + mostParameters);
  return nativeRoutine(when === 'Now' ? 'rngDrawNow' : 'rngDrawLater')(...arrays, ...rest);
}

/** Runs a native call, and gives its error the names that the user knows. */
export function labelled<T>(routine: string, names: readonly string[], call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw relabelled(routine, names, error);
  }
}

/** The request is checked before the user's generator runs. */
function uniformsFor(request: Request, source: UserSource): Float64Array {
  const { routine, names, law } = request;
  if (law === 'outputs') throw notBuiltIn(routine);
  const count = new Float64Array(1);
  labelled(routine, names, () => start('Now', request, 'count', count));
  return source.take(routine, count[0] as number);
}

export function drawNow(request: Request, source: Source): void {
  const isUsers = source instanceof UserSource;
  const array = isUsers ? uniformsFor(request, source) : source;
  labelled(request.routine, request.names, () =>
    start('Now', request, isUsers ? 'uniforms' : 'state', array),
  );
}

/** Nobody else may hold the request's arrays. A state moves only once there is a `result`. */
export async function drawLater(
  request: Request,
  source: Source,
  signal: AbortSignal | undefined,
  result: () => unknown,
): Promise<unknown> {
  const isUsers = source instanceof UserSource;
  if (signal?.aborted) throw signal.reason;
  const array = isUsers ? uniformsFor(request, source) : source.slice();
  try {
    await runJob(
      (done) => start('Later', request, isUsers ? 'uniforms' : 'state', array, done) as () => void,
      signal,
    );
  } catch (error) {
    throw signal?.aborted ? signal.reason : relabelled(request.routine, request.names, error);
  }
  const value = result();
  if (!isUsers) source.set(array);
  return value;
}

/** Returns the length of the table. It is written only if `out` has room. */
export function writeTable(law: Law, out: Floats): number {
  labelled(law.routine, law.names, () => nativeRoutine('rngTable')(...ask(law, out, 0)));
  return slots[0] as number;
}
