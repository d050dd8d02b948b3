/** The host's Python as a library, so that NumPy is timed in its contender's process like any peer. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { type Library, native } from './native';
import type { Peer } from './peers';

/** Prints its library, its home and the folder that NumPy is in, or fails if there is no NumPy. */
const enquiry = `
import importlib.util, os.path, sys, sysconfig
print(os.path.join(*sysconfig.get_config_vars('LIBDIR', 'INSTSONAME')))
print(sys.base_prefix)
print(os.path.dirname(importlib.util.find_spec('numpy').submodule_search_locations[0]))`;

/** The first Python that has NumPy and a shared library: the system's, and then that on the path. */
export function findPython(): Pick<Peer, 'libraries' | 'environment'> {
  for (const interpreter of ['/usr/bin/python3', 'python3']) {
    const { status, stdout } = spawnSync(interpreter, ['-c', enquiry], { cwd: '/', encoding: 'utf8' });
    const [library = '', home, packages] = status === 0 ? stdout.split('\n') : [];
    if (!library.includes('.so') || !existsSync(library)) continue;
    // NumPy's modules look for the interpreter among the global symbols.
    return {
      libraries: [library],
      environment: { LD_PRELOAD: library, PYTHONHOME: home, PYTHONPATH: packages },
    };
  }
  return { libraries: [] };
}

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
