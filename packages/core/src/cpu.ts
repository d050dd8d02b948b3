/** What the library found out about the machine, and the settings that follow from it. */
import { addon } from './addon';
import { checkInteger, checkOptions, isPlainObject } from './checks';
import { type DType, dtypes } from './dtype';
import { createError, wrongType } from './errors';
import type { Profile } from './generated/profiles';
import type { Target } from './generated/targets';

export type { Target };

/** `multi` means that many single-threaded processes share the machine. */
export type Instance = 'single' | 'multi';

/** A product works on `mc` x `kc` of one operand in L2 and `kc` x `nc` of the other in L3. */
export interface BlockSizes {
  readonly mc: number;
  readonly kc: number;
  readonly nc: number;
}

export interface Cpu {
  readonly name: string;
  readonly vendor: string;
  readonly family: number;
  readonly model: number;
  /** True only if the operating system supports the feature too. */
  readonly features: { readonly avx2: boolean; readonly fma: boolean; readonly avx512: boolean };
  /** Data cache sizes in bytes, or 0 where the CPU does not say. */
  readonly caches: { readonly l1: number; readonly l2: number; readonly l3: number };
  /** The targets that this CPU can run, narrowest first. */
  readonly targets: readonly Target[];
  readonly target: Target;
  readonly profile: Profile;
  readonly instance: Instance;
  /** The most threads that one call uses. */
  readonly threads: number;
  /** With the `mr` x `nr` tile of the result that the target keeps in registers. */
  readonly blockSizes: Readonly<Record<DType, BlockSizes & { readonly mr: number; readonly nr: number }>>;
  /** How many columns a blocked factorization takes at a step; null if that depends on its size. */
  readonly panelWidth: number | null;
  /** The least m, n and k of a product that takes Strassen's method; null if none does. */
  readonly strassenFrom: number | null;
  /** The path of the tuning file that is in force. One that is for another target is not. */
  readonly tuning: string | null;
}

/** A setting that is left out stays as it is. `null` puts it back to its default. */
export interface Configuration {
  readonly threads?: number | null | undefined;
  readonly profile?: Profile | null | undefined;
  readonly instance?: Instance | null | undefined;
  readonly target?: Target | null | undefined;
  readonly blockSizes?: { readonly [D in DType]?: Partial<BlockSizes> | null } | null | undefined;
  readonly panelWidth?: number | null | undefined;
  /** Large products are faster by Strassen's method, but small elements of the result lose accuracy. */
  readonly strassenFrom?: number | null | undefined;
  /** The path of a file from `aocl tune`. It is read at once. `blockSizes` win over it. */
  readonly tuning?: string | null | undefined;
}

/**
 * Tells what CPU this is and which settings are in force.
 *
 * @example
 * ```ts
 * import { cpu } from '@aocl/core';
 * cpu().targets[0]; // => 'portable'
 * ```
 */
export function cpu(): Cpu;
export function cpu(settings?: unknown): Cpu {
  if (isPlainObject(settings))
    throw createError('ERR_AOCL_INVALID_TYPE', 'cpu: takes no settings. To change them, call configure');
  return addon.cpu() as Cpu;
}

type Check = (name: string, value: unknown) => unknown;

const string: Check = (name, value) => {
  if (typeof value !== 'string') throw wrongType('configure', name, 'a string', value);
  return value;
};

function integerUpTo(most: number): Check {
  return (name, value) => checkInteger('configure', name, value, 1, most);
}

/** Copies as it checks, so that a getter cannot show the addon another value than it showed us. */
function record(fields: Readonly<Record<string, Check>>, ignored: readonly string[] = []): Check {
  return (name, value) => {
    checkOptions('configure', value, [...Object.keys(fields), ...ignored], name);
    const checked: Record<string, unknown> = Object.create(null);
    for (const [key, check] of Object.entries(fields)) {
      const field = (value as Record<string, unknown>)[key];
      const path = name === 'options' ? key : `${name}.${key}`;
      checked[key] = field === undefined || field === null ? field : check(path, field);
    }
    return checked;
  };
}

const blockSize = integerUpTo(addon.maxBlockSize);
// Letting the tile through means that `cpu().blockSizes` can be handed back.
const blockSizes = record({ mc: blockSize, kc: blockSize, nc: blockSize }, ['mr', 'nr']);
const configuration = record({
  threads: integerUpTo(addon.maxThreads),
  profile: string,
  instance: string,
  target: string,
  blockSizes: record(Object.fromEntries(dtypes.map((dtype) => [dtype, blockSizes]))),
  panelWidth: integerUpTo(addon.maxPanelWidth),
  strassenFrom: blockSize,
  tuning: string,
});

/**
 * Changes settings for the whole process, its workers included, and returns what `cpu()` now says.
 * Calls that are already running finish as they began. If it throws, nothing has changed.
 *
 * @example
 * ```ts
 * import { configure } from '@aocl/core';
 * configure({ threads: 1, profile: 'zen2' }).blockSizes.float64.mc; // => 72
 * configure({ threads: null, profile: null });
 * ```
 */
export function configure(options: Configuration): Cpu {
  addon.configure(configuration('options', options) as object);
  return cpu();
}
