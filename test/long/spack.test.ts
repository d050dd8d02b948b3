/** The recipe, with both of its variants turned off. Spack keeps all its state in a scratch folder. */
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';
import { slowly, tarballs } from './support';

const cwd = scratchFolder();
const env = { HOME: cwd };
const spack = (...args) => slowly('spack', args, { cwd, env }).trim();

test('Spack builds a static BLAS without threads, and without Node', () => {
  cpSync(tarballs['@aocl/core'], join(cwd, basename(tarballs['@aocl/core'])));
  cpSync(fromRoot('packaging/spack'), join(cwd, 'repo'), { recursive: true });
  spack('config', 'add', `config:install_tree:root:${cwd}/store`);
  spack('config', 'add', 'config:concretizer:original');
  spack('repo', 'add', 'repo');
  spack('external', 'find', 'cmake');
  expect(spack('providers', 'blas')).toContain('aocl-node');
  spack('install', '--no-checksum', 'aocl-node~threads~shared');

  const prefix = spack('location', '--install-dir', 'aocl-node');
  expect(existsSync(`${prefix}/lib/libaocl.so`)).toBe(false);
  writeFileSync(
    join(cwd, 'main.c'),
    `#include <blis.h>
     #include <stdio.h>
     int main(void) { double x = 3; printf("%g %d", cblas_ddot(1, &x, 1, &x, 1), (int)bli_thread_get_num_threads()); }`,
  );
  const settings = { PKG_CONFIG_PATH: `${prefix}/lib/pkgconfig`, AOCL_NUM_THREADS: '4' };
  expect(
    output('sh', ['-ec', 'cc main.c $(pkg-config --cflags --libs aocl); ./a.out'], { cwd, env: settings }),
  ).toBe('9 1');
});
