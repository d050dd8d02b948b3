/** Between the oracle's dense matrices and the arrays of the plain names. */
import { dense } from './dense';

/** 'strided' has gaps, and runs backwards along its rows. */
export function toArray({ Storage, parts, dtype }, { rows, cols, at }, layout = 'rows') {
  const stride = { rows: [cols, 1], columns: [1, rows], strided: [2 * cols, -2] }[layout];
  const offset = layout === 'strided' ? Math.max(2 * cols - 1, 0) : 0;
  const data = new Storage(rows * cols * parts * (layout === 'strided' ? 2 : 1));
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++)
      data.set(at(i, j).slice(0, parts), (offset + i * stride[0] + j * stride[1]) * parts);
  }
  return { data, shape: [rows, cols], stride, offset, dtype };
}

/** A vector becomes a column. */
export function fromArray(array) {
  const [rows, cols = 1] = array.shape;
  return dense(rows, cols, (...indices) => {
    const value = array.get(...indices.slice(0, array.shape.length));
    return typeof value === 'number' ? [value, 0] : [value.re, value.im];
  });
}
