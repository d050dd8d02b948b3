/** gemm problems, and the plain loop that they are compared with. */
import { cgemm, dgemm, sgemm, zgemm } from '@aocl/blis';
import { randomNumbers, types } from './numbers';

const routines = { s: sgemm, d: dgemm, c: cgemm, z: zgemm };

/** op(X), `rows` x `cols`, in the shortest legal array. The padding between its lines is NaN. */
function storedMatrix({ Storage, parts }, layout, op, rows, cols, padding, shift, next) {
  const byRows = (layout === 'row-major') === (op === 'N');
  const [lines, length] = byRows ? [rows, cols] : [cols, rows];
  const ld = Math.max(1, length) + padding;
  const size = lines === 0 || length === 0 ? 0 : (lines - 1) * ld + length;
  const data = new Storage(size * parts + shift).subarray(shift).fill(Number.NaN);
  const [down, across] = byRows ? [ld * parts, parts] : [parts, ld * parts];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      for (let part = 0; part < parts; part++) data[i * down + j * across + part] = next();
    }
  }
  return { data, ld, down, across, sign: op === 'C' ? -1 : 1 };
}

export function gemmProblem(prefix, options) {
  const { layout = 'column-major', transA = 'N', transB = 'N', m, n, k, seed = 1, shift = 0 } = options;
  const {
    alpha = { re: 1, im: 0 },
    beta = { re: 0, im: 0 },
    padding = [0, 0, 0],
    integers = false,
  } = options;
  const type = types[prefix];
  const random = randomNumbers(seed);
  const next = integers ? () => Math.round(8 * random()) : random;
  const a = storedMatrix(type, layout, transA, m, k, padding[0], shift, next);
  const b = storedMatrix(type, layout, transB, k, n, padding[1], shift, next);
  const c = storedMatrix(type, layout, 'N', m, n, padding[2], shift, next);
  const before = c.data.slice();
  const complex = type.parts === 2;
  const [alphaIm, betaIm] = complex ? [alpha.im, beta.im] : [0, 0];

  return {
    a: a.data,
    b: b.data,
    c: c.data,
    run() {
      const [x, y] = complex ? [alpha, beta] : [alpha.re, beta.re];
      return routines[prefix](
        layout,
        transA,
        transB,
        m,
        n,
        k,
        x,
        a.data,
        a.ld,
        b.data,
        b.ld,
        y,
        c.data,
        c.ld,
      );
    },
    /** The largest error, in units of (k + 2) eps times the sum of the terms' sizes. */
    error() {
      const imag = (data, at) => (complex ? data[at + 1] : 0);
      let worst = 0;
      for (let i = 0; i < m; i++) {
        for (let j = 0; j < n; j++) {
          let [re, im, size] = [0, 0, 0];
          for (let p = 0, x = i * a.down, y = j * b.across; p < k; p++, x += a.across, y += b.down) {
            const ar = a.data[x];
            const ai = a.sign * imag(a.data, x);
            const br = b.data[y];
            const bi = b.sign * imag(b.data, y);
            re += ar * br - ai * bi;
            im += ar * bi + ai * br;
            size += (Math.abs(ar) + Math.abs(ai)) * (Math.abs(br) + Math.abs(bi));
          }
          const at = i * c.down + j * c.across;
          const [cr, ci] = [before[at], imag(before, at)];
          const wrong = Math.hypot(
            c.data[at] - (alpha.re * re - alphaIm * im + beta.re * cr - betaIm * ci),
            imag(c.data, at) - (alpha.re * im + alphaIm * re + beta.re * ci + betaIm * cr),
          );
          size = size * Math.hypot(alpha.re, alphaIm) + Math.hypot(cr, ci) * Math.hypot(beta.re, betaIm);
          if (wrong !== 0) worst = Math.max(worst, wrong / ((k + 2) * type.eps * size));
        }
      }
      return worst;
    },
    paddingIsIntact: () => before.every((value, i) => Number.isNaN(value) === Number.isNaN(c.data[i])),
  };
}
