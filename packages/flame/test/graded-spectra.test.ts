/** Small eigenvalues survive beside a tiny mass, a large penalty, or variables in mixed units. */
import { eigh, eighAsync, eigvalsh } from '@aocl/flame';
import { expect, test } from 'vitest';
import { fromArray, toArray } from '../../../test/support/arrays';
import { adjoint, dense } from '../../../test/support/dense';
import { identity, product, triangle } from '../../../test/support/lapack';
import { expectDigits, inEveryType, inUnits, ones, square } from '../../../test/support/units';

/** By Sylvester's law of inertia. Elimination without pivoting rounds alike in any units. */
function countBelow(a, b, shift) {
  const m = a.map((row, i) => row.map((each, j) => each - shift * b[i][j]));
  for (let k = 0; k < m.length; k++) {
    for (let i = k + 1; i < m.length; i++)
      for (let j = k + 1; j < m.length; j++) m[i][j] -= (m[i][k] / m[k][k]) * m[k][j];
  }
  return m.filter((row, k) => row[k] < 0).length;
}

/** Well conditioned, and full or tridiagonal. */
function definite(lab, n) {
  const [noise, width] = [square(n, () => lab.next()), lab.pick(0, 1, 1, n, n)];
  const reach = 1.5 + 2 * Math.min(width, Math.sqrt(n));
  return square(n, (i, j) =>
    Math.abs(i - j) > width ? 0 : (noise[i][j] + noise[j][i]) / 2 + reach * (i === j),
  );
}

const scaled = (a, units) => a.map((row, i) => row.map((each, j) => each * (units[i] * units[j])));

/** A unitary change of variables makes it complex, and keeps its eigenvalues. */
const turned = (lab, a) =>
  dense(a.length, a.length, (i, j) => {
    const angle = lab.dtype.startsWith('complex') ? i - j : 0;
    return [a[i][j] * Math.cos(angle), a[i][j] * Math.sin(angle)];
  });

inEveryType(
  'each eigenvalue of a graded problem has its own digits',
  (lab, n) => {
    const top = lab.Storage === Float32Array ? 1e5 : 1e10;
    const units = Array.from(
      { length: n },
      lab.pick(
        () => 1,
        () => top ** Math.abs(lab.next()),
        () => lab.pick(1, top),
      ),
    );
    const place = lab.pick(...units.keys());
    [units[place], units[(place + 1) % n]] = [top, 1];
    const kind = lab.pick('alone', 'stiff', 'light');
    const a = scaled(definite(lab, n), kind === 'light' ? ones(n) : units);
    const masses = kind === 'light' ? units.map((each) => 1 / each) : ones(n);
    const b = kind === 'alone' ? square(n, (i, j) => Number(i === j)) : scaled(definite(lab, n), masses);
    const lower = lab.pick(undefined, true, false);
    const given = (kind === 'alone' ? [a] : [a, b]).map((each) =>
      toArray(lab, lower === undefined ? turned(lab, each) : triangle(turned(lab, each), lower ? 'L' : 'U')),
    );
    const { eigenvalues, eigenvectors } = eigh(...given, { lower });
    const slack = 64 * n * lab.eps;
    for (const values of [eigenvalues, eigvalsh(...given, { lower })]) {
      expect(values.size).toBe(n);
      for (const [k, value] of values.data.entries()) {
        expect(countBelow(a, b, value * (1 - slack))).toBeLessThanOrEqual(k);
        expect(countBelow(a, b, value * (1 + slack))).toBeGreaterThan(k);
      }
    }
    const x = fromArray(eigenvectors);
    const roots = [...eigenvalues.data].map((value) => value ** -0.5);
    lab.expectClose(product(adjoint(x), turned(lab, b), x), identity(n), 8);
    lab.expectClose(inUnits(product(adjoint(x), turned(lab, a), x), roots, roots), identity(n), 64);
  },
  { runs: 30, most: 40 },
);

test('a tiny mass anywhere, and subsets beside it', async () => {
  // Without that mass, the other two variables have the stiffness [23 5; 5 29] / 6.
  const wanted = [-1, 1].map((sign) => (75 + sign * Math.sqrt(489)) / 24);
  for (const shift of [0, 1, 2]) {
    const at = (i) => (i + shift) % 3;
    const a = square(3, (i, j) => (i === j ? 4 + at(i) : 1));
    const b = square(3, (i, j) => (i === j ? [1, 2, 1e-18][at(i)] : 0));
    expectDigits(eigvalsh(a, b).toArray(), [...wanted, 6e18], 1e-14);
    const all = (await eighAsync(a, b)).eigenvectors.toArray();
    for (const subset of [{ subsetByIndex: [1, 1] }, { subsetByValue: [3, 5] }]) {
      const { eigenvalues, eigenvectors } = eigh(a, b, subset);
      expectDigits(eigenvalues.toArray(), [wanted[1]], 1e-14);
      expect(eigenvectors.toArray()).toEqual(all.map((row) => [row[1]]));
    }
    expect(eigh(a, b, { subsetByValue: [5, 6] }).eigenvectors.shape).toEqual([3, 0]);
  }
});

test.each([[[0]], [[100]], [[299]], [[3, 70, 71, 200, 290]]])(
  'penalties hold points %j of a chain of 300 springs',
  (held) => {
    const a = square(300, (i, j) => (i === j && held.includes(i) ? 1e20 : ([2, -1][Math.abs(i - j)] ?? 0)));
    const chain = (n) =>
      Array.from({ length: n }, (_, k) => 4 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 2);
    const pieces = [...held, 300].flatMap((end, k) => chain(end - (held[k - 1] ?? -1) - 1));
    const wanted = [...pieces, ...held.map(() => 1e20)].sort((x, y) => x - y);
    for (const values of [eigvalsh(a), eigh(a).eigenvalues]) expectDigits(values.toArray(), wanted, 1e-10);
  },
);

test('a long chain whose variables all have their own units', () => {
  const n = 300;
  const units = Array.from({ length: n }, (_, i) => 2 ** ((i * 37) % 61));
  const a = scaled(
    square(n, (i, j) => [3, -1][Math.abs(i - j)] ?? 0),
    units,
  );
  const countUnder = (shift) => {
    let [pivot, count] = [Infinity, 0];
    for (let i = 0; i < n; i++) {
      pivot = a[i][i] - shift - (a[i][i - 1] ?? 0) ** 2 / pivot;
      count += Number(pivot < 0);
    }
    return count;
  };
  for (const [k, value] of eigvalsh(a).data.entries()) {
    expect(countUnder(value * (1 - 1e-13))).toBeLessThanOrEqual(k);
    expect(countUnder(value * (1 + 1e-13))).toBeGreaterThan(k);
  }
});
