/** What a component gives the harness. */
import type { Library } from './native';
import type { Curve, Goal } from './run';

/** One problem, set up in one contender's process. Equal cases get equal inputs. */
export interface Trial {
  /** Makes the call so many times. If it returns a promise, the time runs until that settles. */
  repeat(times: number): unknown;
  /**
   * Asked once, after the first call. It throws if the result is wrong, or gives some numbers from
   * the result, on which all contenders must then agree.
   */
  check(): readonly number[];
  /** For a case that measures memory. */
  inputBytes?(): number;
}

/** Our TypeScript API, a native library (ours too, "from C"), or a package from npm. */
export type Subject =
  | { readonly kind: 'aocl' }
  | { readonly kind: 'library'; readonly library: Library }
  | { readonly kind: 'npm'; readonly exports: unknown };

export interface Case {
  readonly name: string;
  /** Of one call, if its work is counted in flops. */
  readonly flops?: number;
  /** How many one call gives, if that is its work. */
  readonly values?: number;
  /** Whether those flops are really done, and the FMA peak is what limits them. */
  readonly hasPeak?: boolean;
  /** Cases that differ only in size have a curve of the same name. */
  readonly curve?: Curve | undefined;
  readonly precision: 'single' | 'double';
  /** Whether our side is called from a C loop in this case, whatever its group does. */
  readonly fromC?: boolean;
  /** The kind of peer for this case, whatever its group has. */
  readonly peers?: string;
  /** The start of the names of peers that have no such routine. */
  readonly without?: string | undefined;
  /** Peers also run the routine whose name has this suffix, such as `ggev3` for `ggev`. */
  readonly peerSuffix?: string;
  /** Whether the first call's peak memory is measured, for which each contender starts afresh. */
  readonly measuresMemory?: boolean;
  prepare(subject: Subject): Trial;
}

/** Cases that are summed up in one figure. */
export interface Group {
  readonly component: string;
  readonly name: string;
  /** A few words for someone who does not know the name. */
  readonly about: string;
  readonly goal?: Goal;
  /** The kind of peer to compare with. See peers/known.ts. */
  readonly peers: string;
  /** Whether our side is called from a C loop, in place of TypeScript. */
  readonly fromC?: boolean;
  /** Whether it runs on one thread only, unless the user gives thread counts. */
  readonly isForOneThread?: boolean;
  /** The most paired timings of a case, unless the user gives a count. */
  readonly rounds?: number;
  readonly cases: readonly Case[];
}
