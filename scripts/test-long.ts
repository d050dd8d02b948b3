/** `npm run test:long`: long runs, and other runtimes, compilers and CPUs. Its arguments go to Vitest. */
import { build } from './lib/build';
import { fail, run } from './lib/commands';
import { install, installCommand } from './lib/debian';
import { fromRoot } from './lib/files';
import { packEverything } from './lib/tarballs';

const absent = install([
  'binutils',
  'clang-16',
  'g++-aarch64-linux-gnu',
  'pkgconf',
  'python3-numpy',
  'python3-scipy',
  'qemu-user',
]);
if (absent.length > 0) fail(`Some tools are missing. To get them: ${installCommand(absent)}`);

build();
packEverything(fromRoot('build/tarballs'));
run('vitest', ['run', '--config', 'test/long/vitest.config.ts', ...process.argv.slice(2)], {
  stdio: 'inherit',
});
