/** Level 2: a matrix and vectors. Most routines come in a family, one for each storage. */
import { band, diag, layout, matrix, scalar, size, transpose, triangle, uplo, vector } from '../arguments';
import type { Argument, Dimension, Routine, TriangleForm } from '../model';

const written = { written: true };
const m = size('m', 'The rows of A.');
const n = size('n', 'The columns of A.');
const order = size('n', 'The order of A.');
const trans = transpose('trans', 'A');
const alpha = scalar('alpha', 'Scales the product. If it is 0, its factors are not read.');
const beta = scalar('beta', 'Scales y. If it is 0, y is not read.');
const input = (name: string, length: Dimension): Argument => vector(name, length, 'nonzero');
const output = (name: string, length: Dimension): Argument => vector(name, length, 'nonzero', written);
const unlessTransposed = (yes: string, no: string): Dimension => ({
  option: 'trans',
  among: ['no-transpose'],
  yes,
  no,
});
const productVectors = [
  input('x', unlessTransposed('n', 'm')),
  beta,
  output('y', unlessTransposed('m', 'n')),
];

/** What differs between storages. The examples hold the upper triangle of [[1, 2], [2, 4]]. */
function stored(form: TriangleForm) {
  const isBand = form === 'band';
  return {
    name: form === 'packed' ? 'ap' : 'a',
    sizes: isBand
      ? [order, size('k', 'The diagonals of A beside the main one, on the stored side.')]
      : [order],
    data: (a00: number, a01: number, a11: number): number[] =>
      ({ full: [a00, a01, 0, a11], band: [a00, a01, a11, 0], packed: [a00, a01, a11] })[form],
    exampleSizes: isBand ? '2, 1' : '2',
    exampleMatrix: form === 'packed' ? 'a' : 'a, 2',
  };
}

/** The real routine, whose name starts with s, and its Hermitian twin. */
function twins(
  real: string,
  complex: string,
  row: (hermitian: boolean) => Omit<Routine, 'name' | 'types'>,
): Routine[] {
  return [
    { name: real, types: 'sd', ...row(false) },
    { name: complex, types: 'cz', ...row(true) },
  ];
}

const kindOf = (hermitian: boolean, form: TriangleForm): string =>
  `a ${hermitian ? 'Hermitian' : 'symmetric'} A in ${form} storage`;

function symmetricProduct(real: string, complex: string, form: TriangleForm): Routine[] {
  const { name, sizes, data, exampleSizes, exampleMatrix } = stored(form);
  return twins(real, complex, (hermitian) => ({
    summary: `\`y := alpha A x + beta y\` for ${kindOf(hermitian, form)}`,
    arguments: [layout, uplo('A'), ...sizes, alpha, triangle(form), input('x', 'n'), beta, output('y', 'n')],
    call: `blis::symmetric_times_vector<T>(${hermitian}, alpha, ${name}, x, beta, y)`,
    example: {
      arrays: { a: data(1, 2, 4), x: [1, 10], y: [0, 0] },
      call: `'row-major', 'upper', ${exampleSizes}, 1, ${exampleMatrix}, x, 1, 0, y, 1`,
      gives: [21, 42],
    },
  }));
}

function triangular(prefix: string, form: TriangleForm): Routine[] {
  const { name, sizes, data, exampleSizes, exampleMatrix } = stored(form);
  const row = (
    suffix: string,
    formula: string,
    algorithm: string,
    x: number[],
    gives: number[],
  ): Routine => ({
    name: prefix + suffix,
    types: 'sdcz',
    summary: `\`x := ${formula}\` for a triangular A in ${form} storage`,
    arguments: [layout, uplo('A'), trans, diag, ...sizes, triangle(form), output('x', 'n')],
    call: `blis::${algorithm}_triangular_vector<T>(applied<const T>(trans, ${name}, diag), x)`,
    example: {
      arrays: { a: data(1, 2, 4), x },
      call: `'row-major', 'upper', 'N', 'non-unit', ${exampleSizes}, ${exampleMatrix}, x, 1`,
      gives,
    },
  });
  return [
    row('mv', 'op(A) x', 'multiply', [1, 10], [21, 40]),
    row('sv', 'op(A)⁻¹ x', 'solve', [21, 40], [1, 10]),
  ];
}

function outerProduct(name: string, types: string, conjugate: boolean): Routine {
  return {
    name,
    types,
    summary: `\`A := alpha x y${conjugate ? 'ᴴ' : 'ᵀ'} + A\``,
    arguments: [layout, m, n, alpha, input('x', 'm'), input('y', 'n'), matrix('a', 'm', 'n', written)],
    call: `blis::rank_1_update<T>(alpha, x, y, ${conjugate}, a)`,
    example: {
      arrays: { x: [1, 10], y: [3, 4], a: [0, 0, 0, 0] },
      call: "'row-major', 2, 2, 1, x, 1, y, 1, a, 2",
      gives: [3, 4, 30, 40],
    },
  };
}

function symmetricUpdates(real: string, complex: string, form: TriangleForm): Routine[] {
  const { name, data, exampleMatrix } = stored(form);
  const arrays = { x: [1, 2], y: [1, 1], a: data(0, 0, 0) };
  const a = triangle(form, written);
  return [
    ...twins(real, complex, (hermitian) => ({
      summary: `\`A := alpha x x${hermitian ? 'ᴴ' : 'ᵀ'} + A\` for ${kindOf(hermitian, form)}`,
      arguments: [
        layout,
        uplo('A'),
        order,
        scalar('alpha', 'Scales the product.', { type: 'real' }),
        input('x', 'n'),
        a,
      ],
      call: `blis::symmetric_rank_1_update<T>(${hermitian}, alpha, x, ${name})`,
      example: { arrays, call: `'row-major', 'upper', 2, 1, x, 1, ${exampleMatrix}`, gives: data(1, 2, 4) },
    })),
    ...twins(`${real}2`, `${complex}2`, (hermitian) => ({
      summary: `\`A := ${hermitian ? 'alpha x yᴴ + conj(alpha) y xᴴ' : 'alpha x yᵀ + alpha y xᵀ'} + A\` for ${kindOf(hermitian, form)}`,
      arguments: [layout, uplo('A'), order, alpha, input('x', 'n'), input('y', 'n'), a],
      call: `blis::symmetric_rank_2_update<T>(${hermitian}, alpha, x, y, ${name})`,
      example: {
        arrays,
        call: `'row-major', 'upper', 2, 1, x, 1, y, 1, ${exampleMatrix}`,
        gives: data(2, 3, 4),
      },
    })),
  ];
}

export const level2: readonly Routine[] = [
  {
    name: 'gemv',
    types: 'sdcz',
    summary: '`y := alpha op(A) x + beta y`',
    arguments: [layout, trans, m, n, alpha, matrix('a', 'm', 'n'), ...productVectors],
    call: 'blis::gemv<T>(alpha, applied<T>(trans, a), x, beta, y)',
    example: {
      arrays: { a: [1, 2, 3, 4], x: [1, 10], y: [0, 0] },
      call: "'row-major', 'N', 2, 2, 1, a, 2, x, 1, 0, y, 1",
      gives: [21, 43],
    },
  },
  {
    name: 'gbmv',
    types: 'sdcz',
    summary: '`y := alpha op(A) x + beta y` for a band matrix A',
    arguments: [
      ...[layout, trans, m, n],
      size('kl', 'The diagonals of A below the main one.'),
      size('ku', 'The diagonals of A above the main one.'),
      ...[alpha, band, ...productVectors],
    ],
    call: 'blis::band_times_vector<T>(alpha, applied<const T>(trans, a), x, beta, y)',
    leeway: { x: 'read', y: 'read' },
    example: {
      arrays: { a: [1, 2, 4, 0], x: [1, 10], y: [0, 0] },
      call: "'row-major', 'N', 2, 2, 0, 1, 1, a, 2, x, 1, 0, y, 1",
      gives: [21, 40],
    },
  },
  ...symmetricProduct('symv', 'hemv', 'full'),
  ...symmetricProduct('sbmv', 'hbmv', 'band'),
  ...symmetricProduct('spmv', 'hpmv', 'packed'),
  ...triangular('tr', 'full'),
  ...triangular('tb', 'band'),
  ...triangular('tp', 'packed'),
  outerProduct('ger', 'sd', false),
  outerProduct('geru', 'cz', false),
  outerProduct('gerc', 'cz', true),
  ...symmetricUpdates('syr', 'her', 'full'),
  ...symmetricUpdates('spr', 'hpr', 'packed'),
];
