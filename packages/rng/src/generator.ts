/** The generator object. */
import {
  callLater,
  callNow,
  checkInteger,
  PlainCall,
  type Source,
  vectorOf,
  wrongType,
} from '@aocl/core/internal';
import { newArray } from './arrays';
import { distributions } from './distributions';
import { leapfrogDraws, spawnStates } from './generated/operations';
import { requireRoomOnHeap } from './heap';
import { isOptions, justOne, type Method, type Options, requireAtMost } from './method';
import { drawWith, type Origin, requireIdle, Turn, wordsIn } from './origin';
import { type Algorithm, algorithmOf, type GeneratorState, saveState } from './saved-state';
import { selections } from './selections';
import { seededLength, skipAhead } from './states';
import type { RandomGenerator } from './types';
import { notBuiltIn, UserSource } from './user-source';

/** Sorts a method's arguments into those before its options and the options, for `callNow` or `callLater`. */
function dispatch(
  run: typeof callNow<Options, unknown>,
  { plain, hasOptionalSize }: Method,
  from: Origin | Turn,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): unknown {
  const isSecond = plain.inputs === 2;
  const size = isSecond ? b : a;
  const isOne = hasOptionalSize && count <= plain.inputs && (size === undefined || isOptions(size));
  const options = (isOne ? size : isSecond ? c : b) as Options | undefined;
  const given = isOne ? justOne : size;
  return run(plain, count, options, from, isSecond ? a : given, given);
}

const spawnCall = new PlainCall('spawn');
const skipCall = new PlainCall('skipAhead');
const leapfrogCall = new PlainCall('leapfrog');

/** A child, the view of its state, and its place in the list, with some to spare. */
const heapBytesPerChild = 144;

class Stream {
  readonly #origin: Origin;

  constructor(origin: Origin) {
    this.#origin = origin;
  }

  static {
    const define = (name: string, method: (this: unknown, ...args: never[]) => unknown): void => {
      const value = Object.defineProperty(method, 'name', { value: name });
      Object.defineProperty(Stream.prototype, name, { value, writable: true, configurable: true });
    };
    for (const method of [...distributions, ...selections]) {
      const { name } = method.plain;
      define(name, function (a, b, c) {
        return dispatch(callNow, method, Stream.#originOf(name, this), arguments.length, a, b, c);
      });
      const later = `${name}Async`;
      define(later, async function (a, b, c) {
        const turn = new Turn(Stream.#originOf(later, this));
        let hasResult = false;
        try {
          const result = await dispatch(callLater, method, turn, arguments.length, a, b, c);
          hasResult = true;
          return result;
        } finally {
          turn.end(hasResult);
        }
      });
    }
  }

  static #originOf(routine: string, self: unknown): Origin {
    if (typeof self === 'object' && self !== null && #origin in self) return self.#origin;
    throw wrongType(routine, 'this', 'a generator', self);
  }

  static #stateOf(routine: string, self: unknown): Source {
    const origin = Stream.#originOf(routine, self);
    requireIdle(routine, origin);
    if (origin instanceof UserSource) throw notBuiltIn(routine);
    return origin;
  }

  get algorithm(): Algorithm | 'user' {
    const origin = Stream.#originOf('algorithm', this);
    return origin instanceof UserSource ? 'user' : algorithmOf(wordsIn(origin));
  }

  get state(): GeneratorState {
    return saveState(wordsIn(Stream.#stateOf('state', this)));
  }

  /** `JSON.stringify` passes a key. */
  toJSON(): GeneratorState {
    requireAtMost('toJSON', 1, arguments.length);
    return saveState(wordsIn(Stream.#stateOf('toJSON', this)));
  }

  skipAhead(draws: unknown): this {
    requireAtMost('skipAhead', 1, arguments.length);
    skipAhead(skipCall, 'draws', draws, Stream.#stateOf('skipAhead', this));
    return this;
  }

  leapfrog(streams: unknown, index: unknown): this {
    requireAtMost('leapfrog', 2, arguments.length);
    const count = checkInteger('leapfrog', 'streams', streams, 1);
    const which = checkInteger('leapfrog', 'index', index, 0, count - 1);
    leapfrogDraws(leapfrogCall, Stream.#stateOf('leapfrog', this), count, which);
    return this;
  }

  /** The children's states share one array, since a typed array for each would take twice the heap. */
  spawn(count: unknown): Stream[] {
    const origin = Stream.#originOf('spawn', this);
    requireAtMost('spawn', 1, arguments.length);
    const length = checkInteger('spawn', 'count', count, 0, 2 ** 20);
    requireRoomOnHeap('spawn', length, 'generators', heapBytesPerChild);
    const algorithm = origin instanceof UserSource ? 'philox' : algorithmOf(wordsIn(origin));
    const words = seededLength(spawnCall, algorithm);
    const states = vectorOf(newArray('spawn', 'Int32Array', length * words));
    drawWith(spawnStates, spawnCall, origin, algorithm, length, states);
    const { data, stride, dtype } = states;
    const shape = [words];
    const children = new Array<Stream>(length);
    for (let i = 0; i < length; i++)
      children[i] = new Stream({ data, shape, stride, offset: i * words, dtype });
    return children;
  }
}

Object.defineProperty(Stream, 'name', { value: 'RandomGenerator' });

export const generatorOf = (source: Int32Array | UserSource): RandomGenerator =>
  new Stream(source instanceof UserSource ? source : vectorOf(source)) as unknown as RandomGenerator;
