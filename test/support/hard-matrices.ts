/** Matrices that have troubled eigensolvers. Each function takes a Lab and an order. */
import { adjoint, dense, mirrored } from './dense';
import { scaled, triangle } from './lapack';

const real = (n, entry) => dense(n, n, (i, j) => [entry(i, j), 0]);
const hermitian = (a) => mirrored(triangle(a, 'L'), true);

function graded(lab, n) {
  const [a, scales] = [lab.random(n), lab.falling(n, lab.eps)];
  return lab.rounded(dense(n, n, (i, j) => a.at(i, j).map((part) => part * scales[i] * scales[j])));
}

/** Its norm is within a factor of about 100 of the largest number. */
function nearOverflow(lab, n) {
  const largest = lab.Storage === Float32Array ? 2 ** 127 : 2 ** 1023;
  return scaled(largest / 2 ** Math.ceil(Math.log2(16 * n)), lab.random(n));
}

export const hardHermitian = {
  random: (lab, n) => hermitian(lab.random(n)),
  graded: (lab, n) => hermitian(graded(lab, n)),
  clustered: (lab, n) => lab.withEigenvalues(Array.from({ length: n }, (_, i) => (i % 3) - 1 + i * lab.eps)),
  /** Copies of W₂₁⁺, whose eigenvalues already come in close pairs, that tiny elements join. */
  'glued Wilkinson': (lab, n) =>
    lab.rounded(
      real(n, (i, j) => {
        if (Math.abs(i - j) !== 1) return i === j ? Math.abs((i % 21) - 10) : 0;
        return Math.max(i, j) % 21 === 0 ? Math.sqrt(lab.eps) : 1;
      }),
    ),
  'near overflow': (lab, n) => hermitian(nearOverflow(lab, n)),
};

export const hardGeneral = {
  ...hardHermitian,
  random: (lab, n) => lab.random(n),
  graded,
  'near overflow': nearOverflow,
  /** Jordan blocks of order 10, in another basis. */
  defective(lab, n) {
    const q = lab.reflection(n);
    const jordan = real(n, (i, j) => (i === j ? Math.floor(i / 10) % 2 : Number(j === i + 1 && j % 10 > 0)));
    return lab.rounded(q(adjoint(q(jordan))));
  },
  companion: (lab, n) => lab.rounded(real(n, (i, j) => (i === 0 ? lab.next() : Number(i === j + 1)))),
  /** The companion of xⁿ - 1, which ordinary shifts leave as it is. */
  cyclic: (_, n) => real(n, (i, j) => Number(i === (j + 1) % n)),
};
