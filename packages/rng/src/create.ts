import { checkChoice, checkInteger, checkOptions, PlainCall, wrongType } from '@aocl/core/internal';
import { engineIdCode } from './generated/enums';
import { generatorOf } from './generator';
import { requireAtMost } from './method';
import { type Algorithm, algorithms, type GeneratorState, restoreState } from './saved-state';
import { type Seed, seededState, squaringState } from './states';
import type { RandomGenerator } from './types';
import { UserSource } from './user-source';

/** One of the ways to start. */
export type GeneratorOptions =
  | {
      /** By default Philox4x32-10. */
      readonly algorithm?: Algorithm | undefined;
      /** By default from the operating system. */
      readonly seed?: Seed | undefined;
    }
  | {
      readonly algorithm: 'wichmann-hill';
      readonly seed?: Seed | undefined;
      /** From 1 to 2^19. With one seed, substreams do not meet within 2^100 draws. */
      readonly subid?: number | undefined;
    }
  | {
      readonly algorithm: 'blum-blum-shub';
      /** Different primes that are 3 modulo 4, and the number to square. */
      readonly p: number | bigint;
      readonly q: number | bigint;
      readonly s: number | bigint;
      /** The bits that each step gives, from 1 to 15. By default 1. */
      readonly nbits?: number | undefined;
    }
  | {
      /** Of a generator, or of the standard names. It is copied. */
      readonly state: GeneratorState | Int32Array;
    }
  | {
      /** A generator of your own, which fills the block with uniforms from 0 to 1. */
      readonly source: (block: Float64Array) => void;
    };

const routine = 'createGenerator';
const call = new PlainCall(routine);

function sourceFrom(options: Readonly<Record<string, unknown>>): Int32Array | UserSource {
  const only = (...keys: string[]): void => checkOptions(routine, options, keys);
  only('algorithm', 'seed', 'subid', 'p', 'q', 's', 'nbits', 'state', 'source');
  // A state that is undefined was lost on its way here, and a fresh seed would hide that.
  if ('state' in options) {
    only('state');
    return restoreState(call, options.state);
  }
  if ('source' in options) {
    only('source');
    const { source } = options;
    if (typeof source !== 'function') throw wrongType(routine, 'source', 'a function', source);
    return new UserSource(source as () => unknown, 'Float64Array');
  }
  const algorithm = checkChoice(routine, 'algorithm', options.algorithm, algorithms);
  if (algorithm === 'blum-blum-shub' && ['p', 'q', 's', 'nbits'].some((key) => key in options)) {
    only('algorithm', 'p', 'q', 's', 'nbits');
    return squaringState(call, options.nbits ?? 1, options.p, options.q, options.s);
  }
  only('algorithm', 'seed', ...(algorithm === 'wichmann-hill' ? ['subid'] : []));
  return seededState(
    call,
    engineIdCode(algorithm),
    checkInteger(routine, 'subid', options.subid ?? 1),
    options.seed,
  );
}

/**
 * A stream of random numbers. A seed gives the same one on every machine and in every later release.
 *
 * @example
 * ```ts
 * import { createGenerator } from '@aocl/rng';
 * createGenerator({ seed: 42 }).gamma(1000, { shape: 2.5 }).length; // => 1000
 * ```
 */
export function createGenerator(options: GeneratorOptions = {}): RandomGenerator {
  requireAtMost(routine, 1, arguments.length);
  return generatorOf(sourceFrom(options));
}
