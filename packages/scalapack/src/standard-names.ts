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
import { changed, type Part, run, runCholesky, runCholeskySolve, runTriangular } from './native';
import { inFourTypes, type Reader } from './standard-arguments';
import type { Four } from './standard-types';

type Op = readonly [transposes: boolean, conjugates: boolean];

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
  args.choice(name, ['N', 'none'], ['V', 'vectors']) === 1;

/** The matrix whose op is m x n. */
const readAs = (args: Reader, name: string, op: Op, m: number, n: number): Part =>
  changed(op[0] ? args.input(name, n, m) : args.input(name, m, n), ...op);

/** B := A, between any two layouts and grids. All ranks of the larger grid call it, whatever `ictxt` is. */
export const [psgemr2d, pdgemr2d, pcgemr2d, pzgemr2d] = inFourTypes<Four<'gemr2d'>>('gemr2d', (args) => {
  const [m, n] = [args.size('m'), args.size('n')];
  const parts = [args.input('a', m, n), args.output('b', m, n, true)] as const;
  args.skip();
  return () => void run(args.routine, 'copy', parts);
});

const transposing = (conjugates: boolean) => (args: Reader) => {
  const [m, n, alpha] = [args.size('m'), args.size('n'), args.scalar('alpha')];
  const [a, beta, c] = [
    readAs(args, 'a', [true, conjugates], m, n),
    args.scalar('beta'),
    args.output('c', m, n),
  ];
  return (): void => void run(args.routine, 'add', [a, c], [alpha, beta]);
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
  const kind = args.choice(
    'norm',
    ['M', 'max'],
    ['O', '1', 'one'],
    ['I', 'infinity'],
    ['F', 'E', 'frobenius'],
  );
  const a = args.input('a', args.size('m'), args.size('n'));
  return () => run(args.routine, 'norm', [a], [kind]);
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
  return () => void (m > 0 && n > 0 && run(args.routine, 'multiply', [a, x, y], [alpha, beta]));
});

/** C := alpha op(A) op(B) + beta C */
export const [psgemm, pdgemm, pcgemm, pzgemm] = inFourTypes<Four<'gemm'>>('gemm', (args) => {
  const [ofA, ofB] = [readOp(args, 'transa'), readOp(args, 'transb')];
  const [m, n, k, alpha] = [args.size('m'), args.size('n'), args.size('k'), args.scalar('alpha')];
  const [a, b] = [readAs(args, 'a', ofA, m, k), readAs(args, 'b', ofB, k, n)];
  const [beta, c] = [args.scalar('beta'), args.output('c', m, n)];
  return () => void run(args.routine, 'multiply', [a, b, c], [alpha, beta]);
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
  return () => void run(args.routine, 'rankK', [a, changed(c, !lower)], [alpha, beta]);
});

const triangular = (solves: boolean) => (args: Reader) => {
  const [onRight, lower, op] = [readIsRight(args), readIsLower(args), readOp(args, 'transa')];
  const unit = args.option('diag', decodeDiag) === 132;
  const [m, n, alpha] = [args.size('m'), args.size('n'), args.scalar('alpha')];
  const [part, b] = [readAs(args, 'a', op, onRight ? n : m, onRight ? n : m), args.output('b', m, n)];
  return (): void => runTriangular(args.routine, solves, { part, lower, unit }, b, alpha, onRight);
};

/** B := alpha op(A)⁻¹ B or alpha B op(A)⁻¹ */
export const [pstrsm, pdtrsm, pctrsm, pztrsm] = inFourTypes<Four<'trsm'>>('trsm', triangular(true));
/** B := alpha op(A) B or alpha B op(A) */
export const [pstrmm, pdtrmm, pctrmm, pztrmm] = inFourTypes<Four<'trsm'>>('trmm', triangular(false));

function factorLu(args: Reader, a: Part): [Int32Array, () => number] {
  const { whole, scatter } = args.pivots(a, true);
  const factor = (): number => {
    const info = run(args.routine, 'lu', [a], [false], whole);
    scatter();
    return info;
  };
  return [whole, factor];
}

/** P A = L U. It returns 0, or the first zero on the diagonal of U. */
export const [psgetrf, pdgetrf, pcgetrf, pzgetrf] = inFourTypes<Four<'getrf'>>(
  'getrf',
  (args) => factorLu(args, args.output('a', args.size('m'), args.size('n')))[1],
);

/** B := op(A)⁻¹ B, from the factors of `p?getrf`. */
export const [psgetrs, pdgetrs, pcgetrs, pzgetrs] = inFourTypes<Four<'getrs'>>('getrs', (args) => {
  const [op, n, nrhs] = [readOp(args, 'trans'), args.size('n'), args.size('nrhs')];
  const a = args.input('a', n, n);
  const [{ whole, gather }, b] = [args.pivots(a, false), args.output('b', n, nrhs)];
  return () => {
    gather();
    return run(args.routine, 'solveLu', [a, b], op, whole);
  };
});

/** B := A⁻¹ B, and A becomes its factors. If it returns more than 0, A is singular and B as it was. */
export const [psgesv, pdgesv, pcgesv, pzgesv] = inFourTypes<Four<'gesv'>>('gesv', (args) => {
  const [n, nrhs] = [args.size('n'), args.size('nrhs')];
  const a = args.output('a', n, n);
  const [[pivots, factor], b] = [factorLu(args, a), args.output('b', n, nrhs)];
  return () => factor() || run(args.routine, 'solveLu', [a, b], [false, false], pivots);
});

/** Turns the factors of `p?getrf` into A⁻¹. */
export const [psgetri, pdgetri, pcgetri, pzgetri] = inFourTypes<Four<'getri'>>('getri', (args) => {
  const n = args.size('n');
  const a = args.output('a', n, n);
  const { whole, gather } = args.pivots(a, false);
  return () => {
    gather();
    return run(args.routine, 'invertLu', [a], [], whole);
  };
});

/** A = L Lᴴ or Uᴴ U. It returns 0, or the first pivot that is not positive. */
export const [pspotrf, pdpotrf, pcpotrf, pzpotrf] = inFourTypes<Four<'potrf'>>('potrf', (args) => {
  const [lower, n] = [readIsLower(args), args.size('n')];
  const a = args.output('a', n, n);
  return () => runCholesky(args.routine, a, lower);
});

const positiveDefinite = (factors: boolean) => (args: Reader) => {
  const [lower, n, nrhs] = [readIsLower(args), args.size('n'), args.size('nrhs')];
  const [a, b] = [factors ? args.output('a', n, n) : args.input('a', n, n), args.output('b', n, nrhs)];
  return (): number => {
    const info = factors ? runCholesky(args.routine, a, lower) : 0;
    if (info === 0) runCholeskySolve(args.routine, a, lower, b);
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
  const { whole, scatter } = args.taus(a, true);
  return () => {
    const info = run(args.routine, 'qr', [a], [], whole);
    scatter();
    return info;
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
      return run(
        args.routine,
        'reflect',
        [a, changed(c, onRight)],
        [transposes !== onRight, conjugates],
        whole,
      );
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
  const parts = [args.output('a', m, n), args.output('b', Math.max(m, n), nrhs)] as const;
  return () => run(args.routine, 'leastSquares', parts, [adjoint]);
});

/** The eigenvalues of a symmetric or Hermitian A, rising, and its eigenvectors. */
export const [pssyevd, pdsyevd, pcheevd, pzheevd] = inFourTypes<Four<'syevd'>>(
  'syevd',
  (args) => {
    const [isWanted, lower, n] = [readIsWanted(args, 'jobz'), readIsLower(args), args.size('n')];
    const [a, w] = [args.input('a', n, n), args.values('w', n)];
    const z = args.outputIf(isWanted, 'z', n, n, a);
    args.same(cpu().target);
    return () => run(args.routine, 'eigh', [changed(a, !lower, !lower), z], [], w);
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
  const parts = [a, args.outputIf(wantsU, 'u', m, k, a), args.outputIf(wantsVt, 'vt', k, n, a)] as const;
  args.same(cpu().target);
  return () => run(args.routine, 'svd', parts, [], s);
});
