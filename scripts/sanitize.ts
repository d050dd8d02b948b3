/** `npm run sanitize [-- <sanitizers> [<pattern>]]`: the native tests, built with sanitizers. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { generate } from '../spec/generate';
import { run } from './lib/commands';
import { fromRoot } from './lib/files';

const [sanitizers = 'address,undefined', pattern = ''] = process.argv.slice(2);
const folder = `build/${sanitizers.replaceAll(',', '-')}`;
const program = fromRoot(folder, 'bin/native_tests');

generate();
run('cmake', ['-B', folder, `-DAOCL_SANITIZE=${sanitizers}`]);
run('cmake', ['--build', folder, '--target', 'native_tests', '--parallel', String(availableParallelism())]);

// Tests ask for impossible allocations, and start threads after a fork, on purpose.
const options = 'allocator_may_return_null=1';
const env = { ...process.env, ASAN_OPTIONS: options, TSAN_OPTIONS: `${options}:die_after_fork=0` };
const names = execFileSync(program, { encoding: 'utf8' }).trim().split('\n');
const waiting = names.filter((name) => name.includes(pattern));

async function runWaitingTests(): Promise<void> {
  for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) {
    const [status] = await once(spawn(program, [name], { env, stdio: 'inherit' }), 'exit');
    if (status !== 0) process.exitCode = 1;
    console.log(`${status === 0 ? 'clean' : 'FAILED'} under ${sanitizers}: ${name}`);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, runWaitingTests));
