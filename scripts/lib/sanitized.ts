/** Builds with sanitizers, each set in a folder of its own. */
import { execFileSync } from 'node:child_process';
import { run } from './commands';
import { fromRoot } from './files';

// Tests ask for impossible allocations, and start threads after a fork, on purpose.
const options = 'allocator_may_return_null=1';
export const sanitizerEnv = { ASAN_OPTIONS: options, TSAN_OPTIONS: `${options}:die_after_fork=0` };

/** Gives the folder. */
export function buildSanitized(sanitizers: string, target: 'native_tests' | 'aocl_node'): string {
  const folder = fromRoot('build', sanitizers.replaceAll(',', '-'));
  const headers = ['node-addon-api', 'node-api-headers/include'].map((path) =>
    fromRoot('node_modules', path),
  );
  run('cmake', ['-B', folder, `-DAOCL_SANITIZE=${sanitizers}`, `-DAOCL_NODE_INCLUDE=${headers.join(';')}`]);
  run('cmake', ['--build', folder, '--target', target]);
  return folder;
}

/** Runs Vitest on an addon with ASan and UBSan. The packages must have been built. */
export function testSanitizedAddon(
  args: readonly string[],
  env: Readonly<Record<string, string>> = {},
): void {
  const folder = buildSanitized('address,undefined', 'aocl_node');
  const library = (name: string): string =>
    execFileSync('c++', [`-print-file-name=${name}`], { encoding: 'utf8' }).trim();
  run(fromRoot('node_modules/.bin/vitest'), ['run', ...args], {
    stdio: 'inherit',
    env: {
      ...process.env,
      ...env,
      AOCL_ADDON: `${folder}/native/aocl.node`,
      // ASan must come first, and must find the C++ library's way of throwing when it starts.
      LD_PRELOAD: `${library('libasan.so')}:${library('libstdc++.so')}`,
      // Node does not free all that it has before it exits.
      ASAN_OPTIONS: `${options}:detect_leaks=0`,
    },
  });
}
