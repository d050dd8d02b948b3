/** Dense complex matrices and textbook operations on them: the oracle for the BLAS. */

export function dense(rows, cols, entry = () => [0, 0]) {
  const [re, im] = [new Float64Array(rows * cols), new Float64Array(rows * cols)];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) [re[i * cols + j], im[i * cols + j]] = entry(i, j);
  }
  return { rows, cols, re, im, at: (i, j) => [re[i * cols + j], im[i * cols + j]] };
}

export const conjugate = (a) => dense(a.rows, a.cols, (i, j) => [a.at(i, j)[0], -a.at(i, j)[1]]);
export const transposed = (a) => dense(a.cols, a.rows, (i, j) => a.at(j, i));
export const adjoint = (a) => conjugate(transposed(a));

export function op(word, a) {
  const operations = { transpose: transposed, 'conjugate-transpose': adjoint, conjugate };
  return operations[word]?.(a) ?? a;
}

export function times(a, b) {
  const c = dense(a.rows, b.cols);
  const [k, n] = [a.cols, b.cols];
  for (let i = 0; i < a.rows; i++) {
    for (let p = 0; p < k; p++) {
      const [re, im] = a.at(i, p);
      for (let j = 0; j < n; j++) {
        c.re[i * n + j] += re * b.re[p * n + j] - im * b.im[p * n + j];
        c.im[i * n + j] += re * b.im[p * n + j] + im * b.re[p * n + j];
      }
    }
  }
  return c;
}

/** The sum of `[scalar, matrix]` terms. */
export function sum(...terms) {
  const total = dense(terms[0][1].rows, terms[0][1].cols);
  for (const [{ re, im }, a] of terms) {
    for (let i = 0; i < total.re.length; i++) {
      total.re[i] += re * a.re[i] - im * a.im[i];
      total.im[i] += re * a.im[i] + im * a.re[i];
    }
  }
  return total;
}

/** The whole matrix of which `a`, zero elsewhere, holds one triangle. */
export function mirrored(a, hermitian) {
  const mirror = hermitian ? adjoint(a) : transposed(a);
  return dense(a.rows, a.cols, (i, j) =>
    a.at(i, j).map((part, p) => (part + mirror.at(i, j)[p]) / (i === j ? 2 : 1)),
  );
}
