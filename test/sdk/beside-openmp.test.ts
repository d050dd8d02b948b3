/** A runtime of OpenMP that binds threads pins the main thread before our first call. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cpu } from '@aocl/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';

const scratch = scratchFolder();
const allowed = /Cpus_allowed_list:\s*(.*)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
const [first, second] = allowed.split(',').flatMap((range) => {
  const [from, to = from] = range.split('-').map(Number);
  return from === to ? [from] : [from, from + 1];
});
const shared = ['-Lbuild/lib', '-laocl', `-Wl,-rpath,${fromRoot('build/lib')}`, '-ldl'];

describe.runIf(cpu().threads > 1).each([
  ['linked', ['-fopenmp', ...shared], []],
  ['linked statically', ['-fopenmp', '-static', 'build/lib/libaocl.a', '-lstdc++', '-lm'], []],
  ['loaded by a plug-in', shared, ['libgomp.so.1']],
])('with libgomp %s', (name, flags, args) => {
  const program = join(scratch, name);
  beforeAll(() =>
    output('cc', [
      '-Inative/generated/include',
      'test/sdk/programs/beside-openmp.c',
      '-o',
      program,
      ...flags,
    ]),
  );
  const threadsAndCpus = (cpus, env) => output('taskset', ['-c', cpus.join(), program, ...args], { env });

  test.each([
    { OMP_PROC_BIND: 'spread' },
    { OMP_PROC_BIND: 'spread', OMP_NUM_THREADS: '2' },
    { OMP_PROC_BIND: 'close', OMP_PLACES: `{${second}},{${first}}` },
    { OMP_PLACES: 'threads' },
    { GOMP_CPU_AFFINITY: `${first} ${second}` },
  ])('%j gives two threads on two CPUs', (env) => {
    expect(threadsAndCpus([first, second], env)).toBe('2 1 2\n');
  });

  test('we stay within what the process was allowed', () => {
    expect(threadsAndCpus([second], { OMP_PROC_BIND: 'spread' })).toBe('1 1 1\n');
    expect(threadsAndCpus([second], { OMP_PROC_BIND: 'spread', OMP_NUM_THREADS: '2' })).toBe('2 1 1\n');
  });
});
