/** Loads the one native addon. */
import { join } from 'node:path';
import loadPrebuild from 'node-gyp-build';
import { createError } from './errors';

/** Takes its numbers from `slots` and its arrays as arguments. See native/node/arguments.hpp. */
export type NativeFunction = (...values: readonly unknown[]) => unknown;

interface Addon {
  readonly slots: Float64Array;
  readonly maxThreads: number;
  readonly maxBlockSize: number;
  readonly maxPanelWidth: number;
  readonly environmentWarnings: readonly string[];
  setErrorFactory(factory: typeof createError): void;
  cpu(): unknown;
  configure(options: object): void;
  readonly [routine: string]: unknown;
}

function load(): Addon {
  const root = join(__dirname, '..');
  try {
    return loadPrebuild(root) as Addon;
  } catch (cause) {
    const platform = `${process.platform}-${process.arch}`;
    const message = [
      `@aocl/core could not load its native addon for ${platform} from ${join(root, 'prebuilds')}.`,
      `The loader said: ${(cause instanceof Error ? cause.message : String(cause)).trim()}`,
      'To build one for this machine, run `npm run tarballs` in a checkout of aocl and install',
      'the result. That needs CMake and a C++20 compiler.',
    ];
    throw createError('ERR_AOCL_LOAD_FAILED', message.join('\n'), { cause });
  }
}

export const addon: Addon = load();
addon.setErrorFactory(createError);
for (const warning of addon.environmentWarnings) {
  process.emitWarning(warning, { code: 'AOCL_ENVIRONMENT' });
}

export const slots: Float64Array = addon.slots;

export function nativeRoutine(name: string): NativeFunction {
  const routine = addon[name];
  if (typeof routine === 'function') return routine as NativeFunction;
  throw createError(
    'ERR_AOCL_LOAD_FAILED',
    `@aocl/core has no routine ${name}. Install the same version of every @aocl package.`,
  );
}
