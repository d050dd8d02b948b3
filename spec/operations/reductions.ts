import { Reduction } from '../enums';
import { complex, type Family, flag, input, integer, optional, output, real, word } from '../operation-model';

/** In `axes`, bit i stands for axis i. An `axis` of -1 stands for all elements in row-major order. */
export const reductions: Family = {
  package: 'core',
  operations: {
    reduceAxes: {
      doc: 'Reduces along some axes. Without `out` those are all, and it gives the value.',
      takes: { reduction: word(Reduction), axes: integer, ddof: real, a: input, out: optional(output) },
      gives: { value: complex },
    },
    runningSums: {
      doc: 'The sums of the first elements along an axis. If one overflows int32, nothing is written.',
      takes: { axis: integer, a: input, out: output },
      gives: { overflows: flag },
    },
    sortAxis: { doc: 'Sorts along an axis.', takes: { axis: integer, a: input, out: output } },
    rankAxis: {
      doc: 'The lowest or highest elements along an axis, as many as `indices` has room for.',
      takes: { axis: integer, largest: flag, a: input, indices: output, values: optional(output) },
    },
    findQuantiles: {
      doc: 'The quantiles along some axes. If `q` has an axis, that comes first in `out`.',
      takes: { axes: integer, a: input, q: input, out: output },
    },
    takeElements: {
      doc: 'Picks elements along an axis by their indices.',
      takes: { axis: integer, a: input, indices: input, out: output },
    },
  },
};
