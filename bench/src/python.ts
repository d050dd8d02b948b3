/** Debian's Python as a library, so that NumPy is timed in its contender's process like any peer. */
import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { systemLibraries } from '../../scripts/lib/debian';
import { type Library, native } from './native';

const interpreter = '/usr/bin/python3';
export const pythonLibrary = `${systemLibraries}/lib${basename(existsSync(interpreter) ? realpathSync(interpreter) : interpreter)}.so.1`;

/** NumPy's modules look for the interpreter among the global symbols. */
export const pythonEnvironment = {
  LD_PRELOAD: existsSync(pythonLibrary) ? pythonLibrary : undefined,
  PYTHONHOME: '/usr',
};

export const isPython = (library: Library): boolean => library.has('Py_Initialize');

export function runPython(library: Library, source: string): void {
  const status = library.call('PyRun_SimpleString', Buffer.from(`${source}\n\0`));
  if (BigInt.asUintN(32, status) !== 0n) throw new Error(`Python failed on: ${source}`);
}

/** An expression for a NumPy array over the same memory. */
export const asNumpy = (array: Float64Array): string =>
  `np.frombuffer((ctypes.c_double * ${array.length}).from_address(${native.address(array)}))`;

/** Returns NumPy's name and version. */
export function startNumpy(library: Library): string {
  const version = Buffer.alloc(32);
  library.call('Py_InitializeEx', 0n);
  runPython(library, 'import ctypes, numpy as np');
  runPython(
    library,
    `ctypes.memmove(${native.address(version)}, np.__version__.encode(), min(len(np.__version__), 31))`,
  );
  return `NumPy ${native.stringAt(native.address(version))}`;
}
