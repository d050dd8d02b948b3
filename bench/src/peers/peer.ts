/** What a peer is. */
import { join } from 'node:path';
import { libDir } from '@aocl/sdk';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What a contender's process loads: a shared library, an npm package, or with neither our own API. */
export interface Source {
  readonly library?: string;
  readonly npm?: string;
}

export interface Peer extends Source {
  readonly name: string;
  /** Groups name the kind of peer that they want. */
  readonly kinds: readonly string[];
  readonly environment?: Environment;
  /** Given its description and those of the peers before it, whether running it would add nothing. */
  readonly isRedundant?: (description: string, before: readonly string[]) => boolean;
  /** Whether it would add nothing on one thread. */
  readonly needsThreads?: boolean;
  /** Why it cannot run, if that is known without starting it. */
  readonly absence?: string;
  /** Shown when the peer is absent. */
  readonly remedy?: string;
}

/** What a contender has found in its library. */
export interface Loaded {
  readonly description: string;
  /** The kinds of peer whose functions it has. */
  readonly kinds: readonly string[];
  /** Whether it is, or runs on, a release of ours. Our SDK has the file names of AMD's libraries and of FFTW. */
  readonly isOurs: boolean;
}

export const libaocl = join(libDir, 'libaocl.so');
