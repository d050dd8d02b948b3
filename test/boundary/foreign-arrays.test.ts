/** Every library takes the arrays of other libraries, and TypeScript knows what they become. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dot, matmul, matmulAsync } from '@aocl/blis';
import { array, asArray, concatenate, decodeNpy, encodeNpy, zeros } from '@aocl/core';
import { rfft } from '@aocl/fftw';
import { norm, solve } from '@aocl/flame';
import { exp } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';
import { makeVector } from 'apache-arrow';
import { Tensor } from 'onnxruntime-common';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { attempt } from '../support/processes';

const matrix = array([4, 1, 1, 3], { shape: [2, 2] });
const calls = [
  (x) => asArray(x),
  (x) => concatenate([x, [3]]),
  (x) => zeros(2).assign(x),
  (x) => matrix.mul(x),
  (x) => decodeNpy(encodeNpy(x)),
  (x) => dot(x, x),
  (x) => matmul(matrix, x),
  (x) => matmulAsync(matrix, x),
  (x) => solve(matrix, x),
  (x) => norm(x),
  (x) => rfft(x),
  (x) => [...exp(x)],
  (x) => createGenerator({ seed: 1 }).multivariateNormal(2, { mean: x, cov: matrix }),
];

test.each([
  ['a BigInt64Array', BigInt64Array.of(1n, 2n)],
  ['a tensor', new Tensor('float64', [1, 2])],
  ['a tensor of int64', new Tensor('int64', [1, 2])],
  ['a column', makeVector(Float64Array.of(0, 1, 2)).slice(1)],
  ['a column of two chunks', makeVector([BigInt64Array.of(1n), BigInt64Array.of(2n)])],
])('%s gives what a list does', async (_, input) => {
  for (const call of calls) expect(await call(input), String(call)).toEqual(await call([1, 2]));
});

const dtypes = [
  ['BigInt64Array.of(1n)', 'float64'],
  ["new Tensor('float32', [1])", 'float32'],
  ["new Tensor('int64', [1n])", 'float64'],
  ["new Tensor('int32', [1])", 'int32'],
  ["new Tensor('bool', [true])", 'bool'],
  ["new Tensor('float16', Uint16Array.of(1))", 'float16'],
  ['arrow.makeVector(Float32Array.of(1))', 'float32'],
  ['arrow.makeVector(BigInt64Array.of(1n))', 'float64'],
  ['arrow.makeVector(Uint16Array.of(1))', 'float64'],
  ['arrow.makeVector(Int8Array.of(1))', 'int8'],
  ['arrow.vectorFromArray([true])', 'bool'],
  ['arrow.vectorFromArray([1], new arrow.Float16())', 'float16'],
  [
    "arrow.vectorFromArray([[1]], new arrow.FixedSizeList(1, new arrow.Field('x', new arrow.Float32())))",
    'float32',
  ],
  ['new Complex64Array(1)', 'complex64'],
  ['new Complex128Array(1)', 'complex128'],
];

test('their dtypes are known at compile time', () => {
  const source = `import { array, asArray, loadNpy, loadNpz, type NDArray } from '@aocl/core';
    import Complex64Array from '@stdlib/array-complex64';
    import Complex128Array from '@stdlib/array-complex128';
    import * as arrow from 'apache-arrow';
    import * as np from 'numpy-ts';
    import { Tensor } from 'onnxruntime-common';
    ${dtypes.map(([input, dtype]) => `[array(${input}), asArray(${input})] satisfies NDArray<'${dtype}'>[];`).join('\n')}
    declare const [output, table]: [Tensor, arrow.Table];
    array(output).mean() * array(table.getChild('x')!).mean();
    // @ts-expect-error A session's output may have any type.
    asArray(output) satisfies NDArray<'float32'>;
    array(np.arange(3));
    (await loadNpy('a.npy', { dtype: 'int32' })) satisfies NDArray<'int32'>;
    // @ts-expect-error Only the file knows.
    (await loadNpy('a.npy')) satisfies NDArray<'float64'>;
    const { x } = await loadNpz('a.npz', { names: ['x'], dtype: 'float32' });
    x satisfies NDArray<'float32'>;`;
  const cwd = fromRoot('test/node_modules/.foreign-types');
  mkdirSync(cwd, { recursive: true });
  writeFileSync(`${cwd}/types.mts`, source);
  const flags = [
    '--noEmit',
    '--strict',
    '--noUncheckedIndexedAccess',
    '--skipLibCheck',
    '--module',
    'nodenext',
  ];
  const { stdout, status } = attempt(fromRoot('node_modules/.bin/tsc'), [...flags, 'types.mts'], { cwd });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
