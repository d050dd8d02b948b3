/** UCX, which either MPI may load, must leave Node's heap and signals alone. */
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { describeEachMpi, linesPrinted } from '../support/mpi';
import { output, scratchFolder } from '../support/processes';

const walledHeap = `${scratchFolder()}/walled_heap.so`;
output('cc', ['-shared', '-fPIC', 'test/mpi/programs/walled_heap.c', '-o', walledHeap]);

/** Debian's Open MPI uses UCX only when told to. */
const overUcx = { OMPI_MCA_pml: 'ucx', OMPI_MCA_pml_ucx_tls: 'any', OMPI_MCA_pml_ucx_devices: 'any' };

/** What two ranks print, with `settings` in their environment, if they run `source` after MPI's start. */
function printed(mpi, source, ...settings) {
  const script = `require('@aocl/scalapack').world(); ${source}`;
  return linesPrinted(mpi, 2, ['env', ...settings, process.execPath, '-e', script], {
    cwd: fromRoot('test'),
    env: overUcx,
  });
}

describeEachMpi((mpi) => {
  test('a heap that cannot grow keeps its last page', () =>
    expect(printed(mpi, '', `LD_PRELOAD=${walledHeap}`)).toEqual(['7', '7']));

  test('a WebAssembly access out of bounds throws', () => {
    // (module (memory 0) (func (export "f") (result i32) (i32.load (i32.const 0))))
    const code = '0061736d010000000105016000017f030201000503010000070501016600000a0901070041002802000b';
    const source = `const { f } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from('${code}', 'hex'))).exports;
      try { f(); } catch (error) { console.log(error.name); }`;
    expect(printed(mpi, source)).toEqual(['RuntimeError', 'RuntimeError']);
  });
});

test("the user's own settings stay", () =>
  expect(printed('MPICH', 'console.log(process.env.UCX_ERROR_SIGNALS)', 'UCX_ERROR_SIGNALS=ILL')).toEqual([
    'ILL',
    'ILL',
  ]));

test('UCX has its memory hooks only if it is preloaded', () => {
  // To rewrite functions of libc, it makes their pages writable, and so splits the mapping.
  const source = `const maps = require('node:fs').readFileSync('/proc/self/maps', 'utf8');
    console.log(maps.match(/ r-xp .*\\/libc\\.so/g).length > 1);`;
  expect(printed('MPICH', source)).toEqual(['false', 'false']);
  const preloaded = ['LD_PRELOAD=libucs.so.0', 'UCX_WARN_UNUSED_ENV_VARS=n'];
  expect(printed('MPICH', source, ...preloaded)).toEqual(['true', 'true']);
});
