/** Where a call takes its draws from, and the order in which a generator's calls take them. */
import { createError, PlainCall, type Source, vectorOf } from '@aocl/core/internal';
import { newArray } from './arrays';
import type { DrawSource } from './generated/enums';
import { UserSource } from './user-source';

/** The words of a built-in generator's state, or a user's generator. */
export type Origin = Source | UserSource;

/** One of spec/operations/random.ts that draws. */
type Operation<Args extends unknown[]> = (
  call: PlainCall,
  source: DrawSource,
  stream: Source | undefined,
  ...args: Args
) => void;

export const wordsIn = ({ data, offset, shape }: Source): Int32Array =>
  data.subarray(offset, offset + (shape[0] as number)) as Int32Array;

/** For each generator that has async calls under way, what settles when they have all ended. */
const queues = new Map<Origin, { pending: number; idle: Promise<void> }>();

/** Where a synchronous call would fall among pending ones depends on timing, so it is refused. */
export function requireIdle(routine: string, origin: Origin): void {
  if (queues.size > 0 && queues.has(origin))
    throw createError('ERR_AOCL_BUSY', `${routine}: await the generator's async calls first`);
}

/** A wrong call must not run a user's generator, so it is checked first. Each operation gives its draws first. */
function countDraws<Args extends unknown[]>(
  operation: Operation<Args>,
  call: PlainCall,
  ...args: Args
): number {
  const check = new PlainCall(call.routine, call.labels);
  operation(check, 'none', undefined, ...args);
  return check.given[0] as number;
}

/** An async call's place in the queue of its generator. It draws from a copy of the state. */
export class Turn {
  readonly #origin: Origin;
  #state: Int32Array | undefined;
  #leave: (() => void) | undefined;

  constructor(origin: Origin) {
    this.#origin = origin;
  }

  take<Args extends unknown[]>(operation: Operation<Args>, call: PlainCall, ...args: Args): void {
    const origin = this.#origin;
    const { routine } = call;
    if (origin instanceof UserSource) {
      const uniforms = newArray(routine, 'Float64Array', countDraws(operation, call, ...args));
      operation(call, 'uniforms', call.own(vectorOf(uniforms)), ...args);
      call.turn = { ready: this.#join(), begin: () => origin.fill(routine, uniforms) };
    } else {
      const state = newArray(routine, 'Int32Array', origin.shape[0] as number);
      operation(call, 'state', call.own(vectorOf(state)), ...args);
      call.turn = { ready: this.#join(), begin: () => state.set(wordsIn(origin)) };
      this.#state = state;
    }
  }

  /** The generator moves on only if the call has a result. */
  end(hasResult: boolean): void {
    if (hasResult && this.#state) wordsIn(this.#origin as Source).set(this.#state);
    this.#leave?.();
  }

  #join(): Promise<void> {
    const queue = queues.get(this.#origin) ?? { pending: 0, idle: Promise.resolve() };
    queues.set(this.#origin, queue);
    const ready = queue.idle;
    const ended = new Promise<void>((resolve) => {
      this.#leave = () => {
        if (--queue.pending === 0) queues.delete(this.#origin);
        resolve();
      };
    });
    queue.pending++;
    queue.idle = ready.then(() => ended);
    return ready;
  }
}

/** Runs an operation on the draws of a generator. An async call passes its `Turn`. */
export function drawWith<Args extends unknown[]>(
  operation: Operation<Args>,
  call: PlainCall,
  from: unknown,
  ...args: Args
): void {
  if (call.isAsync) {
    (from as Turn).take(operation, call, ...args);
    return;
  }
  const origin = from as Origin;
  requireIdle(call.routine, origin);
  if (origin instanceof UserSource) {
    const uniforms = newArray(call.routine, 'Float64Array', countDraws(operation, call, ...args));
    origin.fill(call.routine, uniforms);
    operation(call, 'uniforms', vectorOf(uniforms), ...args);
  } else {
    operation(call, 'state', origin, ...args);
  }
}

/** For an async call that has its place in the queue: `prepare` runs when the calls before it have ended. */
export function beforeTurn(call: PlainCall, prepare: () => void): void {
  const turn = call.turn as NonNullable<PlainCall['turn']>;
  const begin = (): void => {
    turn.begin();
    prepare();
  };
  call.turn = { ready: turn.ready, begin };
}
