/** Builds and runs the examples, each in the way that the manual gives. */
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libDir } from '@aocl/sdk';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../support/processes';

const cwd = scratchFolder();
cpSync(fromRoot('examples'), cwd, { recursive: true });
const env = { aocl: fromRoot('dist/cli/dist/index.js'), PKG_CONFIG_PATH: `${libDir}/pkgconfig` };
const shell = (command) => output('sh', ['-ec', command], { cwd, env });
const numbers = (text) => text.match(/\d+/g).map(Number);
const product = [19, 22, 43, 50];

const cc = 'cc -std=c99 -Wall -Wextra -pedantic -Werror';
test.each([
  `${cc} product-blis.c $("$aocl" config --cflags --libs)`,
  `${cc} product-cblas.c $("$aocl" config --cflags --libs)`,
  `${cc} product-cblas.c $("$aocl" config --cflags --libs --static)`,
  `${cc} product-cblas.c $(pkg-config --cflags --libs aocl)`,
  'c++ -std=c++11 -Wall -Wextra -pedantic -Werror product.cpp $("$aocl" config --cflags --libs)',
  'gfortran product.f90 $("$aocl" config --libs)',
])('%s', (command) => {
  expect(numbers(shell(`rm -f a.out; ${command}; ./a.out`))).toEqual(product);
});

test('product.ts', () => {
  expect(numbers(output(process.execPath, ['--import', 'tsx', 'examples/product.ts']))).toEqual(product);
});

test('regression.ts finds the parabola behind its points', () => {
  const text = output(process.execPath, ['--import', 'tsx', 'examples/regression.ts']);
  const found = [...text.matchAll(/(\S+) ± (\S+)/g)].map(([, value, error]) => [
    Number(value),
    Number(error),
  ]);
  [2, 15, -4.9].forEach((wanted, i) => {
    expect(Math.abs(found[i][0] - wanted)).toBeLessThan(3 * found[i][1]);
    expect(found[i][1]).toBeLessThan(0.1);
  });
});

test.each(['aocl::aocl', 'aocl::static'])('find_package gives %s', (library) => {
  const project = `cmake_minimum_required(VERSION 3.18)
    project(product C)
    find_package(aocl REQUIRED)
    add_executable(product product-cblas.c)
    target_link_libraries(product ${library})`;
  writeFileSync(join(cwd, 'CMakeLists.txt'), project);
  shell('cmake -B build -Daocl_DIR="$("$aocl" config --libdir)/cmake/aocl"; cmake --build build');
  expect(numbers(shell('build/product'))).toEqual(product);
});

test('cmake --install gives a prefix that can be moved, and that CMake and pkg-config find', () => {
  output('cmake', ['--install', 'build', '--prefix', join(cwd, 'first')]);
  const project = `cmake_minimum_required(VERSION 3.18)
    project(product C)
    find_package(aocl 0.1 REQUIRED)
    add_executable(product product-cblas.c)
    target_link_libraries(product aocl::aocl)`;
  writeFileSync(join(cwd, 'CMakeLists.txt'), project);
  shell(`mv first prefix; cmake -B installed -DCMAKE_PREFIX_PATH="$PWD/prefix"; cmake --build installed
    cc product-cblas.c $(PKG_CONFIG_PATH="$PWD/prefix/lib/pkgconfig" pkg-config --cflags --libs aocl)`);
  for (const program of ['installed/product', './a.out']) {
    expect(numbers(shell(`env -i ${program}`))).toEqual(product);
    expect(shell(`ldd ${program}`)).toMatch(/libaocl.so => \S+\/prefix\/lib\//);
  }
});

test('the C++ overloads pick the routine by type', () => {
  const source = fromRoot('test/sdk/programs/overloads.cpp');
  expect(shell(`c++ "${source}" $("$aocl" config --cflags --libs); ./a.out`)).toBe(
    '(70,-8) 5 1 (2,4) (0,2) 5 0.6\n',
  );
});

test('a statically linked program may replace the error handlers', () => {
  const source = fromRoot('test/sdk/programs/conventions.c');
  expect(
    shell(`cc -DOWN_HANDLERS "${source}" $("$aocl" config --cflags --libs --static); ./a.out`),
  ).toContain('own DGEMM  8\nown cblas_dgemm 5');
});

test('aocl config without a question fails', () => {
  expect(attempt(env.aocl, ['config'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--cflags'),
  });
});
