/** Matrices in wild units, and properties that hold in every type and on every target. */
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dense } from './dense';
import { Lab } from './lapack';

/** `property(lab, n)` makes its own assertions. */
export function inEveryType(title, property, { runs = 20, least = 2, most = 24 } = {}) {
  test.each([...'sdcz'])(`${title}, in %s`, (prefix) => {
    const choices = fc.record({
      n: fc.noBias(fc.integer({ min: least, max: most })),
      target: fc.constantFrom(...cpu().targets),
      seed: fc.noBias(fc.nat()),
    });
    const run = ({ n, target, seed }) => {
      configure({ target });
      property(new Lab(prefix, { seed }), n);
    };
    fc.assert(fc.property(choices, run), { numRuns: runs, endOnFailure: true, includeErrorInReport: true });
  });
}

/** Factors up to 1e±100, or in single precision 1e±12: at random, or rising. */
export function wildUnits(lab, count) {
  const reach = lab.pick(0.1, 0.3, 1) * (lab.Storage === Float32Array ? 12 : 100);
  const units = Array.from({ length: count }, () => 10 ** (reach * lab.next()));
  return lab.pick(false, false, true) ? units.sort((a, b) => a - b) : units;
}

export const ones = (count) => Array(count).fill(1);

/** diag(rows) A diag(cols) */
export function inUnits(a, rows, cols = ones(a.cols)) {
  return dense(a.rows, a.cols, (i, j) => a.at(i, j).map((part) => part * (rows[i] * cols[j])));
}

export const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

/** Each number is within `tolerance` of its own size. */
export function expectDigits(got, wanted, tolerance) {
  const errors = got.flat().map((value, i) => Math.abs(value / wanted.flat()[i] - 1));
  expect(errors).toHaveLength(wanted.flat().length);
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}
