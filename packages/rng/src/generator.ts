/** The generator object: a source, and the order in which calls draw from it. */
import { addAbortListener } from 'node:events';
import { checkInteger, createError, wrongType } from '@aocl/core/internal';
import { newArray } from './arrays';
import { distributions, planDistribution } from './distributions';
import { drawLater, drawNow, type Source } from './native';
import type { Call, Plan } from './plan';
import { type Algorithm, algorithmOf, type GeneratorState, idOf, saveState } from './saved-state';
import { selections } from './selections';
import { leapfrog, seededState, skipAhead } from './streams';
import type { Draws, RandomGenerator } from './types';
import { notBuiltIn, UserSource } from './user-source';

const planners = {
  ...Object.fromEntries(
    Object.entries(distributions).map(([name, each]) => [name, (call: Call) => planDistribution(each, call)]),
  ),
  ...selections,
} as Readonly<Record<keyof Draws, (call: Call) => Plan>>;

/** Resolves when `promise` does, or at an abort. */
function untilAborted(promise: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (signal === undefined) return promise;
  return new Promise((resolve) => {
    const abort = (): void => resolve();
    addAbortListener(signal, abort);
    promise.then(() => {
      signal.removeEventListener('abort', abort);
      resolve();
    });
  });
}

const wordsPerChild = 8;

class Stream {
  readonly #source: Source;
  /** Async calls that have not ended, and the end of all of them. */
  #pending = 0;
  #idle: Promise<void> = Promise.resolve();

  constructor(source: Source) {
    this.#source = source;
  }

  static {
    const define = (name: string, method: (this: Stream, ...args: unknown[]) => unknown): void => {
      const value = Object.defineProperty(method, 'name', { value: name });
      Object.defineProperty(Stream.prototype, name, { value, writable: true, configurable: true });
    };
    for (const [name, planner] of Object.entries(planners)) {
      define(name, function (...args) {
        const { request, result } = planner({ routine: name, isAsync: false, args });
        drawNow(request, Stream.#checked(name, this).#free(name));
        return result();
      });
      const routine = `${name}Async`;
      define(routine, async function (...args) {
        return Stream.#checked(routine, this).#inTurn(planner({ routine, isAsync: true, args }));
      });
    }
  }

  static #checked(routine: string, self: unknown): Stream {
    if (typeof self === 'object' && self !== null && #source in self) return self;
    throw wrongType(routine, 'this', 'a generator', self);
  }

  /** Where a synchronous call would fall among pending ones depends on timing, so it is refused. */
  #free(routine: string): Source {
    if (this.#pending === 0) return this.#source;
    throw createError('ERR_AOCL_BUSY', `${routine}: await the generator's async calls first`);
  }

  #builtIn(routine: string): Int32Array {
    const source = this.#free(routine);
    if (!(source instanceof UserSource)) return source;
    throw notBuiltIn(routine);
  }

  async #inTurn({ request, signal, result }: Plan): Promise<unknown> {
    const before = this.#idle;
    let end = (): void => undefined;
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.#idle = before.then(() => ended);
    this.#pending++;
    try {
      await untilAborted(before, signal);
      return await drawLater(request, this.#source, signal, result);
    } finally {
      this.#pending--;
      end();
    }
  }

  get algorithm(): Algorithm | 'user' {
    return this.#source instanceof UserSource ? 'user' : algorithmOf(this.#source);
  }

  get state(): GeneratorState {
    return saveState(this.#builtIn('state'));
  }

  toJSON(): GeneratorState {
    return this.state;
  }

  skipAhead(draws: unknown): this {
    skipAhead('skipAhead', 'draws', draws, this.#builtIn('skipAhead'));
    return this;
  }

  leapfrog(streams: unknown, index: unknown): this {
    const count = checkInteger('leapfrog', 'streams', streams, 1);
    leapfrog(
      'leapfrog',
      count,
      checkInteger('leapfrog', 'index', index, 0, count - 1),
      this.#builtIn('leapfrog'),
    );
    return this;
  }

  spawn(count: unknown): Stream[] {
    const length = checkInteger('spawn', 'count', count, 0, 2 ** 20);
    const n = length * wordsPerChild;
    const out = newArray('spawn', 'Uint32Array', n);
    drawNow(
      { routine: 'spawn', law: 'integers', names: [], values: [0, 2 ** 32], n, out },
      this.#free('spawn'),
    );
    const { algorithm } = this;
    const id = idOf(algorithm === 'user' ? 'philox' : algorithm);
    const seedOf = (i: number): Uint32Array => out.subarray(i * wordsPerChild, (i + 1) * wordsPerChild);
    return Array.from({ length }, (_, i) => new Stream(seededState('spawn', id, 1, seedOf(i))));
  }
}

Object.defineProperty(Stream, 'name', { value: 'RandomGenerator' });

export const generatorOf = (source: Source): RandomGenerator =>
  new Stream(source) as unknown as RandomGenerator;
