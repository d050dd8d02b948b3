/** ScaLAPACK's routines. Each reads its arguments in their order, and returns the work. */
import { cpu } from '@aocl/core';
import {
  decodeDiag,
  decodeSide,
  decodeTranspose,
  decodeUplo,
  partsOf,
  wrongValue,
} from '@aocl/core/internal';
import {
  add,
  applyReflectors,
  applyTriangle,
  copy,
  decomposeSingular,
  diagonalize,
  factorCholesky,
  factorLu,
  factorQr,
  invertLu,
  multiply,
  normOf,
  type Op,
  rankKUpdate,
  solveCholesky,
  solveLeastSquares,
  solveLu,
} from './native';
import { changed, type Part } from './parts';
import { inFourTypes, type Reader } from './standard-arguments';
import type { Four } from './standard-types';

/** `refused` is the one of 112 and 113 that has no meaning for complex numbers here. */
function readOp(args: Reader, name: string, refused?: 112 | 113): Op {
  const value = args.option(name, decodeTranspose);
  if (value === refused && partsOf(args.dtype) === 2)
    throw wrongValue(
      args.routine,
      name,
      `'no-transpose' or '${refused === 112 ? 'conjugate-' : ''}transpose'`,
      value,
    );
  return [value !== 111, value === 113];
}

const readIsLower = (args: Reader): boolean => args.option('uplo', decodeUplo) === 122;
const readIsRight = (args: Reader): boolean => args.option('side', decodeSide) === 142;
const readIsWanted = (args: Reader, name: string): boolean =>
  args.choice(name, { none: 'N', vectors: 'V' }) === 'vectors';

/** The matrix whose op is m x n. */
const readAs = (args: Reader, name: string, op: Op, m: number, n: number): Part =>
  changed(op[0] ? args.input(name, n, m) : args.input(name, m, n), ...op);

/** B := A, between any two layouts and grids. All ranks of the larger grid call it, whatever `ictxt` is. */
export const [psgemr2d, pdgemr2d, pcgemr2d, pzgemr2d] = inFourTypes<Four<'gemr2d'>>('gemr2d', (args) => {
  const [m, n] = [args.size('m'), args.size('n')];
  const parts = [args.input('a', m, n), args.output('b', m, n, true)] as const;
  args.skip();
  return () => copy(args.routine, ...parts);
});

const transposing = (conjugates: boolean) => (args: Reader) => {
  const [m, n, alpha] = [args.size('m'), args.size('n'), args.scalar('alpha')];
  const [a, beta, c] = [
    readAs(args, 'a', [true, conjugates], m, n),
    args.scalar('beta'),
    args.output('c', m, n),
  ];
  return (): void => add(args.routine, a, c, alpha, beta);
};

/** C := alpha Aᵀ + beta C */
export const [pstran, pdtran, pctranu, pztranu] = inFourTypes<Four<'tran'>>(
  'tran',
  transposing(false),
  'tranu',
);
/** C := alpha Aᴴ + beta C */
export const [, , pctranc, pztranc] = inFourTypes<Four<'tran'>>('tranc', transposing(true));

/** A norm, on every rank. */
export const [pslange, pdlange, pclange, pzlange] = inFourTypes<Four<'lange'>>('lange', (args) => {
  const kind = args.choice('norm', { max: 'M', one: 'O1', infinity: 'I', frobenius: 'FE' });
  const a = args.input('a', args.size('m'), args.size('n'));
  return () => normOf(args.routine, a, kind);
});

/** y := alpha op(A) x + beta y */
export const [psgemv, pdgemv, pcgemv, pzgemv] = inFourTypes<Four<'gemv'>>('gemv', (args) => {
  const [op, m, n, alpha] = [readOp(args, 'trans'), args.size('m'), args.size('n'), args.scalar('alpha')];
  const a = changed(args.input('a', m, n), ...op);
  const [x, beta, y] = [
    args.vector('x', op[0] ? m : n, false),
    args.scalar('beta'),
    args.vector('y', op[0] ? n : m, true),
  ];
  return () => {
    if (m > 0 && n > 0) multiply(args.routine, a, x, y, alpha, beta);
  };
});

/** C := alpha op(A) op(B) + beta C */
export const [psgemm, pdgemm, pcgemm, pzgemm] = inFourTypes<Four<'gemm'>>('gemm', (args) => {
  const [ofA, ofB] = [readOp(args, 'transa'), readOp(args, 'transb')];
  const [m, n, k, alpha] = [args.size('m'), args.size('n'), args.size('k'), args.scalar('alpha')];
  const [a, b] = [readAs(args, 'a', ofA, m, k), readAs(args, 'b', ofB, k, n)];
  const [beta, c] = [args.scalar('beta'), args.output('c', m, n)];
  return () => multiply(args.routine, a, b, c, alpha, beta);
});

/** One triangle of C := alpha op(A) op(A)ᵀ + beta C. */
export const [pssyrk, pdsyrk, pcsyrk, pzsyrk] = inFourTypes<Four<'syrk'>>('syrk', (args) => {
  const [lower, op, n, k] = [readIsLower(args), readOp(args, 'trans', 113), args.size('n'), args.size('k')];
  const [alpha, a, beta, c] = [
    args.scalar('alpha'),
    readAs(args, 'a', op, n, k),
    args.scalar('beta'),
    args.output('c', n, n),
  ];
  return () => rankKUpdate(args.routine, a, changed(c, !lower), alpha, beta);
});

const triangular = (solves: boolean) => (args: Reader) => {
  const [onRight, lower, op] = [readIsRight(args), readIsLower(args), readOp(args, 'transa')];
  const unit = args.option('diag', decodeDiag) === 132;
  const [m, n, alpha] = [args.size('m'), args.size('n'), args.scalar('alpha')];
  const [part, b] = [readAs(args, 'a', op, onRight ? n : m, onRight ? n : m), args.output('b', m, n)];
  return (): void => applyTriangle(args.routine, solves, { part, lower, unit }, b, alpha, onRight);
};

/** B := alpha op(A)⁻¹ B or alpha B op(A)⁻¹ */
export const [pstrsm, pdtrsm, pctrsm, pztrsm] = inFourTypes<Four<'trsm'>>('trsm', triangular(true));
/** B := alpha op(A) B or alpha B op(A) */
export const [pstrmm, pdtrmm, pctrmm, pztrmm] = inFourTypes<Four<'trsm'>>('trmm', triangular(false));

function readForLu(args: Reader, a: Part): [Int32Array, () => number] {
  const { whole, keepOwn } = args.pivots(a, true);
  const factor = (): number => {
    const info = factorLu(args.routine, a, whole);
    keepOwn();
    return info;
  };
  return [whole, factor];
}

/** P A = L U. It returns 0, or the first zero on the diagonal of U. */
export const [psgetrf, pdgetrf, pcgetrf, pzgetrf] = inFourTypes<Four<'getrf'>>(
  'getrf',
  (args) => readForLu(args, args.output('a', args.size('m'), args.size('n')))[1],
);

/** B := op(A)⁻¹ B, from the factors of `p?getrf`. */
export const [psgetrs, pdgetrs, pcgetrs, pzgetrs] = inFourTypes<Four<'getrs'>>('getrs', (args) => {
  const [op, n, nrhs] = [readOp(args, 'trans'), args.size('n'), args.size('nrhs')];
  const a = args.input('a', n, n);
  const [{ whole, gather }, b] = [args.pivots(a, false), args.output('b', n, nrhs)];
  return () => {
    gather();
    solveLu(args.routine, a, whole, op, b);
    return 0;
  };
});

/** B := A⁻¹ B, and A becomes its factors. If it returns more than 0, A is singular and B as it was. */
export const [psgesv, pdgesv, pcgesv, pzgesv] = inFourTypes<Four<'gesv'>>('gesv', (args) => {
  const [n, nrhs] = [args.size('n'), args.size('nrhs')];
  const a = args.output('a', n, n);
  const [[pivots, factor], b] = [readForLu(args, a), args.output('b', n, nrhs)];
  return () => {
    const info = factor();
    if (info === 0) solveLu(args.routine, a, pivots, [false, false], b);
    return info;
  };
});

/** Turns the factors of `p?getrf` into A⁻¹. */
export const [psgetri, pdgetri, pcgetri, pzgetri] = inFourTypes<Four<'getri'>>('getri', (args) => {
  const n = args.size('n');
  const a = args.output('a', n, n);
  const { whole, gather } = args.pivots(a, false);
  return () => {
    gather();
    return invertLu(args.routine, a, whole);
  };
});

/** A = L Lᴴ or Uᴴ U. It returns 0, or the first pivot that is not positive. */
export const [pspotrf, pdpotrf, pcpotrf, pzpotrf] = inFourTypes<Four<'potrf'>>('potrf', (args) => {
  const [lower, n] = [readIsLower(args), args.size('n')];
  const a = args.output('a', n, n);
  return () => factorCholesky(args.routine, a, lower);
});

const positiveDefinite = (factors: boolean) => (args: Reader) => {
  const [lower, n, nrhs] = [readIsLower(args), args.size('n'), args.size('nrhs')];
  const [a, b] = [factors ? args.output('a', n, n) : args.input('a', n, n), args.output('b', n, nrhs)];
  return (): number => {
    const info = factors ? factorCholesky(args.routine, a, lower) : 0;
    if (info === 0) solveCholesky(args.routine, a, lower, b);
    return info;
  };
};

/** B := A⁻¹ B, from the factor of `p?potrf`. */
export const [pspotrs, pdpotrs, pcpotrs, pzpotrs] = inFourTypes<Four<'posv'>>(
  'potrs',
  positiveDefinite(false),
);
/** B := A⁻¹ B for a positive definite A, which becomes its factor. */
export const [psposv, pdposv, pcposv, pzposv] = inFourTypes<Four<'posv'>>('posv', positiveDefinite(true));

/** A = Q R, with Q as reflectors. */
export const [psgeqrf, pdgeqrf, pcgeqrf, pzgeqrf] = inFourTypes<Four<'geqrf'>>('geqrf', (args) => {
  const a = args.output('a', args.size('m'), args.size('n'));
  const { whole, keepOwn } = args.taus(a, true);
  return () => {
    factorQr(args.routine, a, whole);
    keepOwn();
    return 0;
  };
});

/** C := op(Q) C or C op(Q), for the Q of `p?geqrf`. */
export const [psormqr, pdormqr, pcunmqr, pzunmqr] = inFourTypes<Four<'ormqr'>>(
  'ormqr',
  (args) => {
    const [onRight, [transposes, conjugates]] = [readIsRight(args), readOp(args, 'trans', 112)];
    const [m, n] = [args.size('m'), args.size('n')];
    const a = args.input('a', onRight ? n : m, args.size('k', onRight ? n : m));
    const [{ whole, gather }, c] = [args.taus(a, false), args.output('c', m, n)];
    return () => {
      gather();
      applyReflectors(args.routine, a, whole, [transposes !== onRight, conjugates], changed(c, onRight));
      return 0;
    };
  },
  'unmqr',
);

/** Least squares or the least norm, for an A of full rank. B has as many rows as A's longer side. */
export const [psgels, pdgels, pcgels, pzgels] = inFourTypes<Four<'gels'>>('gels', (args) => {
  const [[adjoint], m, n, nrhs] = [
    readOp(args, 'trans', 112),
    args.size('m'),
    args.size('n'),
    args.size('nrhs'),
  ];
  const [a, b] = [args.output('a', m, n), args.output('b', Math.max(m, n), nrhs)];
  return () => solveLeastSquares(args.routine, a, adjoint, b);
});

/** The eigenvalues of a symmetric or Hermitian A, rising, and its eigenvectors. */
export const [pssyevd, pdsyevd, pcheevd, pzheevd] = inFourTypes<Four<'syevd'>>(
  'syevd',
  (args) => {
    const [isWanted, lower, n] = [readIsWanted(args, 'jobz'), readIsLower(args), args.size('n')];
    const [a, w] = [args.input('a', n, n), args.values('w', n)];
    const z = args.outputIf(isWanted, 'z', n, n, a);
    args.same(cpu().target);
    return () => diagonalize(args.routine, a, lower, w, z);
  },
  'heevd',
);

/** A = U diag(s) Vᴴ, with as many vectors as values. A is destroyed. */
export const [psgesvd, pdgesvd, pcgesvd, pzgesvd] = inFourTypes<Four<'gesvd'>>('gesvd', (args) => {
  const [wantsU, wantsVt, m, n] = [
    readIsWanted(args, 'jobu'),
    readIsWanted(args, 'jobvt'),
    args.size('m'),
    args.size('n'),
  ];
  const k = Math.min(m, n);
  const [a, s] = [args.output('a', m, n), args.values('s', k)];
  const [u, vt] = [args.outputIf(wantsU, 'u', m, k, a), args.outputIf(wantsVt, 'vt', k, n, a)];
  args.same(cpu().target);
  return () => decomposeSingular(args.routine, a, s, u, vt);
});
