/** What the compiler makes of the built declarations: the types that it infers, and the errors that it gives. */
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';

const preamble = `
  import * as blis from '@aocl/blis';
  import * as core from '@aocl/core';
  import { type AnyDType, array, asArray, concatenate, type DType, type NDArray, zeros } from '@aocl/core';
  import * as fftw from '@aocl/fftw';
  import * as flame from '@aocl/flame';
  import * as libm from '@aocl/libm';
  declare const a: NDArray<'float64'>, single: NDArray<'float32'>, z: NDArray<'complex128'>;
  declare const ints: NDArray<'int32'>, mask: NDArray<'bool'>, store: NDArray<'int8'>, rows: number[][];`;

/** Expressions, by the type that a message shows for them. */
const shown = {
  number: [
    'a.get(0) * 2',
    'a.sum() * 2',
    'flame.cholesky(a).slogdet().logabsdet / 2',
    'array(rows).T.slice(0).get(0)',
    'a.trace()',
    'flame.cholesky(a).slogdet().logabsdet / 2',
    'flame.det(a) * flame.cond(a) * flame.matrixRank(a) * flame.lstsq(a, a).rank * flame.schur(a).sdim',
    'flame.lstsq(rows, [1]).rank',
    'flame.det(a).get(0)',
    'flame.det(z).re',
    'flame.norm(a, { ord: 1 })',
    'core.trace(rows)',
    'z.real.get(0)',
    "a.astype('float16').get(0)",
  ],
  boolean: ['mask.get(0)', 'a.gt(0).any()'],
  Complex: ['z.get(0)', 'z.trace()', 'libm.sqrt({ re: -1, im: 0 })', 'libm.pow(2, z.get(0))'],
  "NDArray<'float64'>": [
    'blis.matmul(a, single)',
    'blis.matmul(ints, single)',
    'blis.matmul(Int8Array.of(1), single)',
    'blis.matvec(a, [1])',
    'blis.outer(a, a)',
    'blis.gram(a)',
    'blis.scale(2, a)',
    'blis.axpy(2, a, a)',
    'blis.transpose(a)',
    'blis.solveTriangular(a, a)',
    'flame.solve(a, a)',
    'flame.inv(a)',
    'flame.pinv(a)',
    'flame.expm(a)',
    'flame.cholesky(a).solveLower(single)',
    'flame.qr(a).solve(a)',
    'flame.solveSylvester(a, a, a)',
    'flame.solveLyapunov(a, single)',
    'flame.solveToeplitz([1], single)',
    'flame.solveToeplitz([single, [1]], single)',
    'flame.cov(a, { rowvar: false })',
    'flame.kron(a, single)',
    'flame.polar(a).p',
    'flame.slogdet([rows]).logabsdet',
    'blis.norm(z, { axis: 1 })',
    'flame.norm(a, { keepdims: true })',
    'flame.lstsq(a, a).x',
    'flame.svd(z).s',
    'flame.eigh(a).eigenvectors',
    'flame.solveSylvester(a, a, a)',
    'flame.cholesky(a).solve(a)',
    'flame.lu(a).solve(single)',
    'flame.qr(a).solve(a)',
    'flame.kron(a, single)',
    'fftw.irfft(z)',
    'fftw.dct(a)',
    'fftw.convolve(a, a)',
    'libm.exp(a)',
    'libm.fabs(rows)',
    'a.matmul(single)',
    'a.add(1).mean({ axis: 0 })',
    'z.imag',
    'core.arange(3)',
    'core.full(2, 1)',
    'array(Int32Array.of(1))',
    'asArray([[1]])',
    'concatenate([ints, single])',
    'core.stack(rows)',
    'core.trace(ints, { axis1: 0, axis2: 1 })',
  ],
  "NDArray<'float32'>": [
    'blis.matmul(store, single)',
    'blis.matmul(structuredClone({ ...store }), mask)',
    'store.matmul(Float32Array.of(1))',
    'single.mul(2)',
    'flame.inv(store)',
    'flame.solveToeplitz([single, single], single)',
    'libm.exp(store)',
    'libm.fma(single, 2, mask)',
    'concatenate([store, mask, single])',
    'asArray({ data: new Float32Array(1), shape: [1] })',
  ],
  "NDArray<'complex128'>": [
    'z.H',
    'fftw.fft(a)',
    'z.div(z.std({ axis: 0 }))',
    'a.mul(z.sum())',
    'libm.log(z)',
    'libm.pow(a, { re: 0, im: 1 })',
    'blis.scale({ re: 0, im: 1 }, a)',
    "asArray(a.data, { dtype: 'complex128' })",
  ],
  "NDArray<'int32'>": [
    'asArray(Int32Array.of(1))',
    'core.tril(ints)',
    'libm.remquo(a, 2).quotient',
    'flame.matrixRank([rows])',
    'flame.lu([rows]).perm',
    "core.arange(1, 5, { dtype: 'int32' })",
    'concatenate([mask, ints])',
  ],
  "NDArray<'int8'>": [
    'asArray(structuredClone(store))',
    'array(store)',
    'core.diag(store)',
    'core.stack([store, store])',
    "core.fromBuffer(new ArrayBuffer(1), { dtype: 'int8' }).share()",
  ],
  "NDArray<'bool'>": [
    'array([[true]])',
    "asArray({ type: 'bool' as const, dims: [1], data: Uint8Array.of(1) })",
    'core.full(2, true)',
    'libm.isnan(a)',
  ],
};

const generic = (body) => `<D extends DType>(x: NDArray<D>): NDArray<D> => ${body}`;

const compiling = [
  ...[
    'blis.matmul(x, x)',
    'blis.matmul(blis.gram(x), blis.matvec(x, x))',
    'blis.scale(2, x)',
    'flame.solve(x, flame.inv(x))',
    'flame.cholesky(x).solve(x)',
    'flame.svd(x).u',
    'flame.matrixPower(flame.cov(x), 2)',
    'x.T.matmul(x).add(x).mul(2).slice(0).reshape(-1).copy()',
    'x.sub(x.mean({ axis: 0 })).div(x.std({ axis: 0 }))',
    'x.div(x.sum()).sub(x.get(0)).mul(x.var())',
    'concatenate([x, x])',
    'fftw.dct(fftw.fftshift(x))',
    'core.stack([x].map((each) => each.T))',
    'asArray(array(x))',
    'libm.exp(x)',
  ].map(generic),
  "<D extends 'float32' | 'float64'>(x: NDArray<D>): NDArray<D> => libm.fabs(x)",
  '<List extends number[]>(x: List) => libm.fabs(x)',
  '(x: NDArray): NDArray => libm.fabs(x)',
  'new Response(libm.ilogb(a.data))',
  'libm.ilogb(a.data, new Int32Array(new SharedArrayBuffer(4)))',
  '(x: core.ArrayInput): number => flame.cond(x) + flame.matrixRank(x)',
  "[flame.lu(rows), flame.lu(a)] satisfies flame.Lu<'float64'>[]",
  "[flame.qr(rows), flame.qr(a)] satisfies flame.Qr<'float64'>[]",
  "[flame.schur(rows), flame.schur(a)] satisfies flame.Schur<'float64'>[]",
  "[flame.lstsq(rows, [1]), flame.lstsq(a, a)] satisfies flame.Lstsq<'float64'>[]",
  'flame.lu(a).perm satisfies Int32Array',
  'new Response(blis.matmul(a, a).data)',
  'new Blob([single.data, mask.data])',
  "crypto.subtle.digest('SHA-256', zeros(1).data)",
  "[a.share(), zeros(1, { shared: true })] satisfies NDArray<'float64'>[]",
  'a.share().data.buffer instanceof SharedArrayBuffer',
  'asArray(new Float64Array(new SharedArrayBuffer(8)))',
  'blis.matmul(a, a, { out: new Float64Array(new SharedArrayBuffer(8)) })',
  '[a, single, z] satisfies NDArray[]',
  '[a, z, ints, mask, store] satisfies NDArray<AnyDType>[]',
];

const failing = [
  [
    '((x: string) => x)(blis.matmul(a, a))',
    `Argument of type 'NDArray<"float64">' is not assignable to parameter of type 'string'.`,
  ],
  [
    "((x: NDArray<'float32'>) => x)(flame.solve(a, a))",
    `Argument of type 'NDArray<"float64">' is not assignable to parameter of type 'NDArray<"float32">'.`,
  ],
  ['libm.fabs(z)', 'needsRealNumbers'],
  ['libm.fabsAsync([{ re: 1, im: 0 }])', 'is not assignable'],
  ['libm.floor(z.get(0))', 'is not assignable'],
  ['libm.hypot(1, z)', 'is not assignable'],
  ['libm.ldexp(a, z)', 'is not assignable'],
  ['libm.fma(a, a, z)', 'is not assignable'],
  ['libm.fast.exp(z)', 'is not assignable'],
  ['z.get(0) * 2', 'The left-hand side of an arithmetic operation'],
  ['flame.det([rows]) * 2', 'The left-hand side of an arithmetic operation'],
  ['z.sum() * 2', 'The left-hand side of an arithmetic operation'],
  ['((x: NDArray) => x)(ints)', `Argument of type 'NDArray<"int32">' is not assignable`],
  ["a.astype('int64')", `Argument of type '"int64"' is not assignable`],
  ['<D extends DType>(x: NDArray<D>): NDArray<D> => blis.matmul(x, z)', 'is not assignable'],
];

const expressions = [
  ...Object.values(shown).flat(),
  ...compiling,
  ...failing.map(([expression]) => expression),
];
const file = fromRoot('test/types/user.mts');
const source = `${preamble}\n${expressions.map((expression) => `(${expression});`).join('\n')}`;
const options = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  types: [],
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
};
const host = {
  ...ts.createCompilerHost(options),
  getSourceFile: (name, version) =>
    ts.createSourceFile(name, name === file ? source : ts.sys.readFile(name), version),
};
const program = ts.createProgram([file], options, host);
const checker = program.getTypeChecker();
const parsed = program.getSourceFile(file);
const diagnostics = [...program.getSyntacticDiagnostics(parsed), ...program.getSemanticDiagnostics(parsed)];
const statements = parsed.statements.slice(-expressions.length);

const errorsWithin = (pos, end) =>
  diagnostics
    .filter(({ start }) => start >= pos && start < end)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

function compiled(text) {
  const { pos, end, expression } = statements[expressions.indexOf(text)];
  return {
    errors: errorsWithin(pos, end),
    type: checker.typeToString(checker.getTypeAtLocation(expression)).replaceAll('"', "'"),
  };
}

test('the packages are found', () => expect(errorsWithin(0, statements[0].pos)).toEqual([]));

describe.each(Object.entries(shown))('%s is the type of', (type, list) => {
  test.each(list)('%s', (expression) => expect(compiled(expression)).toEqual({ errors: [], type }));
});

test.each(compiling)('%s compiles', (expression) => expect(compiled(expression).errors).toEqual([]));

test.each(failing)('%s does not compile', (expression, message) => {
  expect(compiled(expression).errors).toEqual([expect.stringContaining(message)]);
});
