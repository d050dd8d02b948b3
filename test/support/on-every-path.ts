/** Runs a problem in each type and on each target: small with narrow panels, and large with threads. */
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Lab } from './lapack';
import { sameBits } from './numbers';

/** `problem(lab, m, n)` makes its own assertions. `large` lists sizes that reach the threaded paths. */
export function onEveryPath(title, problem, { large = [[211, 211]], runs = 12 } = {}) {
  describe.each([...'sdcz'])(`${title} in %s`, (prefix) => {
    test.each(cpu().targets)('small, on %s', (target) => {
      const size = fc.integer({ min: 0, max: 36 });
      const choices = fc.record({
        m: size,
        n: size,
        panelWidth: fc.constantFrom(null, null, 1, 2, 3, 7),
        layout: fc.constantFrom('row-major', 'column-major'),
        seed: fc.nat(),
      });
      const property = fc.property(choices, ({ m, n, panelWidth, ...settings }) => {
        configure({ target, panelWidth });
        problem(new Lab(prefix, settings), m, n);
      });
      const empty = (m, n) => [{ m, n, panelWidth: null, layout: 'row-major', seed: 1 }];
      fc.assert(property, { numRuns: runs + 2, examples: [empty(0, 3), empty(3, 0)], endOnFailure: true });
    });

    test.each(large)('%i x %i, with the same bits on any thread count and alignment', (m, n) => {
      // Between them, the types have both layouts in real and in complex.
      const layout = 'sz'.includes(prefix) ? 'row-major' : 'column-major';
      const [first, second] = [1, 3].map((threads) => {
        configure({ threads });
        const lab = new Lab(prefix, { layout, seed: m + n, shift: threads - 1 });
        problem(lab, m, n);
        return lab.outputs;
      });
      expect(first.map((output, i) => sameBits(output, second[i]))).not.toContain(false);
    });
  });
}
