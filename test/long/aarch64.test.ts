/** Debian's cross compiler, with qemu to run what it builds. */
import { availableParallelism } from 'node:os';
import { includeDir, libDir } from '@aocl/sdk';
import { beforeAll, expect, test } from 'vitest';
import { isTooNew, versionsNeeded } from '../../scripts/lib/baseline';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';
import { slowly } from './support';

const [build, scratch] = [fromRoot('build/aarch64'), scratchFolder()];
const emulated = (...args) => slowly('qemu-aarch64', ['-L', '/usr/aarch64-linux-gnu', ...args]);

beforeAll(() => {
  const headers = ['node-addon-api', 'node-api-headers/include'].map((path) =>
    fromRoot('node_modules', path),
  );
  const toolchain = `-DCMAKE_TOOLCHAIN_FILE=${fromRoot('cmake/aarch64-linux-gnu.cmake')}`;
  output('cmake', ['-B', build, toolchain, `-DAOCL_NODE_INCLUDE=${headers.join(';')}`]);
  slowly('cmake', [
    '--build',
    build,
    '--parallel',
    String(availableParallelism()),
    '--target',
    'all',
    'native_tests',
  ]);
});

test('the native tests pass', () => {
  const names = emulated(`${build}/bin/native_tests`).trim().split('\n');
  expect(names.length).toBeGreaterThan(30);
  // qemu 7.2 fails an assertion of its own when a forked child starts a thread.
  for (const name of names.filter((each) => each !== 'pool_survives_fork'))
    expect.soft(() => emulated(`${build}/bin/native_tests`, name), name).not.toThrow();
});

test('seeded streams have the bits of this machine', () => {
  const compile = (compiler, folder, name) =>
    output(compiler, [
      'test/sdk/programs/streams.c',
      `-I${includeDir}`,
      `-L${folder}`,
      `-Wl,-rpath,${folder}`,
      '-laocl',
      '-o',
      `${scratch}/${name}`,
    ]);
  compile('cc', libDir, 'here');
  compile('aarch64-linux-gnu-gcc', `${build}/lib`, 'there');
  const here = output(`${scratch}/here`, []);
  expect(here.match(/info 0,/g).length).toBe(7 * 45);
  expect(emulated(`${scratch}/there`)).toBe(here);
});

test('the addon needs nothing that RHEL 9 lacks', () => {
  expect(versionsNeeded(`${build}/native/aocl.node`).filter(isTooNew)).toEqual([]);
});
