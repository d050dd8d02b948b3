/** The one native addon. */
import { createError } from './errors';
import { loadAddon } from './load';

/** Takes its numbers from `slots` and its arrays as arguments. See native/node/arguments.hpp. */
export type NativeFunction = (...values: readonly unknown[]) => unknown;

interface Addon {
  readonly slots: Float64Array;
  readonly maxThreads: number;
  readonly maxBlockSize: number;
  readonly maxPanelWidth: number;
  /** Gives warnings. */
  useVariables(variables: Readonly<Record<string, string>>): readonly string[];
  setErrorFactory(factory: typeof createError): void;
  setImmutableGetter(getter: () => boolean): void;
  createFunction(name: string): NativeFunction | undefined;
  cpu(): unknown;
  configure(options: object): void;
  [routine: string]: unknown;
}

export const addon = loadAddon() as Addon;
addon.setErrorFactory(createError);

const isImmutable = Object.getOwnPropertyDescriptor(ArrayBuffer.prototype, 'immutable')?.get;
if (isImmutable) addon.setImmutableGetter(isImmutable);

// In a worker or under Jest, `process.env` is a copy that native code cannot see.
const variables = Object.keys(process.env)
  .filter((name) => /^(AOCL_.*|BLIS_NUM_THREADS|OMP_NUM_THREADS|OMP_PROC_BIND)$/.test(name))
  .map((name) => [name, String(process.env[name] ?? '')]);
for (const warning of addon.useVariables(Object.fromEntries(variables))) {
  process.emitWarning(warning, { code: 'AOCL_ENVIRONMENT' });
}

export const slots: Float64Array = addon.slots;

export function nativeRoutine(name: string): NativeFunction {
  addon[name] ??= addon.createFunction(name);
  const routine = addon[name];
  if (typeof routine === 'function') return routine as NativeFunction;
  throw createError(
    'ERR_AOCL_LOAD_FAILED',
    `@aocl/core has no routine ${name}. Install the same version of every @aocl package.`,
  );
}
