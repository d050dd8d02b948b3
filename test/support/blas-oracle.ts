/**
 * What each routine means. Each gets its arguments by name, with arrays as dense matrices, and gives
 * the new values of those that it writes, or its `value`.
 */
import { adjoint, conjugate, mirrored, op, sum, times, transposed } from './dense';

const one = { re: 1, im: 0 };
const real = (re) => ({ re, im: 0 });
const mirror = (a, hermitian) => (hermitian ? adjoint(a) : transposed(a));
const sizes = (x) => [...x.re].map((re, i) => Math.abs(re) + Math.abs(x.im[i]));
const scalarOf = (a) => ({ re: a.re[0], im: a.im[0] });
const onSide = (side, a, b) => (side === 'right' ? times(b, a) : times(a, b));

const dot = ({ x, y }) => ({ value: scalarOf(times(transposed(x), y)) });
const product = ({ alpha, transA, a, transB, b, beta, c }) => ({
  c: sum([alpha, times(op(transA, a), op(transB, b))], [beta, c]),
});
const general = ({ alpha, trans, a, x, beta, y }) => ({
  y: x.rows === 0 ? y : sum([alpha, times(op(trans, a), x)], [beta, y]),
});
const outer =
  (hermitian) =>
  ({ alpha, x, y, a }) => ({ a: sum([alpha, times(x, mirror(y, hermitian))], [one, a]) });

/** The routines that are symmetric for 's' and Hermitian for 'h'. */
function symmetricFamily(hermitian) {
  const pair = (alpha, x, y) => [
    [alpha, times(x, mirror(y, hermitian))],
    [{ re: alpha.re, im: hermitian ? -alpha.im : alpha.im }, times(y, mirror(x, hermitian))],
  ];
  const mv = ({ a, ...rest }) => general({ ...rest, a: mirrored(a, hermitian) });
  const r = ({ x, ...rest }) => outer(hermitian)({ ...rest, x, y: x });
  const r2 = ({ alpha, x, y, a }) => ({ a: sum(...pair(alpha, x, y), [one, a]) });
  const [full, letter] = hermitian ? ['he', 'h'] : ['sy', 's'];
  return {
    [`${full}mv`]: mv,
    [`${letter}bmv`]: mv,
    [`${letter}pmv`]: mv,
    [`${full}r`]: r,
    [`${letter}pr`]: r,
    [`${full}r2`]: r2,
    [`${letter}pr2`]: r2,
    [`${full}mm`]: ({ side, alpha, a, b, beta, c }) => ({
      c: sum([alpha, onSide(side, mirrored(a, hermitian), b)], [beta, c]),
    }),
    [`${full}rk`]: ({ trans, alpha, a, beta, c }) => ({
      c: sum(pair(alpha, op(trans, a), op(trans, a))[0], [beta, c]),
    }),
    [`${full}r2k`]: ({ trans, alpha, a, b, beta, c }) => ({
      c: sum(...pair(alpha, op(trans, a), op(trans, b)), [beta, c]),
    }),
  };
}

const triangular = ({ trans, a, x }) => ({ x: times(op(trans, a), x) });
const trmm = ({ side, trans, alpha, a, b }) => ({ b: sum([alpha, onSide(side, op(trans, a), b)]) });
const mix = (h11, h12, h21, h22, x, y) => ({
  x: sum([real(h11), x], [real(h12), y]),
  y: sum([real(h21), x], [real(h22), y]),
});

export const oracles = {
  swap: ({ x, y }) => ({ x: y, y: x }),
  copy: ({ x }) => ({ y: x }),
  scal: ({ alpha, x }) => ({ x: sum([alpha, x]) }),
  axpy: ({ alpha, x, y }) => ({ y: sum([alpha, x], [one, y]) }),
  axpby: ({ alpha, x, beta, y }) => ({ y: sum([alpha, x], [beta, y]) }),
  dot,
  dotu: dot,
  dsdot: dot,
  dotc: ({ x, y }) => dot({ x: conjugate(x), y }),
  sdsdot: ({ alpha, x, y }) => ({ value: real(alpha.re + dot({ x, y }).value.re) }),
  nrm2: ({ x }) => ({ value: real(Math.sqrt(times(adjoint(x), x).re[0])) }),
  asum: ({ x }) => ({ value: real(sizes(x).reduce((a, b) => a + b, 0)) }),
  iamax: ({ x }) => ({
    value: real(sizes(x).reduce((best, size, i, all) => (size > all[best] ? i : best), 0)),
  }),
  abs1: ({ z }) => ({ value: real(Math.abs(z.re) + Math.abs(z.im)) }),
  rot: ({ c, s, x, y }) => mix(c.re, s.re, -s.re, c.re, x, y),
  rotm: ({ param, x, y }) => {
    const [flag, h11, h21, h12, h22] = param.re;
    if (flag === -2) return { x, y };
    return flag < 0
      ? mix(h11, h12, h21, h22, x, y)
      : flag === 0
        ? mix(1, h12, h21, 1, x, y)
        : mix(h11, 1, -1, h22, x, y);
  },
  gemv: general,
  gbmv: general,
  ger: outer(false),
  geru: outer(false),
  gerc: outer(true),
  trmv: triangular,
  tbmv: triangular,
  tpmv: triangular,
  trmm,
  gemm: product,
  gemmt: product,
  gemm_batch_strided: product,
  omatcopy: ({ trans, alpha, a }) => ({ b: sum([alpha, op(trans, a)]) }),
  imatcopy: ({ trans, alpha, a }) => ({ b: sum([alpha, op(trans, a)]) }),
  ...symmetricFamily(false),
  ...symmetricFamily(true),
};

/** A solve is tested backwards: this makes its input from the answer, before alpha. */
export const inverses = {
  trsv: triangular,
  tbsv: triangular,
  tpsv: triangular,
  trsm: (args) => trmm({ ...args, alpha: one }),
};
