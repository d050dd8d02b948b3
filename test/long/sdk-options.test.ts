/** The build that the Spack recipe asks for when both of its variants are turned off. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';
import { slowly, tarballs } from './support';

const cwd = scratchFolder();
const recipe = readFileSync(fromRoot('packaging/spack/packages/aocl-node/package.py'), 'utf8');

test('the shipped source installs a static BLAS without threads', () => {
  const source = /root_cmakelists_dir = "(.*)"/.exec(recipe)[1];
  const options = [...recipe.matchAll(/define_from_variant\("(\w+)"/g)].map(([, name]) => `-D${name}=OFF`);
  output('tar', ['-xzf', tarballs['@aocl/core']], { cwd });
  output('cmake', ['-S', join('package', source), '-B', 'build', ...options], { cwd });
  slowly('cmake', ['--build', 'build', '--parallel', String(availableParallelism())], { cwd });
  output('cmake', ['--install', 'build', '--prefix', join(cwd, 'prefix')], { cwd });
  expect(existsSync(join(cwd, 'prefix/lib/libaocl.so'))).toBe(false);

  writeFileSync(
    join(cwd, 'main.c'),
    `#include <blis.h>
     #include <stdio.h>
     int main(void) { double x = 3; printf("%g %d", cblas_ddot(1, &x, 1, &x, 1), (int)bli_thread_get_num_threads()); }`,
  );
  writeFileSync(
    join(cwd, 'CMakeLists.txt'),
    `cmake_minimum_required(VERSION 3.18)
     project(main C)
     find_package(aocl REQUIRED)
     add_executable(main main.c)
     target_link_libraries(main aocl::aocl)`,
  );
  const env = { PKG_CONFIG_PATH: 'prefix/lib/pkgconfig', AOCL_NUM_THREADS: '4' };
  const shell = (script) => output('sh', ['-ec', script], { cwd, env });
  shell('cc main.c $(pkg-config --cflags --libs aocl)');
  shell('cmake -B found -DCMAKE_PREFIX_PATH="$PWD/prefix"; cmake --build found');
  for (const program of ['./a.out', 'found/main']) expect(shell(program)).toBe('9 1');
});
