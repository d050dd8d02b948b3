/** Builds the C++. */
import { fail, isOnPath, run } from './commands';
import { fromRoot } from './files';

export const nativeSources = ['CMakeLists.txt', 'cmake', 'native', 'bench/native'];

/** The addon goes to packages/core/prebuilds, and libaocl and the addon of `aocl bench` to build/lib. */
export function buildNative(): void {
  if (!isOnPath('cmake')) fail('Building aocl needs CMake 3.18 or later and a C++20 compiler.');
  const standIn = fromRoot('scripts/cmake-as-node-gyp.sh');
  run('prebuildify', ['--napi', '--tag-libc', '--out', 'packages/core', '--node-gyp', standIn]);
  if (process.platform === 'linux') buildTargets('bench_node');
}

/** For what is not in CMake's default build. */
export function buildTargets(...targets: string[]): void {
  run('cmake', ['--build', 'build', '--target', ...targets]);
}
