/** `npm run sanitize [-- <sanitizers> [<pattern>]]`: the native tests and hostile input, under sanitizers. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { build } from './lib/build';
import { generate } from './lib/generate';
import { buildSanitized, sanitizerEnv, testSanitizedAddon } from './lib/sanitized';

async function runNativeTests(sanitizers: string, pattern = /./): Promise<void> {
  const program = `${buildSanitized(sanitizers, 'native_tests')}/bin/native_tests`;
  const env = { ...process.env, ...sanitizerEnv };
  const names = execFileSync(program, { encoding: 'utf8' }).trim().split('\n');
  const waiting = names.filter((name) => pattern.test(name));
  const runWaitingTests = async (): Promise<void> => {
    for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) {
      const [status] = await once(spawn(program, [name], { env, stdio: 'inherit' }), 'exit');
      const verdict = status === 0 ? 'clean' : status === 77 ? 'skipped' : 'FAILED';
      if (verdict === 'FAILED') process.exitCode = 1;
      console.log(`${verdict} under ${sanitizers}: ${name}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, runWaitingTests));
}

const [sanitizers, pattern = '.'] = process.argv.slice(2);
generate();
if (sanitizers === undefined) {
  await runNativeTests('address,undefined');
  await runNativeTests('thread', /pool|team|thread/);
  build();
  testSanitizedAddon(['test/hostile/', 'test/fuzz/']);
} else {
  await runNativeTests(sanitizers, new RegExp(pattern));
}
