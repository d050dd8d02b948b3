/** The host's Python as a library, so that NumPy is timed in its contender's process like any peer. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Library, native } from './native';
import type { Peer } from './peers/peer';

/** Prints its library, its home, NumPy's folder and NumPy's version, or fails if there is no NumPy. */
const enquiry = `
import os.path, sys, sysconfig, numpy
print('{}/libpython{}.so.1.0'.format(*sysconfig.get_config_vars('LIBDIR', 'LDVERSION')))
print(sys.base_prefix)
print(os.path.dirname(numpy.__path__[0]))
print(numpy.__version__)`;

/** Of the Pythons in these prefixes, in the system and on the path, the one with a shared library and the newest NumPy. */
export function findPython(prefixes: readonly string[]): Pick<Peer, 'library' | 'environment' | 'absence'> {
  const installed = prefixes.map((prefix) => join(prefix, 'bin/python3')).filter(existsSync);
  const [newest] = [...installed, '/usr/bin/python3', 'python3']
    .map((interpreter) => spawnSync(interpreter, ['-c', enquiry], { cwd: '/', encoding: 'utf8' }))
    .flatMap(({ status, stdout }) => {
      const [library = '', home, packages, version = ''] = status === 0 ? stdout.split('\n') : [];
      return existsSync(library) ? { library, home, packages, version } : [];
    })
    .sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }));
  if (newest === undefined) return { absence: 'not found' };
  const { library, home, packages } = newest;
  // NumPy's modules look for the interpreter among the global symbols. Conda's need the C++ library
  // beside it, which may be newer than the one that Node would load.
  const preloaded = [library, join(dirname(library), 'libstdc++.so.6')].filter(existsSync);
  return {
    library,
    environment: { LD_PRELOAD: preloaded.join(':'), PYTHONHOME: home, PYTHONPATH: packages },
  };
}

export const isPython = (library: Library): boolean => library.has('Py_Initialize');

export function runPython(library: Library, source: string): void {
  const status = library.call('PyRun_SimpleString', Buffer.from(`${source}\n\0`));
  if (BigInt.asUintN(32, status) !== 0n) throw new Error(`Python failed on: ${source}`);
}

/** An expression for a NumPy array over the same memory. */
export const asNumpy = (array: Float64Array): string =>
  `np.frombuffer((ctypes.c_double * ${array.length}).from_address(${native.address(array)}))`;

/** The value of an expression that is a string. */
export function textFromPython(library: Library, expression: string): string {
  const place = new BigUint64Array(1);
  runPython(library, `text = ctypes.create_string_buffer((${expression}).encode())`);
  runPython(library, `ctypes.c_uint64.from_address(${native.address(place)}).value = ctypes.addressof(text)`);
  return native.stringAt(place[0] as bigint);
}

/** Whether this contender is to call SciPy, and not NumPy alone. */
export const isScipy = process.env.BENCH_SCIPY !== undefined;

/** Returns the name and version of NumPy or SciPy. */
export function startPython(library: Library): string {
  library.call('Py_InitializeEx', 0n);
  runPython(library, 'import ctypes, importlib.util, json, numpy as np');
  if (!isScipy) return `NumPy ${textFromPython(library, 'np.__version__')}`;
  if (textFromPython(library, "str(importlib.util.find_spec('scipy'))") === 'None')
    throw new Error('not found');
  return `SciPy ${textFromPython(library, "importlib.import_module('scipy').__version__")}`;
}
