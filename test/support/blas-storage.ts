/** Where each element of an array argument lies, worked out from the description in spec/. */

function resolve(dimension, args) {
  if (typeof dimension === 'number') return dimension;
  if (typeof dimension === 'string') return args[dimension];
  return args[dimension.among.includes(args[dimension.option]) ? dimension.yes : dimension.no];
}

/** Lines of `height` elements, and what they need: their leading dimension and the shortest array. */
function lines(count, height, padding) {
  const ld = Math.max(1, height) + padding;
  return { ld, length: count === 0 || height === 0 ? 0 : (count - 1) * ld + height };
}

function fullLayout(rows, cols, byRows, padding) {
  const { ld, length } = byRows ? lines(rows, cols, padding) : lines(cols, rows, padding);
  return { rows, cols, ld, length, address: (i, j) => (byRows ? i * ld + j : i + j * ld) };
}

function bandLayout(rows, cols, below, above, byRows, padding) {
  const { ld, length } = lines(rows * cols === 0 ? 0 : byRows ? rows : cols, below + above + 1, padding);
  const address = (i, j) => {
    if (i - j > below || j - i > above) return undefined;
    return byRows ? i * ld + below + j - i : j * ld + above + i - j;
  };
  return { rows, cols, ld, length, address };
}

function packedLayout(n, byRows, isStored) {
  const addresses = new Int32Array(n * n);
  let length = 0;
  for (let line = 0; line < n; line++) {
    for (let place = 0; place < n; place++) {
      const [i, j] = byRows ? [line, place] : [place, line];
      if (isStored(i, j)) addresses[i * n + j] = length++;
    }
  }
  return { rows: n, cols: n, length, address: (i, j) => addresses[i * n + j] };
}

export const inTriangle = (uplo) => (i, j) => (uplo === 'lower' ? i >= j : i <= j);

/** `address(i, j)` is undefined for an element that a band leaves out. */
export function layoutOf(storage, args, padding) {
  const byRows = args.layout === 'row-major';
  const size = (dimension) => resolve(dimension, args);
  if (storage.kind === 'vector') {
    const [n, inc] = [size(storage.n), args[storage.inc] ?? 1];
    const length = n === 0 ? 0 : (n - 1) * Math.abs(inc) + 1;
    return { rows: n, cols: 1, length, address: (i) => (inc < 0 ? i - n + 1 : i) * inc };
  }
  if (storage.kind === 'matrix') {
    const shape = [size(storage.rows), size(storage.cols)];
    if (storage.op && args[storage.op] !== 'no-transpose') shape.reverse();
    return fullLayout(...shape, byRows, padding);
  }
  if (storage.kind === 'band') return bandLayout(args.m, args.n, args.kl, args.ku, byRows, padding);
  const { n, k, uplo } = args;
  if (storage.form === 'band')
    return bandLayout(n, n, uplo === 'lower' ? k : 0, uplo === 'lower' ? 0 : k, byRows, padding);
  return storage.form === 'packed'
    ? packedLayout(n, byRows, inTriangle(uplo))
    : fullLayout(n, n, byRows, padding);
}
