/** Builds the C++. */
import { fail, isOnPath, run } from './commands';
import { fromRoot } from './files';

/** The addon goes to packages/core/prebuilds, and libaocl to build/lib. */
export function buildNative(): void {
  if (!isOnPath('cmake')) fail('Building aocl needs CMake 3.18 or later and a C++20 compiler.');
  const standIn = fromRoot('scripts/cmake-as-node-gyp.sh');
  run('prebuildify', ['--napi', '--tag-libc', '--out', 'packages/core', '--node-gyp', standIn]);
}

/** For what only tests and benchmarks need. */
export function buildTargets(...targets: string[]): void {
  run('cmake', ['--build', 'build', '--target', ...targets]);
}
